//! Fields and reports to pictures.

mod arrows;
pub(crate) mod chart;
mod colour;
mod faces;
mod jumps;
mod limits;
mod picture;
mod polynomials;
mod probe;
mod raster;
mod solid;
mod stroke;
mod svg;
#[cfg(test)]
mod tests;
mod viewport;
mod window;

pub(crate) use colour::{MarkColours, Palette};
pub(crate) use limits::Limits;
pub(crate) use picture::{Layout, Picture, Style};
pub(crate) use polynomials::Polynomials;
pub(crate) use probe::Probe;
pub(crate) use raster::Raster;
pub(crate) use solid::{Layer, Placement, Reading, Solid, Spot};
pub(crate) use viewport::Viewport;
pub(crate) use window::Window;

//! Fields and reports to pictures.

mod arrows;
pub(crate) mod chart;
mod colour;
mod contours;
mod faces;
mod jumps;
mod limits;
mod picture;
mod polynomials;
mod probe;
mod profile;
mod raster;
mod scale;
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
pub(crate) use profile::{Line, Profile};
pub(crate) use raster::Raster;
pub(crate) use scale::Scale;
pub(crate) use solid::{Layer, Placement, Reading, Solid, Spot};
pub(crate) use viewport::Viewport;
pub(crate) use window::Window;

//! Local discontinuous Galerkin without penalty parameters, after John, Neilan and Smears.

mod error;
mod formula;
mod io;
mod mesh;
mod render;
#[cfg(target_arch = "wasm32")]
mod web;

pub use error::{Error, Result};
pub use io::{Lifting, Method, Problem, Scene};
pub use mesh::Mesh;

//! Local discontinuous Galerkin without penalty parameters, after John, Neilan and Smears.

// Only the page calls the editor and the pictures, so the WebAssembly build is the one that can tell dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod error;
mod export;
mod fem;
mod formula;
mod io;
mod ldg;
mod linalg;
mod mesh;
#[cfg(any(target_arch = "wasm32", test))]
mod render;
mod study;
mod warning;
#[cfg(target_arch = "wasm32")]
mod web;

pub use error::{Error, ErrorKind, Result};
pub use export::{Format, export};
pub use fem::Field;
pub use io::{InputFile, Lifting, Method, Opened, Problem, Scene, open};
pub use mesh::Mesh;
pub use study::{
    AdaptiveStep, AnalyseReport, Balance, Conservation, Convergence, Function, Inspection, Lab, Level, Proof,
    Shown, SolveReport, Stability, System, Trial, analyse, converge, solve,
};

//! Local discontinuous Galerkin without penalty parameters, after John, Neilan and Smears.
//!
//! A [`Scene`] holds a [`Mesh`], a method and a [`Problem`]. Everything else takes a scene.
//!
//! ```
//! use ldg_lab::{Mesh, Scene, Solution};
//!
//! let mut scene = Scene::new(Mesh::unit_square(4)?.refine()?);
//! scene.degree = 2;
//! scene.problem.f = "2 pi^2 sin(pi x) sin(pi y)".into();
//! let middle = Solution::new(&scene)?.at(&[0.5, 0.5])?;
//! assert!((middle.u - 1.0).abs() < 0.01);
//! # Ok::<(), ldg_lab::Error>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | Make or read a mesh | [`Mesh`], [`open`], [`Scene::from_json`] |
//! | Solve, and evaluate u and `G u` | [`solve`] for the report alone, [`Solution`] |
//! | Find the constants, the kernel and rates | [`analyse`], [`converge`] |
//! | Run the heat or the wave equation | [`evolve`], [`Evolution`] |
//! | Hand the problem to another program | [`assemble`], [`export`] |
//! | Compare liftings on one function | [`Lab`] |
//! | Tell causes of failure apart | [`Error::kind`] |

#![warn(missing_docs)]
// Only the page calls the editor and the pictures, so the WebAssembly build is the one that can tell dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod disjoint_sets;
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
mod time;
mod warning;
#[cfg(target_arch = "wasm32")]
mod web;

pub use error::{Error, ErrorKind, Result};
pub use export::{Format, export, paraview_series};
pub use fem::Field;
pub use io::{ByName, Condition, InputFile, Lifting, Material, Method, Opened, Problem, Scene, open};
pub use mesh::Mesh;
pub use study::{
    AdaptiveStep, AnalyseReport, Balance, Conservation, Convergence, FluxBalance, Function, Inspection, Lab,
    Level, Proof, Shown, SolveReport, Stability, System, Trial, analyse, converge, solve,
};
pub use study::{Evolution, EvolveReport, LinearSystem, Probe, Run, Sample, Solution, assemble, evolve};
pub use time::{Equation, Stepping};

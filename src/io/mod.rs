//! The scene and the file formats.

mod scene;

pub use scene::{Lifting, Method, Problem, Scene};

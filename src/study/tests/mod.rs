mod accuracy;
mod dragging;
mod invariance;
mod paper;
mod problems;
mod rates;
mod refusals;
mod round_off;
mod solvers;
mod time;

use crate::io::{Lifting, Problem, Scene};
use crate::mesh::Mesh;

fn scene(mesh: Mesh, degree: usize, lifting: Lifting) -> Scene {
    let mut scene = Scene::new(mesh);
    (scene.degree, scene.lifting) = (degree, lifting);
    scene
}

/// The paper's method, with all data derived from an exact solution.
fn manufactured(mesh: Mesh, degree: usize, exact: &str) -> Scene {
    let mut scene = scene(mesh, degree, Lifting::KPlusOne);
    let [f, g, flux] = ["auto"; 3].map(String::from);
    scene.problem = Problem { f, g, flux, exact: Some(exact.into()), ..Problem::default() };
    scene
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

#[track_caller]
fn assert_relative(found: f64, expected: f64, tolerance: f64) {
    assert_near(found, expected, tolerance * expected.abs());
}

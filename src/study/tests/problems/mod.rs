//! Problems as people pose them: the right values, and a warning exactly where one is due.

mod errors;
mod limits;
mod parts;
mod warnings;

use serde_json::Value;

use crate::io::{Problem, Scene};
use crate::mesh::{Mesh, Point, generate};
use crate::study::{SolveReport, solve};

fn posed(mesh: Mesh, degree: usize, problem: Value) -> Scene {
    let mut scene = Scene::new(mesh);
    (scene.degree, scene.problem) = (degree, serde_json::from_value::<Problem>(problem).unwrap());
    scene
}

/// The problem with an exact solution, from which whatever it does not give is derived.
fn derived(exact: &str, mut problem: Value) -> Value {
    problem["exact"] = exact.into();
    for key in ["f", "g", "flux"] {
        problem.as_object_mut().unwrap().entry(key).or_insert("auto".into());
    }
    problem
}

#[track_caller]
fn solve_quietly(scene: &Scene) -> SolveReport {
    let report = solve(scene).unwrap_or_else(|error| panic!("{:?}: {error}", scene.problem));
    assert_eq!(report.warnings, [""; 0], "{:?}", scene.problem);
    report
}

fn square(n: usize) -> Mesh {
    generate::diagonal_grid(n, n)
}

/// A mesh whose coordinates are all off by round-off, up or down.
fn rounded(mesh: &Mesh, sign: f64) -> Mesh {
    mesh.mapped(|point| point + Point::new(1.3e-16, 1.3e-16, 0.0) * sign)
}

/// A regular polygon in the unit circle, in triangles round its centre.
fn polygon(sides: usize) -> Mesh {
    let angles = (0..sides).map(|side| std::f64::consts::TAU * side as f64 / sides as f64);
    let vertices: Vec<_> = angles.map(|angle| [angle.cos(), angle.sin()]).chain([[0.0; 2]]).collect();
    let cells: Vec<_> = (0..sides).map(|side| [side, (side + 1) % sides, sides]).collect();
    Mesh::from_triangles(&vertices, &cells).unwrap()
}

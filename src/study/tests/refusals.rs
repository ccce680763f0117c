//! Bad problems get a message that names the cause.

use super::{manufactured, scene};
use crate::io::Lifting::KPlusOne;
use crate::io::{Problem, Scene};
use crate::mesh::{Mesh, generate};
use crate::study::{converge, solve};

#[track_caller]
fn assert_refused(scene: &Scene, cause: &str) {
    let message = solve(scene).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

fn with_problem(change: impl Fn(&mut Problem)) -> Scene {
    let mut scene = scene(generate::diagonal_grid(2, 2), 1, KPlusOne);
    change(&mut scene.problem);
    scene
}

#[test]
fn bad_data_is_named_with_its_cell() {
    assert_refused(
        &with_problem(|problem| problem.diffusion = "0".into()),
        "positive, but it is 0 in cell 0",
    );
    assert_refused(&with_problem(|problem| problem.diffusion = "0.999 - x".into()), "in cell 2");
    assert_refused(&with_problem(|problem| problem.f = "sqrt(0.5 - y)".into()), "for f is not finite at");
    assert_refused(&with_problem(|problem| problem.g = "1/x".into()), "for g is not finite at (0, ");
    assert_refused(&with_problem(|problem| problem.exact = Some("ln(-x)".into())), "exact solution");
    assert_refused(&with_problem(|problem| problem.f = "auto".into()), "needs an exact solution");
    assert_refused(&with_problem(|problem| problem.f = "1e300".into()), "too extreme");
}

/// All the small cells are coupled through the large one, so the matrix is dense.
fn one_cell_beside_many(count: usize) -> Mesh {
    let mut vertices: Vec<_> = (0..=count).map(|index| [index as f64 / count as f64, 0.0]).collect();
    vertices.extend([[0.5, 1.0], [0.5, -1.0]]);
    let mut cells: Vec<_> = (0..count).map(|index| [index, index + 1, count + 1]).collect();
    cells.push([0, count, count + 2]);
    Mesh::from_triangles(&vertices, &cells).unwrap()
}

#[test]
fn limits_are_checked_before_the_work() {
    assert_refused(&scene(generate::diagonal_grid(134, 134), 6, KPlusOne), "1005536 unknowns");
    assert_refused(&scene(one_cell_beside_many(1500), 6, KPlusOne), "GiB");
    assert_refused(&scene(generate::cube(1).filtered(|_| false), 1, KPlusOne), "no cells");
    let study = converge(&manufactured(generate::criss_cross(1), 1, "x"), 12);
    assert!(study.unwrap_err().to_string().contains("limit"));
}

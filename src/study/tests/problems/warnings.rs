//! Each warning on problems that deserve it, and none on sound ones that resemble them.

use serde_json::{Value, json};

use super::{derived, polygon, posed, solve_quietly, square};
use crate::error::Place;
use crate::io::{InputFile, Scene, open};
use crate::mesh::{Mesh, Point, generate};
use crate::study::{Lab, converge, solve};

#[track_caller]
fn assert_warns(cases: impl IntoIterator<Item = (Mesh, Value)>, cause: &str) {
    for (mesh, problem) in cases {
        let warnings = solve(&posed(mesh, 1, problem.clone())).unwrap().warnings;
        assert!(warnings.len() == 1 && warnings[0].contains(cause), "{problem}: {warnings:?}");
    }
}

#[test]
fn a_test_that_holds_nowhere_is_quoted() {
    let idle = [
        (polygon(8), json!({ "neumannWhere": "r = 1" }), "\"r = 1\""),
        (square(2), json!({ "neumannWhere": "x = 0 or x = 2" }), "\"x = 2\""),
        (square(2), json!({ "neumannWhere": "x = 0 and x = 1" }), "\"x = 0 and x = 1\""),
        (square(2), json!({ "neumannWhere": "x < 0" }), "\"x < 0\""),
        (square(2), json!({ "neumannWhere": "x - 1" }), "positive at the centre of no"),
        (square(2), json!({ "g": "100 (x = 0)", "neumannWhere": "x = 0" }), "\"x = 0\""),
        (square(1), json!({ "g": "x = 0.5" }), "\"x = 0.5\""),
        (square(2), json!({ "flux": "y > 2", "neumannWhere": "x = 0" }), "In flux"),
        (square(2), json!({ "robin": "y > 2", "neumannWhere": "x = 0" }), "In robin"),
        (square(2), json!({ "g": "(x < 0.1) (x > 0.9)" }), "make it 0"),
        (square(2), json!({ "f": "step(x - 2)" }), "make it 0"),
        (square(2), derived("y = x^2", json!({})), "make it 0"),
        (square(2), json!({ "f": "1e6 (r < 0.001)" }), "\"r < 0.001\""),
        (generate::criss_cross(1), json!({ "f": "x = 0" }), "\"x = 0\""),
        (square(2), json!({ "diffusion": "if(x > 50, 10, 1)" }), "\"x > 50\""),
        (generate::cube(1), json!({ "reaction": "1 < z < 2" }), "In reaction"),
    ];
    idle.into_iter().for_each(|(mesh, problem, cause)| assert_warns([(mesh, problem)], cause));
}

#[test]
fn an_exact_solution_of_another_problem_is_noticed() {
    let sines = "sin(pi x) sin(pi y)";
    let cases = [
        (square(2), json!({ "exact": sines, "f": "-2pi^2 sin(pi x) sin(pi y)" })),
        (square(2), json!({ "exact": sines, "f": "19.7 sin(pi x) sin(pi y)" })),
        (square(2), json!({ "exact": sines, "f": "2pi^2 sin(pi x) sin(pi y)", "reaction": 1 })),
        (square(33), json!({ "exact": sines, "f": "2pi^2 sin(pi x) sin(pi y)", "diffusion": "1 + x" })),
        (square(2), json!({ "exact": sines, "f": "auto", "neumannWhere": "x = 0" })),
        (generate::l_shape(1), json!({ "exact": "cos(x y)", "f": "auto" })),
        (polygon(24), json!({ "exact": "1 - r^2", "f": 4 })),
        (square(2), json!({ "exact": "293 + 0.01 x", "f": 0, "g": 293 })),
        (square(2), derived("1e-20 x", json!({ "g": 0 }))),
        (square(2), derived("x", json!({ "flux": 1, "robin": 1, "neumannWhere": "x = 1" }))),
        (square(2), derived("x", json!({ "f": 0, "diffusion": "1 + (x > 0.5)" }))),
        (square(3), derived("x", json!({ "f": 0, "diffusion": "1 + (x > 0.5)" }))),
        (square(2), derived("x > 0.5", json!({}))),
        (square(3), derived("x + (x > 0.5)", json!({}))),
        (square(2).mapped(|point| point + Point::new(1.0, -0.5, 0.0)), derived("theta", json!({}))),
        (generate::cube(1), json!({ "exact": "x^2 + y^2 + z^2", "f": -4, "g": "auto" })),
    ];
    assert_warns(cases, "does not solve this problem");
}

#[test]
fn auto_says_when_the_flux_jumps_inside_a_cell() {
    let cases = [
        (square(3), derived("abs(x - 0.5)", json!({}))),
        (square(4), derived("min(x, 0.501)", json!({}))),
        (square(3), derived("x", json!({ "diffusion": "1 + 4 (x > 0.5)" }))),
        (square(33), derived("x y", json!({ "diffusion": "if(r < 0.5, 1, 1.1)" }))),
        (square(1), derived("x", json!({ "diffusion": "1 + (hypot(x - 0.7, y - 0.3) < 0.15)" }))),
        (square(3), derived("y", json!({ "diffusion": "1 + floor(2y)" }))),
        (generate::cube(1), derived("z", json!({ "diffusion": "2 + sign(z - 0.4)" }))),
    ];
    assert_warns(cases, "\"auto\" cannot derive");
}

#[test]
fn a_source_that_differentiation_misses_is_noticed() {
    let cases = [
        (square(3), derived("acos(cos(3x + 1))", json!({}))),
        (square(3), derived("sqrt(x^2 - x + 0.25)", json!({}))),
        (square(3), derived("x", json!({ "diffusion": "2 + tanh(1e9 (x - 0.5))" }))),
        (square(4), derived("exp(-1e5 x)", json!({}))),
    ];
    for (mesh, problem) in cases {
        let warnings = Lab::new(&posed(mesh, 1, problem.clone())).unwrap().problem_warnings();
        assert!(
            warnings.len() == 1 && warnings[0].message.contains("does not deliver"),
            "{problem}: {warnings:?}"
        );
    }
}

#[test]
fn sound_problems_are_quiet() {
    let corner = "r^(2/3) sin(2theta/3)";
    let inclusion = "if(r < 0.5, r^2, 0.25 + (r^2 - 0.25)/10)";
    let on_a_map = square(4).mapped(|point| point * 100.0 + Point::new(5e5, 6e6, 0.0));
    let seven_digits = square(3).mapped(|point| point.map(|x| f64::from(x as f32)));
    let cases = [
        (square(2), json!({ "exact": "sin(pi x) sin(pi y)", "f": "2 * 3.14159^2 sin(pi x) sin(pi y)" })),
        (square(2), json!({ "exact": "r cos(theta)", "f": 0, "g": "x" })),
        (square(2), json!({ "exact": "5", "f": 10, "g": 5, "reaction": 2 })),
        (square(2), json!({ "exact": "0", "f": 0 })),
        (
            square(2),
            json!({ "exact": "exp(x) sin(y)", "f": 0, "g": "auto", "flux": "-exp(x)", "neumannWhere": "y = 0" }),
        ),
        (square(2), derived("x", json!({ "flux": 3, "robin": 2, "neumannWhere": "x = 1" }))),
        (generate::refined_l_shape(1, 20), json!({ "exact": corner, "f": 0, "g": corner })),
        (
            generate::l_shape(1).split(&[1]).mapped(|p| p + Point::new(0.0, 0.3 * p.x.min(0.0), 0.0)),
            derived(corner, json!({})),
        ),
        (
            generate::criss_cross(3),
            json!({ "exact": inclusion, "f": -4, "g": inclusion, "diffusion": "if(r < 0.5, 1, 10)" }),
        ),
        (square(3), derived("y", json!({ "diffusion": "1 + 4 (x > 0.5)" }))),
        (
            square(3),
            derived("abs(x - 0.5)^3 + max(y - 0.5, 0)^2", json!({ "diffusion": "1 + abs(y - 0.4)" })),
        ),
        (square(2), derived("if(r = 0, 1, sin(r)/r)", json!({}))),
        (square(2), derived("tanh(50 (x - y))", json!({}))),
        (square(2), derived("x^2 - y", json!({ "diffusion": 1e-9, "f": -2e-9 }))),
        (on_a_map, derived("abs(x - 500050) + (y - 6e6)", json!({ "neumannWhere": "x = 500000" }))),
        (seven_digits, derived("x", json!({ "diffusion": "1 + (x > 1/3)" }))),
        (square(8), json!({ "f": "hypot(x - 0.5, y - 0.5) < 0.1", "g": "(y = 1) (0.2 < x < 0.8)" })),
        (square(2), json!({ "parameters": { "a": 0 }, "f": "if(a > 1, x, y)", "flux": "x > 5" })),
        (generate::fichera(1), json!({ "neumannWhere": "z = 0", "g": "x = -1" })),
    ];
    for (mesh, problem) in cases {
        (1..=2).for_each(|degree| drop(solve_quietly(&posed(mesh.clone(), degree, problem.clone()))));
    }
}

/// Two copies of a mesh of the unit square or cube, the second moved along x past a gap.
fn side_by_side(mesh: &Mesh, gap: f64) -> Mesh {
    let moved = mesh.vertices().iter().map(|point| point + Point::x() * (1.0 + gap));
    let cells =
        [0, mesh.vertex_count()].map(|first| mesh.cells().flatten().map(move |vertex| first + vertex));
    let vertices = mesh.vertices().iter().copied().chain(moved).collect();
    Mesh::new(mesh.dimension(), vertices, cells.into_iter().flatten().collect()).unwrap()
}

#[test]
fn hairline_gaps_are_marked() {
    let bytes = include_bytes!("../../../../tests/files/wire-meshed-apart.msh");
    let wire: Scene = open(&[InputFile::new("wire.msh", bytes)]).unwrap().scene;
    let warnings = Lab::new(&wire).unwrap().problem_warnings();
    let Some(Place::Faces { faces, .. }) = &warnings[0].place else { panic!("{warnings:?}") };
    assert_eq!(faces.len(), 12 + 24);

    let hanging = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.48, 0.52]];
    let hanging = Mesh::from_triangles(&hanging, &[[0, 1, 2], [0, 4, 3], [4, 2, 3]]).unwrap();
    let gaps = [
        hanging,
        side_by_side(&square(2), 1e-6),
        side_by_side(&square(20), 1e-3),
        side_by_side(&generate::cube(1), 1e-3),
    ];
    assert_warns(gaps.map(|mesh| (mesh, json!({}))), "thin gaps");

    let wedge = [[0.0, 0.0], [1.0, 0.02], [1.0, 1.0], [-1.0, 0.0], [1.0, -1.0], [1.0, -0.02]];
    let wedge = Mesh::from_triangles(&wedge, &[[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5]]).unwrap();
    let ring = square(3).filtered(|cell| cell / 2 != 4);
    let thin = |mesh: &Mesh| mesh.mapped(|point| Point::new(point.x, 1e-3 * point.y, point.z));
    for mesh in [side_by_side(&square(2), 0.1), thin(&ring), thin(&square(2)), wedge] {
        solve_quietly(&Scene::new(mesh));
    }
}

#[test]
fn a_convergence_study_gives_each_warning_once() {
    let study = converge(&posed(square(1), 1, json!({ "exact": "sin(pi x) sin(pi y)" })), 3).unwrap();
    assert!(
        study.warnings.len() == 1 && study.warnings[0].contains("does not solve"),
        "{:?}",
        study.warnings
    );
}

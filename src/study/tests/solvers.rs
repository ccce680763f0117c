//! The iterative, direct and least-squares paths agree, and the system is named truly.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

use serde_json::Value;

use super::{assert_near, assert_relative, manufactured, scene};
use crate::io::Lifting::{K, KMinusOne, KPlusOne};
use crate::io::{Method, Scene};
use crate::linalg::{dot, norm};
use crate::mesh::{Point, generate};
use crate::study::system::Solved;
use crate::study::{Lab, System, solve};

fn iterate(lab: &Lab, scene: &Scene) -> Solved {
    let scheme = lab.scheme(scene.lifting);
    lab.iterate(&lab.matrix(scheme).unwrap(), &lab.form(scheme).load(&lab.data), None, 500).unwrap()
}

#[test]
fn the_definite_reference_cases_pass_by_iteration() {
    let files = [
        include_str!("../../../tests/reference/triangles.json"),
        include_str!("../../../tests/reference/operators.json"),
        include_str!("../../../tests/reference/tetrahedra.json"),
    ];
    let mut compared = 0;
    for file in files.map(|text| serde_json::from_str::<Value>(text).unwrap()) {
        for case in file["cases"].as_array().unwrap() {
            if case["solve"].get("system").is_some_and(|system| system != "definite") {
                continue;
            }
            let mut scene = case["scene"].clone();
            scene["mesh"] = file["meshes"][case["mesh"].as_str().unwrap()].clone();
            let scene = Scene::from_json(&scene.to_string()).unwrap();
            let lab = Lab::new(&scene).unwrap();
            let found =
                serde_json::to_value(lab.describe(iterate(&lab, &scene), scene.lifting).unwrap().report)
                    .unwrap();
            for key in ["normL2", "normG", "errorL2", "errorG"] {
                if let Some(expected) = case["solve"][key].as_f64() {
                    assert_near(
                        found[key].as_f64().unwrap(),
                        expected,
                        case["tolerance"].as_f64().unwrap() * expected + 1e-8,
                    );
                    compared += 1;
                }
            }
        }
    }
    assert!(compared > 200);
}

#[test]
fn iterations_do_not_grow_with_the_mesh() {
    let count = |mesh| {
        let scene = scene(mesh, 1, KPlusOne);
        iterate(&Lab::new(&scene).unwrap(), &scene).iterations.unwrap()
    };
    let (coarse, fine) = (count(generate::diagonal_grid(16, 16)), count(generate::diagonal_grid(128, 128)));
    assert!(coarse <= 20 && fine <= coarse + 4, "{coarse}, then {fine}");
    assert!(count(generate::refined_l_shape(24, 6)) <= 30);
    assert!(count(generate::cube(12)) <= 30);
}

#[test]
fn an_offset_in_the_data_costs_the_iteration_no_accuracy() {
    let report = solve(&manufactured(generate::diagonal_grid(32, 32), 1, "1e6 + 2x - y")).unwrap();
    assert!(report.error_g.unwrap() < 1e-6, "{report:?}");
}

#[test]
fn a_stubborn_system_is_still_solved() {
    let mut scene = manufactured(generate::stretched_grid(20, 1e3), 2, "y^2 + x y / 1000");
    scene.problem.diffusion = "1 + 1000y".into();
    let report = solve(&scene).unwrap();
    assert!(report.error_l2.unwrap() < 1e-7 * report.norm_l2, "{report:?}");
}

#[test]
fn large_singular_systems_get_the_least_squares_solution_of_least_norm() {
    for (mesh, lifting) in
        [(generate::diagonal_grid(24, 24), K), (generate::refined_l_shape(8, 8), KMinusOne)]
    {
        let mut scene = scene(mesh, 1, lifting);
        scene.problem.f = "exp(x + 2y^2)".into();
        let lab = Lab::new(&scene).unwrap();
        let (solution, matrix) = (lab.solution(lifting).unwrap(), lab.matrix(lab.scheme(lifting)).unwrap());
        assert_eq!(solution.report.system, System::Singular);
        let residual = lab.space.scalar(matrix.times(&solution.u)) - &lab.data.source;
        let gradient = crate::ldg::lifted_gradient(&lab.space, lifting.degree(1), &residual);
        assert!(
            gradient.norm() < 1e-6 * norm(&lab.data.source),
            "the residual is not in the kernel: {}",
            gradient.norm()
        );
        let mode = solution.kernel.as_ref().unwrap().borrow_mut().mode(1).unwrap();
        assert!(dot(&mode, &solution.u).abs() < 1e-8 * norm(&solution.u));
    }
}

#[test]
fn indefinite_systems_are_named_and_solved() {
    let mut helmholtz = manufactured(generate::diagonal_grid(16, 16), 2, "x^2 - x y");
    helmholtz.problem.reaction = "-60".into();
    let mut underpenalised = manufactured(generate::diagonal_grid(16, 16), 2, "x^2 - x y");
    (underpenalised.method, underpenalised.penalty) = (Method::Sipg, 1.7);
    for scene in [helmholtz, underpenalised] {
        let report = solve(&scene).unwrap();
        assert_eq!((report.system, report.solvable), (System::Indefinite, None));
        assert!(report.error_l2.unwrap() < 1e-9);
    }
}

#[test]
fn sipg_without_a_penalty_can_be_indefinite_and_have_a_kernel() {
    let mut scene = scene(generate::diagonal_grid(4, 4), 1, K);
    scene.method = Method::Sipg;
    let report = solve(&scene).unwrap();
    assert_eq!((report.system, report.solvable), (System::Indefinite, Some(true)));
    assert!(report.norm_l2 < 1.0);
}

#[test]
fn a_matrix_of_zeros_is_singular_with_solution_zero() {
    let triangle = generate::diagonal_grid(1, 1).filtered(|cell| cell == 0);
    let scene = scene(triangle, 1, KMinusOne);
    let (report, analysis) = (solve(&scene).unwrap(), crate::analyse(&scene).unwrap());
    assert_eq!((report.system, report.solvable), (System::Singular, Some(false)));
    assert!(report.norm_l2 < 1e-9, "{report:?}");
    assert_eq!(
        (analysis.kernel_dimension, analysis.stability_upper, analysis.eigenvalues),
        (3, 0.0, vec![0.0; 3])
    );
}

#[test]
fn the_size_of_the_data_only_scales_the_answer() {
    let norm_with = |f: &str, diffusion: &str| {
        let mut scene = scene(generate::diagonal_grid(4, 4), 1, K);
        (scene.problem.f, scene.problem.diffusion) = (f.into(), diffusion.into());
        solve(&scene).unwrap().norm_l2
    };
    assert_relative(norm_with("1e100", "1e-30"), 1e130 * norm_with("1", "1"), 1e-9);
    assert_relative(norm_with("1e-80", "1e30"), 1e-110 * norm_with("1", "1"), 1e-9);
    assert_eq!(norm_with("0", "1"), 0.0);
}

#[test]
fn the_constants_by_descent_are_those_by_factorisation() {
    let bent =
        |at: &Point| at + Point::new((9.0 * at.y).sin(), (7.0 * at.z).sin(), (8.0 * at.x).sin()) * 0.03;
    for (mesh, degree) in [(generate::cube(4).mapped(bent), 3), (generate::cube_with_refined_corner(6, 2), 2)]
    {
        let scene = scene(mesh, degree, KPlusOne);
        let [mut by_descent, mut by_factors] = [(); 2].map(|()| Lab::new(&scene).unwrap());
        by_factors.tolerance = 1e-7;
        // Only a descent can tell how far it is.
        let descents = Rc::new(RefCell::new(HashSet::new()));
        let stages = descents.clone();
        by_descent.on_progress(move |progress| {
            stages.borrow_mut().extend(progress.fraction.map(|_| progress.stage))
        });
        let [found, expected] = [by_descent, by_factors].map(|lab| lab.stability(KPlusOne).unwrap());
        assert_eq!(descents.borrow().len(), 2);
        assert_relative(found.lower, expected.lower, 5e-5);
        assert_relative(found.upper, expected.upper, 5e-5);
    }
}

//! The iterative, direct and least-squares paths agree, and the system is named truly.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

use serde_json::Value;

use super::{assert_near, assert_relative, manufactured, scene};
use crate::io::Lifting::{K, KMinusOne, KPlusOne};
use crate::io::{Method, Scene};
use crate::linalg::{BlockMatrix, NumericalKernel, dot, norm};
use crate::mesh::{Mesh, Point, generate};
use crate::study::solver::Solver;
use crate::study::system::Solved;
use crate::study::{Lab, System, solve};

/// Iterates however small the system is.
fn iterate(lab: &Lab, scene: &Scene) -> Solved {
    let mut solver = Solver::new(lab, lab.scheme(scene.lifting)).unwrap();
    solver.prefer_iteration(None);
    lab.solve_with(solver, None).unwrap()
}

#[test]
fn the_reference_cases_pass_by_iteration() {
    let files = [
        include_str!("../../../tests/reference/triangles.json"),
        include_str!("../../../tests/reference/operators.json"),
        include_str!("../../../tests/reference/tetrahedra.json"),
    ];
    let (mut compared, mut singular) = (0, 0);
    for file in files.map(|text| serde_json::from_str::<Value>(text).unwrap()) {
        for case in file["cases"].as_array().unwrap() {
            let mut scene = case["scene"].clone();
            scene["mesh"] = file["meshes"][case["mesh"].as_str().unwrap()].clone();
            let scene = Scene::from_json(&scene.to_string()).unwrap();
            let lab = Lab::new(&scene).unwrap();
            let solved = iterate(&lab, &scene);
            let is_proved = lab.form(lab.scheme(scene.lifting)).proved_kernel().is_some();
            assert_eq!(
                (solved.iterations.is_some(), &solved.warning),
                (is_proved, &None),
                "{}",
                case["name"]
            );
            singular += usize::from(is_proved && solved.kernel.is_some());
            let found =
                serde_json::to_value(&lab.describe(solved, lab.scheme(scene.lifting)).unwrap().report)
                    .unwrap();
            for key in ["system", "solvable"].into_iter().filter(|key| case["solve"].get(key).is_some()) {
                assert_eq!(found[key], case["solve"][key], "{}", case["name"]);
            }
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
    assert!(compared > 200 && singular > 5);
}

#[test]
fn iterations_do_not_grow_with_the_mesh() {
    let count = |mesh| {
        let scene = scene(mesh, 1, KPlusOne);
        iterate(&Lab::new(&scene).unwrap(), &scene).iterations.unwrap()
    };
    let (coarse, fine) = (count(generate::diagonal_grid(16, 16)), count(generate::diagonal_grid(128, 128)));
    assert!(coarse <= 16 && fine <= coarse + 2, "{coarse}, then {fine}");
    assert!(count(generate::refined_l_shape(24, 6)) <= 18);
    assert!(count(generate::cube(12)) <= 23);
}

#[test]
fn iterations_hardly_grow_with_the_degree_or_the_stretch() {
    let count = |mesh, degree| {
        let scene = scene(mesh, degree, KPlusOne);
        iterate(&Lab::new(&scene).unwrap(), &scene).iterations.unwrap()
    };
    let across_diagonals = |at: &Point| Point::new(at.x - at.y, (at.x + at.y) / 30.0, 0.0);
    let counts = [
        count(generate::diagonal_grid(12, 12), 3),
        count(generate::diagonal_grid(6, 6), 6),
        count(generate::cube(3), 3),
        count(generate::stretched_grid(32, 30.0), 1),
        count(generate::diagonal_grid(32, 32).mapped(across_diagonals), 1),
        count(crate::mesh::random::unshared(&generate::diagonal_grid(16, 16)), 2),
    ];
    assert!(counts.iter().all(|&count| count <= 17), "{counts:?}");
}

#[test]
fn the_continuous_start_saves_more_iterations_the_higher_the_degree() {
    let count = |side, degree| {
        let scene = manufactured(generate::diagonal_grid(side, side), degree, "sin(pi x) sin(pi y)");
        let lab = Lab::new(&scene).unwrap();
        iterate(&lab, &scene).iterations.unwrap()
    };
    let counts = [count(32, 1), count(32, 3), count(12, 6)];
    assert!(counts[0] <= 16 && counts[1] <= 10 && counts[2] <= 6, "{counts:?}");
}

/// A grid squeezed across the direction that has this angle with its rows.
fn askew_grid(side: usize, stretch: f64, degrees: f64) -> Mesh {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let squeeze = |at: &Point| Point::new(at.x * cos + at.y * sin, (at.y * cos - at.x * sin) / stretch, 0.0);
    generate::diagonal_grid(side, side).mapped(squeeze)
}

#[test]
fn cells_stretched_askew_take_few_more_iterations() {
    for (degrees, most) in [(10.0, 17), (20.0, 25), (45.0, 33)] {
        let scene = manufactured(askew_grid(96, 30.0, degrees), 1, "sin(pi x) sin(pi y)");
        let count = iterate(&Lab::new(&scene).unwrap(), &scene).iterations.unwrap();
        assert!(count <= most, "{count} at {degrees}°");
    }
}

#[test]
fn a_slow_multigrid_gives_way_to_a_factorisation_of_its_finest_level() {
    for (mesh, degree) in [(askew_grid(32, 30.0, 30.0), 3), (askew_grid(32, 300.0, 20.0), 2)] {
        let report = solve(&manufactured(mesh.clone(), degree, "x^2 - 9y")).unwrap();
        assert!(report.error_l2.unwrap() < 1e-9 * report.norm_l2, "{report:?}");
        let scene = scene(mesh, degree, KPlusOne);
        assert!(iterate(&Lab::new(&scene).unwrap(), &scene).iterations.unwrap() <= 18);
    }
}

#[test]
fn lifting_k_and_floating_pieces_take_few_iterations_too() {
    let count = |mesh, degree, lifting, neumann_where: &str| {
        let mut scene = scene(mesh, degree, lifting);
        (scene.problem.f, scene.problem.neumann_where) = ("exp(x + 2y^2)".into(), neumann_where.into());
        iterate(&Lab::new(&scene).unwrap(), &scene).iterations.unwrap()
    };
    let counts = [
        count(generate::diagonal_grid(64, 64), 1, K, "0"),
        count(generate::flipped_grid(64), 1, K, "0"),
        count(generate::flipped_grid(24), 3, K, "0"),
        count(generate::diagonal_grid(32, 32), 1, K, "1"),
        count(generate::diagonal_grid(64, 64), 1, KPlusOne, "1"),
        count(generate::refined_l_shape(16, 2), 1, K, "0"),
    ];
    assert!(counts.iter().all(|&count| count <= 26), "{counts:?}");
}

#[test]
fn a_proved_kernel_gives_the_solution_that_a_factorisation_gives() {
    let two_pieces = generate::diagonal_grid(9, 6).filtered(|cell| cell % 18 / 2 != 4);
    let meshes = [two_pieces, generate::flipped_grid(5), generate::refined_l_shape(2, 1), generate::cube(2)];
    let problems = [("0", "0"), ("1", "0"), ("x < 0.5", "0"), ("1", "x < 0.5"), ("0", "x < 0.5")];
    for (mesh, (neumann_where, reaction)) in meshes.iter().flat_map(|mesh| problems.map(|case| (mesh, case)))
    {
        for (degree, lifting) in [(1, K), (2, K), (3, K), (1, KPlusOne)] {
            let mut scene = scene(mesh.clone(), degree, lifting);
            (scene.problem.f, scene.problem.g) = ("exp(x + 2y^2)".into(), "x y".into());
            (scene.problem.neumann_where, scene.problem.reaction) = (neumann_where.into(), reaction.into());
            let lab = Lab::new(&scene).unwrap();
            let (scheme, solved) = (lab.scheme(lifting), iterate(&lab, &scene));
            let matrix = lab.matrix(scheme).unwrap();
            let threshold = BlockMatrix::identity(matrix.block_size(), matrix.block_rows()).scaled(1e-9);
            let kernel = NumericalKernel::new(&matrix, threshold, true).unwrap();
            let expected = kernel.least_squares(&matrix, &mut lab.form(scheme).load(&lab.data)).unwrap();
            let is_proved = lab.form(scheme).proved_kernel().is_some();
            assert_eq!((solved.iterations.is_some(), &solved.warning), (is_proved, &None), "{scene:?}");
            assert!(is_proved || mesh == &meshes[2], "only hanging nodes leave doubt");
            assert_eq!(solved.kernel.map_or(Some(0), |kernel| kernel.0.dimension()), kernel.dimension());
            assert!((lab.space.scalar(expected) - &solved.u).norm() < 1e-8 * solved.u.norm());
        }
    }
}

#[test]
fn an_offset_in_the_data_costs_the_iteration_no_accuracy() {
    let report = solve(&manufactured(generate::diagonal_grid(32, 32), 1, "1e6 + 2x - y")).unwrap();
    assert!(report.error_g.unwrap() < 1e-6, "{report:?}");
}

#[test]
fn ill_conditioned_diagonal_blocks_cost_the_iteration_no_accuracy() {
    for (side, degree) in [(17, 2), (9, 4)] {
        let mut scene = manufactured(generate::flipped_grid(side), degree, "sin(3x) cos(2y)");
        scene.problem.diffusion = "1 + 1e8 (0.3 < y < 0.6)".into();
        let lab = Lab::new(&scene).unwrap();
        let factorised = lab.solve_with(Solver::new(&lab, lab.scheme(KPlusOne)).unwrap(), None).unwrap().u;
        let error = (iterate(&lab, &scene).u - &factorised).norm() / factorised.norm();
        assert!(error < 1e-7, "{error:e} at degree {degree}");
    }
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
        let mode = solution.kernel.as_ref().unwrap().mode(1).unwrap();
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
fn the_constants_by_lobpcg_are_those_by_factorisation() {
    let bent =
        |at: &Point| at + Point::new((9.0 * at.y).sin(), (7.0 * at.z).sin(), (8.0 * at.x).sin()) * 0.03;
    for (mesh, degree) in [(generate::cube(4).mapped(bent), 3), (generate::cube_with_refined_corner(6, 2), 2)]
    {
        let scene = scene(mesh, degree, KPlusOne);
        let [mut by_lobpcg, mut by_factors] = [(); 2].map(|()| Lab::new(&scene).unwrap());
        by_factors.tolerance = 1e-7;
        // Only LOBPCG can tell how far it is.
        let searches = Rc::new(RefCell::new(HashSet::new()));
        let stages = searches.clone();
        by_lobpcg.on_progress(move |progress| {
            stages.borrow_mut().extend(progress.fraction.map(|_| progress.stage))
        });
        let [found, expected] = [by_lobpcg, by_factors].map(|lab| lab.stability(KPlusOne).unwrap());
        assert_eq!(searches.borrow().len(), 2);
        assert_relative(found.lower, expected.lower, 5e-5);
        assert_relative(found.upper, expected.upper, 5e-5);
    }
}

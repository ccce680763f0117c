//! An ill-conditioned problem is solved rightly or says how wrong it is, and a sound one is quiet.

use super::{manufactured, scene};
use crate::io::Lifting::{K, KPlusOne};
use crate::io::{Method, Scene};
use crate::mesh::{Point, generate};
use crate::study::{Lab, System};

/// Sizes for a factorisation and for an iteration.
const SIDES: [usize; 2] = [4, 16];

/// Checks the solution against one that lies in V, and gives the warning on round-off.
#[track_caller]
fn warning(scene: &Scene, exact: &str) -> Option<String> {
    let lab = Lab::new(scene).unwrap();
    let solved = lab.solve_system(lab.scheme(scene.lifting), None).unwrap();
    let expected = lab.function(&crate::Shown::Typed { cells: vec![exact.into()] }).unwrap().u;
    let error = (solved.u - &expected).norm() / expected.norm();
    let message = solved.warning.map(|warning| warning.message);
    let digits = match &message {
        None => 6,
        Some(message) if message.contains("no correct digit") => return Some(message.clone()),
        Some(message) => message.split(' ').find_map(|word| word.parse().ok()).unwrap(),
    };
    assert!(error < 10_f64.powi(1 - digits), "an error of {error:e} with {message:?}: {:?}", scene.problem);
    message
}

/// Makes a scene ever more extreme. Up to `quiet` powers of ten it needs no warning, and any names the cause.
#[track_caller]
fn sweep(quiet: i32, cause: &str, exact: &str, make: impl Fn(usize, f64) -> Scene) {
    for (side, power) in SIDES.into_iter().flat_map(|side| [7, 9, 12, 14, 24].map(|power| (side, power))) {
        if let Some(message) = warning(&make(side, 10_f64.powi(power)), exact) {
            assert!(power > quiet && message.contains(cause), "1e{power} on {side} × {side}: {message}");
        }
    }
}

#[test]
fn a_conductor_between_two_insulators() {
    for (degree, lifting, penalty) in [(1, KPlusOne, 0.0), (2, K, 1.0), (1, K, 0.0)] {
        sweep(9, "varies too much", "min(2x, 0.5) + max(2x - 1.5, 0)", |side, contrast| {
            let mut scene = scene(generate::diagonal_grid(side, side), degree, lifting);
            let problem = &mut scene.problem;
            (problem.f, problem.g, problem.neumann_where) = ("0".into(), "x".into(), "0 < x < 1".into());
            problem.diffusion = format!("if(0.25 < x < 0.75, {contrast:e}, 1)");
            Scene { penalty, ..scene }
        });
    }
}

#[test]
fn a_tiny_reaction_that_alone_fixes_the_constant() {
    for (method, sign, quiet) in [(Method::Ldg, 1.0, 9), (Method::Sipg, 1.0, 7), (Method::Ldg, -1.0, 7)] {
        sweep(quiet, "tiny reaction", "1", |side, ratio| {
            let mut scene = scene(generate::diagonal_grid(side, side), 2, KPlusOne);
            (scene.method, scene.penalty) = (method, if method == Method::Sipg { 30.0 } else { 0.0 });
            let (problem, reaction) = (&mut scene.problem, format!("{:e}", sign / ratio));
            (problem.f, problem.reaction, problem.neumann_where) = (reaction.clone(), reaction, "1".into());
            scene
        });
    }
}

#[test]
fn a_huge_penalty() {
    for method in [Method::Ldg, Method::Sipg] {
        sweep(9, "penalty", "1 + x - 2y", |side, penalty| Scene {
            method,
            penalty,
            ..manufactured(generate::diagonal_grid(side, side), 1, "1 + x - 2y")
        });
    }
}

#[test]
fn a_large_penalty_at_a_degree_with_bubbles() {
    let exact = "x (1 - x) y (1 - y)";
    for (degree, power) in [4, 6].into_iter().flat_map(|degree| (3..9).map(move |power| (degree, power))) {
        let scene = manufactured(generate::diagonal_grid(8, 8), degree, exact);
        let report = crate::solve(&Scene { penalty: 10_f64.powi(power), ..scene }).unwrap();
        assert!(
            report.warnings.is_empty() && report.error_l2.unwrap() < 1e-7 / 30.0,
            "1e{power}: {report:?}"
        );
    }
}

#[test]
fn thin_cells_along_an_insulated_bar() {
    sweep(9, "thin", "x", |side, ratio| {
        let thin = |at: &Point| Point::new(at.x, at.y / ratio.min(1e16).sqrt(), 0.0);
        let mut scene = manufactured(generate::diagonal_grid(side, side).mapped(thin), 1, "x");
        scene.problem.neumann_where = "0 < x < 1".into();
        scene
    });
}

#[test]
fn a_reaction_next_to_an_eigenvalue() {
    for side in SIDES {
        let mut scene = manufactured(generate::diagonal_grid(side, side), 1, "1 + x - 2y");
        let eigenvalue = crate::analyse(&scene).unwrap().eigenvalues[3];
        for distance in [1e-4, 1e-8, 1e-10, -1e-10, 1e-11] {
            scene.problem.reaction = format!("{:e}", -eigenvalue * (1.0 + distance));
            let message = warning(&scene, "1 + x - 2y");
            assert!(message.is_none_or(|message| distance < 1e-8 && message.contains("nearly singular")));
        }
    }
}

#[test]
fn a_huge_reaction_in_one_part_does_not_hide_the_rest_from_the_iteration() {
    let mut scene = manufactured(generate::diagonal_grid(16, 16), 1, "1 + x - 2y");
    scene.problem.reaction = "1e22 (x < 0.25)".into();
    assert_eq!(warning(&scene, "1 + x - 2y"), None);
}

#[test]
fn extreme_but_sound_problems_are_quiet() {
    for side in SIDES {
        let grid = generate::diagonal_grid(side, side);
        for (mesh, diffusion, exact) in [
            (grid.mapped(|at| at * 1e-6), "1e-20", "1 + 1e6 x"),
            (grid.mapped(|at| at + Point::new(5e5, 4e6, 0.0)), "1e20", "x - 5e5"),
            (generate::stretched_grid(side, 1e6), "1", "y + x / 1e6"),
            (generate::refined_l_shape(side / 2, 25), "1", "x + y"),
            (grid.clone(), "1 + 1e6 x^2", "y"),
            (grid.clone(), "x", "y"),
        ] {
            let mut scene = manufactured(mesh, 2, exact);
            scene.problem.diffusion = diffusion.into();
            assert_eq!(warning(&scene, exact), None);
        }
    }
}

#[test]
fn a_load_that_lies_in_the_kernel_gives_exactly_zero() {
    for (side, method) in SIDES.into_iter().flat_map(|side| [(side, Method::Ldg), (side, Method::Sipg)]) {
        let mut scene =
            Scene { method, penalty: 20.0, ..scene(generate::diagonal_grid(side, side), 1, KPlusOne) };
        scene.problem.neumann_where = "1".into();
        let lab = Lab::new(&scene).unwrap();
        let solved = lab.solve_system(lab.scheme(KPlusOne), None).unwrap();
        assert_eq!((solved.system, solved.warning, solved.u.norm()), (System::Singular, None, 0.0));
    }
}

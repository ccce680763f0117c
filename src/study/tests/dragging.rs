//! Rough solutions follow a drag closely, and appear nowhere else.

use super::manufactured;
use crate::io::Lifting::{K, KPlusOne};
use crate::io::{Lifting, Scene};
use crate::mesh::{Point, generate};
use crate::study::{Lab, Rough};

fn iterations(lab: &Lab, lifting: Lifting, start: Option<Rough>) -> usize {
    lab.solve_system(lab.scheme(lifting), start).unwrap().iterations.unwrap()
}

/// The scene with the vertex nearest its middle moved by `step`.
fn dragged(scene: &Scene, step: Point) -> Scene {
    let middle = Point::new(0.5, 0.5, if scene.mesh.dimension() == 3 { 0.5 } else { 0.0 });
    let distance = |vertex: &&Point| (*vertex - middle).norm().to_bits();
    let held = *scene.mesh.vertices().iter().min_by_key(distance).unwrap();
    Scene { mesh: scene.mesh.mapped(|&at| if at == held { at + step } else { at }), ..scene.clone() }
}

#[test]
fn a_long_drag_keeps_five_digits_in_at_most_seven_iterations() {
    for (mesh, degree, lifting, neumann_where, exact) in [
        (generate::diagonal_grid(32, 32), 1, KPlusOne, "0", "sin(pi x) sin(pi y)"),
        (generate::diagonal_grid(12, 12), 3, KPlusOne, "0", "1e6 + exp(x y)"),
        (generate::cube(4), 1, KPlusOne, "0", "x y + z^2"),
        (generate::diagonal_grid(16, 16), 1, K, "0", "exp(x) sin(pi y)"),
        (generate::flipped_grid(16), 1, K, "0", "exp(x) sin(pi y)"),
        (generate::diagonal_grid(16, 16), 1, KPlusOne, "1", "x^2 y"),
    ] {
        let mut first = manufactured(mesh, degree, exact);
        first.problem.neumann_where = neumann_where.into();
        let mut lab = Lab::new(&first).unwrap();
        let (side, usual) = (lab.mesh_size() / 2.0, iterations(&lab, lifting, None));
        lab.solution(lifting).unwrap();
        for turn in (1..20).map(|step| f64::from(step) / 3.0) {
            let scene = dragged(&first, Point::new(turn.cos(), turn.sin(), 0.0) * 0.45 * side);
            let start = lab.warm_start(lifting, &scene.mesh).unwrap();
            lab = Lab::new(&scene).unwrap();
            let rough = Rough { start: &start, with_errors: false };
            assert!(lab.solve_roughly(lifting, rough).unwrap());
            assert!(iterations(&lab, lifting, Some(rough)) <= 7.min(usual - 1));
            let [rough, exact] = [&lab, &Lab::new(&scene).unwrap()].map(|lab| lab.solution(lifting).unwrap());
            assert_eq!((rough.report.error_l2, rough.report.system), (None, exact.report.system));
            let [found, expected] = [&rough, &exact].map(|of| lab.solution_gradient(&of.u, lifting));
            let error = (found - &expected).norm() / expected.norm();
            assert!(error < 1e-5, "{error:e}");
            assert!((rough.u.clone() - &exact.u).norm() < 1e-4 * exact.u.norm());
        }
    }
}

#[test]
fn a_drag_that_shows_the_errors_has_them_right() {
    for (side, degree) in [(16, 1), (12, 3)] {
        let first = manufactured(generate::diagonal_grid(side, side), degree, "sin(pi x) sin(pi y)");
        let (lab, next) = (Lab::new(&first).unwrap(), dragged(&first, Point::new(0.02, 0.01, 0.0)));
        lab.solution(KPlusOne).unwrap();
        let (start, lab) = (lab.warm_start(KPlusOne, &next.mesh).unwrap(), Lab::new(&next).unwrap());
        assert!(lab.solve_roughly(KPlusOne, Rough { start: &start, with_errors: true }).unwrap());
        let found = lab.solution(KPlusOne).unwrap().report.error_l2.unwrap();
        super::assert_relative(found, crate::solve(&next).unwrap().error_l2.unwrap(), 1e-4);
    }
}

#[test]
fn only_a_well_conditioned_iteration_on_the_same_cells_gives_a_warm_start() {
    let gives_start = |before: &Scene, after: &Scene| {
        let lab = Lab::new(before).unwrap();
        lab.solution(KPlusOne).unwrap();
        lab.warm_start(KPlusOne, &after.mesh).is_some()
    };
    let [small, mut large, flipped] =
        [generate::diagonal_grid(4, 4), generate::diagonal_grid(16, 16), generate::flipped_grid(16)]
            .map(|mesh| manufactured(mesh, 1, "x^2 y"));
    assert!(gives_start(&large, &large) && !gives_start(&small, &small) && !gives_start(&large, &flipped));
    large.problem.diffusion = "1 + 1e9 (0.25 < x < 0.75)".into();
    assert!(!gives_start(&large, &large));
}

#[test]
fn a_drag_of_the_zero_solution_stays_at_zero() {
    let first = manufactured(generate::diagonal_grid(16, 16), 1, "0");
    let (lab, next) = (Lab::new(&first).unwrap(), dragged(&first, Point::new(0.01, 0.0, 0.0)));
    lab.solution(KPlusOne).unwrap();
    let (start, lab) = (lab.warm_start(KPlusOne, &next.mesh).unwrap(), Lab::new(&next).unwrap());
    lab.solve_roughly(KPlusOne, Rough { start: &start, with_errors: false }).unwrap();
    assert_eq!(lab.solution(KPlusOne).unwrap().report.norm_l2, 0.0);
}

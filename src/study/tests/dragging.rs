//! Rough solutions follow a drag closely, and appear nowhere else.

use super::manufactured;
use crate::io::Lifting::KPlusOne;
use crate::io::Scene;
use crate::mesh::{Point, generate};
use crate::study::{Lab, solve};

fn iterations(lab: &Lab) -> usize {
    lab.solve_system(lab.scheme(KPlusOne)).unwrap().iterations.unwrap()
}

/// The scene with the vertex nearest its middle moved by `step`.
fn dragged(scene: &Scene, step: Point) -> Scene {
    let middle = Point::new(0.5, 0.5, if scene.mesh.dimension() == 3 { 0.5 } else { 0.0 });
    let distance = |vertex: &&Point| (*vertex - middle).norm().to_bits();
    let held = *scene.mesh.vertices().iter().min_by_key(distance).unwrap();
    Scene { mesh: scene.mesh.mapped(|&at| if at == held { at + step } else { at }), ..scene.clone() }
}

#[test]
fn a_long_drag_keeps_five_digits_in_half_the_iterations() {
    for (mesh, degree, exact) in [
        (generate::diagonal_grid(32, 32), 1, "sin(pi x) sin(pi y)"),
        (generate::diagonal_grid(12, 12), 3, "1e6 + exp(x y)"),
        (generate::cube(4), 1, "x y + z^2"),
    ] {
        let first = manufactured(mesh, degree, exact);
        let mut lab = Lab::new(&first).unwrap();
        let (side, usual) = (lab.mesh_size() / 2.0, iterations(&lab));
        lab.solution(KPlusOne).unwrap();
        for turn in (1..30).map(|step| f64::from(step) / 3.0) {
            let scene = dragged(&first, Point::new(turn.cos(), turn.sin(), 0.0) * 0.45 * side);
            lab = lab.followed_by(&scene).unwrap();
            assert!(lab.is_rough());
            assert!(iterations(&lab) <= usual / 2);
            let [rough, exact] =
                [&lab, &Lab::new(&scene).unwrap()].map(|lab| lab.solution(KPlusOne).unwrap());
            assert_eq!(rough.report.error_l2, None);
            let [found, gradient] = [&rough, &exact].map(|of| lab.solution_gradient(&of.u, KPlusOne));
            let error = (found - &gradient).norm() / gradient.norm();
            assert!(error < 1e-5, "{error:e}");
        }
    }
}

#[test]
fn only_an_iteration_on_the_same_cells_gives_a_head_start() {
    let follow = |before: &Scene, after: &Scene| {
        let lab = Lab::new(before).unwrap();
        lab.solution(before.lifting).unwrap();
        let lab = lab.followed_by(after).unwrap();
        assert!(!lab.is_rough());
        assert_eq!(lab.solution(after.lifting).unwrap().report, solve(after).unwrap());
    };
    let [small, large, flipped] =
        [generate::diagonal_grid(4, 4), generate::diagonal_grid(16, 16), generate::flipped_grid(16)]
            .map(|mesh| manufactured(mesh, 1, "x^2 y"));
    follow(&small, &dragged(&small, Point::new(0.01, 0.0, 0.0)));
    follow(&large, &flipped);
}

#[test]
fn a_drag_of_the_zero_solution_stays_at_zero() {
    let first = manufactured(generate::diagonal_grid(16, 16), 1, "0");
    let lab = Lab::new(&first).unwrap();
    lab.solution(KPlusOne).unwrap();
    let lab = lab.followed_by(&dragged(&first, Point::new(0.01, 0.0, 0.0))).unwrap();
    assert_eq!(lab.solution(KPlusOne).unwrap().report.norm_l2, 0.0);
}

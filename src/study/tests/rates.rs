//! Convergence: each test bounds the error as well as its slope.

use super::{assert_near, manufactured};
use crate::io::Lifting::KPlusOne;
use crate::mesh::{Mesh, generate};
use crate::study::{Lab, converge, solve};

const CORNER: &str = "r^(2/3) sin(2theta/3)";

#[test]
fn smooth_solutions_converge_at_the_best_rates() {
    let cases = [
        (generate::figure_1_left(), 1, 5, 1e-3),
        (generate::figure_1_right(), 2, 4, 1e-4),
        (generate::refined_l_shape(1, 2), 3, 3, 1e-4),
        (generate::cube_with_refined_corner(1, 1), 2, 3, 3e-4),
    ];
    for (mesh, degree, levels, bound) in cases {
        let study = converge(&manufactured(mesh, degree, "exp(x) cos(y + z)"), levels).unwrap();
        let finest = &study.levels[levels - 1];
        assert!(finest.error_l2 < bound, "{finest:?}");
        assert_near(finest.rate_l2.unwrap(), degree as f64 + 1.0, 0.2);
        assert_near(finest.rate_g.unwrap(), degree as f64, 0.2);
        assert_near(finest.rate_broken.unwrap(), degree as f64, 0.2);
    }
}

#[test]
fn round_off_gives_no_rate() {
    let study = converge(&manufactured(generate::criss_cross(1), 1, "1 + x"), 2).unwrap();
    assert_eq!(study.levels[1].rates(), [None; 3]);
    assert_eq!(study.to_csv().lines().count(), 3);
    assert_eq!(study.to_latex().matches("& --").count(), 6);
}

/// The slope of the gradient error against the unknowns between 1,000 and 8,000 of them, and the last error.
fn corner_slope(degree: usize, next: impl Fn(&Lab) -> Mesh) -> (f64, f64) {
    let (mut scene, mut history) = (manufactured(generate::l_shape(1), degree, CORNER), Vec::new());
    loop {
        let lab = Lab::new(&scene).unwrap();
        let report = lab.solution(KPlusOne).unwrap().report.clone();
        assert_eq!(report.irregular_faces, 0);
        if report.unknowns > 1000 {
            history.push(((report.unknowns as f64).ln(), report.error_g.unwrap().ln()));
        }
        if report.unknowns > 8000 {
            let (first, last) = (history[0], history[history.len() - 1]);
            return ((last.1 - first.1) / (last.0 - first.0), last.1.exp());
        }
        scene.mesh = next(&lab);
    }
}

#[test]
fn adaptivity_restores_the_rate_at_a_corner() {
    for (degree, bound) in [(1, 2.5e-2), (2, 1.2e-3)] {
        let (slope, error) = corner_slope(degree, |lab| lab.adapt(KPlusOne).unwrap().mesh);
        assert_near(slope, -(degree as f64) / 2.0, 0.07 * degree as f64);
        assert!(error < bound, "{error}");
        assert_near(corner_slope(degree, |lab| lab.mesh().refined()).0, -1.0 / 3.0, 0.03);
    }
}

#[test]
fn adaptivity_keeps_a_drawn_mesh_face_regular() {
    let off_centre = generate::figure_1_left()
        .mapped(|&point| if point.norm() == 0.0 { point + crate::mesh::Point::y() * 0.3 } else { point });
    let mut scene = manufactured(off_centre, 1, "exp(3x)");
    for _ in 0..6 {
        scene.mesh = Lab::new(&scene).unwrap().adapt(KPlusOne).unwrap().mesh;
        assert_eq!(solve(&scene).unwrap().irregular_faces, 0);
    }
}

//! Errors of singular solutions, and of those that a constant is missing from.

use std::f64::consts::FRAC_PI_4;

use serde_json::json;

use super::{derived, posed, solve_quietly, square};
use crate::io::Lifting;
use crate::mesh::{Point, generate};
use crate::study::tests::{assert_near, assert_relative};
use crate::study::{Lab, solve};

/// `∫ |∇ r^α|²` over the triangle 0 < y < x < 1, in polar coordinates.
fn energy_of_an_octant(alpha: f64) -> f64 {
    let angles = (0..2000).map(|step| FRAC_PI_4 * (f64::from(step) + 0.5) / 2000.0);
    alpha / 2.0 * angles.map(|angle| angle.cos().powf(-2.0 * alpha)).sum::<f64>() * FRAC_PI_4 / 2000.0
}

#[test]
fn the_norm_of_a_singular_gradient_is_right_to_half_a_percent() {
    let moved = generate::l_shape(2).mapped(|point| point + Point::new(3.0, 1.0, 0.0));
    let cases = [
        (generate::l_shape(1), "r^(2/3) sin(2theta/3)", 6.0 * energy_of_an_octant(2.0 / 3.0)),
        (generate::l_shape(16), "r^(1/4) sin(theta/4)", 6.0 * energy_of_an_octant(0.25)),
        (generate::criss_cross(1), "r^0.1", 8.0 * energy_of_an_octant(0.1)),
        (moved, "hypot(x - 3, y - 1)^0.3", 6.0 * energy_of_an_octant(0.3)),
        (generate::cube(1), "hypot(x, y)^(2/3)", 2.0 * energy_of_an_octant(2.0 / 3.0)),
        (square(2), "x^0.85", 0.85 * 0.85 / 0.7),
        (square(1), "max(x - 0.3, 0)", 0.7),
    ];
    for (mesh, exact, energy) in cases {
        // With no data the solution is 0, and its error is the exact solution itself.
        let report = solve(&posed(mesh, 1, json!({ "f": 0, "exact": exact }))).unwrap();
        assert_relative(report.error_g.unwrap(), f64::sqrt(energy), 0.005);
        assert!(!report.warnings.concat().contains("settle"), "{exact}");
    }
}

#[test]
fn errors_at_a_re_entrant_corner_are_those_of_graded_quadrature() {
    for (degree, error) in [(1, 0.2403), (6, 0.0424)] {
        let scene = posed(generate::l_shape(1), degree, derived("r^(2/3) sin(2theta/3)", json!({})));
        assert_relative(solve_quietly(&scene).error_g.unwrap(), error, 0.005);
    }
}

#[test]
fn an_integral_that_does_not_settle_is_named() {
    let cases = [
        (generate::criss_cross(1), "ln(r)"),
        (square(3), "ln(hypot(x - 0.4, y - 0.45))"),
        (square(2), "sqrt(x)"),
        (generate::fichera(1), "1/r"),
    ];
    for (mesh, exact) in cases {
        let report = solve(&posed(mesh, 1, derived(exact, json!({})))).unwrap();
        assert!(report.warnings.concat().contains("does not settle"), "{exact}: {:?}", report.warnings);
    }
}

#[test]
fn each_floating_piece_has_its_own_free_constant() {
    let apart = square(5).filtered(|cell| !(0.4..0.6).contains(&square(5).simplex(cell).centre().x));
    for neumann_where in ["1", "x > 0"] {
        let scene =
            posed(apart.clone(), 2, derived("7 + x^2 - 3y", json!({ "neumannWhere": neumann_where })));
        let report = solve_quietly(&scene);
        assert_eq!(report.solvable, Some(true));
        assert_near(report.error_l2.unwrap(), 0.0, 1e-10);
        assert_near(Lab::new(&scene).unwrap().error_field(Lifting::KPlusOne).unwrap().largest(), 0.0, 1e-9);
    }
}

#[test]
fn solvable_allows_for_quadrature_and_no_more() {
    let insulated = |f: &str| json!({ "f": f, "neumannWhere": "1" });
    let singular = derived("r^(2/3) cos(2theta/3 + 1)", json!({ "neumannWhere": "1" }));
    let compatible = [
        posed(square(1), 1, insulated("exp(5x) - (e^5 - 1)/5")),
        posed(square(4), 1, insulated("(r < 0.7) - 0.49 pi/4")),
        posed(generate::l_shape(2), 1, singular),
        posed(generate::cube(1), 1, derived("sin(3x + y) exp(z)", json!({ "neumannWhere": "1" }))),
    ];
    for scene in compatible {
        assert_eq!(solve_quietly(&scene).solvable, Some(true), "{:?}", scene.problem);
    }
    for f in ["1", "cos(pi x) + 1e-5", "(r < 0.7) - 0.35"] {
        let report = solve(&posed(square(4), 1, insulated(f))).unwrap();
        assert_eq!(report.solvable, Some(false), "{f}");
        assert!(report.warnings[0].contains("no solution"), "{f}");
    }
}

#[test]
fn the_threshold_of_sipg_is_found_past_a_zero_pivot() {
    let lab = Lab::new(&posed(square(1), 3, json!({}))).unwrap();
    assert_relative(lab.sipg_threshold().unwrap().unwrap(), 12.8457, 1e-4);
}

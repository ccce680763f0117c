//! Data on faces are limits from inside the cell, and tests that pick sides allow for round-off.

use serde_json::json;

use super::{derived, posed, rounded, solve_quietly, square};
use crate::mesh::{Point, generate};
use crate::study::tests::{assert_near, assert_relative};
use crate::study::{converge, solve};

#[test]
fn every_way_to_pick_a_side_picks_it() {
    let picks = [
        ("x = 0", 3),
        ("x <= 0", 3),
        ("x >= 1", 3),
        ("x < 1e-14", 3),
        ("x > 1 - 1e-14", 3),
        ("abs(x - 1) < 1e-12", 3),
        ("step(x - 1)", 3),
        ("1e-9 - x", 3),
        ("x y = 0", 6),
        ("0 < y < 1", 6),
        ("x > 0", 9),
        ("x", 9),
        ("x != 0", 9),
        ("not (x = 0 or y = 1)", 6),
        ("x >= 1 or y > 0.7", 7),
    ];
    for sign in [-1.0, 0.0, 1.0] {
        for (test, faces) in picks {
            let report = solve_quietly(&posed(rounded(&square(3), sign), 1, json!({ "neumannWhere": test })));
            assert_eq!(report.neumann_faces, faces, "{test} at {sign}");
        }
    }
}

#[test]
fn a_test_that_divides_the_domain_takes_the_side_of_the_cell() {
    // The L-shape's side y = 0, x > 0 has its cell above, and its side x = 0, y < 0 has its cell to the left.
    for sign in [-1.0, 0.0, 1.0] {
        for (test, faces) in
            [("y > 0", 5), ("x < 0", 5), ("x >= 0 and y < 0", 1), ("y = 0", 1), ("theta < 0.1", 1)]
        {
            let scene = posed(rounded(&generate::l_shape(1), sign), 1, json!({ "neumannWhere": test }));
            assert_eq!(solve_quietly(&scene).neumann_faces, faces, "{test} at {sign}");
        }
    }
}

#[test]
fn angles_take_the_branch_of_the_cell() {
    let placed = |x: f64, y: f64| square(2).mapped(move |point| point + Point::new(x, y, 0.0));
    let cases = [
        (placed(1.0, -1.0), "theta"),
        (placed(1.0, 0.0), "theta"),
        (placed(-2.0, -1.0), "atan2(y, x)"),
        (placed(-2.0, 0.0), "atan2(y, x)"),
        (placed(-1.0, 1.0), "atan(y/x)"),
        (placed(1.0, -1.0), "mod(atan2(y, x), 2pi)"),
        (placed(1.0, -1.0), "atan2(y, x) + 2pi (y < 0)"),
    ];
    for (mesh, exact) in cases {
        for sign in [-1.0, 0.0, 1.0] {
            let error = solve_quietly(&posed(rounded(&mesh, sign), 4, derived(exact, json!({})))).error_l2;
            assert!(error.unwrap() < 1e-5, "{exact} at {sign}: {error:?}");
        }
    }
    let typed = json!({ "f": 0, "g": "theta", "exact": "theta" });
    assert!(solve_quietly(&posed(placed(1.0, -1.0), 4, typed)).error_l2.unwrap() < 1e-5);
}

#[test]
fn a_value_that_is_only_a_limit_is_found() {
    let report = solve_quietly(&posed(square(1), 2, json!({ "f": 0, "g": "sin(x)/x - sin(x)/x + x/x" })));
    assert_relative(report.norm_l2, 1.0, 1e-12);
}

#[test]
fn the_diffusion_may_vanish_on_sides_but_not_inside() {
    for diffusion in ["x", "x^2", "x y", "r", "2 (y < 0.5) + 6 (y > 0.5)"] {
        let problem = derived("1 + 2x - y", json!({ "diffusion": diffusion, "neumannWhere": "x = 0" }));
        let error = solve_quietly(&posed(rounded(&square(2), -1.0), 2, problem)).error_l2.unwrap();
        assert!(error < if diffusion == "r" { 1e-3 } else { 1e-10 }, "{diffusion}: {error}");
    }
    for diffusion in ["x - 0.01", "x > 0.5", "max(x - 0.3, 0)"] {
        let error = solve(&posed(square(2), 1, json!({ "diffusion": diffusion }))).unwrap_err();
        assert!(error.to_string().contains("must be positive"), "{diffusion}: {error}");
    }
}

#[test]
fn auto_puts_a_source_on_the_faces_where_the_flux_jumps() {
    let cases = [
        ("x + 2y", "1 + 4 (x > 0.5)"),
        ("x + 2y", "1 + mod(floor(2x) + floor(2y), 2)"),
        ("max(x, y)", "1"),
        ("sqrt((y - 0.5)^2)", "2"),
        ("if(x < 0.5, x, 1 - x)", "if(y < 0.5, 1, 100)"),
    ];
    let meshes = [square(2), square(4).split(&[3, 10, 12]), generate::cube(2)];
    for ((exact, diffusion), mesh) in
        cases.iter().flat_map(|case| meshes.iter().map(move |mesh| (case, mesh)))
    {
        let problem = derived(exact, json!({ "diffusion": diffusion, "neumannWhere": "y = 0" }));
        let mut scene = posed(mesh.clone(), 1, problem);
        assert_near(solve_quietly(&scene).error_g.unwrap(), 0.0, 1e-9);
        assert_near(crate::Lab::new(&scene).unwrap().adapt(scene.lifting).unwrap().estimate, 0.0, 1e-8);
        (scene.method, scene.penalty) = (crate::Method::Sipg, 5000.0);
        assert_near(solve_quietly(&scene).error_g.unwrap(), 0.0, 1e-8);
    }
}

#[test]
fn a_smooth_solution_converges_across_a_jump_in_the_diffusion() {
    let problem = json!({ "diffusion": "1 + 9 (x > 0.5) (y > 0.5)", "neumannWhere": "abs(y - 0.5) > 0.499" });
    let study = converge(&posed(square(4), 1, derived("cos(pi x/2) sin(x + 2y)", problem)), 3).unwrap();
    assert_near(study.levels[2].rate_l2.unwrap(), 2.0, 0.1);
    assert_eq!(study.warnings, [""; 0]);
}

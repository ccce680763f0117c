//! A field that is only round-off is exactly 0, and a small true one is not.

use crate::io::{Lifting, Scene};
use crate::mesh::generate;
use crate::study::Lab;

const HIGHER: Lifting = Lifting::KPlusOne;

fn lab(degree: usize, [f, g]: [&str; 2], exact: Option<&str>) -> Lab {
    let mut scene = Scene { degree, ..Scene::new(generate::figure_1_left()) };
    (scene.problem.f, scene.problem.g, scene.problem.exact) = (f.into(), g.into(), exact.map(String::from));
    Lab::new(&scene).unwrap()
}

#[test]
fn without_a_source_both_sides_of_the_strong_form_vanish() {
    for degree in [1, 3] {
        let harmonic = lab(degree, ["auto", "auto"], Some("log((x - 3)^2 + y^2)"));
        let typed = ["x^3", "293", "1e-30 exp(x)", "1e9 y"].map(|g| lab(degree, ["0", g], None));
        for found in typed.iter().chain([&harmonic]).map(|lab| lab.conservation(HIGHER).unwrap()) {
            assert_eq!([found.operator.largest(), found.source.largest()], [0.0; 2], "degree {degree}");
        }
        let faint = lab(degree, ["1e-5", "293"], None).conservation(HIGHER).unwrap();
        assert!((faint.operator.largest() / 1e-5 - 1.0).abs() < 1e-3);
    }
}

#[test]
fn a_solution_that_is_reproduced_has_no_error_to_show() {
    let error =
        |degree, exact| lab(degree, ["auto", "auto"], Some(exact)).error_field(HIGHER).unwrap().largest();
    assert_eq!([error(1, "293 + x - 2y"), error(3, "1e20 x y^2")], [0.0; 2]);
    assert!((1e-9..1e-5).contains(&error(1, "1 + 1e-6 x^2")));
}

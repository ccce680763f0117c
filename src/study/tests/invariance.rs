//! Properties that hold on any mesh, tried on seeded random ones with hanging nodes.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{assert_near, manufactured, scene};
use crate::io::{Lifting, Method};
use crate::mesh::{Point, random};
use crate::study::{analyse, solve};

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Default::default() })]

    #[test]
    fn polynomials_are_reproduced(dimension in 2..=3_usize, degree in 0..6_usize, seed in 0..1000_u64, method in 0..3_usize) {
        let degree = 1 + degree % if dimension == 2 { 6 } else { 3 };
        let exact = format!("(0.3 + 0.5x - 0.4y + 0.2z)^{degree} + y");
        let mut scene = manufactured(random::hanging(dimension, seed), degree, &exact);
        (scene.method, scene.lifting, scene.penalty) =
            [(Method::Ldg, Lifting::KPlusOne, 0.0), (Method::Ldg, Lifting::K, 1.0), (Method::Sipg, Lifting::K, 1e3)][method];
        scene.problem.diffusion = "9 + x".into();
        scene.problem.reaction = "2".into();
        scene.problem.neumann_where = "sin(40y)".into();
        let report = solve(&scene).unwrap();
        prop_assert!(report.error_l2.unwrap() < 1e-10 && report.error_g.unwrap() < 1e-9, "{report:?}");
    }

    #[test]
    fn nothing_depends_on_place_size_or_numbering(dimension in 2..=3_usize, degree in 1..=2_usize, seed in 0..1000_u64, lifting in 0..3_usize) {
        let mesh = random::hanging(dimension, seed);
        let far = Point::new(5e5, 5e6, 0.0);
        let variants = [
            (random::rotated(&mesh, seed), 1.0, 1e-8),
            (random::renumbered(&mesh, seed), 1.0, 1e-8),
            (random::unshared(&mesh), 1.0, 1e-8),
            (mesh.mapped(|point| point * 1e6), 1e6, 1e-8),
            (mesh.mapped(|point| point * 1e-6), 1e-6, 1e-8),
            (mesh.mapped(|point| point * 100.0 + far), 100.0, 1e-6),
        ];
        let original = scene(mesh, degree, Lifting::ALL[lifting]);
        let (solved, analysed) = (solve(&original).unwrap(), analyse(&original).unwrap());
        for (mesh, size, tolerance) in variants {
            let variant = scene(mesh, degree, original.lifting);
            let (found, constants) = (solve(&variant).unwrap(), analyse(&variant).unwrap());
            prop_assert_eq!((found.system, found.interior_faces), (solved.system, solved.interior_faces));
            prop_assert_eq!(constants.kernel_dimension, analysed.kernel_dimension);
            let assert_same = |found: f64, expected: f64| assert_near(found, expected, tolerance * expected);
            assert_same(constants.stability_lower, analysed.stability_lower);
            assert_same(constants.stability_upper, analysed.stability_upper);
            assert_same(constants.eigenvalues[5] * size * size, analysed.eigenvalues[5]);
            assert_same(found.norm_l2 / f64::powf(size, 2.0 + dimension as f64 / 2.0), solved.norm_l2);
        }
    }
}

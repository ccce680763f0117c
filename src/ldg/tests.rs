//! The paper's identities, on seeded random meshes with hanging nodes in two and three dimensions.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::fem::{Coefficient, Space};
use crate::linalg::{add_scaled, dot, norm, scattered};
use crate::mesh::{Faces, Mesh, Point, generate, random};

fn space(mesh: Mesh, degree: usize) -> Space {
    let faces = Faces::find(&mesh).unwrap();
    Space::new(mesh, faces, degree)
}

fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-10 * expected.abs().max(1.0), "{found} is not {expected}");
}

#[test]
fn equal_order_cannot_see_the_counterexample() {
    let space = space(generate::criss_cross(1), 1);
    let u = counterexample(&space);
    assert_close(broken_norm(&space, &broken_gradient(&space, &u), &jumps(&space, &u)).powi(2), 56.0 / 9.0);
    assert!(norm(&lifted_gradient(&space, 1, &u)) < 1e-14);

    let gradient = lifted_gradient(&space, 2, &u);
    assert_close(dot(&gradient, &gradient), 160.0 / 9.0);
    for ([x, y], expected) in [([0.0, -0.5], [0.0, 25.0 / 16.0]), ([0.25, -0.75], [-5.0 / 32.0, 35.0 / 32.0])]
    {
        let value = space
            .vector_field(&gradient)
            .value(0, &space.mesh.simplex(0).barycentric(&Point::new(x, y, 0.0)));
        assert_close(value.x, expected[0]);
        assert_close(value.y, expected[1]);
    }
}

fn assert_proof_holds(space: &Space) {
    let u = scattered(space.unknowns(), 1);
    let (inside, jumps) = (broken_gradient(space, &u), jumps(space, &u));
    let tau = proof_field(space, &inside, &jumps).unwrap();
    let on_faces: f64 = jump_energies(space, &jumps)
        .enumerate()
        .map(|(face, energy)| proof_weight(space, face) * energy)
        .sum();
    assert_close(dot(&lifted_gradient(space, space.degree + 1, &u), &tau), dot(&inside, &inside) + on_faces);
}

#[test]
fn the_proof_gives_irregular_faces_no_weight() {
    for degree in 1..=6 {
        let space = space(generate::figure_1_right(), degree);
        let mut weights: Vec<f64> = (0..space.faces.len()).map(|face| proof_weight(&space, face)).collect();
        weights.sort_by(f64::total_cmp);
        assert_eq!(weights, [0.0, 0.5, 0.5, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]);
        assert_proof_holds(&space);
    }
}

prop_compose! {
    fn spaces()(dimension in 2..=3_usize, degree in 1..=3_usize, seed in 0..1000_u64) -> (Mesh, usize) {
        (random::hanging(dimension, seed), degree)
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_matrices_are_the_symmetric_forms_they_stand_for((mesh, k) in spaces(), step in 0..3_usize) {
        let (space, degree) = (space(mesh, k), k + step - 1);
        let [u, v] = [1, 2].map(|seed| scattered(space.unknowns(), seed));
        let matrix = Form::of_gradient(&space, degree).matrix();
        let expected = dot(&lifted_gradient(&space, degree, &u), &lifted_gradient(&space, degree, &v));
        assert_close(dot(&matrix.times(&u), &v), expected);
        assert_close(dot(&matrix.times(&v), &u), expected);
        let length = broken_norm(&space, &broken_gradient(&space, &u), &jumps(&space, &u));
        assert_close(dot(&Form::of_norm(&space).matrix().times(&u), &u), length * length);
    }

    #[test]
    fn sipg_lacks_only_the_square_of_the_lifting((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let values = scattered(space.cells().len() * space.cell_table.point_count(), 3);
        let diffusion = &Coefficient::Varying(values.iter().map(|value| 2.0 + value).collect());
        let ldg = Form { diffusion, ..Form::of_gradient(&space, k + 1) };
        let u = scattered(space.unknowns(), 1);
        let lifted = lift(&space, k + 1, &jumps(&space, &u));
        let energy = |form: Form| dot(&form.matrix().times(&u), &u);
        let square = dot(&ldg.times_diffusion(lifted.clone()), &lifted);
        assert_close(energy(Form { volume: Volume::InteriorPenalty, ..ldg }) + square, energy(ldg));
    }

    #[test]
    fn the_lifted_divergence_integrates_by_parts((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let (v, sigma) = (scattered(space.unknowns(), 1), scattered(space.zero_vector_field().len(), 2));
        assert_close(dot(&sigma, &lifted_gradient(&space, k + 1, &v)), -dot(&lifted_divergence(&space, &sigma), &v));
    }

    #[test]
    fn the_matrix_is_minus_d_g((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let u = scattered(space.unknowns(), 1);
        let mut sum = Form::of_gradient(&space, k + 1).matrix().times(&u);
        let size = norm(&sum);
        add_scaled(&mut sum, 1.0, &lifted_divergence(&space, &lifted_gradient(&space, k + 1, &u)));
        prop_assert!(norm(&sum) < 1e-12 * size);
    }

    #[test]
    fn the_proofs_identity_holds((mesh, k) in spaces()) {
        assert_proof_holds(&space(mesh, k));
    }
}

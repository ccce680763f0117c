//! The paper's identities, on seeded random meshes with hanging nodes in two and three dimensions.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::fem::{Coefficient, Scalar, Space};
use crate::linalg::{dot, random_vector};
use crate::mesh::{Faces, Mesh, Point, generate, random};

fn space(mesh: Mesh, degree: usize) -> Space {
    let faces = Faces::find(&mesh).unwrap();
    Space::new(mesh, faces, degree)
}

fn random_scalar(space: &Space, seed: usize) -> Scalar {
    space.scalar(random_vector(space.unknowns(), seed))
}

fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-10 * expected.abs().max(1.0), "{found} is not {expected}");
}

#[test]
fn equal_order_cannot_see_the_counterexample() {
    let space = space(generate::criss_cross(1), 1);
    let u = counterexample(&space);
    assert_close(broken_norm(&space, &broken_gradient(&space, &u), &jumps(&space, &u)).powi(2), 56.0 / 9.0);
    assert!(lifted_gradient(&space, 1, &u).norm() < 1e-14);

    let gradient = lifted_gradient(&space, 2, &u);
    assert_close(gradient.dot(&gradient), 160.0 / 9.0);
    for ([x, y], expected) in [([0.0, -0.5], [0.0, 25.0 / 16.0]), ([0.25, -0.75], [-5.0 / 32.0, 35.0 / 32.0])]
    {
        let value = space
            .vector_field(&gradient)
            .value(0, &space.mesh.simplex(0).barycentric(&Point::new(x, y, 0.0)));
        assert_close(value.x, expected[0]);
        assert_close(value.y, expected[1]);
    }
}

#[test]
#[should_panic(expected = "different spaces")]
fn functions_of_different_spaces_do_not_add() {
    let _ = space(generate::criss_cross(1), 1).one() + &space(generate::criss_cross(2), 1).one();
}

fn assert_proof_holds(space: &Space) {
    let u = random_scalar(space, 1);
    let (inside, jumps) = (broken_gradient(space, &u), jumps(space, &u));
    let tau = proof_field(space, &inside, &jumps).unwrap();
    let on_faces: f64 = jump_energies(space, &jumps)
        .enumerate()
        .map(|(face, energy)| proof_weight(space, face) * energy)
        .sum();
    assert_close(lifted_gradient(space, space.degree + 1, &u).dot(&tau), inside.dot(&inside) + on_faces);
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
        let [u, v] = [1, 2].map(|seed| random_scalar(&space, seed));
        let matrix = Form::of_gradient(&space, degree).matrix();
        let expected = lifted_gradient(&space, degree, &u).dot(&lifted_gradient(&space, degree, &v));
        assert_close(dot(&matrix.times(&u), &v), expected);
        assert_close(dot(&matrix.times(&v), &u), expected);
        let length = broken_norm(&space, &broken_gradient(&space, &u), &jumps(&space, &u));
        assert_close(dot(&Form::of_norm(&space).matrix().times(&u), &u), length * length);
    }

    #[test]
    fn sipg_lacks_only_the_square_of_the_lifting((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let values = random_vector(space.cells().len() * space.cell_table.point_count(), 3);
        let diffusion = &Coefficient::Varying(values.iter().map(|value| 2.0 + value).collect());
        let ldg = Form { diffusion, ..Form::of_gradient(&space, k + 1) };
        let u = random_scalar(&space, 1);
        let lifted = lift(&space, k + 1, &jumps(&space, &u));
        let energy = |form: Form| dot(&form.matrix().times(&u), &u);
        let square = ldg.times_diffusion(lifted.clone()).dot(&lifted);
        assert_close(energy(Form { volume: Volume::InteriorPenalty, ..ldg }) + square, energy(ldg));
    }

    #[test]
    fn the_residual_is_the_load_less_the_matrix_times_u((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let (u, reaction) = (random_scalar(&space, 1), &Coefficient::Constant(3.0));
        let [dirichlet, neumann] = [(); 2].map(|()| space.zero_face_function());
        let data = Data { source: random_scalar(&space, 2), dirichlet, neumann };
        for volume in [Volume::Lifted(k), Volume::Lifted(k + 1), Volume::InteriorPenalty] {
            let form = Form { volume, reaction, penalty: 2.0, ..Form::of_gradient(&space, k) };
            let product = space.scalar(form.matrix().times(&u));
            prop_assert!((form.residual(&data, &u) + &product - &data.source).norm() < 1e-12 * product.norm());
        }
    }

    #[test]
    fn a_constant_times_the_matrix_is_the_load_that_it_solves_for((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let values = random_vector(space.cells().len() * space.cell_table.point_count(), 3);
        let varying = &Coefficient::Varying(values.iter().map(|value| 2.0 + value).collect());
        for degree in [k - 1, k, k + 1] {
            let form = Form { diffusion: varying, reaction: varying, penalty: 2.0, ..Form::of_gradient(&space, degree) };
            let product = space.scalar(form.matrix().times(&space.one()));
            prop_assert!((form.times_constant(&space.one()) - &product).norm() < 1e-11 * product.norm());
        }
    }

    #[test]
    fn the_lifted_divergence_integrates_by_parts((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let (v, mut sigma) = (random_scalar(&space, 1), space.zero_vector_field());
        for (cell, sigma) in sigma.on_each_mut().enumerate() {
            sigma.copy_from_slice(&random_vector(sigma.len(), 2 + cell));
        }
        assert_close(sigma.dot(&lifted_gradient(&space, k + 1, &v)), -lifted_divergence(&space, &sigma).dot(&v));
    }

    #[test]
    fn the_matrix_is_minus_d_g((mesh, k) in spaces()) {
        let space = space(mesh, k);
        let u = random_scalar(&space, 1);
        let product = space.scalar(Form::of_gradient(&space, k + 1).matrix().times(&u));
        let sum = lifted_divergence(&space, &lifted_gradient(&space, k + 1, &u)) + &product;
        prop_assert!(sum.norm() < 1e-12 * product.norm());
    }

    #[test]
    fn the_proofs_identity_holds((mesh, k) in spaces()) {
        assert_proof_holds(&space(mesh, k));
    }
}

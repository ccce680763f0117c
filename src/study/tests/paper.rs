//! What the paper states, and the facts that the page sets out to show.

use super::{assert_near, assert_relative, manufactured, scene};
use crate::io::Lifting::{K, KMinusOne, KPlusOne};
use crate::io::{Method, Scene};
use crate::mesh::{Mesh, generate, random};
use crate::study::{Lab, Origin, Shown, System, solve};

fn lab(mesh: Mesh, degree: usize) -> Lab {
    Lab::new(&scene(mesh, degree, KPlusOne)).unwrap()
}

#[test]
fn the_counterexample_stays_put_while_the_lifting_changes() {
    let lab = lab(generate::criss_cross(1), 1);
    let u = lab.function(&Shown::Counterexample).unwrap();
    let [equal, higher] = [K, KPlusOne].map(|lifting| lab.inspect(&u, lifting).unwrap());
    assert_eq!((u.origin, equal.norm_gradient, equal.lifted_gradient.largest()), (Origin::Paper, 0.0, 0.0));
    assert_eq!(equal.u, higher.u);
    assert_near(equal.norm_broken, 56_f64.sqrt() / 3.0, 1e-12);
    assert_near(higher.norm_gradient, 160_f64.sqrt() / 3.0, 1e-12);
}

#[test]
fn other_meshes_get_a_counterexample_of_their_own() {
    let cases = [
        (generate::criss_cross(3), 1, Origin::Kernel),
        (generate::criss_cross(1), 2, Origin::Kernel),
        (generate::cube(1), 1, Origin::Kernel),
        (generate::flipped_grid(4), 1, Origin::Weakest),
    ];
    for (mesh, degree, origin) in cases {
        let lab = lab(mesh, degree);
        let u = lab.function(&Shown::Counterexample).unwrap();
        let found = lab.inspect(&u, K).unwrap();
        assert_eq!(u.origin, origin);
        assert_near(found.norm_gradient / found.norm_broken, lab.stability(K).unwrap().lower, 1e-9);
    }
}

#[test]
fn one_flipped_edge_removes_the_kernel_but_gives_no_uniform_constant() {
    for (n, equal, higher) in [(4, 0.105, 0.876), (8, 0.051, 0.852), (16, 0.024, 0.840)] {
        let lab = lab(generate::flipped_grid(n), 1);
        assert_eq!(lab.stability(K).unwrap().kernel_dimension, 0);
        assert_near(lab.stability(K).unwrap().lower, equal, 5e-4);
        assert_near(lab.stability(KPlusOne).unwrap().lower, higher, 5e-4);
    }
}

#[test]
fn stretching_moves_the_sipg_threshold_but_hardly_the_constant() {
    for (stretch, threshold, lower) in [(1.0, 2.96, 0.872), (4.0, 9.16, 0.861), (16.0, 36.5, 0.816)] {
        let lab = lab(generate::stretched_grid(4, stretch), 1);
        assert_relative(lab.sipg_threshold().unwrap().unwrap(), threshold, 2e-3);
        assert_near(lab.stability(KPlusOne).unwrap().lower, lower, 5e-4);
    }
}

#[test]
fn the_sparse_constants_are_the_ends_of_the_dense_spectrum() {
    for (seed, lifting) in (0..9).zip([KMinusOne, K, KPlusOne].into_iter().cycle()) {
        let mut lab = lab(random::hanging(2 + seed as usize % 2, seed), 2);
        lab.tolerance = 1e-9;
        let (stability, ratios) = (lab.stability(lifting).unwrap(), lab.ratio_spectrum(lifting).unwrap());
        assert_near(stability.lower, ratios[0], 1e-7);
        assert_near(stability.upper, ratios[ratios.len() - 1], 1e-7);
        assert!(ratios[stability.kernel_dimension] > 1e-6);
    }
}

#[test]
fn counting_the_ratios_agrees_with_the_dense_spectrum() {
    let meshes =
        [generate::diagonal_grid(5, 5), random::hanging(2, 4), random::hanging(3, 1), generate::cube(2)];
    for mesh in meshes {
        let lab = lab(mesh, 2);
        for lifting in [KMinusOne, K, KPlusOne] {
            let (points, ratios) =
                (lab.counted_ratios(lifting).unwrap(), lab.ratio_spectrum(lifting).unwrap());
            assert!(points.len() > 16 && points.is_sorted(), "{points:?}");
            for &(count, level) in &points[1..points.len() - 1] {
                assert_eq!(count, ratios.iter().filter(|&&ratio| ratio <= level).count(), "{level}");
            }
        }
    }
}

#[test]
fn a_spectrum_too_large_to_list_is_counted() {
    let curve = lab(generate::diagonal_grid(23, 23), 1).ratio_curve(K).unwrap();
    let under = |level: f64| curve.points.iter().find(|point| point.1 == level).unwrap().0;
    assert_eq!((curve.is_complete, curve.zeros, curve.points.last().unwrap().0), (false, 2, 6 * 23 * 23));
    // The hat functions of the inner vertices span a space with the ratio 1, which bounds both counts by min-max.
    assert!(under(1.001) >= 22 * 22 && 6 * 23 * 23 - under(0.999) >= 22 * 22);
}

#[test]
fn adding_a_kernel_mode_leaves_the_gradient_of_a_solution_alone() {
    let lab = lab(generate::diagonal_grid(4, 4), 1);
    let [plain, shifted] = [0.0, 1.0].map(|amount| {
        lab.inspect(&lab.function(&Shown::Solution { lifting: K, mode: 1, amount }).unwrap(), K).unwrap()
    });
    assert_relative(shifted.u.plus(-1.0, &plain.u).largest(), plain.u.largest(), 1e-12);
    assert!(shifted.lifted_gradient.plus(-1.0, &plain.lifted_gradient).largest() < 1e-11);
}

#[test]
fn a_typed_function_is_taken_cell_by_cell() {
    let lab = lab(generate::criss_cross(1), 1);
    let typed = |cells: &[&str]| {
        lab.function(&Shown::Typed { cells: cells.iter().map(|&text| text.into()).collect() })
    };
    let papers = lab.inspect(&typed(&["y+2/3", "x-2/3", "-y+2/3", "-x-2/3"]).unwrap(), K).unwrap();
    assert_eq!(papers.norm_gradient, 0.0);
    assert_near(papers.norm_broken, 56_f64.sqrt() / 3.0, 1e-12);
    assert!(typed(&["x", "y"]).unwrap_err().to_string().contains("4 cells"));
}

#[test]
fn the_lifting_of_a_unit_jump_has_the_face_as_its_integral() {
    let lab = lab(generate::figure_1_left(), 1);
    for face in 0..lab.face_count() {
        let lifted = lab.lift_jump(face, "1", KMinusOne).unwrap();
        let on_cell = |cell| lifted.value(cell, &[1.0, 0.0, 0.0, 0.0]) * lab.mesh().simplex(cell).measure();
        let integral: crate::mesh::Point = lab.space.cells().map(on_cell).sum();
        let expected = lab.space.normal(face) * lab.space.face_root_measure(face).powi(2);
        assert!((integral - expected).norm() < 1e-13);
    }
}

fn general_problem(mesh: Mesh) -> Scene {
    let mut scene = manufactured(mesh, 2, "sin(x + 2y) + z");
    scene.problem.diffusion = "2 + sin(x)".into();
    scene.problem.reaction = "1 + y^2".into();
    scene.problem.neumann_where = "sin(40x)".into();
    scene
}

#[test]
fn the_strong_form_holds_to_round_off() {
    for seed in 0..6 {
        let lab = Lab::new(&general_problem(random::hanging(2 + seed as usize % 2, seed))).unwrap();
        let found = lab.conservation(KPlusOne).unwrap();
        assert!(found.defect < 1e-9 * found.norm_source, "defect {}", found.defect);
        assert_relative(found.by_parts[0], found.by_parts[1], 1e-11);
    }
}

#[test]
fn every_method_balances_each_cell() {
    for (method, lifting, penalty) in
        [(Method::Ldg, KPlusOne, 0.0), (Method::Ldg, K, 2.0), (Method::Sipg, K, 300.0)]
    {
        let mut scene = general_problem(random::hanging(2, 5));
        (scene.method, scene.penalty) = (method, penalty);
        let lab = Lab::new(&scene).unwrap();
        for cell in lab.space.cells() {
            let balance = lab.balance(cell, lifting).unwrap();
            let outflow: f64 = balance.outflows.iter().map(|(_, outflow)| outflow).sum();
            assert_near(outflow + balance.absorbed, balance.source, 1e-10);
        }
    }
}

#[test]
fn the_lifting_degree_does_not_change_the_pattern() {
    let grid = generate::diagonal_grid(6, 6);
    let sheared = grid.mapped(|at| crate::mesh::Point::new(at.x + 0.3 * at.y, at.y, 0.0));
    // A cell, three neighbours and their six neighbours; on the grid two of those lie round a right angle.
    for (mesh, degree, blocks) in [(&sheared, 1, 10), (&sheared, 3, 10), (&grid, 1, 8), (&grid, 2, 8)] {
        let lab = lab(mesh.clone(), degree);
        let widest = |stencils: Vec<Vec<usize>>| stencils.iter().map(Vec::len).max();
        assert_eq!(lab.stencils(Method::Ldg, K).unwrap(), lab.stencils(Method::Ldg, KPlusOne).unwrap());
        assert_eq!(widest(lab.stencils(Method::Ldg, K).unwrap()), Some(blocks));
        assert_eq!(widest(lab.stencils(Method::Sipg, K).unwrap()), Some(4));
    }
}

#[test]
fn the_blocks_of_the_criss_cross_mesh_hold_the_energy_of_a_constant_on_one_cell() {
    let lab = lab(generate::criss_cross(1), 1);
    let block = |lifting, row, column| lab.block(Method::Ldg, lifting, row, column).unwrap();
    // Opposite cells meet a common neighbour through faces at a right angle, so their four blocks are 0.
    let stencils = lab.stencils(Method::Ldg, KPlusOne).unwrap();
    assert_eq!(stencils.concat().len(), 12);
    for (row, column) in (0..4).flat_map(|row| (0..4).map(move |column| (row, column))) {
        let (own, mirrored) = (block(KPlusOne, row, column), block(KPlusOne, column, row));
        assert_eq!(own.iter().any(|&entry| entry != 0.0), stencils[row].contains(&column));
        assert!((0..9).all(|index| own[index] == mirrored[index % 3 * 3 + index / 3]));
    }
    // v = 1 on a cell of area 1. Degree 0 lifts its jumps to length 2 − 1 there, and √2/2 on both neighbours.
    assert_relative(block(KMinusOne, 0, 0)[0], 2.0, 1e-12);
    assert!(lab.block(Method::Ldg, K, 0, 4).is_err());
}

#[test]
fn a_function_of_another_lab_is_refused() {
    let [grid, flipped] = [generate::diagonal_grid(4, 4), generate::flipped_grid(4)].map(|mesh| lab(mesh, 1));
    let u = grid.function(&Shown::Counterexample).unwrap();
    assert!(flipped.inspect(&u, K).unwrap_err().to_string().contains("another lab"));
    assert!(flipped.proof(&u, KPlusOne).is_err());
}

#[test]
fn eigenvalues_approach_those_of_the_rectangle() {
    let lab = lab(generate::stretched_grid(6, 2.0), 3);
    for (found, exact) in lab.eigenvalues(KPlusOne).unwrap().into_iter().zip(lab.exact_eigenvalues().unwrap())
    {
        assert_relative(found, exact, 1e-3);
    }
    assert_eq!(self::lab(generate::l_shape(1), 1).exact_eigenvalues(), None);
}

#[test]
fn a_floating_piece_is_not_blamed_on_the_lifting() {
    let mut scene = manufactured(generate::diagonal_grid(3, 3), 2, "x^2 + y - 5/6");
    scene.problem.neumann_where = "1".into();
    let report = solve(&scene).unwrap();
    assert_eq!((report.system, report.solvable, report.floating_pieces), (System::Singular, Some(true), 1));
    assert!(report.error_l2.unwrap() < 1e-10);
    let stability = Lab::new(&scene).unwrap().stability(KPlusOne).unwrap();
    assert_eq!((stability.kernel_dimension, stability.floating_pieces), (1, 1));

    scene.problem.reaction = "1".into();
    assert_eq!(solve(&scene).unwrap().system, System::Definite);
}

#[test]
fn the_proofs_identity_holds_for_a_solution_with_any_boundary_data() {
    for mesh in [generate::figure_1_left(), generate::cube_with_refined_corner(1, 1)] {
        let lab = Lab::new(&manufactured(mesh, 1, "exp(-6r^2) + sin(5x)")).unwrap();
        let u = lab.function(&Shown::Solution { lifting: KPlusOne, mode: 0, amount: 0.0 }).unwrap();
        let proof = lab.proof(&u, KPlusOne).unwrap();
        assert_relative(proof.pairing, proof.gradient_term + proof.jump_term, 1e-10);
        assert!(proof.pairing <= proof.norm_gradient * proof.norm_tau);
    }
}

#[test]
fn a_jump_of_mean_zero_has_no_constant_lifting() {
    let lab = lab(generate::criss_cross(1), 1);
    let is_bottom = |&face: &usize| lab.mesh().face_simplex(&lab.faces()[face]).centre().y == -1.0;
    let bottom = (0..lab.face_count()).find(is_bottom).unwrap();
    assert_eq!(lab.lift_jump(bottom, "x", KMinusOne).unwrap().largest(), 0.0);
    assert!(lab.lift_jump(bottom, "x", K).unwrap().largest() > 1.0);
}

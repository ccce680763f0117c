use std::collections::BTreeSet;

use super::{CrossingKind, Spread, SpreadRequest};
use crate::io::Lifting::{K, KPlusOne};
use crate::io::Scene;
use crate::mesh::{Mesh, generate, random};
use crate::study::Lab;

fn scene(mesh: Mesh, degree: usize, neumann_where: &str) -> Scene {
    let mut scene = Scene::new(mesh);
    (scene.degree, scene.problem.neumann_where) = (degree, neumann_where.into());
    scene
}

fn clashes(spread: &Spread) -> impl Iterator<Item = usize> {
    spread
        .crossings
        .iter()
        .filter(|crossing| crossing.kind == CrossingKind::Clashes)
        .map(|crossing| crossing.face)
}

#[test]
fn the_papers_first_piece_spreads_to_its_counterexample() {
    let lab = Lab::new(&scene(generate::criss_cross(1), 1, "0")).unwrap();
    let request = SpreadRequest { cell: Some(0), formula: "y".into(), ..Default::default() };
    let [equal, higher] = [K, KPlusOne].map(|lifting| lab.spread(&request, lifting).unwrap());
    assert_eq!((equal.summary.last_step, clashes(&equal).count(), equal.summary.norm_gradient), (2, 0, 0.0));
    // The paper's function has height 2/3, and ‖G u‖² = 160/9 under lifting k+1.
    assert!((higher.summary.norm_gradient.powi(2) - 40.0).abs() < 1e-12);
    let constant = SpreadRequest { formula: "3".into(), ..request };
    assert!(lab.spread(&constant, K).is_err_and(|error| error.to_string().contains("no part of degree 1")));
}

#[test]
fn the_gradient_is_zero_except_beside_a_clash_and_at_the_front() {
    let apart = generate::diagonal_grid(5, 2).filtered(|cell| cell % 10 / 2 != 2);
    let meshes = [
        generate::flipped_grid(4),
        generate::figure_1_right(),
        apart,
        random::hanging(2, 1),
        random::hanging(3, 2),
    ];
    for (index, mesh) in meshes.into_iter().enumerate() {
        for degree in 1..=if mesh.dimension() == 2 { 6 } else { 3 } {
            let lab =
                Lab::new(&scene(mesh.clone(), degree, if index == 3 { "x - 0.8" } else { "0" })).unwrap();
            for (shape, step) in [(0, None), (1, None), (0, Some(1))] {
                let spread = lab.spread(&SpreadRequest { shape, step, ..Default::default() }, K).unwrap();
                let is_reached = |cell: usize| !spread.summary.unreached_cells.contains(&cell);
                let is_front = |&face: &usize| {
                    lab.faces()[face].sides().filter(|side| is_reached(side.cell)).count() == 1
                };
                let front = (0..lab.face_count())
                    .filter(|&face| lab.faces()[face].interior.is_some())
                    .filter(is_front);
                let beside: BTreeSet<usize> = clashes(&spread)
                    .chain(front)
                    .flat_map(|face| lab.faces()[face].sides())
                    .map(|side| side.cell)
                    .collect();
                let is_seen = |&cell: &usize| spread.gradient.value(cell, &[0.1, 0.2, 0.7, 0.0]).norm() > 0.0;
                let seen: BTreeSet<usize> = lab.space.cells().filter(is_seen).collect();
                assert_eq!(seen, beside, "mesh {index}, degree {degree}, shape {shape}, step {step:?}");
                assert!(step.is_some() || seen.is_empty() == (shape < spread.summary.fitting_shapes));
            }
        }
    }
}

#[test]
fn a_degree_is_offered_only_where_it_has_a_kernel() {
    for (mesh, neumann_where, expected) in [
        (generate::diagonal_grid(4, 4), "0", Some(1)),
        (generate::flipped_grid(4), "0", Some(3)),
        (generate::figure_1_right(), "0", None),
        (generate::diagonal_grid(4, 4), "x - 0.99", None),
    ] {
        let scene = scene(mesh, 2, neumann_where);
        assert_eq!(Lab::new(&scene).unwrap().least_degree_with_kernel(&scene), expected);
    }
}

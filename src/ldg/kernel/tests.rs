//! Propagation against the table of known dimensions, and against the factorisation on seeded random meshes.

use std::f64::consts::TAU;

use super::PropagatedKernel;
use crate::fem::Space;
use crate::ldg::{ConnectedBy, Form, broken_gradient, broken_norm, floating_pieces, jumps, lifted_gradient};
use crate::linalg::Factor;
use crate::mesh::random::{self, Random};
use crate::mesh::{Faces, Mesh, NamedFaces, Point, generate};

fn space(mesh: &Mesh, degree: usize) -> Space {
    Space::new(mesh.clone(), Faces::find(mesh).unwrap(), degree)
}

fn on_circle(radius: f64, index: usize, count: usize) -> [f64; 2] {
    let (sin, cos) = (TAU * index as f64 / count as f64).sin_cos();
    [radius * cos, radius * sin]
}

fn fan(count: usize) -> Mesh {
    let vertices: Vec<_> = (0..count).map(|index| on_circle(1.0, index, count)).chain([[0.1, 0.2]]).collect();
    let cells: Vec<_> = (0..count).map(|index| [index, (index + 1) % count, count]).collect();
    Mesh::from_triangles(&vertices, &cells).unwrap()
}

/// Twice `sides` triangles round a hole.
fn ring(sides: usize) -> Mesh {
    let vertices: Vec<_> =
        (0..2 * sides).map(|index| on_circle(1.0 + (index % 2) as f64, index / 2, sides)).collect();
    let cells: Vec<_> =
        (0..2 * sides).map(|first| [0, 1, 2].map(|step| (first + step) % (2 * sides))).collect();
    Mesh::from_triangles(&vertices, &cells).unwrap()
}

/// The number of independent functions with `‖G v‖ < 10⁻⁶ ‖v‖_{1,h}`, by the signs of the pivots.
fn dimension_by_factorisation(space: &Space) -> usize {
    let mut norm = Form::of_norm(space).matrix();
    for cell in floating_pieces(space, ConnectedBy::AllFaces, |_| false).iter().map(|cells| cells[0]) {
        norm.block_mut(cell, cell)[0] += 1e3 * space.mesh.simplex(cell).diameter().powi(-2);
    }
    let shifted = Form::of_gradient(space, space.degree).matrix().plus(-1e-12, &norm);
    Factor::symmetric(&shifted).unwrap().negative_eigenvalues().unwrap()
}

/// Every mode is in the kernel, whether or not they are all of it.
fn checked_kernel(space: &Space) -> PropagatedKernel {
    let kernel = PropagatedKernel::find(space);
    let on_whole_mesh = |cells: &[usize], mode: &[f64]| {
        let mut v = space.zero_scalar();
        for (&cell, unknowns) in cells.iter().zip(mode.chunks_exact(space.scalar_size)) {
            v.on_mut(cell).copy_from_slice(unknowns);
        }
        v
    };
    let pieces = kernel.pieces.iter();
    let modes: Vec<_> =
        pieces.flat_map(|piece| piece.modes.iter().map(|mode| on_whole_mesh(&piece.cells, mode))).collect();
    assert_eq!(modes.len(), kernel.dimension());
    for (index, v) in modes.iter().enumerate() {
        let size = broken_norm(space, &broken_gradient(space, v), &jumps(space, v));
        assert!(lifted_gradient(space, space.degree, v).norm() < 1e-8 * size);
        assert!(
            modes.iter().enumerate().all(|(other, w)| (v.dot(w) - f64::from(other == index)).abs() < 1e-10)
        );
    }
    kernel
}

/// Whether propagation claims the whole kernel, after checking that claim.
fn is_whole_and_right(space: &Space) -> bool {
    let kernel = checked_kernel(space);
    if kernel.is_whole {
        let constants = floating_pieces(space, ConnectedBy::AllFaces, |_| false).len();
        assert_eq!(kernel.dimension() + constants, dimension_by_factorisation(space), "{:?}", space.mesh);
    }
    kernel.is_whole
}

#[test]
fn the_known_meshes_have_the_known_dimensions() {
    let table = [
        (fan(6), [2, 3, 4, 5, 6, 7]),
        (ring(6), [2, 3, 4, 5, 6, 7]),
        (fan(5), [1, 1, 2, 2, 3, 3]),
        (generate::figure_1_left(), [1, 1, 2, 2, 3, 3]),
        (ring(4), [0, 1, 2, 1, 2, 3]),
        (generate::flipped_grid(4), [0, 0, 1, 0, 1, 1]),
        (generate::figure_1_right(), [0; 6]),
    ];
    for (row, (mesh, dimensions)) in table.into_iter().enumerate() {
        assert_eq!(
            [1, 2, 3, 4, 5, 6].map(|k| checked_kernel(&space(&mesh, k)).dimension()),
            dimensions,
            "row {row}"
        );
        assert!((1..=3).all(|k| is_whole_and_right(&space(&mesh, k))), "row {row}");
    }
}

/// A matching mesh, often with holes, odd vertices, several pieces or vertices that are not shared.
fn random_matching(dimension: usize, random: &mut Random) -> Mesh {
    let whole = match (dimension, random.below(3)) {
        (3, _) => generate::cube(2),
        (_, 0) => generate::criss_cross(3),
        (_, 1) => generate::diagonal_grid(5, 4),
        _ => generate::flipped_grid(5),
    };
    let share = random.between(0.6, 1.1);
    let kept: Vec<bool> = (0..whole.cell_count()).map(|_| random.between(0.0, 1.0) < share).collect();
    let bent = |at: &Point| at + Point::new((9.0 * at.y).sin(), (7.0 * at.x).sin(), 0.0) * 0.02;
    let mesh = random::renumbered(&whole.mapped(bent).filtered(|cell| kept[cell]), random.0);
    if random.below(3) == 0 { random::unshared(&mesh) } else { mesh }
}

fn with_some_neumann_faces(mut space: Space, random: &mut Random) -> Space {
    let share = [0.0, 0.0, 0.05, 1.0][random.below(4)];
    space.neumann =
        space.faces.iter().map(|face| face.interior.is_none() && random.between(0.0, 1.0) < share).collect();
    space
}

#[test]
fn on_matching_meshes_propagation_finds_the_whole_kernel() {
    for seed in 0..90 {
        let (mut random, dimension) = (Random(seed), if seed % 3 == 0 { 3 } else { 2 });
        let degree = 1 + random.below(if dimension == 3 { 3 } else { 6 });
        let space = space(&random_matching(dimension, &mut random), degree);
        assert!(is_whole_and_right(&with_some_neumann_faces(space, &mut random)), "seed {seed}");
    }
}

#[test]
fn with_hanging_nodes_it_is_right_whenever_it_claims_to_be_whole() {
    let (mut whole, mut with_kernel) = (0, 0);
    for seed in 0..150 {
        let (mut random, dimension) = (Random(seed), if seed % 5 == 0 { 3 } else { 2 });
        let mut mesh = random_matching(dimension, &mut random);
        for _ in 0..=random.below(if dimension == 3 { 2 } else { 8 }) {
            mesh = mesh.split(&[random.below(mesh.cell_count())]);
        }
        let degree = 1 + random.below(if dimension == 3 { 2 } else { 4 });
        let space = with_some_neumann_faces(space(&mesh, degree), &mut random);
        if is_whole_and_right(&space) {
            whole += 1;
            with_kernel += usize::from(PropagatedKernel::find(&space).dimension() > 0);
        }
    }
    assert!(whole > 120 && with_kernel > 20, "{whole} whole, {with_kernel} with a kernel");
}

#[test]
fn every_matching_mesh_of_triangles_has_a_kernel_at_degrees_3_5_and_6() {
    for seed in 0..20 {
        let mesh = random_matching(2, &mut Random(seed));
        assert!([3, 5, 6].iter().all(|&k| checked_kernel(&space(&mesh, k)).dimension() > 0), "seed {seed}");
    }
}

#[test]
fn deep_refinement_is_left_to_the_factorisation() {
    for (levels, degree) in [1, 2, 4, 8, 16].into_iter().flat_map(|levels| (1..=6).map(move |k| (levels, k)))
    {
        let is_whole = is_whole_and_right(&space(&generate::refined_l_shape(1, levels), degree));
        assert!(is_whole || levels * degree > 3, "{levels} levels at degree {degree}");
        assert!(!is_whole || levels * degree < 48, "{levels} levels at degree {degree}");
    }
}

#[test]
fn a_large_mesh_keeps_its_modes_and_one_flipped_edge_removes_them() {
    for (mesh, dimension) in [(generate::diagonal_grid(20_000, 1), 2), (generate::flipped_grid(150), 0)] {
        let kernel = checked_kernel(&space(&mesh, 1));
        assert_eq!((kernel.dimension(), kernel.is_whole), (dimension, true));
    }
}

#[test]
fn slits_open_loops_and_are_covered_by_the_proof() {
    let mut with_kernel = 0;
    for seed in 0..24 {
        let mut random = Random(seed);
        let grid = generate::flipped_grid(3);
        let faces = Faces::find(&grid).unwrap();
        let cut =
            faces.iter().filter(|_| random.below(4) == 0).map(|face| [face.vertices[0], face.vertices[1]]);
        let cut: Vec<_> = cut.collect();
        let mut mesh = grid.with_boundary("slit", &cut).unwrap();
        if seed % 2 == 1 {
            mesh = mesh.split(&[random.below(18)]);
        }
        let faces = NamedFaces::find(&mesh, |_| true).unwrap().faces;
        let space = with_some_neumann_faces(Space::new(mesh, faces, 1 + random.below(2)), &mut random);
        assert!(is_whole_and_right(&space), "seed {seed}");
        with_kernel += usize::from(PropagatedKernel::find(&space).dimension() > 0);
    }
    // The grid itself has no kernel at these degrees.
    assert!(with_kernel > 0);
}

/// Triangles from one point to each pair of neighbours in a chain of others.
fn fan_to(apex: [f64; 2], chain: &[[f64; 2]]) -> Vec<[[f64; 2]; 3]> {
    chain.windows(2).map(|pair| [apex, pair[0], pair[1]]).collect()
}

fn from_corners(triangles: &[[[f64; 2]; 3]]) -> Mesh {
    let cells: Vec<_> = (0..triangles.len()).map(|cell| [0, 1, 2].map(|corner| 3 * cell + corner)).collect();
    Mesh::from_triangles(triangles.as_flattened(), &cells).unwrap()
}

#[test]
fn irregular_faces_are_covered_where_the_rule_reaches_them() {
    let mut whole = 0;
    for seed in 0..30 {
        let mut random = Random(seed);
        let halves = [-1.0, 1.0].map(|x| {
            let count = 1 + random.below(4);
            let shift =
                |index: usize| if index.is_multiple_of(count) { 0.0 } else { random.between(-0.3, 0.3) };
            let chain =
                (0..=count).map(shift).enumerate().map(|(i, shift)| [0.0, (i as f64 + shift) / count as f64]);
            fan_to([x, 0.5], &chain.collect::<Vec<_>>())
        });
        whole +=
            usize::from(is_whole_and_right(&space(&from_corners(&halves.concat()), 1 + seed as usize % 2)));
    }
    assert!(whole > 20, "{whole}");
}

#[test]
fn an_island_that_no_matching_face_reaches_is_left_to_the_factorisation() {
    // Each side of the square (−1, 1)² is in three parts seen from within, and in two seen from without.
    let mut quarter = fan_to([0.0, 0.0], &[-1.0, -0.3, 0.3, 1.0].map(|y| [1.0, y]));
    quarter.extend(fan_to([2.0, 0.0], &[-1.0, 0.0, 1.0].map(|y| [1.0, y])));
    let turned =
        |triangles: &Vec<[[f64; 2]; 3]>| Some(triangles.iter().map(|at| at.map(|[x, y]| [-y, x])).collect());
    let quarters: Vec<_> = std::iter::successors(Some(quarter), turned).take(4).collect();
    assert!(!checked_kernel(&space(&from_corners(&quarters.concat()), 1)).is_whole);
}

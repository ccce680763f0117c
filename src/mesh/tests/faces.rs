use std::f64::consts::TAU;

use super::{counts, from_json, joined, reference_files, soup, variants};
use crate::mesh::{Mesh, Point, generate, random};

fn assert_counts(mesh: &Mesh, expected: [usize; 3]) {
    for (index, guise) in (0..3).flat_map(|seed| variants(mesh, seed)).enumerate() {
        assert_eq!(counts(&guise), expected, "guise {index}");
    }
}

#[test]
fn reference_meshes_have_their_counts() {
    for file in reference_files() {
        let mut seen = std::collections::HashSet::new();
        for case in file["cases"].as_array().unwrap() {
            let name = case["mesh"].as_str().unwrap();
            let keys = ["interiorFaces", "boundaryFaces", "irregularFaces"];
            if keys.iter().all(|key| case["solve"][key].is_u64()) && seen.insert(name) {
                let expected = keys.map(|key| case["solve"][key].as_u64().unwrap() as usize);
                assert_counts(&from_json(&file["meshes"][name]), expected);
            }
        }
        assert!(seen.len() >= 2);
    }
}

#[test]
fn random_meshes_are_face_regular_in_every_guise() {
    for (dimension, seed) in (0..40).flat_map(|seed| [(2, seed), (3, seed)]) {
        let mesh = random::hanging(dimension, seed);
        let [interior, boundary, _] = counts(&mesh);
        assert_counts(&mesh, [interior, boundary, 0]);
    }
}

#[test]
fn a_side_can_be_part_interior_and_part_boundary() {
    let mesh = soup(&[[[0., 0.], [3., 0.], [0., 1.]], [[1., 0.], [2., 0.], [1., -1.]]]);
    assert_counts(&mesh, [1, 6, 2]);
}

#[test]
fn touching_at_a_point_or_an_edge_makes_no_face() {
    assert_counts(&soup(&[[[0., 0.], [3., 0.], [0., 1.]], [[1., 0.], [2., -1.], [0., -1.]]]), [0, 6, 0]);
    assert_counts(&soup(&[[[0., 0.], [1., 0.], [0., 1.]], [[0., 0.], [-1., 0.], [0., -1.]]]), [0, 6, 0]);
    let cube = generate::cube(1);
    assert_counts(&joined(&cube, &cube.mapped(|at| at + Point::new(1.0, 1.0, 0.3))), [12, 24, 0]);
}

#[test]
fn an_island_in_a_hole_is_a_piece_of_its_own() {
    let grid = generate::diagonal_grid(3, 3);
    let island = soup(&[[[0.4, 0.4], [0.6, 0.4], [0.5, 0.6]]]);
    assert_counts(&joined(&grid.filtered(|cell| cell / 2 != 4), &island), [16, 19, 0]);
}

#[test]
fn a_narrow_slit_stays_open_and_noise_is_glued() {
    let square = generate::diagonal_grid(1, 1);
    let beside = |gap: f64| joined(&square, &square.mapped(|at| at + Point::new(1.0 + gap, 0.0, 0.0)));
    assert_counts(&beside(1e-6), [2, 8, 0]);
    assert_counts(&beside(1e-11), [3, 6, 0]);
    assert_counts(&beside(-1e-11), [3, 6, 0]);
}

#[test]
fn hanging_nodes_go_to_any_depth() {
    for (start, depth, new_interior, new_boundary) in
        [(generate::diagonal_grid(1, 1), 70, 5, 1), (generate::cube(1), 30, 17, 3)]
    {
        let start = start.split(&[0]);
        let [interior, boundary, _] = counts(&start);
        let mesh = (0..depth).fold(start, |mesh, _| mesh.split(&[0]));
        let expected = [interior + depth * new_interior, boundary + depth * new_boundary, 0];
        assert_eq!(counts(&mesh), expected);
        assert_eq!(counts(&random::rotated(&mesh, 1)), expected);
    }
}

#[test]
fn stretched_meshes_keep_their_counts() {
    for dimension in [2, 3] {
        let mesh = random::hanging(dimension, 5);
        let stretched = mesh.mapped(|at| Point::new(1e4 * at.x, at.y, at.z));
        assert_counts(&stretched, counts(&mesh));
    }
}

#[test]
fn fans_and_stars_of_many_cells_are_found() {
    let n = 4000;
    let rim = |i: usize| [(TAU * i as f64 / n as f64).cos(), (TAU * i as f64 / n as f64).sin()];
    let fan = soup(&(0..n).map(|i| [[0.0, 0.0], rim(i), rim(i + 1)]).collect::<Vec<_>>());
    assert_eq!(counts(&fan), [n, n, 0]);
    assert_eq!(counts(&fan.filtered(|cell| cell % 2 == 0)), [0, 3 * n / 2, 0]);
}

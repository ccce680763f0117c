use super::{counts, from_json, measure, reference_files};
use crate::mesh::{Mesh, generate, random};

#[test]
fn generators_give_the_reference_cells() {
    let files = reference_files();
    let generated = [
        ("criss-cross", generate::criss_cross(1)),
        ("figure-1-left", generate::figure_1_left()),
        ("figure-1-right", generate::figure_1_right()),
        ("diagonal-8", generate::diagonal_grid(8, 8)),
        ("diagonal-4-one-flip", generate::flipped_grid(4)),
        ("diagonal-4-stretched-16", generate::stretched_grid(4, 16.0)),
        ("hanging-corner", generate::diagonal_grid(2, 2).split(&[0, 1])),
        ("cube-1", generate::cube(1)),
        ("cube-1-hanging", generate::cube(1).split(&[0])),
    ];
    for (name, mesh) in generated {
        let reference = from_json(files.iter().find_map(|file| file["meshes"].get(name)).unwrap());
        assert_eq!(random::unshared(&mesh), random::unshared(&reference), "{name}");
        assert_eq!(mesh.vertex_count(), reference.vertex_count(), "{name}");
    }
}

#[test]
fn examples_have_their_measure_and_are_face_regular() {
    let examples = [
        (generate::criss_cross(3), 36, 4.0),
        (generate::l_shape(3), 54, 3.0),
        (generate::refined_l_shape(3, 2), 54 + 2 * 15, 3.0),
        (generate::cube_with_refined_corner(2, 2), 48 + 2 * 42, 1.0),
        (generate::fichera(1), 42, 7.0),
    ];
    for (mesh, cells, expected) in examples {
        assert_eq!((mesh.cell_count(), counts(&mesh)[2]), (cells, 0));
        assert!((measure(&mesh) - expected).abs() < 1e-12);
    }
}

#[test]
fn splitting_reuses_hanging_nodes() {
    let mesh = random::rotated(&generate::diagonal_grid(1, 1), 3).split(&[0]).split(&[4]);
    assert_eq!((mesh.vertex_count(), counts(&mesh)), (9, [8, 8, 0]));
}

#[test]
fn repeated_splitting_keeps_tetrahedra_in_shape() {
    let worst = |mesh: &Mesh| {
        let cells = (0..mesh.cell_count()).map(|cell| mesh.simplex(cell));
        cells.map(|cell| cell.diameter() / cell.least_height()).fold(0.0, f64::max)
    };
    let twice = random::hanging(3, 2).filtered(|cell| cell == 0).refined().refined();
    assert!((worst(&twice.refined().refined()) / worst(&twice) - 1.0).abs() < 1e-9);
}

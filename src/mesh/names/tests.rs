use super::*;
use crate::mesh::{Faces, Point, generate, random};

/// The unit square or cube in a few cells, with the corners of x = 0 and of the plane x = y named.
fn named_box(dimension: usize) -> Mesh {
    let mesh = if dimension == 2 { generate::diagonal_grid(1, 1) } else { generate::cube(1) };
    let faces = Faces::find(&mesh).unwrap();
    let part = |name: &str, holds: fn(&Point) -> bool| {
        let is_named = |&face: &usize| mesh.face_simplex(&faces[face]).corners().iter().all(holds);
        let named: Vec<_> = (0..faces.len()).filter(is_named).collect();
        Part { name: name.into(), members: mesh.sides_of(&faces, &named) }
    };
    let boundaries = vec![part("left", |at| at.x == 0.0), part("diagonal", |at| at.x == at.y)];
    mesh.with_names(boundaries, vec![]).unwrap()
}

fn measures(mesh: &Mesh, faces: &Faces, named: &[Vec<usize>]) -> Vec<f64> {
    named.iter().map(|it| it.iter().map(|&face| mesh.face_simplex(&faces[face]).measure()).sum()).collect()
}

fn assert_close(found: &[f64], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-6 * b), "{found:?} {expected:?}");
}

#[test]
fn a_side_names_the_faces_within_it_and_a_slit_doubles_them() {
    for (dimension, seed) in [2, 3].into_iter().flat_map(|it| (0..10).map(move |seed| (it, seed))) {
        let (mut mesh, mut random) = (named_box(dimension), random::Random(seed));
        for _ in 0..6 {
            mesh = mesh.split(&[random.below(mesh.cell_count())]);
        }
        let turned = random::rotated(&mesh, seed);
        let far = turned.mapped(|at| at + Point::new(5e5, 5e6, 0.0));
        for (mesh, scale) in [(turned.mapped(|at| at * 1e-6), 1e-6_f64), (turned, 1.0), (far, 1.0)] {
            let unit = scale.powi(dimension as i32 - 1);
            let shut = NamedFaces::find(&mesh, |name| name == "left").unwrap();
            assert_close(&measures(&mesh, &shut.faces, &shut.of_boundary), &[unit, unit * 2f64.sqrt()]);
            assert_eq!(mesh.stray_sides(&shut.faces), [0, 0]);

            let open = NamedFaces::find(&mesh, |_| true).unwrap();
            assert_close(&measures(&mesh, &open.faces, &open.of_boundary), &[unit, unit * 8f64.sqrt()]);
            let is_wall =
                |&face: &usize| open.faces[face].interior.is_none() && open.faces[face].exterior.regular;
            assert!(open.of_boundary[1].iter().all(is_wall));
        }
    }
}

#[test]
fn a_slit_along_part_of_a_side_leaves_the_rest_joined() {
    let mesh = generate::figure_1_left().with_boundary("crack", &[[0, 4]]).unwrap();
    let NamedFaces { faces, of_boundary } = NamedFaces::find(&mesh, |_| true).unwrap();
    assert_eq!(faces.iter().filter(|face| face.interior.is_some()).count(), 2);
    assert_close(&measures(&mesh, &faces, &of_boundary), &[2.0]);
}

#[test]
fn each_cell_beside_an_irregular_slit_sees_its_whole_side() {
    let mesh = generate::figure_1_right().with_boundary("crack", &[[1, 3]]).unwrap();
    let NamedFaces { faces, of_boundary } = NamedFaces::find(&mesh, |_| true).unwrap();
    assert_eq!((faces.len(), of_boundary[0].len()), (10, 4));
    assert!(faces.iter().all(|face| !face.is_irregular()));
    assert_close(&measures(&mesh, &faces, &of_boundary), &[4.0]);
}

#[test]
fn a_side_across_cells_is_stray() {
    let mesh = generate::diagonal_grid(1, 1).with_boundary("wrong", &[[0, 1], [1, 3]]).unwrap();
    assert_eq!(mesh.stray_sides(&Faces::find(&mesh).unwrap()), [1]);
}

#[test]
fn only_faces_between_twin_vertices_are_glued() {
    let vertices = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0], [1.0, 0.0]];
    let mesh = Mesh::from_triangles(&vertices, &[[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5]]).unwrap();
    let faces = Faces::find(&mesh).unwrap();
    let centres: Vec<_> =
        mesh.glued_faces(&faces).iter().map(|&face| mesh.face_simplex(&faces[face]).centre()).collect();
    assert_eq!(centres, [Point::new(0.5, 0.0, 0.0)]);
}

#[test]
fn outlines_join_faces_end_to_end_with_the_mesh_on_their_left() {
    let ring = generate::diagonal_grid(3, 3).filtered(|cell| cell / 2 != 4);
    let ring = random::unshared(&ring.split(&[0, 7]));
    let faces = Faces::find(&ring).unwrap();
    let outer: Vec<_> = (0..faces.len()).filter(|&face| faces[face].interior.is_none()).collect();
    let all = Part { name: "all".into(), members: ring.sides_of(&faces, &outer) };
    let empty = Part { name: "empty".into(), members: vec![] };
    let corner = Part { name: "corner".into(), members: (0..5).collect() };
    let mesh = ring.with_names(vec![all, empty], vec![corner]).unwrap();
    let areas = |chains: &[Vec<usize>]| {
        let wedge = |ends: &[usize]| mesh.vertices[ends[0]].cross(&mesh.vertices[ends[1]]).z / 2.0;
        let mut ninths: Vec<_> =
            chains.iter().map(|it| (9.0 * it.windows(2).map(wedge).sum::<f64>()).round() as i32).collect();
        ninths.sort_unstable();
        ninths
    };
    let PartOutlines { boundaries, regions } = mesh.part_outlines(&faces);
    assert_eq!((boundaries.len(), areas(&boundaries[0].chains)), (1, vec![-1, 9]));
    assert!(areas(&regions[0].chains).iter().map(|area| area.abs()).eq([1]));
}

#[test]
fn a_region_is_labelled_away_from_its_holes() {
    let offset = |mesh: &Mesh, cell| (mesh.simplex(cell).centre() - Point::new(0.5, 0.5, 0.0)).amax();
    let label_offset = |mesh: Mesh| {
        let cells: Vec<_> = (0..mesh.cell_count()).collect();
        let mesh = mesh.with_region("plate", &cells).unwrap();
        offset(&mesh, mesh.part_outlines(&Faces::find(&mesh).unwrap()).regions[0].cell)
    };
    let square = generate::diagonal_grid(20, 20);
    // Halfway between the hole and the outside is 0.3.
    let beside_hole = label_offset(square.filtered(|cell| offset(&square, cell) > 0.1));
    assert!((0.22..0.38).contains(&beside_hole), "{beside_hole}");
    assert!(label_offset(square) < 0.05);
}

#[test]
fn faulty_names_are_refused() {
    let square = || generate::diagonal_grid(1, 1);
    let cases = [
        (square().with_boundary("a", &[[0, 4]]), "boundary \"a\" uses vertex 4, which is out of range"),
        (square().with_boundary("a", &[[0, 1], [2, 2]]), "Side 1 of the boundary \"a\" has no length"),
        (square().with_boundary("a", &[[0, 1, 2]]), "have 3 vertices, but need 2"),
        (square().with_region("a", &[2]), "region \"a\" uses cell 2"),
        (square().with_region(" ", &[0]), "is empty"),
        (square().with_region("a\nb", &[0]), "line break"),
        (square().with_region(&"a".repeat(257), &[0]), "longer than 256"),
        (square().with_region("a", &[0]).and_then(|mesh| mesh.with_region("a", &[1])), "listed twice"),
    ];
    for (outcome, expected) in cases {
        let message = outcome.unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

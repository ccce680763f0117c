use crate::mesh::{Faces, Mesh, Point, Quality, generate};

fn quality(mesh: &Mesh) -> Quality {
    Quality::of(mesh, &Faces::find(mesh).unwrap())
}

#[test]
fn the_theorem_covers_the_left_mesh_of_figure_1_only() {
    let summary = |it: Quality| {
        (it.matching_faces, it.one_sided_faces, it.irregular_faces, it.hanging_nodes, it.face_regular)
    };
    assert_eq!(summary(quality(&generate::figure_1_left())), (5, 2, 0, 1, true));
    assert_eq!(summary(quality(&generate::figure_1_right())), (6, 2, 1, 2, false));
    assert_eq!(summary(quality(&generate::cube(1).split(&[0]))), (30, 8, 0, 5, true));
}

#[test]
fn the_smallest_angle_is_between_two_sides() {
    let degrees = |mesh: Mesh| quality(&mesh).smallest_angle.unwrap().degrees;
    assert!((degrees(generate::stretched_grid(2, 3f64.sqrt())) - 30.0).abs() < 1e-12);
    assert!((degrees(generate::cube(1)) - 45.0).abs() < 1e-12);
}

#[test]
fn points_are_located() {
    let mesh = generate::figure_1_left();
    let faces = Faces::find(&mesh).unwrap();
    assert_eq!(mesh.cell_at(&Point::new(-0.2, 0.3, 0.0)), Some(2));
    assert_eq!(mesh.cell_at(&Point::new(0.8, 0.8, 0.0)), None);
    let face = mesh.face_near(&faces, &Point::new(0.05, 0.4, 0.0), 0.1).unwrap();
    assert_eq!(mesh.face_simplex(&faces[face]).centre(), Point::new(0.0, 0.5, 0.0));
    assert_eq!(mesh.face_near(&faces, &Point::new(0.2, 0.4, 0.0), 0.1), None);
}

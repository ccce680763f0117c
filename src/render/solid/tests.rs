//! Geometry checked against volumes, areas and the fields themselves.

use super::probe::Spot;
use super::*;
use crate::io::{Lifting, Scene};
use crate::mesh::{Mesh, generate};
use crate::study::{Inspection, Lab, Shown};

const VERTEX_SIZE: usize = 14;

/// The stage is the mesh's own space.
fn plain() -> Placement {
    Placement {
        centre: [0.0; 3],
        radius: 1.0,
        cut: None,
        explode: 0.0,
        scale: Scale::UNIT,
        height: 1.0,
        see_through: false,
        jumps: Jumps::Interior,
        neumann_faces: Vec::new(),
    }
}

fn cut(normal: [f64; 3], offset: f64) -> Placement {
    let normal = Point::from(normal);
    let [x, y, z] = normal.normalize().into();
    Placement { cut: Some([x, y, z, offset / normal.norm()]), ..plain() }
}

fn typed(mesh: &Mesh, degree: usize, formulas: &[&str]) -> Inspection {
    let lab = Lab::new(&Scene { degree, ..Scene::new(mesh.clone()) }).unwrap();
    let shown = Shown::Typed { cells: formulas.iter().map(|&text| text.into()).collect() };
    lab.inspect(&lab.function(&shown).unwrap(), Lifting::KPlusOne).unwrap()
}

fn refined_cube() -> Mesh {
    generate::cube_with_refined_corner(2, 2)
}

fn area(facet: &Facet) -> f64 {
    facet.triangles().map(|corners| Simplex::new(corners.map(|corner| corner.place)).measure()).sum()
}

/// The areas of the outer, cut and inner facets.
fn areas(mesh: &Mesh, placement: &Placement) -> [f64; 3] {
    let (layout, mut areas) = (Layout::new(mesh.clone()), [0.0; 3]);
    Solid::new(&layout, None, placement)
        .unwrap()
        .surface(&mut |facet| areas[facet.kind as usize] += area(&facet));
    areas
}

fn places(layer: &[f32]) -> Vec<Point> {
    layer.chunks_exact(VERTEX_SIZE).map(|vertex| Point::from_fn(|axis, _| vertex[axis].into())).collect()
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() < tolerance),
        "{found:?} is not {expected:?}"
    );
}

#[test]
fn a_cut_is_covered_once_wherever_it_falls() {
    let hexagon = 0.75 * 3.0_f64.sqrt();
    for mesh in [generate::cube(1), generate::cube(2), refined_cube()] {
        assert_near(&areas(&mesh, &plain()), &[6.0, 0.0, 0.0], 1e-12);
        // Through cells, along faces, through hanging nodes, and along the boundary.
        for z in [0.37, 0.5, 0.25, 0.125, 1.0] {
            assert_near(&areas(&mesh, &cut([0.0, 0.0, 1.0], z)), &[1.0 + 4.0 * z, 1.0, 0.0], 1e-12);
        }
        assert_near(&areas(&mesh, &cut([1.0, 1.0, 1.0], 1.5)), &[3.0, hexagon, 0.0], 1e-12);
        assert_near(&areas(&mesh, &cut([1.0, -1.0, 0.0], 0.0)), &[3.0, 2.0_f64.sqrt(), 0.0], 1e-12);
        assert_near(&areas(&mesh, &cut([0.0, 0.0, 1.0], 0.0)), &[0.0; 3], 1e-12);
    }
}

#[test]
fn exploded_cells_are_closed_and_their_section_stays_in_the_plane() {
    let layout = Layout::new(refined_cube());
    let placement = Placement { explode: 0.4, ..cut([0.0, 0.0, 1.0], 0.3) };
    let mut volume = 0.0;
    Solid::new(&layout, None, &placement).unwrap().surface(&mut |facet| {
        let Some(first) = facet.corners.first() else { return };
        let is_section = facet.kind == Kind::Section;
        assert!(!is_section || facet.corners.iter().all(|corner| (corner.place.z - 0.3).abs() < 1e-12));
        volume += area(&facet) * first.place.dot(&if is_section { Point::z() } else { first.normal }) / 3.0;
    });
    assert_near(&[volume], &[0.3 * 0.6_f64.powi(3)], 1e-12);
}

#[test]
fn the_shaders_coefficients_give_each_cells_own_polynomial() {
    let mesh = generate::cube(1).split(&[2]);
    for degree in 1..=3 {
        let field = typed(&mesh, degree, &["sin(3x + y) exp(z)"]).lifted_gradient;
        let polynomials = Polynomials::new(&field);
        let texels = polynomials.texels(0.0, 2.0);
        let terms = texels.len() / (3 * mesh.cell_count());
        let weights @ [_, s, t, r] = [0.1, 0.2, 0.3, 0.4];
        for cell in 0..mesh.cell_count() {
            let mut texel =
                texels[3 * terms * cell..].chunks(3).map(|term| Point::from_fn(|i, _| term[i].into()));
            let mut sum = Point::zeros();
            for left in 0..=degree as i32 + 1 {
                for (i, j) in (0..=left).rev().flat_map(|i| (0..=left - i).rev().map(move |j| (i, j))) {
                    sum += texel.next().unwrap()
                        * f64::powi(s, i)
                        * f64::powi(t, j)
                        * f64::powi(r, degree as i32 + 1 - left);
                }
            }
            let expected = field.value(cell, &weights);
            assert_near(polynomials.at(cell, &weights).as_slice(), expected.as_slice(), 1e-9);
            assert_near((2.0 * sum).as_slice(), expected.as_slice(), 1e-3);
        }
    }
}

#[test]
fn a_line_of_sight_reads_the_field_where_it_meets_the_cut() {
    let mesh = refined_cube();
    let (layout, field) = (Layout::new(mesh.clone()), Polynomials::new(&typed(&mesh, 3, &["x y^2 + z^3"]).u));
    let placement = Placement { centre: [0.5; 3], radius: 2.0, ..cut([0.0, 0.0, 1.0], -0.1) };
    let solid = Solid::new(&layout, Some(&field), &placement).unwrap();
    let spot = solid.hit(&Point::new(0.1, -0.2, 0.0), &-Point::z()).unwrap();
    let reading = solid.read(spot).unwrap();
    assert_eq!((Some(spot.cell), spot.face), (mesh.cell_at(&Point::new(0.7, 0.1, 0.3)), None));
    assert_near(&reading.place, &[0.1, -0.2, -0.1], 1e-12);
    assert_near(&reading.probe.point, &[0.7, 0.1, 0.3], 1e-12);
    assert_near(&reading.probe.value, &[0.007 + 0.027], 1e-10);
    assert_eq!(solid.hit(&Point::new(0.3, 0.0, 0.0), &-Point::z()), None);
    assert!(solid.read(Spot { cell: mesh.cell_count(), face: None, weights: None }).is_err());
}

#[test]
fn the_cells_that_carry_a_field_can_stand_in_front() {
    let mesh = generate::cube(1);
    let field = Polynomials::new(&typed(&mesh, 1, &["1", "0", "0", "0", "0", "0"]).u);
    let layout = Layout::new(mesh);
    let from_above = |see_through, x, y| {
        let placement = Placement { see_through, ..plain() };
        Solid::new(&layout, Some(&field), &placement)
            .unwrap()
            .hit(&Point::new(x, y, 0.0), &-Point::z())
            .unwrap()
            .cell
    };
    assert_eq!(
        [from_above(false, 0.8, 0.3), from_above(true, 0.8, 0.3), from_above(true, 0.3, 0.8)],
        [4, 0, 5]
    );
}

#[test]
fn only_faces_with_a_jump_get_struts_or_ribbons() {
    let mesh = generate::cube(1);
    let layout = Layout::new(mesh.clone());
    let marks = |formulas: &[&str], placement: &Placement| {
        let field = Polynomials::new(&typed(&mesh, 1, formulas).u);
        places(&Solid::new(&layout, Some(&field), placement).unwrap().layer(&Layer::Jumps))
    };
    let (exploded, sliced) = (Placement { explode: 0.3, ..plain() }, cut([0.0, 0.0, 1.0], 0.4));
    let one_raised = ["1", "0", "0", "0", "0", "0"];
    assert!(marks(&["x + y"], &exploded).is_empty() && marks(&["x + y"], &sliced).is_empty());
    assert!(marks(&one_raised, &plain()).is_empty());
    // The first cell is x > y > z. It has two inner faces, in the planes x = y and y = z.
    let struts = marks(&one_raised, &exploded);
    assert_eq!(2 * marks(&["1", "0", "0", "0", "0", "1"], &exploded).len(), 4 * struts.len());
    let ribbons = marks(&one_raised, &sliced);
    assert!(!struts.is_empty() && !ribbons.is_empty());
    assert!(
        ribbons
            .iter()
            .all(|at| (at.z - 0.4).abs() < 0.02 && (at.x - at.y).abs().min((at.y - at.z).abs()) < 0.03)
    );
}

#[test]
fn arrows_point_along_the_field_and_stand_clear_of_the_cut() {
    let mesh = generate::cube(2);
    let layout = Layout::new(mesh.clone());
    let arrows = |formula| {
        let field = Polynomials::new(&typed(&mesh, 1, &[formula]).broken_gradient);
        places(
            &Solid::new(&layout, Some(&field), &cut([0.0, 0.0, 1.0], 0.4))
                .unwrap()
                .layer(&Layer::Arrows(0.25)),
        )
    };
    let drawn = arrows("x - z");
    let each = drawn.len() / 16;
    assert_eq!(each, 3 * 7 * 6);
    for arrow in drawn.chunks(each) {
        let ring = arrow[..42].iter().step_by(6);
        let (tail, tip) = (ring.sum::<Point>() / 7.0, arrow[each - 1]);
        assert_near(
            (tip - tail).normalize().as_slice(),
            Point::new(1.0, 0.0, -1.0).normalize().as_slice(),
            1e-5,
        );
        assert_near(&[tip.z], &[0.4], 1e-6);
    }
    assert!(arrows("1").is_empty());
}

#[test]
fn a_split_tetrahedron_leaves_rings_on_the_edges_that_it_shares() {
    let rings = |mesh: Mesh, placement: &Placement| {
        places(&Solid::new(&Layout::new(mesh), None, placement).unwrap().layer(&Layer::HangingNodes))
    };
    assert!(rings(generate::cube(2), &plain()).is_empty());
    // One of its six edges belongs to no other cell.
    let found = rings(generate::cube(1).split(&[0]), &plain());
    assert_eq!(found.len(), 5);
    assert!(found.contains(&Point::repeat(0.5)));
    assert_eq!(rings(generate::cube(1).split(&[0]), &cut([0.0, 0.0, 1.0], 0.25)).len(), 2);
}

#[test]
fn a_relief_is_the_graph_of_the_polynomial() {
    let mesh = generate::refined_l_shape(1, 1);
    let (layout, field) = (Layout::new(mesh.clone()), Polynomials::new(&typed(&mesh, 3, &["x^3 - x y"]).u));
    let placement =
        Placement { scale: Scale { low: -2.0, high: 2.0, ..Scale::UNIT }, height: 0.5, ..plain() };
    let solid = Solid::new(&layout, Some(&field), &placement).unwrap();
    let graph = |at: &Point| (at.x.powi(3) - at.x * at.y) / 4.0;
    let mut shadow = 0.0;
    solid.surface(&mut |facet| {
        let triangle = Simplex::new(facet.corners.iter().map(|corner| corner.place));
        shadow += triangle.determinant().abs() / 2.0;
        assert_near(&[triangle.corners()[0].z], &[graph(&triangle.corners()[0])], 1e-10);
        assert_near(&[triangle.centre().z], &[graph(&triangle.centre())], 1e-3);
    });
    assert_near(&[shadow], &[3.0], 1e-10);
    assert!(solid.layer(&Layer::Jumps).is_empty());
}

#[test]
fn a_cliff_has_the_area_of_its_jump() {
    let mesh = generate::diagonal_grid(1, 1);
    let (layout, field) = (Layout::new(mesh.clone()), Polynomials::new(&typed(&mesh, 1, &["x", "0.5"]).u));
    let cliffs = |placement: Placement| {
        let mut total = 0.0;
        Solid::new(&layout, Some(&field), &placement).unwrap().cliffs(&mut |facet| total += area(&facet));
        total
    };
    // The traces cross in the middle of the diagonal.
    let inner = 2.0_f64.sqrt() / 4.0;
    assert_near(&[cliffs(plain())], &[inner], 1e-10);
    assert_near(&[cliffs(Placement { jumps: Jumps::All, ..plain() })], &[inner + 2.5], 1e-10);
    // Face 0 is the diagonal. As a Neumann face it is a slit, which has no jump.
    let neumann_from =
        |first| Placement { jumps: Jumps::All, neumann_faces: (first..5).collect(), ..plain() };
    assert_near(&[cliffs(neumann_from(1)), cliffs(neumann_from(0))], &[inner, 0.0], 1e-10);
}

#[test]
fn a_refused_mesh_is_drawn_whole_and_unknown_marks_are_left_out() {
    let corners = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.2, 0.2, 0.5]];
    let layout = Layout::new(Mesh::from_tetrahedra(&corners, &[[0, 1, 2, 3], [0, 1, 2, 4]]).unwrap());
    let placement = plain();
    let triangles =
        |layer| Solid::new(&layout, None, &placement).unwrap().layer(&layer).len() / (3 * VERTEX_SIZE);
    assert_eq!(triangles(Layer::Surface), 8);
    assert_eq!(triangles(Layer::Cells(vec![1, 2])), 4);
    assert_eq!(triangles(Layer::Faces(vec![0])), 0);
}

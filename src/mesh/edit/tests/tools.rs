use super::{boundary, draft, free, quality, snapping};
use crate::mesh::edit::snap::SnapTarget;
use crate::mesh::edit::{Draft, Edit, Planar, point};
use crate::mesh::tests::{counts, measure};
use crate::mesh::{Mesh, generate, random};

fn diamond() -> Draft {
    let halves = [[[0., -1.], [1., 0.], [0., 1.]], [[0., -1.], [0., 1.], [-1., 0.]]];
    let empty = draft(Mesh::from_triangles(&[], &[]).unwrap());
    halves.into_iter().fold(empty, |draft, corners| draft.apply(&Edit::Draw { corners }).unwrap())
}

fn cut(draft: &Draft, from: Planar, to: Planar) -> Draft {
    let (edit, _) = draft.cut_at(&snapping(to), draft.vertex_at(&snapping(from))).unwrap();
    draft.apply(&edit).unwrap()
}

fn sorted_vertices(mesh: &Mesh) -> Vec<&[f64]> {
    let mut vertices: Vec<_> = (0..mesh.vertex_count()).map(|vertex| mesh.vertex(vertex)).collect();
    vertices.sort_by(|a, b| a.partial_cmp(b).unwrap());
    vertices
}

fn refusal(draft: &Draft, edit: Edit) -> String {
    draft.apply(&edit).unwrap_err().to_string()
}

#[test]
fn rough_clicks_build_both_meshes_of_figure_1() {
    let left = cut(&diamond(), [-0.98, 0.02], [0.03, 0.04]);
    let right = cut(&cut(&diamond(), [-1.0, 0.0], [0.02, -0.23]), [1.0, 0.0], [-0.03, 0.18]);
    for (built, paper) in [(left, generate::figure_1_left()), (right, generate::figure_1_right())] {
        assert_eq!(sorted_vertices(built.mesh()), sorted_vertices(&paper));
        assert_eq!(counts(built.mesh()), counts(&paper));
    }
}

#[test]
fn snapping_prefers_vertices_then_midpoints_then_sides_then_the_grid() {
    let mesh = Mesh::from_triangles(&[[0.02, 0.0], [1.02, 0.0], [0.02, 1.0]], &[[0, 1, 2]]).unwrap();
    let snap = |pointer: crate::mesh::edit::Pointer| {
        let snap = pointer.snap(&mesh, &[point([2.01, 2.0])], |_| true);
        (snap.to, snap.at)
    };
    assert_eq!(snap(snapping([0.0, 0.0])), (SnapTarget::Vertex, [0.02, 0.0]));
    assert_eq!(snap(snapping([2.0, 2.0])), (SnapTarget::Vertex, [2.01, 2.0]));
    assert_eq!(snap(snapping([0.53, -0.02])), (SnapTarget::Midpoint, [0.52, 0.0]));
    assert_eq!(snap(snapping([0.33, -0.02])), (SnapTarget::Side, [0.3, 0.0]));
    assert_eq!(snap(snapping([0.33, -0.68])), (SnapTarget::Grid, [0.3, -0.7]));
    assert_eq!(snap(free([0.33, -0.02])), (SnapTarget::Nothing, [0.33, -0.02]));
}

#[test]
fn a_shape_that_does_not_fit_is_refused_with_the_cell_in_its_way() {
    let error = diamond().apply(&Edit::Draw { corners: [[-0.5, 0.], [-2., 0.], [-2., 1.]] }).unwrap_err();
    assert_eq!((error.to_string().contains("overlap"), error.cells()), (true, &[1][..]));
    assert!(refusal(&diamond(), Edit::Draw { corners: [[2., 0.], [3., 0.], [4., 0.]] }).contains("flat"));
    assert!(refusal(&diamond(), Edit::Cut { cell: 0, corner: 1, to: [0., 5.] }).contains("flat"));
    let around = vec![[-2., -2.], [2., -2.], [2., 2.], [-2., 2.]];
    assert!(
        refusal(&diamond(), Edit::Fill { loops: vec![around.clone()], size: Some(0.5) }).contains("overlap")
    );

    let hole = vec![[0., -1.], [1., 0.], [0., 1.], [-1., 0.]];
    let filled = diamond().apply(&Edit::Fill { loops: vec![around, hole], size: Some(0.5) }).unwrap();
    assert!((boundary(&filled) - 16.0).abs() < 1e-12);
}

#[test]
fn only_the_diagonal_of_a_convex_pair_flips() {
    let flip = |mesh: Mesh, at| {
        let draft = draft(mesh);
        draft.apply(&draft.flip_at(&free(at)).unwrap()).map_err(|error| error.to_string())
    };
    let flipped = flip(generate::diagonal_grid(1, 1), [0.5, 0.45]).unwrap();
    assert_eq!(flipped.cells_along([point([0.1, 0.2]), point([0.2, 0.1])], 0.0).len(), 1);
    assert!(flip(generate::diagonal_grid(1, 1), [0.5, -0.01]).unwrap_err().contains("boundary"));
    assert!(flip(generate::figure_1_left(), [-0.01, 0.5]).unwrap_err().contains("hanging node"));
    assert!(flip(generate::criss_cross(1), [0.5, 0.5]).unwrap_err().contains("convex"));
}

#[test]
fn a_brush_finds_the_cells_that_it_passes() {
    let grid = draft(generate::diagonal_grid(4, 4));
    let row = [point([-1.0, 0.1]), point([2.0, 0.1])];
    assert_eq!(grid.cells_along(row, 0.0), (0..8).collect::<Vec<_>>());
    assert_eq!(grid.cells_along(row, 0.2), (0..16).collect::<Vec<_>>());
}

#[test]
fn closing_and_extruding_leave_matching_meshes() {
    for mesh in (0..20).map(|seed| random::hanging(2, seed)).chain([generate::figure_1_right()]) {
        let start = draft(mesh);
        let closed = start.apply(&Edit::CloseHangingNodes).unwrap();
        assert_eq!(
            (quality(&closed).hanging_nodes, closed.mesh().vertex_count()),
            (0, start.mesh().vertex_count())
        );
        assert!((boundary(&closed) - boundary(&start)).abs() < 1e-12);

        let solid = start.apply(&Edit::Extrude { layers: 2, height: 0.5 }).unwrap();
        let area = measure(start.mesh());
        assert_eq!(quality(&solid).one_sided_faces, 0);
        assert!((measure(solid.mesh()) - 0.5 * area).abs() < 1e-12);
        assert!((boundary(&solid) - 2.0 * area - 0.5 * boundary(&start)).abs() < 1e-12);
    }
}

#[test]
fn deleting_a_small_tetrahedron_splits_its_larger_neighbours() {
    let start = draft(generate::cube(1).split(&[0]).split(&[0]));
    let after = start.apply(&Edit::Delete { cells: vec![0] }).unwrap();
    assert!((measure(after.mesh()) - (1.0 - 1.0 / 384.0)).abs() < 1e-12);
    assert_eq!(after.mesh().cell_count(), start.mesh().cell_count() + 4 * 7 - 1);
}

#[test]
fn edits_past_the_limits_are_refused() {
    assert!(
        refusal(&diamond(), Edit::Extrude { layers: usize::MAX, height: 1.0 }).contains("a mesh may have")
    );
    assert!(refusal(&diamond(), Edit::Extrude { layers: 1, height: 0.0 }).contains("positive height"));
    assert!(refusal(&diamond(), Edit::Split { cells: vec![2] }).contains("no such cell"));
    let split = Edit::Split { cells: vec![0] };
    let error = (0..60).try_fold(diamond(), |draft, _| draft.apply(&split)).unwrap_err();
    assert!(error.to_string().contains("too small"), "{error}");
}

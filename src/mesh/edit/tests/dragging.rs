use super::{boundary, draft, free, quality, snapping};
use crate::mesh::edit::{Draft, Drag, Planar, point};
use crate::mesh::tests::{counts, soup};
use crate::mesh::{Mesh, generate};

fn grab(draft: &Draft, at: Planar) -> Drag {
    Drag::new(draft, draft.vertex_at(&free(at)).unwrap()).unwrap()
}

#[test]
fn a_hanging_node_slides_along_its_side() {
    let mut drag = grab(&draft(generate::figure_1_left()), [0.0, 0.0]);
    assert_eq!(drag.follow(&snapping([0.4, 0.31])).snap.at, [0.0, 0.3]);
    assert!(drag.go_to(point([0.0, 0.123])).obstacle.is_none());
    assert_eq!(drag.mesh().vertex(4), [0.0, 0.123]);
    assert!(drag.go_to(point([0.2, 0.5])).obstacle.unwrap().to_string().contains("stays on its side"));
    assert!(drag.follow(&free([0.0, 3.0])).obstacle.is_some());
    assert_eq!(counts(drag.mesh()), [3, 4, 0]);
}

#[test]
fn hanging_nodes_follow_through_any_depth() {
    let mut mesh = generate::criss_cross(1);
    for _ in 0..25 {
        mesh = mesh.split(&[mesh.cell_at(&point([0.3, -0.3 - 1e-9])).unwrap()]);
    }
    let start = draft(mesh);
    let mut drag = grab(&start, [0.0, 0.0]);
    for target in [[0.3, 0.1], [-0.7, 0.55], [0.01, -0.4]] {
        assert_eq!(drag.follow(&free(target)).snap.at, target);
        assert_eq!(counts(drag.mesh()), counts(start.mesh()));
    }
}

#[test]
fn nodes_that_hang_on_each_other_follow() {
    let mut drag = grab(&draft(generate::figure_1_right()), [0.0, 1.0]);
    drag.follow(&free([0.5, 1.0]));
    assert_eq!(counts(drag.mesh()), [5, 4, 1]);
    assert!((drag.mesh().vertices()[5] - point([0.3, 0.2])).norm() < 1e-15);

    // A pinwheel: each inner vertex is the midpoint of a side that ends at the next.
    let vertices = [[0., 0.], [7., 0.], [0., 7.], [2., 1.], [4., 2.], [1., 4.]];
    let pinwheel =
        draft(Mesh::from_triangles(&vertices, &[[0, 1, 4], [1, 2, 5], [2, 0, 3], [3, 4, 5]]).unwrap());
    for (from, to) in [([7.0, 0.0], [9.0, -1.0]), ([2.0, 1.0], [2.5, 1.0])] {
        let mut drag = grab(&pinwheel, from);
        assert!(drag.follow(&free(to)).obstacle.is_none());
        assert_eq!(counts(drag.mesh()), [6, 3, 0]);
    }
}

#[test]
fn a_drag_stops_before_a_cell_is_flat() {
    let mut drag = grab(&draft(generate::criss_cross(1)), [0.0, 0.0]);
    let step = drag.follow(&free([3.0, 0.0]));
    let obstacle = step.obstacle.unwrap();
    assert_eq!((obstacle.to_string().contains("flatten"), obstacle.cells()), (true, &[1][..]));
    assert!(step.snap.at[0] > 0.9 && step.snap.at[0] < 0.99);
    assert!(drag.go_to(point([0.9999, 0.0])).obstacle.is_none());
    assert!(drag.go_to(point([f64::NAN, 0.0])).obstacle.is_some());
    assert_eq!(drag.mesh().vertex(2), [0.9999, 0.0]);
}

#[test]
fn a_drag_stops_at_another_piece_and_can_join_it() {
    let start = draft(soup(&[[[0., 0.], [0., 1.], [1., 0.5]], [[2., 0.], [2., 1.], [3., 0.5]]]));
    let mut drag = grab(&start, [1.0, 0.5]);
    let step = drag.follow(&free([2.5, 0.5]));
    assert_eq!(step.obstacle.unwrap().cells(), [0, 1]);
    assert!(step.snap.at[0] > 1.98 && step.snap.at[0] <= 2.0);

    drag.follow(&snapping([1.98, 0.02]));
    let mut drag = grab(&draft(drag.mesh().clone()), [0.0, 1.0]);
    drag.follow(&snapping([1.97, 1.01]));
    let joined = draft(drag.mesh().clone());
    assert_eq!((joined.mesh().vertex_count(), quality(&joined).matching_faces), (4, 5));
    assert!(boundary(&joined) < boundary(&start) + 1.0);
}

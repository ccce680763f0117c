//! Random sequences of edits keep a mesh valid.

use super::{boundary, draft, free, snapping};
use crate::mesh::edit::{Draft, Drag, Edit, planar};
use crate::mesh::random::{self, Random};
use crate::mesh::tests::{counts, measure};
use crate::mesh::{Point, generate};

pub(super) fn random_edit(draft: &Draft, random: &mut Random) -> Option<Edit> {
    let (choice, cell) = (random.below(16), random.below(draft.mesh().cell_count()));
    let mut pointer = || snapping(planar(&(random.point(2) + Point::new(0.5, 0.5, 0.0))));
    let mut snapped = || pointer().snap(draft.mesh(), &[], |_| true).at;
    match choice {
        0..=3 => Some(Edit::Draw { corners: [snapped(), snapped(), snapped()] }),
        4 => Some(Edit::Fill {
            loops: vec![vec![snapped(), snapped(), snapped(), snapped()]],
            size: Some(0.4),
        }),
        5..=8 => draft.cut_at(&pointer(), None).map(|(edit, _)| edit),
        9..=10 => draft.flip_at(&pointer()),
        11..=13 => Some(Edit::Split { cells: vec![cell] }),
        14 => Some(Edit::Delete { cells: vec![cell] }),
        _ => Some(Edit::CloseHangingNodes),
    }
}

pub(super) fn random_drag(start: &Draft, random: &mut Random) -> Draft {
    let vertex = random.below(start.mesh().vertex_count());
    let mut drag = Drag::new(start, vertex).unwrap();
    for _ in 0..3 {
        let target = planar(&(start.mesh().vertices()[vertex] + 0.4 * random.point(2)));
        drag.follow(&if random.below(2) == 0 { snapping(target) } else { free(target) });
        drag.mesh().validate().unwrap();
        counts(drag.mesh());
    }
    draft(drag.mesh().clone())
}

#[test]
fn edits_keep_triangles_valid() {
    let mut applied = 0;
    for seed in 0..150 {
        let mut random = Random(seed);
        let mut now = draft(random::hanging(2, seed));
        for _ in 0..40 {
            now = random_drag(&now, &mut random);
            let Some(edit) = random_edit(&now, &mut random) else { continue };
            let Ok(next) = now.apply(&edit) else { continue };
            counts(next.mesh());
            if !matches!(edit, Edit::Draw { .. } | Edit::Fill { .. } | Edit::Delete { .. }) {
                assert!((measure(next.mesh()) - measure(now.mesh())).abs() < 1e-10, "seed {seed}: {edit:?}");
                assert!((boundary(&next) - boundary(&now)).abs() < 1e-10, "seed {seed}: {edit:?}");
            }
            (now, applied) = (next, applied + 1);
        }
    }
    assert!(applied > 2000, "{applied}");
}

#[test]
fn a_preview_tells_exactly_which_triangles_would_overlap() {
    let mut verdicts = [0, 0];
    for seed in 0..200 {
        let mut random = Random(seed);
        let whole = draft(random::hanging(2, seed).refined());
        let holes = (0..12).map(|_| random.below(whole.mesh().cell_count())).collect();
        let found = whole.apply(&Edit::Delete { cells: holes }).unwrap();
        let now = Draft::unpacked(found.mesh().clone(), &found.packed_faces());
        assert_eq!(now.packed_faces(), draft(now.mesh().clone()).packed_faces());

        let (centre, size) = (random.point(2) + Point::new(0.5, 0.5, 0.0), [0.02, 0.3, 5.0][random.below(3)]);
        let corners = [(); 3].map(|()| planar(&(centre + size * random.point(2))));
        let change = now.change(&Edit::Draw { corners }).unwrap();
        let fits = Draft::new(change.applied_to(now.mesh())).is_ok();
        assert_eq!(change.check(&now).is_ok(), fits, "seed {seed}");
        verdicts[usize::from(fits)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}

#[test]
fn no_crack_opens_in_a_square_even_at_map_coordinates() {
    for (seed, origin) in (0..60).zip([Point::zeros(), Point::new(5e5, 5e6, 0.0)].into_iter().cycle()) {
        let mut random = Random(seed);
        let mut now = draft(generate::diagonal_grid(2, 2).mapped(|at| at + origin));
        for _ in 0..30 {
            let (cell, corner) = (random.below(now.mesh().cell_count()), random.below(3));
            let to = planar(&now.mesh().simplex(cell).centre());
            let edits = [
                Edit::Split { cells: vec![cell] },
                Edit::Cut { cell, corner, to },
                Edit::Flip { cell, corner },
            ];
            now = now.apply(&edits[random.below(3)]).unwrap_or(now);

            let vertex = random.below(now.mesh().vertex_count());
            let at = now.mesh().vertices()[vertex];
            if (at - origin).iter().take(2).all(|x| (x - 0.5).abs() < 0.499999) {
                let mut drag = Drag::new(&now, vertex).unwrap();
                drag.follow(&free(planar(&(at + 0.2 * random.point(2)))));
                now = draft(drag.mesh().clone());
            }
            assert!((boundary(&now) - 4.0).abs() < 1e-7, "seed {seed}");
        }
    }
}

#[test]
fn edits_keep_tetrahedra_face_regular() {
    for seed in 0..20 {
        let mut random = Random(seed);
        let mut now = draft(random::rotated(&generate::cube(1), seed));
        for step in 0..8 {
            let cell = random.below(now.mesh().cell_count());
            let (edit, lost) = match step % 3 {
                2 => (Edit::Delete { cells: vec![cell] }, now.mesh().simplex(cell).measure()),
                _ => (Edit::Split { cells: vec![cell] }, 0.0),
            };
            let next = now.apply(&edit).unwrap();
            assert_eq!(counts(next.mesh())[2], 0);
            assert!((measure(now.mesh()) - lost - measure(next.mesh())).abs() < 1e-12);
            now = next;
        }
    }
}

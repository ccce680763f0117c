//! Names through edits, what a click takes, and outlines fitted into a mesh.

use super::sequences::{random_drag, random_edit};
use super::{boundary, draft, quality};
use crate::mesh::edit::{Draft, Edit, Naming, Planar, Shape, planar};
use crate::mesh::random::{self, Random};
use crate::mesh::tests::{counts, measure};
use crate::mesh::{Mesh, Point, generate};

fn naming(name: &str, add: Vec<usize>) -> Naming {
    Naming { name: name.into(), add, ..Naming::default() }
}

fn face_at(draft: &Draft, at: [f64; 3]) -> usize {
    let distance =
        |face: usize| (draft.mesh().face_simplex(&draft.faces()[face]).centre() - Point::from(at)).norm();
    (0..draft.faces().len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b))).unwrap()
}

fn size(draft: &Draft, faces: &[usize]) -> f64 {
    faces.iter().map(|&face| draft.mesh().face_simplex(&draft.faces()[face]).measure()).sum()
}

/// The measure of each boundary and then of each region.
fn measures(mesh: &Mesh) -> Vec<f64> {
    let draft = draft(mesh.clone());
    let sizes = draft.boundary_faces().into_iter().map(|part| size(&draft, &part.members));
    let area = |cells: &[usize]| cells.iter().map(|&cell| mesh.simplex(cell).measure()).sum();
    sizes.chain(mesh.regions().iter().map(|part| area(&part.members))).collect()
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], context: &str) {
    let is_close =
        found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-8);
    assert!(is_close, "{context}: {found:?} is not {expected:?}");
}

/// Two boundaries and two regions of random faces and cells, which overlap and include inner faces.
fn randomly_named(mesh: Mesh, random: &mut Random) -> Draft {
    ["a", "b"].into_iter().fold(draft(mesh), |draft, name| {
        let mut some = |count: usize| naming(name, (0..count).filter(|_| random.below(3) == 0).collect());
        let draft = draft.apply(&Edit::NameFaces(some(draft.faces().len()))).unwrap();
        draft.apply(&Edit::NameCells(some(draft.mesh().cell_count()))).unwrap()
    })
}

/// What is left of each name without a cell: its own boundary faces go, and its measure.
fn measures_without(draft: &Draft, cell: usize) -> Vec<f64> {
    let is_lost = |&face: &usize| draft.faces()[face].sides().all(|side| side.cell == cell);
    let lost_faces = draft
        .boundary_faces()
        .into_iter()
        .map(|part| size(draft, &part.members.into_iter().filter(is_lost).collect::<Vec<_>>()));
    let area = draft.mesh().simplex(cell).measure();
    let lost_cells =
        draft.mesh().regions().iter().map(|it| if it.members.contains(&cell) { area } else { 0.0 });
    measures(draft.mesh()).iter().zip(lost_faces.chain(lost_cells)).map(|(all, lost)| all - lost).collect()
}

#[test]
fn names_keep_their_measures_through_edits() {
    let mut applied = 0;
    for seed in 0..40 {
        let mut random = Random(seed);
        let mut now = randomly_named(random::hanging(2, seed), &mut random);
        for step in 0..20 {
            let Some(edit) = random_edit(&now, &mut random) else { continue };
            let Ok(next) = now.apply(&edit) else { continue };
            let (before, after) = (measures(now.mesh()), measures(next.mesh()));
            let context = format!("seed {seed}, step {step}, {edit:?}");
            match edit {
                // Sides that are covered, or that merge with unnamed ones, lose their names.
                Edit::Draw { .. } | Edit::Fill { .. } => assert_close(&after[2..], &before[2..], &context),
                Edit::Delete { ref cells } if quality(&now).hanging_nodes == 0 => {
                    assert_close(&after, &measures_without(&now, cells[0]), &context);
                }
                Edit::Delete { ref cells } => {
                    assert_close(&after[2..], &measures_without(&now, cells[0])[2..], &context);
                }
                _ => assert_close(&after, &before, &context),
            }
            assert_eq!(next.mesh().stray_sides(next.faces()), [0, 0], "{context}");
            (now, applied) = (next, applied + 1);
        }
        let flat = measures(now.mesh());
        assert_close(&measures(&now.mesh().refined()), &flat, "refined");
        let solid = now.apply(&Edit::Extrude { layers: 2, height: 3.0 }).unwrap();
        let expected: Vec<_> = flat.iter().map(|measure| 3.0 * measure).collect();
        assert_close(&measures(solid.mesh()), &expected, &format!("seed {seed}, extruded"));
    }
    assert!(applied > 250, "{applied}");
}

#[test]
fn names_keep_their_measures_on_tetrahedra() {
    for seed in 0..12 {
        let mut random = Random(seed);
        let mut now = randomly_named(random::rotated(&generate::cube(2), seed), &mut random);
        let cell = random.below(48);
        let expected = measures_without(&now, cell);
        now = now.apply(&Edit::Delete { cells: vec![cell] }).unwrap();
        for _ in 0..6 {
            assert_close(&measures(now.mesh()), &expected, &format!("seed {seed}"));
            now = now.apply(&Edit::Split { cells: vec![random.below(now.mesh().cell_count())] }).unwrap();
        }
    }
}

#[test]
fn a_name_for_the_whole_boundary_follows_every_drag() {
    for seed in 0..30 {
        let (mut random, start) = (Random(seed), draft(random::hanging(2, seed)));
        let outer = (0..start.faces().len()).filter(|&face| start.faces()[face].interior.is_none());
        let mut now = start.apply(&Edit::NameFaces(naming("all", outer.collect()))).unwrap();
        for _ in 0..10 {
            now = random_drag(&now, &mut random);
            assert_close(&measures(now.mesh()), &[boundary(&now)], &format!("seed {seed}"));
        }
    }
}

#[test]
fn names_outlast_welding_and_the_smaller_cells_along_them() {
    let apart = random::unshared(&generate::figure_1_left());
    let named = apart.with_boundary("line", &[[4, 5], [7, 8]]).unwrap().with_region("left", &[1, 2]).unwrap();
    assert_close(&measures(&named), &[2.0, 1.0], "welded");
    let rest = draft(named).apply(&Edit::Delete { cells: vec![1, 2] }).unwrap();
    assert_close(&measures(rest.mesh()), &[2.0, 0.0], "deleted");
    assert_eq!(rest.mesh().vertex_count(), 3);
}

#[test]
fn a_covered_side_loses_its_name_and_a_named_edge_stays() {
    let square = generate::diagonal_grid(1, 1);
    let named = draft(square.clone().with_boundary("floor", &[[0, 1]]).unwrap());
    let longer = named.apply(&Edit::Draw { corners: [[0.0, 0.0], [0.25, 0.0], [0.0, -1.0]] }).unwrap();
    assert_close(&measures(longer.mesh()), &[0.75], "covered");

    let flip =
        |mesh: Mesh| draft(mesh).apply(&Edit::Flip { cell: 0, corner: 1 }).map(|it| measures(it.mesh()));
    assert!(
        flip(square.clone().with_boundary("crack", &[[0, 2]]).unwrap())
            .unwrap_err()
            .to_string()
            .contains("crack")
    );
    assert!(
        flip(square.clone().with_region("steel", &[1]).unwrap()).unwrap_err().to_string().contains("steel")
    );
    assert_eq!(flip(square.with_region("steel", &[0, 1]).unwrap()).unwrap(), [1.0]);
}

#[test]
fn an_exclusive_name_takes_its_cells_from_the_others() {
    let mesh =
        generate::diagonal_grid(1, 1).with_region("a", &[0, 1]).unwrap().with_region("b", &[0, 1]).unwrap();
    let edit = Edit::NameCells(Naming { exclusive: vec!["a".into(), "c".into()], ..naming("c", vec![1]) });
    assert_eq!(measures(draft(mesh).apply(&edit).unwrap().mesh()), [0.5, 1.0, 0.5]);
}

#[test]
fn a_click_takes_a_side_a_hole_a_line_or_a_patch() {
    let run = |draft: &Draft, at: [f64; 3]| {
        let run = draft.run(face_at(draft, at));
        (run.word, (size(draft, &run.faces) * 1e6).round() / 1e6)
    };
    let loops = vec![Shape::Rectangle.corners([0.2, 0.2], [0.4, 0.5])];
    let plate = draft(generate::diagonal_grid(8, 8).split(&[0, 15])).apply(&Edit::Hole { loops }).unwrap();
    assert_eq!(run(&plate, [0.56, 0.0, 0.0]), ("bottom", 1.0));
    assert_eq!(run(&plate, [1.0, 0.55, 0.0]), ("right", 1.0));
    assert_eq!(plate.run_middles().len(), 5);
    let hole = plate.run_middles().into_iter().map(|face| plate.run(face)).find(|run| run.word == "hole");
    assert_close(&[size(&plate, &hole.unwrap().faces)], &[1.0], "hole");

    let grid = draft(generate::diagonal_grid(4, 4).split(&[9]));
    assert_eq!(run(&grid, [0.875, 0.5, 0.0]), ("slit", 1.0));
    let part = grid.apply(&Edit::NameFaces(naming("part", vec![face_at(&grid, [0.625, 0.0, 0.0])]))).unwrap();
    assert_eq!(run(&part, [0.125, 0.0, 0.0]), ("bottom", 0.5));

    let path = |from, to| size(&grid, &grid.path(face_at(&grid, from), face_at(&grid, to)));
    assert_eq!(path([0.625, 0.0, 0.0], [1.0, 0.375, 0.0]), 1.0);
    assert_eq!(path([0.125, 0.75, 0.0], [0.625, 0.75, 0.0]), 0.75);

    let loops = vec![Shape::Circle.corners([0.0, 0.0], [1.0, 0.0])];
    let disc = draft(generate::diagonal_grid(0, 0)).apply(&Edit::Fill { loops, size: Some(0.5) }).unwrap();
    let can = disc.apply(&Edit::Extrude { layers: 2, height: 1.0 }).unwrap();
    let can = can.apply(&Edit::Split { cells: vec![0, 40, 90] }).unwrap();
    let angle = std::f64::consts::PI / 32.0;
    let mut found: Vec<_> = can.run_middles().into_iter().map(|face| can.run(face)).collect();
    found.sort_by_key(|run| run.word);
    assert!(found.iter().map(|run| run.word).eq(["bottom", "side", "top"]));
    let (lid, wall) = (16.0 * (2.0 * angle).sin(), 64.0 * angle.sin());
    assert_close(
        &found.iter().map(|run| size(&can, &run.faces)).collect::<Vec<_>>(),
        &[lid, wall, lid],
        "can",
    );
}

/// The length that the interval between two numbers shares with another.
fn shared(from: f64, to: f64, [low, high]: Planar) -> f64 {
    (from.max(to).min(high) - from.min(to).max(low)).max(0.0)
}

#[test]
fn a_rectangle_takes_just_its_area_from_a_mesh_and_its_names() {
    for seed in 0..120 {
        let mut random = Random(seed);
        let grid = generate::diagonal_grid(4, 4);
        let left: Vec<_> = (0..32).filter(|&cell| grid.simplex(cell).centre().x < 0.5).collect();
        let mut mesh = grid.with_region("left", &left).unwrap();
        let at = |x, y| mesh.vertices().iter().position(|it| planar(it) == [x, y]).unwrap();
        let line = [at(0.0, 0.75), at(1.0, 0.75)];
        mesh = mesh.with_boundary("line", &[line]).unwrap();
        for _ in 0..seed % 4 {
            mesh = mesh.split(&[random.below(mesh.cell_count())]);
        }
        // Every other rectangle lies on a grid, so that its sides run along the mesh's.
        let mut coordinate = || match seed % 2 {
            0 => random.below(13) as f64 / 8.0 - 0.25,
            _ => random.between(-0.25, 1.25),
        };
        let [x, y, to_x, to_y] = [(); 4].map(|()| coordinate());
        let (width, height) = (shared(x, to_x, [0.0, 1.0]), shared(y, to_y, [0.0, 1.0]));
        let loops = vec![Shape::Rectangle.corners([x, y], [to_x, to_y])];
        let (before, context) = (draft(mesh), format!("seed {seed}"));
        let outcome = before.apply(&Edit::Hole { loops: loops.clone() });
        if width * height == 0.0 || width * height == 1.0 {
            assert!(outcome.is_err(), "{context}");
            continue;
        }
        let after = outcome.unwrap_or_else(|error| panic!("{context}: {error}"));
        assert_eq!(counts(after.mesh())[2], 0, "{context}");
        let cuts_line = y.min(to_y) < 0.75 && y.max(to_y) > 0.75;
        let line = if cuts_line { 1.0 - width } else { 1.0 };
        let expected = [line, 0.5 - height * shared(x, to_x, [0.0, 0.5]), 1.0 - width * height];
        let found = [measures(after.mesh()), vec![measure(after.mesh())]].concat();
        assert!(
            found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-3),
            "{context}: {found:?} {expected:?}"
        );

        let inset = before.apply(&Edit::Inset { loops, naming: naming("inset", vec![]) }).unwrap();
        assert_close(&measures(inset.mesh())[..2], &[1.0, 0.5], &context);
        assert!((measures(inset.mesh())[2] - width * height).abs() < 1e-3, "{context}");
        assert_close(&[boundary(&inset), measure(inset.mesh())], &[4.0, 1.0], &context);
    }
}

#[test]
fn a_round_hole_leaves_a_matching_mesh_of_good_cells() {
    let area = |radius: f64| 16.0 * (std::f64::consts::TAU / 32.0).sin() * radius * radius;
    for (seed, origin) in (0..40).zip([0.0, 5e6].into_iter().cycle()) {
        let mut random = Random(seed);
        let n = [1, 3, 8, 30][seed as usize / 2 % 4];
        let (radius, centre) = (random.between(0.01, 0.3), (0.1 * random.point(2)).add_scalar(0.5 + origin));
        let loops = vec![Shape::Circle.corners(planar(&centre), [centre.x + radius, centre.y])];
        let plate = generate::diagonal_grid(n, n).mapped(|at| at + Point::new(origin, origin, 0.0));
        let after = draft(plate).apply(&Edit::Hole { loops }).unwrap();
        assert_close(&[measure(after.mesh())], &[1.0 - area(radius)], &format!("seed {seed}"));
        let quality = quality(&after);
        assert_eq!(quality.hanging_nodes, 0);
        assert!(quality.smallest_angle.unwrap().degrees > 12.0, "seed {seed}: {quality:?}");
        assert!(after.mesh().cell_count() < 2 * n * n + 500, "seed {seed}: {}", after.mesh().cell_count());
    }
}

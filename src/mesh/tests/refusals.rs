use super::{joined, soup, variants};
use crate::mesh::random::{self, Random};
use crate::mesh::{Faces, Mesh, Point, generate};

fn refusal(mesh: &Mesh) -> String {
    Faces::find(mesh).unwrap_err().to_string()
}

fn assert_refused(mesh: &Mesh, words: &str) {
    for guise in (0..3).flat_map(|seed| variants(mesh, seed)) {
        assert!(refusal(&guise).contains(words), "{}", refusal(&guise));
    }
}

#[test]
fn bad_vertices_and_cells_are_named() {
    let message = |last: [f64; 2], cell| {
        Mesh::from_triangles(&[[0., 0.], [1., 0.], [0., 1.], last], &[[0, 1, 2], cell])
            .unwrap_err()
            .to_string()
    };
    assert!(message([f64::NAN, 0.], [0, 1, 2]).starts_with("Vertex 3 has a coordinate that is not finite"));
    assert!(message([1e300, 0.], [0, 1, 2]).starts_with("Vertex 3 has a coordinate beyond"));
    assert!(message([1., 1.], [0, 1, 4]).starts_with("Cell 1 uses vertex 4, which is out of range"));
    assert!(message([1., 1.], [3, 3, 3]).starts_with("Cell 1 is flat: it uses vertex 3 twice"));
    assert!(message([1. / 3., 0.66666666666667], [1, 2, 3]).starts_with("Cell 1 is flat"));
    let square = [[0., 0., 0.], [1., 0., 0.], [1., 1., 0.], [0., 1., 0.]];
    assert!(
        Mesh::from_tetrahedra(&square, &[[0, 1, 2, 3]]).unwrap_err().to_string().contains("in one plane")
    );
}

#[test]
fn overlapping_triangles_are_named() {
    let large = [[0., 0.], [4., 0.], [0., 4.]];
    let others = [
        large,
        [[1., 1.], [2., 1.], [1., 2.]],
        [[0., 0.], [4., 0.], [1., 1.]],
        [[0., 0.], [2., 1.], [1., 2.]],
        [[2., 0.], [2., 2.], [0., 2.]],
        [[3., 3.], [-1., 3.], [3., -1.]],
        [[1., 1e-5], [2., -1.], [0., -1.]],
    ];
    for other in others {
        assert_refused(&soup(&[large, other]), "Cells 0 and 1 overlap.");
    }
}

#[test]
fn a_fan_that_winds_twice_overlaps() {
    let rim = |i: usize| {
        [(i as f64 * std::f64::consts::TAU / 3.5).cos(), (i as f64 * std::f64::consts::TAU / 3.5).sin()]
    };
    assert_refused(&soup(&(0..7).map(|i| [[0., 0.], rim(i), rim(i + 1)]).collect::<Vec<_>>()), "overlap.");
}

#[test]
fn a_cell_deep_inside_a_mesh_is_named_with_its_host() {
    for mesh in [generate::diagonal_grid(5, 5), generate::cube(3)] {
        let host = mesh.cell_count() / 2;
        let centre = mesh.simplex(host).centre();
        let guest = mesh.filtered(|cell| cell == host).mapped(|at| centre + 0.1 * (at - centre));
        assert_eq!(
            refusal(&joined(&mesh, &guest)),
            format!("Cells {host} and {} overlap.", mesh.cell_count())
        );
        assert_refused(&joined(&mesh, &mesh.filtered(|cell| cell == host)), "overlap.");
        assert_refused(&joined(&mesh, &mesh.refined()), "overlap.");
    }
}

/// Small whole coordinates make every kind of degenerate contact common.
#[test]
fn overlap_agrees_with_sampling_on_random_lattice_cells() {
    let mut random = Random(1);
    let mut seen = [0, 0];
    for trial in 0..3000 {
        let dimension = 2 + trial % 2;
        let count = (dimension + 1) * (2 + random.below(2));
        let vertices = (0..count).map(|_| random.point(dimension).map(|x| (1.6 * x).round())).collect();
        let Ok(mesh) = Mesh::new(dimension, vertices, (0..count).collect()) else { continue };
        let overlaps =
            |mesh: &Mesh| Faces::find(mesh).is_err_and(|error| error.to_string().ends_with("overlap."));
        let cells: Vec<_> = (0..mesh.cell_count()).map(|cell| mesh.simplex(cell)).collect();
        let is_covered_twice = |at: Point| {
            cells
                .iter()
                .filter(|cell| cell.barycentric(&at)[..=dimension].iter().all(|&weight| weight > 0.0))
                .count()
                > 1
        };
        if (0..300).any(|_| is_covered_twice(2.0 * random.point(dimension))) {
            assert!(overlaps(&mesh), "{mesh:?}");
        }
        assert_eq!(overlaps(&mesh), overlaps(&random::rotated(&mesh, trial as u64)), "{mesh:?}");
        seen[usize::from(overlaps(&mesh))] += 1;
    }
    assert!(seen[0] > 100 && seen[1] > 100, "{seen:?}");
}

#[test]
fn sides_of_tetrahedra_that_overlap_in_part_are_refused() {
    let cube = generate::cube(1);
    let mirrored = cube.mapped(|at| Point::new(at.x + 1.0, 1.0 - at.y, at.z));
    assert_refused(&joined(&cube, &mirrored), "neither side lies within the other");
    assert_refused(&joined(&cube, &cube.mapped(|at| at + Point::new(1.0, 0.3, 0.1))), "overlap only in part");
    assert_refused(&cube.split(&[0]).filtered(|cell| cell != 0), "is not all covered");
    let deep = (0..16).fold(cube, |mesh, _| mesh.split(&[0]));
    assert!(refusal(&deep.filtered(|cell| cell != 0)).contains("is not all covered"));
}

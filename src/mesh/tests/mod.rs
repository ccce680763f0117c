mod faces;
mod fill;
mod generators;
mod queries;
mod refusals;

use super::{Faces, Mesh, Point};

/// The numbers of interior, boundary and irregular faces, once the faces are seen to tile every side.
pub(super) fn counts(mesh: &Mesh) -> [usize; 3] {
    let faces = Faces::find(mesh).unwrap();
    for cell in 0..mesh.cell_count() {
        for opposite in 0..=mesh.dimension {
            let corners = mesh.side_vertices(cell, opposite).map(|vertex| mesh.vertices[vertex]);
            let whole = super::Simplex::new(corners.into_iter().take(mesh.dimension)).measure();
            let is_here = |side: &super::Side| (side.cell, side.opposite as usize) == (cell, opposite);
            let parts: Vec<_> = (faces.of_cell(cell).iter().map(|&face| &faces[face]))
                .filter_map(|face| {
                    Some((mesh.face_simplex(face).measure(), face.sides().find(is_here)?.regular))
                })
                .collect();
            assert!((parts.iter().map(|part| part.0).sum::<f64>() / whole - 1.0).abs() < 1e-4);
            assert!(parts.iter().all(|&(_, regular)| regular == (parts.len() == 1)));
        }
    }
    let interior = faces.iter().filter(|face| face.interior.is_some()).count();
    [interior, faces.len() - interior, faces.iter().filter(|face| face.is_irregular()).count()]
}

pub(super) fn measure(mesh: &Mesh) -> f64 {
    (0..mesh.cell_count()).map(|cell| mesh.simplex(cell).measure()).sum()
}

/// A mesh whose cells are given by their corners' coordinates.
pub(super) fn soup<const D: usize, const N: usize>(cells: &[[[f64; D]; N]]) -> Mesh {
    let point = |corner: &[f64; D]| Point::from_fn(|axis, _| corner.get(axis).copied().unwrap_or(0.0));
    Mesh::new(D, cells.as_flattened().iter().map(point).collect(), (0..N * cells.len()).collect()).unwrap()
}

fn joined(a: &Mesh, b: &Mesh) -> Mesh {
    a.clone().joined(b)
}

/// The mesh as it is, and in the variants that must change nothing.
fn variants(mesh: &Mesh, seed: u64) -> Vec<Mesh> {
    let turned = super::random::rotated(mesh, seed);
    vec![
        mesh.clone(),
        super::random::renumbered(mesh, seed),
        super::random::unshared(&turned),
        turned.mapped(|point| point * 1e6),
        turned.mapped(|point| point * 1e-6),
        turned.mapped(|point| point + Point::new(5e5, 5e6, 0.0)),
    ]
}

fn reference_files() -> [serde_json::Value; 3] {
    ["triangles", "operators", "tetrahedra"].map(|name| {
        let path = format!("{}/tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
        serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
    })
}

fn from_json(mesh: &serde_json::Value) -> Mesh {
    let vertices: Vec<Vec<f64>> = serde_json::from_value(mesh["vertices"].clone()).unwrap();
    let cells: Vec<Vec<usize>> = serde_json::from_value(mesh["cells"].clone()).unwrap();
    let points = vertices.iter().map(|at| Point::new(at[0], at[1], at.get(2).copied().unwrap_or(0.0)));
    Mesh::new(vertices[0].len(), points.collect(), cells.concat()).unwrap()
}

//! What the paper's theorem asks of a mesh: shape regularity and face regularity.

use serde::Serialize;

use super::tolerance::Tolerance;
use super::{Faces, Mesh, Regularity, Simplex};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Quality {
    /// `None` without cells.
    pub smallest_angle: Option<Angle>,
    /// The numbers of faces of each [`Regularity`].
    pub matching_faces: usize,
    pub one_sided_faces: usize,
    pub irregular_faces: usize,
    pub hanging_nodes: usize,
    /// The inner vertices with an odd number of triangles.
    pub odd_vertices: Vec<usize>,
    /// Whether the theorem covers the mesh.
    pub face_regular: bool,
}

/// The angle between two sides of a cell, which are given by their opposite corners.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Angle {
    pub degrees: f64,
    pub cell: usize,
    pub sides: [usize; 2],
}

impl Quality {
    pub fn of(mesh: &Mesh, faces: &Faces) -> Self {
        let count = |regularity| faces.iter().filter(|face| face.regularity() == regularity).count();
        let sharpest = (0..mesh.cell_count()).map(|cell| (cell, sharpest_sides(&mesh.simplex(cell))));
        let smallest_angle =
            sharpest.max_by(|(_, a), (_, b)| a.0.total_cmp(&b.0)).map(|(cell, (_, sides))| {
                let [a, b] = sides.map(|side| mesh.simplex(cell).outward_normal(side));
                Angle { degrees: a.cross(&b).norm().atan2(-a.dot(&b)).to_degrees(), cell, sides }
            });
        let irregular_faces = count(Regularity::Irregular);
        Self {
            smallest_angle,
            matching_faces: count(Regularity::Matching),
            one_sided_faces: count(Regularity::OneSided),
            irregular_faces,
            hanging_nodes: mesh.hanging_nodes(faces).len(),
            odd_vertices: mesh.odd_vertices(faces),
            face_regular: irregular_faces == 0,
        }
    }
}

/// The cosine of a cell's smallest angle, and the sides that form it.
fn sharpest_sides(cell: &Simplex) -> (f64, [usize; 2]) {
    let inward = cell.barycentric_gradients().map(|gradient| gradient.normalize());
    let pairs =
        (1..cell.corners().len()).flat_map(|j| (0..j).map(move |i| (-inward[i].dot(&inward[j]), [i, j])));
    pairs.fold((-1.0, [0, 1]), |best, pair| if pair.0 > best.0 { pair } else { best })
}

impl Mesh {
    /// The corners of faces that are not corners of a cell on that face, in increasing order.
    pub(crate) fn hanging_nodes(&self, faces: &Faces) -> Vec<usize> {
        let mut nodes = Vec::new();
        for face in faces.iter() {
            for side in face.sides().filter(|side| !side.regular) {
                let host = self.simplex(side.cell);
                let tolerance = Tolerance::of(&host).with(Tolerance::of(&self.simplex(face.exterior.cell)));
                let hangs = |&vertex: &usize| {
                    host.corners().iter().all(|at| (at - self.vertices[vertex]).norm() > tolerance)
                };
                nodes.extend(face.vertices[..self.dimension].iter().copied().filter(hangs));
            }
        }
        nodes.sort_unstable();
        nodes.dedup();
        nodes
    }
}

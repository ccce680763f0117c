//! The restriction of a cell's polynomials to one of its faces.

use nalgebra::DMatrix;
use rustc_hash::FxHashMap;

use super::{Basis, Table};
use crate::linalg::{add_scaled, dot};
use crate::mesh::{Barycentric, Face, Mesh, Side};

/// The products `∫_F φ ψ` of a cell's basis functions φ with a face's basis functions ψ. Both bases
/// are ordered by degree, so the length of a polynomial's coefficients says which degree is meant.
#[derive(Clone, Copy)]
pub(crate) struct Trace<'a> {
    /// A column for each ψ, on reference shapes.
    pub(super) reference: &'a DMatrix<f64>,
    /// √(|F| / |K|).
    pub scale: f64,
}

impl Trace<'_> {
    /// The products with one ψ, before scaling.
    #[inline(always)]
    pub fn column(&self, mode: usize) -> &[f64] {
        let rows = self.reference.nrows();
        &self.reference.as_slice()[mode * rows..][..rows]
    }

    /// Adds `factor` times the trace of a cell polynomial to a face polynomial.
    pub fn add_to_face(&self, factor: f64, on_cell: &[f64], on_face: &mut [f64]) {
        for (mode, coefficient) in on_face.iter_mut().enumerate() {
            *coefficient += factor * self.scale * dot(on_cell, &self.column(mode)[..on_cell.len()]);
        }
    }

    /// Adds `factor` times the cell polynomial p with `∫_K p q = ∫_F on_face q` for all q of its degree.
    pub fn add_to_cell(&self, factor: f64, on_face: &[f64], on_cell: &mut [f64]) {
        for (mode, coefficient) in on_face.iter().enumerate() {
            let column = &self.column(mode)[..on_cell.len()];
            add_scaled(on_cell, factor * self.scale * coefficient, column);
        }
    }
}

/// The mean products of both bases on the face with the given corners in a cell.
pub(crate) fn reference_trace(
    basis: &Basis,
    face_table: &Table,
    modes: usize,
    corners: &[Barycentric],
) -> DMatrix<f64> {
    let mut products = DMatrix::zeros(basis.len(), modes);
    for (index, (at, weight)) in face_table.rule.points.iter().zip(&face_table.rule.weights).enumerate() {
        let in_cell = std::array::from_fn(|axis| {
            corners.iter().zip(at).map(|(corner, share)| share * corner[axis]).sum()
        });
        let values = basis.values(&in_cell);
        for (mode, column) in products.as_mut_slice().chunks_exact_mut(values.len()).enumerate() {
            add_scaled(column, weight * face_table.values_of(mode)[index], &values);
        }
    }
    products
}

/// A face sits in its cell in one of few ways, so the reference traces are shared.
#[derive(Default)]
pub(super) struct FacePositions {
    pub corners: Vec<[Barycentric; 3]>,
    whole_sides: FxHashMap<[u8; 3], usize>,
    parts: FxHashMap<[[i64; 4]; 3], usize>,
}

impl FacePositions {
    pub fn index(&mut self, mesh: &Mesh, face: &Face, side: Side) -> usize {
        let next = self.corners.len();
        let vertices = &face.vertices[..mesh.dimension()];
        let mut corners = [[0.0; 4]; 3];
        let index = if side.regular {
            let mut key = [0; 3];
            for (index, &vertex) in vertices.iter().enumerate() {
                let corner = matching_corner(mesh, side.cell, vertex);
                (key[index], corners[index][corner]) = (corner as u8, 1.0);
            }
            *self.whole_sides.entry(key).or_insert(next)
        } else {
            for (corner, &vertex) in corners.iter_mut().zip(vertices) {
                *corner = mesh.simplex(side.cell).barycentric(&mesh.vertices()[vertex]);
                // A hanging node may lie a round-off away from its side.
                let outside = std::mem::take(&mut corner[usize::from(side.opposite)]);
                *corner = corner.map(|coordinate| coordinate / (1.0 - outside));
            }
            let key =
                corners.map(|corner| corner.map(|coordinate| (coordinate * 2_f64.powi(44)).round() as i64));
            *self.parts.entry(key).or_insert(next)
        };
        if index == next {
            self.corners.push(corners);
        }
        index
    }
}

/// The corner of a cell that is this vertex, or coincides with it.
pub(super) fn matching_corner(mesh: &Mesh, cell: usize, vertex: usize) -> usize {
    mesh.cell(cell).iter().position(|&corner| corner == vertex).unwrap_or_else(|| {
        let weights = mesh.simplex(cell).barycentric(&mesh.vertices()[vertex]);
        (1..4).fold(0, |nearest, corner| if weights[corner] > weights[nearest] { corner } else { nearest })
    })
}

//! Meshes of triangles or tetrahedra, and the faces between their cells.

mod face;
mod simplex;

pub(crate) use face::{Face, Faces, Side};
pub(crate) use simplex::{Barycentric, Simplex};

use crate::error::Result;

/// A point or vector. In two dimensions its third coordinate is 0.
pub(crate) type Point = nalgebra::Vector3<f64>;

/// Triangles or tetrahedra of either orientation. Cells need not share vertices to be neighbours.
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    dimension: usize,
    vertices: Vec<Point>,
    /// `dimension + 1` vertex indices for each cell.
    corners: Vec<usize>,
}

impl Mesh {
    pub(crate) fn new(dimension: usize, vertices: Vec<Point>, corners: Vec<usize>) -> Result<Self> {
        Ok(Self { dimension, vertices, corners })
    }

    /// 2 for triangles, 3 for tetrahedra.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn cell_count(&self) -> usize {
        self.corners.len() / (self.dimension + 1)
    }

    /// The indices of a cell's vertices.
    pub fn cell(&self, cell: usize) -> &[usize] {
        &self.corners[cell * (self.dimension + 1)..][..self.dimension + 1]
    }

    pub(crate) fn vertices(&self) -> &[Point] {
        &self.vertices
    }

    pub(crate) fn simplex(&self, cell: usize) -> Simplex {
        Simplex::new(self.cell(cell).iter().map(|&vertex| self.vertices[vertex]))
    }

    pub(crate) fn face_simplex(&self, face: &Face) -> Simplex {
        Simplex::new(face.vertices[..self.dimension].iter().map(|&vertex| self.vertices[vertex]))
    }
}

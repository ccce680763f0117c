//! Meshes of triangles or tetrahedra, and the faces between their cells.

mod box_tree;
pub(crate) mod edit;
mod face;
mod fill;
mod find;
mod gaps;
pub(crate) mod generate;
mod grids;
mod line;
mod locate;
mod locator;
mod names;
mod odd_vertices;
mod quality;
#[cfg(test)]
pub(crate) mod random;
mod rounding;
mod simplex;
mod split;
#[cfg(test)]
mod tests;
mod tolerance;
mod validate;
mod weld;

pub(crate) use face::{Face, Faces, Regularity, Side};
pub(crate) use fill::{Holes, Outline};
pub(crate) use gaps::hairline_gaps;
pub(crate) use locate::nearest_on_segment;
pub(crate) use locator::Locator;
pub(crate) use names::{NamedFaces, Part, PartOutlines};
pub(crate) use quality::Quality;
pub(crate) use simplex::{Barycentric, Simplex};

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::error::Result;

/// A point or vector. In two dimensions its third coordinate is 0.
pub(crate) type Point = nalgebra::Vector3<f64>;

/// Triangles or tetrahedra of either orientation. Cells need not share vertices to be neighbours.
///
/// ```
/// let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
/// let mesh = ldg_lab::Mesh::from_triangles(&square, &[[0, 1, 2], [0, 2, 3]])?;
/// assert_eq!(mesh.vertex(mesh.cell(1)[2]), [0.0, 1.0]);
/// # Ok::<(), ldg_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    dimension: usize,
    vertices: Vec<Point>,
    /// `dimension + 1` vertex indices for each cell.
    corners: Vec<usize>,
    boundaries: Vec<Part>,
    regions: Vec<Part>,
}

impl Mesh {
    /// Checks each vertex and cell by itself; [`Faces::find`] checks how they fit. There may be no cells.
    pub(crate) fn new(dimension: usize, vertices: Vec<Point>, corners: Vec<usize>) -> Result<Self> {
        let mesh = Self::unchecked(dimension, vertices, corners);
        mesh.validate()?;
        Ok(mesh)
    }

    fn unchecked(dimension: usize, vertices: Vec<Point>, corners: Vec<usize>) -> Self {
        Self { dimension, vertices, corners, boundaries: Vec::new(), regions: Vec::new() }
    }

    /// Refuses a coordinate that is not finite, an index out of range and a flat cell.
    pub fn from_triangles(vertices: &[[f64; 2]], cells: &[[usize; 3]]) -> Result<Self> {
        let vertices = vertices.iter().map(|&[x, y]| Point::new(x, y, 0.0)).collect();
        Self::new(2, vertices, cells.as_flattened().to_vec())
    }

    /// Refuses a coordinate that is not finite, an index out of range and a flat cell.
    pub fn from_tetrahedra(vertices: &[[f64; 3]], cells: &[[usize; 4]]) -> Result<Self> {
        Self::new(3, vertices.iter().map(|&vertex| vertex.into()).collect(), cells.as_flattened().to_vec())
    }

    /// 2 for triangles, 3 for tetrahedra.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of vertices, hanging nodes included.
    pub fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// A vertex's two or three coordinates.
    pub fn vertex(&self, vertex: usize) -> &[f64] {
        &self.vertices[vertex].as_slice()[..self.dimension]
    }

    /// The number of triangles or tetrahedra.
    pub fn cell_count(&self) -> usize {
        self.corners.len() / (self.dimension + 1)
    }

    /// The indices of a cell's vertices.
    #[inline]
    pub fn cell(&self, cell: usize) -> &[usize] {
        &self.corners[cell * (self.dimension + 1)..][..self.dimension + 1]
    }

    pub(crate) fn cells(&self) -> std::slice::ChunksExact<'_, usize> {
        self.corners.chunks_exact(self.dimension + 1)
    }

    pub(crate) fn vertices(&self) -> &[Point] {
        &self.vertices
    }

    pub(crate) fn simplex(&self, cell: usize) -> Simplex {
        Simplex::of_vertices(&self.vertices, self.cell(cell))
    }

    pub(crate) fn face_simplex(&self, face: &Face) -> Simplex {
        Simplex::of_vertices(&self.vertices, &face.vertices[..self.dimension])
    }

    /// The vertices of the side opposite a cell's corner; in two dimensions only the first two count.
    pub(crate) fn side_vertices(&self, cell: usize, opposite: usize) -> [usize; 3] {
        let corners = self.cell(cell);
        let others = std::array::from_fn(|i| if i < opposite { i } else { i + 1 });
        others.map(|corner| corners.get(corner).copied().unwrap_or(0))
    }

    /// The image of the mesh under an affine map that is not singular.
    pub(crate) fn mapped(&self, map: impl Fn(&Point) -> Point) -> Self {
        Self { vertices: self.vertices.iter().map(map).collect(), ..self.clone() }
    }

    /// The cells for which `keep` holds, in order, and only the vertices that they or the named sides use.
    pub(crate) fn filtered(&self, keep: impl Fn(usize) -> bool) -> Self {
        let kept: Vec<_> = (0..self.cell_count()).filter(|&cell| keep(cell)).collect();
        let corners = kept.iter().flat_map(|&cell| self.cell(cell)).copied().collect();
        self.with_cells(self.vertices.clone(), corners, &kept).without_unused_vertices()
    }

    /// Some of the cells without their names, at a cost that does not depend on the rest.
    fn excerpt(&self, cells: &[usize]) -> Self {
        let corners = cells.iter().flat_map(|&cell| self.cell(cell)).copied();
        Self::from_labels(self.dimension, corners, |vertex| self.vertices[vertex])
    }

    /// Takes a label for each corner of each cell, and numbers the vertices as their labels appear.
    fn from_labels<L: Copy + Eq + Hash>(
        dimension: usize,
        labels: impl Iterator<Item = L>,
        place: impl Fn(L) -> Point,
    ) -> Self {
        let mut numbers = FxHashMap::default();
        let mut vertices = Vec::new();
        let number = |label| {
            *numbers.entry(label).or_insert_with(|| {
                vertices.push(place(label));
                vertices.len() - 1
            })
        };
        let corners = labels.map(number).collect();
        Self::unchecked(dimension, vertices, corners)
    }

    /// These cells and then another mesh's, which get no names.
    fn joined(mut self, other: &Self) -> Self {
        self.corners.extend(other.corners.iter().map(|vertex| vertex + self.vertices.len()));
        self.vertices.extend(&other.vertices);
        self
    }
}

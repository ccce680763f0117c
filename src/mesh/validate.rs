//! The checks of each vertex and cell by itself.

use super::{Mesh, tolerance};
use crate::error::{Error, Place, Result, refuse};

/// Lengths beyond this or its reciprocal would overflow in the squares of volumes.
const LARGEST_LENGTH: f64 = 1e40;

impl Mesh {
    pub(super) fn validate(&self) -> Result<()> {
        if !matches!(self.dimension, 2 | 3) || !self.corners.len().is_multiple_of(self.dimension + 1) {
            refuse!("A mesh needs three vertices for each cell in the plane, or four in space.");
        }
        (0..self.vertex_count()).try_for_each(|vertex| self.validate_vertex(vertex))?;
        (0..self.cell_count()).try_for_each(|cell| self.validate_cell(cell))
    }

    pub(super) fn validate_vertex(&self, vertex: usize) -> Result<()> {
        let point = &self.vertices[vertex];
        let fault = if !point.iter().all(|x| x.is_finite()) {
            "has a coordinate that is not finite".into()
        } else if point.iter().any(|x| x.abs() > LARGEST_LENGTH) {
            format!("has a coordinate beyond ±{LARGEST_LENGTH:e}; scale the mesh down")
        } else if self.dimension == 2 && point.z != 0.0 {
            "lies outside the plane of the triangles".into()
        } else {
            return Ok(());
        };
        Err(Error::new(format!("Vertex {vertex} {fault}.")).at(Place::Vertex { vertex }))
    }

    fn validate_cell(&self, cell: usize) -> Result<()> {
        match self.fault_of_cell(cell) {
            Some(fault) => {
                Err(Error::new(format!("Cell {cell} {fault}.")).at(Place::Cells { cells: vec![cell] }))
            }
            None => Ok(()),
        }
    }

    fn fault_of_cell(&self, cell: usize) -> Option<String> {
        let (corners, count) = (self.cell(cell), self.vertex_count());
        if let Some(vertex) = corners.iter().find(|&&vertex| vertex >= count) {
            return Some(format!(
                "uses vertex {vertex}, which is out of range: there are {count} vertices, numbered from 0"
            ));
        }
        let simplex = self.simplex(cell);
        let diameter = simplex.diameter();
        if diameter > 0.0 && diameter < 1.0 / LARGEST_LENGTH {
            return Some(format!("is smaller than {:e}; scale the mesh up", 1.0 / LARGEST_LENGTH));
        }
        if !tolerance::is_flat(&simplex) {
            return None;
        }
        Some(match (1..corners.len()).find(|&i| corners[..i].contains(&corners[i])) {
            Some(repeat) => format!("is flat: it uses vertex {} twice", corners[repeat]),
            None => {
                let locus = if self.dimension == 2 { "on one line" } else { "in one plane" };
                format!("is flat: its vertices {corners:?} lie {locus}, to within round-off")
            }
        })
    }
}

//! What lies under the pointer in space, and what the field is there.

use serde::{Deserialize, Serialize};

use super::piece::mean;
use super::shapes::pierce;
use super::{Solid, Visitor, mix, unit};
use crate::error::{Result, refuse};
use crate::mesh::{Barycentric, Point};
use crate::render::Probe;

/// A point of a cell. It means the same in every picture of a mesh.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Spot {
    pub cell: usize,
    #[serde(default)]
    pub face: Option<usize>,
    /// Without them, the middle of the face or the cell.
    #[serde(default)]
    pub weights: Option<Barycentric>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Reading {
    pub probe: Probe,
    /// Where the spot is drawn, and the closed lines around its cell, on the stage.
    pub place: [f64; 3],
    pub outline: Vec<Vec<[f64; 3]>>,
}

impl Solid<'_> {
    /// The first thing that a line of sight meets.
    pub fn hit(&self, origin: &Point, direction: &Point) -> Option<Spot> {
        let first_among = |facets: &dyn Fn(Visitor)| {
            let (mut nearest, mut spot) = (f64::INFINITY, None);
            facets(&mut |facet| {
                for (distance, at) in
                    facet.triangles().filter_map(|triangle| pierce(triangle, origin, direction))
                {
                    if distance < nearest {
                        nearest = distance;
                        spot = Some(Spot { cell: facet.cell, face: facet.face, weights: Some(at.weights) });
                    }
                }
            });
            spot
        };
        let in_front = self.placement.see_through.then(|| first_among(&|visit| self.support(visit)));
        in_front.flatten().or_else(|| {
            first_among(&|visit| {
                self.surface(visit);
                if self.is_relief() {
                    self.cliffs(visit);
                }
            })
        })
    }

    pub fn read(&self, Spot { cell, face, weights }: Spot) -> Result<Reading> {
        let (mesh, faces) = (&self.layout.mesh, self.layout.faces());
        if cell >= mesh.cell_count() || face.is_some_and(|face| face >= faces.len()) {
            refuse!("The mesh has no such cell or face.");
        }
        let weights = weights.unwrap_or_else(|| {
            let vertices = face.map_or(mesh.cell(cell), |face| &faces[face].vertices[..mesh.dimension()]);
            mean(&vertices.iter().map(|&vertex| self.weights_of(cell, vertex)).collect::<Vec<_>>())
        });
        Ok(Reading {
            probe: Probe::new(self.layout, self.field, cell, face, &mesh.simplex(cell).point(&weights)),
            place: self.place(cell, &weights).into(),
            outline: self.outline(cell),
        })
    }

    fn outline(&self, cell: usize) -> Vec<Vec<[f64; 3]>> {
        if self.is_relief() {
            let steps = self.steps();
            let around = (0..3 * steps).map(|step| {
                let (from, fraction) = (step / steps, (step % steps) as f64 / steps as f64);
                self.place(cell, &mix(&unit(from), &unit((from + 1) % 3), fraction)).into()
            });
            return vec![around.collect()];
        }
        let mut polygons = Vec::new();
        self.walls(cell, true, &mut |facet| {
            polygons.push(facet.corners.iter().map(|at| at.place.into()).collect())
        });
        polygons
    }
}

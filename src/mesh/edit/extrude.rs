//! Triangles into layers of prisms, each of three tetrahedra. A named side becomes a named wall.

use super::{Draft, check_cell_count};
use crate::error::{Result, refuse};
use crate::mesh::{Mesh, Part, Point};

/// The base must have no hanging nodes, since the diagonals of unequal walls would cross.
pub(super) fn extrude(base: &Draft, layers: usize, height: f64) -> Result<Mesh> {
    let base = base.mesh();
    if base.cell_count() == 0 {
        refuse!("There is nothing to extrude: draw a mesh first.");
    }
    if layers == 0 || !height.is_finite() || height <= 0.0 {
        refuse!("Extruding needs at least one layer and a positive height.");
    }
    check_cell_count(layers.saturating_mul(3 * base.cell_count()))?;

    let level = |layer: usize| Point::new(0.0, 0.0, height * (layer as f64 / layers as f64));
    let vertices =
        (0..=layers).flat_map(|layer| base.vertices.iter().map(move |at| at + level(layer))).collect();
    let up = base.vertex_count();
    let mut corners = Vec::new();
    for layer in 0..layers {
        for cell in base.cells() {
            // Going by vertex number, both prisms at a wall choose the same diagonal.
            let mut floor = [0, 1, 2].map(|corner| cell[corner] + layer * up);
            floor.sort_unstable();
            let [a, b, c] = floor;
            corners.extend([a, b, c, c + up, a, b, b + up, c + up, a, a + up, b + up, c + up]);
        }
    }
    let wall = |part: &Part| {
        let mut triangles = Vec::new();
        for layer in 0..layers {
            for &[from, to] in part.members.as_chunks().0 {
                let [a, b] = [from.min(to), from.max(to)].map(|vertex| vertex + layer * up);
                triangles.extend([a, b, b + up, a, a + up, b + up]);
            }
        }
        part.with_members(triangles)
    };
    let parents: Vec<_> = (0..corners.len() / 4).map(|cell| cell / 3 % base.cell_count()).collect();
    let (boundaries, regions) =
        (base.boundaries.iter().map(wall).collect(), base.inherited_regions(&parents));
    Ok(Mesh { dimension: 3, vertices, corners, boundaries, regions })
}

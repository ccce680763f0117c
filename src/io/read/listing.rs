//! Nodes and elements as a file lists them, and the way from there to a mesh.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{diagonals, plane, polygon};
use crate::error::{Error, Result, refuse};
use crate::mesh::{Mesh, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// A point or a line.
    Thin,
    Polygon {
        corners: usize,
    },
    Tetrahedron,
    /// A hexahedron, prism or pyramid.
    Brick,
}

pub(super) const TRIANGLE: Shape = Shape::Polygon { corners: 3 };
pub(super) const QUADRILATERAL: Shape = Shape::Polygon { corners: 4 };

#[derive(Default)]
pub(super) struct Listing {
    pub points: Vec<Point>,
    /// The points' numbers in the file. Without any, they count up from `first_tag`.
    pub tags: Vec<i64>,
    pub first_tag: i64,
    polygons: Elements,
    tetrahedra: Elements,
    has_thin: bool,
    has_bricks: bool,
}

#[derive(Default)]
struct Elements {
    corner_tags: Vec<i64>,
    ends: Vec<usize>,
    any_curved: bool,
}

impl Listing {
    pub fn counting_from(first_tag: i64) -> Self {
        Self { first_tag, ..Self::default() }
    }

    pub fn add_node(&mut self, tag: i64, point: Point) {
        self.tags.push(tag);
        self.points.push(point);
    }

    /// The nodes start with the corners; any further ones curve the element.
    pub fn add_element(&mut self, shape: Shape, nodes: &[i64]) {
        let (elements, corners) = match shape {
            Shape::Thin | Shape::Polygon { corners: ..3 } => return self.has_thin = true,
            Shape::Brick => return self.has_bricks = true,
            Shape::Polygon { corners } => (&mut self.polygons, corners),
            Shape::Tetrahedron => (&mut self.tetrahedra, 4),
        };
        elements.corner_tags.extend(&nodes[..corners]);
        elements.ends.push(elements.corner_tags.len());
        elements.any_curved |= nodes.len() > corners;
    }

    /// The positions in `points` of the nodes with these tags.
    pub fn find(&self, tags: &[i64], notes: &mut Vec<String>) -> Result<Vec<usize>> {
        let mut positions = FxHashMap::default();
        for (position, &tag) in self.tags.iter().enumerate() {
            if positions
                .insert(tag, position)
                .is_some_and(|other| self.points[other] != self.points[position])
            {
                refuse!("Node {tag} is listed twice, in different places.");
            }
        }
        let count = self.points.len();
        let counted =
            |first: i64, tag: i64| usize::try_from(tag.checked_sub(first)?).ok().filter(|&at| at < count);
        let fits = |first: i64| tags.iter().all(|&tag| counted(first, tag).is_some());
        let mut first = self.first_tag;
        if self.tags.is_empty() && !fits(first) && fits(1 - first) {
            first = 1 - first;
            notes.push(format!(
                "The file counts its vertices from {first}, though its format counts from {}.",
                1 - first
            ));
        }
        let find = |&tag: &i64| {
            let position =
                if self.tags.is_empty() { counted(first, tag) } else { positions.get(&tag).copied() };
            position.ok_or_else(|| {
                Error::new(format!(
                    "The index {tag} is out of range: none of the {count} nodes has that number."
                ))
            })
        };
        tags.iter().map(find).collect()
    }

    pub fn into_mesh(self, notes: &mut Vec<String>) -> Result<Mesh> {
        // Beside tetrahedra, triangles only label the boundary.
        let is_solid = !self.tetrahedra.ends.is_empty();
        let elements = if is_solid { &self.tetrahedra } else { &self.polygons };
        if self.has_bricks {
            refuse!(
                "The mesh has hexahedra, prisms or pyramids, but in space only tetrahedra can be used. \
                 Mesh it again without recombining or extruding cells."
            );
        } else if elements.ends.is_empty() {
            let content = if self.has_thin { "only lines and points" } else { "no cells" };
            refuse!(
                "The file has {content}, and no triangles or tetrahedra. Mesh the surface before saving; \
                 in Gmsh, also give it a Physical Surface or set Mesh.SaveAll = 1."
            );
        }
        let mut corners = self.find(&elements.corner_tags, notes)?;
        let mut points = keep_used(&self.points, &mut corners);
        let cells = distinct(&corners, &elements.ends, notes);
        if elements.any_curved {
            notes.push(
                "The cells of higher order keep only their corners, so curved sides are straight.".into(),
            );
        }
        let (dimension, corners) = if is_solid {
            let mut corners = cells.concat();
            diagonals::align(&points, corners.as_chunks_mut().0, notes);
            (3, corners)
        } else {
            plane::flatten(&mut points, notes)?;
            (2, polygon::triangles(&points, &cells, notes)?)
        };
        let mut mesh = Mesh::new(dimension, points, corners).map_err(|error| {
            error.reworded(format!("{error} (Cells and the vertices in use are counted from 0.)"))
        })?;
        let seated = if is_solid { 0 } else { mesh.seat_hanging_nodes() };
        if seated > 0 {
            let nodes = counted(seated, "hanging node");
            notes.push(format!("Closed the gaps that rounded coordinates left at {nodes}."));
        }
        Ok(mesh)
    }
}

/// The points that some corner uses, in order. The corners are renumbered to match.
fn keep_used(points: &[Point], corners: &mut [usize]) -> Vec<Point> {
    let (mut kept, mut numbers) = (Vec::new(), vec![None; points.len()]);
    corners.iter().for_each(|&corner| numbers[corner] = Some(0));
    for (point, number) in points.iter().zip(&mut numbers) {
        if let Some(number) = number {
            *number = kept.len();
            kept.push(*point);
        }
    }
    corners.iter_mut().for_each(|corner| *corner = numbers[*corner].unwrap_or_default());
    kept
}

/// Gmsh lists a cell once for each physical group that it is in.
fn distinct<'a>(corners: &'a [usize], ends: &[usize], notes: &mut Vec<String>) -> Vec<&'a [usize]> {
    let starts = std::iter::once(&0).chain(ends);
    let mut seen = FxHashSet::default();
    let is_new = |cell: &&[usize]| {
        let mut key = cell.to_vec();
        key.sort_unstable();
        seen.insert(key)
    };
    let cells: Vec<_> = starts.zip(ends).map(|(&start, &end)| &corners[start..end]).filter(is_new).collect();
    if cells.len() < ends.len() {
        notes.push(format!("Left out {}.", counted(ends.len() - cells.len(), "repeated cell")));
    }
    cells
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

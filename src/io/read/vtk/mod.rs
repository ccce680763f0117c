//! VTK's unstructured grids and polygonal data, in the legacy format and in XML.

pub(super) mod legacy;
mod numbers;
mod packed;
pub(super) mod xml;

use super::contents::{Contents, QUADRILATERAL, Shape, TRIANGLE};
use crate::error::{Result, refuse};
use crate::io::{BOUNDARY_ARRAY, REGION_ARRAY};
use crate::mesh::Point;

/// What mesh programs call their cells' labels, in lower case and by preference.
const LABEL_ARRAYS: &str = "gmsh:physical cellentityids material attribute materialids mat_id medit:ref region regions \
                            subdomains marker markers label labels";
/// Pieces of the names of integer arrays that are no labels.
const BOOKKEEPING: &str = "vtk global pedigree ghost gmsh: partition";

/// Polygonal data lists its cells by kind, in this order: the section in each format, and the cell type.
const POLYGONAL: [(&str, &str, f64); 4] = [
    ("VERTICES", "Verts", 2.0),
    ("LINES", "Lines", 4.0),
    ("POLYGONS", "Polys", 7.0),
    ("TRIANGLE_STRIPS", "Strips", 6.0),
];

/// One piece of a data set. Every array holds `f64`, in which any sound index is exact.
#[derive(Default)]
struct Piece {
    coordinates: Vec<f64>,
    connectivity: Vec<f64>,
    /// Where each cell ends in `connectivity`.
    ends: Vec<f64>,
    types: Vec<f64>,
    /// The arrays of cell data for which `may_label` holds.
    arrays: Vec<(String, Vec<f64>)>,
}

/// Whether a cell array of one component is worth decoding.
fn may_label(name: &str, is_integer: bool) -> bool {
    rank(name).is_some() || is_membership(name) || is_integer && !is_bookkeeping(name)
}

fn rank(name: &str) -> Option<usize> {
    LABEL_ARRAYS.split(' ').position(|known| known.eq_ignore_ascii_case(name))
}

fn is_bookkeeping(name: &str) -> bool {
    BOOKKEEPING.split(' ').any(|piece| name.to_ascii_lowercase().contains(piece))
}

/// The lab's own export has an array for each name, which is 1 on its members.
fn is_membership(name: &str) -> bool {
    name.starts_with(REGION_ARRAY) || name.starts_with(BOUNDARY_ARRAY)
}

fn whole(value: f64) -> Result<i64> {
    if value.fract() != 0.0 || value.abs() > 9e15 {
        refuse!("An index or a cell type is not a whole number of a sound size.");
    }
    Ok(value as i64)
}

impl Piece {
    /// Appends cells of one type, whose `ends` count from their own start.
    fn add_cells(&mut self, connectivity: Vec<f64>, ends: &[f64], cell_type: Option<f64>) {
        let start = self.connectivity.len() as f64;
        self.ends.extend(ends.iter().map(|end| start + end));
        self.connectivity.extend(connectivity);
        if let Some(cell_type) = cell_type {
            self.types.resize(self.ends.len(), cell_type);
        }
    }

    fn add_to(mut self, contents: &mut Contents) -> Result<()> {
        let (first, (points, rest)) = (contents.points.len() as i64, self.coordinates.as_chunks::<3>());
        if !rest.is_empty() || !self.coordinates.iter().all(|coordinate| coordinate.is_finite()) {
            refuse!("A point does not have three finite coordinates.");
        } else if self.types.len() != self.ends.len() {
            refuse!(
                "The file has {} cells but {} cell types: it seems to be cut off.",
                self.ends.len(),
                self.types.len()
            );
        } else if self.ends.last().copied().unwrap_or_default() != self.connectivity.len() as f64 {
            refuse!("The cells' offsets do not end where their list of points does.");
        }
        contents.points.extend(points.iter().map(|&point| Point::from(point)));
        let nodes =
            self.connectivity.iter().map(|&node| Ok(first + whole(node)?)).collect::<Result<Vec<_>>>()?;
        if let Some(node) = nodes.iter().find(|node| !(first..contents.points.len() as i64).contains(node)) {
            refuse!(
                "The index {} is out of range: there are {} points, numbered from 0.",
                node - first,
                points.len()
            );
        }

        self.arrays.retain(|(_, values)| values.len() == self.types.len());
        let (members, numbers): (Vec<_>, Vec<_>) =
            self.arrays.iter().partition(|(name, _)| is_membership(name));
        let is_usable = |array: &&&(String, Vec<f64>)| {
            members.is_empty() && array.1.iter().all(|value| value.fract() == 0.0)
        };
        let numbered =
            numbers.iter().filter(is_usable).min_by_key(|(name, _)| rank(name).unwrap_or(usize::MAX));
        if let Some((name, _)) =
            numbered.filter(|(name, _)| first == 0 && (numbers.len() > 1 || rank(name).is_none()))
        {
            let name: String = name.chars().take(60).collect();
            contents.notes.push(format!("The labels are those of the cell array \"{name}\"."));
        }
        // Gmsh and meshio write −1 and 0 for cells that are in no group.
        let is_none = |name: &str, value: f64| rank(name).is_some_and(|rank| rank < 2) && value <= 0.0;
        for (label, (name, _)) in (1..).zip(&members) {
            let name = name.split_once(':').map_or("", |(_, name)| name);
            contents.elements.iter_mut().for_each(|elements| elements.labels.name_once(label, name));
        }

        let mut start = 0;
        for (cell, (&end, &cell_type)) in self.ends.iter().zip(&self.types).enumerate() {
            let Some(nodes) = nodes.get(start..end as usize) else {
                refuse!("The offset of cell {cell} is out of order.")
            };
            let mut labels: Vec<i64> =
                (1..).zip(&members).filter(|(_, it)| it.1[cell] != 0.0).map(|it| it.0).collect();
            labels.extend(numbered.filter(|it| !is_none(&it.0, it.1[cell])).map(|it| it.1[cell] as i64));
            add_cell(contents, whole(cell_type)?, nodes, &labels)?;
            start = end as usize;
        }
        Ok(())
    }
}

fn add_cell(contents: &mut Contents, cell_type: i64, nodes: &[i64], labels: &[i64]) -> Result<()> {
    let mut add = |shape, nodes: &[i64]| contents.add_element(shape, nodes, labels);
    match (cell_type, nodes) {
        (0, _) => Ok(()),
        (1 | 2, _) => add(Shape::Point, nodes),
        (3, [_, _]) | (21 | 35 | 68 | 75, _) => add(Shape::Line, nodes),
        (4, _) => nodes.windows(2).try_for_each(|ends| add(Shape::Line, ends)),
        (5, [_, _, _]) | (22 | 34 | 69 | 76, _) => add(TRIANGLE, nodes),
        // A strip repeats a point to turn.
        (6, _) => (nodes.windows(3).filter(|it| it[0] != it[1] && it[1] != it[2] && it[0] != it[2]))
            .try_for_each(|corners| add(TRIANGLE, corners)),
        (7, _) => add(Shape::with_corners(nodes.len()), nodes),
        (36, _) => add(Shape::with_corners(nodes.len() / 2), nodes),
        (8, &[a, b, c, d]) => add(QUADRILATERAL, &[a, b, d, c]),
        (9, [_, _, _, _]) | (23 | 28 | 30 | 70 | 77, _) => add(QUADRILATERAL, nodes),
        (10, [_, _, _, _]) | (24 | 71 | 78, _) => add(Shape::Tetrahedron, nodes),
        (11..=16 | 25..=27 | 29 | 31..=33 | 37 | 41 | 42 | 72..=74 | 79..=81, _) => {
            add(Shape::OtherSolid, nodes)
        }
        _ => refuse!("VTK's cell type {cell_type} with {} points cannot be used.", nodes.len()),
    }
}

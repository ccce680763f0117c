//! From what a file lists to a mesh with names. Whatever is changed or left out gets a note.

use rustc_hash::FxHashMap;

use super::contents::{Contents, counted};
use super::labels::sort_distinct;
use super::{boundaries, diagonals, plane, polygon};
use crate::error::{Result, refuse};
use crate::mesh::{Mesh, Point};

impl Contents {
    pub fn into_mesh(mut self, notes: &mut Vec<String>) -> Result<Mesh> {
        notes.append(&mut self.notes);
        let dimension = self.dimension()?;
        let elements = &self.elements[dimension];
        let numbering = self.numbering(&elements.corner_tags, notes)?;
        let mut corners = numbering.all(&elements.corner_tags)?;
        let (mut points, vertices) = keep_used(&self.points, &mut corners);
        let (cells, cell_of_element) = distinct(elements.each(&corners), notes);
        if elements.any_curved && !self.has_split_points {
            notes.push(
                "The cells of higher order keep only their corners, so curved sides are straight.".into(),
            );
        }
        // Cell i of the file becomes the cells `starts[i]..starts[i + 1]`.
        let (corners, starts) = if dimension == 3 {
            let mut corners = cells.concat();
            diagonals::align(&points, corners.as_chunks_mut().0, notes);
            (corners, (0..=cells.len()).collect())
        } else {
            plane::flatten(&mut points, notes)?;
            polygon::triangles(&points, &cells, notes)?
        };
        let mut mesh = Mesh::new(dimension, points, corners).map_err(|error| {
            error.reworded(format!("{error} (Cells and the vertices in use are counted from 0.)"))
        })?;
        let seated = if dimension == 3 { 0 } else { mesh.seat_hanging_nodes() };
        if seated > 0 {
            let nodes = counted(seated, "hanging node");
            notes.push(format!("Closed the gaps that rounded coordinates left at {nodes}."));
        }

        let mut regions = elements.labels.parts(true, notes);
        for region in &mut regions {
            let mut cells: Vec<usize> =
                region.members.iter().map(|&element| cell_of_element[element]).collect();
            sort_distinct(&mut cells);
            region.members = cells.into_iter().flat_map(|cell| starts[cell]..starts[cell + 1]).collect();
        }
        let boundaries = boundaries::find(&mesh, &self, &|tag| vertices[numbering.get(tag)?], notes)?;
        let unused = self.elements[..dimension - 1].iter().flat_map(|elements| elements.labels.given_names());
        let unused: Vec<&str> = unused.take(20).collect();
        if !unused.is_empty() {
            notes.push(format!(
                "Only cells and their sides have names, so these are left out: {}.",
                unused.join(", ")
            ));
        }
        let mesh = mesh.with_names(boundaries, regions)?;
        Ok(if self.has_split_points { mesh.welded() } else { mesh })
    }

    /// That of the cells. Beside tetrahedra, triangles only label sides.
    fn dimension(&self) -> Result<usize> {
        let highest = self.elements.iter().rposition(|elements| !elements.ends.is_empty());
        if self.other_solids > 0 {
            refuse!(
                "The mesh has hexahedra, prisms, pyramids or other polyhedra ({} in all), but in space only tetrahedra \
                 can be used. Mesh it again without recombining or extruding cells.",
                self.other_solids
            );
        }
        let Some(dimension @ 2..) = highest else {
            let content = if highest.is_some() { "only lines and points" } else { "no cells" };
            refuse!(
                "The file has {content}, and no triangles or tetrahedra. Mesh the surface before saving; \
                 in Gmsh, also give it a Physical Surface or set Mesh.SaveAll = 1."
            );
        };
        Ok(dimension)
    }
}

/// The points that some corner uses, in order, and the new number of each point. The corners are renumbered.
fn keep_used(points: &[Point], corners: &mut [usize]) -> (Vec<Point>, Vec<Option<usize>>) {
    let (mut kept, mut numbers) = (Vec::new(), vec![None; points.len()]);
    corners.iter().for_each(|&corner| numbers[corner] = Some(0));
    for (point, number) in points.iter().zip(&mut numbers) {
        if let Some(number) = number {
            *number = kept.len();
            kept.push(*point);
        }
    }
    corners.iter_mut().for_each(|corner| *corner = numbers[*corner].unwrap_or_default());
    (kept, numbers)
}

/// The different cells, and which of them each element is. Gmsh lists a cell once for each group that it is in.
fn distinct<'a>(
    elements: impl Iterator<Item = &'a [usize]>,
    notes: &mut Vec<String>,
) -> (Vec<&'a [usize]>, Vec<usize>) {
    let (mut cells, mut cell_of_element, mut seen) = (Vec::new(), Vec::new(), FxHashMap::default());
    for element in elements {
        let mut key = element.to_vec();
        key.sort_unstable();
        cell_of_element.push(*seen.entry(key).or_insert_with(|| {
            cells.push(element);
            cells.len() - 1
        }));
    }
    if cells.len() < cell_of_element.len() {
        notes.push(format!(
            "Took {} only once.",
            counted(cell_of_element.len() - cells.len(), "repeated cell")
        ));
    }
    (cells, cell_of_element)
}

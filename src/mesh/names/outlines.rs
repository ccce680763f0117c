//! Where each named part lies, for drawing it and writing beside it.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::mesh::locate::least;
use crate::mesh::{Faces, Mesh, Point, Simplex};

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct PartOutlines {
    pub boundaries: Vec<PartOutline>,
    pub regions: Vec<PartOutline>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct PartOutline {
    pub name: String,
    /// A boundary's faces, or those around a region.
    pub faces: Vec<usize>,
    /// In the plane, these faces joined end to end, as vertices. On the boundary the mesh is on their left.
    pub chains: Vec<Vec<usize>>,
    /// Where the label goes: a cell far inside a region, or the middle face of a boundary and its cell.
    pub cell: usize,
    pub face: Option<usize>,
}

impl Mesh {
    /// Leaves out the parts that are empty.
    pub(crate) fn part_outlines(&self, faces: &Faces) -> PartOutlines {
        let first = self.first_coincident_vertices();
        let outline = |name: &str, own: Vec<usize>, cell, face| {
            let chains = if self.dimension == 2 { self.chains(faces, &own, &first) } else { Vec::new() };
            PartOutline { name: name.into(), faces: own, chains, cell, face }
        };
        let boundaries = self.boundary_names().zip(self.named_faces(faces)).filter_map(|(name, own)| {
            let face = middle(&own, &|face| self.face_simplex(&faces[face]))?;
            Some(outline(name, own, faces[face].exterior.cell, Some(face)))
        });
        let mut is_inside = vec![false; self.cell_count()];
        let regions = self.regions.iter().filter_map(|region| {
            region.members.iter().for_each(|&cell| is_inside[cell] = true);
            let is_border =
                |&face: &usize| faces[face].sides().filter(|side| is_inside[side.cell]).count() == 1;
            let around = region.members.iter().flat_map(|&cell| faces.of_cell(cell)).copied();
            let border: Vec<_> = around.filter(is_border).collect();
            let innermost = self.innermost_cells(faces, &border, &mut is_inside);
            Some(outline(&region.name, border, middle(&innermost, &|cell| self.simplex(cell))?, None))
        });
        PartOutlines { regions: regions.collect(), boundaries: boundaries.collect() }
    }

    /// The cells of a region that are about as far from its border as any, since its centroid may lie in a hole.
    /// The search runs inwards, and clears `is_inside` as it goes.
    fn innermost_cells(&self, faces: &Faces, border: &[usize], is_inside: &mut [bool]) -> Vec<usize> {
        let mut queue: VecDeque<_> = border.iter().map(|&face| (face, face)).collect();
        let mut depths = Vec::new();
        while let Some((face, start)) = queue.pop_front() {
            for cell in faces[face].sides().map(|side| side.cell) {
                if std::mem::take(&mut is_inside[cell]) {
                    let offset = self.simplex(cell).centre() - self.face_simplex(&faces[start]).centre();
                    depths.push((cell, offset.norm()));
                    queue.extend(faces.of_cell(cell).iter().map(|&next| (next, start)));
                }
            }
        }
        let greatest = depths.iter().map(|&(_, depth)| depth).fold(0.0, f64::max);
        depths.into_iter().filter(|&(_, depth)| depth >= 0.8 * greatest).map(|(cell, _)| cell).collect()
    }

    fn chains(&self, faces: &Faces, chosen: &[usize], first: &[usize]) -> Vec<Vec<usize>> {
        let ends = |face: usize| [0, 1].map(|end| first[faces[face].vertices[end]]);
        let mut unused: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
        for &face in chosen {
            ends(face).iter().for_each(|&end| unused.entry(end).or_default().push(face));
        }
        // Starting at loose ends first leaves only closed loops.
        let vertices = chosen.iter().flat_map(|&face| ends(face));
        let loose_ends: Vec<_> = vertices.clone().filter(|vertex| unused[vertex].len() % 2 == 1).collect();
        let mut chains = Vec::new();
        for start in loose_ends.into_iter().chain(vertices) {
            let (mut chain, mut here, mut is_on_left) = (vec![start], start, true);
            while let Some(face) = unused.get_mut(&here).and_then(Vec::pop) {
                let next = ends(face)[usize::from(ends(face)[0] == here)];
                unused.entry(next).or_default().retain(|&other| other != face);
                let inside = self.simplex(faces[face].exterior.cell).centre();
                is_on_left =
                    Simplex::new([self.vertices[here], self.vertices[next], inside]).determinant() > 0.0;
                chain.push(next);
                here = next;
            }
            if !is_on_left {
                chain.reverse();
            }
            chains.extend((chain.len() > 1).then_some(chain));
        }
        chains
    }
}

/// Of some faces or cells, the one nearest to their centroid.
pub(in crate::mesh) fn middle(members: &[usize], simplex: &dyn Fn(usize) -> Simplex) -> Option<usize> {
    let measure: f64 = members.iter().map(|&it| simplex(it).measure()).sum();
    let centroid: Point =
        members.iter().map(|&it| simplex(it).centre() * (simplex(it).measure() / measure)).sum();
    least(members.iter().map(|&it| (it, (simplex(it).centre() - centroid).norm())))
}

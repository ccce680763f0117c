//! A mesh and its parts that are probably not the domain that was meant.

use crate::error::Place;
use crate::mesh::hairline_gaps;
use crate::study::Lab;
use crate::study::problem::{number, position};
use crate::warning::Warning;

impl Lab {
    pub(super) fn gap_warning(&self) -> Option<Warning> {
        let space = &self.space;
        // A wall that was given a condition by its name is meant to be one.
        let walls: Vec<_> =
            space.boundary_faces().filter(|&face| self.posed.parts.condition_of[face] == 0).collect();
        let gaps = hairline_gaps(&space.mesh, &space.faces, &walls);
        let widest = gaps.iter().max_by(|a, b| a.width.total_cmp(&b.width))?;
        let point =
            position(&space.mesh.face_simplex(&space.faces[widest.faces[0]]).centre(), space.dimension());
        let mut is_marked = vec![false; space.faces.len()];
        gaps.iter().flat_map(|gap| gap.faces).for_each(|face| is_marked[face] = true);
        let faces: Vec<_> = walls.into_iter().filter(|&face| is_marked[face]).collect();
        let message = format!(
            "{} boundary faces look at each other across thin gaps, up to {:.1e} wide at {point}, so they are walls \
             with a boundary condition. If the cells should be joined, mesh them with shared vertices. If the gaps are \
             meant, give these faces a name and a condition.",
            faces.len(),
            widest.width
        );
        Some(Warning::new(message).at(self.place_of_faces(&faces)))
    }

    pub(super) fn empty_part_warnings(&self) -> Vec<Warning> {
        let (formulas, parts) = (&self.posed.formulas, &self.posed.parts);
        let unused = |owners: &[usize], count: usize| {
            let mut is_used = vec![false; count];
            owners.iter().for_each(|&owner| is_used[owner] = true);
            (1..count).filter(move |&owner| !is_used[owner])
        };
        let regions = unused(&parts.material_of, formulas.materials.len()).map(|index| {
            let name = &formulas.materials[index].name;
            format!("The region \"{name}\" has no cells, so its data have no effect. Give it cells, or remove the data.")
        });
        let boundaries = unused(&parts.condition_of, formulas.conditions.len()).map(|index| {
            let name = &formulas.conditions[index].name;
            format!("The boundary \"{name}\" has no faces, so its condition has no effect. Give it sides, or remove the condition.")
        });
        regions.chain(boundaries).map(Warning::new).collect()
    }

    pub(super) fn outlet_warning(&self) -> Option<Warning> {
        let space = &self.space;
        self.floating_pieces().into_iter().find_map(|cells| {
            let (total, size) = self.total_load(&cells);
            let excess = total.abs() - 1e-8 * size;
            if excess <= 0.0 || excess <= self.load_uncertainty(&cells) {
                return None;
            }
            let piece = if cells.len() == space.cells().len() { "the mesh".into() } else { format!("the piece with cell {}", cells[0]) };
            let message = format!(
                "The problem has no solution: on {piece}, f and the flux add up to {}, and there is no Dirichlet face, \
                 Robin face or reaction to take that away. The solver returns the least-squares solution. Give the piece such an \
                 outlet, or balance the data.",
                number(total)
            );
            Some(Warning::new(message).at(Place::Cells { cells }))
        })
    }
}

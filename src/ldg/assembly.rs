//! The form as a sparse matrix with one block row for each cell.

use super::stencil::{Part, Stencil};
use super::{Form, Volume};
use crate::fem::Coefficient;
use crate::linalg::{BlockMatrix, add_gram, add_scaled, write_gram};

impl Form<'_> {
    pub fn matrix(&self) -> BlockMatrix {
        self.matrix_without_jumps_on(&self.space.neumann)
    }

    /// The matrix with the jumps on some faces left out, which must include the Neumann ones. It is still right
    /// for functions that are continuous across the others.
    pub fn matrix_without_jumps_on(&self, is_left_out: &[bool]) -> BlockMatrix {
        let space = self.space;
        let faces = |cell| space.faces.of_cell(cell).iter().copied().filter(|&face| !is_left_out[face]);
        let add_neighbours = |cell, cells: &mut Vec<usize>| {
            let sides =
                faces(cell).filter_map(|face| space.faces[face].sides().find(|side| side.cell != cell));
            cells.extend(sides.map(|side| side.cell));
        };
        let matrix = BlockMatrix::zeros(space.scalar_size, space.cells().len(), |cell, cells| {
            add_neighbours(cell, cells);
            // Two cells meet in `∫ G u·G v` wherever both have a lifting, so also on a common neighbour.
            if let Volume::Lifted(_) = self.volume {
                (0..cells.len()).for_each(|index| add_neighbours(cells[index], cells));
            }
        });
        let mut sum = Sum {
            matrix,
            modes: space.jump_size(),
            work: [(); 2].map(|()| vec![0.0; space.scalar_size * space.jump_size()]),
        };
        let [mut lifted, mut broken] =
            [self.lifting_degree(), space.degree - 1].map(|k| Stencil::new(space, k));
        let mut weighted = Vec::new();
        for cell in space.cells() {
            // Without a jump G is ∇_h, which has a lower degree.
            let has_jumps = self.volume != Volume::Broken && faces(cell).next().is_some();
            let stencil = if has_jumps { &mut lifted } else { &mut broken };
            stencil.compute(cell, faces(cell).filter(|_| has_jumps));
            if self.volume == Volume::InteriorPenalty {
                self.add_interior_penalty(cell, stencil, &mut weighted, &mut sum);
            } else {
                self.add_lifted(cell, stencil, &mut weighted, &mut sum);
            }
            match self.reaction {
                Coefficient::Constant(0.0) => (),
                Coefficient::Constant(c) => sum.matrix.add_to_diagonal(cell, *c),
                c => add_scaled(
                    sum.matrix.block_mut(cell, cell),
                    1.0,
                    &c.mass_matrix(space, cell, space.scalar_size),
                ),
            }
        }
        self.robin.add_to(space, &mut sum.matrix);
        if self.penalty != 0.0 {
            self.add_penalty((0..space.faces.len()).filter(|&face| !is_left_out[face]), &mut sum.matrix);
        }
        sum.matrix
    }

    /// `∫_K κ G u·G v`.
    fn add_lifted(&self, cell: usize, stencil: &Stencil, weighted: &mut Vec<f64>, sum: &mut Sum) {
        self.weight_by_diffusion(cell, stencil, &stencil.lifted_gradients, weighted);
        for v in stencil.parts(&stencil.lifted_gradients) {
            stencil.parts(weighted).for_each(|u| sum.add_product(v, u));
        }
    }

    /// `∫_K κ (∇u·G v + G u·∇v − ∇u·∇v)`.
    fn add_interior_penalty(
        &self,
        cell: usize,
        stencil: &mut Stencil,
        weighted: &mut Vec<f64>,
        sum: &mut Sum,
    ) {
        self.weight_by_diffusion(cell, stencil, &stencil.broken_gradient, weighted);
        // Each of the first two terms takes half of the third.
        add_scaled(&mut stencil.lifted_gradients[..weighted.len()], -0.5, &stencil.broken_gradient);
        let flux = Part { cell, trace: None, matrix: weighted };
        for lifted in stencil.parts(&stencil.lifted_gradients) {
            sum.add_product(lifted, flux);
            sum.add_product(flux, lifted);
        }
    }

    /// `penalty Σ_F ∫_F [u][v] / h_F`.
    fn add_penalty(&self, faces: impl Iterator<Item = usize>, matrix: &mut BlockMatrix) {
        let (space, n) = (self.space, self.space.scalar_size);
        let mut jumps = [Vec::new(), Vec::new()];
        for face in faces {
            for (side, jump) in space.sides(face).zip(&mut jumps) {
                let weight = side.sign * side.trace.scale * (self.penalty / space.face_diameter(face)).sqrt();
                jump.clear();
                (0..space.jump_size())
                    .for_each(|mode| jump.extend(side.trace.column(mode)[..n].iter().map(|v| weight * v)));
            }
            for (row, of_v) in space.faces[face].sides().zip(&jumps) {
                for (column, of_u) in space.faces[face].sides().zip(&jumps) {
                    if column.cell <= row.cell {
                        add_gram([n, n], matrix.block_mut(row.cell, column.cell), of_v, of_u);
                    }
                }
            }
        }
    }

    /// Overwrites `weighted` with a stencil's matrices times κ: the cell's own, and any that follow it.
    fn weight_by_diffusion(&self, cell: usize, stencil: &Stencil, matrices: &[f64], weighted: &mut Vec<f64>) {
        weighted.clear();
        if let Coefficient::Constant(kappa) = self.diffusion {
            return weighted.extend(matrices.iter().map(|entry| kappa * entry));
        }
        weighted.resize(matrices.len(), 0.0);
        let (space, size, mut start) = (self.space, stencil.component_size, 0);
        let mass = self.diffusion.mass_matrix(space, cell, size);
        while start < matrices.len() {
            let rows = if start < stencil.broken_gradient.len() {
                space.scalar_size
            } else {
                stencil.neighbour_rows
            };
            let component = start..start + rows * size;
            start = component.end;
            add_gram([rows, size], &mut weighted[component.clone()], &matrices[component], &mass);
        }
    }
}

/// The matrix so far.
struct Sum {
    matrix: BlockMatrix,
    /// The columns of a trace.
    modes: usize,
    work: [Vec<f64>; 2],
}

impl Sum {
    /// Adds `v · uᵀ` to the block of their two cells, unless that is above the diagonal.
    #[inline(always)]
    fn add_product(&mut self, v: Part, u: Part) {
        if u.cell > v.cell {
            return;
        }
        let (n, [core, half]) = (self.matrix.block_size(), &mut self.work);
        let (block, rows) =
            (self.matrix.block_mut(v.cell, u.cell), if u.trace.is_some() { self.modes } else { n });
        // `v · uᵀ = left · rightᵀ`, at first without u's trace.
        let (mut left, mut right) = (v.matrix, u.matrix);
        if let Some(trace) = v.trace {
            (left, right) = (trace, gram([rows, self.modes], core, u.matrix, v.matrix));
        }
        if let Some(trace) = u.trace {
            (left, right) = (gram([n, self.modes], half, left, right), trace);
        }
        add_gram([n, n], block, left, right);
    }
}

/// `a · bᵀ`, written into `room`.
#[inline(always)]
fn gram<'a>(shape: [usize; 2], room: &'a mut [f64], a: &[f64], b: &[f64]) -> &'a [f64] {
    let product = &mut room[..shape[0] * shape[1]];
    write_gram(shape, product, a, b);
    product
}

//! The form as a sparse matrix with one block row for each cell.

use super::stencil::Stencil;
use super::{Form, Volume};
use crate::fem::Coefficient;
use crate::linalg::{BlockMatrix, add_gram, add_scaled};

impl Form<'_> {
    pub fn matrix(&self) -> BlockMatrix {
        let space = self.space;
        let mut matrix = BlockMatrix::zeros(space.scalar_size, space.cells().len(), |cell, cells| {
            self.couple(cell, cells)
        });
        let mut stencil = Stencil::new(space, self.lifting_degree());
        let mut weighted = Vec::new();
        for cell in space.cells() {
            match self.volume {
                Volume::Lifted(_) => self.add_lifted(cell, &mut stencil, &mut weighted, &mut matrix),
                Volume::InteriorPenalty => {
                    self.add_interior_penalty(cell, &mut stencil, &mut weighted, &mut matrix)
                }
                Volume::Broken => {
                    stencil.compute_broken_gradient(cell);
                    self.weight_by_diffusion(
                        cell,
                        stencil.component_size,
                        &stencil.broken_gradient,
                        &mut weighted,
                    );
                    add_gram(
                        space.scalar_size,
                        matrix.block_mut(cell, cell),
                        &stencil.broken_gradient,
                        &weighted,
                    );
                }
            }
            match self.reaction {
                Coefficient::Constant(c) => matrix.add_to_diagonal(cell, *c),
                c => add_scaled(
                    matrix.block_mut(cell, cell),
                    1.0,
                    &c.mass_matrix(space, cell, space.scalar_size),
                ),
            }
        }
        self.robin.add_to(space, &mut matrix);
        if self.penalty != 0.0 {
            self.add_penalty(&mut matrix);
        }
        matrix
    }

    /// Lists the cells that the form couples to one cell, with repeats. Two cells meet in `∫ G u·G v`
    /// wherever both have a lifting, so also on a common neighbour.
    pub fn couple(&self, cell: usize, cells: &mut Vec<usize>) {
        cells.extend(self.space.neighbours(cell));
        if let Volume::Lifted(_) = self.volume {
            (0..cells.len()).for_each(|index| cells.extend(self.space.neighbours(cells[index])));
        }
    }

    /// `∫_K κ G u·G v`.
    fn add_lifted(
        &self,
        cell: usize,
        stencil: &mut Stencil,
        weighted: &mut Vec<f64>,
        matrix: &mut BlockMatrix,
    ) {
        stencil.compute(cell);
        self.weight_by_diffusion(cell, stencil.component_size, &stencil.lifted_gradients, weighted);
        let (n, matrix_len) = (self.space.scalar_size, stencil.matrix_len());
        for (&row, of_v) in stencil.cells.iter().zip(stencil.lifted_gradients.chunks_exact(matrix_len)) {
            for (&column, of_u) in stencil.cells.iter().zip(weighted.chunks_exact(matrix_len)) {
                if column <= row {
                    add_gram(n, matrix.block_mut(row, column), of_v, of_u);
                }
            }
        }
    }

    /// `∫_K κ (∇u·G v + G u·∇v − ∇u·∇v)`.
    fn add_interior_penalty(
        &self,
        cell: usize,
        stencil: &mut Stencil,
        weighted: &mut Vec<f64>,
        matrix: &mut BlockMatrix,
    ) {
        stencil.compute(cell);
        self.weight_by_diffusion(cell, stencil.component_size, &stencil.broken_gradient, weighted);
        // Each of the first two terms takes half of the third.
        let (n, matrix_len) = (self.space.scalar_size, stencil.matrix_len());
        add_scaled(&mut stencil.lifted_gradients[..matrix_len], -0.5, &stencil.broken_gradient);
        for (&other, lifted) in stencil.cells.iter().zip(stencil.lifted_gradients.chunks_exact(matrix_len)) {
            if other >= cell {
                add_gram(n, matrix.block_mut(other, cell), lifted, weighted);
            }
            if other <= cell {
                add_gram(n, matrix.block_mut(cell, other), weighted, lifted);
            }
        }
    }

    /// `penalty Σ_F ∫_F [u][v] / h_F`.
    fn add_penalty(&self, matrix: &mut BlockMatrix) {
        let (space, n) = (self.space, self.space.scalar_size);
        let mut jumps = [Vec::new(), Vec::new()];
        for face in space.jump_faces() {
            for (side, jump) in space.sides(face).zip(&mut jumps) {
                let weight = side.sign * side.trace.scale * (self.penalty / space.face_diameter(face)).sqrt();
                jump.clear();
                (0..space.jump_size())
                    .for_each(|mode| jump.extend(side.trace.column(mode)[..n].iter().map(|v| weight * v)));
            }
            for (row, of_v) in space.faces[face].sides().zip(&jumps) {
                for (column, of_u) in space.faces[face].sides().zip(&jumps) {
                    if column.cell <= row.cell {
                        add_gram(n, matrix.block_mut(row.cell, column.cell), of_v, of_u);
                    }
                }
            }
        }
    }

    /// Overwrites `weighted` with a stencil's matrices times κ.
    fn weight_by_diffusion(&self, cell: usize, size: usize, matrices: &[f64], weighted: &mut Vec<f64>) {
        weighted.clear();
        if let Coefficient::Constant(kappa) = self.diffusion {
            return weighted.extend(matrices.iter().map(|entry| kappa * entry));
        }
        weighted.resize(matrices.len(), 0.0);
        let (mass, n) = (self.diffusion.mass_matrix(self.space, cell, size), self.space.scalar_size);
        for (component, weighted) in matrices.chunks_exact(n * size).zip(weighted.chunks_exact_mut(n * size))
        {
            for (weighted, mass) in weighted.chunks_exact_mut(n).zip(mass.chunks_exact(size)) {
                component
                    .chunks_exact(n)
                    .zip(mass)
                    .for_each(|(column, &mass)| add_scaled(weighted, mass, column));
            }
        }
    }
}

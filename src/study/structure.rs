//! The matrix itself: its entries and its pattern.

use super::Lab;
use crate::error::{Result, refuse};
use crate::io::{Lifting, Method};
use crate::linalg::BlockMatrix;
use crate::study::Scheme;

/// The entries `(row, column, value)` on and below the diagonal, and the load.
type LinearSystem = (Vec<(usize, usize, f64)>, Vec<f64>);

impl Lab {
    /// The system in the basis that is orthonormal on each cell.
    pub(crate) fn matrix_entries(&self, lifting: Lifting) -> Result<LinearSystem> {
        let scheme = self.scheme(lifting);
        Ok((self.matrix(scheme)?.lower_entries().collect(), self.form(scheme).load(&self.data).into()))
    }

    /// For each cell, the cells whose unknowns share with its own a block of the assembled matrix that is
    /// not zero, itself included. SIPG is taken with a penalty of 1.
    pub fn stencils(&self, method: Method, lifting: Lifting) -> Result<Vec<Vec<usize>>> {
        let matrix = self.pattern_matrix(method, lifting)?;
        let mut stencils = vec![Vec::new(); matrix.block_rows()];
        for row in 0..matrix.block_rows() {
            for (column, block) in matrix.row(row) {
                let round_off = round_off(&matrix, row, column);
                if column != row && block.iter().all(|entry| entry.abs() <= round_off) {
                    continue;
                }
                stencils[row].push(column);
                if column != row {
                    stencils[column].push(row);
                }
            }
        }
        Ok(stencils)
    }

    /// The block of that matrix in the rows of one cell and the columns of another, row by row. Round-off reads 0.
    pub(crate) fn block(
        &self,
        method: Method,
        lifting: Lifting,
        row: usize,
        column: usize,
    ) -> Result<Vec<f64>> {
        let (matrix, size) = (self.pattern_matrix(method, lifting)?, self.space.scalar_size);
        if row.max(column) >= matrix.block_rows() {
            refuse!("There is no cell {}: the mesh has {} cells.", row.max(column), matrix.block_rows());
        }
        let mut block = vec![0.0; size * size];
        let round_off = round_off(&matrix, row, column);
        for (i, j, entry) in matrix.lower_entries().filter(|(_, _, entry)| entry.abs() > round_off) {
            for (i, j) in [(i, j), (j, i)] {
                if (i / size, j / size) == (row, column) {
                    block[i % size * size + j % size] = entry;
                }
            }
        }
        Ok(block)
    }

    fn pattern_matrix(&self, method: Method, lifting: Lifting) -> Result<BlockMatrix> {
        self.matrix(Scheme { method, lifting, penalty: f64::from(method == Method::Sipg) })
    }
}

/// Two faces at a right angle give liftings whose product is 0 but for an error of this size.
fn round_off(matrix: &BlockMatrix, row: usize, column: usize) -> f64 {
    1e-13 * matrix.diagonal_size(row).sqrt() * matrix.diagonal_size(column).sqrt()
}

//! The matrix itself: its entries and its pattern.

use super::Lab;
use crate::error::Result;
use crate::io::{Lifting, Method};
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
        let matrix = self.matrix(Scheme { method, lifting, penalty: f64::from(method == Method::Sipg) })?;
        let mut stencils = vec![Vec::new(); matrix.block_rows()];
        for row in 0..matrix.block_rows() {
            for (column, block) in matrix.row(row) {
                // Two faces at a right angle give liftings whose product is 0 but for round-off.
                let round_off =
                    1e-13 * matrix.diagonal_size(row).sqrt() * matrix.diagonal_size(column).sqrt();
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
}

//! The matrix and the load as plain arrays, for other solvers.

use super::Lab;
use crate::error::Result;
use crate::io::Scene;
use crate::linalg::check_memory;

/// `A u = b`. Unknowns go cell by cell, in a basis that is orthonormal on each cell, so the mass matrix is
/// the identity.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LinearSystem {
    /// The stored entries of the symmetric matrix A as `(row, column, value)`: both triangles, row by row,
    /// each place once.
    pub entries: Vec<(usize, usize, f64)>,
    /// The right-hand side b. Its length is the number of unknowns.
    pub load: Vec<f64>,
}

/// Assembles a scene's matrix and load without solving.
pub fn assemble(scene: &Scene) -> Result<LinearSystem> {
    let (mut entries, load) = Lab::new(scene)?.matrix_entries(scene.lifting)?;
    check_memory("The list of this matrix's entries", 2.0 * size_of_val(&entries[..]) as f64)?;
    let lower = entries.len();
    entries.reserve_exact(lower - load.len());
    for index in 0..lower {
        let (row, column, value) = entries[index];
        if row != column {
            entries.push((column, row, value));
        }
    }
    entries.sort_unstable_by_key(|&(row, column, _)| (row, column));
    Ok(LinearSystem { entries, load })
}

//! The numerical kernel of a symmetric matrix A, from one sparse factorisation.
//!
//! A definite threshold matrix T says what counts as zero: v is in the kernel when |vᵀAv| < vᵀTv.
//! The inertia of A − T counts those vectors, and −(A − T)⁻¹T is a filter that keeps them and damps all others.

use std::cell::RefCell;

use super::dense::orthogonalise;
use super::{BlockMatrix, Factor, add_scaled, dot, norm, random_vector, scale};
use crate::error::{Result, refuse};

/// Round-off in an assembled entry, relative to the largest entry of its diagonal block, with a margin.
const ROUND_OFF: f64 = 1e-14;
/// Bounds the work of one projection: basis vectors times their length.
const LARGEST_BASIS: usize = 30_000_000;

pub(crate) struct NumericalKernel {
    threshold: BlockMatrix,
    shifted: Factor,
    dimension: Option<usize>,
    /// Orthonormal kernel vectors, found as they are asked for.
    modes: RefCell<Vec<Vec<f64>>>,
}

impl NumericalKernel {
    /// `is_semidefinite` says that the matrix is known to have no negative eigenvalue.
    pub fn new(matrix: &BlockMatrix, mut threshold: BlockMatrix, is_semidefinite: bool) -> Result<Self> {
        for row in 0..matrix.block_rows() {
            threshold.add_to_diagonal(row, ROUND_OFF * matrix.diagonal_size(row));
        }
        let lowered = matrix.plus(-1.0, &threshold);
        let shifted = Factor::symmetric(&lowered);
        let is_semidefinite = is_semidefinite
            || shifted.as_ref().is_ok_and(Factor::is_definite)
            || Factor::symmetric(&matrix.plus(1.0, &threshold)).is_ok_and(|raised| raised.is_definite());
        let shifted = if is_semidefinite { shifted? } else { Factor::pivoted(&lowered)? };
        Ok(Self { threshold, dimension: shifted.negative_eigenvalues(), shifted, modes: RefCell::default() })
    }

    /// Known for a semidefinite matrix.
    pub fn dimension(&self) -> Option<usize> {
        self.dimension
    }

    /// An approximate inverse of the matrix away from its kernel.
    pub fn approximate_inverse(&self) -> &Factor {
        &self.shifted
    }

    /// A member of a repeatable orthonormal basis, or `None` past its end.
    pub fn mode(&self, index: usize) -> Option<Vec<f64>> {
        let size = self.shifted.size();
        if index >= self.dimension.unwrap_or(size) {
            return None;
        }
        // Far into a huge kernel the members are only independent, as orthogonality would take too long.
        if (index + 1) * (index + 1) * size > 10 * LARGEST_BASIS {
            return self.new_direction(random_vector(size, index), &[]);
        }
        let mut modes = self.modes.borrow_mut();
        while modes.len() <= index {
            let mode = self.new_direction(random_vector(size, modes.len()), &modes)?;
            modes.push(mode);
        }
        Some(modes[index].clone())
    }

    /// Takes the orthogonal projection on the kernel out of `vector`.
    pub fn remove_from(&self, vector: &mut [f64]) -> Result<()> {
        self.remove_with_basis(vector, &mut Vec::new())
    }

    /// Gathers only the kernel directions that `vector` has a part in, as conjugate gradients would.
    fn remove_with_basis(&self, vector: &mut [f64], basis: &mut Vec<Vec<f64>>) -> Result<()> {
        let negligible = 1e-12 * norm(vector);
        orthogonalise(vector, basis);
        while Some(basis.len()) != self.dimension {
            if basis.len() * vector.len() > LARGEST_BASIS {
                refuse!(
                    Limit: "The system is singular, and its kernel is too large for a least-squares solution on {} \
                     unknowns. Use lifting k+1, a penalty or a coarser mesh.",
                    vector.len()
                );
            }
            let Some(direction) = self.new_direction(self.shifted.solve(vector), basis) else { break };
            let part = dot(&direction, vector);
            add_scaled(vector, -part, &direction);
            basis.push(direction);
            if part.abs() <= negligible {
                break;
            }
        }
        Ok(())
    }

    /// The least-squares solution of least norm. The load loses its part in the kernel.
    pub fn least_squares(&self, matrix: &BlockMatrix, load: &mut [f64]) -> Result<Vec<f64>> {
        let mut basis = Vec::new();
        self.remove_with_basis(load, &mut basis)?;
        let mut solution = vec![0.0; load.len()];
        let (mut residual, mut previous) = (load.to_vec(), f64::INFINITY);
        while norm(&residual) < previous / 2.0 {
            previous = norm(&residual);
            add_scaled(&mut solution, 1.0, &self.shifted.solve(&residual));
            residual.copy_from_slice(load);
            add_scaled(&mut residual, -1.0, &matrix.times(&solution));
        }
        self.remove_with_basis(&mut solution, &mut basis)?;
        Ok(solution)
    }

    /// The unit kernel vector nearest to `start` that is orthogonal to `basis`, if there is one.
    fn new_direction(&self, mut start: Vec<f64>, basis: &[Vec<f64>]) -> Option<Vec<f64>> {
        for pass in 0..8 {
            start = self.shifted.solve(&self.threshold.times(&start));
            orthogonalise(&mut start, basis);
            let kept = norm(&start);
            if !kept.is_normal() {
                return None;
            }
            scale(&mut start, -1.0 / kept);
            // A unit vector that the filter leaves whole is in the kernel.
            if pass > 1 && kept > 0.5 {
                return Some(start);
            }
        }
        None
    }
}

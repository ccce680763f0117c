//! The least eigenvalues of the bilinear form against the L² product.

use super::{Lab, Scheme};
use crate::error::Result;
use crate::io::Lifting;
use crate::linalg::{BlockMatrix, Eigenpair, Pencil};

pub(super) const COUNT: usize = 6;

pub(super) type Eigenmodes = Vec<Eigenpair>;

impl Lab {
    /// The six least eigenvalues, or all of them where there are fewer.
    pub fn eigenvalues(&self, lifting: Lifting) -> Result<Vec<f64>> {
        Ok(self.eigenmodes(lifting)?.iter().map(|pair| pair.value).collect())
    }

    pub(super) fn eigenmodes(&self, lifting: Lifting) -> Result<&Eigenmodes> {
        self.eigenmodes.get(lifting, || self.least_eigenpairs(self.scheme(lifting), COUNT))
    }

    pub(super) fn least_eigenpairs(&self, scheme: Scheme, count: usize) -> Result<Eigenmodes> {
        let matrix = self.matrix(scheme)?;
        let kernel = self.kernel(scheme, &matrix)?;
        let modes = (0..count.min(kernel.dimension().unwrap_or(0))).map_while(|index| kernel.mode(index));
        let zeros: Vec<_> = modes.map(|vector| Eigenpair { value: 0.0, vector }).collect();
        drop(kernel);
        if zeros.len() == count.min(matrix.size()) {
            return Ok(zeros);
        }
        self.report_progress("Finding eigenvalues", None);
        let (low, high) = self.space.bounds();
        let scale = self.diffusion.least() / (high - low).norm_squared();
        let identity = BlockMatrix::identity(matrix.block_size(), matrix.block_rows());
        let pencil = Pencil { a: &matrix, b: &identity, tolerance: self.tolerance };
        let pairs = pencil.least(count, self.reaction.least(), scale)?;
        let known = zeros.len();
        Ok(zeros.into_iter().chain(pairs.into_iter().skip(known)).collect())
    }
}

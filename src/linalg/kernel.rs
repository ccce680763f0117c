//! The kernel of a symmetric matrix, however it was found.

use super::{KnownKernel, NumericalKernel};
use crate::error::Result;

pub(crate) enum Kernel {
    Known(KnownKernel),
    Numerical(NumericalKernel),
}

impl Kernel {
    /// Known for a semidefinite matrix.
    pub fn dimension(&self) -> Option<usize> {
        match self {
            Self::Known(kernel) => Some(kernel.dimension()),
            Self::Numerical(kernel) => kernel.dimension(),
        }
    }

    /// A member of a repeatable orthonormal basis, or `None` past its end.
    pub fn mode(&self, index: usize) -> Option<Vec<f64>> {
        match self {
            Self::Known(kernel) => kernel.mode(index),
            Self::Numerical(kernel) => kernel.mode(index),
        }
    }

    /// Takes the orthogonal projection on the kernel out of `vector`.
    pub fn remove_from(&self, vector: &mut [f64]) -> Result<()> {
        match self {
            Self::Known(kernel) => kernel.remove_from(vector),
            Self::Numerical(kernel) => kernel.remove_from(vector)?,
        }
        Ok(())
    }
}

//! Symmetric block matrices, their solvers and their eigenvalues. Nothing here knows a mesh.
//!
//! | Task | Files |
//! | --- | --- |
//! | Storage | `dense` and `gram`, `block` for the systems, `sparse` for coarse levels |
//! | A definite system, by iteration | `two_level`, which calls `coarse`, `multigrid` and `aggregation`; plain `cg` |
//! | Any system, by factorisation | `factor` |
//! | A singular system | `kernel`: either `known_kernel` or `numerical_kernel` |
//! | The effect of round-off | `condition` |
//! | Eigenvalues | `eigen`, which calls `lanczos`; `lobpcg` with `gauss_seidel` |

mod aggregation;
mod block;
mod cg;
mod coarse;
mod condition;
mod dense;
mod eigen;
mod factor;
mod gauss_seidel;
mod gram;
mod kernel;
mod known_kernel;
mod lanczos;
mod lobpcg;
mod multigrid;
mod numerical_kernel;
mod sparse;
#[cfg(test)]
mod tests;
mod two_level;

pub(crate) use block::BlockMatrix;
pub(crate) use cg::{Convergence, conjugate_gradients};
pub(crate) use coarse::{CoarseCorrection, CoarseSpace};
pub(crate) use dense::{add_scaled, dot, norm, orthonormalise, random_vector, scale, with_size};
pub(crate) use eigen::{Eigenpair, Estimate, Pencil};
pub(crate) use factor::Factor;
pub(crate) use gram::add_gram;
pub(crate) use kernel::Kernel;
pub(crate) use known_kernel::{KnownKernel, Pins};
pub(crate) use numerical_kernel::NumericalKernel;
pub(crate) use two_level::two_level_cg;

use crate::error::{Result, refuse};

const MEMORY_LIMIT: f64 = (2_u64 << 30) as f64;

/// Refuses a task whose estimated memory is past the limit, before any of it is allocated.
pub(crate) fn check_memory(task: &str, bytes: f64) -> Result<()> {
    if bytes > MEMORY_LIMIT {
        let gibibytes = bytes / f64::from(1 << 30);
        refuse!(
            Limit: "{task} would need about {gibibytes:.1} GiB of memory, and the limit is 2 GiB. \
             Use a coarser mesh or a lower degree."
        );
    }
    Ok(())
}

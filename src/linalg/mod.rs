//! Symmetric block matrices, their solvers and their eigenvalues. Nothing here knows a mesh.

mod block;
mod cg;
mod coarse;
mod dense;
mod descent;
mod eigen;
mod factor;
mod kernel;
mod lanczos;
mod multigrid;
mod smoother;
mod sparse;
#[cfg(test)]
mod tests;
mod two_level;

pub(crate) use block::BlockMatrix;
pub(crate) use cg::{Convergence, conjugate_gradients};
pub(crate) use coarse::CoarseSpace;
pub(crate) use dense::{add_gram, add_scaled, dot, norm, scale, scattered, with_size};
pub(crate) use eigen::{Eigenpair, Estimate, Pencil};
pub(crate) use factor::Factor;
pub(crate) use kernel::Kernel;
pub(crate) use multigrid::Multigrid;
pub(crate) use two_level::solve_on_two_levels;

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

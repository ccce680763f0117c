//! Symmetric block matrices, their solvers and their eigenvalues. Nothing here knows a mesh.
//!
//! | Task | Files |
//! | --- | --- |
//! | Storage | `dense` and `gram`, `block` for the systems, `sparse` for coarse levels |
//! | A definite system, by iteration | `two_level`, which calls `coarse`, `coarse_space`, `multigrid`, `aggregation` and `gauss_seidel`; plain `cg` |
//! | Any system, by factorisation | `factor` |
//! | A singular system | `kernel`: either `known_kernel` or `numerical_kernel` |
//! | The effect of round-off | `condition` |
//! | Eigenvalues | `eigen`, which calls `lanczos`; `lobpcg` with `gauss_seidel` |
//! | The limit on memory | `memory` |

mod aggregation;
mod block;
mod cg;
mod coarse;
mod coarse_space;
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
mod memory;
mod multigrid;
mod numerical_kernel;
mod sparse;
mod substitution;
#[cfg(test)]
mod tests;
mod two_level;

pub(crate) use block::BlockMatrix;
pub(crate) use cg::{Convergence, conjugate_gradients};
pub(crate) use coarse::CoarseCorrection;
pub(crate) use coarse_space::CoarseSpace;
pub(crate) use dense::{
    add_product, add_scaled, combination, dot, greatest_magnitude, is_zero, norm, orthonormalise,
    random_vector, scale, sorted_eigenpairs, transpose, with_size,
};
pub(crate) use eigen::{Eigenpair, Estimate, LARGEST_DENSE_SPECTRUM, Pencil};
pub(crate) use factor::Factor;
pub(crate) use gram::{add_gram, write_gram};
pub(crate) use kernel::Kernel;
pub(crate) use known_kernel::{KnownKernel, Pins};
#[cfg(target_arch = "wasm32")]
pub(crate) use memory::ON_MEMORY_ESTIMATE;
pub(crate) use memory::check_memory;
pub(crate) use numerical_kernel::NumericalKernel;
pub(crate) use two_level::two_level_cg;

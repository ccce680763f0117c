//! The paper, one definition to a file.
//!
//! | File | Defines |
//! | --- | --- |
//! | `jump` | `[v]` and `{σ·n}` |
//! | `lifting` | `r(φ)` into Σ, and `r_V(φ)` into V |
//! | `gradient` | `G v = ∇_h v − r([v])` |
//! | `norm` | `‖v‖_{1,h}` |
//! | `proof` | The field τ that proves Theorem 1 |
//! | `counterexample` | The function that equal order cannot see |
//! | `divergence` | `D σ = div_h σ − r_V([σ·n])` |
//! | `form` | `a(u, v) = ∫ G u·G v`, and SIPG |
//! | `robin` | The term of a Robin condition |
//! | `stencil`, `assembly` | G and the form as matrices |
//! | `pieces` | Where the proof leaves room for a kernel |
//! | `kernel` | The kernel of the equal-order gradient, by propagation; beyond the paper |
//! | `definiteness` | The sign and the kernel of a form, where those two prove them |
//!
//! Functions in V, in Σ and on the faces are [`Scalar`](crate::fem::Scalar),
//! [`VectorField`](crate::fem::VectorField) and [`FaceFunction`](crate::fem::FaceFunction).

mod assembly;
mod counterexample;
mod definiteness;
mod divergence;
mod form;
mod gradient;
mod jump;
mod kernel;
mod lifting;
mod norm;
mod pieces;
mod proof;
mod robin;
mod stencil;
#[cfg(test)]
mod tests;

pub(crate) use counterexample::counterexample;
pub(crate) use divergence::{broken_divergence, lifted_divergence};
pub(crate) use form::{Data, Form, Volume};
pub(crate) use gradient::{broken_gradient, lifted_gradient};
pub(crate) use jump::{jumps, normal_jumps};
pub(crate) use kernel::{Fitting, PropagatedKernel, Tree, top_degree};
pub(crate) use lifting::{lift, lift_scalar};
pub(crate) use norm::{broken_norm, jump_energies, jump_norm};
pub(crate) use pieces::{ConnectedBy, floating_pieces};
pub(crate) use proof::{proof_field, proof_weight};
pub(crate) use robin::Robin;

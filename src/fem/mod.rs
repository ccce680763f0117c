//! Piecewise polynomials on triangles and tetrahedra.
//!
//! The basis on each cell and on each face is orthonormal and ordered by degree. So an L² product is a
//! dot product of coefficients, and a projection to a lower degree drops the last ones.

mod basis;
mod coefficient;
mod continuous;
mod field;
mod integral;
mod jacobi;
mod lagrange;
mod piecewise;
mod quadrature;
mod sampling;
mod space;
mod subdivision;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use basis::Basis;
pub(crate) use coefficient::Coefficient;
pub use field::Field;
pub(crate) use piecewise::{FaceFunction, Scalar, VectorField};
pub(crate) use quadrature::Quadrature;
pub(crate) use sampling::{Sampler, Table};
pub(crate) use space::{FaceSide, Space};
pub(crate) use subdivision::{Piece, Subdivision};
pub(crate) use trace::{Trace, reference_trace};

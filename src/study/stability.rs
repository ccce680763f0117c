//! Theorem 1: the least and greatest of `‖G v‖ / ‖v‖_{1,h}`, and the functions that attain them.

use std::cell::OnceCell;

use nalgebra::DMatrix;
use serde::Serialize;

use super::Lab;
use super::lab::remember;
use crate::error::Result;
use crate::io::Lifting;
use crate::ldg::{ConnectedBy, Form, broken_gradient, broken_norm, jumps, lifted_gradient};
use crate::linalg::{
    BlockMatrix, Estimate, Kernel, NumericalKernel, Pencil, combination, dot, sorted_eigenpairs,
};

/// A smaller ratio counts as zero.
pub(super) const KERNEL_RATIO: f64 = 1e-6;
/// A kernel up to this dimension gets a basis that shows the mesh's symmetries.
const SORTED_DIMENSION: usize = 24;

/// The extremes of `‖G v‖ / ‖v‖₁,ₕ` over all v, and the kernel of G.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stability {
    /// The least ratio; 0 when there is a kernel.
    pub lower: f64,
    /// The greatest ratio.
    pub upper: f64,
    /// The dimension of the kernel of G.
    pub kernel_dimension: usize,
    /// Pieces with no Dirichlet face. The constant on each is in the kernel under any lifting.
    pub floating_pieces: usize,
}

/// The two quadratic forms in the ratio, and what has been found out about them.
#[derive(Default)]
pub(super) struct GradientStudy {
    /// Assembled when they are first needed, since a proved kernel needs neither.
    matrices: OnceCell<[BlockMatrix; 2]>,
    lifting_degree: usize,
    floating_pieces: usize,
    /// `None` when it is trivial.
    pub kernel: Option<Kernel>,
    sorted_kernel: OnceCell<Vec<Vec<f64>>>,
    estimates: OnceCell<[Estimate; 2]>,
    weakest: OnceCell<Vec<f64>>,
    strongest: OnceCell<Vec<f64>>,
}

impl Lab {
    /// The two constants of Theorem 1 and the kernel of G.
    pub fn stability(&self, lifting: Lifting) -> Result<Stability> {
        let study = self.gradient_study(lifting)?;
        let kernel_dimension = study.kernel_dimension();
        Ok(Stability {
            lower: if kernel_dimension > 0 { 0.0 } else { self.ratio(&self.weakest(lifting, 0)?, lifting) },
            upper: self.ratio(self.strongest(lifting)?, lifting),
            kernel_dimension,
            floating_pieces: study.floating_pieces,
        })
    }

    pub(crate) fn kernel_dimension(&self, lifting: Lifting) -> Result<usize> {
        Ok(self.gradient_study(lifting)?.kernel_dimension())
    }

    /// Taken from G itself, since its square loses half the digits of a small ratio.
    fn ratio(&self, v: &[f64], lifting: Lifting) -> f64 {
        let (space, v) = (&self.space, &self.space.scalar(v.to_vec()));
        let lifted = lifted_gradient(space, lifting.degree(space.degree), v);
        let ratio = lifted.norm() / broken_norm(space, &broken_gradient(space, v), &jumps(space, v));
        if ratio < KERNEL_RATIO { 0.0 } else { ratio }
    }

    /// A kernel mode, counted round, or where there is no kernel the function with the least ratio.
    pub(super) fn weakest(&self, lifting: Lifting, mode: usize) -> Result<Vec<f64>> {
        let study = self.gradient_study(lifting)?;
        if let Some(mode) = self.kernel_mode(study, mode) {
            return Ok(mode);
        }
        let search = || {
            let (stage, pencil) = ("Finding the weakest function", self.pencil(study));
            // Under a lower lifting the least ratio falls with h, and LOBPCG would not converge.
            if self.allows_lobpcg()
                && lifting == Lifting::KPlusOne
                && let Some(pair) =
                    pencil.least_by_lobpcg_if_cheaper(&|done| self.report_progress(stage, Some(done)))
            {
                return Ok(self.space.lagrange_sum(&pair.vector));
            }
            self.report_progress(stage, None);
            Ok(self.space.lagrange_sum(&pencil.least_near(&self.estimates(study)?[0], 0.0)?.vector))
        };
        remember(&study.weakest, search).cloned()
    }

    pub(super) fn strongest(&self, lifting: Lifting) -> Result<&Vec<f64>> {
        let study = self.gradient_study(lifting)?;
        remember(&study.strongest, || {
            let (stage, pencil) = ("Finding the strongest function", self.pencil(study));
            if self.allows_lobpcg()
                && let Some(pair) =
                    pencil.greatest_by_lobpcg_if_cheaper(&|done| self.report_progress(stage, Some(done)))
            {
                return Ok(self.space.lagrange_sum(&pair.vector));
            }
            self.report_progress(stage, None);
            Ok(self.space.lagrange_sum(&pencil.greatest_near(&self.estimates(study)?[1])?.vector))
        })
    }

    /// Many digits take shifts and factorisations, which also prove that no more extreme ratio was missed.
    fn allows_lobpcg(&self) -> bool {
        self.tolerance > 1e-6
    }

    fn estimates<'a>(&self, study: &'a GradientStudy) -> Result<&'a [Estimate; 2]> {
        remember(&study.estimates, || self.pencil(study).estimate_extremes())
    }

    /// In the Lagrange basis, where two cells are coupled only through the points on their faces. The factors are
    /// far sparser for it.
    pub(super) fn pencil<'a>(&self, study: &'a GradientStudy) -> Pencil<'a> {
        let [a, b] = study.matrices.get_or_init(|| {
            let basis = self.space.lagrange_basis();
            [Form::of_gradient(&self.space, study.lifting_degree).matrix(), self.norm_matrix()]
                .map(|matrix| matrix.restricted(self.space.scalar_size, &|_| &basis).without_round_off())
        });
        Pencil { a, b, tolerance: self.tolerance }
    }

    fn norm_matrix(&self) -> BlockMatrix {
        let form = Form::of_norm(&self.space);
        let mut norm = form.matrix();
        // Pinning one mean value makes the seminorm of a floating piece a norm, and changes no ratio.
        for cell in form.floating_pieces(ConnectedBy::AllFaces).iter().map(|cells| cells[0]) {
            norm.block_mut(cell, cell)[0] += self.space.mesh.simplex(cell).diameter().powi(-2);
        }
        norm
    }

    pub(super) fn gradient_study(&self, lifting: Lifting) -> Result<&GradientStudy> {
        self.gradients.get(lifting, || {
            self.report_progress("Looking for a kernel", None);
            let lifting_degree = lifting.degree(self.space.degree);
            let form = Form::of_gradient(&self.space, lifting_degree);
            let floating_pieces = form.floating_pieces(ConnectedBy::AllFaces).len();
            let kernel = match form.proved_kernel() {
                Some(known) => Kernel::Known(known),
                None => {
                    let threshold = self.norm_matrix().scaled(KERNEL_RATIO.powi(2));
                    Kernel::Numerical(NumericalKernel::new(&form.matrix(), threshold, true)?)
                }
            };
            let kernel = (kernel.dimension() != Some(0)).then_some(kernel);
            Ok(GradientStudy { lifting_degree, floating_pieces, kernel, ..GradientStudy::default() })
        })
    }

    fn kernel_mode(&self, study: &GradientStudy, mode: usize) -> Option<Vec<f64>> {
        let (dimension, kernel) = (study.kernel_dimension(), study.kernel.as_ref()?);
        if !(2..=SORTED_DIMENSION).contains(&dimension) {
            return kernel.mode(mode % dimension);
        }
        let basis = study.sorted_kernel.get_or_init(|| {
            let basis: Vec<_> = (0..dimension).map_while(|index| kernel.mode(index)).collect();
            smoothest_first(&self.norm_matrix(), basis)
        });
        basis.get(mode % dimension).cloned()
    }
}

impl GradientStudy {
    pub fn kernel_dimension(&self) -> usize {
        self.kernel.as_ref().and_then(Kernel::dimension).unwrap_or(0)
    }
}

/// Rotates an orthonormal basis so that it is orthogonal in the 1,h product too.
fn smoothest_first(norm: &BlockMatrix, basis: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    if basis.len() < 2 {
        return basis;
    }
    let weighted: Vec<_> = basis.iter().map(|member| norm.times(member)).collect();
    let products = DMatrix::from_fn(basis.len(), basis.len(), |i, j| dot(&basis[i], &weighted[j]));
    sorted_eigenpairs(products).iter().map(|(_, weights)| combination(&basis, weights)).collect()
}

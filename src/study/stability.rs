//! Theorem 1: the least and greatest of `‖G v‖ / ‖v‖_{1,h}`, and the functions that attain them.

use std::cell::{OnceCell, RefCell};

use nalgebra::DMatrix;
use serde::Serialize;

use super::Lab;
use super::lab::remember;
use crate::error::Result;
use crate::io::Lifting;
use crate::ldg::{ConnectedBy, Form, broken_gradient, broken_norm, floating_pieces, jumps, lifted_gradient};
use crate::linalg::{BlockMatrix, Estimate, Kernel, Pencil, add_scaled, dot};

/// A smaller ratio counts as zero.
pub(super) const KERNEL_RATIO: f64 = 1e-6;
/// A kernel up to this dimension gets a basis that shows the mesh's symmetries.
const TIDY_DIMENSION: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stability {
    /// The least ratio; 0 when there is a kernel.
    pub lower: f64,
    /// The greatest ratio.
    pub upper: f64,
    pub kernel_dimension: usize,
    /// Pieces with no Dirichlet face. The constant on each is in the kernel under any lifting.
    pub floating_pieces: usize,
}

/// The two quadratic forms in the ratio, and what has been found out about them.
pub(super) struct GradientStudy {
    gradient: BlockMatrix,
    norm: BlockMatrix,
    floating_pieces: usize,
    /// `None` when it is trivial.
    pub kernel: Option<RefCell<Kernel>>,
    tidy_kernel: OnceCell<Vec<Vec<f64>>>,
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

    /// The ratio at each of its critical points, in increasing order. Refused past 3,000 unknowns.
    pub fn ratio_spectrum(&self, lifting: Lifting) -> Result<Vec<f64>> {
        let study = self.gradient_study(lifting)?;
        self.report_progress("Finding the spectrum", None);
        let mut ratios: Vec<f64> =
            self.pencil(study).spectrum()?.iter().map(|square| square.max(0.0).sqrt()).collect();
        ratios[..study.kernel_dimension()].fill(0.0);
        Ok(ratios)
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
        if let Some(mode) = study.kernel_mode(mode) {
            return Ok(mode);
        }
        let search = || {
            let (stage, pencil) = ("Finding the weakest function", self.pencil(study));
            // Under a lower lifting the least ratio falls with h, and a descent would not get there.
            if self.may_descend()
                && lifting == Lifting::KPlusOne
                && let Some(pair) = pencil.descend_if_cheaper(&|done| self.report_progress(stage, Some(done)))
            {
                return Ok(pair.vector);
            }
            self.report_progress(stage, None);
            Ok(pencil.least_near(&self.estimates(study)?[0], 0.0)?.vector)
        };
        remember(&study.weakest, search).cloned()
    }

    pub(super) fn strongest(&self, lifting: Lifting) -> Result<&Vec<f64>> {
        let study = self.gradient_study(lifting)?;
        remember(&study.strongest, || {
            let (stage, pencil) = ("Finding the strongest function", self.pencil(study));
            if self.may_descend()
                && let Some(pair) = pencil.ascend_if_cheaper(&|done| self.report_progress(stage, Some(done)))
            {
                return Ok(pair.vector);
            }
            self.report_progress(stage, None);
            Ok(pencil.greatest_near(&self.estimates(study)?[1])?.vector)
        })
    }

    /// Many digits take shifts and factorisations, which also prove that no more extreme ratio was missed.
    fn may_descend(&self) -> bool {
        self.tolerance > 1e-6
    }

    fn estimates<'a>(&self, study: &'a GradientStudy) -> Result<&'a [Estimate; 2]> {
        remember(&study.estimates, || self.pencil(study).estimate_extremes())
    }

    fn pencil<'a>(&self, study: &'a GradientStudy) -> Pencil<'a> {
        Pencil { a: &study.gradient, b: &study.norm, tolerance: self.tolerance }
    }

    pub(super) fn gradient_study(&self, lifting: Lifting) -> Result<&GradientStudy> {
        self.gradients.get(lifting, || {
            let space = &self.space;
            self.report_progress("Looking for a kernel", None);
            let gradient = Form::of_gradient(space, lifting.degree(space.degree)).matrix();
            let mut norm = Form::of_norm(space).matrix();
            // Pinning one mean value makes the seminorm of a floating piece a norm, and changes no ratio.
            let floating = floating_pieces(space, ConnectedBy::AllFaces, |_| false);
            for &cell in &floating {
                norm.block_mut(cell, cell)[0] += space.mesh.simplex(cell).diameter().powi(-2);
            }
            let is_proven = lifting == Lifting::KPlusOne
                && floating_pieces(space, ConnectedBy::RegularFaces, |_| false).is_empty();
            let find_kernel = || Kernel::new(&gradient, norm.clone().scaled(KERNEL_RATIO.powi(2)), true);
            let kernel =
                (!is_proven).then(find_kernel).transpose()?.filter(|kernel| kernel.dimension() != Some(0));
            Ok(GradientStudy {
                gradient,
                norm,
                floating_pieces: floating.len(),
                kernel: kernel.map(RefCell::new),
                tidy_kernel: OnceCell::new(),
                estimates: OnceCell::new(),
                weakest: OnceCell::new(),
                strongest: OnceCell::new(),
            })
        })
    }
}

impl GradientStudy {
    pub fn kernel_dimension(&self) -> usize {
        self.kernel.as_ref().and_then(|kernel| kernel.borrow().dimension()).unwrap_or(0)
    }

    fn kernel_mode(&self, mode: usize) -> Option<Vec<f64>> {
        let (dimension, mut kernel) = (self.kernel_dimension(), self.kernel.as_ref()?.borrow_mut());
        if dimension > TIDY_DIMENSION {
            return kernel.mode(mode % dimension);
        }
        let basis = self.tidy_kernel.get_or_init(|| {
            self.smoothest_first((0..dimension).map_while(|index| kernel.mode(index)).collect())
        });
        basis.get(mode % dimension).cloned()
    }

    /// Rotates an orthonormal basis so that it is orthogonal in the 1,h product too.
    fn smoothest_first(&self, basis: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
        if basis.len() < 2 {
            return basis;
        }
        let weighted: Vec<_> = basis.iter().map(|member| self.norm.times(member)).collect();
        let eigen =
            DMatrix::from_fn(basis.len(), basis.len(), |i, j| dot(&basis[i], &weighted[j])).symmetric_eigen();
        let mut order: Vec<usize> = (0..basis.len()).collect();
        order.sort_by(|&i, &j| eigen.eigenvalues[i].total_cmp(&eigen.eigenvalues[j]));
        let combination = |index: usize| {
            let mut mode = vec![0.0; basis[0].len()];
            basis
                .iter()
                .zip(eigen.eigenvectors.column(index))
                .for_each(|(member, &weight)| add_scaled(&mut mode, weight, member));
            mode
        };
        order.into_iter().map(combination).collect()
    }
}

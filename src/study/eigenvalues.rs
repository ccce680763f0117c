//! The least eigenvalues of the bilinear form against the L² product.

use std::f64::consts::PI;

use super::{Lab, Scheme};
use crate::error::Result;
use crate::fem::Coefficient;
use crate::io::Lifting;
use crate::linalg::{BlockMatrix, Eigenpair, Pencil};

const COUNT: usize = 6;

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
        let mut zeros = Vec::new();
        if let Some(mut kernel) =
            self.kernel_unless_definite(scheme, &matrix)?.filter(|kernel| kernel.is_semidefinite())
        {
            zeros.extend(
                (0..count)
                    .map_while(|index| kernel.mode(index))
                    .map(|vector| Eigenpair { value: 0.0, vector }),
            );
        }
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

    /// The six least eigenvalues of the differential equation, if the domain is a rectangle or box along the
    /// axes, every boundary face is Dirichlet and the coefficients are constant.
    pub fn exact_eigenvalues(&self) -> Option<Vec<f64>> {
        let space = &self.space;
        let (Coefficient::Constant(diffusion), Coefficient::Constant(reaction)) =
            (&self.diffusion, &self.reaction)
        else {
            return None;
        };
        let (low, high) = space.bounds();
        let lengths = &(high - low).as_slice()[..space.dimension()].to_vec();
        let is_on_box = |face: usize| {
            let centre = space.mesh.face_simplex(&space.faces[face]).centre();
            let touches = |axis: usize| {
                (centre[axis] - low[axis]).min(high[axis] - centre[axis]) <= 1e-9 * lengths[axis]
            };
            (0..lengths.len()).any(touches)
        };
        let mut boundary = (0..space.faces.len()).filter(|&face| space.faces[face].interior.is_none());
        boundary.all(|face| space.is_dirichlet(face) && is_on_box(face)).then_some(())?;
        let mut values = vec![*reaction];
        for length in lengths {
            let waves = (1..=COUNT).map(|count| diffusion * (PI * count as f64 / length).powi(2));
            values = waves.flat_map(|wave| values.iter().map(move |value| value + wave)).collect();
        }
        values.sort_by(f64::total_cmp);
        values.truncate(COUNT);
        Some(values)
    }
}

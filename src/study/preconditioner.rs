//! The subspaces of V whose errors Gauss–Seidel sweeps reduce too slowly, each with a multigrid.
//!
//! Smooth errors are nearly continuous. Lifting k without a penalty has a second kind:
//! top-degree polynomials that nearly cancel across each face, like those in its kernel, with a slowly varying size.

use super::Lab;
use crate::fem::Coefficient;
use crate::ldg::{Form, Volume, top_degree};
use crate::linalg::{BlockMatrix, CoarseCorrection, Pins, add_gram, norm};

/// With a penalty of this many times κ, the sweeps cope with the top-degree polynomials too.
const AMPLE_PENALTY: f64 = 0.5;

impl Lab {
    /// `pins` are those in the form's `matrix`. `None` if that is not definite in floating point.
    pub(super) fn coarse_correction(
        &self,
        form: &Form,
        matrix: &BlockMatrix,
        pins: &Pins,
    ) -> Option<CoarseCorrection> {
        let is_ample = |cell| form.penalty >= AMPLE_PENALTY * self.mean_on(form.diffusion, cell);
        let has_weak_top =
            form.volume == Volume::Lifted(self.space.degree) && !self.space.cells().all(is_ample);
        let on_top_degree = has_weak_top.then(|| {
            let mut top = self.top_degree_matrix(form);
            for &(cell, _) in &pins.0 {
                top.add_to_diagonal(cell, matrix.diagonal_size(cell) * self.space.root_measure(cell).powi(2));
            }
            top
        });
        let (space, scales) = (&self.space, self.space.root_measures());
        let (mut continuous, has_no_jump) = space.continuous_space();
        let mut on_continuous = form.matrix_without_jumps_on(&has_no_jump);
        pins.add_to(&mut on_continuous);
        if continuous.has_bubbles() {
            // A diagonal block has one side of each jump, which would count against continuous functions too.
            let inner: Vec<bool> = (0..space.faces.len()).map(|face| !space.is_dirichlet(face)).collect();
            let by_cell = (inner != has_no_jump).then(|| form.matrix_without_jumps_on(&inner));
            continuous.condense_bubbles(scales, by_cell.as_ref().unwrap_or(&on_continuous));
        }
        CoarseCorrection::new(continuous, scales, on_continuous, on_top_degree)
    }

    /// The form on the top-degree polynomials, roughly, in the basis with mean square 1.
    ///
    /// For those, `G v` is a lifting of `{v}` from all but the Dirichlet faces. Leaving out the products between
    /// faces gives `Σ_F w_F ‖{v}‖²_F`, a connection Laplacian that couples only neighbours. Where `{v}` is
    /// nearly 0, `[v]` is twice the trace, so the penalty goes on the diagonal.
    fn top_degree_matrix(&self, form: &Form) -> BlockMatrix {
        let (space, top) = (&self.space, top_degree(&self.space));
        let m = top.len();
        let mut matrix =
            BlockMatrix::zeros(m, space.cells().len(), |cell, cells| cells.extend(space.neighbours(cell)));
        let (mut traces, mut weighted) = ([Vec::new(), Vec::new()], Vec::new());
        for face in 0..space.faces.len() {
            let mut weight = 0.0;
            for (side, trace) in space.sides(face).zip(&mut traces) {
                trace.clear();
                for column in (0..m).map(|mode| &side.trace.column(mode)[..top.end]) {
                    trace.extend(
                        column[top.clone()].iter().map(|entry| space.face_root_measure(face) * entry),
                    );
                    // The squared norm of the lifting of one face mode, averaged over the modes.
                    let lifted = (side.share * side.trace.scale * norm(column)).powi(2) / m as f64;
                    weight += self.mean_on(form.diffusion, side.cell) * lifted;
                }
            }
            let weight = if space.is_dirichlet(face) { 0.0 } else { weight };
            let penalty = if space.neumann[face] { 0.0 } else { form.penalty / space.face_diameter(face) };
            for (row, of_v) in space.sides(face).zip(&traces) {
                for (column, of_u) in space.sides(face).zip(&traces).filter(|side| side.0.cell <= row.cell) {
                    let factor = if column.cell == row.cell { weight + penalty / row.share } else { weight };
                    weighted.clear();
                    weighted.extend(of_u.iter().map(|entry| factor * entry));
                    add_gram([m, m], matrix.block_mut(row.cell, column.cell), of_v, &weighted);
                }
            }
        }
        for cell in space.cells() {
            matrix
                .add_to_diagonal(cell, self.mean_on(form.reaction, cell) * space.root_measure(cell).powi(2));
        }
        matrix
    }

    fn mean_on(&self, coefficient: &Coefficient, cell: usize) -> f64 {
        let values = coefficient.on_cell(&self.space, cell);
        values.iter().sum::<f64>() / values.len() as f64
    }
}

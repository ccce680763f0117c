//! Differentiation misses a point source, as of `ln r`, and a kink that no test gives away, as in `acos(cos x)`.
//! Gauss's theorem finds their total.

use super::FEW_CELLS;
use super::manufactured::Sizes;
use crate::study::Lab;
use crate::study::problem::Exact;
use crate::warning::Warning;

impl Lab {
    pub(super) fn hidden_source_warning(&self, exact: &Exact, sizes: &Sizes) -> Option<Warning> {
        let (space, mut data) = (&self.space, self.posed.on_faces(&self.space));
        if space.cells().len() > FEW_CELLS {
            return None;
        }
        let faces: Vec<_> = space.boundary_faces().chain(self.posed.interfaces(space, exact)).collect();
        let noise = sizes.flux * faces.iter().map(|&face| space.face_root_measure(face).powi(2)).sum::<f64>();
        let outflow = space.integrate_on_faces(&faces, noise, &mut |face, points| {
            data.flux_jump(exact, face, points).unwrap_or_else(|_| vec![f64::NAN; points.len()])
        });
        if !outflow.by_rule.is_finite() {
            return None;
        }
        let mut divergence = self.by_material(&|material| vec![exact.divergence(material)]);
        let cells: Vec<_> = space.cells().collect();
        let inside = space.integrate_on_cells(&cells, outflow.size + noise, &mut |cell, points| {
            divergence.on(cell).unchecked(points).to_vec()
        });
        let missing = inside.by_rule + inside.correction - outflow.by_rule - outflow.correction;
        // Subdivision can be deceived by a layer that few of its points see, so the margin is wide.
        let allowed =
            4.0 * (inside.uncertainty + outflow.uncertainty) + 1e-3 * (inside.size + outflow.size) + noise;
        (missing.abs() > allowed).then(|| {
            Warning::new(format!(
                "The exact solution has a source of {missing:.2e} in all that f does not deliver: at a point, along a \
                 kink, or in a layer far thinner than the cells. So the errors will not fall as they should. Write a \
                 kink with abs, min, max or if and fit the mesh to it, or refine the layer."
            ))
        })
    }
}

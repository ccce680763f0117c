//! A floating piece has a solution only if `∫ f + ∫ flux` over it is 0, and quadrature never makes that exact.

use crate::linalg::norm;
use crate::study::Lab;

impl Lab {
    /// A bound on the L² norm of the load's part in the kernel that is only an error of quadrature.
    pub(in crate::study) fn quadrature_allowance(&self) -> f64 {
        let square = |cells: &Vec<usize>| {
            let measure: f64 = cells.iter().map(|&cell| self.space.root_measure(cell).powi(2)).sum();
            self.load_uncertainty(cells).powi(2) / measure
        };
        self.floating_pieces().iter().map(square).sum::<f64>().sqrt()
    }

    /// `∫ f + ∫ flux` on some cells, and a bound on the same with the magnitudes of f and the flux.
    pub(in crate::study) fn total_load(&self, cells: &[usize]) -> (f64, f64) {
        let (space, mut total, mut size) = (&self.space, 0.0, 0.0);
        for &cell in cells {
            let on_face = |&face: &usize| (self.data.neumann.on(face), space.face_root_measure(face));
            let on_cell = (self.data.source.on(cell), space.root_measure(cell));
            for (load, root) in space.faces.of_cell(cell).iter().map(on_face).chain([on_cell]) {
                (total, size) = (total + load[0] * root, size + norm(load) * root);
            }
        }
        (total, size)
    }

    /// A bound on the error of quadrature in the total load on a floating piece, given by its cells.
    pub(in crate::study) fn load_uncertainty(&self, cells: &[usize]) -> f64 {
        let (space, posed, (_, size)) = (&self.space, &self.posed, self.total_load(cells));
        let (mut source, mut data, mut loaded) = (posed.source(space), posed.on_faces(space), Vec::new());
        for &cell in cells {
            let is_loaded = |&&face: &&usize| {
                let has_line_source = self.line_source.as_ref().is_some_and(|line| line.on(face)[0] != 0.0);
                space.faces[face].exterior.cell == cell && (space.neumann[face] || has_line_source)
            };
            loaded.extend(space.faces.of_cell(cell).iter().filter(is_loaded));
        }
        let inside = space
            .integrate_on_cells(cells, size, &mut |cell, points| source.on(cell).unchecked(points).to_vec());
        let on_faces = space.integrate_on_faces(&loaded, size, &mut |face, points| {
            let values = match &posed.formulas.exact {
                Some(exact) if !space.neumann[face] => data.flux_jump(exact, face, points),
                _ => data.given(face, points),
            };
            values.unwrap_or_else(|_| vec![f64::NAN; points.len()])
        });
        (inside.correction + on_faces.correction).abs() + inside.uncertainty + on_faces.uncertainty
    }
}

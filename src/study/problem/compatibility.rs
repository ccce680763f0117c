//! A floating piece has a solution only if `∫ f + ∫ flux` over it is 0, and quadrature never makes that exact.

use crate::fem::{Piece, Subdivision, Table};
use crate::mesh::{Point, Simplex};
use crate::study::Lab;

/// The discrepancies of a subdivision may be this many times less than its error, as for `r^−0.8` on a face.
const SAFETY: f64 = 8.0;

impl Lab {
    /// A bound on the L² norm of the load's part in the kernel that is only an error of quadrature.
    pub(in crate::study) fn quadrature_allowance(&self) -> f64 {
        let square = |cells: &Vec<usize>| {
            let measure: f64 = cells.iter().map(|&cell| self.space.root_measure(cell).powi(2)).sum();
            self.load_uncertainty(cells).powi(2) / measure
        };
        self.floating_pieces().iter().map(square).sum::<f64>().sqrt()
    }

    /// A bound on the error of quadrature in the total load on a floating piece, given by its cells.
    pub(in crate::study) fn load_uncertainty(&self, cells: &[usize]) -> f64 {
        let (space, posed) = (&self.space, &self.posed);
        let (mut source, mut data) = (posed.source(space), posed.on_faces(space));
        let mut inside = cells.iter().map(|&cell| (cell, space.mesh.simplex(cell)));
        let mut errors =
            vec![quadrature_error(space.dimension(), &space.cell_table, &mut inside, &mut |cell, points| {
                source.on(cell).unchecked(points).to_vec()
            })];

        let has_line_source = |face| self.line_source.as_ref().is_some_and(|line| line.on(face)[0] != 0.0);
        let loaded = cells.iter().flat_map(|&cell| {
            let own = space
                .faces
                .of_cell(cell)
                .iter()
                .filter(move |&&face| space.faces[face].exterior.cell == cell);
            own.copied().filter(|&face| space.neumann[face] || has_line_source(face))
        });
        let mut faces = loaded.map(|face| (face, space.mesh.face_simplex(&space.faces[face])));
        errors.push(quadrature_error(
            space.dimension() - 1,
            &space.face_table,
            &mut faces,
            &mut |face, points| {
                let values = match (space.faces[face].interior, &posed.formulas.exact) {
                    (Some(interior), Some(exact)) => {
                        let cells = [space.faces[face].exterior.cell, interior.cell];
                        data.flux_jump(exact, super::interfaces::Interface { face, cells }, points)
                    }
                    _ => data.given(face, points),
                };
                values.unwrap_or_else(|_| vec![f64::NAN; points.len()])
            },
        ));
        (errors[0].0 + errors[1].0).abs() + SAFETY * (errors[0].1 + errors[1].1)
    }
}

/// What subdivision adds to the rule's integral of a function over some simplices, and the discrepancy left.
fn quadrature_error(
    dimension: usize,
    table: &Table,
    simplices: &mut dyn Iterator<Item = (usize, Simplex)>,
    function: &mut dyn FnMut(usize, &[Point]) -> Vec<f64>,
) -> (f64, f64) {
    let mut points = Vec::new();
    let mut integrand = |piece: &Piece| {
        table.place(&piece.simplex, &mut points);
        piece.simplex.measure() * crate::linalg::dot(&table.rule.weights, &function(piece.owner, &points))
    };
    let pieces: Vec<_> = simplices
        .map(|(owner, simplex)| Piece { owner, simplex, polynomials: Vec::new() })
        .map(|piece| (integrand(&piece), piece))
        .collect();
    let size: f64 = pieces.iter().map(|(integral, _)| integral.abs()).sum();
    let mut subdivision = Subdivision::new(dimension, 0, table.point_count(), &mut integrand);
    pieces.into_iter().for_each(|(integral, piece)| subdivision.add(piece, integral));
    let discrepancy = subdivision.refine(&|correction| 1e-3 * (size + correction.abs()));
    (subdivision.correction, discrepancy)
}

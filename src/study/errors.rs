//! The distance from the exact solution.

use super::Lab;
use super::problem::{Evaluator, Exact};
use crate::error::{Place, Result, refuse};
use crate::fem::{Field, Piece, Sampler, Scalar, Subdivision, Table, VectorField};
use crate::formula::Formula;
use crate::io::Lifting;
use crate::warning::Warning;

/// The discrepancy that is sought in a squared error, as a share of it. At r^0.1 the error left is 8 times that.
const TOLERANCE: f64 = 2e-4;
/// Past this share an error may be 0.5% off.
const UNSETTLED: f64 = 2e-3;
/// The highest degree that pictures draw.
const HIGHEST_DRAWN: usize = 7;

/// The L² errors of a function and of its gradient.
pub(super) struct Errors {
    pub value: f64,
    pub gradient: f64,
    pub warning: Option<Warning>,
}

/// One squared error on each cell, by the errors' rule and by the next lower one.
struct Squares {
    by_cell: Vec<[f64; 2]>,
    /// So much of the total may be round-off.
    noise: f64,
}

impl Lab {
    /// `None` without an exact solution.
    pub(super) fn errors(&self, u: &Scalar, gradient: &VectorField) -> Result<Option<Errors>> {
        let (space, Some(exact)) = (&self.space, &self.posed.formulas.exact) else { return Ok(None) };
        let u = &self.with_exact_constants(exact, u)?;
        let table = Table::new(space.dimension(), space.degree + 1, 2 * space.degree + 6);
        let [of_value, of_gradient] = self.squares(&table, exact, u, gradient)?;
        let (value, first) =
            self.settle(&table, &of_value, std::slice::from_ref(exact.u()), &|cell| u.on(cell));
        let (gradient, second) =
            self.settle(&table, &of_gradient, &exact.gradient, &|cell| gradient.on(cell));
        let warning = second.or(first).map(|cell| {
            let message = format!(
                "The integral of the error does not settle in cell {cell}: the exact solution is too singular or too \
                 rough there. The errors may be far too low, and are infinite if its gradient is not square integrable."
            );
            Warning::new(message).at(Place::Cells { cells: vec![cell] })
        });
        Ok(Some(Errors { value: value.sqrt(), gradient: gradient.sqrt(), warning }))
    }

    /// `u_h − exact`, with the exact solution projected to degree k+2 on each cell, or k+1 where k is 6.
    /// It is exactly 0 where the method reproduces the solution to round-off.
    pub fn error_field(&self, lifting: Lifting) -> Result<Field> {
        let (space, Some(exact)) = (&self.space, &self.posed.formulas.exact) else {
            refuse!("The error needs an exact solution. Give one under problem.exact.");
        };
        let u = self.with_exact_constants(exact, &self.solution(lifting)?.u)?;
        let mut exact = Evaluator::new("the exact solution", space, [exact.u()]);
        let exact = space.project_to_field((space.degree + 2).min(HIGHEST_DRAWN), &mut exact)?;
        let error = space.scalar_field(&u).plus(-1.0, &exact);
        let is_round_off = error.largest() <= 1e-11 * exact.largest();
        Ok(if is_round_off { space.scalar_field(&space.scalar(vec![0.0; u.len()])) } else { error })
    }

    /// The problem leaves a constant free on each floating piece. This picks the one with the least error.
    fn with_exact_constants(&self, exact: &Exact, u: &Scalar) -> Result<Scalar> {
        let (space, pieces, mut u) = (&self.space, self.floating_pieces(), u.clone());
        if pieces.is_empty() {
            return Ok(u);
        }
        let missing = space.project(&mut Evaluator::new("the exact solution", space, [exact.u()]))? - &u;
        for cells in pieces {
            let integral: f64 =
                cells.iter().map(|&cell| missing.on(cell)[0] * space.root_measure(cell)).sum();
            let measure: f64 = cells.iter().map(|&cell| space.root_measure(cell).powi(2)).sum();
            cells.iter().for_each(|&cell| u.on_mut(cell)[0] += integral / measure * space.root_measure(cell));
        }
        Ok(u)
    }

    /// For the value and for the gradient, which share most of their formulas' work.
    fn squares(
        &self,
        table: &Table,
        exact: &Exact,
        u: &Scalar,
        gradient: &VectorField,
    ) -> Result<[Squares; 2]> {
        let space = &self.space;
        let formulas = std::iter::once(exact.u()).chain(&exact.gradient);
        let mut exact = Evaluator::new("the exact solution or its gradient", space, formulas);
        let mut both = [(); 2].map(|()| Squares { by_cell: vec![[0.0; 2]; space.cells().len()], noise: 0.0 });
        let mut points = Vec::new();
        for cell in space.cells() {
            let (simplex, root) = (space.mesh.simplex(cell), space.root_measure(cell));
            table.place(&simplex, &mut points);
            space.cell_table.append_points(&simplex, &mut points);
            let polynomials =
                std::iter::once(u.on(cell)).chain(gradient.on(cell).chunks_exact(space.component_size));
            let samples = exact.sample(cell, &points)?.chunks_exact_mut(points.len());
            for (index, (polynomial, values)) in polynomials.zip(samples).enumerate() {
                let [square, lower] = &mut both[index.min(1)].by_cell[cell];
                let (values, lower_values) = values.split_at_mut(table.point_count());
                *square += root * root * mean_square_distance(table, 1.0 / root, polynomial, values);
                *lower += root
                    * root
                    * mean_square_distance(&space.cell_table, 1.0 / root, polynomial, lower_values);
            }
            let (h, size) = (simplex.diameter(), crate::linalg::norm(u.on(cell)));
            let noise =
                1e-12 * size + 30.0 * self.posed.sides.round_off * crate::linalg::norm(gradient.on(cell));
            both[0].noise += noise * noise;
            both[1].noise += (noise / h).powi(2);
        }
        Ok(both)
    }

    /// The total of the squares, with the cells on which the two rules disagree subdivided. Also a cell in which
    /// that does not settle, if there is one.
    fn settle<'a>(
        &self,
        table: &Table,
        squares: &Squares,
        exact: &[Formula],
        polynomials: &dyn Fn(usize) -> &'a [f64],
    ) -> (f64, Option<usize>) {
        let (space, total) = (&self.space, squares.by_cell.iter().map(|[square, _]| square).sum::<f64>());
        let negligible = (0.1 * TOLERANCE * total + squares.noise) / squares.by_cell.len() as f64;
        let is_doubtful = |&cell: &usize| {
            let [square, lower] = squares.by_cell[cell];
            (square - lower).abs() > TOLERANCE * square + negligible
        };
        let doubtful: Vec<usize> = space.cells().filter(is_doubtful).collect();
        if doubtful.is_empty() {
            return (total, None);
        }
        let (mut evaluator, mut points) = (Evaluator::new("", space, exact), Vec::new());
        let mut integrand = |Piece { simplex, polynomials, .. }: &Piece| {
            table.place(simplex, &mut points);
            let samples = evaluator.unchecked(&points).chunks_exact_mut(points.len());
            let means = polynomials
                .chunks_exact(space.component_size)
                .zip(samples)
                .map(|(polynomial, values)| mean_square_distance(table, 1.0, polynomial, values));
            simplex.measure() * means.sum::<f64>()
        };
        let mut subdivision =
            Subdivision::new(space.dimension(), space.degree + 1, table.point_count(), &mut integrand);
        for cell in doubtful {
            let mut polynomials: Vec<f64> =
                polynomials(cell).iter().map(|c| c / space.root_measure(cell)).collect();
            polynomials.resize(exact.len() * space.component_size, 0.0);
            subdivision.add(
                Piece { owner: cell, simplex: space.mesh.simplex(cell), polynomials },
                squares.by_cell[cell][0],
            );
        }
        let discrepancy = subdivision.refine(&|correction| TOLERANCE * (total + correction) + squares.noise);
        let correction = subdivision.correction;
        let unsettled =
            subdivision.worst().filter(|_| discrepancy > UNSETTLED * (total + correction) + squares.noise);
        (if correction.abs() > TOLERANCE * total { (total + correction).max(0.0) } else { total }, unsettled)
    }
}

/// Between `factor` times a polynomial and a function given by its `values` at the table's points, which are overwritten.
fn mean_square_distance(table: &Table, factor: f64, polynomial: &[f64], values: &mut [f64]) -> f64 {
    table.add_values(-factor, polynomial, values);
    table.mean_square(values)
}

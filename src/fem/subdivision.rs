//! Adaptive quadrature: a simplex is split for as long as its children's integrals do not add up to its own.

use super::{Basis, Table};
use crate::mesh::{Point, Simplex};

/// 2⁻⁶⁴ of a cell holds 0.01% of the square of r^−0.9, the gradient in Kellogg's problem.
const DEEPEST: u8 = 64;
/// Bounds the time of one integral, in points at which its integrand is evaluated.
const MOST_POINTS: usize = 3_000_000;

/// A cell or face, or a part of one.
#[derive(Clone)]
pub(crate) struct Piece {
    /// The number of the cell or face.
    pub owner: usize,
    pub simplex: Simplex,
    /// Polynomials that the integrand needs, one after another, in this piece's basis of mean square 1.
    pub polynomials: Vec<f64>,
}

/// The correction to a sum of integrals, each by one rule on one piece.
pub(crate) struct Subdivision<'a> {
    integrand: &'a mut dyn FnMut(&Piece) -> f64,
    /// For each child, each of its parent's basis functions in the child's basis.
    restrictions: Vec<Vec<Vec<f64>>>,
    leaves: Vec<Leaf>,
    most_rules: usize,
    rules_left: usize,
    pub correction: f64,
}

struct Leaf {
    piece: Piece,
    depth: u8,
    /// How far its children's integrals are from its own.
    discrepancy: f64,
}

impl<'a> Subdivision<'a> {
    /// `integrand` applies a rule of so many `points` to a piece whose polynomials have this `degree`.
    pub fn new(
        dimension: usize,
        degree: usize,
        points: usize,
        integrand: &'a mut dyn FnMut(&Piece) -> f64,
    ) -> Self {
        let (restrictions, most_rules) = (restrictions(dimension, degree), MOST_POINTS / points);
        Self {
            integrand,
            restrictions,
            leaves: Vec::new(),
            most_rules,
            rules_left: most_rules,
            correction: 0.0,
        }
    }

    /// Splits a piece once, given its integral by the rule.
    pub fn add(&mut self, piece: Piece, integral: f64) {
        self.add_at(0, piece, integral, 0.0);
    }

    /// Splits the worst pieces until the discrepancies add up to no more than `allowed(correction)`, or five times
    /// that after much work, or until no more can be done. Returns their sum.
    pub fn refine(&mut self, allowed: &dyn Fn(f64) -> f64) -> f64 {
        loop {
            let total: f64 = self.leaves.iter().map(|leaf| leaf.discrepancy).sum();
            let open = || self.leaves.iter().filter(|leaf| leaf.can_split()).map(|leaf| leaf.discrepancy);
            // A point settles soon. Along a curve each digit costs ten times more, so less is asked as the work grows.
            let spent = 1.0 - self.rules_left as f64 / self.most_rules as f64;
            if open().sum::<f64>() <= (1.0 + 40.0 * spent).min(5.0) * allowed(self.correction)
                || self.rules_left == 0
            {
                return total;
            }
            let threshold = open().fold(0.0, f64::max) / 4.0;
            for leaf in std::mem::take(&mut self.leaves) {
                if leaf.can_split() && leaf.discrepancy >= threshold && self.rules_left > 0 {
                    self.split(&leaf);
                } else {
                    self.leaves.push(leaf);
                }
            }
        }
    }

    /// The owner of the piece that has settled least.
    pub fn worst(&self) -> Option<usize> {
        self.leaves.iter().max_by(|a, b| a.discrepancy.total_cmp(&b.discrepancy)).map(|leaf| leaf.piece.owner)
    }

    fn split(&mut self, leaf: &Leaf) {
        let count = self.restrictions.len();
        self.rules_left = self.rules_left.saturating_sub(count * (count + 1));
        for child in self.children(&leaf.piece) {
            let integral = (self.integrand)(&child);
            self.add_at(leaf.depth + 1, child, integral, leaf.discrepancy);
        }
    }

    fn add_at(&mut self, depth: u8, piece: Piece, integral: f64, inherited: f64) {
        let change = self.children(&piece).iter().map(&mut self.integrand).sum::<f64>() - integral;
        if change.is_finite() {
            self.correction += change;
            self.leaves.push(Leaf { piece, depth, discrepancy: change.abs() });
        } else {
            self.leaves.push(Leaf { piece, depth: DEEPEST, discrepancy: inherited });
        }
    }

    fn children(&self, piece: &Piece) -> Vec<Piece> {
        let child = |(simplex, restriction): (Simplex, &Vec<Vec<f64>>)| {
            let (size, mut polynomials) = (restriction.len(), vec![0.0; piece.polynomials.len()]);
            for (own, parents) in polynomials.chunks_exact_mut(size).zip(piece.polynomials.chunks_exact(size))
            {
                for (&coefficient, function) in parents.iter().zip(restriction) {
                    crate::linalg::add_scaled(own, coefficient, function);
                }
            }
            Piece { owner: piece.owner, simplex, polynomials }
        };
        piece.simplex.children().zip(&self.restrictions).map(child).collect()
    }
}

impl Leaf {
    /// Its grandchildren's points must still be told apart from their corners.
    fn can_split(&self) -> bool {
        let simplex = &self.piece.simplex;
        self.depth < DEEPEST && simplex.diameter() > 1e-12 * simplex.corners()[0].norm()
    }
}

fn restrictions(dimension: usize, degree: usize) -> Vec<Vec<Vec<f64>>> {
    let (basis, table) = (Basis::new(dimension, degree), Table::new(dimension, degree, 2 * degree));
    let reference =
        Simplex::new([Point::zeros(), Point::x(), Point::y(), Point::z()].into_iter().take(dimension + 1));
    let on_child = |child: Simplex| {
        let mut points = Vec::new();
        table.place(&child, &mut points);
        let by_point: Vec<_> =
            points.iter().map(|at| basis.values(&[1.0 - at.sum(), at.x, at.y, at.z])).collect();
        let restricted = |index: usize| {
            let mut coefficients = vec![0.0; basis.len()];
            table.project(1.0, &by_point.iter().map(|at| at[index]).collect::<Vec<_>>(), &mut coefficients);
            coefficients
        };
        (0..basis.len()).map(restricted).collect()
    };
    reference.children().map(on_child).collect()
}

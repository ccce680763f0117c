//! Exact differentiation. Each node adds only a few, so a derivative is a small multiple of its formula.

use std::f64::consts::{FRAC_2_SQRT_PI, LN_2, LN_10};

use super::Formula;
use super::graph::Graph;
use super::node::Binary::{self, Add, Divide, Gate, Multiply, Subtract};
use super::node::{Id, Node, Unary};

impl Formula {
    /// The partial derivative along x, y or z. Steps count as flat.
    pub fn derivative(&self, axis: usize) -> Self {
        Graph::build(|graph| {
            let root = graph.import(&self.nodes);
            let mut slopes = Vec::with_capacity(root + 1);
            for id in 0..=root {
                slopes.push(graph.slope(id, axis, &slopes));
            }
            slopes[root]
        })
    }
}

impl Graph {
    fn slope(&mut self, id: Id, axis: usize, slopes: &[Id]) -> Id {
        let node = self.nodes[id];
        match node {
            Node::Coordinate(own) => self.number(f64::from(own == axis)),
            Node::If(test, yes, no) => self.add(Node::If(test, slopes[yes], slopes[no])),
            Node::Unary(Unary::Negate, a) => self.unary(Unary::Negate, slopes[a]),
            Node::Unary(operation, a) => {
                let outer = self.outer_slope(operation, a, id);
                // Where the inner function is flat so is the whole, as in `sqrt(max(x, 0))` for x < 0.
                self.binary(Gate, slopes[a], outer)
            }
            Node::Binary(operation, a, b) => self.binary_slope(operation, id, [a, b], [slopes[a], slopes[b]]),
            Node::Number(_) | Node::Symbol(_) | Node::Parameter(_) => self.number(0.0),
        }
    }

    /// f′(a), given the node `value` for f(a).
    fn outer_slope(&mut self, function: Unary, a: Id, value: Id) -> Id {
        use Unary::*;
        match function {
            Negate => self.number(-1.0),
            Not | Sign | Floor | Ceil | Round | Step => self.number(0.0),
            Abs => self.unary(Sign, a),
            Sqrt => self.over(0.5, value),
            Cbrt => self.quadratic_power(0.0, 3.0, value, -1.0),
            Exp => value,
            Ln => self.over(1.0, a),
            Log2 => self.over(1.0 / LN_2, a),
            Log10 => self.over(1.0 / LN_10, a),
            Sin => self.unary(Cos, a),
            Cos => {
                let sine = self.unary(Sin, a);
                self.unary(Negate, sine)
            }
            Tan => self.quadratic_power(1.0, 1.0, value, 1.0),
            Cot => self.quadratic_power(-1.0, -1.0, value, 1.0),
            Sec => {
                let tangent = self.unary(Tan, a);
                self.binary(Multiply, value, tangent)
            }
            Csc => {
                let cotangent = self.unary(Cot, a);
                let product = self.binary(Multiply, value, cotangent);
                self.unary(Negate, product)
            }
            Asin => self.quadratic_power(1.0, -1.0, a, -0.5),
            Acos => {
                let opposite = self.outer_slope(Asin, a, value);
                self.unary(Negate, opposite)
            }
            Atan => self.quadratic_power(1.0, 1.0, a, -1.0),
            Sinh => self.unary(Cosh, a),
            Cosh => self.unary(Sinh, a),
            Tanh | Coth => self.quadratic_power(1.0, -1.0, value, 1.0),
            Asinh => self.quadratic_power(1.0, 1.0, a, -0.5),
            Acosh => self.quadratic_power(-1.0, 1.0, a, -0.5),
            Atanh | Acoth => self.quadratic_power(1.0, -1.0, a, -1.0),
            Sech | Csch => {
                let ratio = self.unary(if function == Sech { Tanh } else { Coth }, a);
                let product = self.binary(Multiply, value, ratio);
                self.unary(Negate, product)
            }
            Asech | Acsch => {
                let root = self.quadratic_power(1.0, if function == Asech { -1.0 } else { 1.0 }, a, -0.5);
                let size = self.unary(Abs, a);
                let factor = self.over(-1.0, size);
                self.binary(Multiply, factor, root)
            }
            Erf | Erfc => {
                let exponent = self.quadratic_power(0.0, -1.0, a, 1.0);
                let bell = self.unary(Exp, exponent);
                let factor = self.number(if function == Erf { FRAC_2_SQRT_PI } else { -FRAC_2_SQRT_PI });
                self.binary(Multiply, factor, bell)
            }
        }
    }

    fn binary_slope(&mut self, operation: Binary, value: Id, [a, b]: [Id; 2], [da, db]: [Id; 2]) -> Id {
        match operation {
            Add | Subtract => self.binary(operation, da, db),
            Multiply | Gate => self.two_terms(Add, operation, [da, b], [a, db]),
            Divide => {
                let change = self.binary(Multiply, value, db);
                let numerator = self.binary(Subtract, da, change);
                self.quotient(numerator, b)
            }
            Binary::Power => {
                let one = self.number(1.0);
                let lower = self.binary(Subtract, b, one);
                let lowered = self.binary(Binary::Power, a, lower);
                let by_base = self.binary(Multiply, b, lowered);
                // The logarithm drops out for a constant exponent, so negative bases are fine.
                let logarithm = self.unary(Unary::Ln, a);
                let by_exponent = self.binary(Gate, value, logarithm);
                self.two_terms(Add, Gate, [da, by_base], [db, by_exponent])
            }
            Binary::Modulo => {
                let ratio = self.binary(Divide, a, b);
                let periods = self.unary(Unary::Floor, ratio);
                let change = self.binary(Multiply, db, periods);
                self.binary(Subtract, da, change)
            }
            Binary::Min | Binary::Max => {
                let comparison = if operation == Binary::Min { Binary::AtMost } else { Binary::AtLeast };
                let first_wins = self.binary(comparison, a, b);
                self.add(Node::If(first_wins, da, db))
            }
            // Jₙ′ = (Jₙ₋₁ − Jₙ₊₁) / 2
            Binary::BesselJ => {
                let (one, half) = (self.number(1.0), self.number(0.5));
                let [lower, higher] = [Subtract, Add].map(|step| {
                    let order = self.binary(step, a, one);
                    self.binary(Binary::BesselJ, order, b)
                });
                let outer = self.two_terms(Subtract, Multiply, [half, lower], [half, higher]);
                self.binary(Gate, db, outer)
            }
            Binary::Hypot => {
                let numerator = self.two_terms(Add, Multiply, [a, da], [b, db]);
                self.quotient(numerator, value)
            }
            Binary::Atan2 | Binary::Angle => {
                let numerator = self.two_terms(Subtract, Multiply, [b, da], [a, db]);
                let denominator = self.two_terms(Add, Multiply, [a, a], [b, b]);
                self.quotient(numerator, denominator)
            }
            _ => self.number(0.0),
        }
    }

    fn two_terms(&mut self, sum: Binary, product: Binary, first: [Id; 2], second: [Id; 2]) -> Id {
        let [first, second] = [first, second].map(|[a, b]| self.binary(product, a, b));
        self.binary(sum, first, second)
    }

    fn quotient(&mut self, numerator: Id, denominator: Id) -> Id {
        if self.constant(numerator) == Some(0.0) {
            numerator
        } else {
            self.binary(Divide, numerator, denominator)
        }
    }

    fn over(&mut self, numerator: f64, denominator: Id) -> Id {
        let numerator = self.number(numerator);
        self.binary(Divide, numerator, denominator)
    }

    /// (offset + factor a²)^exponent.
    fn quadratic_power(&mut self, offset: f64, factor: f64, a: Id, exponent: f64) -> Id {
        let (offset, factor, square) = (self.number(offset), self.number(factor), self.power(a, 2.0));
        let term = self.binary(Multiply, factor, square);
        let sum = self.binary(Add, offset, term);
        self.power(sum, exponent)
    }
}

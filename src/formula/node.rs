//! The operations that formulas are made of, and their values.

use std::f64::consts::{E, PI, TAU};

use super::sine;
use crate::mesh::Point;

/// The position of a node in its list.
pub(super) type Id = usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Node {
    Number(f64),
    Coordinate(usize),
    Symbol(Symbol),
    /// A position in the list of parameters. Its value replaces it before anything is evaluated.
    Parameter(usize),
    Unary(Unary, Id),
    Binary(Binary, Id, Id),
    /// The second operand where the first is positive, and the third elsewhere.
    If(Id, Id, Id),
}

/// A shorthand, kept only to show a formula as it was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Symbol {
    Pi,
    Euler,
    Radius,
    Theta,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Unary {
    Negate,
    Not,
    Abs,
    Sign,
    Floor,
    Ceil,
    Round,
    Step,
    Sqrt,
    Cbrt,
    Exp,
    Ln,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Coth,
    Sech,
    Csch,
    Acoth,
    Asech,
    Acsch,
    Erf,
    Erfc,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Binary {
    Add,
    Subtract,
    Multiply,
    /// A product that is 0 wherever its first factor is, even if the second is not finite there.
    Gate,
    Divide,
    Power,
    Modulo,
    Min,
    Max,
    Hypot,
    Atan2,
    /// Like `Atan2`, but in [0, 2π).
    Angle,
    /// J of a constant whole order, which comes first.
    BesselJ,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
}

impl Node {
    pub fn operands(self) -> impl Iterator<Item = Id> {
        let (operands, count) = match self {
            Self::Unary(_, a) => ([a, 0, 0], 1),
            Self::Binary(_, a, b) => ([a, b, 0], 2),
            Self::If(a, b, c) => ([a, b, c], 3),
            _ => ([0; 3], 0),
        };
        operands.into_iter().take(count)
    }

    pub fn renumbered(self, new_ids: &[Id]) -> Self {
        match self {
            Self::Unary(operation, a) => Self::Unary(operation, new_ids[a]),
            Self::Binary(operation, a, b) => Self::Binary(operation, new_ids[a], new_ids[b]),
            Self::If(a, b, c) => Self::If(new_ids[a], new_ids[b], new_ids[c]),
            leaf => leaf,
        }
    }

    pub fn value(self, point: &Point, value_of: impl Fn(Id) -> f64) -> f64 {
        match self {
            Self::Number(value) => value,
            Self::Coordinate(axis) => point[axis],
            Self::Parameter(_) => f64::NAN,
            Self::Symbol(Symbol::Pi) => PI,
            Self::Symbol(Symbol::Euler) => E,
            Self::Symbol(Symbol::Radius) => point.norm(),
            Self::Symbol(Symbol::Theta) => Binary::Angle.apply(point.y, point.x),
            Self::Unary(operation, a) => operation.apply(value_of(a)),
            Self::Binary(operation, a, b) => operation.apply(value_of(a), value_of(b)),
            Self::If(test, ..) if value_of(test).is_nan() => f64::NAN,
            Self::If(test, yes, no) => value_of(if value_of(test) > 0.0 { yes } else { no }),
        }
    }
}

impl Unary {
    pub fn apply(self, a: f64) -> f64 {
        match self {
            _ if a.is_nan() => a,
            Self::Negate => -a,
            Self::Not => f64::from(a <= 0.0),
            Self::Abs => a.abs(),
            Self::Sign => f64::from(a > 0.0) - f64::from(a < 0.0),
            Self::Floor => a.floor(),
            Self::Ceil => a.ceil(),
            Self::Round => a.round(),
            Self::Step => f64::from(a >= 0.0),
            Self::Sqrt => a.sqrt(),
            Self::Cbrt => a.cbrt(),
            Self::Exp => a.exp(),
            Self::Ln => a.ln(),
            Self::Log2 => a.log2(),
            Self::Log10 => a.log10(),
            Self::Sin => sine::sin_cos(a).0,
            Self::Cos => sine::sin_cos(a).1,
            Self::Tan => a.tan(),
            Self::Cot => a.tan().recip(),
            Self::Sec => a.cos().recip(),
            Self::Csc => a.sin().recip(),
            Self::Asin => a.asin(),
            Self::Acos => a.acos(),
            Self::Atan => a.atan(),
            Self::Sinh => a.sinh(),
            Self::Cosh => a.cosh(),
            Self::Tanh => a.tanh(),
            Self::Asinh => a.asinh(),
            Self::Acosh => a.acosh(),
            Self::Atanh => a.atanh(),
            Self::Coth => a.tanh().recip(),
            Self::Sech => a.cosh().recip(),
            Self::Csch => a.sinh().recip(),
            Self::Acoth => a.recip().atanh(),
            Self::Asech => a.recip().acosh(),
            Self::Acsch => a.recip().asinh(),
            Self::Erf => libm::erf(a),
            Self::Erfc => libm::erfc(a),
        }
    }

    /// What `sin⁻¹` and its like stand for.
    pub fn inverse(self) -> Option<Self> {
        Some(match self {
            Self::Sin => Self::Asin,
            Self::Cos => Self::Acos,
            Self::Tan => Self::Atan,
            Self::Sinh => Self::Asinh,
            Self::Cosh => Self::Acosh,
            Self::Tanh => Self::Atanh,
            Self::Coth => Self::Acoth,
            Self::Sech => Self::Asech,
            Self::Csch => Self::Acsch,
            _ => return None,
        })
    }
}

impl Binary {
    pub fn apply(self, a: f64, b: f64) -> f64 {
        // Face centres carry round-off, and `x + y = 1` should still find them.
        let equal = || (a - b).abs() <= 1e-12 * a.abs().min(b.abs()) || a == b;
        match self {
            Self::Gate if a == 0.0 => 0.0,
            // A comparison or `max` must not hide an undefined value.
            _ if a.is_nan() || b.is_nan() => f64::NAN,
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply | Self::Gate => a * b,
            Self::Divide => a / b,
            Self::Power => a.powf(b),
            Self::Modulo => a - b * (a / b).floor(),
            Self::Min => a.min(b),
            Self::Max => a.max(b),
            Self::Hypot => a.hypot(b),
            Self::Atan2 => a.atan2(b),
            Self::Angle => a.atan2(b).rem_euclid(TAU).min(TAU.next_down()),
            Self::BesselJ => libm::jn(a as i32, b),
            Self::Less => f64::from(a < b),
            Self::AtMost => f64::from(a <= b),
            Self::Greater => f64::from(a > b),
            Self::AtLeast => f64::from(a >= b),
            Self::Equal => f64::from(equal()),
            Self::Unequal => f64::from(!equal()),
            Self::And => f64::from(a > 0.0 && b > 0.0),
            Self::Or => f64::from(a > 0.0 || b > 0.0),
        }
    }

    pub fn is_comparison(self) -> bool {
        matches!(
            self,
            Self::Less | Self::AtMost | Self::Greater | Self::AtLeast | Self::Equal | Self::Unequal
        )
    }

    /// Whether its value is 0 or 1.
    pub fn is_test(self) -> bool {
        self.is_comparison() || matches!(self, Self::And | Self::Or)
    }
}

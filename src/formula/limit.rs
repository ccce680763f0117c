//! The value of a formula on a face, as a limit from one side.
//!
//! Every node is evaluated at the point on the face and at a point just beside it. Whatever can jump takes its
//! branch from the second point and its value from the first, so the limit loses no digits.

use std::f64::consts::{PI, TAU};

use super::node::{Binary, Node, Unary};
use super::{Formula, Program};
use crate::mesh::Point;

/// `=` holds this many times further from its line than the point beside the face lies.
const REACH_OF_EQUALITY: f64 = 150.0;

pub(crate) struct Limit {
    nodes: Vec<Node>,
    has_switches: bool,
    /// For each node, whether it is a test that is decided on the face itself.
    as_written: Vec<bool>,
    values: Vec<Pair>,
}

#[derive(Clone, Copy)]
struct Pair {
    on: f64,
    beside: f64,
}

impl Limit {
    pub fn new(formula: &Formula) -> Self {
        let (nodes, has_switches) = (formula.nodes.clone(), formula.has_switches());
        Self { as_written: vec![false; nodes.len()], nodes, has_switches, values: Vec::new() }
    }

    /// For what a user says about the boundary. A test with one answer at all points `inside` the domain, such as
    /// `x <= 0` or `0 < y < 1` on the unit square, can only be meant to pick sides. It is read as written, with
    /// an allowance for round-off, and so is every `=`.
    pub fn picking_sides(formula: &Formula, inside: &dyn Fn() -> Vec<Point>) -> Self {
        let (mut limit, mut points) = (Self::new(formula), None);
        for (id, node) in formula.nodes.iter().enumerate().rev().filter(|&(id, _)| formula.is_condition(id)) {
            let is_equality = matches!(node, Node::Binary(Binary::Equal | Binary::Unequal, ..));
            if !limit.as_written[id] && !is_equality {
                let points: &Vec<Point> = points.get_or_insert_with(inside);
                let mut answers = vec![0.0; points.len()];
                Program::compile(&[&Formula { nodes: formula.nodes[..=id].to_vec() }])
                    .evaluate(points, &mut answers);
                if answers.contains(&0.0) && answers.contains(&1.0) {
                    continue;
                }
            }
            limit.as_written[id] = true;
            node.operands().for_each(|operand| limit.as_written[operand] |= formula.is_condition(operand));
        }
        limit
    }

    /// If not, the limit is the plain value wherever that is defined.
    pub fn has_switches(&self) -> bool {
        self.has_switches
    }

    /// The limit at `on` from the direction of `beside`.
    pub fn value(&mut self, on: &Point, beside: &Point) -> f64 {
        self.values.clear();
        for (&node, &as_written) in self.nodes.iter().zip(&self.as_written) {
            let values = &self.values;
            let plain = Pair {
                on: node.value(on, |operand| values[operand].on),
                beside: node.value(beside, |operand| values[operand].beside),
            };
            let pair = if as_written {
                Pair::both(on_the_face(node, values).map_or(plain.on, f64::from))
            } else {
                from_beside(node, values, plain)
            };
            self.values.push(pair);
        }
        self.values[self.values.len() - 1].on
    }

    /// Whether the limit is 0 but for round-off, and the formula positive beside it.
    pub fn rises_from_round_off(&mut self, on: &Point, beside: &Point) -> bool {
        self.value(on, beside);
        self.values[self.values.len() - 1].rises_from_round_off()
    }
}

impl Pair {
    fn both(value: f64) -> Self {
        Self { on: value, beside: value }
    }

    /// Whether it vanishes within a multiple of the distance between the two points.
    fn is_zero_within(self, distances: f64) -> bool {
        self.on.abs() < distances * (self.beside - self.on).abs()
    }

    fn rises_from_round_off(self) -> bool {
        self.beside > 0.0 && self.is_zero_within(0.5)
    }

    /// A bound such as `1e-15` or `1 − 1e-15` is the user's own allowance for round-off.
    fn is_allowance(self) -> bool {
        self.on == self.beside && (self.on * 1e6).round() / 1e6 != self.on
    }

    fn is_at_least_zero(self) -> bool {
        self.on >= 0.0 || self.is_zero_within(0.5)
    }
}

/// A comparison whose two sides count as equal where only round-off parts them.
fn on_the_face(node: Node, values: &[Pair]) -> Option<bool> {
    let excess = |a: usize, b: usize| {
        let excess = Pair { on: values[a].on - values[b].on, beside: values[a].beside - values[b].beside };
        (!excess.on.is_nan()).then_some(excess)
    };
    Some(match node {
        Node::Unary(Unary::Step, a) if !values[a].on.is_nan() => values[a].is_at_least_zero(),
        Node::Binary(Binary::Greater, a, b) | Node::Binary(Binary::Less, b, a) => {
            let (excess, has_allowance) =
                (excess(a, b)?, values[a].is_allowance() || values[b].is_allowance());
            excess.on > 0.0
                && !if has_allowance { excess.rises_from_round_off() } else { excess.is_zero_within(0.5) }
        }
        Node::Binary(Binary::AtLeast, a, b) | Node::Binary(Binary::AtMost, b, a) => {
            excess(a, b)?.is_at_least_zero()
        }
        Node::Binary(operation @ (Binary::Equal | Binary::Unequal), a, b) => {
            let is_equal = excess(a, b)?.is_zero_within(REACH_OF_EQUALITY)
                || Binary::Equal.apply(values[a].on, values[b].on) > 0.0;
            is_equal == (operation == Binary::Equal)
        }
        _ => return None,
    })
}

fn from_beside(node: Node, values: &[Pair], plain: Pair) -> Pair {
    let unwound = |period: f64| plain.on + period * ((plain.beside - plain.on) / period).round();
    let on = match node {
        Node::Unary(
            Unary::Not | Unary::Sign | Unary::Step | Unary::Floor | Unary::Ceil | Unary::Round,
            _,
        ) => plain.beside,
        Node::Binary(operation, ..) if operation.is_test() => plain.beside,
        Node::If(test, yes, no) if !values[test].beside.is_nan() => {
            values[if values[test].beside > 0.0 { yes } else { no }].on
        }
        Node::Binary(Binary::Modulo, a, b) => {
            values[a].on - values[b].on * (values[a].beside / values[b].beside).floor()
        }
        Node::Binary(Binary::Angle | Binary::Atan2, ..) => unwound(TAU),
        Node::Unary(Unary::Atan, _) => unwound(PI),
        _ => plain.on,
    };
    Pair { on, ..plain }
}

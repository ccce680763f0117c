//! Where a formula changes from one smooth branch to another.

use std::f64::consts::PI;

use super::Formula;
use super::graph::Graph;
use super::node::{Binary, Id, Node, Unary};

impl Formula {
    /// Level functions: the formula and its derivatives can jump only where one of them changes sign.
    pub fn switches(&self) -> Vec<Self> {
        let level = |id: Id| {
            let (a, b, period) = self.switch_at(id)?;
            let level = Graph::build(|graph| {
                let (a, b) = (graph.import(&self.nodes[..=a]), b.map(|b| graph.import(&self.nodes[..=b])));
                let Some(wave) = period else { return b.map_or(a, |b| graph.binary(Binary::Subtract, a, b)) };
                let (pi, count) = (graph.number(PI), b.map_or(a, |b| graph.binary(Binary::Divide, a, b)));
                let angle = graph.binary(Binary::Multiply, pi, count);
                graph.unary(wave, angle)
            });
            level.constant().is_none().then_some(level)
        };
        (0..self.nodes.len()).filter_map(level).collect()
    }

    pub fn has_tests(&self) -> bool {
        (0..self.nodes.len()).any(|id| self.is_condition(id))
    }

    pub(super) fn has_switches(&self) -> bool {
        (0..self.nodes.len()).any(|id| self.switch_at(id).is_some())
    }

    /// A node switches where `a − b` is 0 or, with a wave, where that wave of `π a / b` is.
    fn switch_at(&self, id: Id) -> Option<(Id, Option<Id>, Option<Unary>)> {
        use Binary::{And, Angle, Atan2, Divide, Max, Min, Modulo, Or};
        let sign_of = |a: Id| (!self.is_condition(a)).then_some((a, None, None));
        match self.nodes[id] {
            Node::Unary(Unary::Abs | Unary::Sign | Unary::Step | Unary::Not, a) | Node::If(a, ..) => {
                sign_of(a)
            }
            Node::Unary(Unary::Floor | Unary::Ceil, a) => Some((a, None, Some(Unary::Sin))),
            Node::Unary(Unary::Round, a) => Some((a, None, Some(Unary::Cos))),
            Node::Unary(Unary::Atan, a) => match self.nodes[a] {
                Node::Binary(Divide, _, denominator) => sign_of(denominator),
                _ => None,
            },
            Node::Binary(Angle | Atan2, y, _) => sign_of(y),
            Node::Binary(And | Or, a, b) => sign_of(a).or(sign_of(b)),
            Node::Binary(Modulo, a, b) => Some((a, Some(b), Some(Unary::Sin))),
            Node::Binary(operation, a, b) if operation.is_comparison() || matches!(operation, Min | Max) => {
                Some((a, Some(b), None))
            }
            _ => None,
        }
    }

    /// Whether a node is a test, or a product with a test that is itself one.
    pub(super) fn is_condition(&self, mut id: Id) -> bool {
        while let Node::Binary(Binary::Gate, _, factor) = self.nodes[id] {
            id = factor;
        }
        match self.nodes[id] {
            Node::Unary(operation, _) => matches!(operation, Unary::Not | Unary::Step),
            Node::Binary(operation, ..) => operation.is_test(),
            _ => false,
        }
    }
}

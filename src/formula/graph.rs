//! Builds formulas node by node, folding constants and storing equal subexpressions once.

use std::f64::consts::E;

use rustc_hash::FxHashMap;

use super::Formula;
use super::node::{Binary, Id, Node, Symbol, Unary};
use crate::mesh::Point;

#[derive(Default)]
pub(super) struct Graph {
    pub nodes: Vec<Node>,
    known: FxHashMap<[u64; 4], Id>,
}

impl Graph {
    /// The formula for the node that `make` returns, without the nodes it does not need.
    pub fn build(make: impl FnOnce(&mut Self) -> Id) -> Formula {
        let mut graph = Self::default();
        let root = make(&mut graph);
        let needed = graph.needed_by(&[root]);
        let (mut nodes, mut new_ids) = (Vec::new(), Vec::new());
        for (node, needed) in graph.nodes.iter().zip(needed) {
            new_ids.push(nodes.len());
            if needed {
                nodes.push(node.renumbered(&new_ids));
            }
        }
        Formula { nodes }
    }

    pub fn needed_by(&self, roots: &[Id]) -> Vec<bool> {
        let mut needed = vec![false; self.nodes.len()];
        roots.iter().for_each(|&root| needed[root] = true);
        for (id, node) in self.nodes.iter().enumerate().rev() {
            if needed[id] {
                node.operands().for_each(|operand| needed[operand] = true);
            }
        }
        needed
    }

    /// Adds a list of nodes and returns its last.
    pub fn import(&mut self, nodes: &[Node]) -> Id {
        self.import_with(nodes, Self::add)
    }

    pub fn import_with(&mut self, nodes: &[Node], add: impl Fn(&mut Self, Node) -> Id) -> Id {
        let mut ids = Vec::with_capacity(nodes.len());
        for node in nodes {
            ids.push(add(self, node.renumbered(&ids)));
        }
        ids[ids.len() - 1]
    }

    pub fn number(&mut self, value: f64) -> Id {
        self.store(Node::Number(value))
    }

    pub fn unary(&mut self, operation: Unary, a: Id) -> Id {
        self.add(Node::Unary(operation, a))
    }

    pub fn binary(&mut self, operation: Binary, a: Id, b: Id) -> Id {
        self.add(Node::Binary(operation, a, b))
    }

    pub fn power(&mut self, base: Id, exponent: f64) -> Id {
        let exponent = self.number(exponent);
        self.binary(Binary::Power, base, exponent)
    }

    pub fn constant(&self, id: Id) -> Option<f64> {
        if let Node::Number(value) = self.nodes[id] { Some(value) } else { None }
    }

    pub fn find(&self, node: Node) -> Option<Id> {
        self.known.get(&key(node)).copied()
    }

    pub fn add(&mut self, node: Node) -> Id {
        match node {
            Node::Coordinate(_) => self.store(node),
            Node::Symbol(Symbol::Radius) => {
                let square = self.radius_squared();
                self.unary(Unary::Sqrt, square)
            }
            Node::Symbol(Symbol::Theta) => {
                let [x, y] = [0, 1].map(|axis| self.store(Node::Coordinate(axis)));
                self.binary(Binary::Angle, y, x)
            }
            _ if node.operands().all(|operand| self.constant(operand).is_some()) => {
                self.number(node.value(&Point::zeros(), |operand| self.constant(operand).unwrap_or(f64::NAN)))
            }
            Node::Unary(Unary::Negate, a) => match self.nodes[a] {
                Node::Unary(Unary::Negate, b) => b,
                _ => self.store(node),
            },
            // As a kink, so that `auto` finds it.
            Node::Unary(Unary::Sqrt, a) => match self.nodes[a] {
                Node::Binary(Binary::Power, b, two) if self.constant(two) == Some(2.0) => {
                    self.unary(Unary::Abs, b)
                }
                _ => self.store(node),
            },
            Node::Binary(operation, a, b) => self.simplified(operation, a, b),
            Node::If(_, yes, no) if yes == no => yes,
            _ => self.store(node),
        }
    }

    fn simplified(&mut self, operation: Binary, a: Id, b: Id) -> Id {
        use Binary::{Add, Divide, Gate, Multiply, Power, Subtract};
        match (operation, self.constant(a), self.constant(b)) {
            (Add | Subtract, _, Some(0.0)) | (Multiply | Gate | Divide | Power, _, Some(1.0)) => a,
            (Add, Some(0.0), _) | (Multiply | Gate, Some(1.0), _) => b,
            (Multiply | Gate, Some(0.0), _) => a,
            (Multiply | Gate, _, Some(0.0)) => b,
            (Subtract, Some(0.0), _) => self.unary(Unary::Negate, b),
            (Gate, Some(_), _) | (Gate, _, Some(_)) => self.store(Node::Binary(Multiply, a.min(b), a.max(b))),
            // So that `(x > 0) sqrt(x)` is defined everywhere.
            (Multiply, ..) if self.is_test(a) => self.store(Node::Binary(Gate, a, b)),
            (Multiply, ..) if self.is_test(b) => self.store(Node::Binary(Gate, b, a)),
            (Multiply, ..) if a == b => self.power(a, 2.0),
            (Add | Multiply, ..) => self.store(Node::Binary(operation, a.min(b), a.max(b))),
            (Power, _, Some(0.0)) => self.number(1.0),
            (Power, _, Some(0.5)) => self.unary(Unary::Sqrt, a),
            (Power, Some(E), _) => self.unary(Unary::Exp, b),
            // r² is smooth at the origin although r is not.
            (Power, _, Some(exponent)) => match self.nodes[a] {
                Node::Unary(Unary::Sqrt, square) if self.is_sum_of_squares(square) => {
                    self.power(square, exponent / 2.0)
                }
                _ => self.store(Node::Binary(Power, a, b)),
            },
            _ => self.store(Node::Binary(operation, a, b)),
        }
    }

    fn is_test(&self, id: Id) -> bool {
        matches!(self.nodes[id], Node::Binary(operation, ..) if operation.is_test())
    }

    fn is_sum_of_squares(&self, id: Id) -> bool {
        let mut terms = vec![id];
        // Three squares take five steps; the bound keeps shared sums from being walked again and again.
        for _ in 0..6 {
            match terms.pop().map(|term| self.nodes[term]) {
                None => return true,
                Some(Node::Binary(Binary::Add, a, b)) => terms.extend([a, b]),
                Some(Node::Binary(Binary::Power, _, exponent)) if self.constant(exponent) == Some(2.0) => {}
                Some(_) => return false,
            }
        }
        false
    }

    fn radius_squared(&mut self) -> Id {
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let coordinate = self.store(Node::Coordinate(axis));
            self.power(coordinate, 2.0)
        });
        let planar = self.binary(Binary::Add, x, y);
        self.binary(Binary::Add, planar, z)
    }

    /// Adds a node just as it is.
    pub fn store(&mut self, node: Node) -> Id {
        *self.known.entry(key(node)).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }
}

fn key(node: Node) -> [u64; 4] {
    match node {
        Node::Number(value) => [0, value.to_bits(), 0, 0],
        Node::Coordinate(axis) => [1, axis as u64, 0, 0],
        Node::Symbol(symbol) => [2, symbol as u64, 0, 0],
        Node::Unary(operation, a) => [3, operation as u64, a as u64, 0],
        Node::Binary(operation, a, b) => [4, operation as u64, a as u64, b as u64],
        Node::Parameter(index) => [6, index as u64, 0, 0],
        Node::If(a, b, c) => [5, a as u64, b as u64, c as u64],
    }
}

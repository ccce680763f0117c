//! Evaluates several formulas at many points, one operation at a time over a block of points.

use std::mem::swap;

use super::graph::Graph;
use super::node::{Binary, Id, Node, Unary};
use super::{Formula, sine};
use crate::mesh::Point;

/// Points in a block: enough to hide the cost of dispatch, few enough to stay in the first cache.
const BLOCK: usize = 128;

/// One value for each point of a block.
type Register = Box<[f64; BLOCK]>;

#[derive(Clone, Debug)]
pub(crate) struct Program {
    steps: Vec<Step>,
    /// Constants are filled in once.
    registers: Vec<Register>,
    /// A step writes here, and then swaps them with its own registers.
    spare: [Register; 2],
    results: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
enum Step {
    /// The node's operands are registers.
    Node {
        node: Node,
        into: usize,
    },
    SinCos {
        angle: usize,
        sine: usize,
        cosine: usize,
    },
}

impl Program {
    /// What the formulas have in common is evaluated once.
    pub fn compile(formulas: &[&Formula]) -> Self {
        let mut graph = Graph::default();
        let roots: Vec<Id> =
            formulas.iter().map(|formula| graph.import_with(&formula.nodes, lower)).collect();
        let needed = graph.needed_by(&roots);
        let nodes = || graph.nodes.iter().copied().enumerate().filter(|&(id, _)| needed[id]);

        let mut last_use = vec![0; needed.len()];
        nodes().for_each(|(id, node)| node.operands().for_each(|operand| last_use[operand] = id));
        roots.iter().for_each(|&root| last_use[root] = usize::MAX);

        let spare = [(); 2].map(|()| Box::new([0.0; BLOCK]));
        let mut program = Self { steps: Vec::new(), registers: Vec::new(), spare, results: Vec::new() };
        let (mut register_of, mut free) = (vec![usize::MAX; needed.len()], Vec::new());
        for (id, node) in nodes() {
            let mut claim = || free.pop().unwrap_or_else(|| program.new_register(0.0));
            match node {
                Node::Number(value) => {
                    (register_of[id], last_use[id]) = (program.new_register(value), usize::MAX);
                }
                // The first of a sine and its cosine has computed both.
                _ if register_of[id] != usize::MAX => {}
                Node::Unary(Unary::Sin | Unary::Cos, angle) => {
                    let (sine, cosine) = (claim(), claim());
                    program.steps.push(Step::SinCos { angle: register_of[angle], sine, cosine });
                    for (function, register) in [(Unary::Sin, sine), (Unary::Cos, cosine)] {
                        match graph.find(Node::Unary(function, angle)) {
                            Some(twin) if needed[twin] => register_of[twin] = register,
                            _ => free.push(register),
                        }
                    }
                }
                _ => {
                    register_of[id] = claim();
                    program
                        .steps
                        .push(Step::Node { node: node.renumbered(&register_of), into: register_of[id] });
                }
            }
            for operand in node.operands() {
                if last_use[operand] == id {
                    last_use[operand] = usize::MAX;
                    free.push(register_of[operand]);
                }
            }
        }
        program.results = roots.iter().map(|&root| register_of[root]).collect();
        program
    }

    fn new_register(&mut self, value: f64) -> usize {
        self.registers.push(Box::new([value; BLOCK]));
        self.registers.len() - 1
    }

    /// Writes formula j at point i to `out[j * points.len() + i]`.
    pub fn evaluate(&mut self, points: &[Point], out: &mut [f64]) {
        for (index, block) in points.chunks(BLOCK).enumerate() {
            for step in &self.steps {
                step.run(block, &mut self.registers, &mut self.spare);
            }
            for (formula, &result) in self.results.iter().enumerate() {
                let start = formula * points.len() + index * BLOCK;
                out[start..][..block.len()].copy_from_slice(&self.registers[result][..block.len()]);
            }
        }
    }
}

/// Turns small whole powers into products.
fn lower(graph: &mut Graph, node: Node) -> Id {
    let Node::Binary(Binary::Power, base, exponent) = node else { return graph.store(node) };
    let small = |value: &f64| value.fract() == 0.0 && (1.0..=64.0).contains(&value.abs());
    let Some(exponent) = graph.constant(exponent).filter(small) else { return graph.store(node) };
    let (count, mut product) = (exponent.abs() as u32, base);
    for bit in (0..count.ilog2()).rev() {
        product = graph.store(Node::Binary(Binary::Multiply, product, product));
        if count >> bit & 1 == 1 {
            product = graph.store(Node::Binary(Binary::Multiply, product, base));
        }
    }
    if exponent > 0.0 {
        return product;
    }
    let one = graph.number(1.0);
    graph.store(Node::Binary(Binary::Divide, one, product))
}

impl Step {
    fn run(self, points: &[Point], registers: &mut [Register], [first, second]: &mut [Register; 2]) {
        // With whole pairs, the vectorised loops need no scalar end. A surplus value is never read.
        let count = points.len().div_ceil(2).min(BLOCK / 2) * 2;
        match self {
            Self::Node { node, into } => {
                run_node(node, points, registers, &mut first[..count]);
                swap(first, &mut registers[into]);
            }
            Self::SinCos { angle, sine, cosine } => {
                sine::sin_cos_all(&registers[angle][..count], &mut first[..], &mut second[..]);
                swap(first, &mut registers[sine]);
                swap(second, &mut registers[cosine]);
            }
        }
    }
}

/// The cheap operations get loops of their own, which vectorise.
fn run_node(node: Node, points: &[Point], registers: &[Register], out: &mut [f64]) {
    fn each(out: &mut [f64], a: &Register, b: &Register, operation: impl Fn(f64, f64) -> f64) {
        out.iter_mut().zip(a.iter()).zip(b.iter()).for_each(|((out, &a), &b)| *out = operation(a, b));
    }
    let r = registers;
    match node {
        Node::Coordinate(axis) => out.iter_mut().zip(points).for_each(|(out, point)| *out = point[axis]),
        Node::Unary(Unary::Negate, a) => each(out, &r[a], &r[a], |a, _| -a),
        Node::Unary(Unary::Sqrt, a) => each(out, &r[a], &r[a], |a, _| a.sqrt()),
        Node::Binary(Binary::Add, a, b) => each(out, &r[a], &r[b], |a, b| a + b),
        Node::Binary(Binary::Subtract, a, b) => each(out, &r[a], &r[b], |a, b| a - b),
        Node::Binary(Binary::Multiply, a, b) => each(out, &r[a], &r[b], |a, b| a * b),
        Node::Binary(Binary::Divide, a, b) => each(out, &r[a], &r[b], |a, b| a / b),
        Node::Binary(Binary::Gate, a, b) => {
            each(out, &r[a], &r[b], |a, b| if a == 0.0 { 0.0 } else { a * b })
        }
        _ => {
            for (i, (out, point)) in out.iter_mut().zip(points).enumerate() {
                *out = node.value(point, |operand| r[operand][i]);
            }
        }
    }
}

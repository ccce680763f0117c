//! Formulas as people type them: parse, evaluate, differentiate.

mod ambiguity;
mod calls;
mod derivative;
mod graph;
mod hints;
mod latex;
mod lexer;
mod limit;
mod mathml;
mod names;
mod node;
mod parser;
mod program;
mod reading;
mod sine;
mod switches;
#[cfg(test)]
mod tests;
mod words;
mod wrapping;

use std::ops::{Add, Mul, Neg, Range, Sub};

pub(crate) use limit::Limit;
pub(crate) use program::Program;
pub(crate) use reading::Reading;
pub(crate) use words::check_parameter_name;

use crate::error::{Error, Place, Result};
use graph::Graph;
use node::{Binary, Node, Unary};

const MAX_DEPTH: usize = 64;
const TOO_DEEP: &str = "it is nested more than 64 deep";

/// A function of x, y and z.
///
/// Its nodes come after their operands and the last is the result. So every walk is a loop, however
/// long the formula, and a subexpression that is used twice is stored once.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Formula {
    nodes: Vec<Node>,
}

impl Formula {
    pub fn parse(text: &str) -> Result<Self> {
        Self::parse_under("", text)
    }

    /// Parses the formula under a scene key, which errors then name.
    pub fn parse_under(key: &str, text: &str) -> Result<Self> {
        Self::parse_with(key, text, &[])
    }

    /// The same for a formula that may name parameters, whose values it takes in.
    pub fn parse_with(key: &str, text: &str, parameters: &[(String, f64)]) -> Result<Self> {
        Reading::new(key, text, parameters)?.formula()
    }

    /// See [`Reading::mathml`].
    #[cfg(test)]
    pub fn mathml(key: &str, text: &str) -> Result<String> {
        Ok(Reading::new(key, text, &[])?.mathml())
    }

    /// The value, if it is the same everywhere.
    pub fn constant(&self) -> Option<f64> {
        match self.nodes[..] {
            [Node::Number(value)] => Some(value),
            _ => None,
        }
    }

    /// The value at one point. The tests hold [`Program`] against it.
    #[cfg(test)]
    pub fn value(&self, point: &crate::mesh::Point) -> f64 {
        let mut values: Vec<f64> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            values.push(node.value(point, |operand| values[operand]));
        }
        values[values.len() - 1]
    }

    /// The same function of `x / factor`.
    pub fn stretched(&self, factor: f64) -> Self {
        Graph::build(|graph| {
            graph.import_with(&self.nodes, |graph, node| {
                let id = graph.add(node);
                if node != Node::Coordinate(0) {
                    return id;
                }
                let factor = graph.number(factor);
                graph.binary(Binary::Divide, id, factor)
            })
        })
    }

    fn combine(&self, operation: Binary, other: &Self) -> Self {
        Graph::build(|graph| {
            let (left, right) = (graph.import(&self.nodes), graph.import(&other.nodes));
            graph.binary(operation, left, right)
        })
    }
}

impl From<f64> for Formula {
    fn from(value: f64) -> Self {
        Self { nodes: vec![Node::Number(value)] }
    }
}

macro_rules! arithmetic {
    ($($name:ident $method:ident $operation:ident),*) => {$(
        impl<Other: std::borrow::Borrow<Formula>> $name<Other> for &Formula {
            type Output = Formula;

            fn $method(self, other: Other) -> Formula {
                self.combine(Binary::$operation, other.borrow())
            }
        }

        impl<Other: std::borrow::Borrow<Formula>> $name<Other> for Formula {
            type Output = Formula;

            fn $method(self, other: Other) -> Formula {
                self.combine(Binary::$operation, other.borrow())
            }
        }
    )*};
}
arithmetic!(Add add Add, Sub sub Subtract, Mul mul Multiply);

impl Neg for Formula {
    type Output = Self;

    fn neg(self) -> Self {
        Graph::build(|graph| {
            let operand = graph.import(&self.nodes);
            graph.unary(Unary::Negate, operand)
        })
    }
}

/// What is wrong with a text, and at which characters.
struct Mistake {
    span: Range<usize>,
    cause: String,
    /// Parameters that would each mend it.
    names: Vec<String>,
}

impl Mistake {
    fn new(span: Range<usize>, cause: impl Into<String>) -> Self {
        Self { span, cause: cause.into(), names: Vec::new() }
    }

    fn under(self, key: &str) -> Error {
        let Self { span: Range { start, end }, cause, names } = self;
        let message = format!("{}, at character {}: {cause}.", subject(key), start + 1);
        Error::new(message).at(Place::Formula { key: key.to_owned(), start, end, names })
    }
}

/// A piece of text that its writer may have meant in another way.
struct Warning {
    remark: String,
    only_in_plane: bool,
}

impl Warning {
    fn new(piece: &str, remark: &str) -> Self {
        Self { remark: format!("{piece} {remark}"), only_in_plane: false }
    }
}

fn subject(key: &str) -> String {
    format!("In the formula{}{key}", if key.is_empty() { "" } else { " for " })
}

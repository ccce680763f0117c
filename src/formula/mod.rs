//! Formulas as people type them: parse, evaluate, differentiate.

mod derivative;
mod graph;
mod lexer;
mod mathml;
mod names;
mod node;
mod parser;
mod program;
mod sine;
#[cfg(test)]
mod tests;

use std::ops::{Add, Mul, Neg, Range, Sub};

pub(crate) use program::Program;

use crate::error::{Error, Place, Result};
use graph::Graph;
use node::{Binary, Node, Unary};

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
        let typed = parser::parse(text).map_err(|mistake| mistake.under(key))?;
        let formula = Graph::build(|graph| graph.import(&typed));
        if formula.constant().is_some_and(|value| !value.is_finite()) {
            return Err(Mistake::new(0..text.chars().count(), "its value is not finite").under(key));
        }
        Ok(formula)
    }

    /// How a text is read, as a `<math>` element. None of the text itself gets into the markup.
    pub fn mathml(key: &str, text: &str) -> Result<String> {
        Ok(mathml::typeset(&parser::parse(text).map_err(|mistake| mistake.under(key))?))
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
#[derive(Debug)]
struct Mistake {
    span: Range<usize>,
    cause: String,
}

impl Mistake {
    fn new(span: Range<usize>, cause: impl Into<String>) -> Self {
        Self { span, cause: cause.into() }
    }

    fn under(self, key: &str) -> Error {
        let Self { span: Range { start, end }, cause } = self;
        let subject = if key.is_empty() { String::new() } else { format!(" for {key}") };
        let message = format!("In the formula{subject}, at character {}: {cause}.", start + 1);
        Error::new(message).at(Place::Formula { key: key.to_owned(), start, end, names: Vec::new() })
    }
}

//! How one text was read: its formula, its typeset form, its tests, and what may have been meant otherwise.

use std::ops::Range;

use super::graph::Graph;
use super::node::{Id, Node};
use super::parser::{Syntax, parse};
use super::{Formula, Mistake, mathml, subject};
use crate::error::Result;

/// The cost of a Bessel function grows with its order.
const MAX_ORDER: f64 = 1000.0;

pub(crate) struct Reading<'a> {
    key: &'a str,
    parameters: &'a [(String, f64)],
    syntax: Syntax,
}

/// A comparison, a chain of them or a conjunction, within a formula.
pub(crate) struct Test {
    /// As it was typed.
    pub text: String,
    /// 1 where it holds and 0 elsewhere.
    pub holds: Formula,
}

impl<'a> Reading<'a> {
    /// Errors and warnings name the scene key `key`.
    pub fn new(key: &'a str, text: &str, parameters: &'a [(String, f64)]) -> Result<Self> {
        let names: Vec<&str> = parameters.iter().map(|(name, _)| name.as_str()).collect();
        let reading =
            Self { key, parameters, syntax: parse(text, &names).map_err(|mistake| mistake.under(key))? };
        for (order, span) in &reading.syntax.orders {
            if !reading.part(*order).constant().is_some_and(|n| n.fract() == 0.0 && n.abs() <= MAX_ORDER) {
                let cause = "a Bessel function's order comes first, and must be a whole number up to 1,000";
                return Err(Mistake::new(span.clone(), cause).under(key));
            }
        }
        Ok(reading)
    }

    /// The function, with the parameters' values taken in.
    pub fn formula(&self) -> Result<Formula> {
        let formula = self.part(self.syntax.nodes.len() - 1);
        if formula.constant().is_some_and(|value| !value.is_finite()) {
            return Err(Mistake::new(0..self.syntax.text.len(), "its value is not finite").under(self.key));
        }
        Ok(formula)
    }

    /// A `<math>` element. Of the text, only the letters and digits of parameters get into the markup.
    pub fn mathml(&self) -> String {
        mathml::typeset(&self.syntax.nodes, self.parameters)
    }

    /// A sentence for each piece that has a second plausible reading, on a mesh of this dimension.
    pub fn warnings(&self, dimension: usize) -> Vec<String> {
        let mut sentences = Vec::new();
        for warning in self.syntax.warnings.iter().filter(|warning| dimension == 2 || !warning.only_in_plane)
        {
            let sentence = format!("{}, {}.", subject(self.key), warning.remark);
            if !sentences.contains(&sentence) {
                sentences.push(sentence);
            }
        }
        sentences
    }

    /// A test comes before those that contain it.
    pub fn tests(&self) -> Vec<Test> {
        let test = |(id, span): &(Id, Range<usize>)| Test {
            text: self.syntax.text[span.clone()].iter().collect(),
            holds: self.part(*id),
        };
        self.syntax.tests.iter().map(test).collect()
    }

    fn part(&self, root: Id) -> Formula {
        let valued = |&node: &Node| match node {
            Node::Parameter(index) => Node::Number(self.parameters[index].1),
            other => other,
        };
        let nodes: Vec<Node> = self.syntax.nodes[..=root].iter().map(valued).collect();
        Graph::build(|graph| graph.import(&nodes))
    }
}

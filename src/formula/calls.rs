//! The part of the parser that applies functions, and explains what cannot be parsed.

use super::lexer::Token;
use super::node::{Binary, Id, Node, Symbol, Unary};
use super::parser::{Parsed, Parser};
use super::{Mistake, check_parameter_name, hints};

const NO_SLICES: &str = "there are no slices or ranges: the coordinates are x, y and z";

impl Parser {
    /// A function, root or fraction, with its arguments.
    pub fn application(&mut self) -> Parsed {
        let (name, token) = (self.at, self.peek());
        self.at += 1;
        let node = match token {
            Token::Function(_) | Token::Bessel(_) => return self.function(name),
            Token::Function2(_) | Token::If => return self.call(name),
            // And(a, b) in UFL, Times[a, b] in Mathematica.
            Token::Binary(Binary::And | Binary::Or | Binary::Multiply)
                if self.tokens[name].1.len() > 1 && matches!(self.peek(), Token::Open(_)) =>
            {
                return self.call(name);
            }
            Token::Not => Node::Unary(Unary::Not, self.tower(Self::atom)?),
            Token::Root if matches!(self.peek(), Token::Open(_)) => Node::Unary(Unary::Sqrt, self.atom()?),
            Token::Root => Node::Unary(Unary::Sqrt, self.tower(Self::signed)?),
            Token::Fraction => Node::Binary(Binary::Divide, self.tower(Self::atom)?, self.tower(Self::atom)?),
            Token::NthRoot => {
                let (degree, radicand) = (self.atom()?, self.tower(Self::atom)?);
                if self.syntax.nodes[degree] == Node::Number(3.0) {
                    return Ok(self.push(Node::Unary(Unary::Cbrt, radicand)));
                }
                let one = self.push(Node::Number(1.0));
                Node::Binary(Binary::Power, radicand, self.push(Node::Binary(Binary::Divide, one, degree)))
            }
            Token::Colon => return Err(self.mistake(name, NO_SLICES)),
            _ => return Err(self.mistake(name, "a value is missing")),
        };
        Ok(self.push(node))
    }

    /// `sin(x)`, `sin²(x)`, `sin⁻¹(x)` or `sin 2x`.
    fn function(&mut self, name: usize) -> Parsed {
        let mut function = self.token(name);
        let mut exponent = self.exponent(|parser| {
            let negative = parser.skip(Token::Binary(Binary::Subtract));
            let size = parser.atom()?;
            Ok(if negative { parser.push(Node::Unary(Unary::Negate, size)) } else { size })
        })?;
        if exponent.is_some_and(|exponent| self.literal(exponent) == Some(-1.0)) {
            let inverse = if let Token::Function(own) = function { own.inverse() } else { None };
            let unclear = "the power −1 may mean the inverse or the reciprocal; write either in another way";
            (function, exponent) =
                (Token::Function(inverse.ok_or_else(|| self.mistake(name, unclear))?), None);
        }
        let start = self.at;
        let arguments = match self.peek() {
            // Only Mathematica gives these a second value, and first: ArcTan[x, y] and Log[base, x].
            Token::Open(']') if matches!(function, Token::Function(Unary::Atan | Unary::Ln)) => {
                self.enclosed(Token::Close(']'), true)?
            }
            Token::Open(_) | Token::Bar => vec![self.atom()?],
            _ => vec![self.tower(Self::bare_argument)?],
        };
        self.check_argument(name, start, exponent);
        let node = match (function, &arguments[..]) {
            (Token::Function(function), &[argument]) => Node::Unary(function, argument),
            (Token::Bessel(order), &[argument]) => {
                Node::Binary(Binary::BesselJ, self.push(Node::Number(order)), argument)
            }
            (Token::Function(Unary::Atan), &[x, y]) => Node::Binary(Binary::Atan2, y, x),
            (_, &[base, x]) => {
                let [x, base] = [x, base].map(|argument| self.push(Node::Unary(Unary::Ln, argument)));
                Node::Binary(Binary::Divide, x, base)
            }
            _ => return Err(self.mistake(name, format!("{} takes one value", self.typed(name..name + 1)))),
        };
        let value = self.push(node);
        Ok(exponent.map_or(value, |exponent| self.push(Node::Binary(Binary::Power, value, exponent))))
    }

    /// A number as typed, with its sign.
    pub fn literal(&self, id: Id) -> Option<f64> {
        match self.syntax.nodes[id] {
            Node::Number(value) => Some(value),
            Node::Unary(Unary::Negate, size) => Some(-self.literal(size)?),
            _ => None,
        }
    }

    /// An argument without brackets runs up to the next sign or function. After a variable, `e^` is a function.
    fn bare_argument(&mut self) -> Parsed {
        let (start, mut argument) = (self.at, self.signed()?);
        loop {
            let at_exponential = self.peek() == Token::Value(Node::Symbol(Symbol::Euler))
                && self.token(self.at + 1) == Token::Binary(Binary::Power);
            match self.peek() {
                _ if at_exponential && self.has_variable(start..self.at) => return Ok(argument),
                Token::Value(_) | Token::Fraction if self.at_factor() => {
                    let (next, factor) = (self.at, self.signed()?);
                    self.check_further_factor(start, next);
                    argument = self.push(Node::Binary(Binary::Multiply, argument, factor));
                }
                Token::Open(_) => {
                    let cause = "it is unclear where the function's argument ends; put it in brackets";
                    return Err(self.mistake(self.at, cause));
                }
                _ => return Ok(argument),
            }
        }
    }

    fn call(&mut self, name: usize) -> Parsed {
        use Binary::{Add, And, AtMost, BesselJ, Equal, Max, Min, Multiply, Or, Subtract};
        let arguments = match self.peek() {
            Token::Open(close) => self.enclosed(Token::Close(close), true)?,
            _ => Vec::new(),
        };
        let function = match self.token(name) {
            Token::Binary(operation) => Token::Function2(operation),
            other => other,
        };
        let value = match (function, &arguments[..]) {
            (Token::If, &[test, yes, no]) => self.push(Node::If(test, yes, no)),
            (Token::Function2(operation), &[a, b]) => self.push(Node::Binary(operation, a, b)),
            // near(a, b, tolerance)
            (Token::Function2(Equal), &[a, b, tolerance]) => {
                let difference = self.push(Node::Binary(Subtract, a, b));
                let distance = self.push(Node::Unary(Unary::Abs, difference));
                self.push(Node::Binary(AtMost, distance, tolerance))
            }
            (
                Token::Function2(operation @ (Min | Max | And | Or | Add | Multiply)),
                &[first, ref rest @ ..],
            ) if rest.len() > 1 => rest.iter().fold(first, |a, &b| self.push(Node::Binary(operation, a, b))),
            _ => {
                let (count, example) = match function {
                    Token::If => ("three", "x < 0, 1, 2"),
                    Token::Function2(BesselJ) => ("two", "0, r"),
                    _ => ("two", "x, 2"),
                };
                let typed = self.typed(name..name + 1);
                return Err(
                    self.mistake(name, format!("{typed} takes {count} values, as in {typed}({example})"))
                );
            }
        };
        match function {
            Token::Function2(BesselJ) => self.syntax.orders.push((arguments[0], self.span_from(name))),
            Token::Function2(operation) if operation.is_test() && operation != Or => {
                self.record_test(value, name);
            }
            _ => {}
        }
        Ok(value)
    }

    /// Explains a token that follows a complete value but cannot continue it. `open` is the bracket around it.
    pub fn stray(&self, open: Option<usize>) -> Mistake {
        let is_number = |index: usize| matches!(self.token(index), Token::Value(Node::Number(_)));
        let (before, at) = (self.at - 1, self.at);
        let owner = open.and_then(|open| open.checked_sub(1));
        let in_function =
            owner.filter(|&name| matches!(self.token(name), Token::Function(_) | Token::Bessel(_)));
        let in_list = open.is_some_and(|open| match self.token(open) {
            Token::Open('}') => owner.is_none_or(|owner| matches!(self.token(owner), Token::Open(_))),
            bracket => bracket == Token::Open(']') && in_function.is_none(),
        });
        let cause = match self.peek() {
            Token::Comma | Token::Value(_) if in_list => hints::NO_MATRICES.into(),
            Token::Comma => {
                let rule = match in_function {
                    Some(name) => format!("{} takes one value", self.typed(name..name + 1)),
                    None => "only one value belongs here".into(),
                };
                if is_number(before) && is_number(at + 1) && !self.has_gap(at + 1) {
                    format!("use a decimal point in place of the comma, as in 1.5, since {rule}")
                } else {
                    format!("{rule}, so the comma has no place")
                }
            }
            Token::Close(_) => "the bracket was never opened".into(),
            Token::Not => "factorials are not supported".into(),
            Token::Colon => NO_SLICES.into(),
            Token::Else => "else needs an if, as in 1 if x < 0 else 2".into(),
            _ => "an operator is missing, such as * or +".into(),
        };
        // As in `x0`, the name with its digits may be meant for a parameter.
        let joined = self.typed(before..at + 1);
        let names =
            if is_number(at) && check_parameter_name(&joined).is_ok() { vec![joined] } else { Vec::new() };
        Mistake { names, ..self.mistake(at, cause) }
    }
}

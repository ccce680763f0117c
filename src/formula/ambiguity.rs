//! The part of the parser that chooses between readings, and warns where two are plausible.

use std::ops::Range;

use super::lexer::Token;
use super::node::{Binary, Id, Node, Symbol, Unary};
use super::parser::{Parsed, Parser};
use super::{Mistake, Warning};

const POWER: Token = Token::Binary(Binary::Power);
const DIVIDE: Token = Token::Binary(Binary::Divide);

impl Parser {
    /// The text of some tokens.
    pub fn typed(&self, tokens: Range<usize>) -> String {
        self.syntax.text[self.tokens[tokens.start].1.start..self.tokens[tokens.end - 1].1.end]
            .iter()
            .collect()
    }

    /// Whether there is space before a token.
    pub fn has_gap(&self, token: usize) -> bool {
        self.tokens[token - 1].1.end < self.tokens[token].1.start
    }

    pub fn has_variable(&self, mut tokens: Range<usize>) -> bool {
        tokens.any(|index| {
            matches!(
                self.token(index),
                Token::Value(Node::Coordinate(_) | Node::Symbol(Symbol::Radius | Symbol::Theta))
            )
        })
    }

    fn is_number(&self, token: usize) -> bool {
        matches!(self.token(token), Token::Value(Node::Number(_)))
    }

    /// The token after this one, or after its partner if it opens a bracket.
    fn after_group(&self, mut token: usize) -> usize {
        let mut depth = 0;
        while self.token(token) != Token::End {
            depth += i32::from(matches!(self.token(token), Token::Open(_)));
            depth -= i32::from(matches!(self.token(token), Token::Close(_)));
            token += 1;
            if depth <= 0 {
                break;
            }
        }
        token
    }

    fn is_bracketed_test(&self, token: usize) -> bool {
        matches!(self.token(token), Token::Open(_))
            && (token..self.after_group(token)).any(|index| self.token(index).is_test())
    }

    /// How many bars at hand mean "or": two, or one before a test, since no one takes a test's absolute value.
    pub fn bars_for_or(&self) -> usize {
        if self.peek() != Token::Bar || self.in_bars() {
            return 0;
        }
        let first = self.at + 1;
        if self.token(first) == Token::Bar {
            return if self.has_gap(first) { 1 } else { 2 };
        }
        let mut token = first;
        while !matches!(self.token(token), Token::Bar | Token::Close(_) | Token::Comma | Token::End) {
            if self.token(token).is_test() {
                return 1;
            }
            token = self.after_group(token);
        }
        usize::from(self.is_bracketed_test(first) && token == self.after_group(first))
    }

    /// In `~(x > 0) * y` the sign covers the bracket alone, as in C, MATLAB and NumPy.
    pub fn at_tight_negation(&self) -> bool {
        self.is_bracketed_test(self.at + 1)
            && (self.tokens[self.at].1.len() == 1 || !self.has_gap(self.at + 1))
    }

    fn warn(&mut self, tokens: Range<usize>, remark: &str) {
        self.syntax.warnings.push(Warning::new(&self.typed(tokens), remark));
    }

    /// The tokens `first..end` may be grouped as `(first..middle) …` or as `… (inner..end)`.
    fn warn_of_grouping(&mut self, [first, inner, middle, end]: [usize; 4], is_left: bool) {
        let left = format!("({}){}", self.typed(first..middle), self.typed(middle..end));
        let right = format!("{}({})", self.typed(first..inner), self.typed(inner..end));
        let (ours, other) = if is_left { (left, right) } else { (right, left) };
        self.warn(
            first..end,
            &format!("is read as {ours}, not as {other}. Add brackets to say which you mean"),
        );
    }

    /// Warns that what was parsed since `inner` might go on over the next factor.
    fn warn_of_next_factor(&mut self, first: usize, inner: usize) {
        let mut end = self.at;
        while !matches!(self.token(end), Token::Value(_) | Token::Open(_) | Token::End) {
            end += 1;
        }
        end = self.after_group(end);
        if self.peek() == Token::Bar && self.token(end) == Token::Bar {
            end += 1;
        } else if self.token(end) == POWER {
            end = self.after_group(end + 1);
        }
        if end > self.at {
            self.warn_of_grouping([first, inner, self.at, end], true);
        }
    }

    /// `1/2x` and `x/2 pi`, but not `1/2 x`.
    pub fn check_divisor(&mut self, first: usize, divisor: usize) {
        let before_pi = self.is_number(divisor) && self.peek() == Token::Value(Node::Symbol(Symbol::Pi));
        if self.at_factor() && (before_pi || !self.has_gap(self.at)) {
            self.warn_of_next_factor(first, divisor);
        }
    }

    /// `e^2x`, `x^1/2` and `x^2^3`. `mark` is the sign of the power.
    pub fn check_exponent(&mut self, base: usize, mark: usize) {
        let size = mark + 1 + usize::from(self.token(mark + 1) == Token::Binary(Binary::Subtract));
        if self.token(mark) != POWER || !matches!(self.token(size), Token::Value(_)) {
            return;
        }
        let is_exponential = self.token(base) == Token::Value(Node::Symbol(Symbol::Euler));
        let may_go_on = matches!(self.peek(), Token::Value(_))
            && self.at_factor()
            && !(self.has_gap(self.at) && self.has_variable(size..self.at))
            && self.token(base) != self.peek();
        let may_be_root = self.token(size) == Token::Value(Node::Number(1.0))
            && self.peek() == DIVIDE
            && self.is_number(self.at + 1);
        if self.is_number(size) && self.token(size + 1) == POWER {
            self.warn_of_grouping([base, mark + 1, size + 1, self.at], false);
        } else if is_exponential && may_go_on || may_be_root {
            self.warn_of_next_factor(base, mark + 1);
        }
    }

    /// `sin x/2`, `sin pi*x`, `\sin{\pi}x` and `\sin^22x`. The argument began at `start` and has just ended.
    pub fn check_argument(&mut self, name: usize, start: usize, exponent: Option<Id>) {
        let may_go_on = match self.token(start) {
            // Braces do not show in print, unless they hold brackets.
            Token::Open('}') if !matches!(self.token(start + 1), Token::Open(_)) => {
                self.peek() == POWER
                    || matches!(self.peek(), Token::Value(_)) && !self.has_variable(start..self.at)
            }
            Token::Open(_) | Token::Bar => false,
            _ => {
                if exponent.and_then(|exponent| self.literal(exponent)).is_some_and(|power| power >= 10.0)
                    && self.is_number(start - 1)
                {
                    self.warn(
                        name..self.at,
                        "has all those digits in its exponent. Put the argument in brackets",
                    );
                }
                let before_product = self.at_factor() || self.peek() == Token::Binary(Binary::Multiply);
                self.peek() == DIVIDE && self.is_number(self.at + 1)
                    || before_product && !self.has_variable(start..self.at)
            }
        };
        if may_go_on {
            self.warn_of_next_factor(name, start);
        }
    }

    /// `cos θ r²`: a bare argument that began at `start` has taken in the factor at `factor`.
    pub fn check_further_factor(&mut self, start: usize, factor: usize) {
        let is_apart = self.has_gap(factor) || self.token(factor) == Token::Fraction;
        if is_apart && self.has_variable(start..factor) {
            let is_name = |&index: &usize| matches!(self.token(index), Token::Function(_) | Token::Bessel(_));
            let name = (0..start).rev().find(is_name).unwrap_or_default();
            self.warn_of_grouping([name, start, factor, self.at], false);
        }
    }

    /// `‖x‖`, where x was a vector.
    pub fn check_norm(&mut self, open: usize, inside: Id) {
        let is_doubled = matches!(self.syntax.nodes[inside], Node::Unary(Unary::Abs, _));
        if is_doubled || matches!(self.typed(open..open + 1).as_str(), "‖" | "\\|" | "\\lVert" | "\\Vert") {
            self.warn(
                open..self.at,
                "is read as an absolute value. For the distance from the origin, write r",
            );
        }
    }

    /// Names that their writer may have meant for something else.
    pub fn check_names(&mut self, parameters: &[&str]) -> Parsed<()> {
        let texts: Vec<String> = (0..self.tokens.len()).map(|index| self.typed(index..index + 1)).collect();
        let is_typed = |text: &str| texts.iter().any(|typed| typed == text);
        for (index, text) in texts.iter().enumerate() {
            let (own, next) = (index..index + 1, self.token(index + 1));
            match self.token(index) {
                Token::Value(Node::Coordinate(_)) if text.contains('_') && is_typed("x") => {
                    let name = text.replace(['{', '}'], "");
                    let mistake =
                        self.mistake(index, format!("unknown name {name} (beside x it is no coordinate)"));
                    return Err(Mistake { names: vec![name], ..mistake });
                }
                Token::Value(Node::Coordinate(2))
                    if text == "x[2]" || next == Token::Binary(Binary::Equal) =>
                {
                    let remark = match text.as_str() {
                        "x[2]" => {
                            "is z, which is 0 in the plane. Indices count from 0: x[0] is x and x[1] is y"
                        }
                        _ => {
                            "is 0 in the plane, and the = after it is a test. Leave out a formula's left side"
                        }
                    };
                    self.syntax.warnings.push(Warning { only_in_plane: true, ..Warning::new(text, remark) });
                }
                Token::Value(Node::Coordinate(_))
                    if matches!(next, Token::Open(')' | ']'))
                        && matches!(
                            self.token(index + 2),
                            Token::Value(Node::Number(0.0 | 1.0 | 2.0 | 3.0))
                        )
                        && matches!(self.token(index + 3), Token::Close(_)) =>
                {
                    self.warn(index..index + 4, "is read as a product. The coordinates are x, y and z");
                }
                Token::Value(Node::Symbol(Symbol::Theta))
                    if text.contains('T') && next == Token::Open(')') =>
                {
                    self.warn(own, "is read as the polar angle. For Heaviside's function, write step");
                }
                Token::Value(Node::Coordinate(_) | Node::Symbol(_))
                    if text.starts_with(char::is_uppercase) && is_typed(&text.to_ascii_lowercase()) =>
                {
                    self.warn(
                        own,
                        &format!("is read as {}. Give a constant another name", text.to_ascii_lowercase()),
                    );
                }
                Token::Function(_)
                    if parameters.contains(&"a")
                        && text.strip_prefix('a').and_then(super::names::joinable).is_some() =>
                {
                    self.warn(own, "is read as an inverse function. For a product, put a space after the a");
                }
                _ => {}
            }
        }
        Ok(())
    }
}

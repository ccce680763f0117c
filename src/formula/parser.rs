//! Tokens to nodes, exactly as typed. From loose to tight: conditionals, or, and, not, comparisons, sums,
//! products, signs, powers. A product without its sign ranks like one with it, so `1/2x` is x/2.

use std::ops::Range;

use super::lexer::{Lexer, Token};
use super::node::{Binary, Id, Node, Unary};
use super::{MAX_DEPTH, Mistake, TOO_DEEP, Warning};

pub(super) type Parsed<T = Id> = Result<T, Mistake>;

/// A text as it was parsed.
#[derive(Default)]
pub(super) struct Syntax {
    pub text: Vec<char>,
    /// Operands come first, and the last node is the whole.
    pub nodes: Vec<Node>,
    /// Each comparison, chain of comparisons and conjunction, with its characters.
    pub tests: Vec<(Id, Range<usize>)>,
    /// The same for the order of each Bessel function.
    pub orders: Vec<(Id, Range<usize>)>,
    pub warnings: Vec<Warning>,
}

pub(super) fn parse(text: &str, parameters: &[&str]) -> Parsed<Syntax> {
    let Lexer { text, tokens, warnings, .. } = Lexer::read(text, parameters)?;
    let syntax = Syntax { text, warnings, ..Syntax::default() };
    let has_else = tokens.iter().any(|(token, _)| *token == Token::Else);
    let mut parser = Parser { tokens, at: 0, syntax, brackets: Vec::new(), towers: 0, has_else };
    parser.check_names(parameters)?;
    parser.expression()?;
    match parser.peek() {
        Token::End => Ok(parser.syntax),
        _ => Err(parser.stray(None)),
    }
}

pub(super) struct Parser {
    pub tokens: Vec<(Token, Range<usize>)>,
    pub at: usize,
    pub syntax: Syntax,
    /// The tokens that will close the open brackets.
    brackets: Vec<Token>,
    /// Nesting without brackets, as in `2^3^2` and `sin cos x`.
    towers: usize,
    /// Whether an `if` after a value is that of Python's `a if test else b`.
    has_else: bool,
}

impl Parser {
    pub fn token(&self, index: usize) -> Token {
        self.tokens.get(index).map_or(Token::End, |token| token.0)
    }

    pub fn peek(&self) -> Token {
        self.token(self.at)
    }

    pub fn skip(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        self.at += usize::from(found);
        found
    }

    pub fn mistake(&self, token: usize, cause: impl Into<String>) -> Mistake {
        Mistake::new(self.tokens[token].1.clone(), cause)
    }

    pub fn push(&mut self, node: Node) -> Id {
        self.syntax.nodes.push(node);
        self.syntax.nodes.len() - 1
    }

    /// The characters from a token up to the one at hand.
    pub fn span_from(&self, first: usize) -> Range<usize> {
        self.tokens[first].1.start..self.tokens[self.at - 1].1.end
    }

    pub fn record_test(&mut self, test: Id, first: usize) -> Id {
        self.syntax.tests.push((test, self.span_from(first)));
        test
    }

    /// Operands with operators between them, grouped from the left.
    fn chain(
        &mut self,
        operator: fn(&mut Self) -> Option<Binary>,
        operand: fn(&mut Self) -> Parsed,
    ) -> Parsed {
        let mut left = operand(self)?;
        while let Some(operation) = operator(self) {
            let right = operand(self)?;
            left = self.push(Node::Binary(operation, left, right));
        }
        Ok(left)
    }

    fn one_of(&mut self, operations: &[Binary]) -> Option<Binary> {
        operations.iter().copied().find(|&operation| self.skip(Token::Binary(operation)))
    }

    fn expression(&mut self) -> Parsed {
        let first = self.disjunction()?;
        let (mark, between) = (self.at, if self.peek() == Token::If { Token::Else } else { Token::Colon });
        if !self.skip(Token::Question) && !self.skip(Token::If) {
            return Ok(first);
        }
        let second = self.tower(Self::expression)?;
        if !self.skip(between) {
            return Err(self.mistake(mark, "the second case is missing, as in x < 0 ? 1 : 2"));
        }
        let no = self.tower(Self::expression)?;
        let (test, yes) = if between == Token::Else { (second, first) } else { (first, second) };
        Ok(self.push(Node::If(test, yes, no)))
    }

    fn disjunction(&mut self) -> Parsed {
        let or = |parser: &mut Self| {
            let bars = parser.bars_for_or();
            parser.at += bars;
            if bars > 0 { Some(Binary::Or) } else { parser.one_of(&[Binary::Or]) }
        };
        self.chain(or, Self::conjunction)
    }

    fn conjunction(&mut self) -> Parsed {
        let first = self.at;
        let all = self.chain(|parser| parser.one_of(&[Binary::And]), Self::negation)?;
        let is_new = self.syntax.tests.last().is_none_or(|test| test.0 != all);
        let is_conjunction = matches!(self.syntax.nodes[all], Node::Binary(Binary::And, ..));
        Ok(if is_conjunction && is_new { self.record_test(all, first) } else { all })
    }

    pub fn in_bars(&self) -> bool {
        self.brackets.last() == Some(&Token::Bar)
    }

    fn negation(&mut self) -> Parsed {
        let first = self.at;
        while self.peek() == Token::Not && !self.at_tight_negation() {
            self.at += 1;
        }
        let (count, operand) = (self.at - first, self.comparisons()?);
        Ok((0..count).fold(operand, |operand, _| self.push(Node::Unary(Unary::Not, operand))))
    }

    /// `0 < x < 1` means that both hold.
    fn comparisons(&mut self) -> Parsed {
        let (first, mut left, mut all) = (self.at, self.sum()?, None);
        while let Token::Binary(operation) = self.peek()
            && operation.is_comparison()
        {
            self.at += 1;
            let right = self.sum()?;
            let test = self.push(Node::Binary(operation, left, right));
            all = Some(all.map_or(test, |earlier| self.push(Node::Binary(Binary::And, earlier, test))));
            left = right;
        }
        Ok(all.map_or(left, |all| self.record_test(all, first)))
    }

    fn sum(&mut self) -> Parsed {
        self.chain(|parser| parser.one_of(&[Binary::Add, Binary::Subtract]), Self::product)
    }

    fn product(&mut self) -> Parsed {
        let (first, mut left) = (self.at, self.signed()?);
        while let Some(operation) = (self.one_of(&[Binary::Multiply, Binary::Divide]))
            .or_else(|| self.at_factor().then_some(Binary::Multiply))
        {
            let (start, right) = (self.at, self.signed()?);
            if operation == Binary::Divide {
                self.check_divisor(first, start);
            }
            left = self.push(Node::Binary(operation, left, right));
        }
        Ok(left)
    }

    /// Whether a factor follows with no sign before it. A number may not: `x2` could mean several things.
    pub fn at_factor(&self) -> bool {
        match self.peek() {
            Token::Value(node) => !matches!(node, Node::Number(_)),
            Token::Bar => !self.in_bars() && self.bars_for_or() == 0,
            Token::If => !self.has_else,
            Token::Function(_) | Token::Function2(_) | Token::Bessel(_) | Token::Open(_) => true,
            other => matches!(other, Token::Fraction | Token::Root | Token::NthRoot),
        }
    }

    pub fn signed(&mut self) -> Parsed {
        let mut negative = false;
        while let Some(sign) = self.one_of(&[Binary::Add, Binary::Subtract]) {
            negative ^= sign == Binary::Subtract;
        }
        let (base, mut value) = (self.at, self.atom()?);
        while let (mark, Some(exponent)) = (self.at, self.exponent(Self::signed)?) {
            self.check_exponent(base, mark);
            value = self.push(Node::Binary(Binary::Power, value, exponent));
        }
        Ok(if negative { self.push(Node::Unary(Unary::Negate, value)) } else { value })
    }

    pub fn exponent(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed<Option<Id>> {
        if let Token::Superscript(value) = self.peek() {
            self.at += 1;
            return Ok(Some(self.push(Node::Number(value))));
        }
        self.skip(Token::Binary(Binary::Power)).then(|| self.tower(operand)).transpose()
    }

    pub fn tower(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        self.check_depth(self.towers)?;
        self.towers += 1;
        let value = operand(self);
        self.towers -= 1;
        value
    }

    fn check_depth(&self, depth: usize) -> Parsed<()> {
        if depth < MAX_DEPTH { Ok(()) } else { Err(self.mistake(self.at, TOO_DEEP)) }
    }

    pub fn atom(&mut self) -> Parsed {
        match self.peek() {
            Token::Value(node) => {
                self.at += 1;
                Ok(self.push(node))
            }
            Token::Open(close) => Ok(self.enclosed(Token::Close(close), false)?[0]),
            Token::Bar => {
                let (open, inside) = (self.at, self.enclosed(Token::Bar, false)?[0]);
                self.check_norm(open, inside);
                Ok(self.push(Node::Unary(Unary::Abs, inside)))
            }
            _ => self.application(),
        }
    }

    /// What stands between the bracket at hand and its partner.
    pub fn enclosed(&mut self, close: Token, is_list: bool) -> Parsed<Vec<Id>> {
        self.check_depth(self.brackets.len())?;
        let open = self.at;
        self.at += 1;
        self.brackets.push(close);
        let mut items = vec![self.expression()?];
        while is_list && self.skip(Token::Comma) {
            items.push(self.expression()?);
        }
        self.brackets.pop();
        match self.peek() {
            _ if self.skip(close) => Ok(items),
            Token::End | Token::Close(_) => Err(self.mistake(open, "the bracket is not closed")),
            _ => Err(self.stray(Some(open))),
        }
    }
}

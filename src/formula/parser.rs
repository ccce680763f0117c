//! Tokens to nodes, exactly as typed. From loose to tight: or, and, not, comparisons, sums, products, signs,
//! powers. A product without its sign ranks like one with it, so `1/2x` is x/2.

use super::lexer::{Token, Tokens, tokens};
use super::node::{Binary, Id, Node, Unary};
use super::{Mistake, names};

const MAX_DEPTH: usize = 64;

type Parsed<T = Id> = Result<T, Mistake>;

pub(super) fn parse(text: &str) -> Parsed<Vec<Node>> {
    let mut parser =
        Parser { tokens: tokens(text)?, at: 0, nodes: Vec::new(), brackets: Vec::new(), towers: 0 };
    parser.expression()?;
    match parser.peek() {
        Token::End => Ok(parser.nodes),
        _ => Err(parser.stray()),
    }
}

struct Parser {
    tokens: Tokens,
    at: usize,
    nodes: Vec<Node>,
    /// The tokens that will close the open brackets.
    brackets: Vec<Token>,
    /// Nesting without brackets, as in `2^3^2` and `sin cos x`.
    towers: usize,
}

impl Parser {
    fn peek(&self) -> Token {
        self.tokens[self.at].0
    }

    fn skip(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        self.at += usize::from(found);
        found
    }

    fn mistake(&self, token: usize, cause: impl Into<String>) -> Mistake {
        Mistake::new(self.tokens[token].1.clone(), cause)
    }

    fn push(&mut self, node: Node) -> Id {
        self.nodes.push(node);
        self.nodes.len() - 1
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
        let or = |parser: &mut Self| {
            let doubled = parser.at_double_bar();
            parser.at += 2 * usize::from(doubled);
            if doubled { Some(Binary::Or) } else { parser.one_of(&[Binary::Or]) }
        };
        self.chain(or, |parser| parser.chain(|parser| parser.one_of(&[Binary::And]), Self::negation))
    }

    fn in_bars(&self) -> bool {
        self.brackets.last() == Some(&Token::Bar)
    }

    fn at_double_bar(&self) -> bool {
        self.peek() == Token::Bar && self.tokens[self.at + 1].0 == Token::Bar && !self.in_bars()
    }

    fn negation(&mut self) -> Parsed {
        let count = std::iter::repeat_with(|| self.skip(Token::Not)).take_while(|&found| found).count();
        let operand = self.comparisons()?;
        Ok((0..count).fold(operand, |operand, _| self.push(Node::Unary(Unary::Not, operand))))
    }

    /// `0 < x < 1` means that both hold.
    fn comparisons(&mut self) -> Parsed {
        let (mut left, mut all) = (self.sum()?, None);
        while let Token::Binary(operation) = self.peek()
            && operation.is_comparison()
        {
            self.at += 1;
            let right = self.sum()?;
            let test = self.push(Node::Binary(operation, left, right));
            all = Some(all.map_or(test, |earlier| self.push(Node::Binary(Binary::And, earlier, test))));
            left = right;
        }
        Ok(all.unwrap_or(left))
    }

    fn sum(&mut self) -> Parsed {
        self.chain(|parser| parser.one_of(&[Binary::Add, Binary::Subtract]), Self::product)
    }

    fn product(&mut self) -> Parsed {
        let operator = |parser: &mut Self| {
            let written = parser.one_of(&[Binary::Multiply, Binary::Divide]);
            written.or_else(|| parser.at_factor().then_some(Binary::Multiply))
        };
        self.chain(operator, Self::signed)
    }

    /// Whether a factor follows with no sign before it. A number may not: `x2` could mean several things.
    fn at_factor(&self) -> bool {
        match self.peek() {
            Token::Value(node) => !matches!(node, Node::Number(_)),
            Token::Bar => !self.in_bars() && !self.at_double_bar(),
            Token::Function(_) | Token::Function2(_) | Token::If | Token::Fraction | Token::Open(_) => true,
            _ => false,
        }
    }

    fn signed(&mut self) -> Parsed {
        let mut negative = false;
        while let Some(sign) = self.one_of(&[Binary::Add, Binary::Subtract]) {
            negative ^= sign == Binary::Subtract;
        }
        let mut value = self.atom()?;
        while let Some(exponent) = self.exponent(Self::signed)? {
            value = self.push(Node::Binary(Binary::Power, value, exponent));
        }
        Ok(if negative { self.push(Node::Unary(Unary::Negate, value)) } else { value })
    }

    fn exponent(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed<Option<Id>> {
        if let Token::Superscript(value) = self.peek() {
            self.at += 1;
            return Ok(Some(self.push(Node::Number(value))));
        }
        self.skip(Token::Binary(Binary::Power)).then(|| self.tower(operand)).transpose()
    }

    fn tower(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        self.check_depth(self.towers)?;
        self.towers += 1;
        let value = operand(self);
        self.towers -= 1;
        value
    }

    fn check_depth(&self, depth: usize) -> Parsed<()> {
        if depth < MAX_DEPTH { Ok(()) } else { Err(self.mistake(self.at, "it is nested more than 64 deep")) }
    }

    fn atom(&mut self) -> Parsed {
        let token = self.peek();
        match token {
            Token::Value(node) => {
                self.at += 1;
                Ok(self.push(node))
            }
            Token::Open(close) => Ok(self.enclosed(Token::Close(close), false)?[0]),
            Token::Bar => {
                let inside = self.enclosed(Token::Bar, false)?[0];
                Ok(self.push(Node::Unary(Unary::Abs, inside)))
            }
            Token::Function(function) => self.function(function),
            Token::Function2(_) | Token::If => self.call(token),
            Token::Fraction => {
                self.at += 1;
                let (numerator, denominator) = (self.tower(Self::atom)?, self.tower(Self::atom)?);
                Ok(self.push(Node::Binary(Binary::Divide, numerator, denominator)))
            }
            _ => Err(self.mistake(self.at, "a value is missing")),
        }
    }

    /// What stands between the bracket at hand and its partner.
    fn enclosed(&mut self, close: Token, is_list: bool) -> Parsed<Vec<Id>> {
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
            _ => Err(self.stray()),
        }
    }

    /// `sin(x)`, `sin²(x)`, or `sin 2x`, where the argument runs up to the next sign or function.
    fn function(&mut self, function: Unary) -> Parsed {
        let name = self.at;
        self.at += 1;
        if self.peek() == Token::Superscript(-1.0)
            || self.peek() == Token::Binary(Binary::Power)
                && self.tokens[self.at + 1].0 == Token::Binary(Binary::Subtract)
        {
            return Err(
                self.mistake(name, "a negative power of a function is unclear; write arcsin(x) or 1/sin(x)")
            );
        }
        let exponent = self.exponent(Self::atom)?;
        let argument = match self.peek() {
            Token::Open(_) | Token::Bar => self.atom()?,
            // The root sign covers one factor: √2 x.
            _ if self.tokens[name].1.len() == 1 => self.tower(Self::signed)?,
            _ => self.tower(|parser| {
                let more = |parser: &mut Self| {
                    (matches!(parser.peek(), Token::Value(_)) && parser.at_factor())
                        .then_some(Binary::Multiply)
                };
                let argument = parser.chain(more, Self::signed)?;
                match parser.peek() {
                    Token::Open(_) => Err(parser.mistake(
                        parser.at,
                        "it is unclear where the function's argument ends; put it in brackets",
                    )),
                    _ => Ok(argument),
                }
            })?,
        };
        let value = self.push(Node::Unary(function, argument));
        Ok(exponent.map_or(value, |exponent| self.push(Node::Binary(Binary::Power, value, exponent))))
    }

    fn call(&mut self, function: Token) -> Parsed {
        let name = self.at;
        self.at += 1;
        let arguments = match self.peek() {
            Token::Open(close) => self.enclosed(Token::Close(close), true)?,
            _ => Vec::new(),
        };
        match (function, &arguments[..]) {
            (Token::If, &[test, yes, no]) => Ok(self.push(Node::If(test, yes, no))),
            (Token::Function2(operation), &[a, b]) => Ok(self.push(Node::Binary(operation, a, b))),
            (Token::Function2(operation @ (Binary::Min | Binary::Max)), &[first, ref rest @ ..])
                if rest.len() > 1 =>
            {
                Ok(rest.iter().fold(first, |a, &b| self.push(Node::Binary(operation, a, b))))
            }
            (Token::If, _) => Err(self.mistake(name, "if takes three values, as in if(x < 0, 1, 2)")),
            _ => Err(self
                .mistake(name, format!("{0} takes two values, as in {0}(x, 2)", names::name_of(function)))),
        }
    }

    /// Explains a token that follows a complete value but cannot continue it.
    fn stray(&self) -> Mistake {
        let is_number = |index: usize| matches!(self.tokens[index].0, Token::Value(Node::Number(_)));
        let cause = match self.peek() {
            Token::Comma if is_number(self.at - 1) && is_number(self.at + 1) => {
                "use a decimal point in place of the comma, as in 1.5"
            }
            Token::Comma => "only one value belongs here, so the comma does not",
            Token::Close(_) => "the bracket was never opened",
            _ => "an operator is missing, such as * or +",
        };
        self.mistake(self.at, cause)
    }
}

//! LaTeX's commands. Most are a name with a backslash before it; the others are here.

use super::Mistake;
use super::lexer::{Lexer, Token};
use super::names::{is_among, look_up};
use super::node::{Binary, Node, Symbol, Unary};

const LAYOUT: &str =
    "left right mleft mright big bigl bigr bigg biggl biggr quad qquad displaystyle textstyle rm";
/// These only change the type of what is in their braces.
const FONTS: &str = "mathrm mathit operatorname text textrm mbox";

const SIGNS: &[(&str, Token)] = &[
    ("lt", Token::Binary(Binary::Less)),
    ("le leq leqslant", Token::Binary(Binary::AtMost)),
    ("gt", Token::Binary(Binary::Greater)),
    ("ge geq geqslant", Token::Binary(Binary::AtLeast)),
    ("ne neq", Token::Binary(Binary::Unequal)),
    ("land wedge", Token::Binary(Binary::And)),
    ("lor vee", Token::Binary(Binary::Or)),
    ("ast", Token::Binary(Binary::Multiply)),
    ("div", Token::Binary(Binary::Divide)),
    ("neg lnot", Token::Not),
    ("vert lvert rvert", Token::Bar),
    ("lbrace", Token::Open('}')),
    ("rbrace", Token::Close('}')),
    ("rfloor", Token::Close('⌋')),
    ("rceil", Token::Close('⌉')),
    ("vartheta", Token::Value(Node::Symbol(Symbol::Theta))),
    ("frac dfrac tfrac cfrac", Token::Fraction),
    ("sqrt", Token::Root),
];

impl Lexer<'_> {
    /// The first token's span starts at the backslash, so that `2\pi` has no gap.
    pub fn latex_command(&mut self) -> Result<(), Mistake> {
        let (backslash, first) = (self.at, self.tokens.len());
        self.at += 1;
        self.command_name()?;
        if let Some((_, span)) = self.tokens.get_mut(first) {
            span.start = backslash;
        }
        Ok(())
    }

    fn command_name(&mut self) -> Result<(), Mistake> {
        let length = self.run(0, |letter| letter.is_ascii_alphabetic());
        let name = self.next(length).to_ascii_lowercase();
        let after = self.run(length, char::is_whitespace);
        match look_up(&name, SIGNS) {
            Some(Token::Root) if self.ahead(after) == '[' => self.push(Token::NthRoot, length),
            Some(Token::Fraction) => {
                self.push(Token::Fraction, length);
                self.latex_argument()?;
                self.latex_argument()?;
            }
            Some(token) => self.push(token, length),
            None if name == "lfloor" => self.open_rounding(Unary::Floor, length),
            None if name == "lceil" => self.open_rounding(Unary::Ceil, length),
            None if is_among(&name, LAYOUT) => self.at += length,
            None if is_among(&name, FONTS) && self.ahead(after) == '{' => {
                let close = self.run(after, |character| character != '}');
                if self.ahead(close) != '}' {
                    return Err(self.mistake(after + 1, "the bracket is not closed"));
                }
                self.text[self.at + close] = ' ';
                self.at += after + 1;
            }
            None if length > 0 => self.word(true)?,
            None => self.at += usize::from(matches!(self.ahead(0), ',' | ';' | ':' | '!')),
        }
        Ok(())
    }

    /// ⌊x⌋ is floor applied to a bracket.
    pub fn open_rounding(&mut self, function: Unary, length: usize) {
        self.push(Token::Function(function), 0);
        self.push(Token::Open(if function == Unary::Floor { '⌋' } else { '⌉' }), length);
    }

    /// Braces, a command, or one character: `\frac12` is a half.
    fn latex_argument(&mut self) -> Result<(), Mistake> {
        self.at += self.run(0, char::is_whitespace);
        match self.ahead(0) {
            digit @ '0'..='9' => self.push(Token::Value(Node::Number((digit as u8 - b'0').into())), 1),
            '\\' | '{' | '(' => {
                self.nested += 1;
                if self.nested > super::MAX_DEPTH {
                    return Err(self.mistake(1, super::TOO_DEEP));
                }
                let mut depth = 0;
                while self.at < self.text.len() {
                    depth += i32::from(matches!(self.ahead(0), '{' | '('));
                    depth -= i32::from(matches!(self.ahead(0), '}' | ')'));
                    self.step()?;
                    if depth <= 0 {
                        break;
                    }
                }
                self.nested -= 1;
            }
            letter if letter.is_alphabetic() => self.joined_names(1, true)?,
            _ => {}
        }
        Ok(())
    }
}

//! Text to tokens, with the typography of books and word processors understood.

use std::ops::Range;

use super::node::{Binary, Node, Unary};
use super::{Mistake, Warning, hints, wrapping};

const MAX_CHARACTERS: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    Value(Node),
    Function(Unary),
    Function2(Binary),
    /// J of this order.
    Bessel(f64),
    If,
    Else,
    Question,
    Colon,
    Fraction,
    /// The root sign, which covers one factor.
    Root,
    /// `\sqrt[3]`
    NthRoot,
    Not,
    Binary(Binary),
    Superscript(f64),
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
    Bar,
    Comma,
    End,
}

impl Token {
    /// Whether it is a comparison or a logical operation.
    pub fn is_test(self) -> bool {
        match self {
            Self::Binary(operation) | Self::Function2(operation) => operation.is_test(),
            other => matches!(other, Self::Not | Self::Function(Unary::Not)),
        }
    }
}

pub(super) struct Lexer<'a> {
    /// The text up to the formula's end, with one form for each sign.
    pub text: Vec<char>,
    pub at: usize,
    pub parameters: &'a [&'a str],
    pub tokens: Vec<(Token, Range<usize>)>,
    pub warnings: Vec<Warning>,
    /// The depth of LaTeX arguments within each other.
    pub nested: usize,
}

pub(super) fn plain(character: char) -> char {
    match character {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' | '•' => '*',
        '÷' | '∕' | '⁄' => '/',
        'ˆ' => '^',
        '⩽' => '≤',
        '⩾' => '≥',
        'Π' | '𝜋' => 'π',
        'Θ' | 'ϑ' | '𝜃' => 'θ',
        '𝑎'..='𝑧' => char::from(b'a' + (character as u32 - '𝑎' as u32) as u8),
        _ => character,
    }
}

fn superscript(character: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == character).map(|pair| pair.1)
}

impl<'a> Lexer<'a> {
    pub fn read(text: &str, parameters: &'a [&'a str]) -> Result<Self, Mistake> {
        let length = text.chars().count();
        if length > MAX_CHARACTERS {
            return Err(Mistake::new(
                MAX_CHARACTERS..length,
                "it is too long; the limit is 2,000 characters",
            ));
        }
        let text: String = text.chars().map(plain).collect();
        let Range { start: at, end } = wrapping::formula_within(&text, parameters);
        let text = text.chars().take(end).collect();
        let mut lexer = Self { text, at, parameters, tokens: Vec::new(), warnings: Vec::new(), nested: 0 };
        while lexer.at < end {
            lexer.step()?;
        }
        lexer.push(Token::End, 0);
        Ok(lexer)
    }

    pub fn step(&mut self) -> Result<(), Mistake> {
        match self.ahead(0) {
            '\u{200b}' | '\u{2061}'..='\u{2062}' | '\u{feff}' => self.at += 1,
            first if first.is_whitespace() => self.at += 1,
            '\\' if self.ahead(1) != '|' => self.latex_command()?,
            '.' if self.is_elementwise(0) => self.at += 1,
            '0'..='9' | '.' => self.number()?,
            '⌊' => self.open_rounding(Unary::Floor, 1),
            '⌈' => self.open_rounding(Unary::Ceil, 1),
            first if superscript(first).is_some() => self.superscript()?,
            first if first.is_alphabetic() => self.word(false)?,
            _ => self.operator()?,
        }
        Ok(())
    }

    pub fn push(&mut self, token: Token, length: usize) {
        self.tokens.push((token, self.at..self.at + length));
        self.at += length;
    }

    pub fn ahead(&self, offset: usize) -> char {
        self.text.get(self.at + offset).copied().unwrap_or(' ')
    }

    /// The offset at which a run of characters ends.
    pub fn run(&self, offset: usize, belongs: fn(char) -> bool) -> usize {
        offset + self.text[self.at + offset..].iter().take_while(|&&character| belongs(character)).count()
    }

    pub fn next(&self, length: usize) -> String {
        self.text[self.at..][..length].iter().collect()
    }

    pub fn mistake(&self, length: usize, cause: impl Into<String>) -> Mistake {
        Mistake::new(self.at..self.at + length, cause)
    }

    pub fn warn(&mut self, length: usize, remark: &str) {
        self.warnings.push(Warning::new(&self.next(length), remark));
    }

    /// MATLAB's `.*`, `./` and `.^`.
    fn is_elementwise(&self, offset: usize) -> bool {
        self.ahead(offset) == '.' && matches!(self.ahead(offset + 1), '*' | '/' | '^')
    }

    fn number(&mut self) -> Result<(), Mistake> {
        let mut length = self.run(0, |character| character.is_ascii_digit() || character == '.');
        // Mathematica writes 1.5*^-3.
        let mark = match (self.ahead(length), self.ahead(length + 1)) {
            ('*', '^') => 2,
            (next, _) => usize::from(matches!(next, 'e' | 'E')),
        };
        let exponent = length + mark + usize::from(matches!(self.ahead(length + mark), '+' | '-'));
        if mark > 0 && self.ahead(exponent).is_ascii_digit() {
            length = self.run(exponent, |character| character.is_ascii_digit());
        } else if self.is_elementwise(length - 1) {
            length -= 1;
        }
        let digits = self.next(length).replace("*^", "e");
        // C writes 1.5f.
        let has_suffix = digits.contains('.')
            && self.ahead(length) == 'f'
            && !self.ahead(length + 1).is_alphanumeric()
            && !self.parameters.contains(&"f");
        match digits.parse::<f64>() {
            Ok(value) if value.is_finite() => {
                self.push(Token::Value(Node::Number(value)), length + usize::from(has_suffix));
                Ok(())
            }
            Ok(_) => Err(self.mistake(length, "the number is too large to be finite")),
            Err(_) if length == 1 => {
                Err(self.mistake(1, "a point has no meaning here; a product is written *"))
            }
            Err(_) => Err(self.mistake(length, format!("{digits} is not a number"))),
        }
    }

    fn superscript(&mut self) -> Result<(), Mistake> {
        let digits: String =
            self.text[self.at..].iter().map_while(|&character| superscript(character)).collect();
        let exponent: i32 =
            digits.parse().map_err(|_| self.mistake(digits.len(), "the exponent is not a number"))?;
        self.push(Token::Superscript(exponent.into()), digits.len());
        Ok(())
    }

    fn operator(&mut self) -> Result<(), Mistake> {
        use Binary::*;
        let (token, length) = match (self.ahead(0), self.ahead(1)) {
            ('*', '*') => (Token::Binary(Power), 2),
            ('<', '=') => (Token::Binary(AtMost), 2),
            ('>', '=') => (Token::Binary(AtLeast), 2),
            ('=', '=') => (Token::Binary(Equal), 2),
            ('/', '/') => return Err(self.mistake(2, "write floor(a/b) for //, and leave out comments")),
            ('!' | '~', '=') | ('<', '>') => (Token::Binary(Unequal), 2),
            ('&', '&') => (Token::Binary(And), 2),
            ('+', _) => (Token::Binary(Add), 1),
            ('-', _) => (Token::Binary(Subtract), 1),
            ('*', _) => (Token::Binary(Multiply), 1),
            ('/', _) => (Token::Binary(Divide), 1),
            ('^', _) => (Token::Binary(Power), 1),
            ('<', _) => (Token::Binary(Less), 1),
            ('≤', _) => (Token::Binary(AtMost), 1),
            ('>', _) => (Token::Binary(Greater), 1),
            ('≥', _) => (Token::Binary(AtLeast), 1),
            ('=', _) => (Token::Binary(Equal), 1),
            ('≠', _) => (Token::Binary(Unequal), 1),
            ('&' | '∧', _) => (Token::Binary(And), 1),
            ('∨', _) => (Token::Binary(Or), 1),
            // After a value it is LaTeX's space, and elsewhere the negation of MATLAB and NumPy.
            ('~', _) if matches!(self.tokens.last(), Some((Token::Value(_) | Token::Close(_), _))) => {
                self.at += 1;
                return Ok(());
            }
            ('!' | '¬' | '~', _) => (Token::Not, 1),
            ('√', _) => (Token::Root, 1),
            ('?', _) => (Token::Question, 1),
            (':', _) => (Token::Colon, 1),
            ('(', _) => (Token::Open(')'), 1),
            ('[', _) => (Token::Open(']'), 1),
            ('{', _) => (Token::Open('}'), 1),
            (bracket @ (')' | ']' | '}' | '⌋' | '⌉'), _) => (Token::Close(bracket), 1),
            ('|', _) => (Token::Bar, 1),
            ('‖', _) => (Token::Bar, 1),
            ('\\', '|') => (Token::Bar, 2),
            (',', _) => (Token::Comma, 1),
            (other, _) => {
                let hint = hints::for_character(other).map_or(String::new(), |hint| format!(" ({hint})"));
                return Err(self.mistake(1, format!("the character {other:?} has no meaning here{hint}")));
            }
        };
        self.push(token, length);
        Ok(())
    }
}

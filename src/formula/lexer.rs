//! Text to tokens, with the typography of books and word processors understood.

use std::ops::Range;

use super::node::{Binary, Node, Unary};
use super::{Mistake, names};

const MAX_CHARACTERS: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    Value(Node),
    Function(Unary),
    Function2(Binary),
    If,
    Fraction,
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

pub(super) type Tokens = Vec<(Token, Range<usize>)>;

pub(super) fn tokens(text: &str) -> Result<Tokens, Mistake> {
    let length = text.chars().count();
    if length > MAX_CHARACTERS {
        return Err(Mistake::new(MAX_CHARACTERS..length, "it is too long; the limit is 2,000 characters"));
    }
    let typed: Vec<char> = text.chars().collect();
    let mut lexer =
        Lexer { text: typed.iter().copied().map(plain).collect(), typed, at: 0, tokens: Vec::new() };
    while let Some(&first) = lexer.text.get(lexer.at) {
        match first {
            _ if first.is_whitespace()
                || matches!(first, '\u{200b}' | '\u{2061}'..='\u{2062}' | '\u{feff}') =>
            {
                lexer.at += 1;
            }
            '\\' => lexer.latex_command(),
            '0'..='9' | '.' => lexer.number()?,
            _ if superscript(first).is_some() => lexer.superscript()?,
            _ if first.is_alphabetic() => lexer.word()?,
            _ => lexer.operator()?,
        }
    }
    lexer.push(Token::End, 0);
    Ok(lexer.tokens)
}

fn plain(character: char) -> char {
    match character {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' | '•' => '*',
        '÷' | '∕' | '⁄' => '/',
        'ˆ' => '^',
        'Π' | '𝜋' => 'π',
        'Θ' | 'ϑ' | '𝜃' => 'θ',
        '𝑎'..='𝑧' => char::from(b'a' + (character as u32 - '𝑎' as u32) as u8),
        _ => character.to_ascii_lowercase(),
    }
}

fn superscript(character: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == character).map(|pair| pair.1)
}

struct Lexer {
    typed: Vec<char>,
    /// `typed`, with one form for each sign.
    text: Vec<char>,
    at: usize,
    tokens: Tokens,
}

impl Lexer {
    fn push(&mut self, token: Token, length: usize) {
        self.tokens.push((token, self.at..self.at + length));
        self.at += length;
    }

    fn ahead(&self, offset: usize) -> char {
        self.text.get(self.at + offset).copied().unwrap_or(' ')
    }

    /// The offset at which a run of characters ends.
    fn run(&self, offset: usize, belongs: fn(char) -> bool) -> usize {
        offset + self.text[self.at + offset..].iter().take_while(|&&character| belongs(character)).count()
    }

    fn next(&self, length: usize) -> String {
        self.text[self.at..][..length].iter().collect()
    }

    fn mistake(&self, length: usize, cause: impl Into<String>) -> Mistake {
        Mistake::new(self.at..self.at + length, cause)
    }

    /// `\sin` is `sin`, and `\left`, `\right` and `\,` mean nothing.
    fn latex_command(&mut self) {
        self.at += 1;
        let length = self.run(0, char::is_alphabetic);
        if matches!(self.next(length).as_str(), "left" | "right") {
            self.at += length;
        } else if matches!(self.ahead(0), ',' | ';') {
            self.at += 1;
        }
    }

    fn number(&mut self) -> Result<(), Mistake> {
        let mut length = self.run(0, |character| character.is_ascii_digit() || character == '.');
        let exponent = length + 1 + usize::from(matches!(self.ahead(length + 1), '+' | '-'));
        if self.ahead(length) == 'e' && self.ahead(exponent).is_ascii_digit() {
            length = self.run(exponent, |character| character.is_ascii_digit());
        }
        match self.next(length).parse::<f64>() {
            Ok(value) if value.is_finite() => self.push(Token::Value(Node::Number(value)), length),
            Ok(_) => return Err(self.mistake(length, "the number is too large to be finite")),
            Err(_) => return Err(self.mistake(length, format!("{} is not a number", self.next(length)))),
        }
        Ok(())
    }

    fn superscript(&mut self) -> Result<(), Mistake> {
        let digits: String =
            self.text[self.at..].iter().map_while(|&character| superscript(character)).collect();
        let exponent: i32 =
            digits.parse().map_err(|_| self.mistake(digits.len(), "the exponent is not a number"))?;
        self.push(Token::Superscript(exponent.into()), digits.len());
        Ok(())
    }

    fn word(&mut self) -> Result<(), Mistake> {
        let letters = self.run(0, char::is_alphabetic);
        // Digits belong to a name only before its bracket: `log2(x)`, but `log2x` is log 2x.
        let with_digits = self.run(letters, |character| character.is_ascii_digit());
        let before_bracket = self.ahead(self.run(with_digits, char::is_whitespace)) == '(';
        let split = |length: usize| names::split(&self.text[self.at..][..length]);
        let Some(names) =
            split(if before_bracket { with_digits } else { letters }).or_else(|| split(letters))
        else {
            let typed: String = self.typed[self.at..][..letters].iter().take(40).collect();
            let hint = match self.next(letters).as_str() {
                "auto" => " (it stands alone, and only for f, g or flux)".to_owned(),
                word => names::nearest(word).map_or(String::new(), |name| format!(" (perhaps {name})")),
            };
            return Err(self.mistake(letters, format!("unknown name {typed}{hint}")));
        };
        names.into_iter().for_each(|(token, length)| self.push(token, length));
        Ok(())
    }

    fn operator(&mut self) -> Result<(), Mistake> {
        use Binary::*;
        let (token, length) = match (self.ahead(0), self.ahead(1)) {
            ('*', '*') => (Token::Binary(Power), 2),
            ('<', '=') => (Token::Binary(AtMost), 2),
            ('>', '=') => (Token::Binary(AtLeast), 2),
            ('=', '=') => (Token::Binary(Equal), 2),
            ('!', '=') => (Token::Binary(Unequal), 2),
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
            ('!' | '¬', _) => (Token::Not, 1),
            ('√', _) => (Token::Function(Unary::Sqrt), 1),
            ('(', _) => (Token::Open(')'), 1),
            ('[', _) => (Token::Open(']'), 1),
            ('{', _) => (Token::Open('}'), 1),
            (bracket @ (')' | ']' | '}'), _) => (Token::Close(bracket), 1),
            ('|', _) => (Token::Bar, 1),
            (',', _) => (Token::Comma, 1),
            (other, _) => return Err(self.mistake(1, format!("the character {other:?} has no meaning here"))),
        };
        self.push(token, length);
        Ok(())
    }
}

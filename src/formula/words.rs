//! Words to tokens: names run together, parameters, subscripts, indices and module prefixes.

use super::lexer::{Lexer, Token};
use super::names::{self, is_among};
use super::node::Node;
use super::{Mistake, hints};
use crate::error::{Result, refuse};

const MODULES: &str = "np numpy math scipy special sp sym sympy jnp torch std ufl dolfin df fenics fe";
/// Functions that return their argument.
const CASTS: &str = "constant boole float double";
const MAX_NAME: usize = 40;

/// Refuses a name that formulas could not tell from what they know already.
pub(crate) fn check_parameter_name(name: &str) -> Result<()> {
    let is_word = name.starts_with(char::is_alphabetic) && name.chars().all(is_in_identifier);
    if !is_word || name.chars().count() > MAX_NAME || name.chars().any(|c| super::lexer::plain(c) != c) {
        let name: String = name.chars().take(MAX_NAME).collect();
        refuse!("\"{name}\" cannot name a parameter. Use a letter, then up to 39 letters, digits or _.");
    }
    let lower = name.to_ascii_lowercase();
    // Radii and moduli go by R and E, and constants such as Re and x_1 hide nothing that has no other name.
    let is_free = is_among(name, "R E x_1 x_2 x_3");
    let is_taken = names::joinable(&lower).or(names::whole(&lower, false)).is_some()
        || lower == "auto"
        || name == lower && names::split(name, &[]).is_some();
    if is_taken && !is_free {
        refuse!("\"{name}\" cannot name a parameter, since it already has a meaning in formulas.");
    }
    Ok(())
}

fn is_in_identifier(character: char) -> bool {
    character.is_alphabetic() || character.is_ascii_digit() || character == '_'
}

impl Lexer<'_> {
    pub fn word(&mut self, is_command: bool) -> Result<(), Mistake> {
        let letters = self.run(0, char::is_alphabetic);
        let length = self.run(0, is_in_identifier);
        let identifier = self.next(length);
        let (lower, is_called) = (identifier.to_ascii_lowercase(), self.is_called(length));
        if let Some(index) = self.parameters.iter().position(|name| *name == identifier)
            && self.ahead(length) != '{'
        {
            self.push(Token::Value(Node::Parameter(index)), length);
        } else if let Some(separator) = self.module_separator(length).filter(|_| is_among(&lower, MODULES)) {
            self.at += length + separator;
        } else if is_called && is_among(&lower, CASTS) {
            self.at += length;
        } else if let Some(token) = names::whole(&lower, is_called) {
            self.push(token, length);
        } else if hints::for_name(&lower, false).is_some() && (is_called || lower == "xor") {
            // Some of these would split into known names: rand is not `r and`.
            return Err(self.unknown(&identifier, length, is_command));
        } else {
            return self.joined_names(letters, is_command);
        }
        Ok(())
    }

    fn is_called(&self, length: usize) -> bool {
        matches!(self.ahead(self.run(length, char::is_whitespace)), '(' | '[' | '{')
    }

    fn module_separator(&self, length: usize) -> Option<usize> {
        match (self.ahead(length), self.ahead(length + 1)) {
            ('.', next) if next.is_alphabetic() => Some(1),
            (':', ':') => Some(2),
            _ => None,
        }
    }

    /// The letters at hand with their digits or subscript, without braces, and the length as typed.
    fn subscripted(&self, letters: usize, is_command: bool) -> (String, usize) {
        let digits = |offset: usize| self.run(offset, |character| character.is_ascii_digit());
        let length = match (self.ahead(letters), self.ahead(letters + 1)) {
            ('_', '{') => {
                let end = self.run(letters + 2, char::is_alphanumeric);
                if self.ahead(end) == '}' { end + 1 } else { letters }
            }
            ('_', '0'..='9') => digits(letters + 1),
            ('_', next) if next.is_alphabetic() => self.run(letters + 1, is_in_identifier),
            _ if is_command && !self.is_called(digits(letters)) => letters,
            _ => digits(letters),
        };
        (self.next(length).replace(['{', '}'], ""), length)
    }

    pub fn joined_names(&mut self, letters: usize, is_command: bool) -> Result<(), Mistake> {
        let (word, length) = self.subscripted(letters, is_command);
        let bessel_order = word.strip_prefix("J_").and_then(|order| order.parse::<u8>().ok());
        if let Some(order) = bessel_order.filter(|_| !self.parameters.contains(&word.as_str())) {
            self.push(Token::Bessel(order.into()), length);
            return Ok(());
        }
        let (mut names, mut end) = (names::split(&word, self.parameters), self.at + length);
        let has_digits = length > letters && self.ahead(letters) != '_';
        // Digits belong to a function only before its bracket: `log2(x)`, but `log2x` is log 2x.
        let ends_in_function =
            names.iter().flatten().last().is_some_and(|name| !matches!(name.0, Token::Value(_)));
        if has_digits && (names.is_none() || ends_in_function && !self.is_called(length)) {
            if ends_in_function {
                self.warn(length, "has its digits read as part of the argument. For a base, write log10(x)");
            }
            (names, end) = (names::split(&self.next(letters), self.parameters), self.at + letters);
        }
        let names = names.ok_or_else(|| self.unknown(&word, length, is_command))?;
        for (index, &(token, length)) in names.iter().enumerate() {
            self.push(token, if index + 1 == names.len() { end - self.at } else { length });
        }
        self.coordinate_index()
    }

    /// After an x: `[0]` as in FEniCS, or `[[1]]` as in Mathematica.
    fn coordinate_index(&mut self) -> Result<(), Mistake> {
        let Some((Token::Value(Node::Coordinate(0)), name)) = self.tokens.last().cloned() else {
            return Ok(());
        };
        let opened = self.run(0, |character| character == '[');
        let digit = self.run(opened, char::is_whitespace);
        let closing = self.run((digit + 1).min(self.text.len() - self.at), char::is_whitespace);
        let (Some(index), 1..=2) = (self.ahead(digit).to_digit(10), opened) else { return Ok(()) };
        if (0..opened).any(|bracket| self.ahead(closing + bracket) != ']') {
            return Ok(());
        }
        self.tokens.pop();
        self.at = name.start;
        let length = name.len() + closing + opened;
        match (index as usize).checked_sub(opened - 1).filter(|&axis| axis < 3) {
            Some(axis) => self.push(Token::Value(Node::Coordinate(axis)), length),
            None => {
                return Err(self.mistake(length, "the coordinates are x[0], x[1] and x[2], or x, y and z"));
            }
        }
        Ok(())
    }

    fn unknown(&self, word: &str, length: usize, is_command: bool) -> Mistake {
        let word: String = word.chars().take(MAX_NAME + 1).collect();
        let (lower, is_called) = (word.to_ascii_lowercase(), self.is_called(length));
        let stem = lower.split(|character: char| !character.is_alphabetic()).next().unwrap_or_default();
        let is_symbol = stem.chars().count() == 1 || hints::is_greek(stem);
        let hint = hints::for_name(&lower, is_called);

        // As in `kx` and `ksin(x)`, one new letter may be all that is unknown.
        let mut names = Vec::new();
        for (start, letter) in word.char_indices().filter(|_| !is_symbol && hint.is_none() && !is_command) {
            let letter = &word[start..start + letter.len_utf8()];
            let is_factor = !(is_called && word.ends_with(letter)) && check_parameter_name(letter).is_ok();
            if is_factor && names::split(&word, &[self.parameters, &[letter]].concat()).is_some() {
                names = vec![letter.to_owned()];
            }
        }
        let other_case = self.parameters.iter().copied().find(|name| name.eq_ignore_ascii_case(&word));
        let may_be_slip = !is_symbol && names.is_empty() && (is_called || lower.len() > 3);
        let perhaps = other_case.or_else(|| names::nearest(&lower).filter(|_| may_be_slip));
        if (is_symbol || !is_called && !is_command && hint.is_none()) && check_parameter_name(&word).is_ok() {
            names.push(word.clone());
        }
        let hint = match (hint, perhaps) {
            (Some(hint), _) => format!(" ({hint})"),
            (_, Some(name)) => format!(" (perhaps {name})"),
            _ => String::new(),
        };
        Mistake { names, ..self.mistake(length, format!("unknown name {word}{hint}")) }
    }
}

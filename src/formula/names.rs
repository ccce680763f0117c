//! The names that a formula may use. Of several names for one thing, the first is the one shown.

use super::lexer::Token::{self, Binary as Operator, Function, Function2, Value};
use super::node::Binary::{self, And, Multiply, Or};
use super::node::Node::{Coordinate, Symbol};
use super::node::Symbol::{Euler, Pi, Radius, Theta};
use super::node::Unary::*;

const NAMES: &[(&str, Token)] = &[
    ("x", Value(Coordinate(0))),
    ("y", Value(Coordinate(1))),
    ("z", Value(Coordinate(2))),
    ("r", Value(Symbol(Radius))),
    ("θ", Value(Symbol(Theta))),
    ("theta", Value(Symbol(Theta))),
    ("π", Value(Symbol(Pi))),
    ("pi", Value(Symbol(Pi))),
    ("e", Value(Symbol(Euler))),
    ("abs", Function(Abs)),
    ("sign", Function(Sign)),
    ("sgn", Function(Sign)),
    ("floor", Function(Floor)),
    ("ceil", Function(Ceil)),
    ("round", Function(Round)),
    ("step", Function(Step)),
    ("heaviside", Function(Step)),
    ("sqrt", Function(Sqrt)),
    ("cbrt", Function(Cbrt)),
    ("exp", Function(Exp)),
    ("ln", Function(Ln)),
    ("log", Function(Ln)),
    ("log2", Function(Log2)),
    ("log10", Function(Log10)),
    ("sin", Function(Sin)),
    ("cos", Function(Cos)),
    ("tan", Function(Tan)),
    ("cot", Function(Cot)),
    ("sec", Function(Sec)),
    ("csc", Function(Csc)),
    ("arcsin", Function(Asin)),
    ("asin", Function(Asin)),
    ("arccos", Function(Acos)),
    ("acos", Function(Acos)),
    ("arctan", Function(Atan)),
    ("atan", Function(Atan)),
    ("sinh", Function(Sinh)),
    ("cosh", Function(Cosh)),
    ("tanh", Function(Tanh)),
    ("asinh", Function(Asinh)),
    ("arcsinh", Function(Asinh)),
    ("acosh", Function(Acosh)),
    ("arccosh", Function(Acosh)),
    ("atanh", Function(Atanh)),
    ("arctanh", Function(Atanh)),
    ("min", Function2(Binary::Min)),
    ("max", Function2(Binary::Max)),
    ("pow", Function2(Binary::Power)),
    ("mod", Function2(Binary::Modulo)),
    ("hypot", Function2(Binary::Hypot)),
    ("atan2", Function2(Binary::Atan2)),
    ("arctan2", Function2(Binary::Atan2)),
    ("if", Token::If),
    ("and", Operator(And)),
    ("or", Operator(Or)),
    ("not", Token::Not),
    // Formulas get pasted from LaTeX.
    ("cdot", Operator(Multiply)),
    ("times", Operator(Multiply)),
    ("frac", Token::Fraction),
];

/// Splits a run of letters such as `xsinpiy` into names, long ones first, with each one's length.
pub(super) fn split(word: &[char]) -> Option<Vec<(Token, usize)>> {
    // The first name of a split of the word from each position on, found from the back.
    let mut first: Vec<Option<(Token, usize)>> = vec![None; word.len()];
    for start in (0..word.len()).rev() {
        let fits = |&(name, token): &(&str, Token)| {
            let end = start + name.chars().count();
            let matches = word.get(start..end)?.iter().copied().eq(name.chars());
            (matches && first.get(end).is_none_or(Option::is_some)).then_some((token, end - start))
        };
        first[start] = NAMES.iter().filter_map(fits).max_by_key(|&(_, length)| length);
    }
    let (mut names, mut start) = (Vec::new(), 0);
    while start < word.len() {
        let name = first[start]?;
        start += name.1;
        names.push(name);
    }
    // `sine(x)` and `loge(x)` are slips, not functions of e.
    let is_slip = names.windows(2).any(|pair| matches!(pair, [(Function(_), _), (Value(Symbol(Euler)), _)]));
    (!is_slip).then_some(names)
}

pub(super) fn name_of(token: Token) -> &'static str {
    NAMES.iter().find(|(_, named)| *named == token).map_or("", |(name, _)| name)
}

/// A known name that is one slip away from a word.
pub(super) fn nearest(word: &str) -> Option<&'static str> {
    let names = NAMES.iter().map(|&(name, _)| name);
    names.filter(|name| name.len() > 2).find(|name| strsim::osa_distance(name, word) == 1)
}

//! The names that a formula may use. Of several names for one thing, the first is the one shown.

use super::lexer::Token::{self, Bessel, Binary as Operator, Function, Function2, Value};
use super::node::Binary::{self, And, Multiply, Or};
use super::node::Node::{self, Coordinate, Symbol};
use super::node::Symbol::{Euler, Pi, Radius, Theta};
use super::node::Unary::*;

/// Names that may be run together, as in `xsinpiy`. Each entry lists the names of one thing.
const JOINABLE: &[(&str, Token)] = &[
    ("x x_1", Value(Coordinate(0))),
    ("y x_2", Value(Coordinate(1))),
    ("z x_3", Value(Coordinate(2))),
    ("r", Value(Symbol(Radius))),
    ("θ theta", Value(Symbol(Theta))),
    ("π pi", Value(Symbol(Pi))),
    ("e", Value(Symbol(Euler))),
    ("abs", Function(Abs)),
    ("sign sgn", Function(Sign)),
    ("floor", Function(Floor)),
    ("ceil", Function(Ceil)),
    ("round", Function(Round)),
    ("step heaviside", Function(Step)),
    ("sqrt", Function(Sqrt)),
    ("cbrt", Function(Cbrt)),
    ("exp", Function(Exp)),
    ("ln log log_e", Function(Ln)),
    ("log2 log_2", Function(Log2)),
    ("log10 log_10", Function(Log10)),
    ("sin", Function(Sin)),
    ("cos", Function(Cos)),
    ("tan", Function(Tan)),
    ("cot", Function(Cot)),
    ("sec", Function(Sec)),
    ("csc cosec", Function(Csc)),
    ("arcsin asin", Function(Asin)),
    ("arccos acos", Function(Acos)),
    ("arctan atan", Function(Atan)),
    ("sinh", Function(Sinh)),
    ("cosh", Function(Cosh)),
    ("tanh", Function(Tanh)),
    ("coth", Function(Coth)),
    ("sech", Function(Sech)),
    ("csch cosech", Function(Csch)),
    ("asinh arcsinh arsinh", Function(Asinh)),
    ("acosh arccosh arcosh", Function(Acosh)),
    ("atanh arctanh artanh", Function(Atanh)),
    ("acoth arccoth arcoth", Function(Acoth)),
    ("asech arcsech arsech", Function(Asech)),
    ("acsch arccsch arcsch", Function(Acsch)),
    ("erf", Function(Erf)),
    ("erfc", Function(Erfc)),
    ("besselj", Function2(Binary::BesselJ)),
    ("min", Function2(Binary::Min)),
    ("max", Function2(Binary::Max)),
    ("pow", Function2(Binary::Power)),
    ("mod", Function2(Binary::Modulo)),
    ("hypot", Function2(Binary::Hypot)),
    ("atan2 arctan2", Function2(Binary::Atan2)),
    ("if", Token::If),
    ("and", Operator(And)),
    ("or", Operator(Or)),
    ("not", Token::Not),
    ("times cdot", Operator(Multiply)),
    ("frac", Token::Fraction),
];

/// Other languages' constants and keywords, known only as whole words.
const WORDS: &[(&str, Token)] = &[
    ("m_pi dolfin_pi", Value(Symbol(Pi))),
    ("m_e", Value(Symbol(Euler))),
    ("dolfin_eps", Value(Node::Number(3e-16))),
    ("true on_boundary", Value(Node::Number(1.0))),
    ("false", Value(Node::Number(0.0))),
    ("else", Token::Else),
];

/// Other languages' functions, known only as whole words before a bracket.
const CALLS: &[(&str, Token)] = &[
    ("fabs absolute", Function(Abs)),
    ("ceiling", Function(Ceil)),
    ("unitstep heavisidetheta", Function(Step)),
    ("cuberoot", Function(Cbrt)),
    ("logical_not", Function(Not)),
    ("j0", Bessel(0.0)),
    ("j1", Bessel(1.0)),
    ("jn jv bessel_j cyl_bessel_j", Function2(Binary::BesselJ)),
    ("minimum fmin min_value", Function2(Binary::Min)),
    ("maximum fmax max_value", Function2(Binary::Max)),
    ("power", Function2(Binary::Power)),
    ("atan_2", Function2(Binary::Atan2)),
    ("plus", Function2(Binary::Add)),
    ("rational", Function2(Binary::Divide)),
    ("lt", Function2(Binary::Less)),
    ("le", Function2(Binary::AtMost)),
    ("gt", Function2(Binary::Greater)),
    ("ge", Function2(Binary::AtLeast)),
    ("near isclose eq", Function2(Binary::Equal)),
    ("ne", Function2(Binary::Unequal)),
    ("logical_and", Function2(And)),
    ("logical_or", Function2(Or)),
    ("where conditional ifelse", Token::If),
];

/// Whether a word is in a list of words with spaces between them.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

pub(super) fn look_up<T: Copy>(word: &str, table: &[(&str, T)]) -> Option<T> {
    table.iter().find(|(list, _)| is_among(word, list)).map(|entry| entry.1)
}

/// What a word in lower case means when it is not run together with another.
pub(super) fn whole(word: &str, is_called: bool) -> Option<Token> {
    look_up(word, WORDS).or_else(|| look_up(word, CALLS).filter(|_| is_called))
}

pub(super) fn joinable(word: &str) -> Option<Token> {
    look_up(word, JOINABLE)
}

/// Splits a word such as `xsinpiy` into names, long ones first, with each one's length in characters.
/// Parameters match in their own case, and come before other names of the same length.
pub(super) fn split(word: &str, parameters: &[&str]) -> Option<Vec<(Token, usize)>> {
    let lower = word.to_ascii_lowercase();
    // For each byte, the first name of a split of the word from there on, found from the back.
    let mut first: Vec<Option<(Token, usize)>> = vec![None; word.len()];
    for (start, _) in word.char_indices().rev() {
        let mut offer = |text: &str, name: &str, token: Token| {
            let end = start + name.len();
            if text[start..].starts_with(name)
                && first.get(end).is_none_or(Option::is_some)
                && first[start].is_none_or(|(_, best)| end > best)
            {
                first[start] = Some((token, end));
            }
        };
        for (index, name) in parameters.iter().enumerate().filter(|(_, name)| !name.is_empty()) {
            offer(word, name, Value(Node::Parameter(index)));
        }
        for &(list, token) in JOINABLE {
            list.split(' ').for_each(|name| offer(&lower, name, token));
        }
    }
    let (mut names, mut start) = (Vec::new(), 0);
    while start < word.len() {
        let (token, end) = first[start]?;
        names.push((token, word[start..end].chars().count()));
        start = end;
    }
    // `sine(x)` and `loge(x)` are slips, not functions of e.
    let is_slip = names.windows(2).any(|pair| matches!(pair, [(Function(_), _), (Value(Symbol(Euler)), _)]));
    (!is_slip).then_some(names)
}

pub(super) fn name_of(token: Token) -> &'static str {
    let list = JOINABLE.iter().find(|(_, named)| *named == token).map_or("", |(list, _)| list);
    list.split(' ').next().unwrap_or_default()
}

/// A known name that is one slip away from a word.
pub(super) fn nearest(word: &str) -> Option<&'static str> {
    let names = JOINABLE.iter().flat_map(|(list, _)| list.split(' '));
    names
        .filter(|name| name.len() > 2 && !name.contains('_'))
        .find(|name| strsim::osa_distance(name, word) == 1)
}

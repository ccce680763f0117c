//! Shows how a formula was read: fractions, raised powers, and brackets wherever they matter.

use super::lexer::Token;
use super::names::name_of;
use super::node::{Binary, Id, Node, Unary};

/// How tightly a piece holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Rank {
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Signed,
    Product,
    Fraction,
    Power,
    Atom,
}

/// A run of MathML elements. Runs are joined flat, since browsers limit the depth of a document.
struct Piece {
    markup: String,
    rank: Rank,
}

pub(super) fn typeset(nodes: &[Node], parameters: &[(String, f64)]) -> String {
    let mut pieces: Vec<Piece> = Vec::with_capacity(nodes.len());
    for &node in nodes {
        let (markup, rank) = match node {
            Node::Number(value) => number(value),
            Node::Coordinate(_) | Node::Symbol(_) => {
                (format!("<mi>{}</mi>", name_of(Token::Value(node))), Rank::Atom)
            }
            Node::Parameter(index) => (parameter(&parameters[index].0), Rank::Atom),
            Node::Unary(function, a) => unary(function, &pieces[a]),
            // In `a < b < c` the middle is one node, and is written once.
            Node::Binary(Binary::And, a, b) => match nodes[b] {
                Node::Binary(operation, middle, last) if middle < a && operation.is_comparison() => {
                    let (sign, last) = (infix(operation).0, pieces[last].at_least(Rank::Sum));
                    (format!("{}{sign}{last}", pieces[a].markup), Rank::Comparison)
                }
                _ => binary(Binary::And, &pieces[a], &pieces[b]),
            },
            Node::Binary(operation, a, b) => binary(operation, &pieces[a], &pieces[b]),
            Node::If(test, yes, no) => call(Token::If, &[test, yes, no].map(|id: Id| &pieces[id])),
        };
        pieces.push(Piece { markup, rank });
    }
    format!("<math>{}</math>", pieces[pieces.len() - 1].markup)
}

impl Piece {
    fn at_least(&self, rank: Rank) -> String {
        if self.rank >= rank { self.markup.clone() } else { fenced("(", &self.markup, ")") }
    }
}

fn fenced(open: &str, inside: &str, close: &str) -> String {
    format!("<mrow><mo>{open}</mo>{inside}<mo>{close}</mo></mrow>")
}

/// Only letters and digits get into the markup.
fn parameter(name: &str) -> String {
    let element = |text: &str| format!("<mi>{}</mi>", text.replace(|c: char| !c.is_alphanumeric(), ""));
    match name.split_once('_') {
        Some((base, subscript)) => format!("<msub>{}{}</msub>", element(base), element(subscript)),
        None => element(name),
    }
}

fn number(value: f64) -> (String, Rank) {
    let digits = |text: &str| format!("<mn>{}</mn>", text.replace('-', "−"));
    match format!("{value:e}").split_once('e') {
        Some((mantissa, exponent)) if value != 0.0 && !(1e-4..1e7).contains(&value.abs()) => {
            let power = format!("<msup><mn>10</mn>{}</msup>", digits(exponent));
            match mantissa {
                "1" => (power, Rank::Power),
                _ => (format!("{}<mo>×</mo>{power}", digits(mantissa)), Rank::Product),
            }
        }
        _ => (digits(&value.to_string()), Rank::Atom),
    }
}

fn call(function: Token, arguments: &[&Piece]) -> (String, Rank) {
    let arguments: Vec<&str> = arguments.iter().map(|argument| argument.markup.as_str()).collect();
    let list = fenced("(", &arguments.join("<mo>,</mo>"), ")");
    (format!("<mi>{}</mi>{list}", name_of(function)), Rank::Atom)
}

fn unary(function: Unary, a: &Piece) -> (String, Rank) {
    match function {
        Unary::Negate => (format!("<mo form=\"prefix\">−</mo>{}", a.at_least(Rank::Product)), Rank::Signed),
        Unary::Not => (format!("<mo>¬</mo>{}", a.at_least(Rank::Atom)), Rank::Not),
        Unary::Abs => (fenced("|", &a.markup, "|"), Rank::Atom),
        Unary::Sqrt => (format!("<msqrt>{}</msqrt>", a.markup), Rank::Power),
        _ => call(Token::Function(function), &[a]),
    }
}

fn binary(operation: Binary, a: &Piece, b: &Piece) -> (String, Rank) {
    match operation {
        Binary::Divide => {
            (format!("<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>", a.markup, b.markup), Rank::Fraction)
        }
        Binary::Power => (
            format!("<msup><mrow>{}</mrow><mrow>{}</mrow></msup>", a.at_least(Rank::Atom), b.markup),
            Rank::Power,
        ),
        Binary::BesselJ => {
            let argument = fenced("(", &b.markup, ")");
            (format!("<msub><mi>J</mi><mrow>{}</mrow></msub>{argument}", a.markup), Rank::Atom)
        }
        Binary::Multiply | Binary::Gate => {
            let right = b.at_least(Rank::Product);
            let first_leaf = right.trim_start_matches("<msup>").trim_start_matches("<mrow>");
            // Side by side, 2 and 3 would read as 23, and 2 and ½ as two and a half.
            let needs_dot = first_leaf.starts_with("<mn>") || first_leaf.starts_with("<mfrac>");
            let sign =
                if needs_dot { "<mo>⋅</mo>" } else { "<mo lspace=\"0\" rspace=\"0.17em\">\u{2062}</mo>" };
            let rank = if a.rank == Rank::Signed { Rank::Signed } else { Rank::Product };
            (format!("{}{sign}{right}", a.at_least(Rank::Signed)), rank)
        }
        _ if operation.is_test() || matches!(operation, Binary::Add | Binary::Subtract) => {
            let (sign, rank) = infix(operation);
            let (left, right) = match rank {
                Rank::Sum => (Rank::Sum, Rank::Product),
                Rank::Comparison => (Rank::Sum, Rank::Sum),
                _ => (rank, Rank::Not),
            };
            (format!("{}{sign}{}", a.at_least(left), b.at_least(right)), rank)
        }
        _ => call(Token::Function2(operation), &[a, b]),
    }
}

fn infix(operation: Binary) -> (&'static str, Rank) {
    match operation {
        Binary::Add => ("<mo>+</mo>", Rank::Sum),
        Binary::Subtract => ("<mo>−</mo>", Rank::Sum),
        Binary::Less => ("<mo>&lt;</mo>", Rank::Comparison),
        Binary::AtMost => ("<mo>≤</mo>", Rank::Comparison),
        Binary::Greater => ("<mo>&gt;</mo>", Rank::Comparison),
        Binary::AtLeast => ("<mo>≥</mo>", Rank::Comparison),
        Binary::Equal => ("<mo>=</mo>", Rank::Comparison),
        Binary::Unequal => ("<mo>≠</mo>", Rank::Comparison),
        Binary::And => ("<mo>∧</mo>", Rank::And),
        _ => ("<mo>∨</mo>", Rank::Or),
    }
}

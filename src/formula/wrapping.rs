//! What surrounds a pasted formula: quotes, dollar signs, a left side such as `u(x, y) =`, a semicolon.

use std::ops::Range;

use super::names;

/// The characters of the formula itself.
pub(super) fn formula_within(text: &str, parameters: &[&str]) -> Range<usize> {
    let (mut start, mut rest) = (0, text);
    loop {
        let trimmed = rest.trim_start();
        let inner = trimmed.trim_end_matches(|last: char| last.is_whitespace() || last == ';');
        let (front, back) = layer(inner, parameters);
        start += rest.len() - trimmed.len() + front;
        rest = &inner[front..inner.len() - back];
        if front + back == 0 {
            let start = text[..start].chars().count();
            return start..start + rest.chars().count();
        }
    }
}

/// The bytes that the outermost wrapping takes at the front and at the back.
fn layer(text: &str, parameters: &[&str]) -> (usize, usize) {
    for (open, close) in [("$", "$"), ("\"", "\""), ("'", "'"), ("\\(", "\\)"), ("\\[", "\\]")] {
        if let Some(inner) = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)) {
            // A displayed equation may end its sentence.
            let inner = inner.trim_end();
            let inner = inner.strip_suffix(['.', ',']).filter(|rest| !rest.ends_with('\\')).unwrap_or(inner);
            return (open.len(), text.len() - open.len() - inner.len());
        }
    }
    let body = (text.strip_prefix("return "))
        .or_else(|| after_arguments(text.strip_prefix("lambda ")?).strip_prefix(':'))
        .or_else(|| after_arguments(text.strip_prefix("@(")?).strip_prefix(')'))
        .or_else(|| right_side(text, parameters));
    (body.map_or(0, |body| text.len() - body.len()), 0)
}

fn after_arguments(text: &str) -> &str {
    text.trim_start_matches(|next: char| next.is_alphabetic() || matches!(next, ',' | ' ' | '_' | '\\'))
}

/// What follows `u =`, `f(x, y) =` or `g[x_, y_] :=`. With any other left side, `=` is a test.
fn right_side<'a>(text: &'a str, parameters: &[&str]) -> Option<&'a str> {
    let text = text.strip_prefix('\\').unwrap_or(text);
    let rest =
        text.trim_start_matches(|next: char| next.is_alphanumeric() || matches!(next, '_' | '{' | '}'));
    let name = &text[..text.len() - rest.len()];
    let stem = name.split(|next: char| !next.is_alphabetic()).next()?;
    let (rest, has_arguments) = match rest.trim_start().strip_prefix(['(', '[']) {
        Some(arguments) => (after_arguments(arguments).strip_prefix([')', ']'])?, true),
        None => (rest, false),
    };
    let is_datum = names::is_among(stem, "u ue uex uexact exact f g flux kappa κ rhs");
    let is_new_function = has_arguments && stem.chars().count() == 1;
    let rest = rest.trim_start();
    let body =
        rest.strip_prefix(':').unwrap_or(rest).strip_prefix('=').filter(|body| !body.starts_with('='))?;
    let is_known = parameters.contains(&name) || names::split(stem, parameters).is_some();
    ((is_datum || is_new_function) && !is_known).then_some(body)
}

//! Puts serde's errors about a scene in the user's words.

use crate::error::Error;

pub(super) fn explain(error: &serde_path_to_error::Error<serde_json::Error>) -> Error {
    let (path, cause) = (error.path().to_string(), error.inner().to_string());
    let (path, cause) = (shortened(&path), cause.split(" at line ").next().unwrap_or_default());
    let position = format!("line {}, column {}", error.inner().line(), error.inner().column());
    let unknown = |kind: &str| cause.strip_prefix(kind)?.rsplit_once("`, expected ");
    Error::new(if let Some((key, known)) = unknown("unknown field `") {
        format!("The scene has an unknown key \"{path}\". {}", suggestion(key, known))
    } else if let Some((value, known)) = unknown("unknown variant `") {
        format!("The scene's {path} cannot be \"{}\". {}", shortened(value), choices(known))
    } else if cause == "expected value" && matches!(&*path, "lifting" | "method") {
        format!(
            "The scene's {path} must be a name in quotes, such as \"k+1\" for lifting or \"ldg\" for method."
        )
    } else if let Some(key) = cause.strip_prefix("missing field ") {
        let owner = if path == "." { String::new() } else { format!("'s {path}") };
        format!("The scene{owner} lacks the key {}.", key.replace('`', "\""))
    } else if cause == "number out of range" {
        format!("The scene's {path} is not finite ({position}).")
    } else if error.inner().is_eof() {
        format!("The scene is not valid JSON: it is cut off at {position}.")
    } else if error.inner().is_syntax() {
        let place = if path.ends_with(['.', '?']) { String::new() } else { format!(", in {path}") };
        format!("The scene is not valid JSON: {cause} at {position}{place}.")
    } else {
        let cause = shortened(cause).replace("f64", "a number").replace("a sequence", "a list");
        let place = if path == "." { position } else { format!("{path} ({position})") };
        format!("The scene is wrong at {place}: {cause}.")
    })
}

fn shortened(text: &str) -> String {
    let kept = text.chars().take(120).map(|character| if character.is_control() { ' ' } else { character });
    kept.chain(text.chars().nth(120).map(|_| '…')).collect()
}

/// The names in serde's list, which has them in backticks.
fn names(known: &str) -> impl Iterator<Item = &str> {
    known.split('`').skip(1).step_by(2)
}

fn choices(known: &str) -> String {
    format!("The choices are: {}.", names(known).collect::<Vec<_>>().join(", "))
}

fn suggestion(word: &str, known: &str) -> String {
    let word = shortened(word).to_lowercase();
    let distance = |name: &str| strsim::osa_distance(&word, &name.to_lowercase());
    let close: Vec<_> = names(known).filter(|name| distance(name) <= (name.len() + 1) / 3).collect();
    match close[..] {
        [name] => format!("Did you mean \"{name}\"?"),
        _ => choices(known),
    }
}

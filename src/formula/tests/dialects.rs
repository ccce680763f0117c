//! Formulas pasted from other languages are read rightly, or refused with the true cause.

use super::*;

/// Each row has a text, and its value, `warning: ` and a piece of that, or `error: ` and a piece of the message.
fn check_table(table: &str) {
    let mut faults = Vec::new();
    for row in table.lines().skip(1).filter(|row| !row.is_empty()) {
        let (text, expected) = row.split_once('\t').unwrap();
        let found = match Reading::new("f", text, &[]).and_then(|reading| Ok((reading.formula()?, reading))) {
            Err(error) => format!("error: {error}"),
            Ok((formula, reading)) => match reading.warnings(2).first() {
                Some(warning) => format!("warning: {warning}"),
                None => formula.value(&AT).to_string(),
            },
        };
        let is_right = match expected.split_once(": ") {
            Some((kind, piece)) => found.starts_with(kind) && found.contains(piece),
            None => {
                found.parse().is_ok_and(|found: f64| (found - expected.parse::<f64>().unwrap()).abs() < 1e-12)
            }
        };
        if !is_right {
            faults.push(format!("{text} gives {found}, not {expected}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn pasted_formulas() {
    check_table(include_str!("../../../tests/reference/pasted.tsv"));
}

#[test]
fn each_dialect() {
    check_table(include_str!("../../../tests/reference/dialects.tsv"));
}

#[test]
fn bessel_functions_solve_their_equation() {
    for order in [0, 1, 2, 7] {
        let mode = parsed(&format!("besselj({order}, 9r) cos({order} theta)"));
        assert_close(laplacian(&mode).value(&AT), -81.0 * mode.value(&AT), 1e-12, "−Δu = 81 u");
    }
}

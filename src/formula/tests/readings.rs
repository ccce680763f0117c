//! Parameters, tests and warnings.

use super::*;

fn parameters() -> Vec<(String, f64)> {
    let values =
        [("a", 2.0), ("k", 3.0), ("K", 5.0), ("T_0", 7.0), ("x0", 11.0), ("alpha", 13.0), ("R", 17.0)];
    values.into_iter().map(|(name, value)| (name.into(), value)).collect()
}

#[test]
fn parameters_are_factors_like_any_other() {
    let cases = [
        ("20 a", 40.0),
        ("sin(kpix)", (3.0 * PI * X).sin()),
        ("K - k", 2.0),
        ("T_0 + T_{0}x + 2aT_0", 35.0 + 7.0 * X),
        ("(x - x0)^a", (X - 11.0).powi(2)),
        (r"\frac\alpha2 + a(x + 1)", 8.5 + 2.0 * X),
        ("r < R", 1.0),
        ("k = 3", 1.0),
        ("abs(y) + a sin x", 0.7 + 2.0 * X.sin()),
        ("besselj(k - a, 0)", 0.0),
    ];
    let parameters = parameters();
    for (text, expected) in cases {
        let reading = Reading::new("f", text, &parameters).unwrap();
        assert_close(reading.formula().unwrap().value(&AT), expected, 1e-14, text);
        assert_eq!(reading.warnings(2), [""; 0]);
    }
    let reading = Reading::new("f", "asin(x) + T_0", &parameters).unwrap();
    assert!(reading.warnings(2)[0].contains("inverse function"));
    assert!(reading.mathml().contains("<msub><mi>T</mi><mi>0</mi></msub>"));
}

#[test]
fn an_unknown_name_is_offered_as_a_parameter_where_that_would_mend_it() {
    let cases: [(&str, &[&str]); 14] = [
        ("2a", &["a"]),
        ("b(x + 1)", &["b"]),
        ("sin(kx)", &["k", "kx"]),
        ("Asin(x) + Bcos(x)", &["B"]),
        (r"\omega^2", &["omega"]),
        ("tau", &["tau"]),
        ("x - x0", &["x0"]),
        ("x - x_1", &["x_1"]),
        ("T_{hot}", &["T_hot"]),
        ("k1 x", &["k1"]),
        ("width", &["width"]),
        ("foo(x)", &[]),
        ("sinc(x)", &[]),
        ("auto + 1", &[]),
    ];
    for (text, expected) in cases {
        let error = serde_json::to_value(Formula::parse(text).unwrap_err()).unwrap();
        assert_eq!(error["place"]["names"], serde_json::json!(expected), "{text}");
        for name in expected {
            assert!(Formula::parse_with("f", text, &[(name.to_string(), 1.0)]).is_ok(), "{text} with {name}");
        }
    }
    assert!(!refusal("tau").contains("perhaps"));
    assert!(Formula::parse_with("f", "t_0", &parameters()).unwrap_err().to_string().contains("perhaps T_0"));
}

#[test]
fn a_parameter_cannot_hide_another_meaning() {
    for name in ["a", "R", "Re", "κ", "T_hot", "x0", "gamma"] {
        assert!(check_parameter_name(name).is_ok(), "{name}");
    }
    for name in ["", "x", "X", "pi", "Sin", "xy", "auto", "else", "2a", "a b", "<b>", "_a", &"a".repeat(41)] {
        assert!(check_parameter_name(name).is_err(), "{name}");
    }
}

#[test]
fn tests_are_listed_as_typed() {
    let reading = Reading::new("g", "(0 < x < 1 and y = 2) or near(x[0], 0.3)", &[]).unwrap();
    let found: Vec<_> = reading.tests().into_iter().map(|test| (test.text, test.holds.value(&AT))).collect();
    let expected =
        [("0 < x < 1", 1.0), ("y = 2", 0.0), ("0 < x < 1 and y = 2", 0.0), ("near(x[0], 0.3)", 1.0)];
    assert_eq!(found, expected.map(|(text, value)| (text.to_owned(), value)));
}

#[test]
fn a_warning_gives_both_readings() {
    let warnings = |text, dimension| Reading::new("f", text, &[]).unwrap().warnings(dimension);
    let both =
        "In the formula for f, 1/2x is read as (1/2)x, not as 1/(2x). Add brackets to say which you mean.";
    assert_eq!(warnings("1/2x + 1/2x", 2), [both]);
    assert_eq!((warnings("x[2]", 2).len(), warnings("x[2]", 3).len()), (1, 0));
}

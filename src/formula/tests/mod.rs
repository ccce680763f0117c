mod dialects;
mod readings;

use std::f64::consts::{E, PI, TAU};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::mesh::Point;

const X: f64 = 0.3;
const Y: f64 = -0.7;
const AT: Point = Point::new(X, Y, 0.0);

fn parsed(text: &str) -> Formula {
    Formula::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn refusal(text: &str) -> String {
    Formula::parse(text).expect_err(text).to_string()
}

fn laplacian(formula: &Formula) -> Formula {
    formula.derivative(0).derivative(0) + formula.derivative(1).derivative(1)
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64, what: &str) {
    assert!(
        (found - expected).abs() <= tolerance * (1.0 + expected.abs()),
        "{what}: {found}, not {expected}"
    );
}

#[test]
fn reference_formulas() {
    for line in include_str!("../../../tests/reference/formulas.tsv").lines().skip(1) {
        let (text, expected) = line.split_once('\t').unwrap();
        match expected.strip_prefix("error: ") {
            Some(cause) => assert!(refusal(text).contains(cause.trim_start_matches("suggest ")), "{text}"),
            None => assert_close(parsed(text).value(&AT), expected.parse().unwrap(), 1e-12, text),
        }
    }
}

#[test]
fn other_ways_of_writing() {
    let cases = [
        ("sin 2x cos y", (2.0 * X).sin() * Y.cos()),
        ("xsinpiy", X * (PI * Y).sin()),
        ("sin^2(x) + cos²x", 1.0),
        ("sin(x)^2", X.sin().powi(2)),
        ("e^-x^2", (-X * X).exp()),
        ("2e-x", 2.0 * E - X),
        ("2exp(x)", 2.0 * X.exp()),
        ("x^2y", X * X * Y),
        ("x⁻¹⁰", X.powi(-10)),
        ("√2x", 2f64.sqrt() * X),
        ("||y| - 1| + 2|x||y|", 0.3 + 0.42),
        ("log2(8) + log10 (100) + log2x", 5.0 + 0.6f64.ln()),
        (r"\frac{1}{2}\cdot\sin\left(\pi x^{2}\right)", (PI * X * X).sin() / 2.0),
        ("𝑥 – 𝜋", X - PI),
        ("max(x, y, -1) + min(1,2) + mod(y, 1)", 1.6),
        ("0 < x < 0.2", 0.0),
        ("-1 <= y < x ≤ 1", 1.0),
        ("x > 1 || y < 0 && not x == 2", 1.0),
        ("x + 0.6 = 0.9", 1.0),
        ("if(y > 0, sqrt(y), 2) + (y > 0) ln(y)", 2.0),
        ("2 * -x - -[y]", -2.0 * X + Y),
    ];
    for (text, expected) in cases {
        assert_close(parsed(text).value(&AT), expected, 1e-14, text);
    }
}

#[test]
fn mistakes_are_pointed_at() {
    let cases = [
        ("π + sine(x)", "character 5: unknown name sine"),
        ("1 + sqr(x)", "perhaps sqrt"),
        ("2 * (x + (y)", "character 5: the bracket is not closed"),
        ("x)", "character 2: the bracket was never opened"),
        ("sin(0,5)", "character 6: use a decimal point"),
        ("x2", "character 2: an operator is missing"),
        ("", "a value is missing"),
        ("atan2(x)", "atan2 takes two values"),
        ("x $ y", "character 3"),
        ("sin pi(x + y)", "put it in brackets"),
        ("1.2.3", "not a number"),
        ("1/0", "not finite"),
        ("1e999 x", "finite"),
        ("ln^-1(x)", "inverse or the reciprocal"),
    ];
    for (text, expected) in cases {
        assert!(refusal(text).contains(expected), "{text}: {}", refusal(text));
    }
    let error = serde_json::to_value(Formula::parse_under("flux", "θ + foo").unwrap_err()).unwrap();
    assert_eq!(
        error["place"],
        serde_json::json!({ "kind": "formula", "key": "flux", "start": 4, "end": 7, "names": ["foo"] })
    );
}

#[test]
fn limits_are_exact() {
    let nested = |open: &str, depth: usize| format!("{}x^2{}", open.repeat(depth), ")".repeat(depth));
    for open in ["(", "sin(", "-(", "max(1,"] {
        assert!(parsed(&nested(open, 64)).value(&AT).is_finite());
        assert!(refusal(&nested(open, 65)).contains("nested"));
    }
    for tower in ["x^", "sin ", "√", "frac", "|"] {
        assert!(refusal(&format!("{}x", tower.repeat(400))).contains("nested"), "{tower}");
    }
    assert_eq!(parsed(&format!("{}x", "-".repeat(1999))).value(&AT), -X);
    assert!(refusal(&"x".repeat(2001)).contains("2,000"));
}

#[test]
fn theta_stays_below_a_full_turn() {
    let theta = |x, y| parsed("theta").value(&Point::new(x, y, 0.0));
    assert_eq!((theta(1.0, -0.0), theta(-1.0, -0.0), theta(0.0, -1.0)), (0.0, PI, 1.5 * PI));
    assert!((6.0..TAU).contains(&theta(1.0, -1e-300)));
}

const SMOOTH: &str = "sqrt(x) cbrt(y) exp(xy) ln(x) log2(x) log10(x) sin(xy) cos(xy) tan(xy) cot(xy) sec(xy) \
    csc(xy) asin(xy) acos(xy) atan(xy) sinh(xy) cosh(xy) tanh(xy) asinh(xy) acosh(2+xy) atanh(xy) abs(y)^3 \
    x^y y^3 y^-2 2^x x/y 1/r r^3 theta atan2(x,y) hypot(x,y) max(x,y)^2 min(xy,1) mod(x,y) if(x>y,xy,1) x^x \
    coth(xy) sech(xy) csch(xy) acoth(3+xy) asech(-xy) acsch(xy) erf(xy) erfc(xy) J_0(5xy) besselj(-3,9r)";

#[test]
fn derivatives_match_differences() {
    for text in SMOOTH.split_whitespace() {
        for formula in [parsed(text), parsed(text).derivative(0)] {
            for axis in 0..2 {
                let step = Point::ith(axis, 1e-6);
                let difference = (formula.value(&(AT + step)) - formula.value(&(AT - step))) / 2e-6;
                assert_close(formula.derivative(axis).value(&AT), difference, 1e-7, text);
            }
        }
    }
}

#[test]
fn derivatives_at_awkward_points() {
    let cases =
        [("x^2", 2.0), ("r^2", 4.0), ("r^3", 0.0), ("exp(-r^2)", -4.0), ("|x|^3", 0.0), ("(x-1)^3", -6.0)];
    for (text, expected) in cases {
        assert_eq!(laplacian(&parsed(text)).value(&Point::zeros()), expected, "{text}");
    }
    assert_eq!(laplacian(&parsed("max(y, 0)^1.5")).value(&AT), 0.0);
    assert_close(
        laplacian(&parsed("r^(2/3) sin(2theta/3)")).value(&AT),
        0.0,
        1e-14,
        "the corner singularity",
    );
    assert_eq!(laplacian(&parsed("3x - y/2 + 1")).constant(), Some(0.0));
}

#[test]
fn second_derivatives_of_long_formulas_stay_small() {
    let text: String = (1..190).map(|n| format!("cos({n}x/y)")).collect();
    let formula = parsed(&text);
    assert!(laplacian(&formula).nodes.len() < 15 * formula.nodes.len());
    assert_close(laplacian(&parsed(&"x".repeat(2000))).value(&Point::x()), 2000.0 * 1999.0, 1e-12, "x^2000");
}

#[test]
fn programs_agree_with_single_values() {
    let mut formulas: Vec<Formula> = SMOOTH.split_whitespace().chain(["2", "x", "x"]).map(parsed).collect();
    formulas.extend(formulas.clone().iter().map(laplacian));
    let points: Vec<Point> = (0..300).map(|i| AT + Point::new(1e-3, 5e-4, 1e-3) * f64::from(i)).collect();
    let mut out = vec![0.0; formulas.len() * points.len()];
    Program::compile(&formulas.iter().collect::<Vec<_>>()).evaluate(&points, &mut out);
    for (formula, values) in formulas.iter().zip(out.chunks(points.len())) {
        for (point, &value) in points.iter().zip(values) {
            assert_close(value, formula.value(point), 1e-11, "program");
        }
    }
}

#[test]
fn sines_are_within_two_units_of_the_last_place() {
    let close = |a: f64, b: f64| a.to_bits().abs_diff(b.to_bits()) <= 2 || (a - b).abs() < 1e-27;
    let scales = [1e-9, 1e-3, 0.37, PI / 4.0, 19.1, 1e9];
    for angles in scales.map(|scale| (-5000..5000).map(|i| f64::from(i) * scale).collect::<Vec<_>>()) {
        let (mut sines, mut cosines) = (angles.clone(), angles.clone());
        sine::sin_cos_all(&angles, &mut sines, &mut cosines);
        for ((angle, sine), cosine) in angles.iter().zip(sines).zip(cosines) {
            assert!(close(sine, angle.sin()), "sin {angle}");
            assert!(close(cosine, angle.cos()), "cos {angle}");
        }
    }
}

#[test]
fn the_reading_shows_the_grouping() {
    let shown = |text| {
        let markup = Formula::mathml("f", text).unwrap();
        markup.split(['<', '>']).step_by(2).collect::<String>().replace('\u{2062}', " ")
    };
    assert_eq!(shown("SIN pi x - (y - 1)"), "sin(π x)−(y−1)");
    assert_eq!(shown("(-x)^2 * 3"), "(−x)2⋅3");
    assert_eq!(shown("0<x<=1 and x<2"), "0&lt;x≤1∧x&lt;2");
    let half = "<math><mfrac><mrow><mn>1</mn></mrow><mrow><mn>2</mn></mrow></mfrac><mo";
    assert!(Formula::mathml("f", "1/2x").unwrap().starts_with(half));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_text_is_read_or_refused_in_place(
        text in r"(x|y|r|θ|e|[0-9]|\.|sin|max|if|frac|log2|else|J_|\\frac|\\sqrt|\\text|[-+*/^()|,<=!²⁻√\\ ?:~_{}$\[\]]|\PC){0,12}"
    ) {
        match Formula::parse(&text) {
            Ok(formula) => {
                prop_assert!(Formula::mathml("f", &text).unwrap().ends_with("</math>"));
                Program::compile(&[&laplacian(&formula)]).evaluate(&[AT], &mut [0.0]);
            }
            Err(error) => {
                let place = &serde_json::to_value(error).unwrap()["place"];
                prop_assert!(place["end"].as_u64().unwrap() <= text.chars().count() as u64);
            }
        }
    }
}

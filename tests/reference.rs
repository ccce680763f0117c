//! The expected values of an independent dense solver, through the public interface.

use ldg_lab::{Scene, analyse, solve};
use serde_json::{Value, json};

fn agrees(found: &Value, expected: &Value, tolerance: f64) -> bool {
    match (found, expected) {
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| agrees(a, b, tolerance))
        }
        (Value::Object(found), Value::Object(expected)) => {
            found.keys().eq(expected.keys())
                && expected.iter().all(|(key, b)| agrees(&found[key], b, tolerance))
        }
        (Value::Number(found), Value::Number(expected)) if expected.is_f64() => {
            let (found, expected) = (found.as_f64().unwrap(), expected.as_f64().unwrap());
            (found - expected).abs() <= tolerance * expected.abs() + 1e-8
        }
        _ => found == expected,
    }
}

fn check(file: &str) {
    let file: Value = serde_json::from_str(file).unwrap();
    let mut misses = Vec::new();
    for case in file["cases"].as_array().unwrap() {
        let mut scene = case["scene"].clone();
        scene["mesh"] = file["meshes"][case["mesh"].as_str().unwrap()].clone();
        let scene = Scene::from_json(&scene.to_string()).unwrap();
        let name = format!("{} {}", case["mesh"], case["scene"]);
        let solved = serde_json::to_value(solve(&scene).expect(&name)).unwrap();
        let analysed = serde_json::to_value(analyse(&scene).expect(&name)).unwrap();
        if solved["system"] == "definite" && solved["warnings"] != json!([]) {
            misses.push(format!("{name}: {}", solved["warnings"]));
        }
        for (found, expected) in [(solved, &case["solve"]), (analysed, &case["analyse"])] {
            for (key, expected) in expected.as_object().unwrap() {
                if !agrees(&found[key], expected, case["tolerance"].as_f64().unwrap()) {
                    misses.push(format!("{name}: {key} is {}, not {expected}", found[key]));
                }
            }
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn triangles() {
    check(include_str!("reference/triangles.json"));
}

#[test]
fn penalties_coefficients_and_neumann_faces() {
    check(include_str!("reference/operators.json"));
}

#[test]
fn tetrahedra() {
    check(include_str!("reference/tetrahedra.json"));
}

#[test]
fn named_boundaries_regions_and_slits() {
    check(include_str!("reference/parts.json"));
}

#[test]
fn pitfalls_give_the_right_values_or_a_warning() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("reference/pitfalls.json")).unwrap();
    let miss = |case: &Value| {
        let found =
            serde_json::to_value(solve(&Scene::from_json(&case["scene"].to_string()).unwrap()).unwrap())
                .unwrap();
        let (expected, tolerance) = (case["solve"].as_object().unwrap(), case["tolerance"].as_f64().unwrap());
        let is_right = expected.iter().all(|(key, expected)| agrees(&found[key], expected, tolerance));
        let warns = found["warnings"] != json!([]);
        let holds = match case["warning"].as_str().unwrap() {
            "no" => is_right && !warns,
            "yes" => warns,
            "any" => is_right,
            "or right" => is_right || warns,
            other => panic!("{other}"),
        };
        (!holds).then(|| format!("{}: {found}", case["name"]))
    };
    let misses: Vec<_> = cases.iter().filter_map(miss).collect();
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

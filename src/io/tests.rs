use serde_json::{Value, json};

use super::*;

fn triangle() -> Value {
    json!({ "mesh": { "vertices": [[0, 0], [1, 0], [0, 1]], "cells": [[0, 1, 2]] } })
}

fn with(pointer: &str, value: Value) -> String {
    let mut scene = triangle();
    let slot = pointer.split('/').fold(&mut scene, |parent, key| match key.parse::<usize>() {
        Ok(index) => &mut parent[index],
        Err(_) => &mut parent[key],
    });
    *slot = value;
    scene.to_string()
}

fn refusal(text: &str) -> String {
    Scene::from_json(text).and_then(|scene| scene.check()).expect_err(text).to_string()
}

#[test]
fn only_the_mesh_is_required() {
    let scene = Scene::from_json(&triangle().to_string()).unwrap();
    assert_eq!(scene, Scene::new(scene.mesh.clone()));
    assert_eq!((scene.degree, scene.lifting, scene.problem.f.as_str()), (1, Lifting::KPlusOne, "1"));
}

#[test]
fn a_scene_survives_writing_exactly() {
    let view = json!({ "anything": [1, "<b>", { "at": null }], "zoom": 0.1 });
    let mut scene = Scene::from_json(&with("view", view.clone())).unwrap();
    scene.mesh = crate::mesh::random::hanging(3, 1);
    (scene.degree, scene.lifting, scene.method, scene.penalty) =
        (3, Lifting::KMinusOne, Method::Sipg, 0.1 + 0.2);
    scene.problem.exact = Some("2π\"".into());
    assert_eq!(Scene::from_json(&scene.to_json()).unwrap(), scene);
    assert_eq!(serde_json::from_str::<Value>(&scene.to_json()).unwrap()["view"], view);
}

#[test]
fn only_a_scene_with_names_is_written_as_version_2() {
    let mut scene = Scene::from_json(&with("version", json!(2))).unwrap();
    assert!(scene.to_json().starts_with(r#"{"version":1,"#) && !scene.to_json().contains("regions"));
    let mesh = scene.mesh.with_boundary("z \"<b>", &[[0, 1], [1, 2]]).unwrap();
    scene.mesh = mesh.with_boundary::<2>("a", &[]).unwrap().with_region("a", &[0]).unwrap();
    assert!(scene.to_json().starts_with(r#"{"version":2,"#));
    assert_eq!(Scene::from_json(&scene.to_json()).unwrap(), scene);
}

#[test]
fn numbers_stand_for_formulas_and_floats_for_integers() {
    assert_eq!(Scene::from_json(&with("problem/g", json!(-2.5))).unwrap().problem.g, "-2.5");
    assert_eq!(Scene::from_json(&with("degree", json!(2.0))).unwrap().degree, 2);
    assert_eq!(Scene::from_json(&with("mesh/cells/0/1", json!(1.0))).unwrap().mesh.cell(0), [0, 1, 2]);
    assert_eq!(Scene::from_json(&with("mesh/vertices/1", json!([1, 0, 0]))).unwrap().mesh.dimension(), 2);
}

#[test]
fn errors_name_the_key() {
    let cases = [
        (with("degre", json!(2)), r#"unknown key "degre". Did you mean "degree"?"#),
        (
            with("problem/neumann_where", json!("x")),
            r#""problem.neumann_where". Did you mean "neumannWhere"?"#,
        ),
        (with("mesh/faces", json!([])), "The choices are: vertices, cells, boundaries, regions."),
        (with("lifting", json!("k+2")), r#"lifting cannot be "k+2". The choices are: k-1, k, k+1."#),
        (with("lifting", json!(2)), "lifting must be a name in quotes"),
        (with("problem/f", json!(true)), "problem.f"),
        (with("mesh/vertices/2/1", Value::Null), "mesh.vertices[2][1]"),
        (with("mesh/vertices/2/1", json!(7)).replace('7', "1e999"), "mesh.vertices[2][1] is not finite"),
        (with("mesh/vertices/1", json!([1, 0, 1])), "Vertex 1 has 3 coordinates"),
        (with("mesh/cells/0/2", json!(3)), "Cell 0 has the index 3, out of range"),
        (with("mesh/cells/0/2", json!(-1)), "Cell 0 has the index -1, out of range"),
        (with("mesh/cells/0", json!([0, 1])), "Cell 0 has 2 vertices"),
        (with("mesh/boundaries", json!({ "a": [[0, 1, 2]] })), r#"boundary "a" has 3 vertices, but needs 2"#),
        (with("mesh/boundaries", json!({ "a": [[0, 3]] })), r#"boundary "a" uses vertex 3"#),
        (with("mesh/boundaries", json!({ "a": [0, 1] })), "mesh.boundaries.a[0]"),
        (with("mesh/regions", json!({ "a": [0.5] })), r#"region "a" has the index 0.5"#),
        (with("mesh/regions", json!([0])), "a list for each name"),
        (with("mesh/regions", json!({ "a": [0], "b": [0] })).replace("\"b", "\"a"), "listed twice"),
        (with("mesh/regions", json!({ "a": [0] })).replacen('{', r#"{"version":1,"#, 1), "keys of version 2"),
        (with("degree", json!(1.5)), "whole number"),
        (with("degree", json!(7)), "from 1 to 6"),
        (with("penalty", json!(-1)), "penalty"),
        ("{}".into(), r#"lacks the key "mesh""#),
        (r#"{"mesh": {"cells": []}}"#.into(), r#"mesh lacks the key "vertices""#),
        (r#"{"mesh": {"cells": [[0,"#.into(), "cut off"),
        ("[1]".into(), "JSON object"),
        (triangle().to_string() + "x", "not valid JSON"),
        (" ".repeat(MAX_BYTES + 1), "64 MB"),
    ];
    for (text, expected) in cases {
        assert!(refusal(&text).contains(expected), "{}", refusal(&text));
    }
}

#[test]
fn a_newer_version_is_reported_before_anything_else() {
    for text in [with("version", json!(3)), r#"{"mesh": "new", "colour": 1, "version": 3}"#.into()] {
        assert!(refusal(&text).contains("version 3, newer"));
    }
}

//! The heat and wave equations against values that are exact in time.

use ldg_lab::{Run, Scene, evolve};
use serde_json::{Value, from_value};

#[test]
fn the_reference_runs_agree_to_five_digits() {
    let file: Value = serde_json::from_str(include_str!("reference/time.json")).unwrap();
    for case in file["cases"].as_array().unwrap() {
        let (mut scene, asked) = (case["scene"].clone(), &case["run"]);
        scene["mesh"] = file["meshes"][case["mesh"].as_str().unwrap()].clone();
        let equation = from_value(asked["equation"].clone()).unwrap();
        let run = Run::new(equation, asked["initial"].as_str().unwrap(), asked["until"].as_f64().unwrap());
        let report = evolve(&Scene::from_json(&scene.to_string()).unwrap(), &run).unwrap();
        for (found, key) in [(report.norm_l2, "normL2"), (report.greatest_eigenvalue, "greatestEigenvalue")] {
            assert!(
                (found / case["evolve"][key].as_f64().unwrap() - 1.0).abs() < 1e-5,
                "{case}: {key} is {found}"
            );
        }
    }
}

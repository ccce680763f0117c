//! Conditions on named boundaries, data on named regions, slits, and every study with them.

use serde_json::{Value, json};

use super::{derived, posed, solve_quietly};
use crate::io::{Condition, InputFile, Lifting, Method, Scene, open};
use crate::mesh::Mesh;
use crate::study::tests::{assert_near, assert_relative};
use crate::study::{Lab, Shown, System, analyse, converge, solve};

/// The unit square with hanging nodes, or the unit cube. Both have the sides `left`, `right`, `bottom` and `top`,
/// `steel` for x < ½ and `wool` beyond. The square has a `crack` inside.
fn named(mesh: &str) -> Mesh {
    let file: Value = serde_json::from_str(include_str!("../../../../tests/reference/parts.json")).unwrap();
    Scene::from_json(&json!({ "mesh": file["meshes"][mesh] }).to_string()).unwrap().mesh
}

fn everything() -> Value {
    json!({
        "parameters": { "a": 2 },
        "f": "1 + y",
        "boundaries": { "left": { "g": "a y" }, "right": { "robin": "a + y", "flux": 3 }, "crack": { "flux": 1 } },
        "regions": { "steel": { "diffusion": "5 a" }, "wool": { "reaction": "x", "f": "a" } },
    })
}

const SCHEMES: [(Method, Lifting, f64); 3] = [
    (Method::Ldg, Lifting::KPlusOne, 0.0),
    (Method::Ldg, Lifting::K, 5.0),
    (Method::Sipg, Lifting::K, 900.0),
];

#[test]
fn heat_crosses_two_materials_and_a_film_in_series() {
    let problem = json!({
        "f": 0, "neumannWhere": 1,
        "boundaries": { "left": { "g": 100 }, "right": { "robin": 4, "flux": "4 * 20" } },
        "regions": { "steel": { "diffusion": 10 } },
    });
    let flow = (100.0 - 20.0) / (0.5 / 10.0 + 0.5 + 1.0 / 4.0);
    for (mesh, scheme) in ["plate", "block"].into_iter().flat_map(|mesh| SCHEMES.map(|scheme| (mesh, scheme)))
    {
        let mut scene = posed(named(mesh), 1, problem.clone());
        (scene.method, scene.lifting, scene.penalty) = scheme;
        let fluxes = solve_quietly(&scene).boundary_flux;
        assert_relative(*fluxes.get("left").unwrap(), flow, 1e-10);
        assert_relative(*fluxes.get("right").unwrap(), -flow, 1e-10);
    }
}

#[test]
fn the_fluxes_balance_the_source_on_the_mesh_and_on_each_cell() {
    for (degree, scheme) in (1..=3).flat_map(|degree| SCHEMES.map(|scheme| (degree, scheme))) {
        let mut scene = posed(named("plate"), degree, everything());
        (scene.method, scene.lifting, scene.penalty) = scheme;
        let report = solve_quietly(&scene);
        let (balance, total) =
            (report.flux_balance.unwrap(), report.boundary_flux.iter().map(|(_, flux)| flux).sum());
        assert_near(balance.source, 0.5 * 1.5 + 0.5 * 2.0, 1e-12);
        assert_near(balance.boundary, total, 1e-10);
        assert_near(total + balance.source - balance.absorbed, 0.0, 1e-8);
        let lab = Lab::new(&scene).unwrap();
        for cell in 0..report.cells {
            let own = lab.balance(cell, scene.lifting).unwrap();
            assert_near(own.outflows.iter().map(|(_, out)| out).sum(), own.source - own.absorbed, 1e-8);
        }
    }
}

#[test]
fn the_strong_form_and_the_proof_hold_with_parts() {
    let (lab, lifting) = (Lab::new(&posed(named("plate"), 2, everything())).unwrap(), Lifting::KPlusOne);
    assert_near(lab.conservation(lifting).unwrap().defect, 0.0, 1e-8);
    let proof = lab.proof(&lab.function(&Shown::Weakest { lifting, mode: 0 }).unwrap(), lifting).unwrap();
    assert_relative(proof.pairing, proof.gradient_term + proof.jump_term, 1e-10);
    let threshold = lab.sipg_threshold().unwrap().unwrap();
    let system = |factor: f64| lab.trial(Method::Sipg, Lifting::K, factor * threshold).unwrap().system;
    assert_eq!([system(0.99), system(1.01)], [System::Indefinite, System::Definite]);
}

#[test]
fn derived_data_converge_with_regions_robin_faces_and_a_slit() {
    let problem = json!({
        "boundaries": { "right": { "robin": "2 + y" }, "crack": { "flux": "auto" }, "top": { "g": "auto" } },
        "regions": { "steel": { "diffusion": "3 + x", "reaction": 1 } },
    });
    let mut scene = posed(named("plate"), 2, derived("cos(pi x/2) sin(x + 2y)", problem));
    let study = converge(&scene, 3).unwrap();
    assert_near(study.levels[2].rate_l2.unwrap(), 3.0, 0.15);
    assert_eq!(study.warnings, [""; 0]);

    scene.problem.exact = Some("x^2 - 3x y".into());
    assert_near(Lab::new(&scene).unwrap().adapt(scene.lifting).unwrap().estimate, 0.0, 1e-8);
}

#[test]
fn adaptivity_keeps_the_parts() {
    let mut scene = posed(named("plate"), 1, everything());
    let given = *solve_quietly(&scene).boundary_flux.get("crack").unwrap();
    for _ in 0..5 {
        scene.mesh = Lab::new(&scene).unwrap().adapt(scene.lifting).unwrap().mesh;
        let report = solve_quietly(&scene);
        assert_relative(*report.boundary_flux.get("crack").unwrap(), given, 1e-12);
        assert_near(report.flux_balance.unwrap().source, 1.75, 1e-12);
        assert_eq!((report.flux_balance.unwrap().unnamed, report.irregular_faces), (0.0, 0));
    }
}

#[test]
fn a_robin_face_holds_the_constant_and_gives_its_eigenvalue() {
    // cos(w x) has u′ + robin·u = 0 at x = 1 for robin = w tan w, and cosh(w x) for robin = −w tanh w.
    for (robin, eigenvalue, system) in
        [("tan(1)", 1.0, System::Definite), ("-2 tanh(2)", -4.0, System::Indefinite)]
    {
        let scene = posed(
            named("plate"),
            4,
            json!({ "neumannWhere": 1, "boundaries": { "right": { "robin": robin } } }),
        );
        assert_relative(analyse(&scene).unwrap().eigenvalues[0], eigenvalue, 1e-6);
        let report = solve_quietly(&scene);
        assert_eq!((report.system, report.floating_pieces), (system, 0));
    }
}

#[test]
fn a_seam_with_a_condition_is_a_slit() {
    let mut scene = open(&[InputFile::new("slit.msh", include_bytes!("../../../../tests/files/slit.msh"))])
        .unwrap()
        .scene;
    scene.mesh = scene.mesh.with_boundary("cut", &[[0, 1]]).unwrap();
    assert_eq!(solve_quietly(&scene).boundary_faces, 4);
    scene.problem.boundaries.insert("cut", Condition::dirichlet("0"));
    let report = solve_quietly(&scene);
    assert_eq!(report.boundary_faces, 6);
    assert_near(report.norm_l2, 0.0582, 5e-5);

    // Each side of the slit takes its own limit of theta.
    for condition in [json!({ "g": "auto" }), json!({ "g": "sqrt(r) cos(theta/2)" }), json!({ "flux": 0 })] {
        let problem = derived("sqrt(r) cos(theta/2)", json!({ "boundaries": { "cut": condition } }));
        let study = converge(&posed(scene.mesh.clone(), 1, problem), 4).unwrap();
        assert_near(study.levels[3].rate_g.unwrap(), 0.5, 0.05);
        assert_eq!(study.warnings, [""; 0]);
    }
}

#[test]
fn clashes_are_refused_with_the_names() {
    let left =
        named("plate").boundaries().iter().find(|part| part.name == "left").unwrap().members[..2].to_vec();
    let mesh = named("plate")
        .with_boundary("inlet", &[[left[0], left[1]]])
        .unwrap()
        .with_region("spot", &[0])
        .unwrap();
    let refusals = [
        (
            json!({ "boundaries": { "lfet": { "g": 1 } } }),
            "boundary \"lfet\", which the mesh lacks. The mesh has \"",
        ),
        (json!({ "regions": { "left": {} } }), "region \"left\", which the mesh lacks"),
        (json!({ "boundaries": { "left": { "g": 1 }, "inlet": { "flux": 1 } } }), "\"left\" both"),
        (
            json!({ "regions": { "steel": { "f": 1 }, "spot": { "reaction": 1 } } }),
            "\"spot\" and \"steel\" both",
        ),
        (json!({ "boundaries": { "left": { "g": 1, "robin": 1 } } }), "\"left\" has two conditions"),
        (json!({ "boundaries": { "left": { "g": "auto" } } }), "boundaries.left.g is \"auto\""),
        (json!({ "boundaries": { "left": { "g": "1/x" } } }), "boundaries.left.g is not finite"),
        (json!({ "regions": { "wool": { "f": "sin(" } } }), "regions.wool.f"),
        (json!({ "regions": { "wool": { "diffusion": 0 } } }), "must be positive"),
        (json!({ "parameters": { "x": 1 } }), "x"),
    ];
    for (problem, cause) in refusals {
        let message = solve(&posed(mesh.clone(), 1, problem)).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_scene_is_written_in_the_oldest_version_that_holds_it() {
    let mut scene = Scene::new(super::square(1));
    assert!(scene.to_json().starts_with(r#"{"version":1,"#) && !scene.to_json().contains("robin"));
    scene.problem.parameters.insert("a", 0.1);
    assert_eq!(Scene::from_json(&scene.to_json()).unwrap(), scene);
    let refusal = Scene::from_json(&scene.to_json().replace(r#""version":2"#, r#""version":1"#)).unwrap_err();
    assert!(refusal.to_string().contains("version 2"), "{refusal}");
}

//! What the heat and wave equations must keep, on real meshes.

use crate::{Equation, ErrorKind, Evolution, EvolveReport, Lifting, Mesh, Method, Run, Scene, evolve};

/// The paper's function, as one formula.
const COUNTEREXAMPLE: &str = "if(abs(x) > abs(y), abs(x) - 2/3, 2/3 - abs(y))";

fn without_source(mesh: Mesh, degree: usize, lifting: Lifting) -> Scene {
    let mut scene = Scene { degree, lifting, ..Scene::new(mesh) };
    scene.problem.f = "0".into();
    scene
}

fn hanging() -> Mesh {
    Mesh::unit_square(3).unwrap().refine_where(|centre| centre[0] + centre[1] < 0.6).unwrap()
}

/// The start, then each frame.
fn frames(scene: &Scene, run: Run) -> Vec<EvolveReport> {
    let mut evolution = Evolution::new(scene, &Run { frames: 5, ..run }).unwrap();
    let mut reports = vec![evolution.report()];
    while evolution.advance() {
        reports.push(evolution.report());
    }
    reports
}

#[test]
fn the_kernels_part_is_constant_in_time() {
    let scene = without_source(Mesh::criss_cross(1).unwrap(), 1, Lifting::K);
    for equation in [Equation::Heat, Equation::Wave] {
        for (steps, explicit) in [(None, false), (Some(3), false), (None, true)] {
            let run = Run { steps, explicit, ..Run::new(equation, COUNTEREXAMPLE, 50.0) };
            let mut evolution = Evolution::new(&scene, &run).unwrap();
            assert!(evolution.advance() && !evolution.advance());
            let found = evolution.probe().at(&[0.1, -0.5]).unwrap().u;
            assert!((found - 1.0 / 6.0).abs() < 1e-9, "{run:?}: {found}");
        }
    }
    // Its square integrates to 2/9. By symmetry the pyramid is orthogonal to the kernel, so it fades.
    let mixed = format!("{COUNTEREXAMPLE} + 5 (1 - max(abs(x), abs(y)))");
    let end = evolve(&scene, &Run::new(Equation::Heat, &mixed, 20.0)).unwrap();
    assert!((end.norm_l2.powi(2) - 2.0 / 9.0).abs() < 1e-9, "{end:?}");
}

#[test]
fn a_wave_keeps_its_energy() {
    for (mesh, degree) in [(hanging(), 2), (Mesh::unit_cube(1).unwrap(), 1)] {
        for (lifting, steps) in [(Lifting::K, None), (Lifting::KPlusOne, None), (Lifting::KPlusOne, Some(10))]
        {
            let mut scene = Scene { degree, lifting, ..Scene::new(mesh.clone()) };
            scene.problem.g = "x".into();
            let reports = frames(&scene, Run { steps, ..Run::new(Equation::Wave, "x < 0.4", 3.0) });
            assert_eq!(reports.len(), 6);
            assert!(reports.iter().all(|report| (report.energy / reports[0].energy - 1.0).abs() < 1e-9));
            assert!((reports[5].norm_l2 - reports[0].norm_l2).abs() > 1e-3);
        }
    }
}

#[test]
fn insulated_sides_conserve_heat() {
    for (method, lifting, penalty) in [
        (Method::Ldg, Lifting::K, 0.0),
        (Method::Ldg, Lifting::KPlusOne, 0.0),
        (Method::Sipg, Lifting::K, 60.0),
    ] {
        let mut scene = Scene { method, penalty, ..without_source(hanging(), 2, lifting) };
        (scene.problem.neumann_where, scene.problem.diffusion) = ("1".into(), "1 + x".into());
        let reports = frames(&scene, Run::new(Equation::Heat, "3 x^2", 10.0));
        assert!(reports.iter().all(|report| (report.integral - 1.0).abs() < 1e-9), "{reports:?}");
        // With a source of 2 on the unit square, the total grows by 2 in each unit of time.
        scene.problem.f = "2".into();
        assert!(
            (evolve(&scene, &Run::new(Equation::Heat, "3 x^2", 10.0)).unwrap().integral - 21.0).abs() < 1e-8
        );
    }
}

#[test]
fn a_standing_wave_and_cooling_heat_follow_their_closed_forms() {
    let scene = without_source(Mesh::unit_square(4).unwrap(), 4, Lifting::KPlusOne);
    let eigenvalue = 2.0 * std::f64::consts::PI.powi(2);
    for (equation, factor) in
        [(Equation::Heat, (-0.3 * eigenvalue).exp()), (Equation::Wave, (0.3 * eigenvalue.sqrt()).cos())]
    {
        let report = evolve(&scene, &Run::new(equation, "sin(pi x) sin(pi y)", 0.3)).unwrap();
        assert!((report.norm_l2 / (factor.abs() / 2.0) - 1.0).abs() < 1e-5, "{report:?}");
        assert!((report.least_eigenvalue / eigenvalue - 1.0).abs() < 1e-6 && report.warnings.is_empty());
    }
}

#[test]
fn a_negative_reaction_grows_at_its_rate_with_a_warning() {
    let mut scene = without_source(hanging(), 1, Lifting::KPlusOne);
    (scene.problem.neumann_where, scene.problem.reaction) = ("1".into(), "-9".into());
    for (equation, expected) in [(Equation::Heat, 18_f64.exp()), (Equation::Wave, 6_f64.cosh())] {
        let report = evolve(&scene, &Run::new(equation, "1", 2.0)).unwrap();
        assert!((report.norm_l2 / expected - 1.0).abs() < 1e-4, "{report:?}");
        assert!(report.warnings[0].contains("negative eigenvalue"));
    }
    let hasty = Run { steps: Some(2), ..Run::new(Equation::Heat, "1", 2.0) };
    assert!(evolve(&scene, &hasty).unwrap_err().to_string().contains("at least"));
}

#[test]
fn a_blow_up_is_a_result() {
    let scene = without_source(Mesh::criss_cross(1).unwrap(), 1, Lifting::KPlusOne);
    let run =
        |steps| Run { steps: Some(steps), explicit: true, ..Run::new(Equation::Heat, "x + y^2", 100.0) };
    // The greatest eigenvalue is 84.49, so the limit lies between these counts.
    let (stable, unstable) = (evolve(&scene, &run(4300)).unwrap(), evolve(&scene, &run(3000)).unwrap());
    assert!(stable.norm_l2 < 1e-6 && !stable.blew_up && stable.warnings.is_empty());
    assert!(unstable.blew_up && unstable.time < 100.0 && (1e90..1e100).contains(&unstable.norm_l2));
    assert!(unstable.warnings[0].contains("more than 4224 steps"), "{unstable:?}");
}

#[test]
fn unreasonable_runs_are_refused_with_the_cause() {
    let scene = without_source(Mesh::criss_cross(1).unwrap(), 1, Lifting::K);
    let heat = |until| Run::new(Equation::Heat, "x", until);
    for (run, kind, cause) in [
        (Run::new(Equation::Wave, "x", 1e12), ErrorKind::Limit, "fastest wave"),
        (Run { explicit: true, ..heat(1e9) }, ErrorKind::Limit, "explicit step"),
        (Run { steps: Some(usize::MAX), ..heat(1.0) }, ErrorKind::Limit, "fewer"),
        (heat(1e20), ErrorKind::Limit, "round-off"),
        (heat(-1.0), ErrorKind::Input, "end time"),
        (heat(f64::NAN), ErrorKind::Input, "end time"),
        (Run::new(Equation::Heat, "sin(", 1.0), ErrorKind::Formula, "initial"),
    ] {
        let error = evolve(&scene, &run).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{run:?}: {error}");
    }
}

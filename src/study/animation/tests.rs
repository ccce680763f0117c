use super::*;
use crate::io::Scene;
use crate::mesh::Mesh;

fn animation(mesh: Mesh, equation: Equation, start: Shown, explicit_ratio: Option<f64>) -> Animation {
    let setup = AnimationSetup { equation, start, has_source: false, explicit_ratio };
    let mut animation = Animation::new(Lab::new(&Scene::new(mesh)).unwrap(), &setup).unwrap();
    animation.readings(false).unwrap();
    animation
}

fn papers(equation: Equation, explicit_ratio: Option<f64>) -> Animation {
    animation(Mesh::criss_cross(1).unwrap(), equation, Shown::Counterexample, explicit_ratio)
}

fn play(animation: &mut Animation, frames: usize, speed: f64) -> [PanelReading; 2] {
    (0..frames).for_each(|_| animation.advance(Pace::Play, speed).unwrap());
    animation.readings(false).unwrap()
}

#[test]
fn at_any_speed_the_counterexample_stays_under_k_and_fades_under_k_plus_one() {
    for speed in [1.0, 16.0, 1e4] {
        let [equal, above] = play(&mut papers(Equation::Heat, None), 300, speed);
        assert!((equal.norm.powi(2) - 2.0 / 9.0).abs() < 1e-10 && equal.has_settled, "{equal:?}");
        assert!(above.norm < 1e-4 && above.has_settled, "{above:?}");
    }
}

#[test]
fn the_drum_stands_still_under_k_and_keeps_its_energy_under_k_plus_one() {
    let [equal, above] = play(&mut papers(Equation::Wave, None), 50, 1.0);
    assert!((equal.norm.powi(2) - 2.0 / 9.0).abs() < 1e-10 && above.norm < 0.5 * equal.norm);
    // Half of ‖G u‖² = 160/9.
    assert!((above.energy - 80.0 / 9.0).abs() < 1e-10 && !above.has_settled);
}

#[test]
fn the_slowest_mode_follows_its_prediction() {
    for equation in [Equation::Heat, Equation::Wave] {
        let start = Shown::Eigenmode { lifting: Lifting::KPlusOne, mode: 0 };
        let [_, above] = play(&mut animation(Mesh::unit_square(3).unwrap(), equation, start, None), 50, 1.0);
        assert!((above.predicted_norm.unwrap() / above.norm - 1.0).abs() < 1e-3, "{above:?}");
        assert!((above.predicted_energy.unwrap() / above.energy - 1.0).abs() < 1e-3, "{above:?}");
    }
}

#[test]
fn painted_heat_levels_off_at_its_part_in_the_kernel() {
    let mut animation = animation(
        Mesh::unit_square(3).unwrap(),
        Equation::Heat,
        Shown::Typed { cells: vec!["0".into()] },
        None,
    );
    animation.paint(&BrushStroke { from: [0.2, 0.3, 0.0], to: [0.5, 0.4, 0.0] });
    let [painted, same] = animation.readings(false).unwrap();
    assert!(painted.norm == same.norm && (0.05..1.0).contains(&painted.norm));
    let [equal, above] = play(&mut animation, 100, 100.0);
    let level = painted.kernel_norm.unwrap();
    assert!(level > 1e-3 && (equal.norm - level).abs() < 1e-9 && above.norm < 1e-12, "{equal:?}");
    animation.restart();
    assert_eq!((animation.time(), animation.readings(false).unwrap()[0].norm), (0.0, 0.0));
}

#[test]
fn only_the_side_past_its_limit_blows_up() {
    for equation in [Equation::Heat, Equation::Wave] {
        let blown_up = |ratio| {
            play(&mut papers(equation, Some(ratio)), 2000, 1.0).map(|side| side.blew_up_after.is_some())
        };
        assert_eq!([blown_up(0.95), blown_up(1.05)], [[false, false], [false, true]]);
    }
}

#[test]
fn each_method_has_its_limit() {
    let lab = Lab::new(&Scene::new(Mesh::criss_cross(1).unwrap())).unwrap();
    let [equal, above, classical, sipg] = lab.step_limits(Equation::Heat).unwrap();
    assert!((equal.step.unwrap() * 12.0 - 1.0).abs() < 1e-4);
    assert!((above.greatest_eigenvalue / 84.494_897_427_8 - 1.0).abs() < 1e-4);
    assert!(classical.greatest_eigenvalue > 24.0 && sipg.penalty > lab.sipg_threshold().unwrap().unwrap());
}

//! Each method on diagonal matrices, where every mode has a closed form.

use super::*;

fn diagonal(equation: Equation, eigenvalues: &[f64], load: f64) -> Semidiscrete {
    let mut matrix = BlockMatrix::zeros(1, eigenvalues.len(), |_, _| ());
    eigenvalues.iter().enumerate().for_each(|(row, &value)| matrix.add_to_diagonal(row, value));
    let (least_eigenvalue, greatest_eigenvalue) = (eigenvalues[0], eigenvalues[eigenvalues.len() - 1]);
    Semidiscrete {
        equation,
        matrix,
        load: vec![load; eigenvalues.len()],
        least_eigenvalue,
        greatest_eigenvalue,
    }
}

/// From u = 1 at rest.
fn run(system: &Semidiscrete, stepping: Stepping, step: f64, steps: usize) -> State {
    let stepper = system.stepper(stepping, step).unwrap();
    let mut state = State::at_rest(vec![1.0; system.load.len()]);
    (0..steps).for_each(|_| system.advance(&stepper, &mut state));
    state
}

fn closed_form(equation: Equation, eigenvalue: f64, load: f64, time: f64) -> f64 {
    let factor = match equation {
        Equation::Heat if eigenvalue == 0.0 => return 1.0 + load * time,
        Equation::Wave if eigenvalue == 0.0 => return 1.0 + load * time * time / 2.0,
        Equation::Heat => (-eigenvalue * time).exp(),
        Equation::Wave if eigenvalue < 0.0 => ((-eigenvalue).sqrt() * time).cosh(),
        Equation::Wave => (eigenvalue.sqrt() * time).cos(),
    };
    load / eigenvalue + factor * (1.0 - load / eigenvalue)
}

fn error(equation: Equation, stepping: Stepping, eigenvalues: &[f64], steps: usize) -> f64 {
    let found = run(&diagonal(equation, eigenvalues, 0.7), stepping, 1.0 / steps as f64, steps).u;
    let misses = found.iter().zip(eigenvalues).map(|(u, &value)| u - closed_form(equation, value, 0.7, 1.0));
    misses.fold(0.0, f64::hypot)
}

#[test]
fn the_error_in_time_has_its_order() {
    for (equation, stepping, order) in [
        (Equation::Heat, Stepping::Implicit, 3.0),
        (Equation::Wave, Stepping::Implicit, 2.0),
        (Equation::Heat, Stepping::Explicit, 1.0),
        (Equation::Wave, Stepping::Explicit, 2.0),
    ] {
        let [coarse, fine] = [100, 200].map(|steps| error(equation, stepping, &[-1.0, 0.0, 2.0, 5.0], steps));
        assert!(((coarse / fine).log2() - order).abs() < 0.05, "{equation:?} {stepping:?}: {coarse} {fine}");
        assert!(fine < 5.0 * 200_f64.powf(-order), "{equation:?} {stepping:?}: {fine}");
    }
}

#[test]
fn the_error_for_heat_does_not_grow_with_stiffness() {
    let eigenvalues: Vec<f64> = (0..60).map(|power| 1.6_f64.powi(power)).collect();
    assert!(error(Equation::Heat, Stepping::Implicit, &eigenvalues, 200) < 5e-8);
}

#[test]
fn one_long_step_wipes_out_stiff_heat_and_keeps_the_kernel() {
    let u = run(&diagonal(Equation::Heat, &[0.0, 1.0, 1e6], 0.0), Stepping::Implicit, 1e6, 1).u;
    assert!(u[0] == 1.0 && u[1].abs() < 1e-5 && u[2].abs() < 1e-10, "{u:?}");
}

#[test]
fn no_step_damps_a_wave() {
    for step in [1e-3, 1.0, 1e3] {
        for eigenvalue in [1.0, 1e4, 1e8] {
            let system = diagonal(Equation::Wave, &[eigenvalue], 0.0);
            let energy = system.energy(&run(&system, Stepping::Implicit, step, 500));
            assert!((energy / (eigenvalue / 2.0) - 1.0).abs() < 1e-11, "{step} {eigenvalue}: {energy}");
        }
    }
}

#[test]
fn exact_steps_follow_every_mode() {
    for eigenvalues in [&[-3.0, 0.0, 1e-9, 2.0, 777.0, 1e6][..], &[0.0, 1e-3], &[-9.0, -4.0], &[50.0]] {
        let longest = diagonal(Equation::Wave, eigenvalues, 0.0).longest_step(Stepping::Exact);
        // The closed form itself cancels for the tiny eigenvalue.
        let allowed = if eigenvalues.contains(&1e-9) { 1e-6 } else { 1e-11 };
        let found = error(Equation::Wave, Stepping::Exact, eigenvalues, (1.0 / longest).ceil() as usize);
        assert!(found < allowed, "{eigenvalues:?}: {found}");
    }
}

#[test]
fn explicit_steps_blow_up_just_past_their_limit() {
    for equation in [Equation::Heat, Equation::Wave] {
        let (system, limit) = (diagonal(equation, &[400.0], 0.0), equation.explicit_limit(400.0).unwrap());
        let size = |share: f64| run(&system, Stepping::Explicit, share * limit, 1000).u[0].abs();
        assert!(size(0.99) <= 1.0 && size(1.01) > 1e6, "{equation:?}");
    }
}

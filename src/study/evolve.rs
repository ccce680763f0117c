//! A run of the heat or the wave equation, and its report.

use serde::Serialize;

use super::run::growth;
use super::system::out_of_range;
use super::{Lab, Probe, Run};
use crate::error::{Result, refuse};
use crate::io::{Lifting, Scene};
use crate::linalg::{dot, norm};
use crate::time::{Equation, Semidiscrete, State, Stepper, Stepping};

/// A run stops once the norm of u passes this, while its square and its energy are still finite.
const GREATEST_NORM: f64 = 1e100;

/// What [`evolve`] finds. It serialises to the JSON report.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EvolveReport {
    /// The time reached: the end of the run, unless it blew up.
    pub time: f64,
    /// The L² norm of u at that time.
    pub norm_l2: f64,
    /// `∫ u`, the total heat.
    pub integral: f64,
    /// `½ ‖u_t‖² + ½ a(u, u) − b(u)`, without the first term for heat.
    pub energy: f64,
    /// The least eigenvalue of the operator, which sets the slowest decay or the lowest frequency.
    pub least_eigenvalue: f64,
    /// The greatest eigenvalue λ of the operator.
    pub greatest_eigenvalue: f64,
    /// The longest stable explicit step: `2/λ` for heat and `2/√λ` for waves. There is none if λ ≤ 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explicit_step_limit: Option<f64>,
    /// The method that took the steps.
    pub stepping: Stepping,
    /// The number of steps taken.
    pub steps: usize,
    /// Whether the run stopped early, because the next step would have taken the norm of u past 1e100.
    pub blew_up: bool,
    /// Why the result may not be what was meant, in sentences for the user.
    pub warnings: Vec<String>,
}

/// Solves `u_t + A u = b`, or `u_tt + A u = b` from rest, where `A u = b` is the scene's discrete problem.
/// A blow-up is a result, not an error.
pub fn evolve(scene: &Scene, run: &Run) -> Result<EvolveReport> {
    let mut evolution = Evolution::new(scene, run)?;
    while evolution.advance() {}
    Ok(evolution.report())
}

/// A run in progress, for callers that want the frames on the way or the values at the end.
///
/// ```
/// use ldg_lab::{Equation, Evolution, Mesh, Run, Scene};
///
/// let mut run = Run::new(Equation::Wave, "sin(pi x) sin(pi y)", 1.0);
/// run.frames = 10;
/// let mut evolution = Evolution::new(&Scene::new(Mesh::unit_square(4)?), &run)?;
/// while evolution.advance() {
///     println!("{} {}", evolution.report().time, evolution.probe().at(&[0.5, 0.5])?.u);
/// }
/// # Ok::<(), ldg_lab::Error>(())
/// ```
pub struct Evolution {
    lab: Lab,
    input_warnings: Vec<String>,
    lifting: Lifting,
    run: Run,
    system: Semidiscrete,
    stepper: Stepper,
    state: State,
    step_count: usize,
    steps_taken: usize,
    blew_up: bool,
}

impl Evolution {
    /// The run at time 0. One that would take unreasonably many steps is refused here.
    pub fn new(scene: &Scene, run: &Run) -> Result<Self> {
        run.check()?;
        let mut lab = Lab::new(scene)?;
        lab.tolerance = 1e-7;
        let state = State::at_rest(lab.initial_value(&run.initial)?);
        if norm(&state.u) >= GREATEST_NORM {
            return Err(out_of_range());
        }
        refuse_early(&lab, scene.lifting, run)?;
        let system = lab.semidiscrete(run.equation, scene.lifting)?;
        let step_count = run.step_count(&system)?;
        check_round_off(&system, run.until)?;
        let stepper = system.stepper(run.stepping(), run.until / step_count as f64)?;
        let (lifting, run) = (scene.lifting, run.clone());
        let input_warnings = lab.input_warnings().into_iter().map(|warning| warning.message).collect();
        Ok(Self {
            lab,
            input_warnings,
            lifting,
            run,
            system,
            stepper,
            state,
            step_count,
            steps_taken: 0,
            blew_up: false,
        })
    }

    /// Goes on to the next frame. Returns `false` if the run was over already.
    pub fn advance(&mut self) -> bool {
        if self.blew_up || self.steps_taken == self.step_count {
            return false;
        }
        let frame = |step: usize| step as u64 * self.run.frames as u64 / self.step_count as u64;
        let (first, mut next) = (self.steps_taken, self.state.clone());
        while frame(self.steps_taken) == frame(first) && !self.blew_up {
            self.system.advance(&self.stepper, &mut next);
            if norm(&next.u) < GREATEST_NORM {
                self.state.u.copy_from_slice(&next.u);
                self.state.velocity.copy_from_slice(&next.velocity);
                self.steps_taken += 1;
            } else {
                self.blew_up = true;
            }
        }
        self.steps_taken > first
    }

    /// The report at the present frame.
    pub fn report(&self) -> EvolveReport {
        let (system, u) = (&self.system, &self.state.u);
        EvolveReport {
            time: self.time(),
            norm_l2: norm(u),
            integral: dot(u, &self.lab.space.one()),
            energy: system.energy(&self.state),
            least_eigenvalue: system.least_eigenvalue,
            greatest_eigenvalue: system.greatest_eigenvalue,
            explicit_step_limit: system.equation.explicit_limit(system.greatest_eigenvalue),
            stepping: self.run.stepping(),
            steps: self.steps_taken,
            blew_up: self.blew_up,
            warnings: self.warnings(),
        }
    }

    /// u and `G u + r(g)` at the present frame.
    pub fn probe(&self) -> Probe {
        let (space, u) = (&self.lab.space, self.lab.space.scalar(self.state.u.clone()));
        let gradient = self.lab.solution_gradient(&u, self.lifting);
        Probe::new(&space.mesh, space.scalar_field(&u), space.vector_field(&gradient))
    }

    fn time(&self) -> f64 {
        self.run.until * (self.steps_taken as f64 / self.step_count as f64)
    }

    fn warnings(&self) -> Vec<String> {
        let (system, step, mut warnings) = (&self.system, self.stepper.step, self.input_warnings.clone());
        if system.least_eigenvalue < 0.0 {
            warnings.push(format!(
                "{} Round-off grows with it. Unless that is meant, raise the reaction or SIPG's penalty.",
                growth(system)
            ));
        }
        let limit = system.equation.explicit_limit(system.greatest_eigenvalue);
        if let Some(limit) = limit.filter(|&limit| self.run.explicit && step > limit) {
            warnings.push(format!(
                "The explicit step {step:.3e} is past the limit {limit:.3e}, so the fastest modes blow up. \
                 A stable run takes more than {} steps.",
                (self.run.until / limit).floor()
            ));
        }
        if self.blew_up {
            let time = self.time();
            warnings.push(format!("The run stopped at t = {time:.3e}, before the norm of u passed 1e100."));
        }
        warnings
    }
}

/// No diagonal entry exceeds the greatest eigenvalue, so a hopeless run is refused before any factorisation.
fn refuse_early(lab: &Lab, lifting: Lifting, run: &Run) -> Result<()> {
    let matrix = lab.matrix(lab.scheme(lifting))?;
    let diagonal = matrix.lower_entries().filter(|(row, column, _)| row == column);
    let greatest_eigenvalue = diagonal.map(|(.., value)| value).fold(0.0, f64::max);
    let (equation, load) = (run.equation, Vec::new());
    run.step_count(&Semidiscrete { equation, matrix, load, least_eigenvalue: 0.0, greatest_eigenvalue })
        .map(drop)
}

/// In floating point a kernel's eigenvalues are not 0, but round-off in the greatest one.
fn check_round_off(system: &Semidiscrete, until: f64) -> Result<()> {
    let span = if system.equation == Equation::Heat { until } else { until * until };
    let stiffness = span * system.greatest_eigenvalue;
    if stiffness > GREATEST_NORM {
        refuse!(Limit: "The end time {until:e} is too late for floating point. Choose an earlier one.");
    }
    if system.least_eigenvalue == 0.0 && f64::EPSILON * stiffness > 1e-3 {
        refuse!(
            Limit: "The operator has a kernel, and round-off would change its part of u long before t = {until:e}. \
             Choose an end before {:.0e}.",
            system.equation.rate(5e-4 / f64::EPSILON / system.greatest_eigenvalue)
        );
    }
    Ok(())
}

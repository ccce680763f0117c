//! What a run in time asks for, and the steps that it takes.

use crate::error::{Result, refuse};
use crate::linalg::BlockMatrix;
use crate::time::{Equation, Semidiscrete, Stepping};

/// These keep the error for heat under 1e-7 of the start, however stiff the operator or rough the start.
const HEAT_STEPS: f64 = 200.0;
/// Steps for each factor e by which heat grows, where the operator is indefinite.
const STEPS_PER_GROWTH: f64 = 40.0;
/// The products with the matrix that a run may cost, and the multiplications in them: a few minutes.
const MOST_PRODUCTS: f64 = 1e7;
const MOST_MULTIPLICATIONS: f64 = 2e11;
const MOST_FRAMES: usize = 10_000;

/// A run of the heat or the wave equation, for [`evolve`](crate::evolve).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Run {
    /// Heat or wave.
    pub equation: Equation,
    /// A formula whose L² projection is u at time 0.
    pub initial: String,
    /// The time at which the run ends.
    pub until: f64,
    /// The number of equal steps. By default they are chosen so that the error in time is negligible, or for an
    /// explicit run so that each is 0.9 of the limit.
    pub steps: Option<usize>,
    /// Whether to take explicit steps, which blow up past their limit.
    pub explicit: bool,
    /// The number of times that [`Evolution::advance`](crate::Evolution::advance) stops, the end included.
    pub frames: usize,
}

impl Run {
    /// A run whose steps are chosen automatically, with one frame.
    pub fn new(equation: Equation, initial: &str, until: f64) -> Self {
        Self { equation, initial: initial.into(), until, steps: None, explicit: false, frames: 1 }
    }

    pub(super) fn check(&self) -> Result<()> {
        if !(0.0..f64::INFINITY).contains(&self.until) {
            refuse!("The end time is {}, but must be a finite number, 0 or more.", self.until);
        }
        if self.steps == Some(0) {
            refuse!("A run needs at least one step.");
        }
        if !(1..=MOST_FRAMES).contains(&self.frames) {
            refuse!("A run has 1 to 10,000 frames, not {}.", self.frames);
        }
        Ok(())
    }

    pub(super) fn stepping(&self) -> Stepping {
        match (self.explicit, self.equation, self.steps) {
            (true, ..) => Stepping::Explicit,
            (false, Equation::Wave, None) => Stepping::Exact,
            (false, ..) => Stepping::Implicit,
        }
    }

    /// The number of steps, which is refused if they would take too long or could not follow the solution.
    pub(super) fn step_count(&self, system: &Semidiscrete) -> Result<usize> {
        let (until, stepping) = (self.until, self.stepping());
        let fewest = (until / system.longest_step(stepping)).ceil();
        let limit = self.equation.explicit_limit(system.greatest_eigenvalue).unwrap_or(f64::INFINITY);
        let wanted = match (self.steps, stepping) {
            (Some(steps), _) => steps as f64,
            (None, Stepping::Exact) => fewest,
            (None, Stepping::Explicit) => until / (0.9 * limit),
            (None, Stepping::Implicit) => HEAT_STEPS.max(STEPS_PER_GROWTH * system.growth_rate() * until),
        };
        let most = self.most_steps(&system.matrix);
        if wanted > most {
            let cause = match (self.steps, stepping) {
                (Some(_), _) => "Ask for fewer.".into(),
                (None, Stepping::Explicit) => format!(
                    "An explicit step must stay under {limit:.1e}. Choose an earlier end, or implicit steps."
                ),
                (None, Stepping::Exact) if system.growth_rate() * until < fewest => format!(
                    "The fastest wave on this mesh has a period of at most {:.1e}, and each is followed. Choose an \
                     earlier end or a coarser mesh, or give a number of steps, which follow only the slower waves.",
                    std::f64::consts::PI * limit
                ),
                (None, _) => format!("{} Choose an earlier end.", growth(system)),
            };
            refuse!(Limit: "This run would take {wanted:.1e} steps or more, and the limit here is {most}. {cause}");
        }
        if wanted < fewest {
            refuse!("{} Following that takes at least {fewest} steps, not {wanted}.", growth(system));
        }
        let frames = self.frames as f64;
        Ok(self.steps.unwrap_or(((wanted / frames).ceil().max(1.0) * frames) as usize))
    }

    fn most_steps(&self, matrix: &BlockMatrix) -> f64 {
        let blocks: usize = (0..matrix.block_rows()).map(|row| matrix.row(row).count()).sum();
        let multiplications = 2.0 * blocks as f64 * matrix.block_size().pow(2) as f64;
        // A solve with the factors costs about ten products.
        let products_per_step = match (self.stepping(), self.equation) {
            (Stepping::Explicit, _) => 1.0,
            (Stepping::Implicit, Equation::Wave) => 10.0,
            (Stepping::Implicit, Equation::Heat) => 30.0,
            (Stepping::Exact, _) => 160.0,
        };
        (MOST_PRODUCTS.min(MOST_MULTIPLICATIONS / multiplications) / products_per_step)
            .floor()
            .max(HEAT_STEPS)
    }
}

/// Says that an indefinite operator makes a mode grow.
pub(super) fn growth(system: &Semidiscrete) -> String {
    format!(
        "The operator has the negative eigenvalue {:.3e}, so one mode grows by a factor of e in each {:.1e} of time.",
        system.least_eigenvalue,
        1.0 / system.growth_rate()
    )
}

//! One lifting's side of an animation, and what its eigenvalues predict.

use serde::Serialize;

use super::AnimationSetup;
use crate::error::Result;
use crate::io::Lifting;
use crate::linalg::{Kernel, add_scaled, norm};
use crate::study::Lab;
use crate::time::{Equation, Semidiscrete, State, Stepper, Stepping};

/// Past a kernel of this dimension, the first eigenvalue above it is not sought.
const LARGEST_SMALL_KERNEL: usize = 7;
/// An unstable run is stopped once u is this many times the size of a full picture.
const BLOWN_UP: f64 = 30.0;
/// Heat has settled once all but this share of it is in the kernel.
const SETTLED: f64 = 1e-4;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PanelSpectrum {
    /// The least eigenvalue outside the kernel, where it is known. It is negative for an indefinite operator.
    pub least_nonzero: Option<f64>,
    pub kernel_dimension: usize,
}

/// The predictions hold without a source, and start from the last change by hand.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PanelReading {
    pub norm: f64,
    pub energy: f64,
    /// The norm of the part of u in the kernel, which never changes.
    pub kernel_norm: Option<f64>,
    /// What the norm and the energy would be if all the rest of u were in the slowest mode.
    pub predicted_norm: Option<f64>,
    pub predicted_energy: Option<f64>,
    /// Whether nothing more will be seen to happen.
    pub has_settled: bool,
    /// The steps after which it blew up and was stopped.
    pub blew_up_after: Option<usize>,
}

pub(super) struct Panel {
    pub system: Semidiscrete,
    kernel: Option<Kernel>,
    least_nonzero: Option<f64>,
    is_predictable: bool,
    stepper: Option<Stepper>,
    state: State,
    steps: usize,
    /// Whether some mode grows without bound, if only from round-off.
    is_unstable: bool,
    has_blown_up: bool,
    split: Option<Split>,
}

/// u at the start, or after the last change by hand, split along the kernel.
struct Split {
    in_kernel: Vec<f64>,
    norm_of_rest: f64,
    energy: f64,
    age: f64,
}

impl Panel {
    pub fn new(lab: &Lab, lifting: Lifting, setup: &AnimationSetup, start: &[f64]) -> Result<Self> {
        let (scheme, mut system) = (lab.scheme(lifting), lab.semidiscrete(setup.equation, lifting)?);
        if !setup.has_source {
            system.load.fill(0.0);
        }
        let is_singular = system.least_eigenvalue == 0.0;
        let kernel = is_singular.then(|| lab.kernel(scheme, &system.matrix)).transpose()?;
        let least_nonzero = match kernel.as_ref().and_then(Kernel::dimension) {
            None => Some(system.least_eigenvalue),
            Some(zeros @ ..=LARGEST_SMALL_KERNEL) => {
                lab.least_eigenpairs(scheme, zeros + 1)?.get(zeros).map(|pair| pair.value)
            }
            Some(_) => None,
        };
        Ok(Self {
            is_predictable: system.least_eigenvalue >= 0.0 && crate::linalg::is_zero(&system.load),
            system,
            kernel,
            least_nonzero,
            stepper: None,
            state: State::at_rest(start.to_vec()),
            steps: 0,
            is_unstable: false,
            has_blown_up: false,
            split: None,
        })
    }

    pub fn spectrum(&self) -> PanelSpectrum {
        let kernel_dimension = self.kernel.as_ref().and_then(Kernel::dimension).unwrap_or(0);
        PanelSpectrum { least_nonzero: self.least_nonzero, kernel_dimension }
    }

    pub fn u(&self) -> &[f64] {
        &self.state.u
    }

    pub fn restart(&mut self, start: &[f64]) {
        (self.state, self.steps, self.has_blown_up, self.split) =
            (State::at_rest(start.to_vec()), 0, false, None);
    }

    /// The velocity is left alone: any in the kernel would carry the drum away for ever.
    pub fn change(&mut self, change: &mut dyn FnMut(&mut [f64])) {
        if !self.has_blown_up {
            change(&mut self.state.u);
            self.split = None;
        }
    }

    /// `full_size` is the norm of a function that fills the colour scale.
    pub fn advance(&mut self, stepping: Stepping, step: f64, count: usize, full_size: f64) -> Result<()> {
        let stepper = match self.stepper.take().filter(|stepper| stepper.step == step) {
            Some(stepper) => stepper,
            None => self.system.stepper(stepping, step)?,
        };
        let limit = self.system.equation.explicit_limit(self.system.greatest_eigenvalue);
        self.is_unstable = self.system.least_eigenvalue < 0.0
            || (stepping == Stepping::Explicit && limit.is_some_and(|limit| step > limit));
        for _ in 0..count {
            if self.has_blown_up {
                break;
            }
            self.system.advance(&stepper, &mut self.state);
            self.steps += 1;
            self.has_blown_up = self.is_unstable && norm(&self.state.u) > BLOWN_UP * full_size;
        }
        if let Some(split) = &mut self.split {
            split.age += step * count as f64;
        }
        self.stepper = Some(stepper);
        Ok(())
    }

    pub fn reading(&mut self, is_painting: bool) -> Result<PanelReading> {
        let (u, energy) = (&self.state.u, self.system.energy(&self.state));
        if self.split.is_none() && self.is_predictable && !is_painting {
            let (mut rest, mut in_kernel) = (u.clone(), u.clone());
            self.kernel.as_ref().map_or(Ok(()), |kernel| kernel.remove_from(&mut rest))?;
            add_scaled(&mut in_kernel, -1.0, &rest);
            self.split = Some(Split { in_kernel, norm_of_rest: norm(&rest), energy, age: 0.0 });
        }
        let mut reading = PanelReading {
            norm: norm(u),
            energy,
            kernel_norm: None,
            predicted_norm: None,
            predicted_energy: None,
            has_settled: false,
            blew_up_after: self.has_blown_up.then_some(self.steps),
        };
        let Some(split) = self.split.as_ref().filter(|_| !self.has_blown_up) else { return Ok(reading) };
        let (level, mut rest) = (norm(&split.in_kernel), u.clone());
        add_scaled(&mut rest, -1.0, &split.in_kernel);
        let equation = self.system.equation;
        reading.kernel_norm = Some(level);
        reading.has_settled = equation == Equation::Heat
            && !self.is_unstable
            && norm(&rest) <= SETTLED * level.hypot(split.norm_of_rest);
        if let Some(angle) = self.least_nonzero.map(|eigenvalue| equation.rate(eigenvalue) * split.age) {
            let (of_rest, of_energy) = match equation {
                Equation::Heat => ((-angle).exp(), (-2.0 * angle).exp()),
                Equation::Wave => (angle.cos(), 1.0),
            };
            reading.predicted_norm = Some(level.hypot(of_rest * split.norm_of_rest));
            reading.predicted_energy = Some(of_energy * split.energy);
        }
        Ok(reading)
    }
}

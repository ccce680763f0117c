//! Heat or a wave under liftings k and k+1 side by side, a frame at a time, for the page.

mod brush;
mod panel;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::{Lab, Shown};
use crate::error::Result;
use crate::fem::Field;
use crate::io::Lifting;
use crate::linalg::{dot, norm};
use crate::time::{Equation, Stepping};
pub(crate) use brush::BrushStroke;
use panel::Panel;
pub(crate) use panel::{PanelReading, PanelSpectrum};

/// At speed 1 a frame lasts this share of the start's time of decay, or of a radian of its swing.
const FRAME: f64 = 1.0 / 60.0;
/// The most explicit steps in a frame, times the unknowns.
const EXPLICIT_WORK: usize = 200_000;

#[derive(Clone, Debug)]
#[cfg_attr(target_arch = "wasm32", derive(Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub(crate) struct AnimationSetup {
    pub equation: Equation,
    pub start: Shown,
    /// Without it the load b is 0: no source, and no boundary data.
    pub has_source: bool,
    /// For explicit steps: their length as a multiple of the limit under lifting k+1.
    #[cfg_attr(target_arch = "wasm32", serde(default))]
    pub explicit_ratio: Option<f64>,
}

/// How far to go for the next frame.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Pace {
    Hold,
    /// One explicit step, or six frames of implicit ones.
    Step,
    Play,
}

/// What stays the same during an animation. Pairs are for lifting k, then k+1.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct AnimationFacts {
    /// The size of u that both pictures are scaled to, and that the brush paints.
    pub height: f64,
    pub spectra: [PanelSpectrum; 2],
}

pub(crate) struct Animation {
    lab: Lab,
    start: Vec<f64>,
    panels: [Panel; 2],
    height: f64,
    /// The time that a frame lasts at speed 1.
    frame: f64,
    explicit_step: Option<f64>,
    /// Explicit steps that are due, but were too few to take yet.
    steps_due: f64,
    time: f64,
}

impl Animation {
    pub fn new(lab: Lab, setup: &AnimationSetup) -> Result<Self> {
        let start = lab.function(&setup.start)?.u;
        let mut height = lab.space.scalar_field(&start).largest();
        if setup.has_source {
            let steady = lab.space.scalar_field(&lab.solution(Lifting::KPlusOne)?.u).largest();
            // A wave swings as far past the steady state as it starts short of it.
            height = height.max(if setup.equation == Equation::Wave { 2.0 * steady } else { steady });
        }
        let panel = |lifting| Panel::new(&lab, lifting, setup, &start);
        let panels = [panel(Lifting::K)?, panel(Lifting::KPlusOne)?];
        let limit = setup.equation.explicit_limit(panels[1].system.greatest_eigenvalue);
        let frame = FRAME / setup.equation.rate(typical_eigenvalue(&lab, &panels[1], &start));
        Ok(Self {
            height: if height > 0.0 { height } else { 1.0 },
            explicit_step: setup.explicit_ratio.map(|ratio| ratio * limit.unwrap_or(frame)),
            start: start.into(),
            lab,
            panels,
            frame,
            steps_due: 0.0,
            time: 0.0,
        })
    }

    pub fn facts(&self) -> AnimationFacts {
        AnimationFacts { height: self.height, spectra: self.panels.each_ref().map(Panel::spectrum) }
    }

    pub fn restart(&mut self) {
        (self.time, self.steps_due) = (0.0, 0.0);
        self.panels.iter_mut().for_each(|panel| panel.restart(&self.start));
    }

    /// Paints the same stroke into both panels.
    pub fn paint(&mut self, stroke: &BrushStroke) {
        for panel in &mut self.panels {
            panel.change(&mut |u| stroke.paint(&self.lab.space, self.height, u));
        }
    }

    pub fn advance(&mut self, pace: Pace, speed: f64) -> Result<()> {
        let (stepping, step, count) = match self.explicit_step {
            Some(step) => (Stepping::Explicit, step, self.explicit_steps(pace, speed * self.frame / step)),
            None => {
                let longest = self.panels.iter().map(|panel| panel.system.longest_step(Stepping::Implicit));
                let count = match pace {
                    Pace::Hold => 0,
                    Pace::Step => 6,
                    Pace::Play => 1,
                };
                (Stepping::Implicit, longest.fold(speed * self.frame, f64::min), count)
            }
        };
        let full_size = self.height * norm(&self.lab.space.one());
        for panel in &mut self.panels {
            panel.advance(stepping, step, count, full_size)?;
        }
        self.time += step * count as f64;
        Ok(())
    }

    /// An unstable mode changes sign at each step. Taking the steps in pairs keeps the picture from flashing.
    fn explicit_steps(&mut self, pace: Pace, steps_per_frame: f64) -> usize {
        match pace {
            Pace::Hold => 0,
            Pace::Step => 1,
            Pace::Play => {
                self.steps_due +=
                    steps_per_frame.clamp(0.1, (EXPLICIT_WORK / self.start.len()).max(2) as f64);
                let count = 2 * (self.steps_due / 2.0) as usize;
                self.steps_due -= count as f64;
                count
            }
        }
    }

    pub fn time(&self) -> f64 {
        self.time
    }

    pub fn fields(&self) -> [Field; 2] {
        let space = &self.lab.space;
        self.panels.each_ref().map(|panel| space.scalar_field(&space.scalar(panel.u().to_vec())))
    }

    /// Predictions cost several solves, so they wait while a finger is still painting.
    pub fn readings(&mut self, is_painting: bool) -> Result<[PanelReading; 2]> {
        let [equal, above] = &mut self.panels;
        Ok([equal.reading(is_painting)?, above.reading(is_painting)?])
    }
}

/// The geometric mean of the slowest mode's eigenvalue and the start's Rayleigh quotient, so that a rough
/// start is not gone in one frame and a smooth one does not stand still.
fn typical_eigenvalue(lab: &Lab, panel: &Panel, start: &[f64]) -> f64 {
    let (system, (low, high)) = (&panel.system, lab.space.bounds());
    let slowest = panel.spectrum().least_nonzero.map(f64::abs);
    let slowest = slowest
        .unwrap_or(system.greatest_eigenvalue * (lab.mesh_size() / (high - low).norm()).powi(2) / 10.0);
    let quotient = dot(start, &system.matrix.times(start)) / dot(start, start);
    slowest.sqrt() * slowest.max(quotient).sqrt()
}

//! Questions about a scene, and their answers as reports and fields.

mod accuracy;
mod adapt;
mod analyse;
mod animation;
mod checks;
mod conservation;
mod convergence;
mod eigenvalues;
mod errors;
mod evolve;
mod fluxes;
mod inspect;
mod lab;
mod linear_system;
mod penalty;
mod preconditioner;
mod probe;
mod problem;
mod proof;
mod rectangle;
mod run;
mod semidiscrete;
mod shown;
mod solution;
mod solve;
mod solver;
mod spectrum;
mod spread;
mod stability;
mod statement;
mod structure;
mod system;
#[cfg(test)]
mod tests;
mod warm_start;

pub use adapt::AdaptiveStep;
pub use analyse::{AnalyseReport, analyse};
pub(crate) use animation::{Animation, AnimationFacts, AnimationSetup, BrushStroke, Pace, PanelReading};
pub use conservation::{Balance, Conservation};
#[cfg(target_arch = "wasm32")]
pub(crate) use convergence::observed_rate;
pub use convergence::{Convergence, Level, converge};
pub use evolve::{Evolution, EvolveReport, evolve};
pub use fluxes::FluxBalance;
pub use inspect::Inspection;
pub use lab::Lab;
pub(crate) use lab::Scheme;
pub use linear_system::{LinearSystem, assemble};
pub use penalty::Trial;
pub use probe::{Probe, Sample};
pub use proof::Proof;
pub use run::Run;
pub(crate) use semidiscrete::StepLimit;
pub(crate) use shown::Origin;
pub use shown::{Function, Shown};
pub use solution::Solution;
pub use solve::{SolveReport, solve};
#[cfg(target_arch = "wasm32")]
pub(crate) use spectrum::RatioCurve;
#[cfg(target_arch = "wasm32")]
pub(crate) use spread::{Crossing, CrossingKind, SpreadRequest, SpreadSummary};
pub use stability::Stability;
pub(crate) use statement::Statement;
pub use system::System;
pub(crate) use warm_start::{Rough, WarmStart};

//! The paper's method beside others, and beside the exact spectrum.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{ByLifting, by_lifting};
use crate::error::Result;
use crate::io::{Lifting, Method};
use crate::study::{Lab, Shown, System, Trial};
use crate::web::current_lab::{with_current, with_lab};
use crate::web::js::{Count, Field, Mesh, Scene, read, read_count, read_scene, write, write_mesh};

/// The scene's mesh, stretched along x. @internal
#[wasm_bindgen(js_name = studyStretch)]
pub fn stretched_mesh(scene: &Ts<Scene>, stretch: f64) -> Result<Ts<Mesh>> {
    write_mesh(&read_scene(scene)?.stretched(stretch).mesh)
}

fn with_stretched_lab<T>(scene: &Ts<Scene>, stretch: f64, ask: impl FnOnce(&Lab) -> Result<T>) -> Result<T> {
    with_current(read_scene(scene)?.stretched(stretch), None, |current| ask(&current.lab))
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum ComparedMethod {
    Paper,
    Ldg,
    Sipg,
}

#[derive(Serialize, Tsify)]
pub struct TrialSolution {
    u: Field,
    #[serde(flatten)]
    trial: Trial,
}

impl ComparedMethod {
    /// The paper's method takes no penalty.
    fn with(self, penalty: f64) -> (Method, Lifting, f64) {
        match self {
            Self::Paper => (Method::Ldg, Lifting::KPlusOne, 0.0),
            Self::Ldg => (Method::Ldg, Lifting::K, penalty),
            Self::Sipg => (Method::Sipg, Lifting::K, penalty),
        }
    }
}

/// A method on the scene's problem, stretched along x. @internal
#[wasm_bindgen(js_name = studyTrial)]
pub fn trial(
    scene: &Ts<Scene>,
    stretch: f64,
    method: &Ts<ComparedMethod>,
    penalty: f64,
) -> Result<Ts<TrialSolution>> {
    let (method, lifting, penalty) = read(method)?.with(penalty);
    let trial = with_stretched_lab(scene, stretch, |lab| lab.trial(method, lifting, penalty))?;
    write(&TrialSolution { u: (&trial.u).into(), trial })
}

/// The condition number of its matrix, if that is definite. @internal
#[wasm_bindgen(js_name = studyCondition)]
pub fn condition(
    scene: &Ts<Scene>,
    stretch: f64,
    method: &Ts<ComparedMethod>,
    penalty: f64,
) -> Result<Option<f64>> {
    let (method, lifting, penalty) = read(method)?.with(penalty);
    with_stretched_lab(scene, stretch, |lab| {
        let Trial { system: System::Definite, least_eigenvalue, .. } = lab.trial(method, lifting, penalty)?
        else {
            return Ok(None);
        };
        Ok(Some(lab.greatest_eigenvalue(method, lifting, penalty)? / least_eigenvalue))
    })
}

/// @internal
#[wasm_bindgen(js_name = studyThreshold)]
pub fn threshold(scene: &Ts<Scene>, stretch: f64) -> Result<Option<f64>> {
    with_stretched_lab(scene, stretch, Lab::sipg_threshold)
}

/// The six least eigenvalues, and one mode.
#[derive(Serialize, Tsify)]
pub struct Spectrum {
    values: Vec<f64>,
    mode: Field,
}

#[derive(Serialize, Tsify)]
pub struct Spectra {
    discrete: ByLifting<Spectrum>,
    /// Of the equation, where a formula is known.
    exact: Option<Spectrum>,
}

/// @internal
#[wasm_bindgen(js_name = studyEigenvalues)]
pub fn eigenvalues(scene: &Ts<Scene>, mode: &Ts<Count>) -> Result<Ts<Spectra>> {
    let mode = read_count(mode)?;
    with_lab(scene, |lab, _| {
        let discrete = by_lifting(|lifting| {
            let seen = lab.inspect(&lab.function(&Shown::Eigenmode { lifting, mode })?, lifting)?;
            Ok(Spectrum { values: lab.eigenvalues(lifting)?, mode: (&seen.u).into() })
        })?;
        let exact = lab.exact_eigenvalues().zip(lab.exact_eigenmode(mode)?);
        write(&Spectra {
            discrete,
            exact: exact.map(|(values, mode)| Spectrum { values, mode: (&mode).into() }),
        })
    })
}

//! The paper's method beside others, and beside the exact spectrum.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{ByLifting, by_lifting};
use crate::error::Result;
use crate::io::{Lifting, Method};
use crate::mesh::Point;
use crate::study::{Shown, Trial};
use crate::web::current_lab::with_lab;
use crate::web::js::{Count, Field, Mesh, Scene, read, read_count, read_mesh, write, write_mesh};

/// The mesh stretched along x. @internal
#[wasm_bindgen(js_name = studyStretch)]
pub fn stretch(mesh: &Ts<Mesh>, factor: f64) -> Result<Ts<Mesh>> {
    write_mesh(&read_mesh(mesh)?.mapped(|point| Point::new(factor * point.x, point.y, point.z)))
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

/// A method on the scene's problem. @internal
#[wasm_bindgen(js_name = studyTrial)]
pub fn trial(scene: &Ts<Scene>, method: &Ts<ComparedMethod>, penalty: f64) -> Result<Ts<TrialSolution>> {
    let trial = with_lab(scene, |lab, _| match read(method)? {
        ComparedMethod::Paper => lab.trial(Method::Ldg, Lifting::KPlusOne, 0.0),
        ComparedMethod::Ldg => lab.trial(Method::Ldg, Lifting::K, penalty),
        ComparedMethod::Sipg => lab.trial(Method::Sipg, Lifting::K, penalty),
    })?;
    write(&TrialSolution { u: (&trial.u).into(), trial })
}

/// @internal
#[wasm_bindgen(js_name = studyThreshold)]
pub fn threshold(scene: &Ts<Scene>) -> Result<Option<f64>> {
    with_lab(scene, |lab, _| lab.sipg_threshold())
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

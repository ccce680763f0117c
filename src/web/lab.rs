//! The page's questions about its scene.

use std::cell::Cell;

use wasm_bindgen::prelude::*;

use super::convert::{field_to_js, indices_to_js, scene_from_js, set, shown_from_js, to_js};
use crate::error::Result;
use crate::io::{Lifting, Scene};
use crate::render::Limits;
use crate::study::{Function, Inspection, Lab, Origin, Shown};

#[wasm_bindgen]
extern "C" {
    /// Defined by the page's workers, and missing anywhere else.
    #[wasm_bindgen(catch, js_name = ldgLabProgress)]
    fn report_progress(progress: JsValue) -> Result<(), JsValue>;
}

thread_local! {
    static LAST: Cell<Option<(Scene, Lab)>> = const { Cell::new(None) };
}

/// Asks the scene's lab, which is kept for as long as only the lifting changes.
pub(super) fn with_lab<T>(scene: &JsValue, ask: impl FnOnce(&Lab, &Scene) -> Result<T>) -> Result<T> {
    with_any_lab(scene, false, ask)
}

fn with_any_lab<T>(
    scene: &JsValue,
    may_be_rough: bool,
    ask: impl FnOnce(&Lab, &Scene) -> Result<T>,
) -> Result<T> {
    let scene = scene_from_js(scene)?;
    let lab = lab_for(&scene, may_be_rough)?;
    let answer = ask(&lab, &scene);
    LAST.set(Some((scene, lab)));
    answer
}

fn lab_for(scene: &Scene, may_be_rough: bool) -> Result<Lab> {
    let last = LAST.take().filter(|(last, lab)| {
        (may_be_rough || !lab.is_rough())
            && (last.degree, last.method, last.penalty) == (scene.degree, scene.method, scene.penalty)
            && last.problem == scene.problem
            && (may_be_rough || last.mesh == scene.mesh)
    });
    let mut lab = match last {
        Some((last, lab)) if last.mesh == scene.mesh => lab,
        Some((_, lab)) => lab.followed_by(scene)?,
        None => Lab::new(scene)?,
    };
    lab.on_progress(|progress| drop(report_progress(to_js(&progress))));
    Ok(lab)
}

/// The constants and the kernel under the scene's lifting. @internal
#[wasm_bindgen(js_name = sceneStability)]
pub fn scene_stability(scene: &JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&with_lab(scene, |lab, scene| lab.stability(scene.lifting))?))
}

/// A function and its lifted gradient, as www/state/outcome.ts describes them. @internal
#[wasm_bindgen(js_name = inspectScene)]
pub fn inspect_scene(
    scene: &JsValue,
    shown: &JsValue,
    with_terms: bool,
    may_be_rough: Option<bool>,
) -> Result<JsValue, JsValue> {
    let shown = shown_from_js(shown)?;
    Ok(with_any_lab(scene, may_be_rough == Some(true), |lab, scene| {
        let function = lab.function(&shown)?;
        let inspection = lab.inspect(&function, scene.lifting)?;
        let outcome = to_js(&limits(lab, &shown, &function, &inspection, scene.lifting)?);
        set(&outcome, "isRough", lab.is_rough());
        set(&outcome, "origin", to_js(&function.origin));
        set(&outcome, "u", field_to_js(&inspection.u));
        set(&outcome, "liftedGradient", field_to_js(&inspection.lifted_gradient));
        if with_terms {
            set(&outcome, "brokenGradient", field_to_js(&inspection.broken_gradient));
            set(&outcome, "liftedJumps", field_to_js(&inspection.lifted_jumps));
        }
        set(&outcome, "normBroken", inspection.norm_broken);
        set(&outcome, "normGradient", inspection.norm_gradient);
        describe_faces(&outcome, lab);
        describe_choice(&outcome, lab, &shown, function.origin)?;
        Ok(outcome)
    })?)
}

/// The scales are those of lifting k+1, so they hold when the lifting changes. A solution takes those of the
/// solution with k+1, so they also hold when it follows the lifting, or gains a kernel mode.
fn limits(
    lab: &Lab,
    shown: &Shown,
    function: &Function,
    seen: &Inspection,
    lifting: Lifting,
) -> Result<Limits> {
    let highest = Lifting::KPlusOne;
    let reference = match *shown {
        Shown::Solution { lifting, amount, .. } if lifting != highest || amount != 0.0 => {
            lab.function(&Shown::Solution { lifting: highest, mode: 0, amount: 0.0 }).ok()
        }
        _ => None,
    };
    if reference.is_none() && lifting == highest {
        return Ok(Limits::of(seen, lab.mesh()));
    }
    Ok(Limits::of(&lab.inspect(reference.as_ref().unwrap_or(function), highest)?, lab.mesh()))
}

fn describe_faces(outcome: &JsValue, lab: &Lab) {
    let faces = lab.faces();
    let interior = faces.iter().filter(|face| face.interior.is_some()).count();
    set(outcome, "unknowns", lab.unknowns() as u32);
    set(outcome, "interiorFaces", interior as u32);
    set(outcome, "boundaryFaces", (faces.len() - interior) as u32);
    set(outcome, "irregularFaces", faces.iter().filter(|face| face.is_irregular()).count() as u32);
    set(outcome, "neumannFaces", indices_to_js((0..faces.len()).filter(|&face| lab.is_neumann(face))));
}

fn describe_choice(outcome: &JsValue, lab: &Lab, shown: &Shown, origin: Origin) -> Result<()> {
    let modes = match *shown {
        Shown::Solution { lifting, .. } => {
            let solution = lab.solution(lifting)?;
            set(outcome, "report", to_js(&solution.report));
            solution.kernel_dimension()
        }
        Shown::Weakest { lifting, .. } if origin == Origin::Kernel => Some(lab.kernel_dimension(lifting)?),
        Shown::Eigenmode { lifting, mode } => {
            let eigenvalues = lab.eigenvalues(lifting)?;
            set(outcome, "eigenvalue", eigenvalues[mode % eigenvalues.len()]);
            Some(eigenvalues.len())
        }
        _ => None,
    };
    set(outcome, "modeCount", modes.map(|count| count as u32));
    Ok(())
}

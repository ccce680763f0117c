//! The lab of the latest scene, kept between calls, and its reports of progress.

use std::cell::Cell;

use js_sys::Date;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

use super::js::{self, read_scene, write};
use crate::error::Result;
use crate::io::Scene;
use crate::study::Lab;

/// A new stage is always reported; a step within one only after this many milliseconds.
const PROGRESS_INTERVAL: f64 = 60.0;

thread_local! {
    static LAST: Cell<Option<(Scene, Lab)>> = const { Cell::new(None) };
}

/// Asks the scene's lab, which is kept for as long as only the lifting changes.
pub(super) fn with_lab<T>(scene: &Ts<js::Scene>, ask: impl FnOnce(&Lab, &Scene) -> Result<T>) -> Result<T> {
    with_any_lab(scene, false, ask)
}

pub(super) fn with_any_lab<T>(
    scene: &Ts<js::Scene>,
    may_be_rough: bool,
    ask: impl FnOnce(&Lab, &Scene) -> Result<T>,
) -> Result<T> {
    let scene = read_scene(scene)?;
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
    post_progress(&mut lab);
    Ok(lab)
}

/// In a worker, each `Progress` becomes a message to the page.
pub(super) fn post_progress(lab: &mut Lab) {
    let Ok(worker) = js_sys::global().dyn_into::<DedicatedWorkerGlobalScope>() else { return };
    let last_posted = Cell::new(Date::now());
    lab.on_progress(move |progress| {
        if (progress.fraction.is_none() || Date::now() - last_posted.get() > PROGRESS_INTERVAL)
            && let Ok(message) = write(&progress)
        {
            last_posted.set(Date::now());
            drop(worker.post_message(&message.into()));
        }
    });
}

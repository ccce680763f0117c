//! The lab of the latest scene, kept between calls, and its reports of progress and memory.

use std::cell::Cell;

use js_sys::Date;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

use super::js::{self, read_scene, write};
use crate::error::Result;
use crate::io::{Lifting, Scene};
use crate::render::Limits;
use crate::study::{Lab, Rough};

/// A new stage is always reported; a step within one only after this many milliseconds.
const PROGRESS_INTERVAL: f64 = 60.0;

pub(super) struct Current {
    pub scene: Scene,
    pub lab: Lab,
    /// Whether the lab's solution started from the last one in a drag, and stopped early.
    pub is_rough: bool,
    /// The scales of the solution with lifting k+1. A drag passes them on, which saves that solve.
    pub solution_limits: Option<Limits>,
}

/// Allows the solution under one lifting to be rough.
#[derive(Clone, Copy)]
pub(super) struct Drag {
    pub lifting: Lifting,
    pub with_errors: bool,
}

thread_local! {
    static CURRENT: Cell<Option<Current>> = const { Cell::new(None) };
}

/// Asks the scene's lab, which is kept for as long as only the lifting changes.
pub(super) fn with_lab<T>(scene: &Ts<js::Scene>, ask: impl FnOnce(&Lab, &Scene) -> Result<T>) -> Result<T> {
    with_current(read_scene(scene)?, None, |current| ask(&current.lab, &current.scene))
}

/// The same, perhaps in a drag.
pub(super) fn with_current<T>(
    scene: Scene,
    drag: Option<Drag>,
    ask: impl FnOnce(&mut Current) -> Result<T>,
) -> Result<T> {
    let mut current = follow(CURRENT.take(), scene, drag)?;
    let answer = ask(&mut current);
    CURRENT.set(Some(current));
    answer
}

fn follow(last: Option<Current>, scene: Scene, drag: Option<Drag>) -> Result<Current> {
    let last = last.filter(|Current { scene: last, .. }| {
        (last.degree, last.method, last.penalty) == (scene.degree, scene.method, scene.penalty)
            && last.problem == scene.problem
    });
    // The last lab is dropped before the next is made, since each may be large.
    let (start, limits) = match last {
        Some(last) if last.scene.mesh == scene.mesh && (drag.is_some() || !last.is_rough) => {
            return Ok(Current { scene, ..last });
        }
        Some(last) => {
            (drag.and_then(|drag| last.lab.warm_start(drag.lifting, &scene.mesh)), last.solution_limits)
        }
        None => (None, None),
    };
    let mut lab = Lab::new(&scene)?;
    post_progress(&mut lab);
    let is_rough = match drag.zip(start) {
        Some((Drag { lifting, with_errors }, start)) => {
            lab.solve_roughly(lifting, Rough { start: &start, with_errors })?
        }
        None => false,
    };
    Ok(Current { scene, lab, is_rough, solution_limits: limits.filter(|_| is_rough) })
}

fn this_worker() -> Option<DedicatedWorkerGlobalScope> {
    js_sys::global().dyn_into().ok()
}

/// In a worker, a task's estimate of its memory becomes a message to the page, which holds the budget.
pub(super) fn post_memory_estimate(bytes: f64) {
    if let Some(worker) = this_worker() {
        drop(worker.post_message(&bytes.into()));
    }
}

/// In a worker, each `Progress` becomes a message to the page.
pub(super) fn post_progress(lab: &mut Lab) {
    let Some(worker) = this_worker() else { return };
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

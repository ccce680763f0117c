//! Heat and waves in motion. The worker keeps one animation between calls.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::{Result, refuse};
use crate::study::{
    Animation, AnimationFacts, AnimationSetup, BrushStroke, Lab, Pace, PanelReading, StepLimit,
};
use crate::time::Equation;
use crate::web::current_lab::{post_progress, with_lab};
use crate::web::js::{Field, Scene, read, read_scene, write};

thread_local! {
    static ANIMATION: RefCell<Option<Animation>> = const { RefCell::new(None) };
}

/// @internal
#[wasm_bindgen(js_name = startAnimation)]
pub fn start_animation(scene: &Ts<Scene>, setup: &Ts<AnimationSetup>) -> Result<Ts<AnimationFacts>> {
    ANIMATION.set(None);
    let mut lab = Lab::new(&read_scene(scene)?)?;
    post_progress(&mut lab);
    let animation = Animation::new(lab, &read(setup)?)?;
    let facts = write(&animation.facts());
    ANIMATION.set(Some(animation));
    facts
}

/// What happens between two frames, in this order.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FrameRequest {
    restarts: bool,
    strokes: Vec<BrushStroke>,
    pace: Pace,
    speed: f64,
    /// Whether the pointer is still down.
    is_painting: bool,
}

#[derive(Serialize, Tsify)]
pub struct AnimationFrame {
    time: f64,
    equal: Field,
    above: Field,
    /// For lifting k, then k+1.
    readings: [PanelReading; 2],
}

/// @internal
#[wasm_bindgen(js_name = nextFrame)]
pub fn next_frame(request: &Ts<FrameRequest>) -> Result<Ts<AnimationFrame>> {
    let request = read(request)?;
    ANIMATION.with_borrow_mut(|animation| {
        let Some(animation) = animation else { refuse!("The animation has not been started.") };
        if request.restarts {
            animation.restart();
        }
        request.strokes.iter().for_each(|stroke| animation.paint(stroke));
        animation.advance(request.pace, request.speed)?;
        let [equal, above] = animation.fields().each_ref().map(Field::from);
        let readings = animation.readings(request.is_painting)?;
        write(&AnimationFrame { time: animation.time(), equal, above, readings })
    })
}

/// For liftings k and k+1, classical LDG, and SIPG.
#[derive(Serialize, Tsify)]
pub struct StepLimits([StepLimit; 4]);

/// @internal
#[wasm_bindgen(js_name = studyStepLimits)]
pub fn step_limits(scene: &Ts<Scene>, equation: &Ts<Equation>) -> Result<Ts<StepLimits>> {
    write(&StepLimits(with_lab(scene, |lab, _| lab.step_limits(read(equation)?))?))
}

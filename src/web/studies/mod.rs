//! What the study views ask.

mod comparisons;
mod hiding;
mod operators;
mod paper;
mod refinement;
mod time;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::read;
use crate::error::Result;
use crate::io::Lifting;
use crate::render::chart::{Chart, Look};

#[derive(Serialize, Tsify)]
pub struct ByLifting<T> {
    #[serde(rename = "k-1")]
    lower: T,
    #[serde(rename = "k")]
    equal: T,
    #[serde(rename = "k+1")]
    higher: T,
}

fn by_lifting<T>(answer: impl Fn(Lifting) -> Result<T>) -> Result<ByLifting<T>> {
    let [lower, equal, higher] = Lifting::ALL.map(answer);
    Ok(ByLifting { lower: lower?, equal: equal?, higher: higher? })
}

/// @internal
#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(chart: &Ts<Chart>, look: &Ts<Look>) -> Result<String> {
    Ok(read(chart)?.to_svg(&read(look)?))
}

/// @internal
#[wasm_bindgen(js_name = chartCsv)]
pub fn chart_csv(chart: &Ts<Chart>) -> Result<String> {
    Ok(read(chart)?.to_csv())
}

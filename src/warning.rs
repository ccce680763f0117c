//! A doubt about a result that was computed all the same.

use serde::Serialize;

use crate::error::Place;

/// Says that the result is probably not what was meant, why, and what to do. Reports list only the messages.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Warning {
    pub message: String,
    pub place: Option<Place>,
}

impl Warning {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None }
    }

    pub fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }
}

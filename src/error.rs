//! The one error type: a sentence for the user, and the place it is about.

use std::fmt;

use serde::Serialize;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a request was refused. It displays as one message that names the cause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Error {
    message: String,
    place: Option<Place>,
}

/// What the page should point at.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Place {
    Cells {
        cells: Vec<usize>,
    },
    Vertex {
        vertex: usize,
    },
    /// The characters `start..end` of the formula under the scene key `key`.
    Formula {
        key: String,
        start: usize,
        end: usize,
        /// For an unknown name: the parameters that would each make it known.
        names: Vec<String>,
    },
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None }
    }

    pub(crate) fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    /// The cells that the error is about, if any.
    pub(crate) fn cells(&self) -> &[usize] {
        if let Some(Place::Cells { cells }) = &self.place { cells } else { &[] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Returns early with a formatted [`Error`].
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)))
    };
}
pub(crate) use refuse;

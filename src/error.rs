//! The one error type: a sentence for the user, its kind, and the place it is about.

use std::fmt;

use serde::Serialize;

/// A result whose error is this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a request was refused. It displays as one message that names the cause.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Error {
    kind: ErrorKind,
    message: String,
    place: Option<Place>,
}

/// What an [`Error`] is about, for programs that treat the causes differently.
///
/// ```
/// use ldg_lab::{ErrorKind, Mesh};
///
/// let flat = Mesh::from_triangles(&[[0.0, 0.0], [1.0, 1.0], [2.0, 2.0]], &[[0, 1, 2]]);
/// assert_eq!(flat.unwrap_err().kind(), ErrorKind::Mesh);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// A setting or an argument is out of range or missing, such as a degree of 7.
    Input,
    /// A scene's text or a mesh file cannot be read.
    File,
    /// The mesh is invalid: flat or overlapping cells, an index out of range.
    Mesh,
    /// A formula cannot be parsed, or has a value that is not allowed.
    Formula,
    /// The task is past a limit on size, memory or steps.
    Limit,
    /// The computation failed in floating point.
    Numerical,
}

/// What the page should point at.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Place {
    Cells {
        cells: Vec<usize>,
    },
    /// Each face by its vertices, which do not depend on where the mesh is cut open, and the cells that they bound.
    Faces {
        faces: Vec<Vec<usize>>,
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
    /// An error of the kind [`ErrorKind::Input`], until [`Self::or_kind`] or [`Self::at`] narrows that.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Input, message: message.into(), place: None }
    }

    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Sets the kind, unless the error has one other than [`ErrorKind::Input`] already.
    pub(crate) fn or_kind(self, kind: ErrorKind) -> Self {
        if self.kind == ErrorKind::Input { Self { kind, ..self } } else { self }
    }

    /// Sets the place, which also tells the kind where none is set.
    pub(crate) fn at(self, place: Place) -> Self {
        let kind = if matches!(place, Place::Formula { .. }) { ErrorKind::Formula } else { ErrorKind::Mesh };
        Self { place: Some(place), ..self.or_kind(kind) }
    }

    /// The same kind of error in other words, and with no place.
    pub(crate) fn reworded(&self, message: String) -> Self {
        Self::new(message).or_kind(self.kind)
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

/// Returns early with a formatted [`Error`]. A kind may come first: `refuse!(Limit: "…")`.
macro_rules! refuse {
    ($kind:ident: $($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)).or_kind($crate::ErrorKind::$kind))
    };
    ($($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)))
    };
}
pub(crate) use refuse;

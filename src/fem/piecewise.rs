//! The three kinds of function in the paper, each with a type of its own so that they cannot be mixed.

use std::marker::PhantomData;
use std::ops::{Add, Deref, DerefMut, Sub};
use std::slice::{ChunksExact, ChunksExactMut};

use crate::linalg::{add_scaled, dot};

/// A function in V: degree k on each cell.
pub(crate) type Scalar = Piecewise<InV>;
/// A function in Σ: degree k+1 on each cell, component by component. A lower degree leaves zeros.
pub(crate) type VectorField = Piecewise<InSigma>;
/// A function on the faces: degree k+1 on each.
pub(crate) type FaceFunction = Piecewise<OnFaces>;

#[derive(Clone, Debug)]
pub(crate) enum InV {}
#[derive(Clone, Debug)]
pub(crate) enum InSigma {}
#[derive(Clone, Debug)]
pub(crate) enum OnFaces {}

/// The coefficients of a polynomial on each cell or face, in orthonormal bases. A [`Space`](super::Space) makes them.
#[derive(Clone, Debug)]
pub(crate) struct Piecewise<Kind> {
    coefficients: Vec<f64>,
    /// Coefficients on one cell or face.
    local_size: usize,
    kind: PhantomData<Kind>,
}

impl<Kind> Piecewise<Kind> {
    pub(super) fn new(coefficients: Vec<f64>, local_size: usize) -> Self {
        Self { coefficients, local_size, kind: PhantomData }
    }

    /// The coefficients on one cell or face.
    pub fn on(&self, index: usize) -> &[f64] {
        &self.coefficients[index * self.local_size..][..self.local_size]
    }

    pub fn on_mut(&mut self, index: usize) -> &mut [f64] {
        &mut self.coefficients[index * self.local_size..][..self.local_size]
    }

    /// The coefficients on each cell or face in turn.
    pub fn on_each(&self) -> ChunksExact<'_, f64> {
        self.coefficients.chunks_exact(self.local_size)
    }

    pub fn on_each_mut(&mut self) -> ChunksExactMut<'_, f64> {
        self.coefficients.chunks_exact_mut(self.local_size)
    }

    /// The L² product.
    pub fn dot(&self, other: &Self) -> f64 {
        dot(&self.coefficients, self.matching(other))
    }

    /// The L² norm.
    pub fn norm(&self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn is_zero(&self) -> bool {
        crate::linalg::is_zero(&self.coefficients)
    }

    pub fn set_zero(&mut self) {
        self.coefficients.fill(0.0);
    }

    /// `self + factor · other`.
    pub fn plus(mut self, factor: f64, other: &Self) -> Self {
        let other = self.matching(other);
        add_scaled(&mut self.coefficients, factor, other);
        self
    }

    fn matching<'a>(&self, other: &'a Self) -> &'a [f64] {
        let is_alike =
            self.local_size == other.local_size && self.coefficients.len() == other.coefficients.len();
        assert!(is_alike, "the functions belong to different spaces");
        &other.coefficients
    }
}

impl<Kind> Add<&Self> for Piecewise<Kind> {
    type Output = Self;

    fn add(self, other: &Self) -> Self {
        self.plus(1.0, other)
    }
}

impl<Kind> Sub<&Self> for Piecewise<Kind> {
    type Output = Self;

    fn sub(self, other: &Self) -> Self {
        self.plus(-1.0, other)
    }
}

/// Only functions in V are the unknowns of a linear system, so only they pass as plain vectors.
impl Deref for Scalar {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.coefficients
    }
}

impl DerefMut for Scalar {
    fn deref_mut(&mut self) -> &mut [f64] {
        &mut self.coefficients
    }
}

impl From<Scalar> for Vec<f64> {
    fn from(v: Scalar) -> Self {
        v.coefficients
    }
}

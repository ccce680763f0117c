//! A scene made ready for questions.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::eigenvalues::Eigenmodes;
use super::problem::{Formulas, Parts, Posed, Sides};
use super::solve::Solution;
use super::stability::GradientStudy;
use crate::error::{Result, refuse};
use crate::fem::{Basis, Coefficient, FaceFunction, Space};
use crate::formula::Formula;
use crate::io::{Lifting, Method, Scene};
use crate::ldg::{Data, Form, Robin, Volume};
use crate::linalg::check_memory;
use crate::mesh::{Faces, Mesh};

const MOST_UNKNOWNS: usize = 1_000_000;

static NEXT_ID: AtomicUsize = AtomicUsize::new(0);

/// A scene's mesh, faces, spaces and data. Every question names its lifting, and answers are kept, so
/// switching between liftings costs nothing the second time.
///
/// ```
/// use ldg_lab::{Lab, Lifting, Scene, Shown};
///
/// let scene = Scene::from_json(r#"{ "mesh": {
///     "vertices": [[-1, -1], [1, -1], [1, 1], [-1, 1], [0, 0]],
///     "cells": [[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]] } }"#)?;
/// let lab = Lab::new(&scene)?;
/// let u = lab.function(&Shown::Counterexample)?;
/// assert_eq!(lab.inspect(&u, Lifting::K)?.norm_gradient, 0.0);
/// assert!(lab.inspect(&u, Lifting::KPlusOne)?.norm_gradient > 4.0);
/// # Ok::<(), ldg_lab::Error>(())
/// ```
pub struct Lab {
    /// Tells this lab's functions from those of any other.
    pub(super) id: usize,
    pub(super) space: Space,
    pub(super) posed: Posed,
    pub(super) diffusion: Coefficient,
    pub(super) reaction: Coefficient,
    pub(super) robin: Robin,
    pub(super) data: Data,
    /// The part of the data's source that lies on faces.
    pub(super) line_source: Option<FaceFunction>,
    method: Method,
    penalty: f64,
    /// The relative error allowed in eigenvalues and constants.
    pub(super) tolerance: f64,
    pub(super) solutions: PerLifting<Rc<Solution>>,
    pub(super) gradients: PerLifting<GradientStudy>,
    pub(super) eigenmodes: PerLifting<Eigenmodes>,
    on_progress: Box<dyn Fn(Progress)>,
}

/// One way to discretise the problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scheme {
    pub method: Method,
    pub lifting: Lifting,
    pub penalty: f64,
}

#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Progress {
    pub stage: &'static str,
    pub fraction: Option<f64>,
}

impl Lab {
    /// Finds the faces and evaluates the data. Constants and eigenvalues will be right to four digits or more.
    pub fn new(scene: &Scene) -> Result<Self> {
        scene.check()?;
        if scene.mesh.cell_count() == 0 {
            refuse!(Mesh: "The mesh has no cells. Draw a triangle or open a mesh.");
        }
        let formulas = Formulas::parse(&scene.problem, scene.mesh.dimension())?;
        check_unknowns(scene.mesh.cell_count() as f64, scene)?;
        let (parts, faces) = Parts::find(&scene.mesh, &scene.problem, &formulas)?;
        check_memory("This scene", estimated_bytes(scene, &faces))?;
        let mut space = Space::new(scene.mesh.clone(), faces, scene.degree);
        let posed = Posed { formulas, parts, sides: Sides::of(&space) };
        space.neumann = posed.neumann_faces(&space)?;
        let (diffusion, reaction, robin) =
            (posed.diffusion(&space)?, posed.reaction(&space)?, posed.robin(&space)?);
        let (data, line_source) = posed.data(&space)?;
        Ok(Self {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            space,
            posed,
            diffusion,
            reaction,
            robin,
            data,
            line_source,
            method: scene.method,
            penalty: scene.penalty,
            tolerance: 1e-4,
            solutions: PerLifting::default(),
            gradients: PerLifting::default(),
            eigenmodes: PerLifting::default(),
            on_progress: Box::new(|_| ()),
        })
    }

    pub(crate) fn on_progress(&mut self, listener: impl Fn(Progress) + 'static) {
        self.on_progress = Box::new(listener);
    }

    pub(super) fn report_progress(&self, stage: &'static str, fraction: Option<f64>) {
        (self.on_progress)(Progress { stage, fraction });
    }

    pub(crate) fn mesh(&self) -> &Mesh {
        &self.space.mesh
    }

    pub(crate) fn faces(&self) -> &Faces {
        &self.space.faces
    }

    pub(crate) fn is_neumann(&self, face: usize) -> bool {
        self.space.neumann[face]
    }

    /// Whether g is other than 0 on a Dirichlet face, so that a solution's gradient is `G u + r(g)`.
    pub(crate) fn has_boundary_values(&self) -> bool {
        !self.data.dirichlet.is_zero()
    }

    /// Whether a term without derivatives is negative anywhere, which can make any method indefinite.
    pub(crate) fn has_negative_term(&self) -> bool {
        self.reaction.least() < 0.0 || self.robin.least() < 0.0
    }

    pub(crate) fn unknowns(&self) -> usize {
        self.space.unknowns()
    }

    /// h: the greatest diameter of a cell.
    pub(crate) fn mesh_size(&self) -> f64 {
        self.space.cells().map(|cell| self.space.mesh.simplex(cell).diameter()).fold(0.0, f64::max)
    }

    /// The face nearest the middle of the mesh, an interior one if there is any.
    pub(crate) fn central_face(&self) -> usize {
        let (low, high) = self.space.bounds();
        let distance = |face| (self.mesh().face_simplex(face).centre() - low.lerp(&high, 0.5)).norm();
        let faces = self.faces().iter().enumerate();
        let nearest = faces.min_by_key(|(_, face)| (face.interior.is_none(), distance(face).to_bits()));
        nearest.map_or(0, |(index, _)| index)
    }

    /// A further formula, which may name the problem's parameters.
    pub(super) fn parse(&self, key: &str, text: &str) -> Result<Formula> {
        Formula::parse_with(key, text, &self.posed.formulas.parameters)
    }

    /// The scene's own method and penalty, with a lifting.
    pub(crate) fn scheme(&self, lifting: Lifting) -> Scheme {
        Scheme { method: self.method, lifting, penalty: self.penalty }
    }

    pub(super) fn form(&self, scheme: Scheme) -> Form<'_> {
        let volume = match scheme.method {
            Method::Ldg => Volume::Lifted(scheme.lifting.degree(self.space.degree)),
            Method::Sipg => Volume::InteriorPenalty,
        };
        Form {
            space: &self.space,
            volume,
            diffusion: &self.diffusion,
            reaction: &self.reaction,
            robin: &self.robin,
            penalty: scheme.penalty,
        }
    }
}

/// Refuses a scene that would have too many unknowns on a mesh of so many cells.
pub(super) fn check_unknowns(cells: f64, scene: &Scene) -> Result<()> {
    let unknowns = cells * Basis::size(scene.mesh.dimension(), scene.degree) as f64;
    if unknowns > MOST_UNKNOWNS as f64 {
        refuse!(
            Limit: "{cells} cells at degree {} make {unknowns} unknowns, and the limit is 1,000,000. \
             Use a coarser mesh or a lower degree.",
            scene.degree
        );
    }
    Ok(())
}

/// The matrix has a block for each pair of cells that meet or have a common neighbour.
fn estimated_bytes(scene: &Scene, faces: &Faces) -> f64 {
    let size = |degree| Basis::size(scene.mesh.dimension(), degree) as f64;
    let (block, vector) =
        (size(scene.degree).powi(2), scene.mesh.dimension() as f64 * size(scene.degree + 1));
    let on_cell = |cell| {
        let neighbours =
            faces.of_cell(cell).iter().filter(|&&face| faces[face].interior.is_some()).count() as f64;
        let blocks = 2.0 + neighbours * neighbours / 2.0;
        8.0 * (blocks * (block + 1.0) + 10.0 * size(scene.degree) + 3.0 * vector + 80.0)
    };
    (0..scene.mesh.cell_count()).map(on_cell).sum()
}

/// An answer for each lifting, computed when it is first asked for.
pub(super) struct PerLifting<T>([OnceCell<T>; 3]);

impl<T> Default for PerLifting<T> {
    fn default() -> Self {
        Self(Default::default())
    }
}

impl<T> PerLifting<T> {
    pub fn known(&self, lifting: Lifting) -> Option<&T> {
        self.0[lifting as usize].get()
    }

    pub fn get(&self, lifting: Lifting, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        remember(&self.0[lifting as usize], compute)
    }
}

pub(super) fn remember<T>(slot: &OnceCell<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match slot.get() {
        Some(value) => Ok(value),
        None => compute().map(|value| slot.get_or_init(|| value)),
    }
}

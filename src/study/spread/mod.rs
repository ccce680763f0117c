//! Why a function hides from the equal-order gradient: it spreads from one cell, and fits or clashes.

mod start;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::Lab;
use super::lab::check_unknowns;
use crate::error::{Result, refuse};
use crate::fem::{Field, Scalar, Space, VectorField};
use crate::io::{Lifting, Scene};
use crate::ldg::{Fitting, PropagatedKernel, Tree, lifted_gradient};
use crate::linalg::norm;
use crate::mesh::Point;

/// An average or a gradient under this share of the function nearby is round-off.
const ROUND_OFF: f64 = 1e-7;

/// Where and from what a function spreads, and how far.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct SpreadRequest {
    /// Without a valid one, a cell in the middle.
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub cell: Option<usize>,
    /// One of an orthogonal basis on that cell, counted round. Those that fit come first.
    pub shape: usize,
    /// Unless it is blank, its top-degree part takes the place of the shape.
    pub formula: String,
    /// Without one, to the end.
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub step: Option<usize>,
}

/// The function after some steps. It is 0 on the cells that it has not reached.
pub(crate) struct Spread {
    pub u: Field,
    /// `G u`, exactly 0 on the cells where it is round-off.
    pub gradient: Field,
    /// The faces met so far, other than Dirichlet ones.
    pub crossings: Vec<Crossing>,
    pub summary: SpreadSummary,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct SpreadSummary {
    pub cell: usize,
    pub step: usize,
    pub last_step: usize,
    pub shapes: usize,
    pub fitting_shapes: usize,
    pub unreached_cells: Vec<usize>,
    /// The number of cells on which `G u` is not 0.
    pub seen_cells: usize,
    pub norm_gradient: f64,
    /// The greatest `|u|` at the end, and the greatest `|G u|` then under lifting k+1.
    pub value_limit: f64,
    pub gradient_limit: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Crossing {
    pub kind: CrossingKind,
    pub face: usize,
    /// The cell that is forced; on any other face, the exterior one.
    pub cell: usize,
    pub step: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum CrossingKind {
    /// `{u} = 0` here gave a cell its polynomial.
    Forced,
    /// The face closes a loop or is Neumann, and `{u} = 0` on it as well.
    Fits,
    Clashes,
}

impl Lab {
    pub(crate) fn spread(&self, request: &SpreadRequest, lifting: Lifting) -> Result<Spread> {
        let (space, size) = (&self.space, self.space.jump_size());
        let cell = request
            .cell
            .filter(|cell| space.cells().contains(cell))
            .unwrap_or_else(|| large_central_cell(space));
        let tree = Tree::rooted_at(space, cell);
        let fitting = Fitting::find(space, &tree).functions;
        let on_root = match request.formula.trim() {
            "" => start::shapes(size, &fitting).swap_remove(request.shape % size),
            formula => start::top_degree_part(space, cell, formula)?,
        };
        let polynomials = tree.propagate(space, &start::with_unit_height(space, on_root));
        if !norm(&polynomials).is_finite() {
            refuse!(Numerical: "The function outgrows floating point at the hanging nodes. Start from a larger cell.");
        }

        let depths = tree.depths();
        let last_step = depths.iter().copied().max().unwrap_or(0);
        let step = request.step.map_or(last_step, |step| step.min(last_step));
        let whole = tree.function(space, &polynomials, |_| true);
        let u = tree.function(space, &polynomials, |place| depths[place] <= step);
        let gradient = without_round_off(space, &u, lifted_gradient(space, lifting.degree(space.degree), &u));
        let mut crossings = crossings(space, &tree, &depths, &polynomials);
        crossings.retain(|crossing| crossing.step <= step);
        let mut is_reached = vec![false; space.cells().len()];
        tree.nodes.iter().zip(&depths).for_each(|(node, &depth)| is_reached[node.cell] = depth <= step);
        let summary = SpreadSummary {
            cell,
            step,
            last_step,
            shapes: size,
            fitting_shapes: fitting.len(),
            unreached_cells: space.cells().filter(|&cell| !is_reached[cell]).collect(),
            seen_cells: gradient.on_each().filter(|on_cell| norm(on_cell) > 0.0).count(),
            norm_gradient: gradient.norm(),
            value_limit: space.scalar_field(&whole).largest(),
            gradient_limit: space.vector_field(&lifted_gradient(space, space.degree + 1, &whole)).largest(),
        };
        Ok(Spread { u: space.scalar_field(&u), gradient: space.vector_field(&gradient), crossings, summary })
    }

    /// The least degree within the limits at which propagation finds a kernel on the faces of this lab's scene.
    pub(crate) fn least_degree_with_kernel(&self, scene: &Scene) -> Option<usize> {
        let mut scene = scene.clone();
        let is_allowed = |&degree: &usize| {
            scene.degree = degree;
            scene.check().is_ok() && check_unknowns(self.space.cells().len() as f64, &scene).is_ok()
        };
        (1..).take_while(is_allowed).find(|&degree| {
            let mut space = Space::new(self.mesh().clone(), self.faces().clone(), degree);
            space.neumann.clone_from(&self.space.neumann);
            PropagatedKernel::find(&space).dimension() > 0
        })
    }
}

/// The cell nearest the middle of the mesh, of those that are large enough to be seen.
fn large_central_cell(space: &Space) -> usize {
    let (low, high) = space.bounds();
    let diameter = |cell| space.mesh.simplex(cell).diameter();
    let least = space.cells().map(diameter).fold(0.0, f64::max) / 3.0;
    // A little off the middle, so that round-off does not choose between the cells of a symmetric mesh.
    let target = low + (high - low).component_mul(&Point::new(0.503, 0.49, 0.501));
    let distance = |&cell: &usize| (space.mesh.simplex(cell).centre() - target).norm().to_bits();
    space.cells().filter(|&cell| diameter(cell) >= least).min_by_key(distance).unwrap_or(0)
}

fn crossings(space: &Space, tree: &Tree, depths: &[usize], polynomials: &[f64]) -> Vec<Crossing> {
    let (size, mut crossings) = (space.jump_size(), Vec::new());
    for (node, &step) in tree.nodes.iter().zip(depths) {
        crossings.extend(node.parent.map(|(_, face)| Crossing {
            kind: CrossingKind::Forced,
            face,
            cell: node.cell,
            step,
        }));
    }
    for (check, average) in tree.checks.iter().zip(tree.averages(space, polynomials).chunks_exact(size)) {
        let places = check.nodes.into_iter().flatten();
        let nearby: f64 = places.clone().map(|place| norm(&polynomials[place * size..][..size])).sum();
        crossings.push(Crossing {
            kind: if norm(average) <= ROUND_OFF * nearby {
                CrossingKind::Fits
            } else {
                CrossingKind::Clashes
            },
            face: check.face,
            cell: space.faces[check.face].exterior.cell,
            step: places.map(|place| depths[place]).max().unwrap_or(0),
        });
    }
    crossings
}

fn without_round_off(space: &Space, u: &Scalar, mut gradient: VectorField) -> VectorField {
    for (cell, on_cell) in gradient.on_each_mut().enumerate() {
        let slopes = space.mesh.simplex(cell).barycentric_gradients().map(|slope| slope.norm());
        if norm(on_cell) <= ROUND_OFF * norm(u.on(cell)) * norm(&slopes) {
            on_cell.fill(0.0);
        }
    }
    gradient
}

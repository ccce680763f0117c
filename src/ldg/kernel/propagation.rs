//! How a function that the equal-order gradient cannot see spreads from one cell to all others.
//!
//! Integration by parts gives `G v = 0` under lifting k if v is orthogonal on each cell to the
//! polynomials of degree k−1, `{v} = 0` on each interior face, and `v = 0` on each Neumann face. Call a
//! polynomial with that orthogonality *top-degree*. It is fixed by its trace on any one face. So v on one
//! cell forces v on each neighbour, along a spanning tree; each remaining face either fits or clashes.
//!
//! Polynomials are given here by their top-degree coefficients in the basis with mean square 1.

use std::collections::VecDeque;

use nalgebra::{DMatrix, DVector};

use crate::fem::{FaceSide, Scalar, Space};
use crate::linalg::{add_scaled, dot};
use crate::mesh::Regularity;

/// A spanning tree of one connected piece of the mesh.
pub(crate) struct Tree {
    /// The root first, and each other cell after its parent.
    pub nodes: Vec<Node>,
    /// The faces whose condition the tree does not enforce.
    pub checks: Vec<Check>,
}

pub(crate) struct Node {
    pub cell: usize,
    /// The parent's place in the tree, and the face shared with it.
    pub parent: Option<(usize, usize)>,
}

/// An interior face that closes a loop of cells, or a Neumann face.
pub(crate) struct Check {
    pub face: usize,
    /// The places in the tree of its exterior and interior cells.
    pub nodes: [Option<usize>; 2],
}

impl Tree {
    /// The tree of the piece that a cell lies in.
    pub fn rooted_at(space: &Space, root: usize) -> Self {
        Self::grow(space, root, &mut vec![None; space.cells().len()])
    }

    /// A tree for each piece.
    pub fn all(space: &Space) -> impl Iterator<Item = Self> {
        let mut places = vec![None; space.cells().len()];
        let mut cells = space.cells();
        std::iter::from_fn(move || {
            let root = cells.find(|&cell| places[cell].is_none())?;
            Some(Self::grow(space, root, &mut places))
        })
    }

    /// Grows breadth first, by the best-conditioned step that is open. Across a matching face the step is
    /// an isometry. Into a finer cell it restricts a trace. Into a coarser one it extrapolates a trace from
    /// part of a side, which magnifies round-off, so that is the last resort.
    fn grow(space: &Space, root: usize, places: &mut [Option<usize>]) -> Self {
        let (mut nodes, mut checks) = (Vec::new(), Vec::new());
        let mut queues =
            [VecDeque::from([Node { cell: root, parent: None }]), VecDeque::new(), VecDeque::new()];
        while let Some(node) = queues.iter_mut().find_map(VecDeque::pop_front) {
            if places[node.cell].is_some() {
                continue;
            }
            places[node.cell] = Some(nodes.len());
            for &face in space.faces.of_cell(node.cell) {
                let sides = &space.faces[face];
                if let Some(next) = sides.sides().find(|side| places[side.cell].is_none()) {
                    let rank =
                        usize::from(sides.regularity() != Regularity::Matching) + usize::from(!next.regular);
                    queues[rank].push_back(Node { cell: next.cell, parent: Some((nodes.len(), face)) });
                } else if !space.is_dirichlet(face) && node.parent.is_none_or(|(_, entry)| entry != face) {
                    let interior = sides.interior.and_then(|side| places[side.cell]);
                    checks.push(Check { face, nodes: [places[sides.exterior.cell], interior] });
                }
            }
            nodes.push(node);
        }
        Self { nodes, checks }
    }

    /// The number of steps from the root to each node.
    pub fn depths(&self) -> Vec<usize> {
        let mut depths = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            depths.push(node.parent.map_or(0, |(parent, _)| depths[parent] + 1));
        }
        depths
    }

    /// The polynomials, node by node, that one on the root forces.
    pub fn propagate(&self, space: &Space, on_root: &[f64]) -> Vec<f64> {
        let size = space.jump_size();
        let (mut polynomials, mut trace) = (vec![0.0; self.nodes.len() * size], vec![0.0; size]);
        polynomials[..size].copy_from_slice(on_root);
        for (place, node) in self.nodes.iter().enumerate() {
            let Some((parent, face)) = node.parent else { continue };
            trace.fill(0.0);
            let from = space.side_of(self.nodes[parent].cell, face);
            add_trace(space, &from, -1.0, &polynomials[parent * size..][..size], &mut trace);
            extend_trace(
                space,
                &space.side_of(node.cell, face),
                &trace,
                &mut polynomials[place * size..][..size],
            );
        }
        polynomials
    }

    /// `{v}` on the face of each check in turn. All are 0 where v fits.
    pub fn averages(&self, space: &Space, polynomials: &[f64]) -> Vec<f64> {
        let size = space.jump_size();
        let mut averages = vec![0.0; self.checks.len() * size];
        for (check, average) in self.checks.iter().zip(averages.chunks_exact_mut(size)) {
            for (side, place) in space.sides(check.face).zip(check.nodes.into_iter().flatten()) {
                add_trace(space, &side, side.share, &polynomials[place * size..][..size], average);
            }
        }
        averages
    }

    /// The function in V that has these polynomials on the nodes for which `includes` holds, and is 0 elsewhere.
    pub fn function(&self, space: &Space, polynomials: &[f64], includes: impl Fn(usize) -> bool) -> Scalar {
        let (mut v, by_node) = (space.zero_scalar(), polynomials.chunks_exact(space.jump_size()));
        for (place, (node, polynomial)) in self.nodes.iter().zip(by_node).enumerate() {
            if includes(place) {
                add_scaled(
                    &mut v.on_mut(node.cell)[top_degree(space)],
                    space.root_measure(node.cell),
                    polynomial,
                );
            }
        }
        v
    }
}

/// Where the top-degree coefficients stand on a cell. They are as many as those of a trace.
pub(crate) fn top_degree(space: &Space) -> std::ops::Range<usize> {
    space.size_of_degree(space.degree - 1)..space.scalar_size
}

fn add_trace(space: &Space, side: &FaceSide, factor: f64, polynomial: &[f64], trace: &mut [f64]) {
    let top = top_degree(space);
    for (mode, coefficient) in trace.iter_mut().enumerate() {
        *coefficient += factor * dot(&side.trace.column(mode)[top.clone()], polynomial);
    }
}

/// Writes over zeros the top-degree polynomial that has this trace.
fn extend_trace(space: &Space, side: &FaceSide, trace: &[f64], polynomial: &mut [f64]) {
    let (top, size) = (top_degree(space), trace.len());
    if space.faces[side.face].sides().any(|other| other.cell == side.cell && other.regular) {
        // On a whole side the trace matrix is orthogonal, times the root of (2k + d) / d.
        let factor = space.dimension() as f64 / (2 * space.degree + space.dimension()) as f64;
        for (mode, coefficient) in trace.iter().enumerate() {
            add_scaled(polynomial, factor * coefficient, &side.trace.column(mode)[top.clone()]);
        }
    } else {
        let matrix = DMatrix::from_fn(size, size, |mode, index| side.trace.column(mode)[top.start + index]);
        match matrix.lu().solve(&DVector::from_column_slice(trace)) {
            Some(solution) => polynomial.copy_from_slice(solution.as_slice()),
            None => polynomial.fill(f64::NAN),
        }
    }
}

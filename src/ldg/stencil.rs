//! The lifted gradient on one cell as matrices: one for the cell's own unknowns, one for each neighbour's.
//!
//! This is `lifted_gradient` applied to all basis functions at once, which is what assembly needs. A neighbour
//! acts only through its trace, so its matrix is kept as two thin factors. That saves most of the work at
//! high degree.

use crate::fem::{FaceSide, Space};
use crate::linalg::{add_gram, add_scaled, with_size};

/// Each matrix has a column for each coefficient of `G v` or `∇_h v` on the current cell, component by component.
pub(super) struct Stencil<'a> {
    space: &'a Space,
    /// Coefficients in one component of `G v`.
    pub component_size: usize,
    /// The current cell, then its neighbours.
    cells: Vec<usize>,
    /// The matrix of `∇_h`, with a row for each basis function v of the current cell.
    pub broken_gradient: Vec<f64>,
    /// The same for `G`. Then for each neighbour a matrix with a row for each mode of the face between them.
    pub lifted_gradients: Vec<f64>,
    /// For each neighbour, the traces of its basis functions (rows) in those modes (columns).
    traces: Vec<f64>,
    /// The matrices of the derivatives along the edges from corner 0.
    edge_derivatives: Vec<Vec<f64>>,
    /// Room for the current cell's traces of v and of σ on one face, and for their products `∫_F v σ`.
    work: [Vec<f64>; 3],
}

/// What one cell's basis functions give on the current cell: `trace · matrix`, or just `matrix`.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub cell: usize,
    pub trace: Option<&'a [f64]>,
    pub matrix: &'a [f64],
}

impl<'a> Stencil<'a> {
    pub fn new(space: &'a Space, lifting_degree: usize) -> Self {
        let (rows, component_size) = (space.scalar_size, space.size_of_degree(lifting_degree));
        let edge_derivative = |corner| {
            let columns = 0..space.size_of_degree(space.degree - 1);
            columns
                .flat_map(|column| (0..rows).map(move |row| space.edge_derivative(corner, row)[column]))
                .collect()
        };
        let modes = space.jump_size();
        Self {
            space,
            component_size,
            cells: Vec::new(),
            broken_gradient: vec![0.0; rows * component_size * space.dimension()],
            lifted_gradients: Vec::new(),
            traces: Vec::new(),
            edge_derivatives: (1..=space.dimension()).map(edge_derivative).collect(),
            work: [rows * modes, component_size * modes, rows * component_size].map(|size| vec![0.0; size]),
        }
    }

    /// The part of each cell, with matrices laid out like `lifted_gradients`.
    pub fn parts<'b>(&'b self, matrices: &'b [f64]) -> impl Iterator<Item = Part<'b>> {
        let (n, modes) = (self.space.scalar_size, self.work[0].len() / self.space.scalar_size);
        let (own, others) = matrices.split_at(self.broken_gradient.len());
        let length = modes * self.component_size * self.space.dimension();
        self.cells.iter().enumerate().map(move |(index, &cell)| match index.checked_sub(1) {
            None => Part { cell, trace: None, matrix: own },
            Some(index) => Part {
                cell,
                trace: Some(&self.traces[index * n * modes..][..n * modes]),
                matrix: &others[index * length..][..length],
            },
        })
    }

    /// Computes the matrices of `∇_h` and of `G = ∇_h − r([·])` on a cell, with the jumps on these of its faces.
    pub fn compute(&mut self, cell: usize, faces: impl Iterator<Item = usize>) {
        self.compute_broken_gradient(cell);
        self.cells.clear();
        self.cells.push(cell);
        self.traces.clear();
        self.lifted_gradients.clone_from(&self.broken_gradient);
        let (space, size) = (self.space, self.component_size);
        let shape = (space.scalar_size, space.jump_size());
        with_size!(shape in [(3, 2)] => for face in faces {
            let ((rows, modes), own) = (shape, space.side_of(cell, face));
            let [of_v, of_sigma, products] = &mut self.work;
            copy_trace(&own, size, modes, of_sigma);
            for side in space.sides(face) {
                // v enters by its jump, and σ by its average.
                let weight = -side.sign * side.trace.scale * own.share * own.trace.scale;
                let normal = &space.normal(face).as_slice()[..space.dimension()];
                copy_trace(&side, rows, modes, of_v);
                if side.cell == cell {
                    products.fill(0.0);
                    add_gram([rows, size], products, of_v, of_sigma);
                    for (axis, n) in normal.iter().enumerate() {
                        add_scaled(&mut self.lifted_gradients[axis * rows * size..][..rows * size], weight * n, products);
                    }
                } else {
                    self.cells.push(side.cell);
                    self.traces.extend_from_slice(&of_v[..rows * modes]);
                    let start = self.lifted_gradients.len();
                    self.lifted_gradients.resize(start + modes * size * normal.len(), 0.0);
                    for (axis, n) in normal.iter().enumerate() {
                        let component = &mut self.lifted_gradients[start + axis * modes * size..][..modes * size];
                        for (index, column) in component.chunks_exact_mut(modes).enumerate() {
                            (0..modes).for_each(|mode| column[mode] = weight * n * of_sigma[mode * size + index]);
                        }
                    }
                }
            }
        })
    }

    fn compute_broken_gradient(&mut self, cell: usize) {
        let directions = self.space.mesh.simplex(cell).barycentric_gradients();
        let length = self.space.scalar_size * self.component_size;
        self.broken_gradient.fill(0.0);
        for (derivative, direction) in self.edge_derivatives.iter().zip(&directions[1..]) {
            for (axis, &slope) in direction.iter().enumerate().take(self.edge_derivatives.len()) {
                // A derivative has degree k−1, so it fills only the first columns.
                add_scaled(&mut self.broken_gradient[axis * length..][..derivative.len()], slope, derivative);
            }
        }
    }
}

/// The products of a cell's first basis functions with a face's first modes, before scaling.
#[inline(always)]
fn copy_trace(side: &FaceSide, rows: usize, modes: usize, copy: &mut [f64]) {
    for mode in 0..modes {
        copy[mode * rows..][..rows].copy_from_slice(&side.trace.column(mode)[..rows]);
    }
}

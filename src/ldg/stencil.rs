//! The lifted gradient on one cell as matrices: one for the cell's own unknowns, one for each neighbour's.
//!
//! This is `lifted_gradient` applied to all basis functions at once, which is what assembly needs. A neighbour
//! acts only through its trace, so its matrix is kept as two thin factors. That saves most of the work at
//! high degree. At degree 1 they are hardly thinner than their product, so they are multiplied out.

use crate::fem::{FaceSide, Space};
use crate::linalg::{add_scaled, transpose, with_size, write_gram};

/// Each matrix has a column for each coefficient of `G v` or `∇_h v` on the current cell, component by component.
pub(super) struct Stencil<'a> {
    space: &'a Space,
    /// Coefficients in one component of `G v`.
    pub component_size: usize,
    /// The rows of a neighbour's matrix: one for each mode of the face between them, or for each basis function.
    pub neighbour_rows: usize,
    /// The current cell, then its neighbours.
    cells: Vec<usize>,
    /// The matrix of `∇_h`, with a row for each basis function v of the current cell.
    pub broken_gradient: Vec<f64>,
    /// The same for `G`. Then the matrix of each neighbour.
    pub lifted_gradients: Vec<f64>,
    /// For each neighbour, the traces of its basis functions (rows) in the face's modes (columns).
    traces: Vec<f64>,
    /// The matrices of the derivatives along the edges from corner 0.
    edge_derivatives: Vec<Vec<f64>>,
    /// Room for the traces of v and of σ on one face, and for their products `∫_F v σ`.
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
            neighbour_rows: if space.degree == 1 { rows } else { modes },
            cells: Vec::new(),
            broken_gradient: vec![0.0; rows * component_size * space.dimension()],
            lifted_gradients: Vec::new(),
            traces: Vec::new(),
            edge_derivatives: (1..=space.dimension()).map(edge_derivative).collect(),
            work: [rows * modes, component_size * modes, rows * component_size].map(|size| vec![0.0; size]),
        }
    }

    /// The part of the current cell or of a neighbour, with matrices laid out like `lifted_gradients`.
    #[inline(always)]
    fn part<'b>(&'b self, index: usize, matrices: &'b [f64]) -> Part<'b> {
        let (cell, (own, others)) = (self.cells[index], matrices.split_at(self.broken_gradient.len()));
        let Some(index) = index.checked_sub(1) else { return Part { cell, trace: None, matrix: own } };
        let length = self.neighbour_rows * self.component_size * self.edge_derivatives.len();
        let trace = self.traces.get(index * self.work[0].len()..(index + 1) * self.work[0].len());
        Part { cell, trace, matrix: &others[index * length..][..length] }
    }

    /// The part of each cell.
    #[inline(always)]
    pub fn parts<'b>(&'b self, matrices: &'b [f64]) -> impl Iterator<Item = Part<'b>> {
        (0..self.cells.len()).map(
            #[inline(always)]
            move |index| self.part(index, matrices),
        )
    }

    /// Computes the matrices of `∇_h` and of `G = ∇_h − r([·])` on a cell, with the jumps on these of its faces.
    pub fn compute(&mut self, cell: usize, faces: impl Iterator<Item = usize>) {
        self.compute_broken_gradient(cell);
        self.cells.clear();
        self.cells.push(cell);
        self.traces.clear();
        self.lifted_gradients.clone_from(&self.broken_gradient);
        let (space, size) = (self.space, self.component_size);
        let shape = (space.scalar_size, space.jump_size(), size);
        with_size!(shape in [(3, 2, 6), (6, 3, 10)] => for face in faces {
            let ((rows, modes, size), own) = (shape, space.side_of(cell, face));
            let [of_v, of_sigma, products] = &mut self.work;
            let normal = &space.normal(face).as_slice()[..space.dimension()];
            // σ enters by its average, and v by its jump.
            write_trace(&own, own.share, [size, modes], of_sigma);
            for side in space.sides(face) {
                write_trace(&side, -side.sign, [rows, modes], of_v);
                let lifted = if side.cell == cell || self.neighbour_rows == rows {
                    write_gram([rows, size], products, of_v, of_sigma);
                    &products[..rows * size]
                } else {
                    self.traces.extend_from_slice(of_v);
                    transpose(size, of_sigma, products);
                    &products[..modes * size]
                };
                for (axis, n) in normal.iter().enumerate() {
                    if side.cell == cell {
                        add_scaled(&mut self.lifted_gradients[axis * lifted.len()..][..lifted.len()], *n, lifted);
                    } else {
                        self.lifted_gradients.extend(lifted.iter().map(|entry| n * entry));
                    }
                }
                if side.cell != cell {
                    self.cells.push(side.cell);
                }
            }
        })
    }

    fn compute_broken_gradient(&mut self, cell: usize) {
        let directions = self.space.mesh.simplex(cell).barycentric_gradients();
        let (first, others) = self.edge_derivatives.split_first().expect("a cell has edges");
        for axis in 0..self.edge_derivatives.len() {
            // A derivative has degree k−1, so it fills only the first columns, and the others stay 0.
            let start = axis * self.space.scalar_size * self.component_size;
            let component = &mut self.broken_gradient[start..][..first.len()];
            component.iter_mut().zip(first).for_each(|(entry, along)| *entry = directions[1][axis] * along);
            others
                .iter()
                .zip(&directions[2..])
                .for_each(|(along, direction)| add_scaled(component, direction[axis], along));
        }
    }
}

/// `factor` times the products of a cell's first basis functions with a face's first modes.
#[inline(always)]
fn write_trace(side: &FaceSide, factor: f64, [rows, modes]: [usize; 2], products: &mut [f64]) {
    let factor = factor * side.trace.scale;
    for mode in 0..modes {
        let pairs = products[mode * rows..][..rows].iter_mut().zip(&side.trace.column(mode)[..rows]);
        pairs.for_each(|(product, reference)| *product = factor * reference);
    }
}

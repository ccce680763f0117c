//! The lifted gradient on one cell as matrices: one for the cell's own unknowns, one for each neighbour's.
//!
//! This is `lifted_gradient` applied to all basis functions at once, which is what assembly needs.

use crate::fem::Space;
use crate::linalg::{add_scaled, with_size};

/// Each matrix has a row for each basis function v of one cell, and a column for each coefficient of
/// `G v` or `∇_h v` on the current cell, component by component.
pub(super) struct Stencil<'a> {
    space: &'a Space,
    /// Coefficients in one component of `G v`.
    pub component_size: usize,
    /// The current cell, then its neighbours.
    pub cells: Vec<usize>,
    /// The matrices of `G` one after the other, in the order of `cells`.
    pub lifted_gradients: Vec<f64>,
    /// The matrix of `∇_h`.
    pub broken_gradient: Vec<f64>,
    /// The matrices of the derivatives along the edges from corner 0.
    edge_derivatives: Vec<Vec<f64>>,
    /// `∫_F v σ` for the basis functions v on one side of a face and σ on the current cell.
    face_products: Vec<f64>,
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
        Self {
            space,
            component_size,
            cells: Vec::new(),
            lifted_gradients: Vec::new(),
            broken_gradient: vec![0.0; rows * component_size * space.dimension()],
            edge_derivatives: (1..=space.dimension()).map(edge_derivative).collect(),
            face_products: vec![0.0; rows * component_size],
        }
    }

    /// The number of entries in each matrix.
    pub fn matrix_len(&self) -> usize {
        self.broken_gradient.len()
    }

    /// Computes the matrices of `∇_h` and of `G = ∇_h − r([·])` on a cell.
    pub fn compute(&mut self, cell: usize) {
        let (space, matrix_len) = (self.space, self.matrix_len());
        self.compute_broken_gradient(cell);
        self.cells.clear();
        self.cells.push(cell);
        self.lifted_gradients.clone_from(&self.broken_gradient);
        let (rows, jump_size) = (space.scalar_size, space.jump_size());
        for &face in space.faces.of_cell(cell).iter().filter(|&&face| !space.neumann[face]) {
            let own = space.side_of(cell, face);
            for side in space.sides(face) {
                if side.cell != cell {
                    self.cells.push(side.cell);
                    self.lifted_gradients.resize(self.cells.len() * matrix_len, 0.0);
                }
                self.face_products.fill(0.0);
                with_size!(rows in [3, 4, 6, 10] => for mode in 0..jump_size {
                    let v = &side.trace.column(mode)[..rows];
                    for (column, &sigma) in self.face_products.chunks_exact_mut(rows).zip(own.trace.column(mode)) {
                        add_scaled(column, sigma, v);
                    }
                });
                // v enters by its jump, and σ by its average.
                let weight = side.sign * side.trace.scale * own.share * own.trace.scale;
                let start = if side.cell == cell { 0 } else { self.lifted_gradients.len() - matrix_len };
                let matrix = &mut self.lifted_gradients[start..][..matrix_len];
                for (component, n) in
                    matrix.chunks_exact_mut(self.face_products.len()).zip(space.normal(face))
                {
                    add_scaled(component, -weight * n, &self.face_products);
                }
            }
        }
    }

    /// Computes only the matrix of `∇_h` on a cell.
    pub fn compute_broken_gradient(&mut self, cell: usize) {
        let directions = self.space.mesh.simplex(cell).barycentric_gradients();
        self.broken_gradient.fill(0.0);
        for (derivative, direction) in self.edge_derivatives.iter().zip(&directions[1..]) {
            let components = self.broken_gradient.chunks_exact_mut(self.face_products.len());
            for (component, &slope) in components.zip(direction) {
                // A derivative has degree k−1, so it fills only the first columns.
                add_scaled(&mut component[..derivative.len()], slope, derivative);
            }
        }
    }
}

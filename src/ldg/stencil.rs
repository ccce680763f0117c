//! The lifted gradient on one cell as matrices: one for the cell's own unknowns, one for each neighbour's.

use crate::fem::Space;
use crate::linalg::{add_gram, add_scaled, with_size};

/// Each matrix has a row for each unknown of a cell, and a column for each coefficient of `G v` on the
/// stencil's centre, component by component.
pub(super) struct Stencil<'a> {
    space: &'a Space,
    /// Coefficients in one component of `G v`.
    pub size: usize,
    /// The centre, then its neighbours.
    pub cells: Vec<usize>,
    /// The matrices of `G`, in the order of `cells`.
    pub lifted: Vec<f64>,
    /// The matrix of `∇_h`.
    pub broken: Vec<f64>,
    /// The matrices of the derivatives along the edges from corner 0.
    along_edges: Vec<Vec<f64>>,
    products: Vec<f64>,
}

impl<'a> Stencil<'a> {
    pub fn new(space: &'a Space, degree: usize) -> Self {
        let (n, size) = (space.scalar_size, space.size_of_degree(degree));
        let along_edge = |corner| {
            let columns = 0..space.size_of_degree(space.degree - 1);
            columns
                .flat_map(|column| (0..n).map(move |row| space.edge_derivative(corner, row)[column]))
                .collect()
        };
        Self {
            space,
            size,
            cells: Vec::new(),
            lifted: Vec::new(),
            broken: vec![0.0; n * size * space.dimension()],
            along_edges: (1..=space.dimension()).map(along_edge).collect(),
            products: vec![0.0; n * size],
        }
    }

    pub fn centre_on(&mut self, cell: usize) {
        let (space, area) = (self.space, self.broken.len());
        self.set_broken_gradient(cell);
        self.cells.clear();
        self.cells.push(cell);
        self.lifted.clone_from(&self.broken);
        let (n, modes) = (space.scalar_size, space.jump_size());
        for &face in space.faces.of_cell(cell).iter().filter(|&&face| !space.neumann[face]) {
            let centre = space.side_of(cell, face);
            for side in space.sides(face) {
                if side.cell != cell {
                    self.cells.push(side.cell);
                    self.lifted.resize(self.cells.len() * area, 0.0);
                }
                // ∫_F v σ for each basis function v of this side and σ of the centre.
                self.products.fill(0.0);
                with_size!(n in [3, 4, 6, 10] => for mode in 0..modes {
                    let v = &side.trace.column(mode)[..n];
                    for (column, &sigma) in self.products.chunks_exact_mut(n).zip(centre.trace.column(mode)) {
                        add_scaled(column, sigma, v);
                    }
                });
                let weight = side.sign * side.trace.scale * centre.share * centre.trace.scale;
                let start = if side.cell == cell { 0 } else { self.lifted.len() - area };
                let components = self.lifted[start..][..area].chunks_exact_mut(self.products.len());
                for (component, normal) in components.zip(space.normal(face)) {
                    add_scaled(component, -weight * normal, &self.products);
                }
            }
        }
    }

    pub fn set_broken_gradient(&mut self, cell: usize) {
        let directions = self.space.mesh.simplex(cell).barycentric_gradients();
        self.broken.fill(0.0);
        for (along_edge, direction) in self.along_edges.iter().zip(&directions[1..]) {
            for (component, &slope) in self.broken.chunks_exact_mut(self.products.len()).zip(direction) {
                add_scaled(component, slope, along_edge);
            }
        }
    }

    /// Adds `∫ a·b` for two matrices of this stencil to a block.
    pub fn add_product(&self, block: &mut [f64], a: &[f64], b: &[f64]) {
        add_gram(self.space.scalar_size, block, a, b);
    }
}

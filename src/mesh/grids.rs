//! Grids and their refinement for callers of the crate, with the arguments checked.

use super::{Mesh, Point, generate};
use crate::error::{Result, refuse};

/// Far more than a solve accepts, and still within memory.
const MOST_CELLS: f64 = 1e7;

impl Mesh {
    /// The unit square in `n` × `n` squares, each cut along its rising diagonal.
    pub fn unit_square(n: usize) -> Result<Self> {
        Self::rectangle([0.0, 0.0], [1.0, 1.0], [n, n])
    }

    /// The rectangle between two opposite corners in `nx` × `ny` smaller ones, each cut along a diagonal.
    pub fn rectangle(low: [f64; 2], high: [f64; 2], [nx, ny]: [usize; 2]) -> Result<Self> {
        check_grid(2.0 * nx as f64 * ny as f64)?;
        let place = |point: &Point, axis: usize| low[axis] * (1.0 - point[axis]) + high[axis] * point[axis];
        let mesh = generate::diagonal_grid(nx, ny).mapped(|at| Point::new(place(at, 0), place(at, 1), 0.0));
        mesh.validate().map(|()| mesh)
    }

    /// (−1, 1)² in `n` × `n` squares, each cut by both diagonals. The paper's counterexample has `n` = 1.
    pub fn criss_cross(n: usize) -> Result<Self> {
        check_grid(4.0 * (n as f64).powi(2)).map(|()| generate::criss_cross(n))
    }

    /// The unit cube in `n`³ cubes, each cut into six tetrahedra.
    pub fn unit_cube(n: usize) -> Result<Self> {
        check_grid(6.0 * (n as f64).powi(3)).map(|()| generate::cube(n))
    }

    /// A mesh with each triangle split into four, or each tetrahedron into eight.
    pub fn refine(&self) -> Result<Self> {
        self.refine_where(|_| true)
    }

    /// Splits only the cells whose centre passes a test, which leaves hanging nodes.
    ///
    /// ```
    /// let mesh = ldg_lab::Mesh::unit_square(2)?.refine_where(|centre| centre[0] < 0.5)?;
    /// assert_eq!(mesh.cell_count(), 4 * 4 + 4);
    /// # Ok::<(), ldg_lab::Error>(())
    /// ```
    pub fn refine_where(&self, mut is_split: impl FnMut(&[f64]) -> bool) -> Result<Self> {
        let cells: Vec<usize> = (0..self.cell_count())
            .filter(|&cell| is_split(&self.simplex(cell).centre().as_slice()[..self.dimension]))
            .collect();
        check_size(self.cell_count() as f64 + cells.len() as f64 * f64::from((1 << self.dimension) - 1))?;
        let mesh = self.split(&cells);
        mesh.validate().map(|()| mesh)
    }
}

fn check_grid(cells: f64) -> Result<()> {
    if cells == 0.0 {
        refuse!("A grid needs at least one division in each direction.");
    }
    check_size(cells)
}

fn check_size(cells: f64) -> Result<()> {
    if cells > MOST_CELLS {
        refuse!(Limit: "That would make {cells} cells, and the limit is 10,000,000.");
    }
    Ok(())
}

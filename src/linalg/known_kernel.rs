//! A kernel whose basis is known beforehand, so that no factorisation has to find it.
//!
//! Adding `α Q Qᵀ` to one diagonal block, where Q spans the kernel's entries in that block row, makes a
//! semidefinite matrix definite. For a load orthogonal to the kernel, the solution with these *pins* also solves
//! the system without them. So any solver for definite systems serves, between two projections.

use super::{BlockMatrix, add_gram, add_scaled, dot, orthonormalise, scale};

pub(crate) struct KnownKernel {
    block_size: usize,
    size: usize,
    parts: Vec<Part>,
}

/// Orthonormal vectors that are 0 outside some block rows, and hold only the entries of those.
struct Part {
    rows: Vec<usize>,
    vectors: Vec<Vec<f64>>,
}

impl KnownKernel {
    /// The trivial kernel of a matrix of this shape.
    pub fn new(block_size: usize, rows: usize) -> Self {
        Self { block_size, size: block_size * rows, parts: Vec::new() }
    }

    /// Adds vectors, given on block rows that no earlier ones have. They must be independent on the first row.
    pub fn add(&mut self, rows: Vec<usize>, mut vectors: Vec<Vec<f64>>) {
        if !vectors.is_empty() {
            orthonormalise(&mut vectors);
            self.parts.push(Part { rows, vectors });
        }
    }

    pub fn dimension(&self) -> usize {
        self.parts.iter().map(|part| part.vectors.len()).sum()
    }

    /// A member of an orthonormal basis, or `None` past its end.
    pub fn mode(&self, index: usize) -> Option<Vec<f64>> {
        let mut all =
            self.parts.iter().flat_map(|part| part.vectors.iter().map(|vector| (&part.rows, vector)));
        let ((rows, vector), mut mode) = (all.nth(index)?, vec![0.0; self.size]);
        self.add_to(&mut mode, 1.0, rows, vector);
        Some(mode)
    }

    /// Takes the orthogonal projection on the kernel out of `whole`.
    pub fn remove_from(&self, whole: &mut [f64]) {
        let n = self.block_size;
        for Part { rows, vectors } in &self.parts {
            for vector in vectors {
                let by_row = rows.iter().zip(vector.chunks_exact(n));
                let part: f64 = by_row.map(|(row, entries)| dot(entries, &whole[row * n..][..n])).sum();
                self.add_to(whole, -part, rows, vector);
            }
        }
    }

    fn add_to(&self, whole: &mut [f64], factor: f64, rows: &[usize], vector: &[f64]) {
        let n = self.block_size;
        for (row, entries) in rows.iter().zip(vector.chunks_exact(n)) {
            add_scaled(&mut whole[row * n..][..n], factor, entries);
        }
    }

    /// What makes the matrix with this kernel definite.
    pub fn pins(&self, matrix: &BlockMatrix) -> Pins {
        let n = self.block_size;
        let pin = |Part { rows, vectors }: &Part| {
            let mut basis: Vec<_> = vectors.iter().map(|vector| vector[..n].to_vec()).collect();
            orthonormalise(&mut basis);
            let (basis, mut projection) = (basis.concat(), vec![0.0; n * n]);
            add_gram([n, n], &mut projection, &basis, &basis);
            let size = matrix.diagonal_size(rows[0]);
            scale(&mut projection, if size > 0.0 { size } else { 1.0 });
            (rows[0], projection)
        };
        Pins(self.parts.iter().map(pin).collect())
    }
}

/// Block rows, each with what to add to its diagonal block.
#[derive(Default)]
pub(crate) struct Pins(pub Vec<(usize, Vec<f64>)>);

impl Pins {
    pub fn add_to(&self, matrix: &mut BlockMatrix) {
        self.0.iter().for_each(|(row, pin)| add_scaled(matrix.block_mut(*row, *row), 1.0, pin));
    }
}

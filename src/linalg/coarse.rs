//! The coarse level of the two-level iteration: one or two subspaces, each with a multigrid.

use super::dense::{add_scaled, dot, with_size};
use super::multigrid::Multigrid;
use super::sparse::SparseMatrix;
use super::{BlockMatrix, add_gram};

/// A subspace in which each block row is spanned by a few shared unknowns, its nodes.
/// Its functions also have a factor for each row, which is passed as `scales`.
pub(crate) struct CoarseSpace {
    pub size: usize,
    pub nodes_per_row: usize,
    pub nodes: Vec<usize>,
    /// For each node of a row, the entries of its function there.
    pub shapes: Vec<f64>,
    /// For each node of a row, its weights on the row's first few nodes. They span the next coarser space.
    pub linears: Vec<f64>,
}

/// The sum of approximate solves on the subspaces. It only preconditions, so it also serves a slightly changed matrix.
pub(crate) struct CoarseCorrection {
    space: CoarseSpace,
    nodal: Multigrid,
    /// For the subspace of the last few entries of each row, in units of `scales`.
    trailing: Option<Multigrid>,
}

impl CoarseCorrection {
    /// `matrix` need only be right on `space`. `None` if a matrix is not definite in floating point.
    pub fn new(
        space: CoarseSpace,
        scales: &[f64],
        matrix: BlockMatrix,
        trailing: Option<BlockMatrix>,
    ) -> Option<Self> {
        let nodal = Multigrid::new(space.galerkin(scales, matrix), space.linear_interpolation())?;
        let trailing = match trailing.map(SparseMatrix::from_lower) {
            Some(matrix) => Some(Multigrid::new(matrix, None)?),
            None => None,
        };
        Some(Self { space, nodal, trailing })
    }

    /// Turns a residual r into its correction e, and gives `r·e`.
    pub fn apply(&self, scales: &[f64], vector: &mut [f64]) -> f64 {
        let n = vector.len() / scales.len();
        let load = self.space.restrict(scales, vector);
        let nodal = self.nodal.solve(&load);
        let mut energy = dot(&load, &nodal);
        if let Some(multigrid) = &self.trailing {
            let m = multigrid.size() / scales.len();
            let mut load = vec![0.0; multigrid.size()];
            with_size!(m in [2] => for (row, load) in load.chunks_exact_mut(m).enumerate() {
                add_scaled(load, scales[row], &vector[(row + 1) * n - m..][..m]);
            });
            let trailing = multigrid.solve(&load);
            energy += dot(&load, &trailing);
            vector.fill(0.0);
            with_size!(m in [2] => for (row, trailing) in trailing.chunks_exact(m).enumerate() {
                add_scaled(&mut vector[(row + 1) * n - m..][..m], scales[row], trailing);
            });
        } else {
            vector.fill(0.0);
        }
        self.space.add_prolonged(scales, &nodal, vector);
        energy
    }
}

impl CoarseSpace {
    fn nodes_of(&self, row: usize) -> &[usize] {
        &self.nodes[row * self.nodes_per_row..][..self.nodes_per_row]
    }

    fn restrict(&self, scales: &[f64], fine: &[f64]) -> Vec<f64> {
        let (mut coarse, n) = (vec![0.0; self.size], fine.len() / scales.len());
        with_size!(n in [3, 4, 6, 10] => for (row, entries) in fine.chunks_exact(n).enumerate() {
            for (index, &node) in self.nodes_of(row).iter().enumerate() {
                coarse[node] += scales[row] * dot(&self.shapes[index * n..][..n], entries);
            }
        });
        coarse
    }

    fn add_prolonged(&self, scales: &[f64], coarse: &[f64], fine: &mut [f64]) {
        let n = fine.len() / scales.len();
        with_size!(n in [3, 4, 6, 10] => for (row, entries) in fine.chunks_exact_mut(n).enumerate() {
            for (index, &node) in self.nodes_of(row).iter().enumerate() {
                add_scaled(entries, scales[row] * coarse[node], &self.shapes[index * n..][..n]);
            }
        })
    }

    /// The prolongation from the rows' first nodes to all, unless those are all.
    fn linear_interpolation(&self) -> Option<SparseMatrix> {
        let (p, corners) = (self.nodes_per_row, self.linears.len() / self.nodes_per_row);
        if corners == p {
            return None;
        }
        let (mut numbers, mut count, mut slots) = (vec![usize::MAX; self.size], 0, vec![0; self.size]);
        for (slot, &node) in self.nodes.iter().enumerate() {
            slots[node] = slot;
            if slot % p < corners && numbers[node] == usize::MAX {
                numbers[node] = count;
                count += 1;
            }
        }
        Some(SparseMatrix::from_rows(1, [self.size, count], &mut |node, sum| {
            let weights = &self.linears[slots[node] % p * corners..][..corners];
            for (&weight, &corner) in
                weights.iter().zip(self.nodes_of(slots[node] / p)).filter(|entry| *entry.0 > 0.0)
            {
                sum.add(numbers[corner], weight);
            }
        }))
    }

    /// The matrix restricted to this space.
    fn galerkin(&self, scales: &[f64], matrix: BlockMatrix) -> SparseMatrix {
        let (n, p) = (matrix.block_size(), self.nodes_per_row);
        let transposed: Vec<f64> = (0..n * p).map(|index| self.shapes[index % p * n + index / p]).collect();
        let mut half = vec![0.0; n * p];
        let by_row = matrix.map_blocks(p, &mut |block, nodal| {
            half.fill(0.0);
            add_gram([p, n], &mut half, &transposed, block);
            add_gram([p, p], nodal, &transposed, &half);
        });
        drop(matrix);
        let by_row = SparseMatrix::from_lower(by_row);
        let slots = [self.nodes.len(), self.size];
        let slots_of_node =
            SparseMatrix::from_rows(1, slots, &mut |slot, sum| sum.add(self.nodes[slot], 1.0)).transposed();
        SparseMatrix::from_rows(1, [self.size; 2], &mut |node, sum| {
            for (row, index) in slots_of_node.columns(node).iter().map(|slot| (slot / p, slot % p)) {
                for (column, block) in by_row.blocks(p, row) {
                    for (other_index, &other) in self.nodes_of(column).iter().enumerate() {
                        sum.add(other, scales[row] * scales[column] * block[other_index * p + index]);
                    }
                }
            }
        })
    }
}

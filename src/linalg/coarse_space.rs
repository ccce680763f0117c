//! A subspace in which each block row is spanned by a few shared unknowns, its nodes, and by bubbles of its own.

use super::BlockMatrix;
use super::block::LARGEST_BLOCK;
use super::dense::{add_product, add_scaled, dot, scale, with_size};
use super::sparse::SparseMatrix;

/// Its functions also have a factor for each row, which is passed as `scales`. Its vectors list the nodes, and then
/// the bubbles row by row.
pub(crate) struct CoarseSpace {
    pub node_count: usize,
    pub block_size: usize,
    pub nodes_per_row: usize,
    pub nodes: Vec<usize>,
    /// A square block with a column for each node of a row, and then for each bubble. It serves all rows until
    /// the bubbles are condensed, which gives each row its own.
    pub shapes: Vec<f64>,
    /// For each node of a row, its weights on the row's first few nodes. They span the next coarser space.
    pub linears: Vec<f64>,
}

impl CoarseSpace {
    pub fn has_bubbles(&self) -> bool {
        self.nodes_per_row < self.block_size
    }

    /// Static condensation, as Gram–Schmidt in the product of each diagonal block. Afterwards the bubbles are
    /// orthonormal, and orthogonal to the nodes' functions.
    pub fn condense_bubbles(&mut self, scales: &[f64], matrix: &BlockMatrix) {
        let n = self.block_size;
        self.shapes = self.shapes.repeat(scales.len());
        for (row, shapes) in self.shapes.chunks_exact_mut(n * n).enumerate() {
            for index in (self.nodes_per_row..n).rev() {
                let (earlier, bubble) = shapes[..(index + 1) * n].split_at_mut(index * n);
                let image = &mut [0.0; LARGEST_BLOCK][..n];
                add_product(image, matrix.diagonal_block(n, row), bubble);
                let energy = dot(image, bubble);
                for shape in earlier.chunks_exact_mut(n) {
                    add_scaled(shape, -dot(image, shape) / energy, bubble);
                }
                scale(bubble, 1.0 / (scales[row] * energy.sqrt()));
            }
        }
    }

    #[inline]
    fn nodes_of(&self, row: usize) -> &[usize] {
        &self.nodes[row * self.nodes_per_row..][..self.nodes_per_row]
    }

    #[inline(always)]
    fn shapes_of(&self, n: usize, row: usize) -> &[f64] {
        &self.shapes[if self.shapes.len() == n * n { 0 } else { row * n * n }..][..n * n]
    }

    /// Where the coefficient of one of a row's shapes stands in a vector of this space.
    #[inline(always)]
    fn place(&self, row: usize, shape: usize) -> usize {
        match shape.checked_sub(self.nodes_per_row) {
            None => self.nodes[row * self.nodes_per_row + shape],
            Some(bubble) => self.node_count + row * (self.block_size - self.nodes_per_row) + bubble,
        }
    }

    pub(super) fn restrict(&self, scales: &[f64], fine: &[f64]) -> Vec<f64> {
        let (mut coarse, n) = (vec![0.0; self.node_count + fine.len() - self.nodes.len()], self.block_size);
        with_size!(n in [3, 4, 6, 10] => for (row, entries) in fine.chunks_exact(n).enumerate() {
            for (index, shape) in self.shapes_of(n, row).chunks_exact(n).enumerate() {
                coarse[self.place(row, index)] += scales[row] * dot(shape, entries);
            }
        });
        coarse
    }

    /// Overwrites `fine`.
    pub(super) fn prolong(&self, scales: &[f64], coarse: &[f64], fine: &mut [f64]) {
        let n = self.block_size;
        with_size!(n in [3, 4, 6, 10] => for (row, entries) in fine.chunks_exact_mut(n).enumerate() {
            let sum = &mut [0.0; LARGEST_BLOCK][..n];
            for (index, shape) in self.shapes_of(n, row).chunks_exact(n).enumerate() {
                add_scaled(sum, scales[row] * coarse[self.place(row, index)], shape);
            }
            entries.copy_from_slice(sum);
        })
    }

    /// The prolongation from the rows' first nodes to all, unless those are all.
    pub(super) fn linear_interpolation(&self) -> Option<SparseMatrix> {
        let (p, corners) = (self.nodes_per_row, self.linears.len() / self.nodes_per_row);
        if corners == p {
            return None;
        }
        let (mut numbers, mut count, mut slots) =
            (vec![usize::MAX; self.node_count], 0, vec![0; self.node_count]);
        for (slot, &node) in self.nodes.iter().enumerate() {
            slots[node] = slot;
            if slot % p < corners && numbers[node] == usize::MAX {
                numbers[node] = count;
                count += 1;
            }
        }
        Some(SparseMatrix::from_rows(1, [self.node_count, count], &mut |node, sum| {
            let weights = &self.linears[slots[node] % p * corners..][..corners];
            for (&weight, &corner) in
                weights.iter().zip(self.nodes_of(slots[node] / p)).filter(|entry| *entry.0 > 0.0)
            {
                sum.add(numbers[corner], weight);
            }
        }))
    }

    /// The matrix restricted to the nodes' functions. Many pairs of them are orthogonal, and get no entry.
    pub(super) fn galerkin(&self, scales: &[f64], matrix: BlockMatrix) -> SparseMatrix {
        let (n, p) = (matrix.block_size(), self.nodes_per_row);
        let lower = matrix.restricted(p, &|row| self.shapes_of(n, row)).without_round_off();
        drop(matrix);
        let upper = SparseMatrix::above_diagonal(&lower);
        let slots = [self.nodes.len(), self.node_count];
        let slots_of_node =
            SparseMatrix::from_rows(1, slots, &mut |slot, sum| sum.add(self.nodes[slot], 1.0)).transposed();
        SparseMatrix::from_rows(1, [self.node_count; 2], &mut |node, sum| {
            for (row, index) in slots_of_node.columns(node).iter().map(|slot| (slot / p, slot % p)) {
                for (column, block) in lower.row(row).chain(upper.blocks(p, row)) {
                    for (other_index, &other) in self.nodes_of(column).iter().enumerate() {
                        let entry = block[other_index * p + index];
                        if entry != 0.0 {
                            sum.add(other, scales[row] * scales[column] * entry);
                        }
                    }
                }
            }
        })
    }
}

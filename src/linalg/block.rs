//! A symmetric sparse matrix of square blocks.

use super::dense::{
    add_product, add_scaled, add_transposed_product, greatest_magnitude, invert_blocks, transpose, with_size,
};
use super::gram::write_gram;

/// The polynomials of degree 6 on a triangle.
pub(super) const LARGEST_BLOCK: usize = 28;

/// Only blocks on and below the diagonal are stored. Each row ends with its diagonal block.
#[derive(Clone, Debug)]
pub(crate) struct BlockMatrix {
    block_size: usize,
    row_starts: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<f64>,
}

impl BlockMatrix {
    /// A zero matrix. `couple` lists the columns of a row, in any order and with repeats.
    pub fn zeros(block_size: usize, rows: usize, mut couple: impl FnMut(usize, &mut Vec<usize>)) -> Self {
        let (mut row_starts, mut columns, mut coupled) = (vec![0], Vec::new(), Vec::new());
        for row in 0..rows {
            coupled.clear();
            couple(row, &mut coupled);
            coupled.retain(|&column| column < row);
            coupled.sort_unstable();
            coupled.dedup();
            coupled.iter().chain([&row]).for_each(|&column| columns.push(column));
            row_starts.push(columns.len());
        }
        let values = vec![0.0; columns.len() * block_size * block_size];
        Self { block_size, row_starts, columns, values }
    }

    /// The columns of each row must increase, and end at the diagonal.
    pub(super) fn from_parts(
        block_size: usize,
        row_starts: Vec<usize>,
        columns: Vec<usize>,
        values: Vec<f64>,
    ) -> Self {
        Self { block_size, row_starts, columns, values }
    }

    pub fn identity(block_size: usize, rows: usize) -> Self {
        let mut matrix = Self::zeros(block_size, rows, |_, _| ());
        (0..rows).for_each(|row| matrix.add_to_diagonal(row, 1.0));
        matrix
    }

    pub fn block_size(&self) -> usize {
        self.block_size
    }

    pub fn block_rows(&self) -> usize {
        self.row_starts.len() - 1
    }

    pub fn size(&self) -> usize {
        self.block_rows() * self.block_size
    }

    pub(super) fn stored_entries(&self) -> usize {
        self.values.len()
    }

    /// The stored blocks of a row, with their columns.
    pub fn row(&self, row: usize) -> impl Iterator<Item = (usize, &[f64])> {
        self.blocks(self.block_size, self.row_starts[row]..self.row_starts[row + 1])
    }

    /// The blocks left of the diagonal. `n` is the block size, passed in so that it can be a constant.
    #[inline(always)]
    pub(super) fn left_blocks(
        &self,
        n: usize,
        row: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, &[f64])> {
        self.blocks(n, self.row_starts[row]..self.row_starts[row + 1] - 1)
    }

    #[inline(always)]
    fn blocks(
        &self,
        n: usize,
        range: std::ops::Range<usize>,
    ) -> impl DoubleEndedIterator<Item = (usize, &[f64])> {
        let blocks = self.values[range.start * n * n..range.end * n * n].chunks_exact(n * n);
        self.columns[range].iter().copied().zip(blocks)
    }

    #[inline(always)]
    pub(super) fn diagonal_block(&self, n: usize, row: usize) -> &[f64] {
        &self.values[(self.row_starts[row + 1] - 1) * n * n..][..n * n]
    }

    /// The inverses of the diagonal blocks, one after the other. `None` if one is not definite in floating point.
    pub(super) fn inverse_diagonal(&self) -> Option<Vec<f64>> {
        let n = self.block_size;
        let mut blocks = Vec::with_capacity(self.size() * n);
        (0..self.block_rows()).for_each(|row| blocks.extend_from_slice(self.diagonal_block(n, row)));
        invert_blocks(n, blocks)
    }

    /// The greatest magnitude in a diagonal block, or NaN if the block has one.
    pub fn diagonal_size(&self, row: usize) -> f64 {
        greatest_magnitude(self.diagonal_block(self.block_size, row))
    }

    /// A block of the pattern, with `column ≤ row`.
    pub fn block_mut(&mut self, row: usize, column: usize) -> &mut [f64] {
        let (start, area) = (self.row_starts[row], self.block_size * self.block_size);
        // Rows are short, and a count has no branch to mispredict.
        let columns = &self.columns[start..self.row_starts[row + 1]];
        let offset = columns.iter().filter(|&&other| other < column).count();
        assert!(columns[offset] == column, "the block is in the pattern");
        &mut self.values[(start + offset) * area..][..area]
    }

    pub fn add_to_diagonal(&mut self, row: usize, amount: f64) {
        let step = self.block_size + 1;
        self.block_mut(row, row).iter_mut().step_by(step).for_each(|entry| *entry += amount);
    }

    pub fn scaled(mut self, factor: f64) -> Self {
        super::scale(&mut self.values, factor);
        self
    }

    /// The matrix on a subspace. `shapes` gives a block row's functions as `count` columns.
    pub fn restricted<'a>(&self, count: usize, shapes: &dyn Fn(usize) -> &'a [f64]) -> Self {
        let (n, mut values) = (self.block_size, vec![0.0; self.columns.len() * count * count]);
        let [mut half, mut transposed] = [(); 2].map(|()| vec![0.0; n * count]);
        let mut blocks = values.chunks_exact_mut(count * count);
        for row in 0..self.block_rows() {
            for ((column, block), restricted) in self.row(row).zip(&mut blocks) {
                transpose(n, &shapes(column)[..n * count], &mut transposed);
                write_gram([count, n], &mut half, &transposed, block);
                if column != row {
                    transpose(n, &shapes(row)[..n * count], &mut transposed);
                }
                write_gram([count, count], restricted, &transposed, &half);
            }
        }
        Self { block_size: count, row_starts: self.row_starts.clone(), columns: self.columns.clone(), values }
    }

    /// Sets to 0 the entries that are only the round-off of their block's greatest, so that factorisations skip them.
    pub fn without_round_off(mut self) -> Self {
        for block in self.values.chunks_exact_mut(self.block_size * self.block_size) {
            let round_off = 1e-13 * greatest_magnitude(block);
            block.iter_mut().filter(|entry| entry.abs() < round_off).for_each(|entry| *entry = 0.0);
        }
        self
    }

    /// `self + factor · other`, where the pattern of `other` lies in that of `self`.
    pub fn plus(&self, factor: f64, other: &Self) -> Self {
        let mut sum = self.clone();
        for row in 0..other.block_rows() {
            other.row(row).for_each(|(column, block)| add_scaled(sum.block_mut(row, column), factor, block));
        }
        sum
    }

    /// The scalar entries `(row, column, value)` on and below the diagonal, row by row.
    pub fn lower_entries(&self) -> impl Iterator<Item = (usize, usize, f64)> {
        let n = self.block_size;
        (0..self.size()).flat_map(move |row| {
            let entries = self.row(row / n).flat_map(move |(column, block)| {
                (0..n).map(move |offset| (row, column * n + offset, block[offset * n + row % n]))
            });
            entries.filter(|&(row, column, _)| column <= row)
        })
    }

    pub fn times(&self, x: &[f64]) -> Vec<f64> {
        let (n, mut y) = (self.block_size, vec![0.0; x.len()]);
        with_size!(n in [1, 3, 4, 6, 10] => {
            for row in 0..self.block_rows() {
                let (mut own, mut sum) = ([0.0; LARGEST_BLOCK], [0.0; LARGEST_BLOCK]);
                own[..n].copy_from_slice(&x[row * n..][..n]);
                add_product(&mut sum[..n], self.diagonal_block(n, row), &own[..n]);
                for (column, block) in self.left_blocks(n, row) {
                    add_product(&mut sum[..n], block, &x[column * n..][..n]);
                    add_transposed_product(&mut y[column * n..][..n], block, &own[..n]);
                }
                y[row * n..][..n].copy_from_slice(&sum[..n]);
            }
        });
        y
    }
}

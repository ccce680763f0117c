//! Sparse matrices by rows, for the coarse levels. Entries are square blocks, most often of size 1.

use super::BlockMatrix;
use super::dense::{add_product, with_size};

#[derive(Clone, Debug)]
pub(super) struct SparseMatrix {
    block_size: usize,
    width: usize,
    row_starts: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<f64>,
}

/// The last row of a matrix under construction; entries in the same column add up.
pub(super) struct RowSum {
    matrix: SparseMatrix,
    start: usize,
    /// For each column, one more than the index of its latest entry.
    ends: Vec<usize>,
}

impl RowSum {
    /// The block in a column, which starts as 0. `m` is the block size, passed in so that it can be a constant.
    #[inline(always)]
    pub fn block(&mut self, m: usize, column: usize) -> &mut [f64] {
        let (SparseMatrix { columns, values, .. }, end) = (&mut self.matrix, &mut self.ends[column]);
        if *end <= self.start {
            columns.push(column);
            (0..m * m).for_each(|_| values.push(0.0));
            *end = columns.len();
        }
        &mut values[(*end - 1) * m * m..][..m * m]
    }

    /// For blocks of size 1.
    #[inline(always)]
    pub fn add(&mut self, column: usize, value: f64) {
        self.block(1, column)[0] += value;
    }
}

impl SparseMatrix {
    pub fn from_rows(
        block_size: usize,
        [height, width]: [usize; 2],
        fill: &mut dyn FnMut(usize, &mut RowSum),
    ) -> Self {
        let matrix = Self { block_size, width, row_starts: vec![0], columns: Vec::new(), values: Vec::new() };
        let mut sum = RowSum { matrix, start: 0, ends: vec![0; width] };
        for row in 0..height {
            fill(row, &mut sum);
            sum.start = sum.matrix.columns.len();
            sum.matrix.row_starts.push(sum.start);
        }
        sum.matrix
    }

    /// The blocks above the diagonal of a symmetric matrix.
    pub fn above_diagonal(lower: &BlockMatrix) -> Self {
        let m = lower.block_size();
        Self::from_rows(m, [lower.block_rows(); 2], &mut |row, sum| {
            lower.left_blocks(m, row).for_each(|(column, block)| sum.block(m, column).copy_from_slice(block));
        })
        .transposed()
    }

    /// Both triangles of a symmetric matrix.
    pub fn from_lower(lower: BlockMatrix) -> Self {
        let (m, upper) = (lower.block_size(), Self::above_diagonal(&lower));
        Self::from_rows(m, [lower.block_rows(); 2], &mut |row, sum| {
            for (column, block) in lower.row(row).chain(upper.blocks(m, row)) {
                sum.block(m, column).copy_from_slice(block);
            }
        })
    }

    /// The lower triangle of a symmetric matrix that has all its diagonal blocks.
    pub fn to_lower(&self) -> BlockMatrix {
        let m = self.block_size;
        let upper = Self::from_rows(m, [self.height(); 2], &mut |row, sum| {
            with_size!(m in [1] => for (column, block) in self.blocks(m, row).filter(|entry| entry.0 >= row) {
                sum.block(m, column).copy_from_slice(block);
            })
        });
        // Transposing the upper triangle also puts each row in order.
        let Self { row_starts, columns, values, .. } = upper.transposed();
        BlockMatrix::from_parts(m, row_starts, columns, values)
    }

    pub fn block_size(&self) -> usize {
        self.block_size
    }

    /// The number of block rows.
    pub fn height(&self) -> usize {
        self.row_starts.len() - 1
    }

    #[inline(always)]
    pub fn columns(&self, row: usize) -> &[usize] {
        &self.columns[self.row_starts[row]..self.row_starts[row + 1]]
    }

    /// The blocks of a row with their columns, in no order. `m` is the block size.
    #[inline(always)]
    pub fn blocks(&self, m: usize, row: usize) -> impl Iterator<Item = (usize, &[f64])> {
        let values = &self.values[self.row_starts[row] * m * m..self.row_starts[row + 1] * m * m];
        self.columns(row).iter().copied().zip(values.chunks_exact(m * m))
    }

    /// The same for blocks of size 1.
    #[inline(always)]
    pub fn entries(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        self.blocks(1, row).map(|(column, block)| (column, block[0]))
    }

    /// A block of the pattern.
    pub fn block(&self, row: usize, column: usize) -> Option<&[f64]> {
        self.blocks(self.block_size, row).find(|entry| entry.0 == column).map(|entry| entry.1)
    }

    /// Adds one block row of the product with `x` to `sum`, whose length is the block size.
    #[inline(always)]
    pub fn add_row_times(&self, row: usize, x: &[f64], sum: &mut [f64]) {
        let m = sum.len();
        for (column, block) in self.blocks(m, row) {
            add_product(sum, block, &x[column * m..][..m]);
        }
    }

    /// The diagonal blocks, one after the other.
    pub fn diagonal(&self) -> Vec<f64> {
        let area = self.block_size * self.block_size;
        let mut diagonal = vec![0.0; self.height() * area];
        for (row, copy) in diagonal.chunks_exact_mut(area).enumerate() {
            if let Some(block) = self.block(row, row) {
                copy.copy_from_slice(block);
            }
        }
        diagonal
    }

    pub fn transposed(&self) -> Self {
        let (m, mut row_starts) = (self.block_size, vec![0; self.width + 1]);
        self.columns.iter().for_each(|&column| row_starts[column + 1] += 1);
        (0..self.width).for_each(|row| row_starts[row + 1] += row_starts[row]);
        let mut next = row_starts.clone();
        let (mut columns, mut values) = (vec![0; self.columns.len()], vec![0.0; self.values.len()]);
        with_size!(m in [1] => for row in 0..self.height() {
            for (column, block) in self.blocks(m, row) {
                columns[next[column]] = row;
                let copy = &mut values[next[column] * m * m..][..m * m];
                (0..m).for_each(|i| (0..m).for_each(|j| copy[i * m + j] = block[j * m + i]));
                next[column] += 1;
            }
        });
        Self { block_size: m, width: self.height(), row_starts, columns, values }
    }

    pub fn times(&self, other: &Self) -> Self {
        let m = self.block_size;
        Self::from_rows(m, [self.height(), other.width], &mut |row, sum| {
            with_size!(m in [1, 2] => for (middle, left) in self.blocks(m, row) {
                for (column, right) in other.blocks(m, middle) {
                    super::dense::add_block_product(m, sum.block(m, column), left, right);
                }
            })
        })
    }
}

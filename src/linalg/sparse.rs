//! Scalar sparse matrices by rows, for the coarse levels.

#[derive(Clone, Debug)]
pub(super) struct SparseMatrix {
    width: usize,
    row_starts: Vec<usize>,
    entries: Vec<(usize, f64)>,
}

/// One row under construction; entries in the same column add up.
pub(super) struct RowSum {
    entries: Vec<(usize, f64)>,
    positions: Vec<usize>,
}

impl RowSum {
    #[inline(always)]
    pub fn add(&mut self, column: usize, value: f64) {
        match self.entries.get_mut(self.positions[column]) {
            Some(entry) if entry.0 == column => entry.1 += value,
            _ => {
                self.positions[column] = self.entries.len();
                self.entries.push((column, value));
            }
        }
    }
}

impl SparseMatrix {
    pub fn from_rows(height: usize, width: usize, mut fill: impl FnMut(usize, &mut RowSum)) -> Self {
        let mut matrix = Self { width, row_starts: vec![0], entries: Vec::new() };
        let mut sum = RowSum { entries: Vec::new(), positions: vec![0; width] };
        for row in 0..height {
            fill(row, &mut sum);
            matrix.entries.append(&mut sum.entries);
            matrix.row_starts.push(matrix.entries.len());
        }
        matrix
    }

    pub fn height(&self) -> usize {
        self.row_starts.len() - 1
    }

    /// The entries `(column, value)` of a row, in no order.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[(usize, f64)] {
        &self.entries[self.row_starts[row]..self.row_starts[row + 1]]
    }

    #[inline(always)]
    pub fn row_times(&self, row: usize, x: &[f64]) -> f64 {
        self.row(row).iter().map(|&(column, value)| value * x[column]).sum()
    }

    pub fn diagonal(&self) -> Vec<f64> {
        let entry = |row| self.row(row).iter().find(|entry| entry.0 == row).map_or(0.0, |entry| entry.1);
        (0..self.height()).map(entry).collect()
    }

    pub fn transposed(&self) -> Self {
        let mut row_starts = vec![0; self.width + 1];
        self.entries.iter().for_each(|&(column, _)| row_starts[column + 1] += 1);
        (0..self.width).for_each(|row| row_starts[row + 1] += row_starts[row]);
        let (mut next, mut entries) = (row_starts.clone(), vec![(0, 0.0); self.entries.len()]);
        for row in 0..self.height() {
            for &(column, value) in self.row(row) {
                entries[next[column]] = (row, value);
                next[column] += 1;
            }
        }
        Self { width: self.height(), row_starts, entries }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::from_rows(self.height(), other.width, |row, sum| {
            for &(middle, factor) in self.row(row) {
                other.row(middle).iter().for_each(|&(column, value)| sum.add(column, factor * value));
            }
        })
    }
}

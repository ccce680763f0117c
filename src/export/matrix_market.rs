//! The Matrix Market exchange format.

use super::push_line;

const BASIS: &str = "% LDG Lab: unknowns cell by cell, in a basis that is orthonormal on each cell";

/// From the entries on and below the diagonal.
pub(super) fn symmetric(size: usize, lower: &[(usize, usize, f64)]) -> String {
    let mut text =
        format!("%%MatrixMarket matrix coordinate real symmetric\n{BASIS}\n{size} {size} {}\n", lower.len());
    for (row, column, value) in lower {
        push_line!(text, "{} {} {value:?}", row + 1, column + 1);
    }
    text
}

pub(super) fn column(values: &[f64]) -> String {
    let mut text = format!("%%MatrixMarket matrix array real general\n{BASIS}\n{} 1\n", values.len());
    for value in values {
        push_line!(text, "{value:?}");
    }
    text
}

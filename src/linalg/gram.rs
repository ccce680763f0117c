//! The product `a · bᵀ` of small matrices, in tiles that stay in registers. Assembly spends its time here.

use super::add_scaled;

type Tile = fn([usize; 2], [usize; 2], &mut [f64], &[f64], &[f64]);

/// By height and width, less 1.
const TILES: [[Tile; 4]; 4] = [tiles::<1>(), tiles::<2>(), tiles::<3>(), tiles::<4>()];

const fn tiles<const HEIGHT: usize>() -> [Tile; 4] {
    [add_tile::<HEIGHT, 1>, add_tile::<HEIGHT, 2>, add_tile::<HEIGHT, 3>, add_tile::<HEIGHT, 4>]
}

/// `sum += a · bᵀ`. `shape` is that of the sum: the rows of `a`, and the rows of `b`.
pub(crate) fn add_gram(shape: [usize; 2], sum: &mut [f64], a: &[f64], b: &[f64]) {
    let [rows, columns] = shape;
    assert!(sum.len() == rows * columns && a.len() as u64 * columns as u64 == b.len() as u64 * rows as u64);
    let mut column = 0;
    while column < columns {
        let (mut row, width) = (0, (columns - column).min(4));
        while row < rows {
            let height = (rows - row).min(4);
            TILES[height - 1][width - 1](shape, [row, column], sum, a, b);
            row += height;
        }
        column += width;
    }
}

fn add_tile<const HEIGHT: usize, const WIDTH: usize>(
    [rows, columns]: [usize; 2],
    [row, column]: [usize; 2],
    sum: &mut [f64],
    a: &[f64],
    b: &[f64],
) {
    let (mut tile, mut i, mut j) = ([[0.0; HEIGHT]; WIDTH], row, column);
    while let (Some(a), Some(b)) = (a.get(i..i + HEIGHT), b.get(j..j + WIDTH)) {
        (0..WIDTH).for_each(|index| add_scaled(&mut tile[index], b[index], a));
        (i, j) = (i + rows, j + columns);
    }
    for (index, entries) in tile.iter().enumerate() {
        add_scaled(&mut sum[(column + index) * rows + row..][..HEIGHT], 1.0, entries);
    }
}

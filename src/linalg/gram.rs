//! The product `a · bᵀ` of small matrices, in tiles that stay in registers. Assembly spends its time here.

use super::add_scaled;

struct Product<'a> {
    /// The rows of `a`, and the rows of `b`.
    shape: [usize; 2],
    a: &'a [f64],
    b: &'a [f64],
    /// Whether it is added to the result, or overwrites it.
    is_added: bool,
}

type Tile = fn(&Product, usize, usize, &mut [f64]);

/// By height and width, less 1.
const TILES: [[Tile; 4]; 4] = [tiles::<1>(), tiles::<2>(), tiles::<3>(), tiles::<4>()];

const fn tiles<const HEIGHT: usize>() -> [Tile; 4] {
    [tile::<HEIGHT, 1>, tile::<HEIGHT, 2>, tile::<HEIGHT, 3>, tile::<HEIGHT, 4>]
}

/// `sum += a · bᵀ`. `shape` is that of the sum: the rows of `a`, and the rows of `b`.
pub(crate) fn add_gram(shape: [usize; 2], sum: &mut [f64], a: &[f64], b: &[f64]) {
    by_shape(&Product { shape, a, b, is_added: true }, sum);
}

/// `result = a · bᵀ`. In WebAssembly, clearing a small matrix first would take as long as the product.
pub(crate) fn write_gram(shape: [usize; 2], result: &mut [f64], a: &[f64], b: &[f64]) {
    by_shape(&Product { shape, a, b, is_added: false }, result);
}

fn by_shape(product: &Product, result: &mut [f64]) {
    let Product { shape: [rows, columns], a, b, .. } = *product;
    debug_assert!(result.len() == rows * columns && a.len() * columns == b.len() * rows);
    match product.shape {
        [3, 3] => by_columns::<3, 3, 3>(product, result),
        [3, 6] => by_columns::<3, 6, 3>(product, result),
        [6, 3] => by_columns::<6, 3, 3>(product, result),
        [6, 6] => by_columns::<6, 6, 3>(product, result),
        [6, 10] => by_columns::<6, 10, 2>(product, result),
        [10, 4] => by_columns::<10, 4, 2>(product, result),
        [10, 10] => by_columns::<10, 10, 2>(product, result),
        _ => by_tiles(product, result),
    }
}

fn by_tiles(product: &Product, result: &mut [f64]) {
    let ([rows, columns], mut column) = (product.shape, 0);
    while column < columns {
        let (mut row, width) = (0, (columns - column).min(4));
        while row < rows {
            let height = (rows - row).min(4);
            TILES[height - 1][width - 1](product, row, column, result);
            row += height;
        }
        column += width;
    }
}

fn tile<const HEIGHT: usize, const WIDTH: usize>(
    product: &Product,
    row: usize,
    column: usize,
    result: &mut [f64],
) {
    let Product { shape: [rows, columns], a, b, is_added } = *product;
    let (mut tile, mut i, mut j) = ([[0.0; HEIGHT]; WIDTH], row, column);
    while let (Some(a), Some(b)) = (a.get(i..i + HEIGHT), b.get(j..j + WIDTH)) {
        (0..WIDTH).for_each(|index| add_scaled(&mut tile[index], b[index], a));
        (i, j) = (i + rows, j + columns);
    }
    (0..WIDTH).for_each(|index| store(&tile[index], is_added, &mut result[(column + index) * rows + row..]));
}

/// Whole columns, `WIDTH` at a time, which must divide `COLUMNS`. At low degree, finding tiles would take as long
/// as the product.
#[inline(never)]
fn by_columns<const ROWS: usize, const COLUMNS: usize, const WIDTH: usize>(
    product: &Product,
    result: &mut [f64],
) {
    let (a, b) = (product.a.as_chunks::<ROWS>().0, product.b.as_chunks::<COLUMNS>().0);
    for column in (0..COLUMNS / WIDTH).map(|group| WIDTH * group) {
        let mut tile = [[0.0; ROWS]; WIDTH];
        for (a, b) in a.iter().zip(b) {
            (0..WIDTH).for_each(|index| add_scaled(&mut tile[index], b[column + index], a));
        }
        (0..WIDTH)
            .for_each(|index| store(&tile[index], product.is_added, &mut result[(column + index) * ROWS..]));
    }
}

#[inline(always)]
fn store(entries: &[f64], is_added: bool, place: &mut [f64]) {
    let place = &mut place[..entries.len()];
    if is_added { add_scaled(place, 1.0, entries) } else { place.copy_from_slice(entries) }
}

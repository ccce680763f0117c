//! Forward and back substitution with faer's supernodal factors.
//!
//! In WebAssembly this is a tenth to a quarter quicker than faer's own solve, and 3 kB less to download.

use faer::sparse::linalg::cholesky::supernodal::{SupernodalLdltRef, SupernodeRef};

use super::dense::{add_scaled, dot};

type Supernode<'a> = SupernodeRef<'a, u32, f64>;

/// Overwrites `x` with `(L D Lᵀ)⁻¹ x`.
pub(super) fn substitute(factor: SupernodalLdltRef<u32, f64>, x: &mut [f64]) {
    let supernodes = || (0..factor.symbolic().n_supernodes()).map(|index| factor.supernode(index));
    let mut local = Vec::new();
    for supernode in supernodes() {
        let width = gather(supernode, x, &mut local);
        for index in 0..width {
            let (pivot, below) = column(supernode, index);
            let value = local[index];
            add_scaled(&mut local[index + 1..], -value, below);
            x[supernode.start() + index] = value / pivot;
        }
        supernode.pattern().iter().zip(&local[width..]).for_each(|(&row, &value)| x[row as usize] = value);
    }
    for supernode in supernodes().rev() {
        for index in (0..gather(supernode, x, &mut local)).rev() {
            local[index] -= dot(column(supernode, index).1, &local[index + 1..]);
            x[supernode.start() + index] = local[index];
        }
    }
}

/// Copies the entries of `x` in the supernode's rows, and gives its number of columns.
fn gather(supernode: Supernode, x: &[f64], local: &mut Vec<f64>) -> usize {
    let width = supernode.val().ncols();
    local.clear();
    local.extend_from_slice(&x[supernode.start()..][..width]);
    local.extend(supernode.pattern().iter().map(|&row| x[row as usize]));
    width
}

/// A column's entry of D, and its entries of L below that.
#[inline(always)]
fn column(supernode: Supernode<'_>, index: usize) -> (f64, &[f64]) {
    let entries = supernode.val().col(index).try_as_col_major().expect("faer stores supernodes by columns");
    (entries[index], &entries.as_slice()[index + 1..])
}

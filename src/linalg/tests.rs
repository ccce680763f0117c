use std::f64::consts::PI;

use super::*;

/// Second differences along `copies` separate paths, with `end` added to the diagonal at both ends of each.
fn paths(copies: usize, length: usize, end: f64) -> BlockMatrix {
    let mut matrix =
        BlockMatrix::zeros(1, copies * length, |row, columns| columns.extend(row.checked_sub(1)));
    for row in 0..copies * length {
        if row % length > 0 {
            matrix.block_mut(row, row - 1)[0] = -1.0;
        }
        matrix.add_to_diagonal(row, if [0, length - 1].contains(&(row % length)) { 1.0 + end } else { 2.0 });
    }
    matrix
}

fn path_eigenvalue(length: usize, index: usize) -> f64 {
    2.0 - 2.0 * (PI * index as f64 / (length + 1) as f64).cos()
}

#[test]
fn the_greatest_magnitude_is_found_in_any_place_and_so_is_a_nan() {
    assert_eq!(greatest_magnitude(&[]), 0.0);
    for (length, place) in (1..6).flat_map(|length| (0..length).map(move |place| (length, place))) {
        let with = |entry| {
            let mut entries = vec![1.0; length];
            entries[place] = entry;
            greatest_magnitude(&entries)
        };
        assert_eq!((with(-3.0), with(f64::NEG_INFINITY)), (3.0, f64::INFINITY));
        assert!(with(f64::NAN).is_nan());
    }
}

#[test]
fn repeated_eigenvalues_are_all_found() {
    let (a, b) = (paths(4, 200, 1.0), BlockMatrix::identity(1, 800));
    let pairs = Pencil { a: &a, b: &b, tolerance: 1e-10 }.least(6, 0.0, 1e-4).unwrap();
    for (pair, index) in pairs.iter().zip([1, 1, 1, 1, 2, 2]) {
        assert!((pair.value / path_eigenvalue(200, index) - 1.0).abs() < 1e-9);
    }
}

#[test]
fn clustered_ends_of_a_spectrum_are_found() {
    let b = BlockMatrix::identity(1, 2000);
    let a = paths(1, 2000, 1.0).plus(1.0, &b);
    let pencil = Pencil { a: &a, b: &b, tolerance: 1e-10 };
    let [least, greatest] = pencil.estimate_extremes().unwrap();
    assert!((pencil.least_near(&least, 0.0).unwrap().value - 1.0 - path_eigenvalue(2000, 1)).abs() < 1e-10);
    assert!(
        (pencil.greatest_near(&greatest).unwrap().value - 1.0 - path_eigenvalue(2000, 2000)).abs() < 1e-10
    );
}

#[test]
fn inertia_counts_the_eigenvalues_under_a_shift() {
    let shift = (path_eigenvalue(50, 7) + path_eigenvalue(50, 8)) / 2.0;
    let shifted = paths(3, 50, 1.0).plus(-shift, &BlockMatrix::identity(1, 150));
    assert_eq!(Factor::symmetric(&shifted).unwrap().negative_eigenvalues(), Some(21));
}

#[test]
fn least_squares_ignores_the_kernel_and_adds_nothing_from_it() {
    let matrix = paths(5, 20, 0.0);
    let kernel = NumericalKernel::new(&matrix, BlockMatrix::identity(1, 100).scaled(1e-12), false).unwrap();
    assert_eq!(kernel.dimension(), Some(5));
    let mut expected = random_vector(100, 1);
    for path in expected.chunks_mut(20) {
        let mean = path.iter().sum::<f64>() / 20.0;
        path.iter_mut().for_each(|entry| *entry -= mean);
    }
    let mut load: Vec<f64> = matrix.times(&expected).iter().map(|entry| entry + 0.3).collect();
    let mut found = kernel.least_squares(&matrix, &mut load).unwrap();
    add_scaled(&mut load, -1.0, &matrix.times(&expected));
    add_scaled(&mut found, -1.0, &expected);
    assert!(norm(&found) < 1e-9 && norm(&load) < 1e-10);
}

#[test]
fn an_indefinite_matrix_shows_its_kernel_only_when_it_has_one() {
    let identity = BlockMatrix::identity(1, 30);
    for (shift, has_kernel) in [(path_eigenvalue(30, 4), true), (1.234, false)] {
        let matrix = paths(1, 30, 1.0).plus(-shift, &identity);
        let kernel = NumericalKernel::new(&matrix, identity.clone().scaled(1e-12), false).unwrap();
        assert_eq!(kernel.dimension(), None);
        assert_eq!((kernel.mode(0).is_some(), kernel.mode(1).is_some()), (has_kernel, false));
    }
}

#[test]
fn an_unconverged_iterate_is_never_returned() {
    let (matrix, load) = (paths(1, 100, 1.0), random_vector(100, 2));
    let solve = |most_iterations| {
        let convergence = Convergence { tolerance: 1e-10, most_iterations, on_progress: &|_| () };
        conjugate_gradients(&|x| matrix.times(x), &<[f64]>::to_vec, &load, &convergence)
    };
    assert!(solve(10).is_none());
    let mut residual = matrix.times(&solve(200).unwrap().0);
    add_scaled(&mut residual, -1.0, &load);
    assert!(norm(&residual) < 1e-8);
}

#[test]
fn lobpcg_finds_the_least_eigenvalue_or_nothing() {
    let b = BlockMatrix::identity(1, 300).scaled(2.0);
    let a = paths(1, 300, 1.0).plus(0.5, &b);
    let pencil = Pencil { a: &a, b: &b, tolerance: 1e-7 };
    let found = pencil.lobpcg(2000, &|_| ()).unwrap();
    assert!((found.value - 0.5 - path_eigenvalue(300, 1) / 2.0).abs() < 1e-9);
    assert!(pencil.lobpcg(80, &|_| ()).is_none());
}

#[test]
fn a_diagonal_matrix_is_factorised_like_any_other() {
    for diagonal in [vec![4.0], vec![2.0, -8.0, 0.5]] {
        let mut matrix = BlockMatrix::zeros(1, diagonal.len(), |row, columns| columns.push(row));
        diagonal.iter().enumerate().for_each(|(row, &entry)| matrix.add_to_diagonal(row, entry));
        let factor = Factor::symmetric(&matrix).unwrap();
        assert_eq!(factor.solve(&diagonal), vec![1.0; diagonal.len()]);
        assert_eq!(
            factor.negative_eigenvalues(),
            Some(diagonal.iter().filter(|&&entry| entry < 0.0).count())
        );
    }
}

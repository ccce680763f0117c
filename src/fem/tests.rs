use super::{Basis, Quadrature, Table};
use crate::linalg::dot;

#[test]
fn rules_are_exact_to_their_degree() {
    let factorial = |n: usize| (1..=n).map(|factor| factor as f64).product::<f64>();
    for (dimension, degree) in (1..=3).flat_map(|dimension| (0..=18).map(move |degree| (dimension, degree))) {
        let rule = Quadrature::exact_to(dimension, degree);
        for (first, corner) in
            (0..=degree).flat_map(|first| (1..=dimension).map(move |corner| (first, corner)))
        {
            let monomial =
                |at: &[f64; 4]| at[0].powi(first as i32) * at[corner].powi((degree - first) as i32);
            let mean = dot(&rule.weights, &rule.points.iter().map(monomial).collect::<Vec<_>>());
            let exact = factorial(dimension) * factorial(first) * factorial(degree - first)
                / factorial(degree + dimension);
            assert!((mean / exact - 1.0).abs() < 1e-12, "dimension {dimension}, degree {degree}");
        }
    }
}

#[test]
fn bases_are_orthonormal() {
    for (dimension, degree) in [(1, 7), (2, 8), (3, 5)] {
        let (table, size) = (Table::new(dimension, degree, 2 * degree), Basis::size(dimension, degree));
        assert_eq!(Basis::new(dimension, degree).len(), size);
        for index in 0..size {
            let mut products = vec![0.0; size];
            table.project(1.0, table.values_of(index), &mut products);
            products[index] -= 1.0;
            assert!(
                products.iter().all(|product| product.abs() < 1e-12),
                "dimension {dimension}, index {index}"
            );
        }
    }
}

#[test]
fn derivatives_match_differences() {
    let (basis, point, step) = (Basis::new(3, 4), [0.1, 0.2, 0.3, 0.4], 1e-6);
    for corner in 1..=3 {
        let [ahead, behind] = [step, -step].map(|step| {
            let mut moved = point;
            (moved[0], moved[corner]) = (point[0] - step, point[corner] + step);
            basis.values(&moved)
        });
        for (index, derivative) in basis.derivatives(&point, corner).into_iter().enumerate() {
            assert!(((ahead[index] - behind[index]) / (2.0 * step) - derivative).abs() < 1e-6);
        }
    }
}

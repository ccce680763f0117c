//! Dubiner's orthonormal polynomials on a segment, triangle or tetrahedron.

use super::jacobi::{Jet, jacobi, product};
use crate::mesh::Barycentric;

/// Ordered by degree, each with mean square 1 on any simplex.
#[derive(Clone, Debug)]
pub(crate) struct Basis {
    dimension: usize,
    /// For each polynomial, its degree along each collapsed direction.
    degrees: Vec<[usize; 3]>,
}

impl Basis {
    pub fn new(dimension: usize, degree: usize) -> Self {
        let range = |direction| 0..=if direction < dimension { degree } else { 0 };
        let all = range(0).flat_map(|a| range(1).flat_map(move |b| range(2).map(move |c| [a, b, c])));
        let of_degree = |total| all.clone().filter(move |degrees| degrees.iter().sum::<usize>() == total);
        Self { dimension, degrees: (0..=degree).flat_map(of_degree).collect() }
    }

    /// The number of polynomials up to a degree.
    pub fn size(dimension: usize, degree: usize) -> usize {
        (1..=dimension).fold(1, |size, factor| size * (degree + factor) / factor)
    }

    pub fn len(&self) -> usize {
        self.degrees.len()
    }

    pub fn values(&self, point: &Barycentric) -> Vec<f64> {
        self.jets(point).map(|jet| jet[0]).collect()
    }

    /// The derivatives along the edge from corner 0 to `corner`.
    pub fn derivatives(&self, point: &Barycentric, corner: usize) -> Vec<f64> {
        self.jets(point).map(|jet| jet[corner]).collect()
    }

    fn jets(&self, point: &Barycentric) -> impl Iterator<Item = Jet> {
        let coordinates: [Jet; 4] = std::array::from_fn(|corner| match corner {
            0 => Jet::new(point[0], -1.0, -1.0, -1.0),
            _ => Jet::ith(corner, 1.0) + Jet::x() * point[corner],
        });
        self.degrees.iter().map(move |degrees| {
            let (mut value, mut below, mut total) = (Jet::x(), coordinates[0], 0);
            for (level, &degree) in (1..=self.dimension).zip(degrees) {
                let own = coordinates[level];
                let factor = jacobi(degree, 2 * total + level - 1, &(own - below), &(own + below));
                total += degree;
                below += own;
                value = product(&value, &factor) * ((2 * total + level) as f64 / level as f64).sqrt();
            }
            value
        })
    }
}

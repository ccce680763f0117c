//! Seeded random meshes for property tests.

use nalgebra::Rotation3;

use super::{Mesh, Point, generate};

/// The SplitMix64 generator.
pub(crate) struct Random(pub u64);

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        low + (high - low) * ((bits ^ (bits >> 31)) >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.between(0.0, count as f64) as usize
    }

    /// A point of (−1, 1)² or (−1, 1)³.
    pub fn point(&mut self, dimension: usize) -> Point {
        Point::from_fn(|axis, _| if axis < dimension { self.between(-1.0, 1.0) } else { 0.0 })
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }
}

/// A small face-regular mesh near the unit square or cube, with hanging nodes and both orientations.
pub(crate) fn hanging(dimension: usize, seed: u64) -> Mesh {
    let mut random = Random(seed);
    let mut mesh = match dimension {
        2 => generate::flipped_grid(2 + random.below(2)),
        _ => generate::cube(1),
    };
    mesh.vertices.iter_mut().for_each(|vertex| *vertex += 0.07 * random.point(dimension));
    for _ in 0..=random.below(if dimension == 2 { 5 } else { 2 }) {
        mesh = mesh.split(&[random.below(mesh.cell_count())]);
    }
    renumbered(&mesh, seed)
}

/// The same cells, with cells, vertices and each cell's corners in another order.
pub(crate) fn renumbered(mesh: &Mesh, seed: u64) -> Mesh {
    let mut random = Random(seed);
    let mut numbers: Vec<_> = (0..mesh.vertex_count()).collect();
    random.shuffle(&mut numbers);
    let mut vertices = mesh.vertices.clone();
    numbers.iter().zip(&mesh.vertices).for_each(|(&number, &point)| vertices[number] = point);
    let mut cells: Vec<Vec<_>> =
        mesh.cells().map(|cell| cell.iter().map(|&old| numbers[old]).collect()).collect();
    cells.iter_mut().for_each(|cell| random.shuffle(cell));
    random.shuffle(&mut cells);
    Mesh::unchecked(mesh.dimension, vertices, cells.concat())
}

/// The mesh turned about the origin.
pub(crate) fn rotated(mesh: &Mesh, seed: u64) -> Mesh {
    let mut random = Random(seed);
    if mesh.dimension == 2 {
        let (sin, cos) = random.between(0.0, std::f64::consts::TAU).sin_cos();
        return mesh.mapped(|at| Point::new(cos * at.x - sin * at.y, sin * at.x + cos * at.y, 0.0));
    }
    let rotation = Rotation3::new(3.0 * random.point(3));
    mesh.mapped(|point| rotation * point)
}

/// The same cells, each with vertices of its own.
pub(crate) fn unshared(mesh: &Mesh) -> Mesh {
    let vertices = mesh.corners.iter().map(|&vertex| mesh.vertices[vertex]).collect();
    Mesh::unchecked(mesh.dimension, vertices, (0..mesh.corners.len()).collect())
}

//! The geometry of one segment, triangle or tetrahedron.

use super::{Point, nearest_on_segment};

/// One weight for each corner, with sum 1; the entries past the last corner are 0.
#[cfg_attr(target_arch = "wasm32", tsify::declare)]
pub(crate) type Barycentric = [f64; 4];

/// Everything is computed from differences of corners, so map coordinates cost no further digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Simplex {
    corners: [Point; 4],
    count: usize,
}

impl Simplex {
    pub fn new(corners: impl IntoIterator<Item = Point>) -> Self {
        let mut simplex = Self { corners: [Point::zeros(); 4], count: 0 };
        for corner in corners {
            simplex.corners[simplex.count] = corner;
            simplex.count += 1;
        }
        simplex
    }

    /// The same from vertex numbers. Nearly every pass over the cells calls it, and in WebAssembly the copy of a
    /// whole array is a slow call, so the corners are assigned one by one.
    pub fn of_vertices(vertices: &[Point], numbers: &[usize]) -> Self {
        const ORIGIN: &Point = &Point::new(0.0, 0.0, 0.0);
        let corner = |index: usize| numbers.get(index).map_or(ORIGIN, |&number| &vertices[number]);
        let (a, b, c, d) = (corner(0), corner(1), corner(2), corner(3));
        let mut simplex = Self { corners: [*ORIGIN; 4], count: numbers.len() };
        (simplex.corners[0], simplex.corners[1], simplex.corners[2], simplex.corners[3]) = (*a, *b, *c, *d);
        simplex
    }

    pub fn corners(&self) -> &[Point] {
        &self.corners[..self.count]
    }

    /// From corner 0. Past the last corner it is finite, and means nothing.
    pub fn edge(&self, to: usize) -> Point {
        self.corners[to] - self.corners[0]
    }

    /// Length, area or volume.
    pub fn measure(&self) -> f64 {
        match self.count {
            2 => self.edge(1).norm(),
            3 => self.edge(1).cross(&self.edge(2)).norm() / 2.0,
            _ => self.edge(1).cross(&self.edge(2)).dot(&self.edge(3)).abs() / 6.0,
        }
    }

    /// Twice a cell's signed area, or six times its signed volume.
    pub fn determinant(&self) -> f64 {
        let normal = self.edge(1).cross(&self.edge(2));
        if self.count == 3 { normal.z } else { normal.dot(&self.edge(3)) }
    }

    /// A cell's least distance from a corner to the line or plane of the opposite side.
    pub fn least_height(&self) -> f64 {
        if self.count == 3 {
            return self.determinant().abs() / self.diameter();
        }
        let [a, b, c] = [1, 2, 3].map(|to| self.edge(to));
        let sides = [a.cross(&b), b.cross(&c), c.cross(&a), (b - a).cross(&(c - a))];
        self.determinant().abs() / sides.iter().map(Point::norm_squared).fold(0.0, f64::max).sqrt()
    }

    pub fn diameter(&self) -> f64 {
        let mut greatest = 0.0;
        for (index, corner) in self.corners().iter().enumerate() {
            for square in self.corners[..index].iter().map(|other| (corner - other).norm_squared()) {
                // In WebAssembly `max` is a call.
                greatest = if square > greatest { square } else { greatest };
            }
        }
        f64::sqrt(greatest)
    }

    /// From a point to a segment or a triangle.
    pub fn distance(&self, point: &Point) -> f64 {
        let to_segment = |from: Point, to: Point| (nearest_on_segment(point, [from, to]) - point).norm();
        let &[a, b, c] = self.corners() else { return to_segment(self.corners[0], self.corners[1]) };
        let normal = (b - a).cross(&(c - a));
        let is_inside = |from: Point, to: Point| (to - from).cross(&(point - from)).dot(&normal) >= 0.0;
        if is_inside(a, b) && is_inside(b, c) && is_inside(c, a) {
            return (point - a).dot(&normal).abs() / normal.norm();
        }
        to_segment(a, b).min(to_segment(b, c)).min(to_segment(c, a))
    }

    pub fn centre(&self) -> Point {
        self.point(&[1.0 / self.count as f64; 4])
    }

    pub fn point(&self, weights: &Barycentric) -> Point {
        self.corners[0] + (1..self.count).map(|i| self.edge(i) * weights[i]).sum::<Point>()
    }

    /// The gradients of a cell's barycentric coordinates. Each points from a side to the opposite corner.
    pub fn barycentric_gradients(&self) -> [Point; 4] {
        let is_triangle = self.count == 3;
        let (a, b, c) = (self.edge(1), self.edge(2), if is_triangle { Point::z() } else { self.edge(3) });
        let scale = 1.0 / a.cross(&b).dot(&c);
        let third = if is_triangle { Point::zeros() } else { a.cross(&b) * scale };
        let (first, second) = (b.cross(&c) * scale, c.cross(&a) * scale);
        [-(first + second + third), first, second, third]
    }

    /// The barycentric coordinates of a point in a cell.
    pub fn barycentric(&self, point: &Point) -> Barycentric {
        let offset = point - self.corners[0];
        let mut weights = self.barycentric_gradients().map(|gradient| gradient.dot(&offset));
        weights[0] += 1.0;
        weights
    }

    /// The unit normal that leaves a cell through the side opposite a corner.
    pub fn outward_normal(&self, opposite: usize) -> Point {
        -self.barycentric_gradients()[opposite].normalize()
    }
}

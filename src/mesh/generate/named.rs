//! The meshes of the examples that have named boundaries and regions. Each is coarsest for `n` = 1.

use std::f64::consts::TAU;

use super::{criss_cross, diagonal_grid, refined_at};
use crate::error::Result;
use crate::mesh::{Faces, Holes, Mesh, Outline, Part, Point};

/// A name, and which faces or cells have it, by their centre.
type Rule = (&'static str, fn(Point) -> bool);

/// (0, 2) × (0, 1) with a round hole, `pipe`. It is `copper` left of x = 1 and `steel` right of it, up to the `air`.
pub(crate) fn plate_with_pipe(n: usize) -> Result<Mesh> {
    const PIPE: Point = Point::new(0.45, 0.5, 0.0);
    const RADIUS: f64 = 0.2;
    let corners = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [2.0, 1.0], [1.0, 1.0], [0.0, 1.0]];
    let sides = 4 * (n + 1);
    let angles = (0..sides).map(|corner| TAU * corner as f64 / sides as f64);
    let circle = angles.map(|angle| PIPE + RADIUS * Point::new(angle.cos(), angle.sin(), 0.0));
    let mut outline =
        Outline::from_loops(&[corners.map(|[x, y]| Point::new(x, y, 0.0)).into(), circle.collect()]);
    outline.segments.push([1, 4]);
    outline.holes = Holes::Around(vec![PIPE]);
    named(
        outline.fill(Some(0.6 / n as f64))?,
        &[("pipe", |at| (at - PIPE).norm() < RADIUS), ("air", |at| is_near(at.x, 2.0))],
        &[("copper", |at| at.x < 1.0), ("steel", |at| at.x > 1.0)],
    )
}

/// (−3, 3) × (−2.5, 2.5) with the inner lines `anode` and `cathode` at y = ±½ for |x| < 2, and a `dielectric`
/// between their right halves.
pub(crate) fn capacitor(n: usize) -> Result<Mesh> {
    let grid = diagonal_grid(6 * n, 5 * n).mapped(|at| Point::new(6.0 * at.x - 3.0, 5.0 * at.y - 2.5, 0.0));
    named(
        refined_at(grid, n - 1, |at| is_near(at.x.abs(), 2.0) && is_near(at.y.abs(), 0.5)),
        &[
            ("anode", |at| is_near(at.y, 0.5) && at.x.abs() < 2.0),
            ("cathode", |at| is_near(at.y, -0.5) && at.x.abs() < 2.0),
        ],
        &[("dielectric", |at| at.y.abs() < 0.5 && (0.0..2.0).contains(&at.x))],
    )
}

/// (−1, 1)², `hot` above and `cold` below, with an inner line, `crack`, at y = 0 for |x| < ½.
pub(crate) fn cracked_square(n: usize) -> Result<Mesh> {
    named(
        refined_at(criss_cross(4 * n), 2 * (n - 1), |at| is_near(at.x.abs(), 0.5) && is_near(at.y, 0.0)),
        &[
            ("hot", |at| is_near(at.y, 1.0)),
            ("cold", |at| is_near(at.y, -1.0)),
            ("crack", |at| is_near(at.y, 0.0) && at.x.abs() < 0.5),
        ],
        &[],
    )
}

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() < 1e-9
}

fn named(mesh: Mesh, boundaries: &[Rule], regions: &[Rule]) -> Result<Mesh> {
    let faces = Faces::find(&mesh)?;
    let boundary = |&(name, holds): &Rule| {
        let own = (0..faces.len()).filter(|&face| holds(mesh.face_simplex(&faces[face]).centre()));
        Part { name: name.into(), members: mesh.sides_of(&faces, &own.collect::<Vec<_>>()) }
    };
    let region = |&(name, holds): &Rule| {
        let own = (0..mesh.cell_count()).filter(|&cell| holds(mesh.simplex(cell).centre()));
        Part { name: name.into(), members: own.collect() }
    };
    let (boundaries, regions) =
        (boundaries.iter().map(boundary).collect(), regions.iter().map(region).collect());
    mesh.with_names(boundaries, regions)
}

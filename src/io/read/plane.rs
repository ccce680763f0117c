//! Lays a flat surface into the x–y plane, and refuses a curved one.

use crate::error::{Result, refuse};
use crate::mesh::Point;

/// Relative to the mesh's size. Many programs write single precision, or six digits.
const FLAT: f64 = 1e-5;

pub(super) fn flatten(points: &mut [Point], notes: &mut Vec<String>) -> Result<()> {
    let origin = points[0];
    let extent = points.iter().fold(Point::zeros(), |extent, point| extent.sup(&(point - origin).abs()));
    let thinnest = [2, 1, 0].into_iter().min_by(|&a, &b| extent[a].total_cmp(&extent[b])).unwrap_or(2);
    // Noise only: a mesh that is really tilted would lose area if it were projected.
    if extent[thinnest] <= FLAT * extent.max() {
        let (first, second) = [(1, 2), (0, 2), (0, 1)][thinnest];
        if thinnest != 2 {
            let [first, second] = [first, second].map(|axis| ["x", "y", "z"][axis]);
            notes.push(format!(
                "The mesh lies in the {first}–{second} plane, so its {first} and {second} are now x and y."
            ));
        }
        points.iter_mut().for_each(|point| *point = Point::new(point[first], point[second], 0.0));
        return Ok(());
    }
    let offsets = || points.iter().map(|point| point - origin);
    let longer = |a: Point, b: Point| if b.norm() > a.norm() { b } else { a };
    let along = offsets().fold(Point::zeros(), longer).normalize();
    let normal = offsets().map(|offset| along.cross(&offset)).fold(Point::zeros(), longer).normalize();
    // Points in one line have no normal. They pass, to be refused as flat cells.
    if offsets().any(|offset| offset.dot(&normal).abs() > FLAT * extent.max()) {
        refuse!(
            "The triangles form a curved surface, not a flat region. Mesh a region of one plane, \
             or fill the volume with tetrahedra (in Gmsh: `gmsh -3`)."
        );
    }
    let across = if normal.x.is_finite() { normal.cross(&along) } else { Point::zeros() };
    for point in points {
        let offset = *point - origin;
        *point = Point::new(offset.dot(&along), offset.dot(&across), 0.0);
    }
    notes.push("The mesh is flat but tilted, so it was turned into the x–y plane.".into());
    Ok(())
}

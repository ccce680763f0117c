//! FreeFEM's `.msh`: three counts, then vertices, cells and boundary sides, each with a label.

use super::contents::{Contents, Shape, TRIANGLE};
use super::cursor::Cursor;
use crate::error::Result;

pub(super) fn read(bytes: &[u8], dimension: usize) -> Result<Contents> {
    let (mut cursor, mut contents) = (Cursor::new(bytes), Contents::counting_from(1));
    let (vertices, cells) = (cursor.count("the number of vertices")?, cursor.count("the number of cells")?);
    let sides = cursor.count("the number of boundary sides")?;
    cursor.skip_line();
    for _ in 0..vertices {
        contents.points.push(cursor.point(dimension)?);
        cursor.integer("a vertex's label")?;
    }
    let shapes = if dimension == 2 { [TRIANGLE, Shape::Line] } else { [Shape::Tetrahedron, TRIANGLE] };
    for (shape, count) in shapes.into_iter().zip([cells, sides]) {
        for _ in 0..count {
            let corners = cursor.integers(shape.corners(), "a vertex's number")?;
            contents.add_element(shape, &corners, &[cursor.integer("a label")?])?;
        }
    }
    cursor.expect_no_more(cells.saturating_add(sides), "cells and sides")?;
    Ok(contents)
}

//! The Object File Format: counts, then vertices and polygons, whose colours and normals are ignored.

use super::contents::{Contents, Shape};
use super::cursor::{Cursor, parse_integer};
use crate::error::{Result, refuse};

pub(super) fn read(bytes: &[u8]) -> Result<Contents> {
    let (mut cursor, mut contents) = (Cursor::new(bytes), Contents::counting_from(0));
    // Some programs leave out OFF, or the space between it and the first count.
    let attached = cursor.word().and_then(|word| word.rsplit(|&letter| letter == b'F').next());
    if cursor.peek() == Some(b"BINARY") {
        refuse!("This is a binary OFF file. Save it as text.");
    }
    let vertices =
        attached.and_then(parse_integer).map_or_else(|| cursor.integer("the number of vertices"), Ok)?;
    let faces = cursor.count("the number of faces")?;
    for _ in 0..vertices {
        cursor.skip_line();
        let (x, rest) = (cursor.coordinate()?, cursor.point_in_line(1, 2)?);
        contents.points.push([x, rest.x, rest.y].into());
    }
    for _ in 0..faces {
        cursor.skip_line();
        let corners = cursor.count("a face's number of corners")?;
        let nodes = cursor.integers_in_line(corners, "a vertex's number")?;
        contents.add_element(Shape::with_corners(corners), &nodes, &[])?;
    }
    cursor.skip_line();
    cursor.expect_no_more(faces, "faces")?;
    Ok(contents)
}

//! Wavefront OBJ: vertices and faces. Textures, normals, groups and materials are ignored.

use super::cursor::{Cursor, parse_integer};
use super::listing::{Listing, Shape};
use crate::error::Result;

pub(super) fn read(bytes: &[u8]) -> Result<Listing> {
    let (mut cursor, mut listing) = (Cursor::new(bytes), Listing::counting_from(1));
    while let Some(statement) = cursor.word() {
        match statement {
            b"v" => listing.points.push(cursor.point_in_line(2, 3)?),
            b"f" => {
                let nodes = face(&mut cursor, listing.points.len() as i64)?;
                listing.add_element(Shape::Polygon { corners: nodes.len() }, &nodes);
            }
            b"l" | b"p" => listing.add_element(Shape::Thin, &[]),
            _ => {}
        }
        cursor.skip_line();
    }
    Ok(listing)
}

/// Each corner is `vertex/texture/normal`, and a negative vertex counts back from the latest.
fn face(cursor: &mut Cursor, latest: i64) -> Result<Vec<i64>> {
    let mut nodes = Vec::new();
    while let Some(word) = cursor.word_in_line() {
        match word.split(|&byte| byte == b'/').next().and_then(parse_integer) {
            Some(index) if (-latest..0).contains(&index) => nodes.push(latest + 1 + index),
            Some(index) => nodes.push(index),
            None if word == b"\\" => cursor.skip_line(),
            None => return Err(cursor.unexpected(Some(word), "a vertex's number")),
        }
    }
    if nodes.len() < 3 { Err(cursor.unexpected(None, "a face's third corner")) } else { Ok(nodes) }
}

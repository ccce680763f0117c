//! FreeFEM's `.msh`: three counts, then vertices, cells and boundary sides, each with a label.

use super::cursor::Cursor;
use super::listing::{Listing, Shape, TRIANGLE};
use crate::error::Result;

pub(super) fn read(bytes: &[u8], dimension: usize) -> Result<Listing> {
    let (mut cursor, mut listing) = (Cursor::new(bytes), Listing::counting_from(1));
    let (vertices, cells) = (cursor.count("the number of vertices")?, cursor.count("the number of cells")?);
    cursor.skip_line();
    for _ in 0..vertices {
        listing.points.push(cursor.point(dimension)?);
        cursor.integer("a vertex's label")?;
    }
    for _ in 0..cells {
        let corners =
            (0..=dimension).map(|_| cursor.integer("a vertex's number")).collect::<Result<Vec<_>>>()?;
        cursor.integer("a cell's label")?;
        listing.add_element(if dimension == 2 { TRIANGLE } else { Shape::Tetrahedron }, &corners);
    }
    Ok(listing)
}

//! The Object File Format: counts, then vertices and polygons, whose colours and normals are ignored.

use super::cursor::{Cursor, parse_integer};
use super::listing::{Listing, Shape};
use crate::error::{Result, refuse};

pub(super) fn read(bytes: &[u8]) -> Result<Listing> {
    let (mut cursor, mut listing) = (Cursor::new(bytes), Listing::counting_from(0));
    // Some programs leave no space between OFF and the first count.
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
        listing.points.push([x, rest.x, rest.y].into());
    }
    for _ in 0..faces {
        cursor.skip_line();
        let corners = cursor.count("a face's number of corners")?;
        let nodes =
            (0..corners).map(|_| cursor.integer_in_line("a vertex's number")).collect::<Result<Vec<_>>>()?;
        listing.add_element(Shape::Polygon { corners }, &nodes);
    }
    Ok(listing)
}

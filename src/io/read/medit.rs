//! Medit's `.mesh`: keywords, each with a count and that many labelled records.

use super::cursor::{Cursor, parse_number};
use super::listing::{Listing, QUADRILATERAL, Shape, TRIANGLE};
use crate::error::Result;

pub(super) fn read(bytes: &[u8]) -> Result<Listing> {
    let (mut cursor, mut listing, mut dimension) = (Cursor::new(bytes), Listing::counting_from(1), 3);
    while let Some(keyword) = cursor.word() {
        let (shape, node_count) = match &keyword.to_ascii_lowercase()[..] {
            b"dimension" => {
                dimension = cursor.count("the dimension")?;
                if !matches!(dimension, 2 | 3) {
                    return Err(cursor.fault("the dimension must be 2 or 3"));
                }
                continue;
            }
            b"vertices" => {
                records(&mut cursor, dimension, |cursor, _| {
                    cursor.point(dimension).map(|at| listing.points.push(at))
                })?;
                continue;
            }
            b"edges" => (Shape::Thin, 2),
            b"triangles" => (TRIANGLE, 3),
            b"trianglesp2" => (TRIANGLE, 6),
            b"quadrilaterals" | b"quadrangles" => (QUADRILATERAL, 4),
            b"quadrilateralsq2" => (QUADRILATERAL, 9),
            b"tetrahedra" | b"tetrahedrons" => (Shape::Tetrahedron, 4),
            b"tetrahedrap2" => (Shape::Tetrahedron, 10),
            b"pyramids" => (Shape::Brick, 5),
            b"prisms" | b"pentahedra" => (Shape::Brick, 6),
            b"hexahedra" | b"hexaedra" => (Shape::Brick, 8),
            b"end" => break,
            _ => continue,
        };
        records(&mut cursor, node_count, |cursor, extra| {
            let mut nodes =
                (0..node_count).map(|_| cursor.integer("a vertex's number")).collect::<Result<Vec<_>>>()?;
            // Gmsh lists the nodes of cubic cells under the keyword for straight ones.
            nodes.resize(node_count + extra.saturating_sub(2), 0);
            listing.add_element(shape, &nodes);
            Ok(())
        })?;
    }
    Ok(listing)
}

/// `read` takes the first `width` numbers of each record, and is told how many more follow.
fn records(
    cursor: &mut Cursor,
    width: usize,
    mut read: impl FnMut(&mut Cursor, usize) -> Result<()>,
) -> Result<()> {
    let count = cursor.count("a count")?;
    // One label is the rule. Some programs write none, a third coordinate in the plane, or further nodes.
    let (row, mut ahead) = (cursor.clone().row().len(), cursor.clone());
    let total = std::iter::from_fn(|| ahead.word().and_then(parse_number)).count();
    let is_one_record = |extra: &usize| *extra <= 2 || count.checked_mul(row) == Some(total);
    let labels = row.checked_sub(width).filter(is_one_record).unwrap_or(1);
    for _ in 0..count {
        read(cursor, labels)?;
        for _ in 0..labels {
            match cursor.word() {
                Some(label) if parse_number(label).is_some() => {}
                other => return Err(cursor.unexpected(other, "a label")),
            }
        }
    }
    if cursor.peek().and_then(parse_number).is_some() {
        cursor.word();
        return Err(cursor.fault(&format!("there are more records than the {count} announced")));
    }
    Ok(())
}

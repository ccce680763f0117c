//! The `.node`, `.ele` and `.poly` files of Triangle and TetGen: numbered rows, whose extra columns are ignored.

use super::cursor::Cursor;
use super::listing::{Listing, QUADRILATERAL, Shape, TRIANGLE};
use crate::error::{Result, refuse};
use crate::mesh::{Holes, Mesh, Outline};

pub(super) fn nodes(bytes: &[u8]) -> Result<Listing> {
    let mut cursor = Cursor::new(bytes);
    Ok(node_section(&mut cursor)?.0)
}

/// The nodes and their dimension.
fn node_section(cursor: &mut Cursor) -> Result<(Listing, usize)> {
    let (count, dimension) = (cursor.count("the number of nodes")?, cursor.count("the dimension")?);
    let mut listing = Listing::default();
    rows(cursor, count, |cursor, tag| {
        listing.add_node(tag, cursor.point_in_line(dimension, dimension.min(3))?);
        Ok(())
    })?;
    Ok((listing, dimension))
}

/// Skips what is left of the header, and hands each row's number to `read`.
fn rows(
    cursor: &mut Cursor,
    count: usize,
    mut read: impl FnMut(&mut Cursor, i64) -> Result<()>,
) -> Result<()> {
    (0..count).try_for_each(|_| {
        cursor.skip_line();
        let number = cursor.integer("a numbered row")?;
        read(cursor, number)
    })?;
    cursor.skip_line();
    Ok(())
}

fn indices(cursor: &mut Cursor, count: usize) -> Result<Vec<i64>> {
    (0..count).map(|_| cursor.integer_in_line("a node's number")).collect()
}

pub(super) fn cells(bytes: &[u8], mut listing: Listing) -> Result<Listing> {
    let mut cursor = Cursor::new(bytes);
    let (count, width) = (cursor.count("the number of cells")?, cursor.count("the nodes per cell")?);
    let is_level = listing.points.windows(2).all(|pair| pair[0].z == pair[1].z);
    let shape = match width {
        3 | 6 => TRIANGLE,
        4 if is_level => QUADRILATERAL,
        _ => Shape::Tetrahedron,
    };
    rows(&mut cursor, count, |cursor, _| {
        listing.add_element(shape, &indices(cursor, width)?);
        Ok(())
    })?;
    if cursor.word().is_some() {
        return Err(cursor.fault(&format!("there are more cells than the {count} that the header announces")));
    }
    Ok(listing)
}

/// Fills the outline of a `.poly` file, whose points may come from a `.node` file.
pub(super) fn outline(bytes: &[u8], partner: Listing, notes: &mut Vec<String>) -> Result<Mesh> {
    let mut cursor = Cursor::new(bytes);
    let (own, dimension) = node_section(&mut cursor)?;
    if dimension != 2 {
        refuse!("This is the surface of a solid. Run `tetgen -p` on it and open the .node and .ele files.");
    }
    let listing = if own.points.is_empty() { partner } else { own };
    let (mut ends, mut holes) = (Vec::new(), Vec::new());
    let count = cursor.count("the number of segments")?;
    rows(&mut cursor, count, |cursor, _| indices(cursor, 2).map(|pair| ends.extend(pair)))?;
    let count = cursor.count("the number of holes")?;
    rows(&mut cursor, count, |cursor, _| cursor.point_in_line(2, 2).map(|point| holes.push(point)))?;

    let segments = listing.find(&ends, notes)?.as_chunks().0.to_vec();
    let outline = Outline { points: listing.points, segments, holes: Holes::Around(holes) };
    let bare = outline.fill(None)?;
    let area: f64 = (0..bare.cell_count()).map(|cell| bare.simplex(cell).measure()).sum();
    let mesh = outline.fill(Some(area.sqrt() / 8.0)).unwrap_or(bare);
    notes.push(format!("The file holds an outline, which was filled with {} triangles.", mesh.cell_count()));
    Ok(mesh)
}

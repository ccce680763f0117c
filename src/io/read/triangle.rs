//! The `.node`, `.ele`, `.edge`, `.face` and `.poly` files of Triangle and TetGen: a header, and numbered rows.

use super::contents::{Contents, QUADRILATERAL, Shape, TRIANGLE};
use super::cursor::{Cursor, parse_integer, parse_number};
use super::encoding;
use super::poly::Poly;
use crate::error::{Result, refuse};

pub(super) fn nodes(bytes: &[u8]) -> Result<Contents> {
    Ok(node_section(&mut Cursor::new(bytes))?.0)
}

/// A header's next number, which may be left out if it is 0.
fn optional(cursor: &mut Cursor) -> usize {
    cursor.word_in_line().and_then(parse_integer).and_then(|count| count.try_into().ok()).unwrap_or(0)
}

/// The nodes and their dimension.
fn node_section(cursor: &mut Cursor) -> Result<(Contents, usize)> {
    let (count, dimension) = (cursor.count("the number of nodes")?, cursor.count("the dimension")?);
    let (attributes, has_markers) = (optional(cursor), optional(cursor) > 0);
    let mut contents = Contents::default();
    rows(cursor, count, &mut |cursor, tag| {
        contents.add_node(tag, cursor.point_in_line(dimension, dimension.min(3))?);
        let marker = std::iter::from_fn(|| cursor.word_in_line()).nth(attributes).and_then(parse_integer);
        contents
            .node_labels
            .extend(marker.filter(|&marker| has_markers && marker != 0).map(|marker| (marker, tag)));
        Ok(())
    })?;
    Ok((contents, dimension))
}

/// Skips what is left of the header, and hands each row's number to `read`.
fn rows(
    cursor: &mut Cursor,
    count: usize,
    read: &mut dyn FnMut(&mut Cursor, i64) -> Result<()>,
) -> Result<()> {
    (0..count).try_for_each(|_| {
        cursor.skip_line();
        let number = cursor.integer("a numbered row")?;
        read(cursor, number)
    })?;
    cursor.skip_line();
    Ok(())
}

/// The label of a regional attribute, which may be any number, such as a conductivity. That number is its name.
fn attribute(word: &[u8], dimension: usize, contents: &mut Contents) -> Option<i64> {
    parse_integer(word).or_else(|| {
        let label = parse_number(word)?.to_bits() as i64;
        contents.elements[dimension].labels.name_once(label, &encoding::text(word));
        Some(label)
    })
}

pub(super) fn cells(bytes: &[u8], mut contents: Contents) -> Result<Contents> {
    let mut cursor = Cursor::new(bytes);
    let (count, width) = (cursor.count("the number of cells")?, cursor.count("the nodes per cell")?);
    let (attributes, mut has_more_columns) = (optional(&mut cursor), false);
    let is_level = contents.points.windows(2).all(|pair| pair[0].z == pair[1].z);
    let shape = match width {
        3 | 6 => TRIANGLE,
        4 if is_level => QUADRILATERAL,
        _ => Shape::Tetrahedron,
    };
    rows(&mut cursor, count, &mut |cursor, _| {
        let nodes = cursor.integers_in_line(width, "a node's number")?;
        let rest: Vec<_> = std::iter::from_fn(|| cursor.word_in_line()).collect();
        has_more_columns |= rest.len() > attributes;
        // The regional attribute comes last.
        let word = attributes.checked_sub(1).and_then(|last| rest.get(last));
        let label = word.and_then(|word| attribute(word, shape.dimension(), &mut contents));
        contents.add_element(shape, &nodes, label.as_slice())
    })?;
    if has_more_columns {
        contents.notes.push(format!(
            "Left out the columns that the header does not announce: a cell has {width} nodes."
        ));
    }
    if cursor.word().is_some() {
        return Err(cursor.fault(&format!("there are more cells than the {count} that the header announces")));
    }
    Ok(contents)
}

/// Each side's nodes and its marker, or 0.
fn side_section(cursor: &mut Cursor, corners: usize) -> Result<Vec<(Vec<i64>, i64)>> {
    let (count, has_markers, mut sides) =
        (cursor.count("the number of sides")?, optional(cursor) > 0, Vec::new());
    rows(cursor, count, &mut |cursor, _| {
        let nodes = cursor.integers_in_line(corners, "a node's number")?;
        let rest: Vec<_> = std::iter::from_fn(|| cursor.word_in_line()).collect();
        // TetGen puts the three further nodes of a quadratic face first, and may add the two neighbours.
        let marker =
            rest.get(if corners == 3 && rest.len() > 3 { 3 } else { 0 }).copied().and_then(parse_integer);
        sides.push((nodes, marker.filter(|_| has_markers).unwrap_or(0)));
        Ok(())
    })?;
    Ok(sides)
}

/// Labels sides by an `.edge` or `.face` file, or by the segments of a `.poly` file, and says whether it had markers.
pub(super) fn sides(bytes: &[u8], corners: usize, is_poly: bool, contents: &mut Contents) -> Result<bool> {
    let mut cursor = Cursor::new(bytes);
    if is_poly && node_section(&mut cursor)?.1 != 2 {
        return Ok(false);
    }
    let mut sides = side_section(&mut cursor, corners)?;
    sides.retain(|side| side.1 != 0);
    for (nodes, marker) in &sides {
        contents.add_element(Shape::with_corners(corners), nodes, &[*marker])?;
        contents.node_labels.clear();
    }
    Ok(!sides.is_empty())
}

/// Fills the outline of a `.poly` file, whose points may come from a `.node` file.
pub(super) fn outline(bytes: &[u8], partner: Contents) -> Result<Contents> {
    let (mut cursor, mut filled) = (Cursor::new(bytes), Contents::default());
    let (own, dimension) = node_section(&mut cursor)?;
    if dimension != 2 {
        refuse!("This is the surface of a solid. Run `tetgen -p` on it and open the .node and .ele files.");
    }
    let nodes = if own.points.is_empty() { partner } else { own };
    let (ends, markers): (Vec<_>, Vec<_>) = side_section(&mut cursor, 2)?.into_iter().unzip();
    let ends = ends.concat();
    let ends = nodes.numbering(&ends, &mut filled.notes)?.all(&ends)?;
    let segments = ends.as_chunks().0.iter().copied().zip(markers).collect();
    let mut poly = Poly { points: nodes.points, segments, holes: Vec::new(), regions: Vec::new() };

    let count = lone_count(&mut cursor, "the number of holes")?;
    rows(&mut cursor, count, &mut |cursor, _| {
        cursor.point_in_line(2, 2).map(|point| poly.holes.push(point))
    })?;
    let count = if cursor.peek().is_some() { lone_count(&mut cursor, "the number of regions")? } else { 0 };
    rows(&mut cursor, count, &mut |cursor, _| {
        let point = cursor.point_in_line(2, 2)?;
        let label = cursor.word_in_line().and_then(|word| attribute(word, 2, &mut filled));
        poly.regions.extend(label.map(|label| (point, label)));
        Ok(())
    })?;
    poly.fill(filled)
}

/// A count with more numbers beside it is a row that the section before did not announce.
fn lone_count(cursor: &mut Cursor, what: &str) -> Result<usize> {
    let count = cursor.count(what)?;
    if (0..2).all(|_| cursor.word_in_line().and_then(parse_number).is_some()) {
        return Err(
            cursor.fault(&format!("expected {what}, but the list before has more rows than announced"))
        );
    }
    Ok(count)
}

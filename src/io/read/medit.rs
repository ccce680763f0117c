//! Medit's `.mesh`: keywords, each with a count and that many labelled records.

use super::contents::{Contents, QUADRILATERAL, Shape, TRIANGLE};
use super::cursor::{Cursor, parse_integer, parse_number};
use super::encoding;
use crate::error::{Result, refuse};

/// Pieces of the keywords of sections that hold no cells.
const WITHOUT_CELLS: &str = "corner ridge required normal tangent geometr subdomain identifier mesh angle \
                             bounding sol crack equivalen time iterations reference parallel ordering";

pub(super) fn read(bytes: &[u8]) -> Result<Contents> {
    let (mut cursor, mut contents, mut dimension) = (Cursor::new(bytes), Contents::counting_from(1), 3);
    while let Some(word) = cursor.word() {
        let keyword = encoding::text(word).to_ascii_lowercase();
        if let Some((shape, node_count)) = element_type(&keyword) {
            records(&mut cursor, node_count, &mut |cursor, extra| {
                let mut nodes = cursor.integers(node_count, "a vertex's number")?;
                // Gmsh lists the nodes of cubic cells under the keyword for straight ones.
                nodes.resize(node_count + extra.saturating_sub(1), 0);
                let mut ahead = cursor.clone();
                let label = (0..extra).map_while(|_| ahead.word()).last().and_then(parse_integer);
                contents.add_element(shape, &nodes, label.as_slice())
            })?;
            continue;
        }
        match keyword.as_str() {
            "dimension" => {
                dimension = cursor.count("the dimension")?;
                if !matches!(dimension, 2 | 3) {
                    return Err(cursor.fault("the dimension must be 2 or 3"));
                }
            }
            "vertices" => records(&mut cursor, dimension, &mut |cursor, _| {
                cursor.point(dimension).map(|at| contents.points.push(at))
            })?,
            "polygons" | "polyhedra" => refuse!(
                "The file has {keyword}, which cannot be read from a Medit file. Save triangles or tetrahedra."
            ),
            "end" => break,
            _ if keyword.ends_with("ordering") => check_ordering(&keyword, &mut cursor)?,
            _ => {
                let is_section =
                    word[0].is_ascii_alphabetic() && cursor.peek().and_then(parse_integer) > Some(0);
                let may_be_cells =
                    is_section && !WITHOUT_CELLS.split(' ').any(|piece| keyword.contains(piece));
                if may_be_cells && contents.notes.len() < 5 {
                    let name: String = encoding::text(word).chars().take(40).collect();
                    contents.notes.push(format!("Left out the unknown section {name}."));
                }
            }
        }
    }
    Ok(contents)
}

/// The shape and the number of nodes, for a keyword such as `triangles` or `hexahedraq2`.
fn element_type(keyword: &str) -> Option<(Shape, usize)> {
    let (stem, order) = match *keyword.as_bytes() {
        [.., b'p' | b'q', digit @ b'1'..=b'9'] => (&keyword[..keyword.len() - 2], usize::from(digit - b'0')),
        _ => (keyword, 1),
    };
    let n = order + 1;
    Some(match stem.trim_end_matches('s') {
        "edge" => (Shape::Line, n),
        "triangle" => (TRIANGLE, n * (n + 1) / 2),
        "quadrilateral" | "quadrangle" => (QUADRILATERAL, n * n),
        "tetrahedra" | "tetrahedron" | "tetraedra" => (Shape::Tetrahedron, n * (n + 1) * (n + 2) / 6),
        "pyramid" => (Shape::OtherSolid, n * (n + 1) * (2 * n + 1) / 6),
        "prism" | "pentahedra" => (Shape::OtherSolid, n * n * (n + 1) / 2),
        "hexahedra" | "hexaedra" | "hexahedron" => (Shape::OtherSolid, n * n * n),
        _ => return None,
    })
}

/// A file may list the nodes of curved cells in an order of its own. Their corners must still come first.
fn check_ordering(keyword: &str, cursor: &mut Cursor) -> Result<()> {
    let Some((shape, _)) = element_type(keyword.trim_end_matches("ordering")) else { return Ok(()) };
    let width = if shape == QUADRILATERAL { 2 } else { shape.corners() };
    cursor.count("a count")?;
    let indices = cursor.integers(shape.corners() * width, "a node's index")?;
    let order = indices.iter().copied().max().unwrap_or_default();
    if shape != Shape::Line && indices.iter().any(|&index| index != 0 && index != order) {
        return Err(cursor.fault("the curved cells do not list their corners first. Save straight cells"));
    }
    Ok(())
}

/// `read` takes the first `width` numbers of each record, and is told how many more follow.
fn records(
    cursor: &mut Cursor,
    width: usize,
    read: &mut dyn FnMut(&mut Cursor, usize) -> Result<()>,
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
    cursor.expect_no_more(count, "records")
}

//! Wavefront OBJ. Groups, objects and materials name faces and lines; textures and normals are ignored.

use std::borrow::Cow;

use super::contents::{Contents, Shape};
use super::cursor::{Cursor, parse_integer};
use super::encoding;
use crate::error::Result;

pub(super) fn read(bytes: &[u8]) -> Result<Contents> {
    let bytes = joined_lines(bytes);
    let (mut cursor, mut contents) = (Cursor::new(&bytes), Contents::counting_from(1));
    // The labels of the current object, groups and material, and all of them together.
    let (mut current, mut labels, mut last_label) = ([const { Vec::new() }; 3], Vec::new(), 0);
    while let Some(statement) = cursor.word() {
        match &statement.to_ascii_lowercase()[..] {
            b"v" => contents.points.push(cursor.point_in_line(2, 3)?),
            b"f" | b"fo" => {
                let nodes = corners(&mut cursor, contents.points.len())?;
                if nodes.len() < 3 {
                    return Err(cursor.unexpected(None, "a face's third corner"));
                }
                contents.add_element(Shape::with_corners(nodes.len()), &nodes, &labels)?;
            }
            b"l" => {
                for ends in corners(&mut cursor, contents.points.len())?.windows(2) {
                    contents.add_element(Shape::Line, ends, &current[1])?;
                }
            }
            b"p" => contents.add_element(Shape::Point, &[0], &[])?,
            keyword @ (b"o" | b"g" | b"usemtl") => {
                let words: Vec<_> =
                    std::iter::from_fn(|| cursor.word_in_line()).map(encoding::text).collect();
                let (slot, names) = match keyword {
                    b"g" => (1, words),
                    _ => (if keyword == b"o" { 0 } else { 2 }, vec![Cow::Owned(words.join(" "))]),
                };
                current[slot].clear();
                for name in names
                    .iter()
                    .take(16)
                    .filter(|name| !matches!(&***name, "" | "default" | "(null)" | "None"))
                {
                    last_label += 1;
                    current[slot].push(last_label);
                    [1, 2].into_iter().for_each(|dimension| contents.name(dimension, last_label, name));
                }
                labels = current.concat();
            }
            b"surf" | b"curv" => {
                return Err(cursor.fault("a free-form curve or surface starts. Export it as polygons"));
            }
            [b'0'..=b'9' | b'-', ..] => {
                return Err(
                    cursor.fault("numbers start the line. To continue a line, end it with a backslash")
                );
            }
            _ => {}
        }
        cursor.skip_line();
    }
    Ok(contents)
}

/// Each corner is `vertex/texture/normal`, and a negative vertex counts back from the latest.
fn corners(cursor: &mut Cursor, latest: usize) -> Result<Vec<i64>> {
    let (mut nodes, latest) = (Vec::new(), latest as i64);
    while let Some(word) = cursor.word_in_line() {
        match word.split(|&byte| byte == b'/').next().and_then(parse_integer) {
            Some(index) if (-latest..0).contains(&index) => nodes.push(latest + 1 + index),
            Some(index) => nodes.push(index),
            None => return Err(cursor.unexpected(Some(word), "a vertex's number")),
        }
    }
    Ok(nodes)
}

/// A backslash at the end of a line of numbers continues it. The line ends follow later, so lines keep their numbers.
fn joined_lines(bytes: &[u8]) -> Cow<'_, [u8]> {
    if !bytes.contains(&b'\\') {
        return Cow::Borrowed(bytes);
    }
    let end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let (mut joined, mut owed) = (Vec::with_capacity(bytes.len() + 1), 0);
    for line in bytes.split(|&byte| byte == end).map(<[u8]>::trim_ascii) {
        // A comment or a file's name may end in a Windows folder.
        let has_numbers = owed > 0 || matches!(line, [b'v' | b'f' | b'l', ..]);
        let continued = line.strip_suffix(b"\\").filter(|_| has_numbers && !line.contains(&b'#'));
        joined.extend(continued.unwrap_or(line));
        owed += 1;
        if continued.is_some() || line.is_empty() && owed > 1 {
            joined.push(b' ');
        } else {
            joined.extend(std::iter::repeat_n(b'\n', std::mem::take(&mut owed)));
        }
    }
    Cow::Owned(joined)
}

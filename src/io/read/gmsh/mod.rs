//! Gmsh's MSH format, versions 2 and 4, as text or binary of either byte order and word size.

mod element_types;
mod groups;

use element_types::element_type;
use rustc_hash::FxHashMap;

use super::contents::{Contents, Shape};
use super::cursor::{Cursor, cut_off, parse_number};
use super::foreign::GMSH;
use crate::error::{Error, Result, refuse};
use crate::mesh::Point;

const REMEDY: &str = "Save it again in Gmsh as version 2.2 or 4.1.";

#[derive(Clone, Copy, PartialEq)]
enum Version {
    Two,
    FourZero,
    FourOne,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    version: Version,
    is_binary: bool,
    is_big_endian: bool,
    has_short_sizes: bool,
    /// In version 4: the physical groups of each entity, by its dimension and tag.
    groups: FxHashMap<[i64; 2], Vec<i64>>,
    contents: Contents,
}

pub(super) fn read(bytes: &[u8]) -> Result<Contents> {
    let mut reader = Reader::after_header(Cursor::new(bytes))?;
    while let Some(word) = reader.cursor.word() {
        reader.cursor.skip_line();
        let Some(section) = word.strip_prefix(b"$") else { continue };
        let end = [b"$End", section].concat();
        match (section, reader.version) {
            (b"PhysicalNames", _) => reader.physical_names()?,
            (b"Entities" | b"PartitionedEntities", Version::FourZero | Version::FourOne) => {
                let start = reader.cursor.clone();
                if reader.entities(section != b"Entities").is_err() || reader.cursor.peek() != Some(&end) {
                    reader.groups.clear();
                    reader
                        .contents
                        .notes
                        .push("The entities cannot be read, so the physical groups are left out.".into());
                    reader.cursor = start;
                }
                reader.cursor.skip_past(&end).ok_or_else(|| cut_off("the end of the entities"))?;
                continue;
            }
            (b"Nodes", Version::Two) => reader.nodes_2(false)?,
            (b"ParametricNodes", Version::Two) => reader.nodes_2(true)?,
            (b"Elements", Version::Two) => reader.elements_2()?,
            (b"Nodes", _) => reader.blocks(Reader::node_block)?,
            (b"Elements", _) => reader.blocks(Reader::element_block)?,
            _ if section.starts_with(b"End") || reader.cursor.skip_past(&end).is_some() => continue,
            _ => {
                return Err(reader
                    .cursor
                    .fault("a section starts that never ends: the file seems to be cut off"));
            }
        }
        let word = reader.cursor.word();
        if word != Some(&end) {
            return Err(reader.cursor.unexpected(word, &String::from_utf8_lossy(&end)));
        }
    }
    Ok(reader.contents)
}

impl<'a> Reader<'a> {
    fn after_header(mut cursor: Cursor<'a>) -> Result<Self> {
        if cursor.skip_past(b"$MeshFormat").is_none() {
            refuse!("This Gmsh file has no $MeshFormat, so it is damaged. {REMEDY}");
        }
        let word = cursor.word();
        let version = match word.and_then(parse_number) {
            Some(2.0..3.0) => Version::Two,
            Some(4.0) => Version::FourZero,
            Some(4.1) => Version::FourOne,
            Some(other) => refuse!("Gmsh's format {other} cannot be read. {GMSH}"),
            None => return Err(cursor.unexpected(word, "the format's version")),
        };
        let is_binary = cursor.integer("0 for text or 1 for binary")? == 1;
        let has_short_sizes = cursor.integer("the size of a number")? == 4;
        cursor.skip_line();
        let is_big_endian = match is_binary.then(|| cursor.take("the binary number 1")).transpose()? {
            None | Some([1, 0, 0, 0]) => false,
            Some([0, 0, 0, 1]) => true,
            Some(_) => refuse!("The binary data is damaged, perhaps by a text editor. {REMEDY}"),
        };
        Ok(Self {
            cursor,
            version,
            is_binary,
            is_big_endian,
            has_short_sizes,
            groups: FxHashMap::default(),
            contents: Contents::counting_from(1),
        })
    }

    fn little_endian<const N: usize>(&mut self, what: &str) -> Result<[u8; N]> {
        let mut bytes = self.cursor.take(what)?;
        if self.is_big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    fn int(&mut self, what: &str) -> Result<i64> {
        if self.is_binary {
            Ok(i32::from_le_bytes(self.little_endian(what)?).into())
        } else {
            self.cursor.integer(what)
        }
    }

    fn size(&mut self, what: &str) -> Result<i64> {
        if self.is_binary && !self.has_short_sizes {
            Ok(i64::from_le_bytes(self.little_endian(what)?))
        } else {
            self.int(what)
        }
    }

    fn tag(&mut self) -> Result<i64> {
        if self.version == Version::FourOne { self.size("a tag") } else { self.int("a tag") }
    }

    fn real(&mut self) -> Result<f64> {
        if self.is_binary {
            Ok(f64::from_le_bytes(self.little_endian("a coordinate")?))
        } else {
            self.cursor.coordinate()
        }
    }

    /// A node's position, past which it may have coordinates on its curve or surface.
    fn point(&mut self, parameters: i64) -> Result<Point> {
        let point = Point::new(self.real()?, self.real()?, self.real()?);
        if !point.iter().all(|coordinate| coordinate.is_finite()) {
            refuse!("A node has a coordinate that is not finite: {:?}.", point.as_slice());
        }
        (0..parameters).try_for_each(|_| self.real().map(drop))?;
        Ok(point)
    }

    /// In version 2 a count is a line of text even in a binary file.
    fn count_line(&mut self, what: &str) -> Result<usize> {
        self.cursor.count(what).inspect(|_| self.cursor.skip_line())
    }

    fn nodes_2(&mut self, is_parametric: bool) -> Result<()> {
        for _ in 0..self.count_line("the number of nodes")? {
            let (tag, point) = (self.tag()?, self.point(0)?);
            self.contents.add_node(tag, point);
            if !self.is_binary {
                self.cursor.skip_line();
            } else if is_parametric {
                let (dimension, _) = (self.int("a dimension")?, self.tag()?);
                (0..dimension % 3).try_for_each(|_| self.real().map(drop))?;
            }
        }
        Ok(())
    }

    fn elements_2(&mut self) -> Result<()> {
        let mut left = self.count_line("the number of elements")? as i64;
        while left > 0 {
            // Text gives each element its own header; binary gives one to a run of them.
            let (kind, run) = if self.is_binary {
                (self.kind()?, self.int("a number of elements")?.max(0))
            } else {
                (self.tag().and_then(|_| self.kind())?, 1)
            };
            let tags = self.int("a number of tags")?;
            for _ in 0..run {
                if self.is_binary {
                    self.tag()?;
                }
                // The first tag is the physical group, or 0 for none.
                let tags = (0..tags).map(|_| self.tag()).collect::<Result<Vec<_>>>()?;
                let group = tags.first().map(|group| group.saturating_abs()).filter(|&group| group != 0);
                self.element(kind, group.as_slice())?;
            }
            left -= run;
        }
        Ok(())
    }

    fn kind(&mut self) -> Result<(Shape, usize)> {
        let number = self.int("an element type")?;
        element_type(number).ok_or_else(|| {
            Error::new(format!("Gmsh's element type {number} cannot be used. Save triangles or tetrahedra."))
        })
    }

    fn element(&mut self, (shape, node_count): (Shape, usize), groups: &[i64]) -> Result<()> {
        let nodes = (0..node_count).map(|_| self.tag()).collect::<Result<Vec<_>>>()?;
        self.contents.add_element(shape, &nodes, groups)
    }

    /// Version 4 groups nodes and elements by the geometric entity that they lie on.
    fn blocks(&mut self, block: fn(&mut Self, [i64; 2]) -> Result<()>) -> Result<()> {
        let count = self.size("the number of blocks")?;
        for _ in 0..if self.version == Version::FourOne { 3 } else { 1 } {
            self.size("the section's totals")?;
        }
        for _ in 0..count {
            let (first, second) = (self.int("an entity")?, self.int("an entity")?);
            block(self, if self.version == Version::FourZero { [second, first] } else { [first, second] })?;
        }
        Ok(())
    }

    fn node_block(&mut self, [dimension, _]: [i64; 2]) -> Result<()> {
        let parameters = if self.int("0 or 1")? == 0 { 0 } else { dimension };
        let count = self.size("a number of nodes")?;
        let tags_first = if self.version == Version::FourOne { count } else { 0 };
        let mut tags = (0..tags_first).map(|_| self.tag()).collect::<Result<Vec<_>>>()?.into_iter();
        for _ in 0..count {
            let (tag, point) = (tags.next().map_or_else(|| self.tag(), Ok)?, self.point(parameters)?);
            self.contents.add_node(tag, point);
        }
        Ok(())
    }

    fn element_block(&mut self, entity: [i64; 2]) -> Result<()> {
        let (kind, groups) = (self.kind()?, self.groups.get(&entity).cloned().unwrap_or_default());
        for _ in 0..self.size("a number of elements")? {
            self.tag()?;
            self.element(kind, &groups)?;
        }
        Ok(())
    }
}

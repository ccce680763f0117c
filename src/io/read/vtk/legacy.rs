//! VTK's legacy format (`.vtk`): sections with a line of text each, and numbers as text or in big-endian binary.

use super::numbers::NumberType;
use super::{POLYGONAL, Piece, may_label};
use crate::error::{Result, refuse};
use crate::io::read::contents::Contents;
use crate::io::read::cursor::{Cursor, cut_off, parse_integer, parse_number};
use crate::io::read::encoding;
use crate::io::read::foreign::MESHIO;

struct Reader<'a> {
    cursor: Cursor<'a>,
    is_binary: bool,
    piece: Piece,
    /// How many tuples the attributes at hand have, and whether they belong to cells.
    tuples: usize,
    in_cell_data: bool,
}

pub(in crate::io::read) fn read(bytes: &[u8]) -> Result<Contents> {
    let mut cursor = Cursor::new(bytes);
    // The title before this may be any text.
    let is_binary = loop {
        let row = cursor.row();
        let before_data = cursor.peek().is_some_and(|word| word.eq_ignore_ascii_case(b"DATASET"));
        match row[..] {
            [] => return Err(cut_off("DATASET")),
            [form] if before_data => break form.eq_ignore_ascii_case(b"BINARY"),
            _ => {}
        }
    };
    let mut reader = Reader { cursor, is_binary, piece: Piece::default(), tuples: 0, in_cell_data: false };
    reader.word();
    if !matches!(reader.word().to_ascii_uppercase().as_str(), "UNSTRUCTURED_GRID" | "POLYDATA") {
        refuse!("This VTK data set is no unstructured grid. {MESHIO}");
    }
    // Polygonal data may list its kinds of cell in any order.
    let mut polygonal = [const { None }; 4];
    while reader.cursor.peek().is_some() {
        let keyword = reader.word().to_ascii_uppercase();
        match POLYGONAL.iter().position(|(section, ..)| *section == keyword) {
            Some(kind) => polygonal[kind] = Some(reader.cells()?),
            None => reader.section(&keyword)?,
        }
    }
    for (cells, (.., cell_type)) in polygonal.into_iter().zip(POLYGONAL) {
        if let Some((connectivity, ends)) = cells {
            reader.piece.add_cells(connectivity, &ends, Some(cell_type));
        }
    }
    let mut contents = Contents::default();
    reader.piece.add_to(&mut contents)?;
    Ok(contents)
}

impl Reader<'_> {
    fn word(&mut self) -> String {
        encoding::text(self.cursor.word().unwrap_or_default()).into()
    }

    fn section(&mut self, keyword: &str) -> Result<()> {
        match keyword {
            "POINTS" => {
                let (count, number_type) = (self.cursor.count("the number of points")?, self.word());
                self.piece.coordinates = self.numbers(count.saturating_mul(3), &number_type)?;
            }
            "CELLS" => {
                let (connectivity, ends) = self.cells()?;
                self.piece.add_cells(connectivity, &ends, None);
            }
            "CELL_TYPES" => {
                let count = self.cursor.count("the number of cells")?;
                self.piece.types = self.numbers(count, "int")?;
            }
            "CELL_DATA" | "POINT_DATA" => {
                (self.tuples, self.in_cell_data) = (self.cursor.count("a count")?, keyword == "CELL_DATA");
            }
            "SCALARS" => {
                let (name, number_type) = (self.word(), self.word());
                let components = self.cursor.word_in_line().and_then(parse_integer).unwrap_or(1);
                if self.cursor.peek().is_some_and(|word| word.eq_ignore_ascii_case(b"LOOKUP_TABLE")) {
                    self.cursor.row();
                }
                self.array(name, components as usize, self.tuples, &number_type)?;
            }
            "FIELD" => {
                for _ in 0..self.cursor.word().map_or(Ok(0), |_| self.cursor.count("the number of arrays"))? {
                    let name = self.word();
                    if name != "NULL_ARRAY" {
                        let (components, tuples) =
                            (self.cursor.count("a count")?, self.cursor.count("a count")?);
                        let number_type = self.word();
                        self.array(name, components, tuples, &number_type)?;
                    }
                }
            }
            _ => return self.skip_attribute(keyword),
        }
        Ok(())
    }

    fn skip_attribute(&mut self, keyword: &str) -> Result<()> {
        let start = self.cursor.clone();
        self.cursor.word();
        let (components, tuples) = match keyword {
            "VECTORS" | "NORMALS" => (3, self.tuples),
            "TENSORS" => (9, self.tuples),
            "TENSORS6" => (6, self.tuples),
            "GLOBAL_IDS" | "PEDIGREE_IDS" | "EDGE_FLAGS" => (1, self.tuples),
            "TEXTURE_COORDINATES" | "COLOR_SCALARS" => (self.cursor.count("a count")?, self.tuples),
            "LOOKUP_TABLE" => (4, self.cursor.count("a count")?),
            _ => return Err(start.unexpected(Some(keyword.as_bytes()), "the keyword of a section")),
        };
        let is_colour = matches!(keyword, "COLOR_SCALARS" | "LOOKUP_TABLE");
        let number_type = if is_colour { "char".into() } else { self.word() };
        self.array("vtk".into(), components, tuples, &number_type)
    }

    fn array(&mut self, name: String, components: usize, tuples: usize, number_type: &str) -> Result<()> {
        let count = components.saturating_mul(tuples);
        if number_type == "string" || number_type == "bit" && self.is_binary {
            return self.skip_unusual(count, number_type == "bit");
        }
        let values = self.numbers(count, if number_type == "bit" { "char" } else { number_type })?;
        let is_integer = NumberType::named(number_type).is_some_and(NumberType::is_integer);
        if self.in_cell_data && components == 1 && may_label(&name, is_integer) {
            self.piece.arrays.push((name.replace("%20", " "), values));
        }
        Ok(())
    }

    /// Bits or strings. In binary, a string's length comes first, and its top two bits say how wide it is.
    fn skip_unusual(&mut self, count: usize, are_bits: bool) -> Result<()> {
        self.cursor.skip_line();
        if are_bits {
            self.cursor.bytes(count.div_ceil(8), "a bit")?;
        }
        for _ in 0..if are_bits { 0 } else { count } {
            let first = *self.cursor.rest().first().ok_or_else(|| cut_off("a string"))?;
            if self.is_binary {
                let header = &self.cursor.bytes(8 >> (first >> 6), "a string")?[1..];
                let length =
                    header.iter().fold(u64::from(first & 63), |length, &byte| length << 8 | u64::from(byte));
                self.cursor.bytes(length.try_into().unwrap_or(usize::MAX), "a string")?;
            } else {
                self.cursor.skip_line();
            }
        }
        self.skip_metadata();
        Ok(())
    }

    fn numbers(&mut self, count: usize, number_type: &str) -> Result<Vec<f64>> {
        let Some(number_type) = NumberType::named(number_type) else {
            let word = Some(number_type.as_bytes()).filter(|word| !word.is_empty());
            return Err(self.cursor.unexpected(word, "a type of number"));
        };
        let values = if self.is_binary {
            self.cursor.skip_line();
            number_type.decode(self.cursor.bytes(count.saturating_mul(number_type.size), "an array")?, true)
        } else {
            let number = |_| {
                let word = self.cursor.word();
                word.and_then(parse_number).ok_or_else(|| self.cursor.unexpected(word, "a number"))
            };
            (0..count).map(number).collect::<Result<_>>()?
        };
        self.skip_metadata();
        Ok(values)
    }

    /// What VTK remembers about an array, up to a blank line.
    fn skip_metadata(&mut self) {
        if self.cursor.peek() == Some(b"METADATA") {
            self.cursor.row();
            self.cursor.skip_line();
            while !self.cursor.text_in_line().is_empty() {
                self.cursor.skip_line();
            }
        }
    }

    /// The points of all cells, and where each cell ends. Before version 5, each cell starts with its count.
    fn cells(&mut self) -> Result<(Vec<f64>, Vec<f64>)> {
        let (count, size) =
            (self.cursor.count("the number of cells")?, self.cursor.count("the size of the list")?);
        if self.cursor.peek() == Some(b"OFFSETS") {
            let mut list = |count| {
                let (_, number_type) = (self.word(), self.word());
                self.numbers(count, &number_type)
            };
            let ends = list(count)?.into_iter().skip(1).collect();
            return Ok((list(size)?, ends));
        }
        let (list, mut connectivity, mut ends) = (self.numbers(size, "int")?, Vec::new(), Vec::new());
        let mut rest = &list[..];
        while let [length, others @ ..] = rest
            && let Some((cell, later)) = others.split_at_checked(*length as usize)
        {
            connectivity.extend(cell);
            ends.push(connectivity.len() as f64);
            rest = later;
        }
        if !rest.is_empty() || ends.len() != count {
            return Err(self.cursor.fault(&format!("the list does not hold the {count} cells announced")));
        }
        Ok((connectivity, ends))
    }
}

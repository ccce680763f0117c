//! VTK's XML files `.vtu` and `.vtp`, with arrays as text, in base64, or appended.

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

use super::numbers::NumberType;
use super::packed::Unpacker;
use super::{POLYGONAL, Piece, may_label};
use crate::error::{Error, Result, refuse};
use crate::io::read::contents::Contents;
use crate::io::read::cursor::{Cursor, cut_off, parse_number};
use crate::io::read::encoding;

/// A `DataArray` element.
struct Array {
    /// The name of the element around it.
    section: String,
    name: String,
    number_type: Option<NumberType>,
    components: usize,
    format: String,
    offset: Option<usize>,
    text: String,
}

/// What follows the underscore of `AppendedData`.
struct Appended<'a> {
    bytes: &'a [u8],
    is_base64: bool,
}

pub(in crate::io::read) fn read(bytes: &[u8]) -> Result<Contents> {
    let (markup, appended) = split_appended(bytes)?;
    let (pieces, mut unpacker) = arrays(&encoding::text(markup), appended.is_some())?;
    let mut contents = Contents::default();
    for (arrays, announced) in pieces {
        let mut values = |section: &str, name: &str| {
            let found =
                arrays.iter().find(|it| it.section == section && (name.is_empty() || it.name == name));
            found.map_or(Ok(Vec::new()), |array| array.values(appended.as_ref(), &mut unpacker))
        };
        let mut piece = Piece {
            coordinates: values("Points", "")?,
            types: values("Cells", "types")?,
            ..Piece::default()
        };
        let polygonal = POLYGONAL.map(|(_, section, cell_type)| (section, Some(cell_type)));
        for (section, cell_type) in [("Cells", None)].into_iter().chain(polygonal) {
            let ends = values(section, "offsets")?;
            piece.add_cells(values(section, "connectivity")?, &ends, cell_type.filter(|_| !ends.is_empty()));
        }
        if let Some(announced) = announced.filter(|&announced| announced != piece.ends.len()) {
            refuse!("A piece announces {announced} cells but has {}.", piece.ends.len());
        }
        for array in arrays.iter().filter(|array| array.section == "CellData" && array.components == 1) {
            if array.number_type.is_some_and(|number_type| may_label(&array.name, number_type.is_integer())) {
                piece.arrays.push((array.name.clone(), array.values(appended.as_ref(), &mut unpacker)?));
            }
        }
        piece.add_to(&mut contents)?;
        // The lab's own export.
        contents.has_split_points |= arrays.iter().any(|array| array.name == "lifted_gradient");
    }
    Ok(contents)
}

/// Appended bytes may be raw, and are then no XML.
fn split_appended(bytes: &[u8]) -> Result<(&[u8], Option<Appended<'_>>)> {
    const TAG: &[u8] = b"<AppendedData";
    let mut cursor = Cursor::new(bytes);
    if cursor.skip_past(TAG).is_none() {
        return Ok((bytes, None));
    }
    let (markup, tag) = (&bytes[..bytes.len() - cursor.rest().len() - TAG.len()], cursor.rest());
    cursor
        .skip_past(b">")
        .and_then(|()| cursor.skip_past(b"_"))
        .ok_or_else(|| cut_off("the appended data"))?;
    let is_base64 = Cursor::new(&tag[..tag.len() - cursor.rest().len()]).skip_past(b"base64").is_some();
    Ok((markup, Some(Appended { bytes: cursor.rest(), is_base64 })))
}

fn attribute(element: &BytesStart, key: &str) -> String {
    let found = element.try_get_attribute(key).ok().flatten();
    found
        .and_then(|it| Some(it.normalized_value(XmlVersion::default()).ok()?.into_owned()))
        .unwrap_or_default()
}

/// For each piece, its arrays and the number of cells that it announces.
type Pieces = Vec<(Vec<Array>, Option<usize>)>;

fn arrays(markup: &str, is_continued: bool) -> Result<(Pieces, Unpacker)> {
    let (mut reader, mut open) = (quick_xml::Reader::from_str(markup), Vec::<String>::new());
    reader.config_mut().expand_empty_elements = true;
    let (mut pieces, mut unpacker) = (Pieces::new(), None);
    loop {
        let event = reader.read_event().map_err(|_| {
            let line = 1 + markup
                .bytes()
                .take(reader.error_position() as usize)
                .filter(|&byte| byte == b'\n')
                .count();
            Error::new(format!("In line {line}, the XML is damaged or cut off."))
        })?;
        let in_piece = open.get(2).is_some_and(|name| name == "Piece");
        match (event, pieces.last_mut().filter(|_| in_piece)) {
            (Event::Start(element), piece) => {
                let get = |key| attribute(&element, key);
                match (element.name().0, piece) {
                    ("VTKFile", _) => unpacker = Some(file_header(&element)?),
                    ("Piece", None) => pieces.push((Vec::new(), get("NumberOfCells").trim().parse().ok())),
                    ("DataArray", Some((arrays, _))) => arrays.push(Array {
                        section: open[open.len() - 1].clone(),
                        name: get("Name"),
                        number_type: NumberType::named(&get("type")),
                        components: get("NumberOfComponents").trim().parse().unwrap_or(1),
                        format: get("format"),
                        offset: get("offset").trim().parse().ok(),
                        text: String::new(),
                    }),
                    _ => {}
                }
                if open.len() > 16 {
                    refuse!("The XML is nested too deep for a VTK file.");
                }
                open.push(element.name().0.into());
            }
            (Event::Text(text), Some((arrays, _))) if open.last().is_some_and(|name| name == "DataArray") => {
                arrays.last_mut().into_iter().for_each(|array| array.text += &text);
            }
            (Event::End(_), _) => drop(open.pop()),
            (Event::Eof, _) => break,
            _ => {}
        }
    }
    let unpacker = unpacker.filter(|_| is_continued || open.is_empty());
    Ok((pieces, unpacker.ok_or_else(|| cut_off("</VTKFile>"))?))
}

fn file_header(element: &BytesStart) -> Result<Unpacker> {
    let get = |key| attribute(element, key);
    match get("type").as_str() {
        "UnstructuredGrid" | "PolyData" => {}
        "ImageData" | "RectilinearGrid" | "StructuredGrid" => {
            refuse!(
                "This is a structured VTK grid. Only unstructured grids (.vtu) and polygons (.vtp) can be read."
            )
        }
        _ => refuse!("This VTK file only lists other files. Open one of the .vtu files that it names."),
    }
    let header_type = NumberType::unsigned(if get("header_type") == "UInt64" { 8 } else { 4 });
    let is_big_endian = get("byte_order") == "BigEndian";
    Ok(Unpacker { header_type, is_big_endian, compressor: get("compressor"), unpacked: 0, values: 0 })
}

impl Array {
    fn values(&self, appended: Option<&Appended>, unpacker: &mut Unpacker) -> Result<Vec<f64>> {
        let Some(number_type) = self.number_type else {
            refuse!("An array of points or cells holds no numbers.")
        };
        let values = match self.format.as_str() {
            "binary" => {
                let text: Vec<u8> = self.text.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
                if text.is_empty() { Vec::new() } else { unpacker.array(&text, true, number_type)? }
            }
            "appended" => {
                let start = appended.and_then(|data| Some((data.bytes.get(self.offset?..)?, data.is_base64)));
                let (bytes, is_base64) = start.ok_or_else(|| cut_off("an appended array"))?;
                unpacker.array(bytes, is_base64, number_type)?
            }
            _ => {
                let number = |word: &str| {
                    let shown = || word.chars().take(30).flat_map(char::escape_debug).collect::<String>();
                    let fault =
                        || Error::new(format!("An array has \"{}\" where a number belongs.", shown()));
                    parse_number(word.as_bytes()).ok_or_else(fault)
                };
                self.text.split_whitespace().map(number).collect::<Result<_>>()?
            }
        };
        // Some programs give points in the plane two coordinates.
        let is_planar = self.section == "Points" && self.components == 2;
        Ok(if is_planar {
            values.as_chunks().0.iter().flat_map(|&[x, y]| [x, y, 0.0]).collect()
        } else {
            values
        })
    }
}

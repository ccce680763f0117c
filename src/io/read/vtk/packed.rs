//! The binary arrays of VTK's XML files: a header of sizes and then the bytes, perhaps compressed, perhaps in base64.

use base64::Engine;

use super::numbers::NumberType;
use crate::error::{Error, Result, refuse};
use crate::io::MAX_BYTES;
use crate::io::read::cursor::cut_off;
use crate::io::read::foreign::MESHIO;

pub(super) struct Unpacker {
    pub header_type: NumberType,
    pub is_big_endian: bool,
    /// Empty for none.
    pub compressor: String,
    /// The limit on a file's size holds for its arrays once they are unpacked.
    pub unpacked: usize,
    pub values: usize,
}

/// No mesh that can be solved on has so many numbers, and each takes eight bytes.
const MOST_VALUES: usize = MAX_BYTES / 4;

struct Stream<'a> {
    rest: &'a [u8],
    is_base64: bool,
    /// What was decoded beyond the last request.
    spare: Vec<u8>,
}

fn damaged() -> Error {
    Error::new("An array's binary data is damaged, perhaps by a text editor.")
}

impl Stream<'_> {
    /// A header may be encoded with its data or apart, so no more is decoded than is needed.
    fn take(&mut self, count: usize) -> Result<Vec<u8>> {
        let missing = count.saturating_sub(self.spare.len());
        let length = if self.is_base64 { missing.div_ceil(3).saturating_mul(4) } else { missing };
        let (taken, rest) = self.rest.split_at_checked(length).ok_or_else(|| cut_off("an array's data"))?;
        let mut bytes = std::mem::take(&mut self.spare);
        if self.is_base64 {
            base64::engine::general_purpose::STANDARD.decode_vec(taken, &mut bytes).map_err(|_| damaged())?;
        } else {
            bytes.extend(taken);
        }
        if bytes.len() < count {
            return Err(damaged());
        }
        (self.rest, self.spare) = (rest, bytes.split_off(count));
        Ok(bytes)
    }
}

impl Unpacker {
    /// The array that starts with these bytes.
    pub fn array(&mut self, bytes: &[u8], is_base64: bool, number_type: NumberType) -> Result<Vec<f64>> {
        let mut stream = Stream { rest: bytes, is_base64, spare: Vec::new() };
        let bytes = if self.compressor.is_empty() {
            let size = self.sizes(&mut stream, 1)?[0];
            self.claim(size, number_type)?;
            stream.take(size)?
        } else {
            self.blocks(&mut stream, number_type)?
        };
        Ok(number_type.decode(&bytes, self.is_big_endian))
    }

    fn sizes(&self, stream: &mut Stream, count: usize) -> Result<Vec<usize>> {
        let bytes = stream.take(count.saturating_mul(self.header_type.size))?;
        Ok(self
            .header_type
            .decode(&bytes, self.is_big_endian)
            .into_iter()
            .map(|size| size as usize)
            .collect())
    }

    fn claim(&mut self, size: usize, number_type: NumberType) -> Result<()> {
        self.unpacked = self.unpacked.saturating_add(size);
        self.values = self.values.saturating_add(size / number_type.size);
        if self.unpacked > MAX_BYTES || self.values > MOST_VALUES {
            refuse!(Limit: "Once unpacked, the file's arrays are larger than the limit of 64 MB, or they are damaged.");
        }
        Ok(())
    }

    /// The header has the number of blocks, their size, that of the last if it differs, and each compressed size.
    fn blocks(&mut self, stream: &mut Stream, number_type: NumberType) -> Result<Vec<u8>> {
        let header = self.sizes(stream, 3)?;
        let (sizes, mut bytes) = (self.sizes(stream, header[0])?, Vec::new());
        for (index, &packed_size) in sizes.iter().enumerate() {
            let size = if index + 1 == sizes.len() && header[2] > 0 { header[2] } else { header[1] };
            self.claim(size, number_type)?;
            let packed = stream.take(packed_size)?;
            let block = match self.compressor.as_str() {
                "vtkZLibDataCompressor" => {
                    miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, size).ok()
                }
                "vtkLZ4DataCompressor" => {
                    let mut block = vec![0; size];
                    (lz4_flex::block::decompress_into(&packed, &mut block).ok() == Some(size))
                        .then_some(block)
                }
                "vtkLZMADataCompressor" => {
                    refuse!("The arrays are compressed with LZMA, which cannot be read. {MESHIO}")
                }
                _ => refuse!("The arrays have an unknown compressor. Save them with zlib, LZ4 or none."),
            };
            bytes.extend(block.filter(|block| block.len() == size).ok_or_else(damaged)?);
        }
        Ok(bytes)
    }
}

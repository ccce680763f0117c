//! Unpacks gzip, in which Netgen saves by default.

use crate::error::{Error, Result, refuse};
use crate::io::MAX_BYTES;

pub(super) const MAGIC: [u8; 2] = [0x1f, 0x8b];

pub(super) fn unpack(file: &[u8]) -> Result<Vec<u8>> {
    let damaged = || Error::new("The compressed file is damaged or cut off.");
    let (stream, trailer) = after_header(file).and_then(<[u8]>::split_last_chunk::<8>).ok_or_else(damaged)?;
    match miniz_oxide::inflate::decompress_to_vec_with_limit(stream, MAX_BYTES) {
        Ok(bytes) if trailer[..4] == crc32(&bytes).to_le_bytes() => Ok(bytes),
        Err(error) if error.status == miniz_oxide::inflate::TINFLStatus::HasMoreOutput => {
            refuse!(Limit: "Once unpacked, the file is larger than the limit of 64 MB.")
        }
        _ => Err(damaged()),
    }
}

/// Flags announce an extra field, a name, a comment and a checksum, in this order.
fn after_header(file: &[u8]) -> Option<&[u8]> {
    let (flags, mut rest) = (*file.get(3)?, file.get(10..)?);
    if flags & 4 != 0 {
        rest = rest.get(2 + usize::from(u16::from_le_bytes(*rest.first_chunk()?))..)?;
    }
    for _ in 0..(flags & (8 | 16)).count_ones() {
        rest = &rest[rest.iter().position(|&byte| byte == 0)? + 1..];
    }
    rest.get(usize::from(flags & 2)..)
}

fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 };
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

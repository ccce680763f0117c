//! Steps through the words and numbers of a file, and says where it went wrong.
//!
//! Readers never reserve memory by a count in the file: each item must first be there to be read.

use crate::error::{Error, Result};
use crate::mesh::Point;

#[derive(Clone)]
pub(super) struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

pub(super) fn parse_number(word: &[u8]) -> Option<f64> {
    let word = str::from_utf8(word).ok()?;
    // Fortran writes 1.5D+00, and word processors have their own minus.
    word.parse().or_else(|_| word.replace(['d', 'D'], "e").replace('−', "-").parse()).ok()
}

/// MATLAB and NumPy write indices as 1.000000e+00 unless told otherwise.
pub(super) fn parse_integer(word: &[u8]) -> Option<i64> {
    let whole = |value: &f64| value.fract() == 0.0 && value.abs() < 9e15;
    str::from_utf8(word).ok()?.parse().ok().or_else(|| Some(parse_number(word).filter(whole)? as i64))
}

pub(super) fn cut_off(what: &str) -> Error {
    Error::new(format!("The file ends where {what} should follow: it seems to be cut off."))
}

impl<'a> Cursor<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, at: 0 }
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.bytes[self.at..]
    }

    /// The length of the space at hand, line ends aside.
    fn space(&self) -> usize {
        match self.rest() {
            [b' ' | b'\t' | 0 | 0x0b | 0x0c | 0x1a, ..] => 1,
            [0xc2, 0xa0, ..] => 2,
            [0xef, 0xbb, 0xbf, ..] => 3,
            _ => 0,
        }
    }

    fn at_line_end(&self) -> bool {
        matches!(self.rest(), [] | [b'\n' | b'\r' | b'#', ..])
    }

    /// The next word, unless the line ends or a comment starts first.
    pub fn word_in_line(&mut self) -> Option<&'a [u8]> {
        while self.space() > 0 {
            self.at += self.space();
        }
        let start = self.at;
        while !self.at_line_end() && self.space() == 0 {
            self.at += 1;
        }
        (self.at > start).then(|| &self.bytes[start..self.at])
    }

    pub fn skip_line(&mut self) {
        self.at += self.rest().iter().take_while(|byte| !matches!(byte, b'\n' | b'\r')).count();
        self.at += if self.rest().starts_with(b"\r\n") { 2 } else { self.rest().len().min(1) };
    }

    pub fn word(&mut self) -> Option<&'a [u8]> {
        loop {
            match self.word_in_line() {
                None if !self.rest().is_empty() => self.skip_line(),
                word => return word,
            }
        }
    }

    pub fn peek(&self) -> Option<&'a [u8]> {
        self.clone().word()
    }

    /// The words of the next line that has any, or of the rest of this one.
    pub fn row(&mut self) -> Vec<&'a [u8]> {
        self.word().into_iter().chain(std::iter::from_fn(|| self.word_in_line())).collect()
    }

    /// The rest of this line without the space around it. A `#` starts no comment here, so it serves for names.
    pub fn text_in_line(&mut self) -> String {
        let rest = self.rest();
        let length = rest.iter().take_while(|byte| !matches!(byte, b'\n' | b'\r')).count();
        self.at += length;
        super::encoding::text(&rest[..length]).trim().into()
    }

    /// The next line that is not blank, in the same way.
    pub fn text_line(&mut self) -> String {
        self.at += self.rest().iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        self.text_in_line()
    }

    pub fn bytes(&mut self, count: usize, what: &str) -> Result<&'a [u8]> {
        let bytes = self.rest().get(..count).ok_or_else(|| cut_off(what))?;
        self.at += count;
        Ok(bytes)
    }

    pub fn integers(&mut self, count: usize, what: &str) -> Result<Vec<i64>> {
        (0..count).map(|_| self.integer(what)).collect()
    }

    pub fn integers_in_line(&mut self, count: usize, what: &str) -> Result<Vec<i64>> {
        (0..count).map(|_| self.integer_in_line(what)).collect()
    }

    /// Refuses a number where a list of `count` records should have ended.
    pub fn expect_no_more(&mut self, count: usize, records: &str) -> Result<()> {
        if self.peek().and_then(parse_number).is_none() {
            return Ok(());
        }
        self.word();
        Err(self.fault(&format!("there are more {records} than the {count} announced")))
    }

    pub fn skip_past(&mut self, marker: &[u8]) -> Option<()> {
        self.at += self.rest().windows(marker.len()).position(|window| window == marker)? + marker.len();
        Some(())
    }

    pub fn take<const N: usize>(&mut self, what: &str) -> Result<[u8; N]> {
        let bytes = *self.rest().first_chunk().ok_or_else(|| self.unexpected(None, what))?;
        self.at += N;
        Ok(bytes)
    }

    fn parsed<T>(&self, word: Option<&[u8]>, what: &str, parse: fn(&[u8]) -> Option<T>) -> Result<T> {
        word.and_then(parse).ok_or_else(|| self.unexpected(word, what))
    }

    pub fn integer(&mut self, what: &str) -> Result<i64> {
        let word = self.word();
        self.parsed(word, what, parse_integer)
    }

    pub fn integer_in_line(&mut self, what: &str) -> Result<i64> {
        let word = self.word_in_line();
        self.parsed(word, what, parse_integer)
    }

    pub fn count(&mut self, what: &str) -> Result<usize> {
        let word = self.word();
        self.parsed(word, what, |word| parse_integer(word)?.try_into().ok())
    }

    pub fn coordinate(&mut self) -> Result<f64> {
        let word = self.word();
        self.finite(word)
    }

    fn finite(&self, word: Option<&[u8]>) -> Result<f64> {
        self.parsed(word, "a finite coordinate", |word| parse_number(word).filter(|value| value.is_finite()))
    }

    /// Coordinates that may run over several lines.
    pub fn point(&mut self, dimension: usize) -> Result<Point> {
        let mut point = Point::zeros();
        for axis in 0..dimension {
            point[axis] = self.coordinate()?;
        }
        Ok(point)
    }

    /// At least `dimension` coordinates from the rest of the line, and at most `most`.
    pub fn point_in_line(&mut self, dimension: usize, most: usize) -> Result<Point> {
        let mut point = Point::zeros();
        for axis in 0..most {
            match self.word_in_line() {
                None if axis >= dimension => break,
                word => point[axis] = self.finite(word)?,
            }
        }
        Ok(point)
    }

    pub fn unexpected(&self, word: Option<&[u8]>, what: &str) -> Error {
        let Some(word) = word else {
            return match self.peek() {
                Some(_) if self.at_line_end() => {
                    self.fault(&format!("the line ends where {what} should follow"))
                }
                _ => cut_off(what),
            };
        };
        let word: String =
            String::from_utf8_lossy(word).chars().take(30).flat_map(char::escape_debug).collect();
        let hint = if word.contains(',') { " (use decimal points, and spaces between numbers)" } else { "" };
        self.fault(&format!("expected {what} but found \"{word}\"{hint}"))
    }

    pub fn fault(&self, cause: &str) -> Error {
        let count = |end: u8| self.bytes[..self.at].iter().filter(|&&byte| byte == end).count();
        Error::new(format!("In line {}, {cause}.", 1 + count(b'\n').max(count(b'\r'))))
    }
}

//! What a command prints and writes.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use serde::Serialize;

use super::Result;
use super::input::name;

/// A result for standard output, and warnings for standard error.
pub struct Output {
    text: String,
    warnings: Vec<String>,
}

impl Output {
    pub fn text(text: String) -> Self {
        Self { text, warnings: Vec::new() }
    }

    pub fn json(report: &impl Serialize) -> Result<Self> {
        Ok(Self::text(serde_json::to_string_pretty(report)? + "\n"))
    }

    pub fn with_warnings(self, warnings: Vec<String>) -> Self {
        Self { warnings, ..self }
    }

    /// Notes and warnings follow the result, so that a refusal is the only message.
    pub fn print(&self, notes: &[String]) -> Result<()> {
        match io::stdout().write_all(self.text.as_bytes()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot print: {error}."))?,
            _ => {}
        }
        notes.iter().for_each(|note| eprintln!("note: {note}"));
        self.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
        Ok(())
    }
}

pub fn write(path: &Path, text: &str) -> Result<()> {
    Ok(fs::write(path, text).map_err(|error| format!("Cannot write {}: {error}.", name(path)))?)
}

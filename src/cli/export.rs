//! `ldg-lab export`.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use ldg_lab::{Format, Scene};

use super::Result;
use super::input::name;
use super::output::{Output, write};

#[derive(Args)]
#[command(group(ArgGroup::new("target").args(["output", "format"]).required(true).multiple(true)))]
pub struct Export {
    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// What to write [default: told from the output's extension]
    #[arg(long, value_enum)]
    format: Option<Format>,
}

impl Export {
    pub fn run(self, scene: &Scene) -> Result<Output> {
        let path = self.output.unwrap_or_else(|| "-".into());
        let text = ldg_lab::export(scene, self.format.map_or_else(|| format_of(&path), Ok)?)?;
        if path == Path::new("-") {
            return Ok(Output::text(text));
        }
        write(&path, &text).map(|()| Output::text(String::new()))
    }
}

fn format_of(path: &Path) -> Result<Format> {
    Ok(match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("json") => Format::Scene,
        Some("msh") => Format::Gmsh,
        Some("vtu") => Format::Vtu,
        Some("mtx") => Format::Matrix,
        Some("tex" | "tikz") => Format::Tikz,
        _ => Err(format!("{} does not end in .json, .msh, .vtu, .mtx or .tex; give --format.", name(path)))?,
    })
}

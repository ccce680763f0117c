//! `ldg-lab evolve`.

use std::path::{Path, PathBuf};

use clap::Args;
use ldg_lab::{Equation, Evolution, EvolveReport, Run, Scene, paraview_series};

use super::Result;
use super::input::{name, named};
use super::output::{Output, write};

#[derive(Args)]
pub struct Evolve {
    /// heat or wave
    #[arg(long, value_parser = named::<Equation>)]
    equation: Equation,
    /// u at time 0; a wave starts at rest
    #[arg(long, value_name = "FORMULA", allow_hyphen_values = true)]
    initial: String,
    /// The time at which the run ends
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    until: f64,
    /// The number of equal steps [default: enough for the error in time to be negligible]
    #[arg(long, value_name = "N")]
    steps: Option<usize>,
    /// Take explicit steps, which blow up past their limit
    #[arg(long)]
    explicit: bool,
    /// Write a series for ParaView: this file, and a .vtu beside it for each frame
    #[arg(short, long, value_name = "FILE.pvd")]
    output: Option<PathBuf>,
    /// The number of frames in the series after the start
    #[arg(long, value_name = "N", default_value_t = 50, requires = "output")]
    frames: usize,
}

impl Evolve {
    pub fn run(self, scene: &Scene) -> Result<Output> {
        let mut run = Run::new(self.equation, &self.initial, self.until);
        (run.steps, run.explicit) = (self.steps, self.explicit);
        let report = match &self.output {
            Some(path) => {
                run.frames = self.frames;
                write_series(scene, &run, path)?
            }
            None => ldg_lab::evolve(scene, &run)?,
        };
        Ok(Output::json(&report)?.with_warnings(report.warnings))
    }
}

fn write_series(scene: &Scene, run: &Run, path: &Path) -> Result<EvolveReport> {
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pvd")) {
        Err(format!("{} does not end in .pvd, as a series for ParaView must.", name(path)))?;
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let (mut evolution, mut frames) = (Evolution::new(scene, run)?, Vec::new());
    while frames.is_empty() || evolution.advance() {
        let file = format!("{stem}-{:04}.vtu", frames.len());
        write(&path.with_file_name(&file), &evolution.probe().to_vtu())?;
        frames.push((evolution.report().time, file));
    }
    write(path, &paraview_series(&frames))?;
    Ok(evolution.report())
}

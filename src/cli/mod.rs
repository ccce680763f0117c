//! The commands. They use only the crate's public interface.

mod evolve;
mod export;
mod input;
mod output;
mod values;

use clap::{Parser, Subcommand, ValueEnum};
use ldg_lab::Scene;

use input::Input;
use output::Output;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Local discontinuous Galerkin without penalty parameters, on triangles and tetrahedra.
#[derive(Parser)]
#[command(version, after_help = "Example: ldg-lab solve --mesh annulus.msh --degree 2 --lifting k+1")]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve the problem and print a report as JSON
    Solve(Input),
    /// Print the stability constants, the kernel's dimension and the least eigenvalues as JSON
    #[command(alias = "analyze")]
    Analyse(Input),
    /// Refine the mesh again and again, and print the errors and their rates
    Converge {
        #[command(flatten)]
        input: Input,
        /// The number of meshes, the given one included
        #[arg(long, default_value_t = 4)]
        levels: usize,
        #[arg(long, value_enum, default_value_t = Table::Json)]
        format: Table,
    },
    /// Print the solution and its lifted gradient at points or along a line, as CSV
    Values {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        options: values::Values,
    },
    /// Solve the heat or the wave equation and print a report as JSON
    Evolve {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        options: evolve::Evolve,
    },
    /// Write the scene, the mesh, the solution or the linear system for another program
    Export {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        options: export::Export,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    Json,
    Csv,
    Latex,
}

impl Cli {
    pub fn run(self) -> Result<()> {
        match self.command {
            Command::Solve(input) => answer(input, solve),
            Command::Analyse(input) => answer(input, |scene| Output::json(&ldg_lab::analyse(scene)?)),
            Command::Converge { input, levels, format } => {
                answer(input, |scene| converge(scene, levels, format))
            }
            Command::Values { input, options } => answer(input, |scene| options.run(scene)),
            Command::Evolve { input, options } => answer(input, |scene| options.run(scene)),
            Command::Export { input, options } => answer(input, |scene| options.run(scene)),
        }
    }
}

fn answer(input: Input, command: impl FnOnce(&Scene) -> Result<Output>) -> Result<()> {
    let (scene, notes) = input.scene()?;
    command(&scene)?.print(&notes)
}

fn solve(scene: &Scene) -> Result<Output> {
    let report = ldg_lab::solve(scene)?;
    Ok(Output::json(&report)?.with_warnings(report.warnings))
}

fn converge(scene: &Scene, levels: usize, format: Table) -> Result<Output> {
    let study = ldg_lab::converge(scene, levels)?;
    let output = match format {
        Table::Json => Output::json(&study)?,
        Table::Csv => Output::text(study.to_csv()),
        Table::Latex => Output::text(study.to_latex()),
    };
    Ok(output.with_warnings(study.warnings))
}

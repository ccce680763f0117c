//! The command line: files and flags in, one report out.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use ldg_lab::{Format, InputFile, Lifting, Method, Opened, Scene};
use serde::Serialize;
use serde::de::{DeserializeOwned, IntoDeserializer, value};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Local discontinuous Galerkin without penalty parameters, on triangles and tetrahedra.
#[derive(Parser)]
#[command(version, after_help = "Example: ldg-lab solve --mesh annulus.msh --degree 2 --lifting k+1")]
struct Cli {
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
    /// Write the scene, the mesh, the solution or the linear system for another program
    #[command(group(ArgGroup::new("target").args(["output", "format"]).required(true).multiple(true)))]
    Export {
        #[command(flatten)]
        input: Input,
        /// The file to write [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// What to write [default: told from the output's extension]
        #[arg(long, value_enum)]
        format: Option<Format>,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    Json,
    Csv,
    Latex,
}

/// A scene, and flags that replace parts of it.
#[derive(Args)]
#[command(group(ArgGroup::new("source").args(["scene", "mesh"]).required(true).multiple(true)))]
struct Input {
    /// A scene, or - for standard input
    #[arg(value_name = "SCENE.json")]
    scene: Option<PathBuf>,
    /// A Gmsh, Triangle, TetGen, FreeFEM, Medit, OFF or OBJ file; a .node or .ele finds its partner beside it
    #[arg(long, value_name = "FILE", num_args = 1)]
    mesh: Vec<PathBuf>,
    /// The polynomial degree: 1 to 6 on triangles, 1 to 3 on tetrahedra
    #[arg(long, value_name = "K")]
    degree: Option<usize>,
    /// The lifting degree: k-1, k or k+1
    #[arg(long, value_name = "L", value_parser = named::<Lifting>)]
    lifting: Option<Lifting>,
    /// ldg or sipg
    #[arg(long, value_parser = named::<Method>)]
    method: Option<Method>,
    /// The factor of the penalty term
    #[arg(long, allow_negative_numbers = true)]
    penalty: Option<f64>,
    /// An exact solution, from which f, g and the flux are derived
    #[arg(long, value_name = "FORMULA", allow_hyphen_values = true)]
    exact: Option<String>,
}

/// A value by the name that it has in a scene.
fn named<T: DeserializeOwned>(name: &str) -> std::result::Result<T, value::Error> {
    T::deserialize(name.to_lowercase().replace('−', "-").into_deserializer())
}

impl Input {
    /// Also what was changed on reading the mesh.
    fn scene(self) -> Result<(Scene, Vec<String>)> {
        let Opened { mut scene, notes, .. } = match (self.scene, &self.mesh[..]) {
            (Some(path), []) => open(&[path])?,
            (None, paths) => open(paths)?,
            (Some(path), paths) => open(paths)?.with_settings(InputFile::new(&name(&path), &read(&path)?))?,
        };
        scene.degree = self.degree.unwrap_or(scene.degree);
        scene.lifting = self.lifting.unwrap_or(scene.lifting);
        scene.method = self.method.unwrap_or(scene.method);
        scene.penalty = self.penalty.unwrap_or(scene.penalty);
        if self.exact.is_some() {
            let problem = &mut scene.problem;
            problem.exact = self.exact;
            [problem.f, problem.g, problem.flux] = ["auto"; 3].map(String::from);
        }
        Ok((scene, notes))
    }
}

fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

/// Stops one byte past the limit, which is enough to be refused.
fn read(path: &Path) -> Result<Vec<u8>> {
    let (mut bytes, most) = (Vec::new(), InputFile::MAX_BYTES as u64 + 1);
    let outcome = if path == Path::new("-") {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    outcome.map_err(|error| format!("Cannot read {}: {error}.", name(path)))?;
    Ok(bytes)
}

fn open(paths: &[PathBuf]) -> Result<Opened> {
    let mut files = paths.iter().map(|path| Ok((name(path), read(path)?))).collect::<Result<Vec<_>>>()?;
    if let [(name, bytes)] = &files[..]
        && let Some(partner) = InputFile::new(name, bytes).partner()
        && Path::new(&partner).exists()
    {
        files.push((partner.clone(), read(Path::new(&partner))?));
    }
    Ok(ldg_lab::open(&files.iter().map(|(name, bytes)| InputFile::new(name, bytes)).collect::<Vec<_>>())?)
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

fn json(report: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string_pretty(report)? + "\n")
}

/// Notes follow the result, so that a refusal is the only message.
fn run(input: Input, output: Option<&Path>, answer: impl FnOnce(&Scene) -> Result<String>) -> Result<()> {
    let (scene, notes) = input.scene()?;
    let text = answer(&scene)?;
    match output.filter(|&path| path != Path::new("-")) {
        Some(path) => {
            fs::write(path, text).map_err(|error| format!("Cannot write {}: {error}.", name(path)))?
        }
        None => match io::stdout().write_all(text.as_bytes()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot print: {error}."))?,
            _ => {}
        },
    }
    notes.iter().for_each(|note| eprintln!("note: {note}"));
    Ok(())
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Solve(input) => run(input, None, |scene| json(&ldg_lab::solve(scene)?)),
        Command::Analyse(input) => run(input, None, |scene| json(&ldg_lab::analyse(scene)?)),
        Command::Converge { input, levels, format } => run(input, None, |scene| {
            let study = ldg_lab::converge(scene, levels)?;
            match format {
                Table::Json => json(&study),
                Table::Csv => Ok(study.to_csv()),
                Table::Latex => Ok(study.to_latex()),
            }
        }),
        Command::Export { input, output, format } => run(input, output.as_deref(), |scene| {
            let format = format.map_or_else(|| format_of(output.as_deref().unwrap_or(Path::new("-"))), Ok)?;
            Ok(ldg_lab::export(scene, format)?)
        }),
    };
    outcome.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

//! The scene that a command works on, from files and flags.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use ldg_lab::{InputFile, Lifting, Method, Opened, Scene};
use serde::de::{DeserializeOwned, IntoDeserializer, value};

use super::Result;

/// A scene, and flags that replace parts of it.
#[derive(Args)]
#[command(group(ArgGroup::new("source").args(["scene", "mesh"]).required(true).multiple(true)))]
pub struct Input {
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
pub fn named<T: DeserializeOwned>(name: &str) -> std::result::Result<T, value::Error> {
    T::deserialize(name.to_lowercase().replace('−', "-").into_deserializer())
}

impl Input {
    /// Also what was changed on reading the mesh.
    pub fn scene(self) -> Result<(Scene, Vec<String>)> {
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

pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

/// Stops one byte past the limit, which is enough to be refused.
pub fn read(path: &Path) -> Result<Vec<u8>> {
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

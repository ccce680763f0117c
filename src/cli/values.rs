//! `ldg-lab values`.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use ldg_lab::{InputFile, Sample, Scene, Solution};

use super::Result;
use super::input::{name, read};
use super::output::Output;

#[derive(Args)]
#[command(group(ArgGroup::new("where").args(["at", "points", "from"]).required(true)))]
pub struct Values {
    /// A point; may be repeated
    #[arg(long, value_name = "X,Y[,Z]", allow_hyphen_values = true, value_parser = coordinates)]
    at: Vec<Coordinates>,
    /// A file with a point on each line, or - for standard input
    #[arg(long, value_name = "FILE")]
    points: Option<PathBuf>,
    /// The start of a line. Each face that it crosses gives two rows, one for each cell
    #[arg(long, value_name = "X,Y[,Z]", allow_hyphen_values = true, value_parser = coordinates, requires = "to")]
    from: Option<Coordinates>,
    /// The end of the line
    #[arg(long, value_name = "X,Y[,Z]", allow_hyphen_values = true, value_parser = coordinates, requires = "from")]
    to: Option<Coordinates>,
    /// The number of equal parts that the line is cut into
    #[arg(long, value_name = "N", default_value_t = 100, conflicts_with_all = ["at", "points"])]
    steps: usize,
}

#[derive(Clone)]
struct Coordinates(Vec<f64>);

impl Values {
    pub fn run(self, scene: &Scene) -> Result<Output> {
        let points = self.points.as_deref().map_or(Ok(self.at), read_points)?;
        let solution = Solution::new(scene)?;
        let samples = match (&self.from, &self.to) {
            (Some(from), Some(to)) => solution.along(&from.0, &to.0, self.steps)?,
            _ => points.iter().map(|point| solution.at(&point.0)).collect::<ldg_lab::Result<_>>()?,
        };
        let text = csv(scene.mesh.dimension(), &samples, self.from.as_ref());
        Ok(Output::text(text).with_warnings(solution.report.warnings))
    }
}

fn coordinates(text: &str) -> std::result::Result<Coordinates, String> {
    let words = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
    match words.map(|word| word.replace('−', "-").parse()).collect::<std::result::Result<Vec<f64>, _>>() {
        Ok(numbers) if matches!(numbers.len(), 2 | 3) => Ok(Coordinates(numbers)),
        _ => Err("a point is two or three numbers, such as 0.5,0.25".into()),
    }
}

/// Skips empty lines, comments after `#`, and a first line without digits, which is a header.
fn read_points(path: &Path) -> Result<Vec<Coordinates>> {
    let bytes = read(path)?;
    if bytes.len() > InputFile::MAX_BYTES {
        Err(format!("{} is larger than the limit of 64 MB.", name(path)))?;
    }
    let text = String::from_utf8_lossy(&bytes).replace("\r\n", "\n");
    let lines = text.trim_start_matches('\u{feff}').split(['\n', '\r']);
    let lines = lines.map(|line| line.split('#').next().unwrap_or_default()).zip(1..);
    let mut lines = lines.filter(|(line, _)| !line.trim().is_empty()).peekable();
    lines.next_if(|(line, _)| !line.contains(|c: char| c.is_ascii_digit()));
    if lines.peek().is_none() {
        Err(format!("{} has no points.", name(path)))?;
    }
    let point = |(line, number): (&str, usize)| {
        Ok(coordinates(line).map_err(|cause| format!("In line {number} of {}, {cause}.", name(path)))?)
    };
    lines.map(point).collect()
}

/// Along a line, the first column is the distance from its start.
fn csv(dimension: usize, samples: &[Sample], start: Option<&Coordinates>) -> String {
    let mut text = String::from(if start.is_some() { "distance," } else { "" });
    text += if dimension == 2 { "x,y,cell,u,Gx,Gy\n" } else { "x,y,z,cell,u,Gx,Gy,Gz\n" };
    let list = |numbers: &[f64]| numbers.iter().map(|x| format!("{x:?}")).collect::<Vec<_>>().join(",");
    for Sample { point, cell, u, gradient, .. } in samples {
        if let Some(Coordinates(start)) = start {
            text += &format!("{:?},", point.iter().zip(start).map(|(a, b)| a - b).fold(0.0, f64::hypot));
        }
        text += &format!("{},{cell},{u:?},{}\n", list(point), list(gradient));
    }
    text
}

//! A scene's mesh, solution and system in the formats of other programs.

mod gmsh;
mod lagrange;
mod matrix_market;
mod series;
#[cfg(test)]
mod tests;
mod tikz;
mod vtu;

pub use series::paraview_series;

use serde::Deserialize;

use crate::error::{Result, refuse};
use crate::io::{Lifting, Scene};
use crate::mesh::{Faces, Mesh};
use crate::study::{Lab, Shown};

/// What [`export`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// The scene as JSON (.json)
    Scene,
    /// The mesh for Gmsh (.msh)
    Gmsh,
    /// The solution and its lifted gradient for ParaView (.vtu)
    Vtu,
    /// The matrix in Matrix Market form (.mtx)
    Matrix,
    /// The right-hand side in Matrix Market form
    Load,
    /// The mesh as a LaTeX document (.tex)
    Tikz,
}

/// The text of a file. For [`Format::Vtu`] the scene is solved first.
pub fn export(scene: &Scene, format: Format) -> Result<String> {
    export_showing(scene, format, &Shown::Solution { lifting: scene.lifting, mode: 0, amount: 0.0 })
}

/// Like [`export`], with any function in place of the solution.
pub(crate) fn export_showing(scene: &Scene, format: Format, shown: &Shown) -> Result<String> {
    if scene.mesh.cell_count() == 0 && format != Format::Scene {
        refuse!("The mesh has no cells, so there is nothing to export.");
    }
    Ok(match format {
        Format::Scene => scene.to_json() + "\n",
        Format::Gmsh => gmsh::write(&scene.mesh),
        Format::Tikz => tikz::write(&scene.mesh)?,
        Format::Vtu => fields(&Lab::new(scene)?, shown, scene.lifting)?,
        Format::Matrix | Format::Load => {
            let (lower, load) = Lab::new(scene)?.matrix_entries(scene.lifting)?;
            match format {
                Format::Matrix => matrix_market::symmetric(load.len(), &lower),
                _ => matrix_market::column(&load),
            }
        }
    })
}

fn fields(lab: &Lab, shown: &Shown, lifting: Lifting) -> Result<String> {
    let parts = lab.inspect(&lab.function(shown)?, lifting)?;
    let fields = [
        ("u", &parts.u),
        ("lifted_gradient", &parts.lifted_gradient),
        ("broken_gradient", &parts.broken_gradient),
    ];
    Ok(vtu::write(lab.mesh(), &fields))
}

/// The order of a cell's corners that gives it a positive area or volume, as most programs demand.
fn positive_order(mesh: &Mesh, cell: usize) -> &'static [usize] {
    let simplex = mesh.simplex(cell);
    let edge = |to: usize| {
        simplex.corners().get(to).map_or(crate::mesh::Point::z(), |end| end - simplex.corners()[0])
    };
    let order = if edge(1).cross(&edge(2)).dot(&edge(3)) > 0.0 { &[0, 1, 2, 3] } else { &[0, 2, 1, 3] };
    &order[..=mesh.dimension()]
}

/// For each boundary, the vertices of its faces. Other programs expect those, and not a side that spans many.
fn boundary_faces(mesh: &Mesh) -> Vec<Vec<usize>> {
    match mesh.has_names().then(|| Faces::find(mesh).ok()).flatten() {
        Some(faces) => {
            let vertices = |face: usize| faces[face].vertices.into_iter().take(mesh.dimension());
            mesh.named_faces(&faces)
                .into_iter()
                .map(|named| named.into_iter().flat_map(vertices).collect())
                .collect()
        }
        None => mesh.boundaries().iter().map(|boundary| boundary.members.clone()).collect(),
    }
}

/// Text for an attribute of XML.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Appends a formatted line to a `String`, which cannot fail.
macro_rules! push_line {
    ($text:expr, $($format:tt)*) => {{
        let _ = std::fmt::Write::write_fmt(&mut $text, format_args!($($format)*));
        $text.push('\n');
    }};
}
use push_line;

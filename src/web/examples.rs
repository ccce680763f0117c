//! The meshes of the Examples menu.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::js::{Count, Mesh, read_count, write_mesh};
use crate::error::{Result, refuse};
use crate::mesh::generate;

/// A named mesh with `n` squares or cubes a side, where it has such a size. @internal
#[wasm_bindgen(js_name = exampleMesh)]
pub fn example_mesh(name: &str, n: &Ts<Count>) -> Result<Ts<Mesh>> {
    let n = read_count(n)?;
    write_mesh(&match name {
        "criss-cross" => generate::criss_cross(n),
        "figure-1-left" => generate::figure_1_left(),
        "figure-1-right" => generate::figure_1_right(),
        "diagonal" => generate::diagonal_grid(n, n),
        "flipped" => generate::flipped_grid(n),
        "stretched" => generate::stretched_grid(n, 4.0),
        "l-shape" => generate::l_shape(n),
        "refined-l-shape" => generate::refined_l_shape(n, 3),
        "cube" => generate::cube(n),
        "refined-cube" => generate::cube_with_refined_corner(n, 1),
        "fichera" => generate::fichera(n),
        _ => refuse!("There is no example mesh called “{name}”."),
    })
}

/// A mesh with named parts, in the `n`th of its sizes. These stay out of the first screen's module. @internal
#[wasm_bindgen(js_name = exampleMeshWithParts)]
pub fn example_mesh_with_parts(name: &str, n: &Ts<Count>) -> Result<Ts<Mesh>> {
    let n = read_count(n)?.max(1);
    write_mesh(&match name {
        "plate" => generate::plate_with_pipe(n)?,
        "capacitor" => generate::capacitor(n)?,
        "crack" => generate::cracked_square(n)?,
        _ => refuse!("There is no example mesh called “{name}”."),
    })
}

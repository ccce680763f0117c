//! Named boundaries and regions: where they lie, and what the tools pick.

#![allow(private_interfaces, reason = "wasm-bindgen wants methods `pub`, but only JavaScript can reach them")]

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::editor::{Draft, Position, Segment};
use super::js::{Count, Mesh, read, read_count, read_mesh, write, write_some};
use crate::error::{Result, refuse};
use crate::mesh::edit::{self, Planar, Pointer, Run, Shape, planar};
use crate::mesh::{Barycentric, Faces, PartOutlines};

/// @internal
#[wasm_bindgen(js_name = partOutlines)]
pub fn part_outlines(mesh: &Ts<Mesh>) -> Result<Ts<PartOutlines>> {
    let mesh = read_mesh(mesh)?;
    write(&mesh.part_outlines(&Faces::find(&mesh)?))
}

/// The corners of a circle or a rectangle. @internal
#[wasm_bindgen(js_name = shapeCorners)]
pub fn shape_corners(shape: &Ts<Shape>, span: &Ts<Segment>) -> Result<Vec<Ts<Position>>> {
    let [from, to] = read(span)?.0;
    read(shape)?.corners(from, to).into_iter().map(|corner| write(&Position(corner))).collect()
}

/// Faces that a click or a drag takes.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PickedFaces {
    faces: Vec<usize>,
    /// What a new boundary of them could be called.
    word: &'static str,
    is_inner: bool,
    /// The boundaries that have them all.
    names: Vec<String>,
    /// In the plane, the ends of each.
    segments: Vec<[Planar; 2]>,
}

impl PickedFaces {
    fn new(draft: &edit::Draft, Run { faces, word }: Run) -> Self {
        let has_all = |name: &&str| faces.iter().all(|&face| draft.boundaries_at(face).any(|it| it == *name));
        let names = draft.boundaries_at(faces[0]).filter(has_all).map(String::from).collect();
        let ends = |&face: &usize| {
            [0, 1].map(|end| planar(&draft.mesh().vertices()[draft.faces()[face].vertices[end]]))
        };
        let segments = faces.iter().filter(|_| draft.mesh().dimension() == 2).map(ends).collect();
        Self { is_inner: draft.faces()[faces[0]].interior.is_some(), faces, word, names, segments }
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SurfaceClick {
    cell: usize,
    /// The point of the cell. Without it, any of its sides on the boundary.
    #[serde(default)]
    weights: Option<Barycentric>,
    one_face: bool,
}

/// The smooth patch, or the one face, at a click on tetrahedra. @internal
#[wasm_bindgen(js_name = pickPatch)]
pub fn pick_patch(mesh: &Ts<Mesh>, click: &Ts<SurfaceClick>) -> Result<Option<Ts<PickedFaces>>> {
    let (draft, SurfaceClick { cell, weights, one_face }) =
        (edit::Draft::new(read_mesh(mesh)?)?, read(click)?);
    write_some(draft.face_of_cell(cell, weights).map(|face| {
        let run = draft.run(face);
        PickedFaces::new(&draft, if one_face { Run { faces: vec![face], ..run } } else { run })
    }))
}

#[wasm_bindgen]
impl Draft {
    /// With `like`, the nearest face that is on the boundary or inside as that one is, however far away.
    #[wasm_bindgen(js_name = faceAt)]
    pub fn face_at(&self, pointer: &Ts<Pointer>, like: Option<usize>) -> Result<Option<usize>> {
        let pointer = read(pointer)?;
        Ok(match like {
            Some(like) => {
                self.0.nearest_face(&pointer, self.0.faces()[self.checked(like)?].interior.is_some())
            }
            None => self.0.face_at(&pointer),
        })
    }

    pub fn run(&self, face: &Ts<Count>) -> Result<Ts<PickedFaces>> {
        write(&PickedFaces::new(&self.0, self.0.run(self.checked(read_count(face)?)?)))
    }

    pub fn path(&self, from: &Ts<Count>, to: &Ts<Count>) -> Result<Ts<PickedFaces>> {
        let (from, to) = (self.checked(read_count(from)?)?, self.checked(read_count(to)?)?);
        let word = if self.0.faces()[from].interior.is_some() { "slit" } else { "side" };
        write(&PickedFaces::new(&self.0, Run { faces: self.0.path(from, to), word }))
    }

    fn checked(&self, face: usize) -> Result<usize> {
        if face >= self.0.faces().len() {
            refuse!("This face is gone.");
        }
        Ok(face)
    }
}

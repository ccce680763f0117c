//! The mesh editor's calls. A draft and a drag live on the page's own thread, so that previews are immediate.

#![allow(private_interfaces, reason = "wasm-bindgen wants methods `pub`, but only JavaScript can reach them")]

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::{Count, Mesh, read, read_count, read_mesh, write, write_mesh, write_some};
use crate::error::{Error, Result};
use crate::formula::Formula;
use crate::mesh::edit::{self, Edit, Landmark, Planar, Pointer, Snap, Step, planar, point};
use crate::mesh::{Faces, Quality};

/// The mesh after an edit. @internal
#[wasm_bindgen(js_name = editMesh)]
pub fn edit_mesh(mesh: &Ts<Mesh>, edit: &Ts<Edit>) -> Result<Ts<Mesh>> {
    Draft::new(mesh)?.apply(edit)?.mesh()
}

/// The faces of a mesh of triangles, for `Draft.unpacked`. @internal
#[wasm_bindgen(js_name = packDraft)]
pub fn pack_draft(mesh: &Ts<Mesh>) -> Result<Vec<u32>> {
    Ok(Draft::new(mesh)?.0.packed_faces())
}

/// @internal
#[wasm_bindgen(js_name = meshQuality)]
pub fn mesh_quality(mesh: &Ts<Mesh>) -> Result<Ts<Quality>> {
    let mesh = read_mesh(mesh)?;
    write(&Quality::of(&mesh, &Faces::find(&mesh)?))
}

/// The value of a formula without variables, such as `sqrt(3)/2`. @internal
#[wasm_bindgen(js_name = constantValue)]
pub fn constant_value(text: &str) -> Result<f64> {
    let value = Formula::parse(text)?.constant();
    value.ok_or_else(|| Error::new("Type a number, or a formula without variables such as 1/3."))
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Position(pub(super) Planar);

/// The cells that a local edit would add, and why it would be refused.
#[derive(Serialize, Tsify)]
pub struct EditPreview {
    added: Option<Mesh>,
    refusal: Option<Error>,
}

#[derive(Serialize, Tsify)]
pub struct AimedCut {
    edit: Edit,
    snap: Snap,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Segment(pub(super) [Planar; 2]);

/// @internal
#[wasm_bindgen]
pub struct Draft(pub(super) edit::Draft);

#[wasm_bindgen]
impl Draft {
    #[wasm_bindgen(constructor)]
    pub fn new(mesh: &Ts<Mesh>) -> Result<Self> {
        Ok(Self(edit::Draft::new(read_mesh(mesh)?)?))
    }

    pub fn unpacked(mesh: &Ts<Mesh>, faces: &[u32]) -> Result<Self> {
        Ok(Self(edit::Draft::unpacked(read_mesh(mesh)?, faces)))
    }

    pub fn mesh(&self) -> Result<Ts<Mesh>> {
        write_mesh(self.0.mesh())
    }

    pub fn apply(&self, edit: &Ts<Edit>) -> Result<Self> {
        Ok(Self(self.0.apply(&read(edit)?)?))
    }

    pub fn preview(&self, edit: &Ts<Edit>) -> Result<Ts<EditPreview>> {
        let change = self.0.change(&read(edit)?);
        let added = change.as_ref().ok().map(|change| (&change.added).into());
        write(&EditPreview { added, refusal: change.and_then(|change| change.check(&self.0)).err() })
    }

    pub fn snap(&self, pointer: &Ts<Pointer>, pending: Vec<Ts<Position>>) -> Result<Ts<Snap>> {
        let pending = pending.iter().map(|at| Ok(point(read(at)?.0))).collect::<Result<Vec<_>>>()?;
        write(&read(pointer)?.snap(self.0.mesh(), &pending, |_| true))
    }

    #[wasm_bindgen(js_name = vertexAt)]
    pub fn vertex_at(&self, pointer: &Ts<Pointer>) -> Result<Option<usize>> {
        Ok(self.0.vertex_at(&read(pointer)?))
    }

    pub fn place(&self, vertex: &Ts<Count>) -> Result<Ts<Position>> {
        let place = self.0.mesh().vertices().get(read_count(vertex)?);
        write(&Position(planar(place.ok_or_else(|| Error::new("This vertex is gone."))?)))
    }

    #[wasm_bindgen(js_name = cellAt)]
    pub fn cell_at(&self, pointer: &Ts<Pointer>) -> Result<Option<usize>> {
        Ok(self.0.cell_at(&read(pointer)?))
    }

    #[wasm_bindgen(js_name = flipAt)]
    pub fn flip_at(&self, pointer: &Ts<Pointer>) -> Result<Option<Ts<Edit>>> {
        write_some(self.0.flip_at(&read(pointer)?))
    }

    #[wasm_bindgen(js_name = cutAt)]
    pub fn cut_at(&self, pointer: &Ts<Pointer>, from: Option<usize>) -> Result<Option<Ts<AimedCut>>> {
        write_some(self.0.cut_at(&read(pointer)?, from).map(|(edit, snap)| AimedCut { edit, snap }))
    }

    #[wasm_bindgen(js_name = cellsAlong)]
    pub fn cells_along(&self, stroke: &Ts<Segment>, radius: f64) -> Result<Vec<usize>> {
        Ok(self.0.cells_along(read(stroke)?.0.map(point), radius))
    }

    /// The middle of a vertex, edge or cell, counted round and round, for the keyboard to jump to.
    pub fn landmark(&self, kind: &Ts<Landmark>, index: i32) -> Result<Option<Ts<Position>>> {
        write_some(self.0.landmark(read(kind)?, index as isize).map(|at| Position(planar(&at))))
    }

    pub fn drag(&self, vertex: &Ts<Count>) -> Result<Drag> {
        Ok(Drag(edit::Drag::new(&self.0, read_count(vertex)?)?))
    }
}

/// @internal
#[wasm_bindgen]
pub struct Drag(edit::Drag);

#[wasm_bindgen]
impl Drag {
    pub fn follow(&mut self, pointer: &Ts<Pointer>) -> Result<Ts<Step>> {
        write(&self.0.follow(&read(pointer)?))
    }

    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&mut self, x: f64, y: f64) -> Result<Ts<Step>> {
        write(&self.0.go_to(point([x, y])))
    }

    pub fn vertices(&self) -> Vec<f64> {
        self.0.mesh().vertices().iter().flat_map(planar).collect()
    }

    pub fn mesh(&self) -> Result<Ts<Mesh>> {
        write_mesh(self.0.mesh())
    }

    #[wasm_bindgen(js_name = movingCells)]
    pub fn moving_cells(&self) -> Vec<usize> {
        self.0.moving_cells().collect()
    }

    /// The side that a hanging node slides on.
    pub fn slide(&self) -> Result<Option<Ts<Segment>>> {
        write_some(self.0.slide().map(|ends| Segment(ends.each_ref().map(planar))))
    }
}

//! The mesh editor's calls. A draft and a drag live on the page's own thread, so that previews are immediate.

use js_sys::{Float64Array, Object, Uint32Array};
use wasm_bindgen::prelude::*;

use super::convert::{from_js, mesh_from_js, mesh_to_js, set, to_js};
use crate::error::Error;
use crate::formula::Formula;
use crate::mesh::edit::{self, Packed, Planar, Pointer, planar, point};
use crate::mesh::{Faces, Quality};

/// The mesh after an edit. @internal
#[wasm_bindgen(js_name = editMesh)]
pub fn edit_mesh(mesh: &JsValue, edit: &JsValue) -> Result<JsValue, JsValue> {
    Ok(Draft::new(mesh)?.apply(edit)?.mesh())
}

/// The arguments of `Draft.unpacked`, for a mesh of triangles. @internal
#[wasm_bindgen(js_name = packDraft)]
pub fn pack_draft(mesh: &JsValue) -> Result<Vec<JsValue>, JsValue> {
    let Packed { vertices, cells, faces } = Draft::new(mesh)?.0.packed();
    let indices = |words: &[u32]| Uint32Array::from(words).into();
    Ok(vec![Float64Array::from(&vertices[..]).into(), indices(&cells), indices(&faces)])
}

/// @internal
#[wasm_bindgen(js_name = meshQuality)]
pub fn mesh_quality(mesh: &JsValue) -> Result<JsValue, JsValue> {
    let mesh = mesh_from_js(mesh)?;
    Ok(to_js(&Quality::of(&mesh, &Faces::find(&mesh)?)))
}

/// The value of a formula without variables, such as `sqrt(3)/2`. @internal
#[wasm_bindgen(js_name = constantValue)]
pub fn constant_value(text: &str) -> Result<f64, JsValue> {
    let value = Formula::parse(text)?.constant();
    Ok(value.ok_or_else(|| Error::new("Type a number, or a formula without variables such as 1/3."))?)
}

/// @internal
#[wasm_bindgen]
pub struct Draft(edit::Draft);

#[wasm_bindgen]
impl Draft {
    #[wasm_bindgen(constructor)]
    pub fn new(mesh: &JsValue) -> Result<Self, JsValue> {
        Ok(Self(edit::Draft::new(mesh_from_js(mesh)?)?))
    }

    pub fn unpacked(vertices: Vec<f64>, cells: Vec<u32>, faces: Vec<u32>) -> Self {
        Self(edit::Draft::unpacked(&Packed { vertices, cells, faces }))
    }

    pub fn mesh(&self) -> JsValue {
        mesh_to_js(self.0.mesh())
    }

    pub fn apply(&self, edit: &JsValue) -> Result<Self, JsValue> {
        Ok(Self(self.0.apply(&from_js(edit)?)?))
    }

    /// The cells that a local edit would add, and why it would be refused.
    pub fn preview(&self, edit: &JsValue) -> Result<JsValue, JsValue> {
        let preview = Object::new().into();
        let verdict = self.0.change(&from_js(edit)?).and_then(|change| {
            set(&preview, "added", mesh_to_js(&change.added));
            change.check(&self.0)
        });
        if let Err(refusal) = verdict {
            set(&preview, "refusal", to_js(&refusal));
        }
        Ok(preview)
    }

    pub fn snap(&self, pointer: &JsValue, pending: &JsValue) -> Result<JsValue, JsValue> {
        let pending: Vec<_> = from_js::<Vec<Planar>>(pending)?.into_iter().map(point).collect();
        Ok(to_js(&from_js::<Pointer>(pointer)?.snap(self.0.mesh(), &pending, |_| true)))
    }

    #[wasm_bindgen(js_name = vertexAt)]
    pub fn vertex_at(&self, pointer: &JsValue) -> Result<Option<usize>, JsValue> {
        Ok(self.0.vertex_at(&from_js(pointer)?))
    }

    pub fn place(&self, vertex: usize) -> JsValue {
        to_js(&self.0.mesh().vertices().get(vertex).map(planar))
    }

    #[wasm_bindgen(js_name = cellAt)]
    pub fn cell_at(&self, pointer: &JsValue) -> Result<Option<usize>, JsValue> {
        Ok(self.0.cell_at(&from_js(pointer)?))
    }

    #[wasm_bindgen(js_name = flipAt)]
    pub fn flip_at(&self, pointer: &JsValue) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.flip_at(&from_js(pointer)?)))
    }

    /// The edit and the snap.
    #[wasm_bindgen(js_name = cutAt)]
    pub fn cut_at(&self, pointer: &JsValue, from: Option<usize>) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.cut_at(&from_js(pointer)?, from)))
    }

    #[wasm_bindgen(js_name = cellsAlong)]
    pub fn cells_along(&self, stroke: &JsValue, radius: f64) -> Result<Vec<usize>, JsValue> {
        Ok(self.0.cells_along(from_js::<[Planar; 2]>(stroke)?.map(point), radius))
    }

    /// The middle of a vertex, edge or cell, counted round and round, for the keyboard to jump to.
    pub fn landmark(&self, kind: &JsValue, index: i32) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.landmark(from_js(kind)?, index as isize).as_ref().map(planar)))
    }

    pub fn drag(&self, vertex: usize) -> Result<Drag, JsValue> {
        Ok(Drag(edit::Drag::new(&self.0, vertex)?))
    }
}

/// @internal
#[wasm_bindgen]
pub struct Drag(edit::Drag);

#[wasm_bindgen]
impl Drag {
    pub fn follow(&mut self, pointer: &JsValue) -> Result<JsValue, JsValue> {
        Ok(to_js(&self.0.follow(&from_js(pointer)?)))
    }

    #[wasm_bindgen(js_name = goTo)]
    pub fn go_to(&mut self, x: f64, y: f64) -> JsValue {
        to_js(&self.0.go_to(point([x, y])))
    }

    pub fn vertices(&self) -> Float64Array {
        self.0.mesh().vertices().iter().flat_map(planar).collect::<Vec<_>>()[..].into()
    }

    pub fn mesh(&self) -> JsValue {
        mesh_to_js(self.0.mesh())
    }

    #[wasm_bindgen(js_name = movingCells)]
    pub fn moving_cells(&self) -> Vec<usize> {
        self.0.moving_cells().collect()
    }

    pub fn rail(&self) -> JsValue {
        to_js(&self.0.rail().map(|ends| ends.each_ref().map(planar)))
    }
}

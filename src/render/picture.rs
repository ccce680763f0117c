//! A flat picture: a field's colours on a mesh, and the marks over them.

use serde::Deserialize;

use super::colour::{self, Colour, MarkColours, Palette};
use super::polynomials::Polynomials;
use super::raster::Raster;
use super::scale::Scale;
use super::stroke::Stroke;
use super::svg;
use super::viewport::{Pixel, Triangle, Viewport, box_around};
use super::window::Window;
use crate::error::{Result, refuse};
use crate::mesh::{Face, Faces, Mesh};

/// A mesh with what its pictures need to know of it.
pub(crate) struct Layout {
    pub(super) mesh: Mesh,
    /// `None` for a mesh that is refused, which is still drawn so that one can see what is wrong.
    pub(super) faces: Option<Faces>,
    pub(super) hanging_nodes: Vec<usize>,
}

impl Layout {
    pub fn new(mesh: Mesh) -> Self {
        let faces = Faces::find(&mesh).ok();
        let hanging_nodes = faces.as_ref().map(|faces| mesh.hanging_nodes(faces)).unwrap_or_default();
        Self { mesh, faces, hanging_nodes }
    }

    pub(super) fn faces(&self) -> &[Face] {
        self.faces.as_deref().unwrap_or_default()
    }

    pub(super) fn check_fits(&self, field: Option<&Polynomials>) -> Result<()> {
        if field.is_some_and(|field| field.cell_count() != self.mesh.cell_count()) {
            refuse!("This field belongs to another mesh.");
        }
        Ok(())
    }
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Style {
    pub(super) scale: Option<Scale>,
    pub(super) dark: bool,
    /// The width in pixels of an ordinary thin line. All marks are multiples of it.
    pub(super) pen: f64,
    pub(super) arrows: bool,
    pub(super) mesh_lines: bool,
    /// Contour lines are drawn at its multiples.
    pub(super) contour_step: Option<f64>,
    pub(super) jumps: Jumps,
    /// In increasing order.
    pub(super) neumann_faces: Vec<usize>,
    pub(super) tints: Vec<Tint>,
}

/// The faces on which jumps are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) enum Jumps {
    None,
    Interior,
    All,
}

/// Cells filled, and faces traced, in one colour.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(super) struct Tint {
    #[serde(deserialize_with = "colour::from_hex")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub colour: Colour,
    #[serde(default)]
    pub cells: Vec<usize>,
    #[serde(default)]
    pub faces: Vec<usize>,
    #[serde(default)]
    pub dashed: bool,
}

pub(crate) struct Picture<'a> {
    pub(super) layout: &'a Layout,
    pub(super) field: Option<&'a Polynomials>,
    pub(super) viewport: Viewport,
    /// The part that is painted.
    pub window: Window,
    pub(super) style: &'a Style,
    pub(super) mark_colours: &'static MarkColours,
    pub(super) palette: Palette,
    pub(super) scale: Scale,
    /// Where each vertex is.
    pub(super) places: Vec<Pixel>,
    /// The box that the arrows' grid is centred on.
    pub(super) arrows_box: Option<[Pixel; 2]>,
}

impl<'a> Picture<'a> {
    pub fn new(
        layout: &'a Layout,
        field: Option<&'a Polynomials>,
        viewport: Viewport,
        style: &'a Style,
    ) -> Result<Self> {
        layout.check_fits(field)?;
        if layout.mesh.dimension() != 2 {
            refuse!("A flat picture needs a mesh of triangles.");
        }
        let places: Vec<_> = layout.mesh.vertices().iter().map(|vertex| viewport.pixel(vertex)).collect();
        let scale = style.scale.unwrap_or(Scale::UNIT);
        Ok(Self {
            layout,
            field,
            viewport,
            window: Window::whole(&viewport),
            style,
            mark_colours: MarkColours::of(style.dark),
            palette: Palette::new(scale, style.dark),
            scale,
            arrows_box: box_around(&places),
            places,
        })
    }

    /// The colours without the marks.
    pub fn colours(&self) -> Raster {
        let mut raster = Raster::new(self.window.width, self.window.height);
        let [corner, _] = self.window.corners();
        let in_window = |Triangle([a, b, c])| Triangle([a - corner, b - corner, c - corner]);
        let cells = 0..self.layout.mesh.cell_count();
        for cell in cells.clone() {
            let triangle = self.triangle(cell);
            match self.field {
                _ if !self.is_near_window(&triangle.0) => {}
                Some(field) => raster.shade(&in_window(triangle), cell, field, &self.palette, self.scale),
                None => raster.fill(&in_window(triangle), self.mark_colours.bare_cell),
            }
        }
        for tint in &self.style.tints {
            for &cell in tint.cells.iter().filter(|cell| cells.contains(cell)) {
                raster.fill(&in_window(self.triangle(cell)), tint.colour);
            }
        }
        raster
    }

    pub fn paint(&self) -> Raster {
        let (mut raster, [corner, _]) = (self.colours(), self.window.corners());
        for stroke in self.marks() {
            raster.draw(&Stroke { ends: stroke.ends.map(|end| end - corner), ..stroke });
        }
        raster
    }

    pub fn marks_as_svg(&self) -> String {
        svg::paths(&self.marks())
    }

    /// From the lowest to the topmost.
    pub(super) fn marks(&self) -> Vec<Stroke> {
        let mut strokes = Vec::new();
        self.mark_contours(&mut strokes);
        self.mark_jumps(&mut strokes);
        self.mark_mesh(&mut strokes);
        self.mark_arrows(&mut strokes);
        strokes
    }

    #[inline(always)]
    pub(super) fn triangle(&self, cell: usize) -> Triangle {
        let corners = self.layout.mesh.cell(cell);
        Triangle([self.places[corners[0]], self.places[corners[1]], self.places[corners[2]]])
    }
}

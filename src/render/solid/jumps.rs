//! Jumps between tetrahedra, as thick as they are large: struts across the gaps of an exploded mesh, or else
//! ribbons where the faces meet the cutting plane.

use super::piece::mean;
use super::shapes::Shapes;
use super::{Solid, mix};
use crate::mesh::{Barycentric, Point};

/// Jumps below this fraction of the scale's size are not drawn.
const LEAST: f64 = 0.02;
/// The radius of a jump as large as that size, as a fraction of its face's diameter.
const STRUT: f64 = 0.016;
const RIBBON: f64 = 0.03;
/// On the stage, so that the ribbons of a coarse mesh leave its section in sight.
const THICKEST_RIBBON: f64 = 0.014;
/// Of more marks than this, only the largest jumps are drawn.
const MOST: usize = 4000;

/// An axis, and the radii at even steps along it.
type Mark = ([Point; 2], Vec<f64>);

impl Solid<'_> {
    pub(super) fn jumps(&self, shapes: &mut Shapes) {
        if !self.is_exploded() && self.placement.cut.is_none() {
            return;
        }
        let mut marks: Vec<_> = (0..self.layout.faces().len()).filter_map(|face| self.jump(face)).collect();
        let mut least = LEAST;
        while marks.len() > MOST {
            least *= 1.2;
            marks.retain(|&(size, _)| size > least);
        }
        for (_, (ends, radii)) in marks {
            let last = (radii.len() - 1) as f64;
            let rings = radii.iter().enumerate().map(|(step, &radius)| [step as f64 / last, radius]);
            shapes.rod(ends, &rings.collect::<Vec<_>>(), Point::zeros());
        }
    }

    /// The greatest size of the jump that was sampled on a face, and its mark.
    fn jump(&self, index: usize) -> Option<(f64, Mark)> {
        let (mesh, face) = (&self.layout.mesh, &self.layout.faces()[index]);
        let (own, other) = (face.exterior.cell, face.interior?.cell);
        let first = Some(self.piece(own)).filter(|piece| self.is_exploded() || piece.meets_plane())?;
        let pieces = [first, self.piece(other)];
        let polygon: Vec<_> =
            self.face_polygon(face, face.exterior).iter().map(|corner| corner.weights).collect();
        if polygon.is_empty() || !pieces[1].is_kept() {
            return None;
        }
        let across = |weights: &Barycentric| pieces[1].simplex.barycentric(&pieces[0].simplex.point(weights));
        let size = |at: &Barycentric| (self.fraction(own, at) - self.fraction(other, &across(at))).norm();
        let diameter = mesh.face_simplex(face).diameter() / self.placement.radius;

        let (largest, mark) = if self.is_exploded() {
            let centre = mean(&polygon);
            let samples = polygon.iter().flat_map(|corner| [size(corner), size(&mix(corner, &centre, 0.6))]);
            let largest = samples.fold(size(&centre), f64::max);
            let ends = [pieces[0].place(&centre), pieces[1].place(&across(&centre))];
            (largest, (ends, vec![STRUT * diameter * largest.min(2.0); 2]))
        } else {
            let mut in_plane = polygon.iter().filter(|weights| pieces[0].beyond(weights) == 0.0);
            let (from, to) = (in_plane.next()?, in_plane.next()?);
            let steps = if mesh.cell_count() > 2000 { 2 } else { 12 };
            let sizes: Vec<_> =
                (0..=steps).map(|step| size(&mix(from, to, f64::from(step) / f64::from(steps)))).collect();
            let radii = sizes.iter().map(|size| (RIBBON * diameter).min(THICKEST_RIBBON) * size.min(2.0));
            (
                sizes.iter().copied().fold(0.0, f64::max),
                ([from, to].map(|end| pieces[0].place(end)), radii.collect()),
            )
        };
        (largest > LEAST).then_some((largest, mark))
    }
}

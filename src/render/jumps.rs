//! Jumps, as ribbons along the faces whose width is the size of the jump.

use super::faces::Seen;
use super::picture::{Jumps, Picture};
use super::stroke::Stroke;

/// The width in pens of a jump as large as the scale's limit.
const WIDTH: f64 = 7.5;
/// The mesh line covers so much of a ribbon, which would hide a small jump.
const COVERED: f64 = 1.4;

impl Picture<'_> {
    pub(super) fn mark_jumps(&self, strokes: &mut Vec<Stroke>) {
        let Some(field) = self.field.filter(|_| self.style.jumps != Jumps::None) else { return };
        let pen = self.style.pen;
        for (index, face) in self.layout.faces().iter().enumerate() {
            let is_dirichlet = || self.style.neumann_faces.binary_search(&index).is_err();
            if face.interior.is_none() && !(self.style.jumps == Jumps::All && is_dirichlet()) {
                continue;
            }
            let Some(Seen { line, length }) = self.seen(face).filter(|seen| seen.length > 8.0) else {
                continue;
            };
            for piece in line.dashes(2.0 * pen, 1.0) {
                let trace = |cell| field.value(cell, self.triangle(cell).weights(piece.at(0.5)))[0];
                let jump = trace(face.exterior.cell) - face.interior.map_or(0.0, |side| trace(side.cell));
                let width = pen * (jump.abs() / self.limit).min(2.0) * WIDTH.min(length / 8.0);
                let room = line.ends.map(|end| (end - piece.at(0.5)).norm());
                // A round end must not bulge past the face.
                if width > 0.25 * pen && room[0].min(room[1]) > width / 3.0 {
                    strokes.push(Stroke { width: width + COVERED * pen, colour: self.inks.jump, ..piece });
                }
            }
        }
    }
}

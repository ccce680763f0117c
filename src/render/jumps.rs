//! Jumps, as ribbons along the faces whose width is the size of the jump.

use super::faces::Seen;
use super::picture::{Jumps, Picture};
use super::stroke::Stroke;
use crate::linalg::add_scaled;

/// The width in pens of a jump as large as the scale's size.
const WIDTH: f64 = 7.5;
/// The mesh line covers so much of a ribbon, which would hide a small jump.
const COVERED: f64 = 1.4;
const THINNEST: f64 = 0.25;

impl Picture<'_> {
    pub(super) fn mark_jumps(&self, strokes: &mut Vec<Stroke>) {
        let Some(field) = self.field.filter(|_| self.style.jumps != Jumps::None) else { return };
        let pen = self.style.pen;
        for (index, face) in self.layout.faces().iter().enumerate() {
            // An inner face that is Neumann is a slit.
            let is_neumann = self.style.neumann_faces.binary_search(&index).is_ok();
            if is_neumann || (face.interior.is_none() && self.style.jumps != Jumps::All) {
                continue;
            }
            let Some(Seen { line, length }) = self.seen_if_longer(face, 8.0) else {
                continue;
            };
            let trace = |cell| {
                let [from, to] = line.ends.map(|end| self.triangle(cell).weights(end));
                field.along(field.degree, cell, 0, from, [to[0] - from[0], to[1] - from[1]])
            };
            let mut jump = trace(face.exterior.cell);
            face.interior.inspect(|side| add_scaled(&mut jump, -1.0, &trace(side.cell)));
            let width_of =
                |jump: f64| pen * (jump.abs() / self.scale.size()).min(2.0) * WIDTH.min(length / 8.0);
            if width_of(jump.iter().map(|term| term.abs()).sum()) <= THINNEST * pen {
                continue;
            }
            for piece in line.dashes(2.0 * pen, 1.0) {
                let room = line.ends.map(|end| (end - piece.at(0.5)).norm());
                let fraction = room[0] / (room[0] + room[1]);
                let width = width_of(jump.iter().rfold(0.0, |sum, term| sum * fraction + term));
                // A round end must not bulge past the face.
                if width > THINNEST * pen && room[0].min(room[1]) > width / 3.0 {
                    strokes.push(Stroke {
                        width: width + COVERED * pen,
                        colour: self.mark_colours.jump,
                        ..piece
                    });
                }
            }
        }
    }
}

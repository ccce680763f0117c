//! Mesh lines, the kinds of face, and hanging nodes. Each kind has a shape as well as a colour.

use super::colour::{Colour, faded};
use super::picture::Picture;
use super::stroke::Stroke;
use super::viewport::Pixel;
use crate::mesh::{Face, Regularity};

/// In pens. An inner face fades away as it shrinks to this length.
const SHORTEST_LINE: f64 = 3.5;

/// The part of a face that is in sight, and the whole face's length in pen widths.
pub(super) struct Seen {
    pub line: Stroke,
    pub length: f64,
}

impl Picture<'_> {
    fn segment(&self, vertices: [usize; 2]) -> Option<Seen> {
        let (pen, ends) = (self.style.pen, [self.places[vertices[0]], self.places[vertices[1]]]);
        if !self.is_near_window(&ends) {
            return None;
        }
        let whole = Stroke { ends, width: pen, colour: self.mark_colours.line };
        let part = self.viewport.clip(whole.ends, 12.0 * pen)?;
        Some(Seen { line: whole.part(part), length: whole.length() / pen })
    }

    pub(super) fn seen(&self, face: &Face) -> Option<Seen> {
        self.segment([face.vertices[0], face.vertices[1]])
    }

    /// The same for a face of more than so many pens. On a fine mesh, this spares most of the work.
    #[inline(always)]
    pub(super) fn seen_if_longer(&self, face: &Face, pens: f64) -> Option<Seen> {
        let step = self.places[face.vertices[0]] - self.places[face.vertices[1]];
        if step.norm_squared() > (pens * self.style.pen).powi(2) { self.seen(face) } else { None }
    }

    /// The faces with these numbers that exist and are in sight.
    fn seen_among(&self, faces: &[usize]) -> impl Iterator<Item = Seen> {
        faces.iter().filter_map(|&face| self.seen(self.layout.faces().get(face)?))
    }

    pub(super) fn mark_mesh(&self, strokes: &mut Vec<Stroke>) {
        self.mark_lines(strokes);
        if self.style.mesh_lines {
            self.mark_face_kinds(strokes);
        }
        let pen = self.style.pen;
        for Seen { line, length } in self.seen_among(&self.style.neumann_faces) {
            let line = Stroke {
                width: pen * (length / 4.0).clamp(2.5, 5.0),
                colour: self.mark_colours.neumann,
                ..line
            };
            strokes.push(self.halo(line));
            strokes.extend(line.dashes(1.7 * line.width, 0.0));
        }
        for tint in &self.style.tints {
            for Seen { line, length } in self.seen_among(&tint.faces) {
                let line =
                    Stroke { width: pen * (length / 8.0).clamp(1.5, 4.5), colour: tint.colour, ..line };
                strokes.push(self.halo(line));
                strokes.extend(line.dashes(
                    if tint.dashed { 12.0 * pen } else { f64::MAX },
                    if tint.dashed { 0.4 } else { 1.0 },
                ));
            }
        }
        if self.style.mesh_lines {
            self.mark_hanging_nodes(strokes);
        }
    }

    /// Lines thin and fade as the cells shrink, so that a fine mesh does not blot out its field.
    fn mark_lines(&self, strokes: &mut Vec<Stroke>) {
        // They give way to contour lines, which would look the same.
        let strength = if self.style.contour_step.is_some() { 0.4 } else { 1.0 };
        let inner = |Seen { line, length }: Seen| {
            let colour =
                faded(line.colour, strength * ((length - SHORTEST_LINE) / 50.0).max(0.0).sqrt().min(0.8));
            (colour[3] > 0).then_some(Stroke {
                width: line.width * (length / 80.0).clamp(0.6, 1.3),
                colour,
                ..line
            })
        };
        let faces = self.layout.faces();
        if self.layout.faces.is_none() {
            let sides =
                self.layout.mesh.cells().flat_map(|cell| (0..3).map(|i| [cell[i], cell[(i + 1) % 3]]));
            strokes.extend(sides.filter_map(|side| inner(self.segment(side)?)));
        } else if self.style.mesh_lines {
            strokes.extend(
                faces
                    .iter()
                    .filter(|face| face.interior.is_some())
                    .filter_map(|face| inner(self.seen_if_longer(face, SHORTEST_LINE)?)),
            );
        }
        let boundary = faces.iter().filter(|face| face.interior.is_none()).filter_map(|face| self.seen(face));
        strokes.extend(boundary.map(|Seen { line, .. }| Stroke { width: 1.6 * line.width, ..line }));
    }

    fn mark_face_kinds(&self, strokes: &mut Vec<Stroke>) {
        let pen = self.style.pen;
        let of_kind = |kind| {
            let faces = self.layout.faces().iter().filter(move |face| face.regularity() == kind);
            faces.filter_map(|face| self.seen(face))
        };
        for Seen { line, length } in of_kind(Regularity::OneSided).filter(|seen| seen.length > 6.0) {
            let line = Stroke {
                width: pen * (length / 20.0).clamp(1.2, 2.4),
                colour: self.mark_colours.accent,
                ..line
            };
            // The gaps stay open, for the ribbon of a jump to show through.
            strokes.extend(line.dashes(4.0 * line.width, 0.36).flat_map(|dash| [self.halo(dash), dash]));
        }
        for Seen { line, length } in of_kind(Regularity::Irregular) {
            let line = Stroke {
                width: pen * (length / 8.0).clamp(2.0, 4.0),
                colour: self.mark_colours.irregular,
                ..line
            };
            strokes.extend([self.halo(line), line]);
            let Some(along) = (line.ends[1] - line.ends[0]).try_normalize(0.0) else { continue };
            let across = Pixel::new(-along.y, along.x) * 1.5 * line.width;
            let tick = |dot: Stroke| Stroke {
                ends: [dot.ends[0] - across, dot.ends[0] + across],
                width: line.width / 2.0,
                ..dot
            };
            strokes.extend(line.dashes(3.0 * line.width, 0.0).map(tick));
        }
    }

    /// A ring is as large as the faces at its node allow.
    fn mark_hanging_nodes(&self, strokes: &mut Vec<Stroke>) {
        let nodes = &self.layout.hanging_nodes;
        let mut room = vec![f64::INFINITY; nodes.len()];
        for face in self.layout.faces().iter().filter(|face| face.regularity() != Regularity::Matching) {
            let length = (self.places[face.vertices[0]] - self.places[face.vertices[1]]).norm();
            for node in face.vertices[..2].iter().filter_map(|vertex| nodes.binary_search(vertex).ok()) {
                room[node] = room[node].min(length);
            }
        }
        for (&node, room) in nodes.iter().zip(room) {
            let width = (room / 2.5).min(12.0 * self.style.pen);
            if width > 2.5 * self.style.pen && self.viewport.clip([self.places[node]; 2], width).is_some() {
                let disc = |share: f64, colour: Colour| Stroke::dot(self.places[node], share * width, colour);
                strokes.extend([
                    disc(1.2, self.mark_colours.paper),
                    disc(1.0, self.mark_colours.accent),
                    disc(0.58, self.mark_colours.paper),
                ]);
            }
        }
    }

    /// Sets a mark off from whatever colour lies under it.
    fn halo(&self, line: Stroke) -> Stroke {
        Stroke { width: line.width + 1.6 * self.style.pen, colour: self.mark_colours.paper, ..line }
    }
}

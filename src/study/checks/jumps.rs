//! A solution is continuous, and its flux `κ∇u·n` jumps only at a line source. `auto` supplies one on faces, but
//! cannot inside a cell, and a typed f has none.

use super::manufactured::{AGREEMENT, Sizes};
use crate::error::Place;
use crate::formula::{Formula, Limit};
use crate::mesh::Point;
use crate::study::Lab;
use crate::study::problem::{Evaluator, Exact, generic_point, position};
use crate::warning::Warning;

/// The cells or faces on which something jumps, each with a point of the jump.
#[derive(Default)]
struct Jumps {
    of_value: Vec<(usize, Point)>,
    of_flux: Vec<(usize, Point)>,
}

impl Lab {
    pub(super) fn jump_warning(&self, exact: &Exact, sizes: &Sizes) -> Option<Warning> {
        const NO_SOLUTION: &str =
            "The exact solution does not solve this problem, so the errors will not fall to 0";
        let (in_cells, on_faces) = (self.jumps_in_cells(exact, sizes), self.jumps_on_faces(exact, sizes));
        let candidates = [
            (&in_cells.of_value, true, true),
            (&on_faces.of_value, false, true),
            (&in_cells.of_flux, true, false),
            (&on_faces.of_flux, false, false),
        ];
        let (found, is_in_cells, is_of_value) =
            candidates.into_iter().find(|(found, ..)| !found.is_empty())?;
        let (first, point) = (found[0].0, position(&found[0].1, self.space.dimension()));
        let message = if is_of_value {
            format!("{NO_SOLUTION}: it jumps at {point}. Make it continuous, or cut a slit there.")
        } else if !is_in_cells {
            format!(
                "{NO_SOLUTION}: its flux κ∇u·n jumps at {point}, which takes a source on that face. Set f to \"auto\"."
            )
        } else if self.posed.material(first).f.is_auto {
            format!(
                "\"auto\" cannot derive the right source: at {point}, inside cell {first}, κ jumps or the exact solution \
                 has a kink, so that its flux κ∇u·n jumps. Fit the mesh so that this place lies on faces."
            )
        } else {
            format!(
                "{NO_SOLUTION}: its flux κ∇u·n jumps at {point}, inside cell {first}. Fit the mesh so that this place \
                 lies on faces, and set f to \"auto\"."
            )
        };
        let members: Vec<_> = found.iter().map(|&(member, _)| member).collect();
        Some(Warning::new(message).at(if is_in_cells {
            Place::Cells { cells: members }
        } else {
            self.place_of_faces(&members)
        }))
    }

    fn jumps_on_faces(&self, exact: &Exact, sizes: &Sizes) -> Jumps {
        let (space, posed, mut jumps) = (&self.space, &self.posed, Jumps::default());
        let mut data = posed.on_faces(space);
        for face in posed.interfaces(space, exact) {
            let found = &space.faces[face];
            let cells = [found.exterior, found.interior.unwrap_or(found.exterior)].map(|side| side.cell);
            let point = generic_point(&space.mesh.face_simplex(found));
            let first = |values: crate::Result<Vec<f64>>| values.map_or(f64::NAN, |values| values[0]);
            let values = cells.map(|cell| first(data.exact_value(exact, face, cell, &[point])));
            let fluxes = cells.map(|cell| first(data.exact_flux(exact, face, cell, &[point])));
            let unexplained = if posed.has_line_source(space, face) { [0.0; 2] } else { fluxes };
            jumps.note(face, point, values, unexplained, sizes);
        }
        jumps
    }

    fn jumps_in_cells(&self, exact: &Exact, sizes: &Sizes) -> Jumps {
        let (space, posed, mut jumps) = (&self.space, &self.posed, Jumps::default());
        let levels = posed.switches(exact);
        if levels.is_empty() {
            return jumps;
        }
        let mut all_levels = Evaluator::new("", space, &levels);
        let mut each_level: Vec<_> = levels.iter().map(|level| Level::new(self, level)).collect();
        let limits = |material| exact.flux(material).iter().map(Limit::new).collect::<Vec<_>>();
        let mut fluxes: Vec<_> = posed.formulas.materials.iter().map(limits).collect();
        let (mut u, mut points) = (Limit::new(exact.u()), Vec::new());
        for cell in space.cells() {
            let (simplex, flux) = (space.mesh.simplex(cell), &mut fluxes[posed.parts.material_of[cell]]);
            let (inside, height) = (generic_point(&simplex), simplex.least_height());
            // Nearer to the sides than this, a switch counts as lying on them.
            let margin = (1e-6 + 10.0 * posed.sides.round_off / height).min(0.1);
            points.clear();
            self.append_samples(cell, &mut points);
            points.extend(simplex.corners().iter().map(|corner| corner + (inside - corner) * margin));
            for (values, level) in
                all_levels.unchecked(&points).chunks_exact(points.len()).zip(&mut each_level)
            {
                for ends in crossings(&points, values, simplex.corners().len()) {
                    let (point, normal) = level.crossing(ends);
                    let beside = [1.0, -1.0]
                        .map(|sign| point + normal * (sign * (1e-10 * height + posed.sides.round_off)));
                    let values = beside.map(|beside| u.value(&point, &beside));
                    let fluxes = beside.map(|beside| {
                        flux.iter_mut()
                            .zip(&normal)
                            .map(|(component, n)| component.value(&point, &beside) * n)
                            .sum()
                    });
                    jumps.note(cell, point, values, fluxes, sizes);
                }
            }
        }
        jumps
    }
}

impl Jumps {
    fn note(&mut self, member: usize, point: Point, values: [f64; 2], fluxes: [f64; 2], sizes: &Sizes) {
        let allowed_in_flux = sizes.flux + AGREEMENT * (fluxes[0].abs() + fluxes[1].abs());
        for (found, [a, b], allowed) in
            [(&mut self.of_value, values, sizes.value), (&mut self.of_flux, fluxes, allowed_in_flux)]
        {
            if (a - b).abs() > allowed && found.last().is_none_or(|&(last, _)| last != member) {
                found.push((member, point));
            }
        }
    }
}

/// Segments along which a level changes sign: from each of the last `count` points to one of the other sign.
fn crossings(points: &[Point], values: &[f64], count: usize) -> Vec<[Point; 2]> {
    let crossing = |from: usize| {
        let to = values.iter().rposition(|value| value * values[from].signum() < 0.0)?;
        Some([points[from], points[to]])
    };
    (points.len() - count..points.len()).filter(|&from| values[from] != 0.0).filter_map(crossing).collect()
}

struct Level {
    value: Evaluator,
    gradient: Evaluator,
}

impl Level {
    fn new(lab: &Lab, level: &Formula) -> Self {
        let gradient: Vec<_> = (0..3).map(|axis| level.derivative(axis)).collect();
        Self {
            value: Evaluator::new("", &lab.space, [level]),
            gradient: Evaluator::new("", &lab.space, &gradient),
        }
    }

    /// Bisects a segment on which the level changes sign. Returns that point, and the unit normal of the level set.
    fn crossing(&mut self, mut ends: [Point; 2]) -> (Point, Point) {
        let is_first_positive = self.value.unchecked(&ends[..1])[0] > 0.0;
        for _ in 0..52 {
            let middle = ends[0] + (ends[1] - ends[0]) / 2.0;
            ends[usize::from((self.value.unchecked(&[middle])[0] > 0.0) != is_first_positive)] = middle;
        }
        (ends[0], Point::from_column_slice(self.gradient.unchecked(&ends[..1])).normalize())
    }
}

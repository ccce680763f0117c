//! Formulas that are probably not read as they were meant.

use crate::error::Place;
use crate::formula::{Formula, Reading};
use crate::mesh::{Point, Simplex};
use crate::study::Lab;
use crate::study::problem::{Entry, Evaluator, OneSided, generic_point};
use crate::warning::Warning;

/// Where a formula is evaluated.
enum Domain {
    Cells(Vec<usize>),
    Faces(Vec<usize>),
    /// The centres of all boundary faces.
    FaceCentres,
    /// All cells. A single test may well hold in none, as in `if(r = 0, 0, …)`.
    Exact,
}

impl Lab {
    pub(super) fn formula_warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for (entry, domain) in self.entries_in_use() {
            let Ok(reading) = Reading::new(&entry.key, &entry.text, &self.posed.formulas.parameters) else {
                continue;
            };
            let mut messages = reading.warnings(self.space.dimension());
            if messages.is_empty() {
                messages.extend(self.idle_test(entry, &reading, &domain));
            }
            let (key, end) = (entry.key.clone(), entry.text.chars().count());
            let place = Place::Formula { key, start: 0, end, names: Vec::new() };
            warnings.extend(messages.into_iter().map(|message| Warning::new(message).at(place.clone())));
        }
        warnings
    }

    /// The typed formulas that apply to some cell or face, each once.
    fn entries_in_use(&self) -> Vec<(&Entry, Domain)> {
        let (space, posed, formulas) = (&self.space, &self.posed, &self.posed.formulas);
        let mut cells_of = vec![Vec::new(); formulas.materials.len()];
        space.cells().for_each(|cell| cells_of[posed.parts.material_of[cell]].push(cell));
        let mut faces_of = vec![[Vec::new(), Vec::new()]; formulas.conditions.len()];
        for face in space.boundary_faces() {
            faces_of[posed.parts.condition_of[face]][usize::from(space.neumann[face])].push(face);
        }
        let on_cells = formulas.materials.iter().zip(&cells_of).flat_map(|(material, cells)| {
            [(&material.f, cells), (&material.diffusion, cells), (&material.reaction, cells)]
        });
        let on_faces =
            formulas.conditions.iter().zip(&faces_of).flat_map(|(condition, [dirichlet, neumann])| {
                [(&condition.g, dirichlet), (&condition.flux, neumann), (&condition.robin, neumann)]
            });
        let mut entries = vec![(&formulas.neumann_where, Domain::FaceCentres)];
        entries.extend(merged(on_cells.collect()).map(|(entry, cells)| (entry, Domain::Cells(cells))));
        // A g that is the exact solution may well have branches that only the inside reaches.
        let is_exact =
            |entry: &Entry| formulas.exact.as_ref().is_some_and(|exact| *exact.u() == entry.formula);
        let on_faces = merged(on_faces.collect()).filter(|(entry, _)| !is_exact(entry));
        entries.extend(on_faces.map(|(entry, faces)| (entry, Domain::Faces(faces))));
        entries.extend(formulas.exact.as_ref().map(|exact| (&exact.entry, Domain::Exact)));
        entries
    }

    fn idle_test(&self, entry: &Entry, reading: &Reading, domain: &Domain) -> Option<String> {
        let is_idle =
            |formula: &Formula| formula.constant().is_none() && !self.holds_somewhere(formula, domain);
        let key = &entry.key;
        let tests = if matches!(domain, Domain::Exact) { Vec::new() } else { reading.tests() };
        let test = tests.into_iter().find(|test| is_idle(&test.holds)).map(|test| test.text);
        Some(match (domain, test) {
            (Domain::FaceCentres, Some(test)) => format!(
                "In {key}, the test \"{test}\" holds at the centre of no boundary face. Faces are straight, so their \
                 centres miss a curve: leave some room in the test, or give the boundary a name and a condition."
            ),
            (Domain::FaceCentres, None) if is_idle(&entry.formula) => format!(
                "The formula for {key} is positive at the centre of no boundary face, so it makes none Neumann. \
                 Correct it, or give the boundary a name and a condition."
            ),
            (Domain::Faces(_), Some(test)) => format!(
                "In {key}, the test \"{test}\" holds on none of the faces that use this formula. Faces are straight, \
                 so they miss a curve: leave some room in the test, or give the boundary a name and a condition."
            ),
            (Domain::Cells(_), Some(test)) => format!(
                "In {key}, the test \"{test}\" holds at no point where the formula is evaluated. Correct it or, if it \
                 picks a spot that is smaller than the cells, refine the mesh there."
            ),
            (Domain::Exact, _) | (Domain::Faces(_) | Domain::Cells(_), None)
                if entry.formula.has_tests() && is_idle(&(&entry.formula * &entry.formula)) =>
            {
                format!(
                    "The formula for {key} has tests that make it 0 wherever it is used. Correct them, or write 0."
                )
            }
            _ => return None,
        })
    }

    fn holds_somewhere(&self, test: &Formula, domain: &Domain) -> bool {
        let (space, mut points) = (&self.space, Vec::new());
        let mut plain = Evaluator::new("", space, [test]);
        let on_faces = |faces: &mut dyn Iterator<Item = usize>, place: &dyn Fn(&Simplex, &mut Vec<Point>)| {
            let (mut limit, mut points) = (OneSided::typed("", space, test), Vec::new());
            for face in faces {
                let cell = space.faces[face].exterior.cell;
                let steps = self.posed.sides.steps(space, face, cell);
                place(&space.mesh.face_simplex(&space.faces[face]), &mut points);
                if points.iter().any(|point| limit.is_positive(cell, point, &steps) == Ok(true)) {
                    return true;
                }
            }
            false
        };
        match domain {
            Domain::Exact => self.holds_somewhere(test, &Domain::Cells(space.cells().collect())),
            Domain::FaceCentres => {
                on_faces(&mut space.boundary_faces(), &|face, points| *points = vec![face.centre()])
            }
            Domain::Faces(faces) => on_faces(&mut faces.iter().copied(), &|face, points| {
                space.face_table.place(face, points);
                move_off_lines(face, points);
            }),
            Domain::Cells(cells) => cells.iter().any(|&cell| {
                space.cell_table.place(&space.mesh.simplex(cell), &mut points);
                move_off_lines(&space.mesh.simplex(cell), &mut points);
                plain.unchecked(&points).iter().any(|&holds| holds > 0.0)
            }),
        }
    }
}

/// Joins the members of entries that several parts inherit, and drops the entries that have none or are `auto`.
fn merged<'a>(
    uses: Vec<(&'a Entry, &Vec<usize>)>,
) -> impl Iterator<Item = (&'a Entry, Vec<usize>)> + use<'a> {
    let mut merged: Vec<(&Entry, Vec<usize>)> = Vec::new();
    for (entry, members) in uses.into_iter().filter(|(entry, members)| !entry.is_auto && !members.is_empty())
    {
        match merged.iter_mut().find(|(known, _)| known.key == entry.key) {
            Some((_, all)) => all.extend(members),
            None => merged.push((entry, members.clone())),
        }
    }
    merged.into_iter()
}

/// A test such as `x = y` has no area, even if it holds at a point of the rule.
fn move_off_lines(simplex: &Simplex, points: &mut [Point]) {
    let inside = generic_point(simplex);
    points.iter_mut().for_each(|point| *point += (inside - *point) * 1e-4);
}

//! Typed data, held against those that the exact solution implies.

use crate::error::Place;
use crate::formula::Formula;
use crate::mesh::Point;
use crate::study::Lab;
use crate::study::problem::{ByCell, Entry, Evaluator, Exact, MaterialFormulas, number, position};
use crate::warning::Warning;

/// Two values agree if they differ by less than this share of their terms. It lets 3.14159 stand for π.
pub(super) const AGREEMENT: f64 = 1e-5;
/// This share of a function's size may be round-off.
const ROUND_OFF: f64 = 1e-11;

/// The least differences that count.
pub(super) struct Sizes {
    /// In u.
    pub value: f64,
    /// In `κ∇u·n`.
    pub flux: f64,
    /// In f.
    source: f64,
}

/// The cells or faces on which one entry differs from what it should be, and the greatest difference.
struct Mismatch<'a> {
    entry: &'a Entry,
    members: Vec<usize>,
    point: Point,
    given: f64,
    derived: f64,
}

impl Lab {
    pub(super) fn sizes(&self, exact: &Exact) -> Sizes {
        let functions = self.by_material(&|material| {
            let mut formulas = vec![exact.u().clone(), material.diffusion.formula.clone()];
            formulas.extend(exact.flux(material));
            formulas
        });
        let (mut least, mut greatest) = (f64::INFINITY, f64::NEG_INFINITY);
        // Means over the domain, so that the tiny cells at a singularity do not set the scale.
        let (mut kappa, mut flux, mut measure) = (0.0, 0.0, 0.0);
        self.visit_samples(&self.space.cells().collect::<Vec<_>>(), functions, &mut |cell, _, values| {
            let weight = self.space.root_measure(cell).powi(2);
            for (index, &value) in values.iter().enumerate().filter(|(_, value)| value.is_finite()) {
                match index {
                    0 => {
                        (least, greatest, measure) = (least.min(value), greatest.max(value), measure + weight)
                    }
                    1 => kappa += weight * value,
                    _ => flux += weight * value.abs(),
                }
            }
        });
        let (low, high) = self.space.bounds();
        let (length, noise) = ((high - low).norm(), ROUND_OFF * least.abs().max(greatest.abs()));
        let flux = (AGREEMENT * flux + noise * kappa / length) / measure;
        Sizes { value: AGREEMENT * (greatest - least) + noise, flux, source: flux / length }
    }

    pub(super) fn mismatch_warnings(&self, exact: &Exact, sizes: &Sizes) -> Vec<Warning> {
        let sentence = |Mismatch { entry, point, given, derived, .. }: &Mismatch,
                        quantity: &str,
                        advice: &str| {
            let (key, point) = (&entry.key, position(point, self.space.dimension()));
            Warning::new(format!(
                "The exact solution does not solve this problem, so the errors will not fall to 0: at {point}, {key} is \
                 {} but the exact solution's {quantity} is {}. {advice}Correct one of the two, or set {key} to \"auto\".",
                number(*given),
                number(*derived)
            ))
        };
        let of_source = |found: Mismatch| {
            sentence(&found, "−div(κ∇u) + c u", "").at(Place::Cells { cells: found.members })
        };
        let of_boundary = |found: Mismatch| {
            let face = found.members[0];
            let quantity = match (self.space.neumann[face], self.robin.is_on(face)) {
                (false, _) => "value",
                (true, false) => "κ∇u·n",
                (true, true) => "κ∇u·n + robin·u",
            };
            let is_slight = !self.space.neumann[face]
                && (found.given - found.derived).abs() < 0.2 * sizes.value / AGREEMENT;
            sentence(&found, quantity, if is_slight { "Straight faces miss a curved boundary. " } else { "" })
                .at(self.place_of_faces(&found.members))
        };
        let sources = self.source_mismatches(exact, sizes).into_iter().map(of_source);
        sources.chain(self.boundary_mismatches(exact, sizes).into_iter().map(of_boundary)).collect()
    }

    fn source_mismatches(&self, exact: &Exact, sizes: &Sizes) -> Vec<Mismatch<'_>> {
        let functions = self.by_material(&|material| {
            let mut formulas = vec![material.f.formula.clone(), exact.source(material)];
            formulas
                .extend(exact.flux(material).iter().enumerate().map(|(axis, flux)| flux.derivative(axis)));
            formulas
        });
        let typed: Vec<_> = self.space.cells().filter(|&cell| !self.posed.material(cell).f.is_auto).collect();
        let mut found = Vec::new();
        self.visit_samples(&typed, functions, &mut |cell, point, values| {
            let (given, derived, terms) =
                (values[0], values[1], values.iter().map(|term| term.abs()).sum::<f64>());
            if (given - derived).abs() > AGREEMENT * terms + sizes.source {
                record(&mut found, &self.posed.material(cell).f, cell, point, [given, derived]);
            }
        });
        found
    }

    fn boundary_mismatches(&self, exact: &Exact, sizes: &Sizes) -> Vec<Mismatch<'_>> {
        let (space, mut data) = (&self.space, self.posed.on_faces(&self.space));
        let (mut found, mut points) = (Vec::new(), Vec::new());
        for face in space.boundary_faces().filter(|&face| !self.posed.datum(space, face).is_auto) {
            space.face_table.place(&space.mesh.face_simplex(&space.faces[face]), &mut points);
            let (Ok(given), Ok(derived)) = (data.given(face, &points), data.derived(exact, face, &points))
            else {
                continue;
            };
            for ((point, given), derived) in points.iter().zip(given).zip(derived) {
                let allowed =
                    if space.neumann[face] { sizes.flux + AGREEMENT * derived.abs() } else { sizes.value };
                if (given - derived).abs() > allowed {
                    record(&mut found, self.posed.datum(space, face), face, point, [given, derived]);
                }
            }
        }
        found
    }

    pub(super) fn by_material(&self, formulas: &dyn Fn(&MaterialFormulas) -> Vec<Formula>) -> ByCell<'_> {
        let compile = |material| Evaluator::new("", &self.space, &formulas(material));
        let evaluators = self.posed.formulas.materials.iter().map(compile).collect();
        ByCell { evaluators, choices: &self.posed.parts.material_of }
    }
}

fn record<'a>(
    found: &mut Vec<Mismatch<'a>>,
    entry: &'a Entry,
    member: usize,
    &point: &Point,
    [given, derived]: [f64; 2],
) {
    let Some(known) = found.iter_mut().find(|known| known.entry.key == entry.key) else {
        return found.push(Mismatch { entry, members: vec![member], point, given, derived });
    };
    if known.members.last() != Some(&member) {
        known.members.push(member);
    }
    if (given - derived).abs() > (known.given - known.derived).abs() {
        (known.point, known.given, known.derived) = (point, given, derived);
    }
}

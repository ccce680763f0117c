//! From the formulas of a problem to data on the mesh.

use crate::error::{Error, ErrorKind, Place, Result};
use crate::fem::{Coefficient, Sampler, Space};
use crate::formula::{Formula, Program};
use crate::io::Problem;
use crate::ldg::Data;
use crate::mesh::Point;

/// A problem's formulas, parsed and with `auto` worked out.
pub(super) struct Formulas {
    f: Formula,
    g: Formula,
    diffusion: Formula,
    reaction: Formula,
    neumann_where: Formula,
    flux: Flux,
    /// The exact solution, then its partial derivatives.
    pub exact: Option<Vec<Formula>>,
}

enum Flux {
    Normal(Formula),
    /// The components of κ∇u.
    Vector(Vec<Formula>),
}

impl Formulas {
    pub fn parse(problem: &Problem, dimension: usize) -> Result<Self> {
        let diffusion = Formula::parse_under("diffusion", &problem.diffusion)?;
        let reaction = Formula::parse_under("reaction", &problem.reaction)?;
        let exact = problem.exact.as_deref().map(|text| Formula::parse_under("exact", text)).transpose()?;
        let exact_for = |key: &str, text: &str| match (text.trim().eq_ignore_ascii_case("auto"), &exact) {
            (false, _) => Ok(None),
            (true, Some(exact)) => Ok(Some(exact)),
            (true, None) => Err(Error::new(format!(
                "{key} is \"auto\", which needs an exact solution to derive it from."
            ))
            .at(Place::Formula {
                key: key.into(),
                start: 0,
                end: text.chars().count(),
                names: Vec::new(),
            })),
        };
        let fluxes = |u: &Formula| {
            (0..dimension).map(|axis| diffusion.clone() * u.derivative(axis)).collect::<Vec<_>>()
        };
        let f = match exact_for("f", &problem.f)? {
            Some(u) => {
                let start = reaction.clone() * u.clone();
                fluxes(u).iter().enumerate().fold(start, |f, (axis, flux)| f - flux.derivative(axis))
            }
            None => Formula::parse_under("f", &problem.f)?,
        };
        let g = match exact_for("g", &problem.g)? {
            Some(u) => u.clone(),
            None => Formula::parse_under("g", &problem.g)?,
        };
        let flux = match exact_for("flux", &problem.flux)? {
            Some(u) => Flux::Vector(fluxes(u)),
            None => Flux::Normal(Formula::parse_under("flux", &problem.flux)?),
        };
        let neumann_where = Formula::parse_under("neumannWhere", &problem.neumann_where)?;
        let exact = exact.map(|u| {
            std::iter::once(u.clone()).chain((0..dimension).map(|axis| u.derivative(axis))).collect()
        });
        Ok(Self { f, g, diffusion, reaction, neumann_where, flux, exact })
    }

    /// Whether each face is Neumann.
    pub fn neumann_faces(&self, space: &Space) -> Result<Vec<bool>> {
        let mut switch = Evaluator::new("neumannWhere", space, [&self.neumann_where]);
        let is_neumann = |face: &crate::mesh::Face| {
            Ok(face.interior.is_none()
                && switch.sample(face.exterior.cell, &[space.mesh.face_simplex(face).centre()])?[0] > 0.0)
        };
        space.faces.iter().map(is_neumann).collect()
    }

    pub fn diffusion(&self, space: &Space) -> Result<Coefficient> {
        let diffusion = coefficient("diffusion", space, &self.diffusion)?;
        let mut evaluator = Evaluator::new("diffusion", space, [&self.diffusion]);
        for cell in space.cells().take(if self.diffusion.constant().is_some() { 1 } else { usize::MAX }) {
            // The rule's points keep off the corners, where a coefficient is most likely to change sign.
            let at_corners = evaluator.unchecked(space.mesh.simplex(cell).corners());
            if let Some(value) =
                diffusion.on_cell(space, cell).iter().chain(&*at_corners).find(|&&value| value <= 0.0)
            {
                let message =
                    format!("The diffusion κ must be positive, but it is {} in cell {cell}.", *value as f32);
                return Err(Error::new(message)
                    .or_kind(ErrorKind::Formula)
                    .at(Place::Cells { cells: vec![cell] }));
            }
        }
        Ok(diffusion)
    }

    pub fn reaction(&self, space: &Space) -> Result<Coefficient> {
        coefficient("reaction", space, &self.reaction)
    }

    pub fn data(&self, space: &Space) -> Result<Data> {
        let source = space.project(&mut Evaluator::new("f", space, [&self.f]))?;
        let (mut dirichlet, mut neumann) = (space.zero_face_function(), space.zero_face_function());
        let mut g = Evaluator::new("g", space, [&self.g]);
        let mut flux = match &self.flux {
            Flux::Normal(flux) => Evaluator::new("flux", space, [flux]),
            Flux::Vector(components) => Evaluator::new("flux", space, components),
        };
        let mut points = Vec::new();
        for (index, face) in space.faces.iter().enumerate().filter(|(_, face)| face.interior.is_none()) {
            space.face_table.place(&space.mesh.face_simplex(face), &mut points);
            let (evaluator, function) =
                if space.neumann[index] { (&mut flux, &mut neumann) } else { (&mut g, &mut dirichlet) };
            let values = evaluator.sample(face.exterior.cell, &points)?;
            if values.len() > points.len() {
                for point in 0..points.len() {
                    let components = values[point..].iter().step_by(points.len());
                    values[point] = components.zip(space.normal(index)).map(|(value, n)| value * n).sum();
                }
            }
            let (values, coefficients) = (&values[..points.len()], function.on_mut(index));
            space.face_table.project(space.face_root_measure(index), values, coefficients);
        }
        Ok(Data { source, dirichlet, neumann })
    }
}

fn coefficient(key: &'static str, space: &Space, formula: &Formula) -> Result<Coefficient> {
    match formula.constant() {
        Some(value) if value.is_finite() => Ok(Coefficient::Constant(value)),
        _ => Coefficient::sample(space, &mut Evaluator::new(key, space, [formula])),
    }
}

/// Compiled formulas that refuse to give a value that is not finite.
pub(super) struct Evaluator {
    name: &'static str,
    dimension: usize,
    count: usize,
    program: Program,
    values: Vec<f64>,
}

impl Evaluator {
    pub fn new<'a>(
        name: &'static str,
        space: &Space,
        formulas: impl IntoIterator<Item = &'a Formula>,
    ) -> Self {
        let formulas: Vec<_> = formulas.into_iter().collect();
        let program = Program::compile(&formulas);
        Self { name, dimension: space.dimension(), count: formulas.len(), program, values: Vec::new() }
    }

    fn unchecked(&mut self, points: &[Point]) -> &mut [f64] {
        self.values.resize(self.count * points.len(), 0.0);
        self.program.evaluate(points, &mut self.values);
        &mut self.values
    }
}

impl Sampler for Evaluator {
    fn sample(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]> {
        let Some(index) = self.unchecked(points).iter().position(|value| !value.is_finite()) else {
            return Ok(&mut self.values);
        };
        let point = points[index % points.len()].iter().take(self.dimension).map(|&x| (x as f32).to_string());
        let (name, point) = (self.name, point.collect::<Vec<_>>().join(", "));
        let message = format!("The formula for {name} is not finite at ({point}) in cell {cell}.");
        Err(Error::new(message).or_kind(ErrorKind::Formula).at(Place::Cells { cells: vec![cell] }))
    }
}

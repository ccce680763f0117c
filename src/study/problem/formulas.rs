//! The problem's formulas, parsed. A named part takes what it leaves out from the problem itself.

use super::Exact;
use crate::error::{Error, Place, Result, refuse};
use crate::formula::{Formula, check_parameter_name};
use crate::io::{ByName, Condition, Material, Problem};

pub(in crate::study) struct Formulas {
    /// The problem's own, then those of the regions that have any.
    pub materials: Vec<MaterialFormulas>,
    /// The problem's own, then those of the boundaries that have any.
    pub conditions: Vec<ConditionFormulas>,
    pub neumann_where: Entry,
    pub exact: Option<Exact>,
    pub parameters: ByName<f64>,
}

/// One formula of the scene.
#[derive(Clone)]
pub(in crate::study) struct Entry {
    /// Where it stands under `problem`, such as `regions.steel.f`.
    pub key: String,
    pub text: String,
    /// 0 where the text is `auto`.
    pub formula: Formula,
    pub is_auto: bool,
}

pub(in crate::study) struct MaterialFormulas {
    /// Empty for the problem's own.
    pub name: String,
    pub f: Entry,
    pub diffusion: Entry,
    pub reaction: Entry,
}

pub(in crate::study) struct ConditionFormulas {
    /// Empty for the problem's own.
    pub name: String,
    /// `None` where `neumannWhere` decides.
    pub is_neumann: Option<bool>,
    pub g: Entry,
    pub flux: Entry,
    pub robin: Entry,
}

impl Formulas {
    pub fn parse(problem: &Problem, dimension: usize) -> Result<Self> {
        for (name, value) in problem.parameters.iter() {
            check_parameter_name(name)?;
            if !value.is_finite() {
                refuse!("The parameter {name} is not a finite number.");
            }
        }
        let parse = |key: &str, text: &str| Entry::parse(problem, key.into(), text);
        let mut materials = vec![MaterialFormulas {
            name: String::new(),
            diffusion: parse("diffusion", &problem.diffusion)?,
            reaction: parse("reaction", &problem.reaction)?,
            f: parse("f", &problem.f)?,
        }];
        let exact = problem.exact.as_deref().map(|text| parse("exact", text)).transpose()?;
        let mut conditions = vec![ConditionFormulas {
            name: String::new(),
            is_neumann: None,
            g: parse("g", &problem.g)?,
            flux: parse("flux", &problem.flux)?,
            robin: parse("robin", problem.robin.as_deref().unwrap_or("0"))?,
        }];
        for (name, material) in problem.regions.iter().filter(|(_, own)| *own != Material::default()) {
            materials.push(materials[0].overridden(problem, name, material)?);
        }
        for (name, condition) in problem.boundaries.iter().filter(|(_, own)| *own != Condition::default()) {
            conditions.push(conditions[0].overridden(problem, name, condition)?);
        }
        Ok(Self {
            materials,
            conditions,
            neumann_where: parse("neumannWhere", &problem.neumann_where)?,
            exact: exact.map(|entry| Exact::new(entry, dimension)),
            parameters: problem.parameters.clone(),
        })
    }
}

impl Entry {
    fn parse(problem: &Problem, key: String, text: &str) -> Result<Self> {
        let may_be_auto = matches!(key.rsplit('.').next(), Some("f" | "g" | "flux"));
        let is_auto = may_be_auto && text.trim().eq_ignore_ascii_case("auto");
        if is_auto && problem.exact.is_none() {
            let error =
                Error::new(format!("{key} is \"auto\", which needs an exact solution to derive it from."));
            return Err(error.at(Place::Formula {
                key,
                start: 0,
                end: text.chars().count(),
                names: Vec::new(),
            }));
        }
        let formula =
            if is_auto { 0.0.into() } else { Formula::parse_with(&key, text, &problem.parameters)? };
        let formula = problem.stretch.map(|factor| formula.stretched(factor)).unwrap_or(formula);
        Ok(Self { key, text: text.into(), formula, is_auto })
    }

    /// This entry of the problem itself, unless a part has its own.
    fn or_own(&self, problem: &Problem, part: &str, own: &Option<String>) -> Result<Self> {
        match own {
            Some(text) => Self::parse(problem, format!("{part}.{}", self.key), text),
            None => Ok(self.clone()),
        }
    }
}

impl MaterialFormulas {
    fn overridden(&self, problem: &Problem, name: &str, own: &Material) -> Result<Self> {
        let part = format!("regions.{name}");
        Ok(Self {
            name: name.into(),
            f: self.f.or_own(problem, &part, &own.f)?,
            diffusion: self.diffusion.or_own(problem, &part, &own.diffusion)?,
            reaction: self.reaction.or_own(problem, &part, &own.reaction)?,
        })
    }
}

impl ConditionFormulas {
    fn overridden(&self, problem: &Problem, name: &str, own: &Condition) -> Result<Self> {
        if own.g.is_some() && (own.flux.is_some() || own.robin.is_some()) {
            refuse!("The boundary \"{name}\" has two conditions. Give it either g, or flux and robin.");
        }
        let part = format!("boundaries.{name}");
        Ok(Self {
            name: name.into(),
            is_neumann: Some(own.g.is_none()),
            g: self.g.or_own(problem, &part, &own.g)?,
            flux: self.flux.or_own(problem, &part, &own.flux)?,
            robin: self.robin.or_own(problem, &part, &own.robin)?,
        })
    }
}

//! The problem as it was typed: formulas for the whole mesh, and for its named parts.

use serde::{Deserialize, Serialize};

use super::ByName;
use super::json::{formula, optional_formula};

/// The formulas of `−div(κ∇u) + c u = f`, as they were typed.
///
/// ```
/// use ldg_lab::{Condition, Problem};
///
/// let mut problem = Problem::default();
/// problem.parameters.insert("a", 2.0);
/// problem.boundaries.insert("hot", Condition::dirichlet("100"));
/// problem.boundaries.insert("air", Condition::robin("a", "20 a"));
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(hashmap_as_object))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase", expecting = "an object of formulas")]
#[non_exhaustive]
pub struct Problem {
    /// The source.
    #[serde(deserialize_with = "formula")]
    pub f: String,
    /// The value of u on the Dirichlet boundary.
    #[serde(deserialize_with = "formula")]
    pub g: String,
    /// κ.
    #[serde(deserialize_with = "formula")]
    pub diffusion: String,
    /// c.
    #[serde(deserialize_with = "formula")]
    pub reaction: String,
    /// A boundary face is Neumann where this is positive at its centre.
    #[serde(deserialize_with = "formula")]
    pub neumann_where: String,
    /// The value of `κ∇u·n + robin·u` on the Neumann boundary.
    #[serde(deserialize_with = "formula")]
    pub flux: String,
    /// The factor of u in that condition; `None` is 0.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub robin: Option<String>,
    /// With an exact solution, `f`, `g` and `flux` may be `auto`.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub exact: Option<String>,
    /// Numbers that formulas may name.
    #[serde(skip_serializing_if = "ByName::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional, type = "Record<string, number>"))]
    pub parameters: ByName<f64>,
    /// Conditions on the mesh's named boundaries. They override `neumann_where`, and make slits of inner faces.
    #[serde(skip_serializing_if = "ByName::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional, type = "Record<string, Condition>"))]
    pub boundaries: ByName<Condition>,
    /// Data for the mesh's named regions.
    #[serde(skip_serializing_if = "ByName::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional, type = "Record<string, Material>"))]
    pub regions: ByName<Material>,
    /// Every formula reads x divided by this. It is not stored.
    #[serde(skip)]
    pub(crate) stretch: Option<f64>,
}

/// Either `u = g`, or `κ∇u·n + robin·u = flux`. What is left out comes from the [`Problem`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, expecting = "an object with g, or with flux and robin")]
#[non_exhaustive]
pub struct Condition {
    /// The value of u.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub g: Option<String>,
    /// The value of `κ∇u·n + robin·u`.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub flux: Option<String>,
    /// The factor of u.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub robin: Option<String>,
}

/// The data of a region. What is left out comes from the [`Problem`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, expecting = "an object with any of f, diffusion and reaction")]
#[non_exhaustive]
pub struct Material {
    /// The source.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub f: Option<String>,
    /// κ.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub diffusion: Option<String>,
    /// c.
    #[serde(deserialize_with = "optional_formula", skip_serializing_if = "Option::is_none")]
    pub reaction: Option<String>,
}

impl Default for Problem {
    fn default() -> Self {
        let [f, g, diffusion, reaction, neumann_where, flux] =
            ["1", "0", "1", "0", "0", "0"].map(String::from);
        let (robin, exact, parameters, boundaries, regions, stretch) = Default::default();
        Self {
            f,
            g,
            diffusion,
            reaction,
            neumann_where,
            flux,
            robin,
            exact,
            parameters,
            boundaries,
            regions,
            stretch,
        }
    }
}

impl Problem {
    /// Whether it uses a key that a scene of version 1 cannot have.
    pub(super) fn needs_version_2(&self) -> bool {
        self.robin.is_some() || self.parameters.len() + self.boundaries.len() + self.regions.len() > 0
    }
}

impl Condition {
    /// `u = g`.
    pub fn dirichlet(g: &str) -> Self {
        Self { g: Some(g.into()), ..Self::default() }
    }

    /// `κ∇u·n = flux`.
    pub fn neumann(flux: &str) -> Self {
        Self::robin("0", flux)
    }

    /// `κ∇u·n + robin·u = flux`.
    pub fn robin(robin: &str, flux: &str) -> Self {
        Self { g: None, flux: Some(flux.into()), robin: Some(robin.into()) }
    }
}

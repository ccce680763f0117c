//! The ends of the colour scales.

use serde::Serialize;

use crate::mesh::Mesh;
use crate::study::Inspection;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Limits {
    pub value_limit: f64,
    pub gradient_limit: f64,
}

impl Limits {
    /// One scale holds both terms of the gradient and their difference. A gradient that is only round-off
    /// gets the size that the function's values and the mesh suggest.
    pub fn of(inspection: &Inspection, mesh: &Mesh) -> Self {
        let value = Some(inspection.u.largest()).filter(|&value| value > 0.0).unwrap_or(1.0);
        let terms = [&inspection.broken_gradient, &inspection.lifted_jumps, &inspection.lifted_gradient];
        let gradient = terms.map(|term| term.largest()).into_iter().fold(0.0, f64::max);
        let natural = value / mesh.simplex(0).diameter();
        let gradient = if gradient > 1e-9 * natural { gradient } else { natural };
        Self { value_limit: rounded_up(value), gradient_limit: rounded_up(gradient) }
    }
}

/// A round number holds still while a drag changes the field a little.
fn rounded_up(value: f64) -> f64 {
    let unit = 10.0_f64.powf(value.log10().floor());
    let steps = [1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0];
    unit * steps.into_iter().find(|step| step * unit >= 0.99 * value).unwrap_or(10.0)
}

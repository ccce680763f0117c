//! What the colour scales have to span.

use serde::Serialize;

use crate::error::Result;
use crate::io::Lifting;
use crate::study::{Function, Inspection, Lab, Shown};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Limits {
    /// The least and the greatest value of u_h.
    pub values: [f64; 2],
    /// One scale holds both terms of the gradient and their difference.
    pub gradient: f64,
}

impl Limits {
    /// Those of lifting k+1, so that the scales hold when the lifting changes. A solution takes those of the
    /// solution with k+1, which are kept in `of_solution`, so they also hold when it follows the lifting.
    pub fn find(
        lab: &Lab,
        shown: &Shown,
        function: &Function,
        seen: &Inspection,
        lifting: Lifting,
        of_solution: &mut Option<Self>,
    ) -> Result<Self> {
        let highest = Lifting::KPlusOne;
        let of = |function: &Function| Ok(Self::of(&lab.inspect(function, highest)?, lab));
        let own = || if lifting == highest { Ok(Self::of(seen, lab)) } else { of(function) };
        let Shown::Solution { lifting: solved_with, amount, .. } = *shown else { return own() };
        let limits = match *of_solution {
            _ if solved_with == highest && amount == 0.0 => own()?,
            Some(known) => known,
            None => match lab.function(&Shown::Solution { lifting: highest, mode: 0, amount: 0.0 }) {
                Ok(reference) => of(&reference)?,
                Err(_) => return own(),
            },
        };
        *of_solution = Some(limits);
        // A kernel mode has both signs and the solution's size, and one scale serves for any amount of it.
        let size = limits.values[1].max(-limits.values[0]);
        Ok(if amount == 0.0 { limits } else { Self { values: [-size, size], ..limits } })
    }

    /// A constant has no gradient to go by, and gets the size that its value and the mesh suggest.
    fn of(inspection: &Inspection, lab: &Lab) -> Self {
        let values @ [least, greatest] = inspection.u.range();
        let terms = [&inspection.broken_gradient, &inspection.lifted_jumps, &inspection.lifted_gradient];
        let gradient = if least < greatest {
            terms.map(|term| term.largest()).into_iter().fold(0.0, f64::max)
        } else {
            0.0
        };
        let natural =
            || Some(least.abs().max(greatest)).filter(|&size| size > 0.0).unwrap_or(1.0) / lab.mesh_size();
        Self { values, gradient: if gradient > 0.0 { gradient } else { natural() } }
    }
}

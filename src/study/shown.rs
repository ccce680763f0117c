//! The functions u_h that one can ask to see.

use serde::Serialize;

use super::Lab;
use super::problem::Evaluator;
use crate::error::{Error, Result, refuse};
use crate::fem::{Sampler, Scalar};
use crate::io::Lifting;
use crate::ldg::counterexample;
use crate::linalg::{dot, random_vector, scale};
use crate::mesh::Point;

/// A choice of u_h. It names its own lifting, so the same function can be inspected under any other.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify))]
#[cfg_attr(target_arch = "wasm32", serde(tag = "kind", rename_all = "camelCase"))]
#[non_exhaustive]
pub enum Shown {
    /// The paper's function on its mesh. Elsewhere the nearest function that lifting k cannot see, or the
    /// one that it sees least.
    Counterexample,
    /// The solution. Where it is not unique, `amount` times its own size of a kernel mode is added.
    Solution {
        /// The lifting that it is solved with.
        lifting: Lifting,
        /// Which kernel mode, counted from 0.
        mode: usize,
        /// The size of the added mode over that of the solution.
        amount: f64,
    },
    /// A kernel mode of G, or where there is no kernel the function that attains the lower constant.
    Weakest {
        /// The lifting of G.
        lifting: Lifting,
        /// Which kernel mode, counted from 0.
        mode: usize,
    },
    /// The function that attains the upper constant.
    Strongest {
        /// The lifting of G.
        lifting: Lifting,
    },
    /// An eigenfunction of the bilinear form.
    Eigenmode {
        /// The lifting of the form.
        lifting: Lifting,
        /// Its place by rising eigenvalue, counted from 0.
        mode: usize,
    },
    /// The L² projection of one formula for all cells, or of one for each.
    Typed {
        /// The formulas, in the order of the cells.
        cells: Vec<String>,
    },
}

/// What a [`Shown`] turned out to be on this mesh.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Origin {
    Paper,
    Kernel,
    Weakest,
    Strongest,
    Solution,
    Eigenmode,
    Typed,
}

/// A function u_h of the [`Lab`] that made it.
#[derive(Clone, Debug)]
pub struct Function {
    pub(crate) origin: Origin,
    pub(super) u: Scalar,
    pub(super) lab_id: usize,
}

impl Lab {
    /// Computes the chosen function. Modes are scaled to a greatest value of 1.
    pub fn function(&self, shown: &Shown) -> Result<Function> {
        let (origin, u) = match *shown {
            Shown::Counterexample => self.counterexample()?,
            Shown::Solution { lifting, mode, amount } => {
                (Origin::Solution, self.shifted_solution(lifting, mode, amount)?)
            }
            Shown::Weakest { lifting, mode } => {
                let has_kernel = self.gradient_study(lifting)?.kernel.is_some();
                (
                    if has_kernel { Origin::Kernel } else { Origin::Weakest },
                    self.sized(self.weakest(lifting, mode)?, 1.0),
                )
            }
            Shown::Strongest { lifting } => {
                (Origin::Strongest, self.sized(self.strongest(lifting)?.clone(), 1.0))
            }
            Shown::Eigenmode { lifting, mode } => {
                let modes = self.eigenmodes(lifting)?;
                (Origin::Eigenmode, self.sized(modes[mode % modes.len()].vector.clone(), 1.0))
            }
            Shown::Typed { ref cells } => (Origin::Typed, self.typed(cells)?),
        };
        Ok(Function { origin, u, lab_id: self.id })
    }

    fn counterexample(&self) -> Result<(Origin, Scalar)> {
        let papers = counterexample(&self.space);
        let height = self.space.scalar_field(&papers).largest();
        if let Some(kernel) = &self.gradient_study(Lifting::K)?.kernel {
            let mut rest = papers.clone();
            kernel.remove_from(&mut rest)?;
            if rest.norm() < 1e-9 * papers.norm() {
                return Ok((Origin::Paper, papers));
            }
            let mut nearest = papers.clone() - &rest;
            if nearest.norm() > 1e-3 * papers.norm() {
                let factor = height / self.space.scalar_field(&nearest).largest();
                scale(&mut nearest, factor);
                return Ok((Origin::Kernel, nearest));
            }
        }
        let mut weakest = self.function(&Shown::Weakest { lifting: Lifting::K, mode: 0 })?;
        scale(&mut weakest.u, height);
        Ok((weakest.origin, weakest.u))
    }

    fn shifted_solution(&self, lifting: Lifting, mode: usize, amount: f64) -> Result<Scalar> {
        let solution = self.solution(lifting)?;
        let mut u = solution.u.clone();
        let mode = mode % solution.kernel_dimension().unwrap_or(1).max(1);
        if amount != 0.0
            && let Some(mode) = solution.kernel.as_ref().and_then(|kernel| kernel.mode(mode))
        {
            let height =
                Some(self.space.scalar_field(&u).largest()).filter(|&height| height > 0.0).unwrap_or(1.0);
            u = u.plus(amount, &self.sized(mode, height));
        }
        Ok(u)
    }

    /// Scales a mode to a height, with a sign that holds still while the mesh moves.
    fn sized(&self, mode: Vec<f64>, height: f64) -> Scalar {
        let mut mode = self.space.scalar(mode);
        let mut reference = random_vector(mode.len(), 0);
        reference.iter_mut().step_by(self.space.scalar_size).for_each(|mean| *mean += 3.0);
        let factor = dot(&mode, &reference).signum() * height / self.space.scalar_field(&mode).largest();
        scale(&mut mode, factor);
        mode
    }

    fn typed(&self, texts: &[String]) -> Result<Scalar> {
        let cells = self.space.cells().len();
        if texts.len() != 1 && texts.len() != cells {
            refuse!(
                "u_h has {} formulas, but the mesh has {cells} cells. Give one for all, or one for each.",
                texts.len()
            );
        }
        let compile = |(cell, text): (usize, &String)| {
            Ok::<_, Error>(Evaluator::new(
                "u_h",
                &self.space,
                [&self.parse(&format!("cells[{cell}]"), text)?],
            ))
        };
        self.space.project(&mut CellByCell(texts.iter().enumerate().map(compile).collect::<Result<_>>()?))
    }
}

struct CellByCell(Vec<Evaluator>);

impl Sampler for CellByCell {
    fn sample(&mut self, cell: usize, points: &[Point]) -> Result<&mut [f64]> {
        let index = cell.min(self.0.len() - 1);
        self.0[index].sample(cell, points)
    }
}

//! The test field τ in the proof of Theorem 1.
//!
//! On each cell τ is the Raviart–Thomas–Nédélec field, in `P_k^d + x P_k`, that has the moments of `∇u`
//! up to degree k−1, `τ·n = −[u] / h_F` on each side that is a face, and `τ·n = 0` on the other sides.
//! It has degree k+1, which is why the lifting must.

use nalgebra::{DMatrix, DVector};

use crate::error::{Error, Result};
use crate::fem::{Basis, FaceFunction, Space, VectorField, reference_trace};
use crate::linalg::{add_scaled, dot};

/// `c_F` in `∫ G u·τ = ‖∇_h u‖² + Σ_F c_F ‖[u]‖²_F / h_F`: the share of the face's cells that it is regular for.
pub(crate) fn proof_weight(space: &Space, face: usize) -> f64 {
    let regular = space.faces[face].sides().filter(|side| side.regular).count();
    regular as f64 / space.faces[face].sides().count() as f64
}

/// τ from `∇_h u` and `[u]`.
pub(crate) fn proof_field(
    space: &Space,
    gradient: &VectorField,
    jumps: &FaceFunction,
) -> Result<VectorField> {
    let element = RaviartThomas::new(space);
    let mut tau = space.zero_vector_field();
    for (cell, tau) in tau.on_each_mut().enumerate() {
        let fields = element.fields(cell);
        let moments = element.moments(cell, gradient.on(cell), jumps);
        let matrix =
            DMatrix::from_fn(fields.len(), fields.len(), |row, column| dot(&moments[row].0, &fields[column]));
        let values = DVector::from_iterator(fields.len(), moments.iter().map(|moment| moment.1));
        let weights = matrix.lu().solve(&values);
        let weights = weights
            .ok_or_else(|| Error::new(format!("Cell {cell} is too flat to build the proof's field on.")))?;
        weights.iter().zip(&fields).for_each(|(&weight, field)| add_scaled(tau, weight, field));
    }
    Ok(tau)
}

/// A functional on a cell's vector fields, with the value that τ must give it.
type Moment = (Vec<f64>, f64);

struct RaviartThomas<'a> {
    space: &'a Space,
    /// For each basis function φ of degree exactly k and each corner, the coefficients of `λ φ`.
    times_coordinates: Vec<Vec<Vec<f64>>>,
    /// The traces on the side opposite each corner.
    whole_sides: Vec<DMatrix<f64>>,
}

impl<'a> RaviartThomas<'a> {
    fn new(space: &'a Space) -> Self {
        let (table, corners) = (&space.cell_table, 0..=space.dimension());
        let times_coordinate = |index: usize, corner: usize| {
            let values: Vec<f64> = table
                .values_of(index)
                .iter()
                .zip(&table.rule.points)
                .map(|(phi, at)| phi * at[corner])
                .collect();
            let mut coefficients = vec![0.0; space.component_size];
            table.project(1.0, &values, &mut coefficients);
            coefficients
        };
        let basis = Basis::new(space.dimension(), space.degree + 1);
        let whole_side = |opposite| {
            let others = corners.clone().filter(|&corner| corner != opposite);
            let others: Vec<_> =
                others.map(|corner| std::array::from_fn(|index| f64::from(index == corner))).collect();
            reference_trace(&basis, &space.face_table, space.jump_size(), &others)
        };
        let top_degree = space.size_of_degree(space.degree - 1)..space.scalar_size;
        Self {
            space,
            times_coordinates: top_degree
                .map(|index| corners.clone().map(|corner| times_coordinate(index, corner)).collect())
                .collect(),
            whole_sides: corners.clone().map(whole_side).collect(),
        }
    }

    /// A basis of `P_k^d + x P_k`.
    fn fields(&self, cell: usize) -> Vec<Vec<f64>> {
        let simplex = self.space.mesh.simplex(cell);
        let mut fields: Vec<_> =
            self.indices_below(self.space.scalar_size).map(|index| self.unit(index)).collect();
        for times_coordinates in &self.times_coordinates {
            let mut field = vec![0.0; self.space.vector_size()];
            for (corner, times_coordinates) in simplex.corners().iter().zip(times_coordinates) {
                let offset = (corner - simplex.corners()[0]) / simplex.diameter();
                add_scaled(&mut field, 1.0, &self.along(offset.as_slice(), times_coordinates));
            }
            fields.push(field);
        }
        fields
    }

    fn moments(&self, cell: usize, gradient: &[f64], jumps: &FaceFunction) -> Vec<Moment> {
        let space = self.space;
        let inside = self.indices_below(space.size_of_degree(space.degree - 1));
        let mut moments: Vec<Moment> = inside.map(|index| (self.unit(index), gradient[index])).collect();
        for (opposite, whole_side) in self.whole_sides.iter().enumerate() {
            let is_this_side = |&&face: &&usize| {
                space.faces[face]
                    .sides()
                    .any(|side| side.cell == cell && side.regular && usize::from(side.opposite) == opposite)
            };
            let face = space.faces.of_cell(cell).iter().find(is_this_side);
            moments.extend((0..space.jump_size()).map(|mode| match face {
                Some(&face) => {
                    let trace = space.side_of(cell, face).trace;
                    let value = -jumps.on(face)[mode] / space.face_diameter(face);
                    (self.along(space.normal(face).as_slice(), trace.column(mode)), value / trace.scale)
                }
                None => {
                    let normal = space.mesh.simplex(cell).outward_normal(opposite);
                    (self.along(normal.as_slice(), whole_side.column(mode).as_slice()), 0.0)
                }
            }));
        }
        moments
    }

    /// Where the first `size` coefficients of each component stand in a vector field.
    fn indices_below(&self, size: usize) -> impl Iterator<Item = usize> {
        (0..self.space.vector_size()).filter(move |index| index % self.space.component_size < size)
    }

    fn unit(&self, index: usize) -> Vec<f64> {
        (0..self.space.vector_size()).map(|other| f64::from(other == index)).collect()
    }

    /// A polynomial times a constant vector.
    fn along(&self, direction: &[f64], polynomial: &[f64]) -> Vec<f64> {
        let components = direction[..self.space.dimension()].iter();
        components.flat_map(|factor| polynomial.iter().map(move |coefficient| factor * coefficient)).collect()
    }
}

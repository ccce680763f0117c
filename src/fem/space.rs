//! The broken polynomial spaces on a mesh.

use std::slice::ChunksExact;

use nalgebra::DMatrix;

use super::trace::FacePositions;
use super::{Basis, FaceFunction, Field, Sampler, Scalar, Table, Trace, VectorField, reference_trace};
use crate::error::Result;
use crate::mesh::{Face, Faces, Mesh, Point, Side};

/// V, Σ and the functions on faces, whose members are [`Scalar`], [`VectorField`] and [`FaceFunction`].
pub(crate) struct Space {
    pub mesh: Mesh,
    pub faces: Faces,
    pub degree: usize,
    /// Coefficients of a scalar on one cell.
    pub scalar_size: usize,
    /// Coefficients of one component of a vector field on one cell.
    pub component_size: usize,
    /// Coefficients of a face function on one face.
    pub face_size: usize,
    /// The rules for data, exact to degree 2k+4.
    pub cell_table: Table,
    pub face_table: Table,
    /// Whether each face is Neumann. Those faces have no jump.
    pub neumann: Vec<bool>,
    root_measures: Vec<f64>,
    face_shapes: Vec<FaceShape>,
    traces: Vec<DMatrix<f64>>,
    /// For each edge from corner 0, a column with the derivative of each basis function.
    derivatives: Vec<DMatrix<f64>>,
}

struct FaceShape {
    normal: Point,
    root_measure: f64,
    diameter: f64,
    traces: [usize; 2],
}

/// A face as one of its cells sees it.
#[derive(Clone, Copy)]
pub(crate) struct FaceSide<'a> {
    pub face: usize,
    pub cell: usize,
    pub trace: Trace<'a>,
    /// This trace's factor in the jump: 1 for the exterior cell, −1 for the interior one.
    pub sign: f64,
    /// This trace's factor in the average: ½, or 1 on the boundary.
    pub share: f64,
}

impl Space {
    pub fn new(mesh: Mesh, faces: Faces, degree: usize) -> Self {
        let dimension = mesh.dimension();
        let basis = Basis::new(dimension, degree + 1);
        let cell_table = Table::new(dimension, degree + 1, 2 * degree + 4);
        let face_table = Table::new(dimension - 1, degree + 1, 2 * degree + 4);
        let face_size = Basis::size(dimension - 1, degree + 1);
        let mut positions = FacePositions::default();
        let face_shapes = faces.iter().map(|face| FaceShape::new(&mesh, face, &mut positions)).collect();
        let trace = |corners: &[_; 3]| reference_trace(&basis, &face_table, face_size, &corners[..dimension]);
        Self {
            degree,
            scalar_size: Basis::size(dimension, degree),
            component_size: basis.len(),
            face_size,
            neumann: vec![false; faces.len()],
            root_measures: (0..mesh.cell_count()).map(|cell| mesh.simplex(cell).measure().sqrt()).collect(),
            face_shapes,
            traces: positions.corners.iter().map(trace).collect(),
            derivatives: (1..=dimension)
                .map(|corner| derivative_matrix(&basis, &cell_table, corner))
                .collect(),
            cell_table,
            face_table,
            mesh,
            faces,
        }
    }

    pub fn dimension(&self) -> usize {
        self.mesh.dimension()
    }

    pub fn cells(&self) -> std::ops::Range<usize> {
        0..self.mesh.cell_count()
    }

    pub fn unknowns(&self) -> usize {
        self.mesh.cell_count() * self.scalar_size
    }

    /// The number of polynomials up to a degree on a cell.
    pub fn size_of_degree(&self, degree: usize) -> usize {
        Basis::size(self.dimension(), degree)
    }

    /// Coefficients of a vector field on one cell.
    pub fn vector_size(&self) -> usize {
        self.dimension() * self.component_size
    }

    /// The face coefficients that the trace of a scalar can reach.
    pub fn jump_size(&self) -> usize {
        Basis::size(self.dimension() - 1, self.degree)
    }

    /// The function in V that has these unknowns.
    pub fn scalar(&self, unknowns: Vec<f64>) -> Scalar {
        assert!(unknowns.len() == self.unknowns(), "the unknowns belong to another space");
        Scalar::new(unknowns, self.scalar_size)
    }

    /// The constant 1.
    pub fn one(&self) -> Scalar {
        let mut one = self.zero_scalar();
        one.on_each_mut().zip(&self.root_measures).for_each(|(on_cell, root)| on_cell[0] = *root);
        one
    }

    pub fn zero_scalar(&self) -> Scalar {
        self.scalar(vec![0.0; self.unknowns()])
    }

    pub fn zero_vector_field(&self) -> VectorField {
        VectorField::new(vec![0.0; self.mesh.cell_count() * self.vector_size()], self.vector_size())
    }

    pub fn zero_face_function(&self) -> FaceFunction {
        FaceFunction::new(vec![0.0; self.faces.len() * self.face_size], self.face_size)
    }

    /// The least and greatest coordinates of the cells' corners.
    pub fn bounds(&self) -> (Point, Point) {
        let corners =
            self.cells().flat_map(|cell| self.mesh.cell(cell)).map(|&vertex| &self.mesh.vertices()[vertex]);
        let empty = (Point::repeat(f64::INFINITY), Point::repeat(f64::NEG_INFINITY));
        corners.fold(empty, |(low, high), corner| (low.inf(corner), high.sup(corner)))
    }

    /// √|K|: the coefficient of the constant 1 on a cell.
    pub fn root_measure(&self, cell: usize) -> f64 {
        self.root_measures[cell]
    }

    pub fn root_measures(&self) -> &[f64] {
        &self.root_measures
    }

    /// √|F|: the coefficient of the constant 1 on a face.
    pub fn face_root_measure(&self, face: usize) -> f64 {
        self.face_shapes[face].root_measure
    }

    /// The unit normal that leaves the exterior cell.
    pub fn normal(&self, face: usize) -> &Point {
        &self.face_shapes[face].normal
    }

    /// h_F.
    pub fn face_diameter(&self, face: usize) -> f64 {
        self.face_shapes[face].diameter
    }

    pub fn is_dirichlet(&self, face: usize) -> bool {
        self.faces[face].interior.is_none() && !self.neumann[face]
    }

    pub fn boundary_faces(&self) -> impl Iterator<Item = usize> {
        (0..self.faces.len()).filter(|&face| self.faces[face].interior.is_none())
    }

    /// All faces but the Neumann ones: what the paper's sums run over.
    pub fn jump_faces(&self) -> impl Iterator<Item = usize> {
        (0..self.faces.len()).filter(|&face| !self.neumann[face])
    }

    /// The exterior side of a face, then the interior one if there is one.
    pub fn sides(&self, face: usize) -> impl Iterator<Item = FaceSide<'_>> {
        let shape = &self.face_shapes[face];
        let share = if self.faces[face].interior.is_some() { 0.5 } else { 1.0 };
        self.faces[face].sides().enumerate().map(move |(index, Side { cell, .. })| {
            let scale = shape.root_measure / self.root_measures[cell];
            let trace = Trace { reference: &self.traces[shape.traces[index]], scale };
            FaceSide { face, cell, trace, sign: if index == 0 { 1.0 } else { -1.0 }, share }
        })
    }

    /// A face as one of its two cells sees it.
    pub fn side_of(&self, cell: usize, face: usize) -> FaceSide<'_> {
        self.sides(face).find(|side| side.cell == cell).expect("the face bounds the cell")
    }

    pub fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> {
        let sides = self.faces.of_cell(cell).iter().flat_map(|&face| self.faces[face].sides());
        sides.map(|side| side.cell).filter(move |&other| other != cell)
    }

    /// The derivative of a basis function along the edge from corner 0 to `corner`, as coefficients.
    pub fn edge_derivative(&self, corner: usize, index: usize) -> &[f64] {
        &self.derivatives[corner - 1].as_slice()[index * self.component_size..][..self.scalar_size]
    }

    /// The L² projection of a function on V.
    pub fn project(&self, function: &mut dyn Sampler) -> Result<Scalar> {
        let (mut scalar, mut points) = (self.zero_scalar(), Vec::new());
        for (cell, coefficients) in scalar.on_each_mut().enumerate() {
            self.cell_table.place(&self.mesh.simplex(cell), &mut points);
            self.cell_table.project(self.root_measure(cell), function.sample(cell, &points)?, coefficients);
        }
        Ok(scalar)
    }

    /// The L² projection of a function on the polynomials of any degree.
    pub fn project_to_field(&self, degree: usize, function: &mut dyn Sampler) -> Result<Field> {
        let (table, size) =
            (Table::new(self.dimension(), degree, 2 * degree + 2), self.size_of_degree(degree));
        let (mut coefficients, mut points) = (vec![0.0; self.cells().len() * size], Vec::new());
        for (cell, coefficients) in coefficients.chunks_exact_mut(size).enumerate() {
            table.place(&self.mesh.simplex(cell), &mut points);
            table.project(1.0, function.sample(cell, &points)?, coefficients);
        }
        Ok(Field::from_parts(self.dimension(), degree, 1, coefficients))
    }

    pub fn scalar_field(&self, v: &Scalar) -> Field {
        self.field(self.degree, 1, v.on_each())
    }

    pub fn vector_field(&self, sigma: &VectorField) -> Field {
        self.field(self.degree + 1, self.dimension(), sigma.on_each())
    }

    fn field(&self, degree: usize, components: usize, by_cell: ChunksExact<f64>) -> Field {
        let mut unscaled = Vec::with_capacity(by_cell.len() * components * self.size_of_degree(degree));
        for (on_cell, root) in by_cell.zip(&self.root_measures) {
            unscaled.extend(on_cell.iter().map(|coefficient| coefficient / root));
        }
        Field::from_parts(self.dimension(), degree, components, unscaled)
    }
}

impl FaceShape {
    fn new(mesh: &Mesh, face: &Face, positions: &mut FacePositions) -> Self {
        let simplex = mesh.face_simplex(face);
        let mut traces = [0; 2];
        traces
            .iter_mut()
            .zip(face.sides())
            .for_each(|(trace, side)| *trace = positions.index(mesh, face, side));
        let normal = mesh.simplex(face.exterior.cell).outward_normal(face.exterior.opposite.into());
        Self { normal, root_measure: simplex.measure().sqrt(), diameter: simplex.diameter(), traces }
    }
}

fn derivative_matrix(basis: &Basis, table: &Table, corner: usize) -> DMatrix<f64> {
    let by_point: Vec<Vec<f64>> =
        table.rule.points.iter().map(|point| basis.derivatives(point, corner)).collect();
    let mut matrix = DMatrix::zeros(basis.len(), basis.len());
    for (index, column) in matrix.as_mut_slice().chunks_exact_mut(basis.len()).enumerate() {
        table.project(1.0, &by_point.iter().map(|at| at[index]).collect::<Vec<_>>(), column);
    }
    // A derivative has a lower degree, so these products vanish; round-off must not say otherwise.
    matrix.apply(|entry| *entry = if entry.abs() < 1e-11 { 0.0 } else { *entry });
    matrix
}

//! Nodes, elements and labels as a file lists them. Every reader fills this, and `build` makes the mesh.

use rustc_hash::FxHashMap;

use super::labels::Labels;
use crate::error::{Error, Result, refuse};
use crate::mesh::Point;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Point,
    Line,
    Polygon {
        corners: usize,
    },
    Tetrahedron,
    /// A hexahedron, prism, pyramid or other polyhedron.
    OtherSolid,
}

pub(super) const TRIANGLE: Shape = Shape::Polygon { corners: 3 };
pub(super) const QUADRILATERAL: Shape = Shape::Polygon { corners: 4 };

impl Shape {
    pub fn dimension(self) -> usize {
        match self {
            Self::Point => 0,
            Self::Line => 1,
            Self::Polygon { .. } => 2,
            Self::Tetrahedron | Self::OtherSolid => 3,
        }
    }

    /// How many of an element's nodes are kept.
    pub fn corners(self) -> usize {
        match self {
            Self::Polygon { corners } => corners,
            Self::OtherSolid => 0,
            simplex => simplex.dimension() + 1,
        }
    }

    /// A face of an OBJ or OFF file, which may be a line or a point.
    pub fn with_corners(corners: usize) -> Self {
        match corners {
            0 | 1 => Self::Point,
            2 => Self::Line,
            _ => Self::Polygon { corners },
        }
    }
}

#[derive(Default)]
pub(super) struct Contents {
    pub points: Vec<Point>,
    /// The points' numbers in the file. Without any, they count up from `first_tag`.
    pub tags: Vec<i64>,
    pub first_tag: i64,
    /// Points, lines, polygons and tetrahedra.
    pub elements: [Elements; 4],
    pub other_solids: usize,
    /// A label and a node's number. A boundary face has the labels that all its corners have.
    pub node_labels: Vec<(i64, i64)>,
    /// Whether cells have points of their own only so that the values at them may jump.
    pub has_split_points: bool,
    /// What the reader left out.
    pub notes: Vec<String>,
}

#[derive(Default)]
pub(super) struct Elements {
    pub corner_tags: Vec<i64>,
    pub ends: Vec<usize>,
    pub any_curved: bool,
    pub labels: Labels,
}

impl Elements {
    /// Cuts a list that runs parallel to `corner_tags` into elements.
    pub fn each<'a, T>(&'a self, corners: &'a [T]) -> impl Iterator<Item = &'a [T]> {
        std::iter::once(&0).chain(&self.ends).zip(&self.ends).map(|(&start, &end)| &corners[start..end])
    }
}

impl Contents {
    pub fn counting_from(first_tag: i64) -> Self {
        Self { first_tag, ..Self::default() }
    }

    pub fn add_node(&mut self, tag: i64, point: Point) {
        self.tags.push(tag);
        self.points.push(point);
    }

    /// The nodes start with the corners; any further ones curve the element.
    pub fn add_element(&mut self, shape: Shape, nodes: &[i64], labels: &[i64]) -> Result<()> {
        let Some(corners) = nodes.get(..shape.corners()) else {
            refuse!("An element with {} corners has only {}.", shape.corners(), counted(nodes.len(), "node"));
        };
        if shape == Shape::OtherSolid {
            self.other_solids += 1;
            return Ok(());
        }
        let elements = &mut self.elements[shape.dimension()];
        elements.labels.add(elements.ends.len(), labels);
        elements.corner_tags.extend(corners);
        elements.ends.push(elements.corner_tags.len());
        elements.any_curved |= nodes.len() > corners.len();
        Ok(())
    }

    /// Names a label of the elements of one dimension.
    pub fn name(&mut self, dimension: usize, label: i64, name: &str) {
        if let Some(elements) = self.elements.get_mut(dimension) {
            elements.labels.name(label, name);
        }
    }

    /// How the file numbers its nodes. If `used` shows that it counts from the wrong base, that is noted.
    pub fn numbering(&self, used: &[i64], notes: &mut Vec<String>) -> Result<Numbering> {
        let mut positions = FxHashMap::default();
        for (position, &tag) in self.tags.iter().enumerate() {
            if positions
                .insert(tag, position)
                .is_some_and(|other| self.points[other] != self.points[position])
            {
                refuse!("Node {tag} is listed twice, in different places.");
            }
        }
        let mut numbering = Numbering { positions, first: self.first_tag, count: self.points.len() };
        if self.tags.is_empty() && numbering.all(used).is_err() {
            let (first, other) = (self.first_tag, 1 - self.first_tag);
            numbering.first = other;
            if numbering.all(used).is_ok() {
                notes.push(format!(
                    "The file counts its vertices from {other}, though its format counts from {first}."
                ));
            } else {
                numbering.first = first;
            }
        }
        Ok(numbering)
    }
}

/// From a node's number in the file to its position in the list of points.
pub(super) struct Numbering {
    positions: FxHashMap<i64, usize>,
    first: i64,
    count: usize,
}

impl Numbering {
    pub fn get(&self, tag: i64) -> Option<usize> {
        if self.positions.is_empty() {
            usize::try_from(tag.checked_sub(self.first)?).ok().filter(|&at| at < self.count)
        } else {
            self.positions.get(&tag).copied()
        }
    }

    pub fn all(&self, tags: &[i64]) -> Result<Vec<usize>> {
        let missing = |tag| {
            Error::new(format!(
                "The index {tag} is out of range: none of the {} nodes has that number.",
                self.count
            ))
        };
        tags.iter().map(|&tag| self.get(tag).ok_or_else(|| missing(tag))).collect()
    }
}

pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

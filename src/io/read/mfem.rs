//! MFEM's `.mesh`, versions 1.0 to 1.3, and its non-conforming mesh, whose hanging nodes stay as they are.

use rustc_hash::FxHashMap;

use super::contents::{Contents, QUADRILATERAL, Shape, TRIANGLE};
use super::cursor::{Cursor, cut_off, parse_number};
use crate::error::{Result, refuse};
use crate::mesh::Point;

/// Each level halves the cells, so no mesh in double precision has more.
const MOST_LEVELS: usize = 200;

struct Reader<'a> {
    cursor: Cursor<'a>,
    contents: Contents,
    /// A vertex, the two between which it lies, and how far along.
    children: Vec<([i64; 3], f64)>,
}

pub(super) fn read(bytes: &[u8]) -> Result<Contents> {
    let mut reader =
        Reader { cursor: Cursor::new(bytes), contents: Contents::default(), children: Vec::new() };
    let is_tree = match reader.cursor.row()[..] {
        [_, b"mesh", ..] => false,
        [_, b"NC", b"mesh", ..] => true,
        _ => refuse!("This MFEM file describes a NURBS or an inline mesh, and lists no straight cells."),
    };
    let mut dimension = 2;
    while let Some(keyword) = reader.cursor.word() {
        match keyword {
            b"dimension" => dimension = reader.cursor.count("the dimension")?,
            b"elements" => reader.elements(is_tree)?,
            b"boundary" => reader.elements(false)?,
            b"attribute_sets" => reader.sets(dimension)?,
            b"bdr_attribute_sets" => reader.sets(dimension.saturating_sub(1))?,
            b"vertex_parents" => reader.vertex_parents()?,
            b"vertices" | b"coordinates" => reader.vertices()?,
            b"nodes" => {
                refuse!("A curved MFEM mesh with hanging nodes cannot be read. Save it with straight cells.")
            }
            b"mfem_mesh_end" | b"mfem_serial_mesh_end" => break,
            _ => reader.cursor.skip_line(),
        }
    }
    if reader.contents.points.is_empty() {
        return Err(cut_off("the vertices"));
    }
    if is_tree {
        reader.place_children();
    }
    Ok(reader.contents)
}

impl Reader<'_> {
    /// An attribute, a geometry and the vertices. In a tree a rank comes first, and a refinement after the geometry.
    fn elements(&mut self, is_tree: bool) -> Result<()> {
        let count = self.cursor.count("the number of elements")?;
        for _ in 0..count {
            let row = self.cursor.integers(2 + usize::from(is_tree), "an attribute or a geometry")?;
            let (attribute, geometry) = (row[row.len() - 2], row[row.len() - 1]);
            if is_tree && (geometry < 0 || self.cursor.integer_in_line("a refinement type")? != 0) {
                self.cursor.skip_line();
                continue;
            }
            let (shape, corners) = match geometry {
                0 => (Shape::Point, 1),
                1 => (Shape::Line, 2),
                2 => (TRIANGLE, 3),
                3 => (QUADRILATERAL, 4),
                4 => (Shape::Tetrahedron, 4),
                5..=7 => (Shape::OtherSolid, [8, 6, 5][geometry as usize - 5]),
                _ => return Err(self.cursor.fault(&format!("the geometry type {geometry} is unknown"))),
            };
            self.contents.add_element(
                shape,
                &self.cursor.integers(corners, "a vertex's number")?,
                &[attribute],
            )?;
        }
        self.cursor.expect_no_more(count, "elements")
    }

    /// A name in quotes, a count, and that many attributes.
    fn sets(&mut self, dimension: usize) -> Result<()> {
        for _ in 0..self.cursor.count("the number of sets")? {
            self.cursor.skip_past(b"\"").ok_or_else(|| cut_off("a set's name"))?;
            let length = self.cursor.rest().iter().take_while(|&&byte| byte != b'"').count();
            let name = super::encoding::text(&self.cursor.bytes(length + 1, "the end of a name")?[..length]);
            for _ in 0..self.cursor.count("the number of attributes")? {
                self.contents.name(dimension, self.cursor.integer("an attribute")?, &name);
            }
        }
        Ok(())
    }

    fn vertex_parents(&mut self) -> Result<()> {
        for _ in 0..self.cursor.count("the number of vertices")? {
            let row = self.cursor.integers(3, "a vertex's number")?;
            let fraction = self.cursor.word_in_line().and_then(parse_number).unwrap_or(0.5);
            self.children.push(([row[0], row[1], row[2]], fraction));
        }
        Ok(())
    }

    fn vertices(&mut self) -> Result<()> {
        let count = self.cursor.count("the number of vertices")?;
        if self.cursor.peek() == Some(b"nodes") {
            return if self.children.is_empty() { self.nodes(count) } else { Ok(()) };
        }
        let dimension = self.space_dimension()?;
        for _ in 0..count {
            self.contents.points.push(self.cursor.point(dimension)?);
        }
        self.cursor.expect_no_more(count, "vertices")
    }

    fn space_dimension(&mut self) -> Result<usize> {
        let dimension = self.cursor.count("the number of coordinates")?;
        if (1..=3).contains(&dimension) {
            Ok(dimension)
        } else {
            Err(self.cursor.fault("a point has 1 to 3 coordinates"))
        }
    }

    /// The coordinates as a finite element function. In a continuous space its first values are at the vertices.
    fn nodes(&mut self, vertices: usize) -> Result<()> {
        let mut after = |key: &str| {
            self.cursor.skip_past(key.as_bytes()).ok_or_else(|| cut_off(key)).map(|()| self.cursor.clone())
        };
        let (space, components, ordering) =
            (after("Collection:")?.text_line(), after("VDim:")?, after("Ordering:")?);
        if !space.starts_with("H1") && !matches!(space.as_str(), "Linear" | "Quadratic" | "Cubic") {
            refuse!(
                "The mesh's nodes are discontinuous, as on a periodic mesh. Save it with straight cells and no nodes."
            );
        }
        self.cursor = components;
        let dimension = self.space_dimension()?;
        self.cursor = ordering;
        let is_by_axis = self.cursor.integer("the ordering")? == 0;
        let mut values = Vec::new();
        while self.cursor.peek().and_then(parse_number).is_some() {
            values.push(self.cursor.coordinate()?);
        }
        let count = values.len() / dimension;
        if count < vertices || count * dimension != values.len() {
            return Err(cut_off("a node's coordinate"));
        }
        for vertex in 0..vertices {
            let at = |axis: usize| if is_by_axis { axis * count + vertex } else { vertex * dimension + axis };
            self.contents
                .points
                .push(Point::from_fn(|axis, _| if axis < dimension { values[at(axis)] } else { 0.0 }));
        }
        self.contents.elements.iter_mut().for_each(|elements| elements.any_curved = count > vertices);
        Ok(())
    }

    /// A tree lists the coordinates of its coarsest vertices only. A vertex that cannot be placed stays unknown.
    fn place_children(&mut self) {
        let mut places: FxHashMap<i64, Point> =
            (0..).zip(std::mem::take(&mut self.contents.points)).collect();
        for _ in 0..MOST_LEVELS {
            self.children.retain(|&([vertex, from, to], fraction)| {
                let (Some(&from), Some(&to)) = (places.get(&from), places.get(&to)) else { return true };
                places.insert(vertex, from + (to - from) * fraction);
                false
            });
        }
        let mut tags: Vec<i64> = places.keys().copied().collect();
        tags.sort_unstable();
        tags.into_iter().for_each(|tag| self.contents.add_node(tag, places[&tag]));
    }
}

//! Gambit's neutral file (`.neu`), the format of the grids in Hesthaven and Warburton's book.

use rustc_hash::FxHashMap;

use super::contents::{Contents, QUADRILATERAL, Shape, TRIANGLE};
use super::cursor::{Cursor, cut_off, parse_integer};
use crate::error::{Result, refuse};
use crate::mesh::Point;

const END: &[u8] = b"ENDOFSECTION";

/// The corners of a tetrahedron's faces, in the order of their numbers.
const FACES: [[usize; 3]; 4] = [[1, 0, 2], [0, 1, 3], [1, 2, 3], [2, 0, 3]];

struct Element {
    shape: Shape,
    /// Its position among the elements of its dimension.
    position: usize,
    corners: Vec<i64>,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    contents: Contents,
    points: FxHashMap<i64, Point>,
    elements: FxHashMap<i64, Element>,
    boundaries: i64,
}

pub(super) fn read(bytes: &[u8]) -> Result<Contents> {
    let mut cursor = Cursor::new(bytes);
    cursor.skip_past(b"NUMNP").ok_or_else(|| cut_off("the counts under NUMNP"))?;
    cursor.skip_line();
    let (_, announced) = (cursor.count("the number of nodes")?, cursor.count("the number of elements")?);
    cursor.skip_past(END).ok_or_else(|| cut_off("ENDOFSECTION"))?;
    let (points, elements) = Default::default();
    let mut reader = Reader { cursor, contents: Contents::default(), points, elements, boundaries: 0 };
    while reader.at_record() {
        let title = reader.cursor.text_line().to_ascii_uppercase();
        match title.split_whitespace().collect::<Vec<_>>()[..] {
            ["NODAL", "COORDINATES", ..] => reader.nodes()?,
            ["ELEMENTS/CELLS", ..] => reader.elements()?,
            ["ELEMENT", "GROUP", ..] => reader.group()?,
            ["BOUNDARY", "CONDITIONS", ..] => reader.boundary()?,
            _ => {}
        }
        reader.cursor.skip_past(END).ok_or_else(|| cut_off("ENDOFSECTION"))?;
    }
    if reader.elements.len() < announced {
        refuse!(
            "The file announces {announced} elements but has {}: it seems to be cut off.",
            reader.elements.len()
        );
    }
    Ok(reader.contents)
}

impl Reader<'_> {
    /// Skips comments, and says whether the section goes on.
    fn at_record(&mut self) -> bool {
        while self.cursor.peek().is_some_and(|word| word.starts_with(b"/")) {
            self.cursor.text_line();
        }
        self.cursor.peek().is_some_and(|word| word != END)
    }

    fn nodes(&mut self) -> Result<()> {
        while self.at_record() {
            let (tag, point) = (self.cursor.integer("a node's number")?, self.cursor.point_in_line(2, 3)?);
            self.contents.add_node(tag, point);
            self.points.insert(tag, point);
            self.cursor.skip_line();
        }
        Ok(())
    }

    fn elements(&mut self) -> Result<()> {
        while self.at_record() {
            let (tag, kind) =
                (self.cursor.integer("an element's number")?, self.cursor.integer("an element type")?);
            let count = self.cursor.count("a number of nodes")?;
            let mut nodes = self.cursor.integers(count, "a node's number")?;
            let (shape, spread): (_, &[usize]) = match kind {
                1 => (Shape::Line, &[0, 2]),
                2 => (QUADRILATERAL, &[0, 2, 4, 6]),
                3 => (TRIANGLE, &[0, 2, 4]),
                6 => (Shape::Tetrahedron, &[0, 2, 5, 9]),
                4 | 5 | 7 => (Shape::OtherSolid, &[]),
                _ => return Err(self.cursor.fault(&format!("the element type {kind} is unknown"))),
            };
            // Gambit puts the nodes of a quadratic element between its corners, and Gmsh after them.
            if let Some(corners) = spread.iter().map(|&at| nodes.get(at).copied()).collect::<Option<Vec<_>>>()
                && self.extent(&corners) > self.extent(&nodes[..corners.len()])
            {
                nodes[..corners.len()].copy_from_slice(&corners);
            }
            let position = self.contents.elements[shape.dimension()].ends.len();
            self.contents.add_element(shape, &nodes, &[])?;
            nodes.truncate(shape.corners());
            if self.elements.insert(tag, Element { shape, position, corners: nodes }).is_some() {
                return Err(self.cursor.fault(&format!("element {tag} is listed a second time")));
            }
        }
        Ok(())
    }

    fn dimension(&self) -> usize {
        if self.contents.elements[3].ends.is_empty() { 2 } else { 3 }
    }

    /// The sum of the distances between some nodes.
    fn extent(&self, nodes: &[i64]) -> f64 {
        let points = || nodes.iter().filter_map(|node| self.points.get(node));
        points().flat_map(|from| points().map(move |to| (to - from).norm())).sum()
    }

    fn element(&self, tag: i64) -> Result<&Element> {
        self.elements.get(&tag).ok_or_else(|| self.cursor.fault(&format!("there is no element {tag}")))
    }

    /// `GROUP: 1 ELEMENTS: 8 …`, a name, some flags, and the elements.
    fn group(&mut self) -> Result<()> {
        let header = self.cursor.text_line();
        let mut numbers = header.split([' ', '\t', ':']).filter_map(|word| parse_integer(word.as_bytes()));
        let (Some(label), Some(count)) = (numbers.next(), numbers.next()) else {
            return Err(self.cursor.fault("expected a group's number and its count of elements"));
        };
        // Where the name is blank, the flags come at once.
        if self.cursor.peek() != Some(b"0") {
            let name = self.cursor.text_line();
            self.contents.name(self.dimension(), label, &name);
        }
        let mut tags = Vec::new();
        while self.at_record() {
            tags.push(self.cursor.integer("an element's number")?);
        }
        // Some programs write a flag that they do not announce, so the elements are counted from the end.
        for &tag in tags.iter().rev().take(count.max(0) as usize).filter(|&&tag| tag != 0) {
            let &Element { shape, position, .. } = self.element(tag)?;
            self.contents.elements[shape.dimension()].labels.add(position, &[label]);
        }
        Ok(())
    }

    /// A name, 0 for nodes or 1 for sides, their count, and the count of values for each. Then one row for each.
    fn boundary(&mut self) -> Result<()> {
        let (name, numbers) = name_and_numbers(&self.cursor.text_line());
        let [kind, _, values, ..] = numbers[..] else {
            return Err(self.cursor.fault("expected a boundary's name, its type and two counts"));
        };
        self.boundaries += 1;
        let label = self.boundaries;
        if !name.is_empty() {
            self.contents.name(self.dimension() - 1, label, &name);
        }
        while self.at_record() {
            let tag = self.cursor.integer("a node's or element's number")?;
            if kind == 0 {
                self.contents.node_labels.push((label, tag));
            } else {
                let side = self.cursor.integers_in_line(2, "a side's number")?[1];
                self.side(tag, side, label)?;
            }
            // The values start in this line, and may go on in the next.
            let in_line = std::iter::from_fn(|| self.cursor.word_in_line()).count() as i64;
            for _ in (in_line..values).take_while(|_| in_line > 0) {
                self.cursor.coordinate()?;
            }
        }
        Ok(())
    }

    fn side(&mut self, tag: i64, number: i64, label: i64) -> Result<()> {
        let Element { shape, corners, .. } = self.element(tag)?;
        let index = usize::try_from(number.saturating_sub(1)).ok().filter(|&index| index < corners.len());
        let side = match (shape, index) {
            (Shape::OtherSolid | Shape::Line, _) => return Ok(()),
            (Shape::Tetrahedron, Some(index)) => FACES[index].map(|corner| corners[corner]).to_vec(),
            (_, Some(index)) => vec![corners[index], corners[(index + 1) % corners.len()]],
            _ => return Err(self.cursor.fault(&format!("element {tag} has no side {number}"))),
        };
        self.contents.add_element(Shape::with_corners(side.len()), &side, &[label])
    }
}

/// A name may end in a number. The numbers after it stand in wide columns; where they do not, there are four.
fn name_and_numbers(line: &str) -> (String, Vec<i64>) {
    let (mut name, mut numbers) = (line, Vec::new());
    loop {
        let (front, word) = name.rsplit_once([' ', '\t']).unwrap_or(("", name));
        match parse_integer(word.as_bytes()) {
            Some(number) if numbers.len() < 4 || front.ends_with("  ") => numbers.insert(0, number),
            _ => return (name.into(), numbers),
        }
        name = front.trim_end();
    }
}

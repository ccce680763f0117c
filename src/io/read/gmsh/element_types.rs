//! Gmsh's element types.

use crate::io::read::contents::{QUADRILATERAL, Shape, TRIANGLE};

/// For each shape, the numbers of its types and how many nodes each has.
#[rustfmt::skip]
const TYPES: [(Shape, &[(u8, u16)]); 6] = [
    (Shape::Point, &[(15, 1)]),
    (Shape::Line, &[(1, 2), (8, 3), (26, 4), (27, 5), (28, 6), (62, 7), (63, 8), (64, 9), (65, 10), (66, 11)]),
    (TRIANGLE, &[
        (2, 3), (9, 6), (20, 9), (21, 10), (22, 12), (23, 15), (24, 15), (25, 21), (42, 28), (43, 36), (44, 45),
        (45, 55), (46, 66), (52, 18), (53, 21), (54, 24), (55, 27), (56, 30),
    ]),
    (QUADRILATERAL, &[
        (3, 4), (10, 9), (16, 8), (36, 16), (37, 25), (38, 36), (39, 12), (40, 16), (41, 20), (47, 49), (48, 64),
        (49, 81), (50, 100), (51, 121), (57, 24), (58, 28), (59, 32), (60, 36), (61, 40),
    ]),
    (Shape::Tetrahedron, &[
        (4, 4), (11, 10), (29, 20), (30, 35), (31, 56), (32, 22), (33, 28), (71, 84), (72, 120), (73, 165),
        (74, 220), (75, 286), (79, 34), (80, 40), (81, 46), (82, 52), (83, 58), (137, 16),
    ]),
    (Shape::OtherSolid, &[(5, 8), (12, 27), (17, 20), (92, 64), (93, 125), (6, 6), (13, 18), (18, 15), (7, 5), (14, 14), (19, 13)]),
];

/// The shape and the number of nodes.
pub(super) fn element_type(number: i64) -> Option<(Shape, usize)> {
    TYPES.iter().find_map(|&(shape, types)| {
        types.iter().find(|known| i64::from(known.0) == number).map(|known| (shape, known.1.into()))
    })
}

//! The meshes of the paper and of the examples.

mod named;

pub(crate) use named::{capacitor, cracked_square, plate_with_pipe};

use super::{Mesh, Point};

type Node = [usize; 3];

/// The unit square in `nx` × `ny` rectangles, each cut along its rising diagonal.
pub(crate) fn diagonal_grid(nx: usize, ny: usize) -> Mesh {
    grid(nx, ny, None)
}

/// The `n` × `n` diagonal grid with one diagonal flipped: that of the square just below and left of the centre.
pub(crate) fn flipped_grid(n: usize) -> Mesh {
    let square = (n / 2).saturating_sub(1);
    grid(n, n, Some([square, square]))
}

/// The `n` × `n` diagonal grid on (0, `stretch`) × (0, 1).
pub(crate) fn stretched_grid(n: usize, stretch: f64) -> Mesh {
    diagonal_grid(n, n).mapped(|point| Point::new(stretch * point.x, point.y, 0.0))
}

/// (−1, 1)² in `n` × `n` squares, each cut by both diagonals into the paper's K₁ to K₄.
pub(crate) fn criss_cross(n: usize) -> Mesh {
    let nodes = squares(n, n).flat_map(|[i, j]| {
        let [a, b, c, d, centre] =
            [[0, 0], [2, 0], [2, 2], [0, 2], [1, 1]].map(|[x, y]| [2 * i + x, 2 * j + y, 0]);
        [a, b, centre, b, c, centre, c, d, centre, d, a, centre]
    });
    let coordinate = |index: usize| (index as f64 - n as f64) / n as f64;
    Mesh::from_labels(2, nodes, |[i, j, _]| Point::new(coordinate(i), coordinate(j), 0.0))
}

/// The left mesh of the paper's Figure 1: face regular, with one hanging node.
pub(crate) fn figure_1_left() -> Mesh {
    triangles(
        &[[0.0, -1.0], [1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, 0.0]],
        &[[0, 1, 2], [3, 0, 4], [3, 4, 2]],
    )
}

/// The right mesh of the paper's Figure 1, whose middle face is regular for no cell.
pub(crate) fn figure_1_right() -> Mesh {
    triangles(
        &[[-1.0, 0.0], [0.0, -1.0], [0.0, -0.2], [0.0, 1.0], [1.0, 0.0], [0.0, 0.2]],
        &[[0, 1, 2], [0, 2, 3], [4, 5, 1], [4, 3, 5]],
    )
}

/// (−1, 1)² less the quadrant x > 0, y < 0, with `n` × `n` squares in each of the other three.
pub(crate) fn l_shape(n: usize) -> Mesh {
    let square = diagonal_grid(2 * n, 2 * n).mapped(|point| 2.0 * point - Point::new(1.0, 1.0, 0.0));
    without(&square, |centre| centre.x > 0.0 && centre.y < 0.0)
}

/// The L-shape with the cells at its re-entrant corner split `levels` times, which leaves hanging nodes.
pub(crate) fn refined_l_shape(n: usize, levels: usize) -> Mesh {
    refined_at_origin(l_shape(n), levels)
}

/// The unit cube in `n`³ cubes, each cut into six tetrahedra around its rising diagonal.
pub(crate) fn cube(n: usize) -> Mesh {
    const PATHS: [[usize; 2]; 6] = [[0, 1], [0, 2], [1, 0], [1, 2], [2, 0], [2, 1]];
    let cubes = (0..n).flat_map(|k| squares(n, n).map(move |[i, j]| [i, j, k]));
    let step = |mut node: Node, axis: usize| {
        node[axis] += 1;
        node
    };
    let nodes = cubes.flat_map(|low| {
        PATHS
            .into_iter()
            .flat_map(move |[a, b]| [low, step(low, a), step(step(low, a), b), low.map(|i| i + 1)])
    });
    Mesh::from_labels(3, nodes, |node| node.map(|i| i as f64 / n as f64).into())
}

/// The cube with the cells at the origin split `levels` times, which leaves hanging nodes.
pub(crate) fn cube_with_refined_corner(n: usize, levels: usize) -> Mesh {
    refined_at_origin(cube(n), levels)
}

/// (−1, 1)³ less the octant x, y, z > 0, with `n`³ cubes in each of the other seven.
pub(crate) fn fichera(n: usize) -> Mesh {
    without(&cube(2 * n).mapped(|point| (2.0 * point).add_scalar(-1.0)), |centre| centre.min() > 0.0)
}

fn grid(nx: usize, ny: usize, flipped: Option<[usize; 2]>) -> Mesh {
    let nodes = squares(nx, ny).flat_map(|[i, j]| {
        let [a, b, c, d] = [[i, j, 0], [i + 1, j, 0], [i + 1, j + 1, 0], [i, j + 1, 0]];
        if flipped == Some([i, j]) { [a, b, d, b, c, d] } else { [a, b, c, a, c, d] }
    });
    Mesh::from_labels(2, nodes, |[i, j, _]| Point::new(i as f64 / nx as f64, j as f64 / ny as f64, 0.0))
}

fn squares(nx: usize, ny: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..ny).flat_map(move |j| (0..nx).map(move |i| [i, j]))
}

fn triangles(vertices: &[[f64; 2]], cells: &[[usize; 3]]) -> Mesh {
    Mesh::from_triangles(vertices, cells).expect("the paper's meshes are valid")
}

fn without(mesh: &Mesh, is_removed: impl Fn(Point) -> bool) -> Mesh {
    mesh.filtered(|cell| !is_removed(mesh.simplex(cell).centre()))
}

fn refined_at_origin(mesh: Mesh, levels: usize) -> Mesh {
    refined_at(mesh, levels, |corner| *corner == Point::zeros())
}

/// Splits the cells at the chosen vertices `levels` times.
fn refined_at(mesh: Mesh, levels: usize, is_chosen: fn(&Point) -> bool) -> Mesh {
    (0..levels).fold(mesh, |mesh, _| {
        let touches = |&cell: &usize| mesh.simplex(cell).corners().iter().any(is_chosen);
        mesh.split(&(0..mesh.cell_count()).filter(touches).collect::<Vec<_>>())
    })
}

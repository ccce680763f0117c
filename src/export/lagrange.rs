//! The nodes of VTK's Lagrange cells in VTK's order: corners, edges, faces, and then the same inside.

/// A node as whole barycentric weights, which sum to the order.
type Node = [usize; 4];

const EDGES: [[usize; 2]; 6] = [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]];
const FACES: [[usize; 3]; 4] = [[0, 1, 3], [2, 3, 1], [0, 3, 2], [0, 2, 1]];

pub(super) fn nodes(dimension: usize, order: usize) -> Vec<Node> {
    if order == 0 {
        return vec![[0; 4]];
    }
    let weighted = |corners: &[usize], weights: &[usize]| {
        let mut node = [0; 4];
        corners.iter().zip(weights).for_each(|(&corner, &weight)| node[corner] = weight);
        node
    };
    let mut all: Vec<Node> = (0..=dimension).map(|corner| weighted(&[corner], &[order])).collect();
    for edge in &EDGES[..3 * (dimension - 1)] {
        all.extend((1..order).map(|step| weighted(edge, &[order - step, step])));
    }
    if dimension == 3 {
        for face in &FACES {
            all.extend(inner_nodes(2, order).map(|node| weighted(face, &node)));
        }
    }
    all.extend(inner_nodes(dimension, order));
    all
}

fn inner_nodes(dimension: usize, order: usize) -> impl Iterator<Item = Node> {
    let smaller = order.checked_sub(dimension + 1).map_or(Vec::new(), |order| nodes(dimension, order));
    smaller
        .into_iter()
        .map(move |node| std::array::from_fn(|corner| node[corner] + usize::from(corner <= dimension)))
}

#[cfg(test)]
mod tests {
    /// The expected lists are `GetParametricCoords` of VTK's own cells, times the order.
    #[test]
    fn the_order_is_that_of_vtk() {
        let listed = |dimension, order| {
            let digits =
                |node: &super::Node| node[1..=dimension].iter().map(usize::to_string).collect::<String>();
            super::nodes(dimension, order).iter().map(digits).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(listed(2, 4), "00 40 04 10 20 30 31 22 13 03 02 01 11 21 12");
        assert_eq!(
            listed(3, 4),
            "000 400 040 004 100 200 300 310 220 130 030 020 010 001 002 003 301 202 103 031 022 013 \
             101 201 102 121 112 211 011 012 021 110 120 210 111"
        );
    }
}

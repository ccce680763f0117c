//! A hierarchy of boxes. Halving by count keeps it balanced however graded or stretched the mesh is.

use super::Point;

const LEAF_SIZE: usize = 4;

/// A box with sides along the axes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub fn around(points: &[Point], margin: f64) -> Self {
        let empty = Self { low: Point::repeat(f64::INFINITY), high: Point::repeat(f64::NEG_INFINITY) };
        let tight =
            points.iter().fold(empty, |bounds, &point| bounds.join(&Self { low: point, high: point }));
        Self { low: tight.low.add_scalar(-margin), high: tight.high.add_scalar(margin) }
    }

    fn join(self, other: &Self) -> Self {
        Self { low: self.low.zip_map(&other.low, f64::min), high: self.high.zip_map(&other.high, f64::max) }
    }

    pub fn meets(&self, other: &Self) -> bool {
        let along = |axis: usize| self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis];
        along(0) && along(1) && along(2)
    }

    /// The least and greatest value of `direction · (x − origin)` in the box.
    pub fn span(&self, origin: &Point, direction: &Point) -> (f64, f64) {
        let [low, high] = [self.low, self.high].map(|corner| (corner - origin).component_mul(direction));
        (low.zip_map(&high, f64::min).sum(), low.zip_map(&high, f64::max).sum())
    }
}

pub(super) struct BoxTree {
    items: Vec<(usize, Bounds)>,
    /// Node i bounds a run of items, and nodes 2i + 1 and 2i + 2 bound its halves.
    nodes: Vec<Bounds>,
}

impl BoxTree {
    pub fn new(items: impl IntoIterator<Item = (usize, Bounds)>) -> Self {
        let mut items: Vec<_> = items.into_iter().collect();
        let leaves = items.len().div_ceil(LEAF_SIZE).next_power_of_two();
        let mut nodes = vec![Bounds::around(&[], 0.0); 2 * leaves];
        build(&mut nodes, 0, &mut items);
        Self { items, nodes }
    }

    /// Visits the items whose box passes a test. A box that holds one that passes must pass too.
    pub fn search(&self, passes: impl Fn(&Bounds) -> bool, mut visit: impl FnMut(usize)) {
        if !self.items.is_empty() {
            self.search_node(0, &self.items, &passes, &mut visit);
        }
    }

    fn search_node(
        &self,
        node: usize,
        items: &[(usize, Bounds)],
        passes: &impl Fn(&Bounds) -> bool,
        visit: &mut impl FnMut(usize),
    ) {
        if !passes(&self.nodes[node]) {
            return;
        }
        if items.len() <= LEAF_SIZE {
            return items.iter().filter(|(_, bounds)| passes(bounds)).for_each(|&(item, _)| visit(item));
        }
        let (first, second) = items.split_at(items.len() / 2);
        self.search_node(2 * node + 1, first, passes, visit);
        self.search_node(2 * node + 2, second, passes, visit);
    }
}

fn build(nodes: &mut [Bounds], node: usize, items: &mut [(usize, Bounds)]) {
    if items.len() <= LEAF_SIZE {
        nodes[node] = items.iter().fold(nodes[node], |all, (_, bounds)| all.join(bounds));
        return;
    }
    let centre = |(_, bounds): &(usize, Bounds)| bounds.low + bounds.high;
    let centres =
        items.iter().map(centre).fold(nodes[node], |all, at| all.join(&Bounds { low: at, high: at }));
    let axis = (centres.high - centres.low).imax();
    let half = items.len() / 2;
    items.select_nth_unstable_by(half, |a, b| centre(a)[axis].total_cmp(&centre(b)[axis]));
    let (first, second) = items.split_at_mut(half);
    build(nodes, 2 * node + 1, first);
    build(nodes, 2 * node + 2, second);
    nodes[node] = nodes[2 * node + 1].join(&nodes[2 * node + 2]);
}

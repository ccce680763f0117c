//! Union–find.

/// Disjoint sets of numbers, as each member's parent. A set's least member is its root.
pub(crate) struct DisjointSets(Vec<usize>);

impl DisjointSets {
    /// Each of the numbers below `count` on its own.
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    pub fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub fn join(&mut self, first: usize, second: usize) {
        let (first, second) = (self.find(first), self.find(second));
        self.0[first.max(second)] = first.min(second);
    }

    /// The number of each member's set, counted in the order of their roots, and how many sets there are.
    pub fn numbered(self) -> (Vec<usize>, usize) {
        let (mut numbers, mut count) = (self.0, 0);
        for member in 0..numbers.len() {
            // A parent comes before its children, so it has its number already.
            let parent = numbers[member];
            numbers[member] = if parent == member { count } else { numbers[parent] };
            count += usize::from(parent == member);
        }
        (numbers, count)
    }
}

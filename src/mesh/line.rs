//! A straight line through the mesh, cell by cell.

use super::locator::{Locator, distances, slack};
use super::{Barycentric, Mesh, Point, Simplex};

/// A point of a line, as one cell sees it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LineSample {
    pub cell: usize,
    /// 0 at the line's start and 1 at its end.
    pub fraction: f64,
    pub weights: Barycentric,
}

/// The part of a line in one cell, as fractions of the line.
#[derive(Clone, Copy)]
struct Crossing {
    cell: usize,
    start: f64,
    end: f64,
}

impl Mesh {
    /// In order along the line: where it enters each cell, the points in that cell that cut the whole line into
    /// `steps` equal parts, and where it leaves. So a face that it crosses comes twice, once for each cell.
    ///
    /// Parts outside the mesh have no samples. A line that runs along faces keeps to one side of them.
    pub(crate) fn sample_line(&self, from: &Point, to: &Point, steps: usize) -> Vec<LineSample> {
        let (mut samples, steps) = (Vec::new(), steps.max(1) as f64);
        for Crossing { cell, start, end } in self.crossings(from, to) {
            let simplex = self.simplex(cell);
            let margin = slack(&simplex) / (to - from).norm();
            let (first, last) = ((start + margin) * steps, (end - margin) * steps);
            let inner = (first as usize + 1..last.ceil() as usize).map(|step| step as f64 / steps);
            samples.extend([start].into_iter().chain(inner).chain([end]).map(|fraction| LineSample {
                cell,
                fraction,
                weights: simplex.barycentric(&(from + (to - from) * fraction)),
            }));
        }
        samples
    }

    /// Cuts the line at every side that it meets, and gives each part to the cell that holds its middle.
    fn crossings(&self, from: &Point, to: &Point) -> Vec<Crossing> {
        let length = (to - from).norm();
        let clipped =
            |cell| clip(&self.simplex(cell), from, to).map(|(start, end)| Crossing { cell, start, end });
        let met: Vec<Crossing> = (0..self.cell_count()).filter_map(clipped).collect();
        let mut cuts: Vec<(f64, f64)> = Vec::with_capacity(2 * met.len());
        for crossing in &met {
            let margin = slack(&self.simplex(crossing.cell)) / length;
            cuts.extend([(crossing.start, margin), (crossing.end, margin)]);
        }
        cuts.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        cuts.dedup_by(|next, kept| next.0 - kept.0 <= next.1.min(kept.1));

        let locator = Locator::new(self, met.iter().map(|crossing| crossing.cell));
        let mut crossings: Vec<Crossing> = Vec::new();
        for pair in cuts.windows(2) {
            let (start, end) = (pair[0].0, pair[1].0);
            let middle = from + (to - from) * start.midpoint(end);
            let Some((cell, _)) = locator.locate(self, &middle) else { continue };
            match crossings.last_mut() {
                Some(last) if last.cell == cell => last.end = end,
                _ => crossings.push(Crossing { cell, start, end }),
            }
        }
        crossings
    }
}

/// The fractions between which a line is in a cell, if it is there for more than a point.
fn clip(cell: &Simplex, from: &Point, to: &Point) -> Option<(f64, f64)> {
    let (mut start, mut end, slack) = (0.0_f64, 1.0_f64, slack(cell));
    for (first, last) in distances(cell, from).zip(distances(cell, to)) {
        if first.max(last) < -slack {
            return None;
        }
        // A side that the line does not leave by more than round-off does not cut it.
        if first < -slack {
            start = start.max(first / (first - last));
        } else if last < -slack {
            end = end.min(first / (first - last));
        }
    }
    ((end - start) * (to - from).norm() > slack).then_some((start, end))
}

//! The mesh as a TikZ picture, in a LaTeX document that needs no other package.

use super::push_line;
use crate::error::{Result, refuse};
use crate::mesh::{Face, Faces, Mesh, Point};

/// The picture's longer side in centimetres. TeX could not compute with map coordinates.
const SIZE: f64 = 10.0;

/// pdfLaTeX has 5,000,000 words of memory, of which LaTeX with TikZ takes 1,900,000. It needs twice a picture's
/// words to write the page.
const MOST_WORDS: usize = 1_200_000;
/// The words that a path takes, by how it begins, as pdfLaTeX's log reports them.
const WORDS: [(&str, usize); 4] =
    [("\\draw[hanging", 76), ("\\draw[surface", 68), ("\\draw[irregular", 56), ("\\draw", 40)];

const PREAMBLE: &str = r"\documentclass{article}
\usepackage{tikz}
\pagestyle{empty}
\begin{document}
\begin{tikzpicture}[
  line join=round, line cap=round,
  inner/.style={line width=0.4pt},
  boundary/.style={line width=0.9pt},
  irregular/.style={line width=0.9pt, dashed, red},
  surface/.style={line width=0.4pt},
  hanging/.style={fill=white, line width=0.4pt, radius=1.6pt}]
";

pub(super) fn write(mesh: &Mesh) -> Result<String> {
    let (faces, is_flat) = (Faces::find(mesh)?, mesh.dimension() == 2);
    let seen = seen_points(mesh);
    let path = |vertices: &[usize]| {
        let corners = vertices.iter().map(|&vertex| format!("({:.4},{:.4})", seen[vertex].x, seen[vertex].y));
        corners.collect::<Vec<_>>().join(" -- ")
    };
    let mut paths = Vec::new();
    if is_flat {
        for face in faces.iter() {
            let kind = if face.interior.is_some() { "inner" } else { "boundary" };
            let style = if face.is_irregular() { "irregular" } else { kind };
            paths.push(format!("\\draw[{style}] {};", path(&face.vertices[..2])));
        }
        paths.extend(
            mesh.hanging_nodes(&faces).iter().map(|&at| format!("\\draw[hanging] {} circle;", path(&[at]))),
        );
    } else {
        for (face, facing) in visible_from_the_back(mesh, &faces, &seen) {
            let shade = (35.0 * (1.0 - facing)).round();
            paths.push(format!("\\draw[surface, fill=black!{shade}] {} -- cycle;", path(&face.vertices)));
        }
    }
    let cost =
        |path: &String| WORDS.iter().find(|(start, _)| path.starts_with(start)).map(|&(_, words)| words);
    let words: usize = paths.iter().filter_map(cost).sum();
    if words > MOST_WORDS {
        let room = MOST_WORDS as f64 / words as f64 * paths.len() as f64;
        refuse!(
            Limit: "This mesh needs {} TikZ paths, and LaTeX has room for {} of their kind. Export a figure instead.",
            paths.len(),
            room as usize
        );
    }
    let mut text = PREAMBLE.to_owned();
    paths.iter().for_each(|path| push_line!(text, "  {path}"));
    Ok(text + "\\end{tikzpicture}\n\\end{document}\n")
}

fn towards_viewer() -> Point {
    Point::new(0.55, -1.0, 0.5).normalize()
}

/// The vertices on the paper, with their nearness to the viewer as z.
fn seen_points(mesh: &Mesh) -> Vec<Point> {
    let (near, origin) = (towards_viewer(), mesh.simplex(0).centre());
    let right = Point::z().cross(&near).normalize();
    let axes = if mesh.dimension() == 2 {
        [Point::x(), Point::y(), Point::z()]
    } else {
        [right, near.cross(&right), near]
    };
    let seen: Vec<Point> =
        mesh.vertices().iter().map(|point| axes.map(|axis| axis.dot(&(point - origin))).into()).collect();
    let used = || mesh.cells().flatten().map(|&vertex| seen[vertex]);
    let (low, high) =
        used().fold((Point::zeros(), Point::zeros()), |(low, high), at| (low.inf(&at), high.sup(&at)));
    let scale = SIZE / (high - low).xy().max();
    seen.iter().map(|point| (point - low) * scale).collect()
}

/// The boundary faces that are turned to the viewer, each with how squarely, so that near ones cover far ones.
fn visible_from_the_back<'a>(mesh: &Mesh, faces: &'a Faces, seen: &[Point]) -> Vec<(&'a Face, f64)> {
    let normal = |face: &Face| mesh.simplex(face.exterior.cell).outward_normal(face.exterior.opposite.into());
    let boundary = faces.iter().filter(|face| face.interior.is_none());
    let mut visible: Vec<_> = boundary.map(|face| (face, normal(face).dot(&towards_viewer()))).collect();
    visible.retain(|&(_, facing)| facing > 0.0);
    let nearness = |face: &Face| face.vertices.iter().map(|&vertex| seen[vertex].z).sum::<f64>();
    visible.sort_unstable_by(|a, b| nearness(a.0).total_cmp(&nearness(b.0)));
    visible
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Separate tetrahedra, each of which turns the same faces to the viewer.
    fn scattered(count: usize) -> Mesh {
        let corners = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let shifted = |cell: usize| {
            corners.map(|[x, y, z]| [x + 2.0 * (cell % 100) as f64, y + 2.0 * (cell / 100) as f64, z])
        };
        let cells: Vec<[usize; 4]> =
            (0..count).map(|cell| std::array::from_fn(|corner| 4 * cell + corner)).collect();
        Mesh::from_tetrahedra(&(0..count).flat_map(shifted).collect::<Vec<_>>(), &cells).unwrap()
    }

    #[test]
    fn fewer_filled_triangles_fit_than_lines() {
        let visible = write(&scattered(1)).unwrap().matches("\\draw").count();
        let refusal = write(&scattered(18_000 / visible)).unwrap_err().to_string();
        assert!(refusal.contains("needs 18000 TikZ paths, and LaTeX has room for 17647"), "{refusal}");
    }
}

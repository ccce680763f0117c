//! Scales over a field's own range, contour lines, and the graph along a line.

use super::*;
use crate::formula::Formula;

fn by_cell(formulas: [&str; 4]) -> Shown {
    Shown::Typed { cells: formulas.map(String::from).into() }
}

/// The ends of the contours' segments on the square (−1, 1)², in its own coordinates.
fn contour_points(degree: usize, shown: Shown, [low, high, step]: [f64; 3]) -> Vec<Point> {
    let mesh = generate::criss_cross(1);
    let u = inspect(&mesh, degree, shown, Lifting::K).u;
    let style = json!({ "scale": { "kind": "scalar", "low": low, "high": high }, "contourStep": step });
    let strokes = marks(&Layout::new(mesh), Some(&u), style);
    let ends = strokes[..strokes.len() - 8].iter().flat_map(|stroke| stroke.ends);
    ends.map(|end| Point::new(end.x / 100.0 - 1.0, 1.0 - end.y / 100.0, 0.0)).collect()
}

#[test]
fn a_small_range_of_large_values_gets_every_colour_in_order() {
    let mesh = generate::criss_cross(1);
    let field = Polynomials::new(&inspect(&mesh, 2, typed("1e7 + x"), Lifting::K).u);
    let style = style(json!({ "scale": { "kind": "scalar", "low": 1e7 - 1.0, "high": 1e7 + 1.0 } }));
    let layout = Layout::new(mesh);
    let pixels = Picture::new(&layout, Some(&field), SQUARE, &style).unwrap().colours().pixels;
    let greens: Vec<u8> = pixels[30 * 200..][..200].iter().map(|pixel| pixel[1]).collect();
    assert!(greens.windows(2).all(|pair| (0..=4).contains(&(i32::from(pair[0]) - i32::from(pair[1])))));
    assert!(greens[0] > 235 && greens[199] < 30, "{greens:?}");
}

#[test]
fn contours_lie_on_the_level_sets() {
    let points = contour_points(2, typed("293 + x^2 + y^2"), [293.1, 293.9, 0.25]);
    let levels: Vec<f64> = points.iter().map(|point| point.norm_squared() / 0.25).collect();
    assert!(levels.iter().all(|level| (level - level.round()).abs() < 0.01));
    for level in [1.0, 2.0, 3.0] {
        let length: f64 = (points.chunks(2).filter(|ends| (ends[0].norm_squared() / 0.25).round() == level))
            .map(|ends| (ends[1] - ends[0]).norm())
            .sum();
        assert!((length / (std::f64::consts::PI * level.sqrt()) - 1.0).abs() < 0.005, "a whole circle");
    }
}

#[test]
fn contours_break_at_jumps_and_leave_plateaus_blank() {
    // One cell's function is shifted, and so its piece of the line x = 0.5 is at x = 0.3 or nowhere.
    let mesh = generate::criss_cross(1);
    let top = mesh.cell_at(&Point::new(0.0, 0.5, 0.0)).unwrap();
    let shown = by_cell(std::array::from_fn(|cell| if cell == top { "x + 0.2" } else { "x" }));
    let points = contour_points(1, shown, [0.4, 0.6, 0.5]);
    let has = |x: f64, y: f64| points.iter().any(|point: &Point| (point.x - x).hypot(point.y - y) < 1e-3);
    assert!(has(0.5, -1.0) && has(0.5, 0.5) && has(0.3, 0.3) && has(0.3, 1.0) && points.len() == 6);

    assert!(contour_points(3, by_cell(["0.5", "1", "0", "0.25"]), [0.0, 1.0, 0.25]).is_empty());
}

fn profile(mesh: &Mesh, degree: usize, shown: Shown, [from, to]: [&[f64]; 2], exact: &str) -> Profile {
    let field = Polynomials::new(&inspect(mesh, degree, shown, Lifting::K).u);
    let (line, exact) = (Line { from: from.into(), to: to.into() }, Formula::parse(exact).unwrap());
    Profile::new(&Layout::new(mesh.clone()), Some(&field), &line, Some(&exact)).unwrap()
}

#[test]
fn the_graph_of_the_counterexample_has_the_papers_jumps() {
    // On the diagonals the traces are ±(2/3 − |x|).
    let found =
        profile(&generate::criss_cross(1), 1, Shown::Counterexample, [&[-2.0, 0.25], &[2.0, 0.25]], "x");
    let starts: Vec<f64> = found.pieces.iter().map(|piece| piece.distances[0]).collect();
    assert!(starts.len() == 3 && starts.iter().zip([1.0, 1.75, 2.25]).all(|(a, b)| (a - b).abs() < 1e-12));
    assert_eq!(found.pieces[0].jump, None);
    assert!(found.pieces[1..].iter().all(|piece| (piece.jump.unwrap().abs() - 5.0 / 6.0).abs() < 1e-12));
}

#[test]
fn a_continuous_function_has_no_jump_and_meets_its_formula() {
    let cases: [(Mesh, [&[f64]; 2]); 2] = [
        (generate::refined_l_shape(1, 2), [&[-0.9, -0.95], &[0.95, 0.3]]),
        (generate::cube_with_refined_corner(1, 1), [&[0.0, 0.1, 0.2], &[1.0, 0.8, 0.4]]),
    ];
    for (mesh, ends) in cases {
        let found = profile(&mesh, 2, typed("x y + 3"), ends, "x y + 3");
        assert!(found.pieces.len() > 2);
        for piece in found.pieces {
            assert!(piece.jump.is_none() && piece.exact.len() == piece.values.len());
            assert!(piece.values.iter().zip(&piece.exact).all(|(a, b)| (a - b).abs() < 1e-8));
        }
    }
}

use super::{counts, measure};
use crate::mesh::random::Random;
use crate::mesh::{Holes, Outline, Point};

fn square(half: f64) -> Vec<Point> {
    [[-1., -1.], [1., -1.], [1., 1.], [-1., 1.]].map(|[x, y]| half * Point::new(x, y, 0.0)).to_vec()
}

#[test]
fn nested_loops_are_holes_and_islands() {
    let outline = Outline::from_loops(&[square(3.0), square(2.0), square(1.0)]);
    for size in [None, Some(0.3), Some(f64::INFINITY)] {
        assert!((measure(&outline.fill(size).unwrap()) - 24.0).abs() < 1e-10);
    }
}

#[test]
fn only_marked_regions_are_holes() {
    let with_holes =
        |points| Outline { holes: Holes::Around(points), ..Outline::from_loops(&[square(2.0), square(1.0)]) };
    for size in [None, Some(0.5)] {
        assert!((measure(&with_holes(vec![]).fill(size).unwrap()) - 16.0).abs() < 1e-10);
        assert!((measure(&with_holes(vec![Point::zeros()]).fill(size).unwrap()) - 12.0).abs() < 1e-10);
    }
}

#[test]
fn cells_have_about_the_size_asked_for() {
    let mesh = Outline::from_loops(&[square(1.0)]).fill(Some(0.07)).unwrap();
    let equilateral = 0.07 * 0.07 * 3f64.sqrt() / 4.0;
    assert!((mesh.cell_count() as f64 * equilateral / 4.0 - 1.0).abs() < 0.3, "{}", mesh.cell_count());
}

#[test]
fn random_stars_are_filled_exactly() {
    let mut random = Random(4);
    for _ in 0..200 {
        let n = 3 + random.below(12);
        let corner = |i| {
            let angle = std::f64::consts::TAU * f64::from(i) / n as f64;
            random.between(0.1, 1.0) * Point::new(angle.cos(), angle.sin(), 0.0)
        };
        let star: Vec<_> = (0..n as u32).map(corner).collect();
        let area: f64 = (0..n).map(|i| star[i].cross(&star[(i + 1) % n]).z / 2.0).sum();
        let mesh = Outline::from_loops(&[star]).fill(Some(random.between(0.05, 1.0))).unwrap();
        assert!((measure(&mesh) - area).abs() < 1e-10);
        assert_eq!(counts(&mesh)[2], 0);
    }
}

#[test]
fn bad_outlines_are_refused() {
    let refusal =
        |points: Vec<Point>, size| Outline::from_loops(&[points]).fill(size).unwrap_err().to_string();
    let [a, b, c, d] = square(1.0)[..] else { unreachable!() };
    assert!(refusal(vec![a, c, b, d], None).contains("crosses itself"));
    assert!(refusal(vec![a, Point::zeros(), c], None).contains("encloses no area"));
    assert!(refusal(vec![a, b, c * f64::NAN], None).contains("Point 2"));
    assert!(refusal(square(1.0), Some(1e-4)).contains("too small"));
}

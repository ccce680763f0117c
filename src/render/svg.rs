//! Strokes as SVG.

use super::stroke::Stroke;

/// One path for each run of strokes that look alike.
pub(super) fn paths(strokes: &[Stroke]) -> String {
    let tenths = |stroke: &Stroke| (10.0 * stroke.width).round();
    let path = |run: &[Stroke]| {
        let segment =
            |&Stroke { ends: [a, b], .. }: &Stroke| format!("M{:.2} {:.2}L{:.2} {:.2}", a.x, a.y, b.x, b.y);
        let [red, green, blue, opacity] = run[0].colour;
        format!(
            r##"<path stroke="#{red:02x}{green:02x}{blue:02x}" stroke-opacity="{:.2}" stroke-width="{:.1}" d="{}"/>"##,
            f64::from(opacity) / 255.0,
            run[0].width,
            run.iter().map(segment).collect::<String>(),
        )
    };
    let runs = strokes.chunk_by(|a, b| a.colour == b.colour && tenths(a) == tenths(b));
    format!(r#"<g fill="none" stroke-linecap="round">{}</g>"#, runs.map(path).collect::<String>())
}

//! Charts of a study's numbers, as a picture on any plotters backend and as CSV.

mod axis;
#[cfg(test)]
mod tests;

use plotters::coord::Shift;
use plotters::coord::ranged1d::ValueFormatter;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Deserialize;

use axis::{Axis, Ruler};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub(crate) struct Chart {
    x: Axis,
    y: Axis,
    series: Vec<Series>,
    #[serde(default)]
    rules: Vec<Rule>,
    #[serde(default)]
    slopes: Vec<Slope>,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct Series {
    name: String,
    points: Vec<(f64, f64)>,
    /// Chooses the colour, and with it the marker.
    style: usize,
    #[serde(default)]
    dashed: bool,
    #[serde(default)]
    unmarked: bool,
}

/// A labelled vertical line.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
struct Rule {
    x: f64,
    label: String,
}

/// A triangle that shows a slope, under the end of a series on logarithmic axes.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
struct Slope {
    series: usize,
    slope: f64,
    label: String,
}

/// The size and the colours to draw with.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Look {
    width: u32,
    height: u32,
    font_size: f64,
    ink: [u8; 3],
    colours: [[u8; 3]; 4],
}

type Drawn<Backend> = Result<(), DrawingAreaErrorKind<<Backend as DrawingBackend>::ErrorType>>;
type Plot<'a, Backend> = ChartContext<'a, Backend, Cartesian2d<Ruler, Ruler>>;

impl Chart {
    pub fn to_svg(&self, look: &Look) -> String {
        let mut svg = String::new();
        let area = SVGBackend::with_string(&mut svg, (look.width, look.height)).into_drawing_area();
        self.draw(&area, look).and_then(|()| area.present()).expect("a string takes any drawing");
        drop(area);
        svg
    }

    /// One row for each point, since the series need not share their abscissae.
    pub fn to_csv(&self) -> String {
        let quoted = |text: &str| format!("\"{}\"", text.replace('"', "\"\""));
        let mut csv = format!("series,{},{}\n", quoted(&self.x.label), quoted(&self.y.label));
        for series in &self.series {
            csv.extend(series.points.iter().map(|(x, y)| format!("{},{x:e},{y:e}\n", quoted(&series.name))));
        }
        csv
    }

    pub fn draw<Backend: DrawingBackend>(
        &self,
        area: &DrawingArea<Backend, Shift>,
        look: &Look,
    ) -> Drawn<Backend> {
        let points = || self.series.iter().flat_map(|series| &series.points);
        let xs = points().map(|point| point.0).chain(self.rules.iter().map(|rule| rule.x));
        let triangles: Vec<_> =
            self.slopes.iter().filter_map(|slope| Some((self.triangle(slope)?, slope))).collect();
        let ys = points().chain(triangles.iter().flat_map(|(corners, _)| corners)).map(|point| point.1);
        let em = look.font_size;
        let x = Ruler::new(&self.x, &xs.collect::<Vec<_>>(), f64::from(look.width) / em / 6.0);
        let y = Ruler::new(&self.y, &ys.collect::<Vec<_>>(), f64::from(look.height) / em / 2.8);
        let (bottom, top) = y.ends();
        let longest = y.ticks.iter().map(|tick| Ruler::format(tick).chars().count()).max().unwrap_or(0);
        let (ink, text) = (look.ink(), look.text());
        let mut plot = ChartBuilder::on(area)
            .margin(0.8 * em)
            .margin_top(if self.rules.is_empty() { 0.8 } else { 1.5 } * em)
            .margin_right(1.2 * em)
            .x_label_area_size(2.7 * em)
            .y_label_area_size((2.0 + 0.6 * longest as f64).max(4.0) * em)
            .build_cartesian_2d(x, y)?;
        plot.configure_mesh()
            .bold_line_style(ink.mix(0.12))
            .light_line_style(TRANSPARENT)
            .axis_style(ink.mix(0.6))
            .label_style(text.clone())
            .x_desc(&self.x.label)
            .y_desc(&self.y.label)
            .draw()?;
        self.draw_rules(area, &mut plot, (bottom, top), look)?;
        for (corners, slope) in triangles {
            plot.draw_series([PathElement::new([&corners[..], &corners[..1]].concat(), ink.mix(0.7))])?;
            let beside = (corners[1].0, (corners[1].1 * corners[2].1).sqrt());
            let (side, gap) = if slope.slope > 0.0 { (HPos::Left, 5) } else { (HPos::Right, -5) };
            let label = Text::new(slope.label.clone(), (gap, 0), text.pos(Pos::new(side, VPos::Center)));
            plot.draw_series([EmptyElement::at(beside) + label])?;
        }
        self.series.iter().try_for_each(|series| series.draw(&mut plot, look))
    }

    /// The labels stand over the frame, where no curve can cross them. They face away from each other, and move
    /// together as far as it takes to stay in the picture.
    fn draw_rules<Backend: DrawingBackend>(
        &self,
        area: &DrawingArea<Backend, Shift>,
        plot: &mut Plot<Backend>,
        (bottom, top): (f64, f64),
        look: &Look,
    ) -> Drawn<Backend> {
        let (text, line) = (look.text(), look.ink().stroke_width(1));
        let is_leftmost = |x: f64| self.rules.iter().any(|other| other.x > x);
        let mut shift = 0;
        for Rule { x, label } in &self.rules {
            let reach = area.estimate_text_size(label, &text)?.0 as i32 + 2;
            let far_end = plot.backend_coord(&(*x, top)).0 + if is_leftmost(*x) { -reach } else { reach };
            shift += far_end.clamp(0, look.width as i32) - far_end;
        }
        for Rule { x, label } in &self.rules {
            plot.draw_series(DashedLineSeries::new([(*x, bottom), (*x, top)], 3, 4, line))?;
            let (side, gap) = if is_leftmost(*x) { (HPos::Right, -2) } else { (HPos::Left, 2) };
            let label = Text::new(label.clone(), (gap + shift, -2), text.pos(Pos::new(side, VPos::Bottom)));
            plot.draw_series([EmptyElement::at((*x, top)) + label])?;
        }
        Ok(())
    }

    /// The corners: under the series' last point, the right angle, and under the series further back.
    fn triangle(&self, slope: &Slope) -> Option<[(f64, f64); 3]> {
        let points = &self.series.get(slope.series)?.points;
        let (&(first, _), &(x, y)) = (points.first()?, points.last()?);
        let (back, low) = (x * (first / x).powf(0.18), 0.6 * y);
        (back != x && low > 0.0).then(|| [(x, low), (back, low), (back, low * (back / x).powf(slope.slope))])
    }
}

impl Series {
    fn draw<Backend: DrawingBackend>(&self, plot: &mut Plot<Backend>, look: &Look) -> Drawn<Backend> {
        let [red, green, blue] = look.colours[self.style % 4];
        let (colour, points) = (RGBColor(red, green, blue), self.points.iter().copied());
        let line = colour.stroke_width((look.font_size / 7.0).round() as u32);
        if self.dashed {
            plot.draw_series(DashedLineSeries::new(
                points.clone(),
                0.5 * look.font_size,
                0.4 * look.font_size,
                line,
            ))?;
        } else {
            plot.draw_series(LineSeries::new(points.clone(), line))?;
        }
        // A circle, a square, a triangle and a diamond, so that colour is never the only difference.
        let (corners, turn, radius) =
            [(16, 0.0, 0.3), (4, 0.5, 0.4), (3, 0.0, 0.46), (4, 0.0, 0.4)][self.style % 4];
        let corner = |index: i32| {
            let (sine, cosine) =
                (std::f64::consts::TAU * (f64::from(index) + turn) / f64::from(corners)).sin_cos();
            (
                (radius * look.font_size * sine).round() as i32,
                -(radius * look.font_size * cosine).round() as i32,
            )
        };
        let outline: Vec<_> = (0..corners).map(corner).collect();
        let marker = |point| EmptyElement::at(point) + Polygon::new(outline.clone(), colour.filled());
        plot.draw_series(points.filter(|_| !self.unmarked).map(marker)).map(drop)
    }
}

impl Look {
    fn ink(&self) -> RGBColor {
        RGBColor(self.ink[0], self.ink[1], self.ink[2])
    }

    fn text(&self) -> TextStyle<'static> {
        // The SVG backend divides a font's size by this.
        ("sans-serif", 1.24 * self.font_size).into_font().color(&self.ink())
    }
}

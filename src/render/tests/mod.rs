//! Pictures checked against their fields, pixel by pixel.

mod readable;

use serde_json::{Value, json};

use super::viewport::Pixel;
use super::*;
use crate::fem::Field;
use crate::io::{Lifting, Scene};
use crate::mesh::{Mesh, Point, generate};
use crate::study::{Inspection, Lab, Shown};

const SQUARE: Viewport = Viewport { centre: [0.0, 0.0], pixels_per_unit: 100.0, width: 200, height: 200 };

fn inspect(mesh: &Mesh, degree: usize, shown: Shown, lifting: Lifting) -> Inspection {
    let lab = Lab::new(&Scene { degree, ..Scene::new(mesh.clone()) }).unwrap();
    lab.inspect(&lab.function(&shown).unwrap(), lifting).unwrap()
}

fn counterexample(lifting: Lifting) -> (Layout, Inspection) {
    let mesh = generate::criss_cross(1);
    let inspection = inspect(&mesh, 1, Shown::Counterexample, lifting);
    (Layout::new(mesh), inspection)
}

fn typed(formula: &str) -> Shown {
    Shown::Typed { cells: vec![formula.into()] }
}

fn style(changes: Value) -> Style {
    let mut style = json!({
        "dark": false, "pen": 1, "arrows": true, "meshLines": true, "jumps": "none", "neumannFaces": [], "tints": []
    });
    style.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    serde_json::from_value(style).unwrap()
}

fn marks(layout: &Layout, field: Option<&Field>, changes: Value) -> Vec<stroke::Stroke> {
    Picture::new(layout, field.map(Polynomials::new).as_ref(), SQUARE, &style(changes)).unwrap().marks()
}

#[test]
fn every_pixel_has_the_colour_of_its_own_cells_polynomial() {
    let mesh = generate::refined_l_shape(1, 2);
    let layout = Layout::new(mesh.clone());
    let viewport = Viewport { centre: [0.013, 0.004], pixels_per_unit: 31.0, width: 70, height: 66 };
    for (degree, lifting) in
        [(1, Lifting::KMinusOne), (2, Lifting::K), (3, Lifting::KPlusOne), (6, Lifting::KPlusOne)]
    {
        let inspection = inspect(&mesh, degree, typed("sin(5x) cos(4y)"), lifting);
        for (field, kind) in [(&inspection.u, "scalar"), (&inspection.lifted_gradient, "magnitude")] {
            let ([low, high], polynomials) = (field.range(), Polynomials::new(field));
            let style = style(json!({ "scale": { "kind": kind, "low": low, "high": high } }));
            let picture = Picture::new(&layout, Some(&polynomials), viewport, &style).unwrap();
            for (index, found) in picture.colours().pixels.into_iter().enumerate() {
                let offset = (Pixel::new((index % 70) as f64 + 0.5, (index / 70) as f64 + 0.5)
                    - viewport.size() / 2.0)
                    / 31.0;
                let point = Point::new(0.013 + offset.x, 0.004 - offset.y, 0.0);
                let expected = mesh.cell_at(&point).map_or([0; 4], |cell| {
                    let value = field.value(cell, &mesh.simplex(cell).barycentric(&point));
                    picture.palette.colour(
                        ((if kind == "scalar" { value.x } else { value.norm() } - low) / (high - low)) as f32,
                    )
                });
                assert!(
                    found.iter().zip(expected).all(|(a, b)| a.abs_diff(b) <= 4),
                    "degree {degree}, {kind}, {point}"
                );
            }
        }
    }
}

#[test]
fn no_crack_opens_where_faces_run_through_pixel_centres() {
    let layout = Layout::new(generate::criss_cross(3).split(&[0, 5, 6, 17]));
    for (pixels_per_unit, size) in [(30.0, 59), (30.0, 60), (1e9, 61)] {
        let viewport = Viewport { pixels_per_unit, width: size, height: size, ..SQUARE };
        let raster = Picture::new(&layout, None, viewport, &style(json!({}))).unwrap().paint();
        assert!(raster.pixels.iter().all(|pixel| pixel[3] == 255), "{pixels_per_unit} on {size}");
    }
}

#[test]
fn a_vanishing_gradient_is_blank_and_has_no_arrows() {
    let scale = json!({ "scale": { "kind": "magnitude", "low": 0, "high": 12 } });
    let (layout, blind) = counterexample(Lifting::K);
    let (field, style) = (Polynomials::new(&blind.lifted_gradient), style(scale.clone()));
    let picture = Picture::new(&layout, Some(&field), SQUARE, &style).unwrap();
    assert!(picture.colours().pixels.iter().all(|&pixel| pixel == picture.palette.colours[0]));
    assert_eq!(picture.marks().len(), 8, "the faces, and nothing else");
    assert!(marks(&layout, Some(&counterexample(Lifting::KPlusOne).1.lifted_gradient), scale).len() > 150);
}

#[test]
fn round_off_has_no_sign() {
    for (low, dark) in [(-1.0, false), (-1.0, true), (-0.07, false)] {
        let scale = Scale { low, ..Scale::UNIT };
        let colour = |value| Palette::new(scale, dark).colour(scale.position(value) as f32);
        assert_eq!(colour(-1e-6), colour(1e-6));
        assert!(colour(low)[2] > colour(low)[0] && colour(1.0)[0] > colour(1.0)[2]);
    }
}

#[test]
fn arrows_point_up_the_screen_where_the_field_points_up() {
    let mesh = generate::criss_cross(1);
    let gradient = inspect(&mesh, 1, typed("y"), Lifting::K).broken_gradient;
    let strokes = marks(&Layout::new(mesh), Some(&gradient), json!({}));
    let shafts: Vec<_> = strokes[8..].iter().step_by(3).map(|shaft| shaft.ends[0] - shaft.ends[1]).collect();
    assert!(shafts.len() > 50 && shafts.iter().all(|shaft| shaft.x.abs() < 1e-9 && shaft.y < -5.0));
}

#[test]
fn no_arrow_leaves_the_mesh() {
    let mesh = generate::l_shape(4);
    let gradient = inspect(&mesh, 1, typed("x + y"), Lifting::K).broken_gradient;
    let strokes = marks(&Layout::new(mesh.clone()), Some(&gradient), json!({}));
    let shafts: Vec<_> = strokes[Layout::new(mesh.clone()).faces().len()..].iter().step_by(3).collect();
    assert!(shafts.len() > 40);
    for end in shafts.iter().flat_map(|shaft| shaft.ends) {
        assert!(mesh.cell_at(&Point::new(end.x / 100.0 - 1.0, 1.0 - end.y / 100.0, 0.0)).is_some());
    }
}

#[test]
fn a_ribbon_is_as_wide_as_its_jump() {
    let ribbons = |layout: &Layout, field: &Field| {
        let strokes = marks(layout, Some(field), json!({ "jumps": "interior" }));
        strokes.into_iter().filter(|stroke| stroke.colour == colour::LIGHT.jump).collect::<Vec<_>>()
    };
    let (layout, inspection) = counterexample(Lifting::K);
    let found = ribbons(&layout, &inspection.u);
    assert!(found.len() > 100);
    for ribbon in found {
        let jump = 2.0 * (2.0 / 3.0 - (ribbon.at(0.5).x - 100.0).abs() / 100.0);
        assert!((ribbon.width - 1.4 - 7.5 * jump.abs()).abs() < 1e-9);
    }
    assert_eq!(ribbons(&layout, &inspect(&layout.mesh, 1, typed("x"), Lifting::K).u), []);
}

#[test]
fn each_kind_of_face_has_its_mark() {
    let has = |mesh: Mesh, colour| {
        marks(&Layout::new(mesh), None, json!({})).iter().any(|mark| mark.colour == colour)
    };
    let mark_colours = colour::LIGHT;
    assert!(
        !has(generate::criss_cross(2), mark_colours.accent)
            && !has(generate::criss_cross(2), mark_colours.irregular)
    );
    assert!(
        has(generate::figure_1_left(), mark_colours.accent)
            && !has(generate::figure_1_left(), mark_colours.irregular)
    );
    assert!(has(generate::figure_1_right(), mark_colours.irregular));
}

#[test]
fn the_probe_gives_the_papers_values_and_both_traces() {
    let (layout, inspection) = counterexample(Lifting::KPlusOne);
    let at = |field: &Field, x, y| {
        Probe::at(&layout, Some(&Polynomials::new(field)), Point::new(x, y, 0.0), 0.02).unwrap()
    };
    let gradient = at(&inspection.lifted_gradient, 0.25, -0.75).unwrap();
    assert!(
        (gradient.value[0] + 5.0 / 32.0).abs() < 1e-12 && (gradient.value[1] - 35.0 / 32.0).abs() < 1e-12
    );
    assert!(gradient.face.is_none());

    let face = at(&inspection.u, 0.505, 0.495).unwrap().face.unwrap();
    assert!(face.sides.iter().all(|side| (side.trace[0].abs() - 1.0 / 6.0).abs() < 1e-12));
    assert!((face.jump[0].abs() - 1.0 / 3.0).abs() < 1e-12 && face.average[0].abs() < 1e-12);
    assert!(at(&inspection.u, 1.5, 0.0).is_none());
}

#[test]
fn scales_follow_the_field_and_never_its_round_off() {
    let mesh = generate::diagonal_grid(2, 2);
    let mut scene = Scene::new(mesh.clone());
    (scene.problem.f, scene.problem.g) = ("0".into(), "3".into());
    let lab = Lab::new(&scene).unwrap();
    let limits = |shown: Shown, lifting| {
        let function = lab.function(&shown).unwrap();
        Limits::find(&lab, &shown, &function, &lab.inspect(&function, lifting).unwrap(), lifting, &mut None)
            .unwrap()
    };
    let Limits { values: [least, greatest], gradient } =
        limits(Shown::Solution { lifting: Lifting::KPlusOne, mode: 0, amount: 0.0 }, Lifting::KPlusOne);
    assert!(
        least == greatest && (least - 3.0).abs() < 1e-12 && (gradient - 3.0 / 0.5_f64.sqrt()).abs() < 1e-9
    );

    let tiny = limits(typed("1e-20 x"), Lifting::K);
    assert!((tiny.values[1] / 1e-20 - 1.0).abs() < 1e-9 && tiny.gradient < 1e-18);
    assert_eq!(tiny, limits(typed("1e-20 x"), Lifting::KMinusOne));
}

#[test]
fn a_refused_mesh_is_still_drawn_but_a_foreign_field_is_not() {
    let overlapping =
        Mesh::from_triangles(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]], &[[0, 1, 2], [0, 1, 3]]);
    let layout = Layout::new(overlapping.unwrap());
    let style = style(json!({ "tints": [{ "colour": "#ff0000", "cells": [1, 99] }] }));
    let picture = Picture::new(&layout, None, SQUARE, &style).unwrap();
    assert_eq!(picture.paint().pixels[50 * 200 + 190], [255, 0, 0, 255]);
    assert_eq!(picture.marks_as_svg().matches('M').count(), 6);
    let foreign = Polynomials::new(&counterexample(Lifting::K).1.u);
    assert!(Picture::new(&layout, Some(&foreign), SQUARE, &style).is_err());
}

/// Paints a solution, moves the vertex at one place to another, and paints what has changed over the first picture.
/// Gives the window, and the greatest difference in any channel from the second picture painted whole.
fn repainted(
    mesh: &Mesh,
    [from, to]: [[f64; 2]; 2],
    of_gradient: bool,
    painted_over: Window,
) -> (Window, u8) {
    let [from, to] = [from, to].map(|[x, y]| Point::new(x, y, 0.0));
    let moved = mesh.mapped(|&at| if at == from { to } else { at });
    let [before, after] = [mesh, &moved].map(|mesh| {
        let solution = Shown::Solution { lifting: Lifting::KPlusOne, mode: 0, amount: 0.0 };
        let Inspection { u, lifted_gradient, .. } = inspect(mesh, 1, solution, Lifting::KPlusOne);
        (Layout::new(mesh.clone()), Polynomials::new(&if of_gradient { lifted_gradient } else { u }))
    });
    let style = style(if of_gradient {
        json!({ "scale": { "kind": "magnitude", "low": 0, "high": 0.4 } })
    } else {
        json!({ "scale": { "kind": "scalar", "low": -0.08, "high": 0.08 }, "jumps": "all" })
    });
    let viewport = Viewport { centre: [0.5, 0.5], pixels_per_unit: 560.0, width: 640, height: 600 };
    let [earlier, whole, part] = [&before, &after, &after]
        .map(|(layout, field)| Picture::new(layout, Some(field), viewport, &style).unwrap());
    let part = part.changed_since(&earlier, painted_over);
    assert!(part.window == whole.window || part.arrows_box == earlier.arrows_box);
    let (mut shown, window) = (earlier.paint().pixels, part.window);
    for (row, pixels) in part.paint().pixels.chunks(window.width.max(1)).enumerate() {
        shown[(window.top + row) * viewport.width + window.left..][..window.width].copy_from_slice(pixels);
    }
    let expected = Picture { arrows_box: part.arrows_box, ..whole }.paint().pixels;
    let differences = shown.as_flattened().iter().zip(expected.as_flattened()).map(|(a, b)| a.abs_diff(*b));
    (window, differences.max().unwrap())
}

#[test]
fn a_small_change_is_painted_in_a_small_window_that_leaves_nothing_out() {
    let mesh = generate::diagonal_grid(32, 32);
    for step in [[[0.25, 0.625], [0.26, 0.635]], [[0.0, 0.5], [0.002, 0.5]], [[1.0, 1.0], [1.01, 1.005]]] {
        for of_gradient in [false, true] {
            let (window, difference) = repainted(&mesh, step, of_gradient, Window::default());
            assert!((1..300).contains(&window.width) && (1..400).contains(&window.height), "{window:?}");
            // Neighbouring colours of a scale differ by up to 7.
            assert!(difference <= 7, "{step:?}: {difference}");
        }
    }
}

#[test]
fn a_window_that_was_painted_over_is_painted_again() {
    let (mesh, still) = (generate::diagonal_grid(8, 8), [[0.5, 0.5]; 2]);
    let over = Window { left: 100, top: 200, width: 90, height: 70 };
    assert_eq!(repainted(&mesh, still, true, Window::default()), (Window::default(), 0));
    let (window, difference) = repainted(&mesh, still, true, over);
    assert!(window == over && difference <= 4, "{window:?}, {difference}");
}

#[test]
fn a_wide_change_paints_the_whole_picture() {
    let step = [[0.5, 0.5], [0.6, 0.55]];
    let (window, difference) = repainted(&generate::diagonal_grid(2, 2), step, true, Window::default());
    assert_eq!((window.width, window.height, difference), (640, 600, 0));
}

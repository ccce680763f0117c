use plotters::coord::ranged1d::{Ranged, ValueFormatter};
use serde_json::{from_value, json};

use super::{Chart, Ruler};

fn logarithmic(values: &[f64]) -> Ruler {
    Ruler::new(&from_value(json!({ "label": "", "logarithmic": true })).unwrap(), values, 8.0)
}

#[test]
fn a_logarithmic_axis_keeps_zero_and_negative_values_in_order() {
    let values = [-300.0, -2.0, 0.0, 0.5, 40.0];
    let ruler = logarithmic(&values);
    let pixels = values.map(|value| ruler.map(&value, (0, 1000)));
    assert!(pixels.is_sorted_by(|a, b| a + 20 < *b) && pixels[0] > 0 && pixels[4] < 1000, "{pixels:?}");
    assert!([-100.0, 0.0, 10.0].iter().all(|tick| ruler.ticks.contains(tick)), "{:?}", ruler.ticks);
}

#[test]
fn a_single_point_gets_an_axis_with_ticks() {
    for value in [0.0, 0.37, 2e-9, -5.0] {
        let ruler = logarithmic(&[value]);
        assert!(ruler.ticks.len() >= 2 && (0..=100).contains(&ruler.map(&value, (0, 100))), "{ruler:?}");
    }
}

#[test]
fn ticks_read_as_people_write_them() {
    let labels = [0.0, 0.30000000000000004, -20.0, 1e-7, 5e6, -1e4].map(|value| Ruler::format(&value));
    assert_eq!(labels, ["0", "0.3", "−20", "10⁻⁷", "5·10⁶", "−10⁴"]);
}

#[test]
fn a_chart_is_labelled_and_gives_its_numbers_as_csv() {
    let chart: Chart = from_value(json!({
        "x": { "label": "h", "logarithmic": true },
        "y": { "label": "error <L²>", "logarithmic": true },
        "series": [{ "name": "lifting \"k\"", "points": [[0.5, 0.25], [0.125, 0.015625]], "style": 0 }],
        "slopes": [{ "series": 0, "slope": 2, "label": "slope 2" }],
    }))
    .unwrap();
    let look =
        json!({ "width": 500, "height": 300, "fontSize": 14, "ink": [0, 0, 0], "colours": ([[1, 2, 3]; 4]) });
    let svg = chart.to_svg(&from_value(look).unwrap());
    assert!(["error &lt;L²&gt;", "slope 2", "#010203"].iter().all(|part| svg.contains(part)), "{svg}");
    let rows = [
        "series,\"h\",\"error <L²>\"",
        "\"lifting \"\"k\"\"\",5e-1,2.5e-1",
        "\"lifting \"\"k\"\"\",1.25e-1,1.5625e-2",
    ];
    assert_eq!(chart.to_csv().lines().collect::<Vec<_>>(), rows);
}

#[test]
fn the_label_of_a_rule_at_either_edge_stays_in_the_picture() {
    let look =
        json!({ "width": 300, "height": 200, "fontSize": 14, "ink": [0, 0, 0], "colours": ([[0; 3]; 4]) });
    // Half an em for each of its 14 letters.
    let (label, width) = ("SIPG threshold", 98);
    for (x, room) in [(1.0, 0..=300 - width), (0.0, width..=300)] {
        let chart: Chart = from_value(json!({
            "x": { "label": "" },
            "y": { "label": "" },
            "series": [{ "name": "", "points": [[0, 0], [1, 1]], "style": 0 }],
            "rules": [{ "x": 0.5, "label": "chosen" }, { "x": x, "label": label }],
        }))
        .unwrap();
        let svg = chart.to_svg(&from_value(look.clone()).unwrap());
        let (_, element) = svg.split_once(label).unwrap().0.rsplit_once("<text x=\"").unwrap();
        let anchor: i32 = element.split_once('"').unwrap().0.parse().unwrap();
        assert!(room.contains(&anchor), "{element}");
    }
}

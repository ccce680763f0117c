//! Files that an editor has saved again, that are cut off, or that have random faults.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use super::names::{NAMED, named};
use super::*;

#[test]
fn editors_change_nothing() {
    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }
    let edits: [fn(&str) -> Vec<u8>; 9] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.replace('\n', " \t\n\n").into(),
        |text| text.trim_end().into(),
        |text| format!("\u{feff}{text}").into(),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        |text| utf16(text, u16::to_le_bytes),
        |text| {
            [
                if text.starts_with(['{', '<']) { b"" } else { &b"# cr\xe9\xe9 \xe0 Orl\xe9ans\n"[..] },
                text.as_bytes(),
            ]
            .concat()
        },
    ];
    let is_text = |bytes: &[u8]| !bytes.contains(&0);
    for files in samples().into_iter().filter(|files| is_text(&files[0].1)) {
        let scene = open_all(&files).unwrap().scene;
        for (index, edit) in edits.iter().enumerate() {
            let edited =
                files.iter().map(|(name, bytes)| (name.clone(), edit(str::from_utf8(bytes).unwrap())));
            assert_eq!(
                open_all(&edited.collect()).map(|it| it.scene),
                Ok(scene.clone()),
                "{} {index}",
                files[0].0
            );
        }
    }
}

fn samples() -> Vec<Files> {
    let binary = [("2.2", 8), ("4.1", 8), ("4.1", 4)]
        .map(|(version, size)| vec![("a".into(), binary_gmsh(version, size, false))]);
    FIXTURES
        .iter()
        .map(|(names, ..)| fixture(names))
        .chain(binary)
        .chain(NAMED.map(|(names, _)| named(names)))
        .collect()
}

#[test]
fn a_cut_off_file_is_refused_or_has_lost_nothing() {
    let cells = |mesh: &Mesh| -> Vec<Vec<f64>> {
        let corners = (0..mesh.cell_count()).flat_map(|cell| mesh.cell(cell));
        corners.map(|&vertex| mesh.vertex(vertex).to_vec()).collect()
    };
    // OBJ and Medit announce no totals, so a cut between two records leaves a sound smaller mesh.
    let has_totals =
        |name: &str| !name.ends_with(".obj") && !matches!(name, "house.mesh" | "spindle.mesh" | "plate.mesh");
    for files in samples().into_iter().filter(|files| has_totals(&files[0].0) && files.len() < 3) {
        let whole = cells(&open_all(&files).unwrap().scene.mesh);
        for which in 0..files.len() {
            let size = files[which].1.len();
            for length in (0..size).step_by(1 + size / 400) {
                let mut cut = files.clone();
                cut[which].1.truncate(length);
                let opened = open_all(&cut).ok();
                assert!(opened.is_none_or(|it| cells(&it.scene.mesh) == whole), "{} {length}", cut[which].0);
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 8000, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_mutated_file_gives_a_sound_scene_or_a_message(
        sample: Index,
        which: Index,
        edits in prop::collection::vec((any::<Index>(), 0..4usize, prop_oneof![
            prop::collection::vec(any::<u8>(), 0..4),
            "[-0-9 \n.e#$]{1,2}|9223372036854775807|-9223372036854775808|4294967296|1e308".prop_map(String::into_bytes),
        ]), 1..4),
    ) {
        static SAMPLES: std::sync::LazyLock<Vec<Files>> = std::sync::LazyLock::new(samples);
        let mut files = sample.get(&SAMPLES).clone();
        let bytes = &mut which.get_mut(&mut files).1;
        for (at, removed, inserted) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + removed), inserted);
        }
        match open_all(&files) {
            Ok(opened) => prop_assert_eq!(Scene::from_json(&opened.scene.to_json()).unwrap(), opened.scene),
            Err(error) => prop_assert!(error.to_string().len() < 400 && !error.to_string().contains('\n')),
        }
    }
}

//! Names and labels. One plate and one block, 3 long, were written by Gmsh 4.15, Netgen 6.2, VTK 9.7 and meshio 5.3,
//! and typed in the remaining formats: the end x = 0, the top y = 1, and the materials on both sides of x = 1.

use std::collections::BTreeMap;

use serde_json::Value;

use super::*;

const WORDS: &str = "hot end=1,air=3|copper=1,steel=2";
const NUMBERS: &str = "1=1,2=3|3=1,4=2";

/// The files, and the measures of their boundaries and regions.
pub const NAMED: [(&str, &str); 32] = [
    ("plate-2.2.msh", WORDS),
    ("plate-4.0.msh", WORDS),
    ("plate-4.1b.msh", WORDS),
    ("plate-parts.msh", WORDS),
    ("block-2.2b.msh", WORDS),
    ("block-4.1.msh", WORDS),
    ("plate.neu", WORDS),
    ("block.neu", WORDS),
    ("block-quadratic.neu", WORDS),
    ("plate.vol", "hot end=1,air=3,default=5|copper=1,steel=2"),
    ("plate.vol.gz", "hot end=1,air=3,default=5|copper=1,steel=2"),
    ("block.vol", "hot end=1,air=3,default=11|copper=1,steel=2"),
    ("plate-mfem.mesh", WORDS),
    ("plate-hanging.mesh", NUMBERS),
    ("plate.mesh", "4=1,3=1,7=2|1=1,2=2"),
    ("plate-freefem.msh", NUMBERS),
    ("plate.node plate.ele plate.edge", NUMBERS),
    ("plate.node plate.ele plate.poly", NUMBERS),
    ("plate.poly", NUMBERS),
    ("plate.obj", "hot_end=1,air=3|copper=1,steel=2"),
    ("plate.vtk", NUMBERS),
    ("plate-poly.vtk", NUMBERS),
    ("plate-poly.vtp", NUMBERS),
    ("plate-vtk-51b.vtk", NUMBERS),
    ("block-meshio-4.2b.vtk", NUMBERS),
    ("plate-meshio-5.1.vtk", NUMBERS),
    ("plate-meshio-zlib.vtu", NUMBERS),
    ("plate-meshio-plain.vtu", NUMBERS),
    ("plate-vtk-ascii-none-32.vtu", NUMBERS),
    ("plate-vtk-appended-zlib-32.vtu", NUMBERS),
    ("plate-vtk-raw-lz4-64.vtu", NUMBERS),
    ("block-vtk-binary-zlib-64.vtu", NUMBERS),
];

pub fn named(names: &str) -> Files {
    load("tests/files/named", names)
}

/// The length, area or volume of a simplex, by Gram–Schmidt.
fn measure(mesh: &Mesh, vertices: &[usize]) -> f64 {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (mut edges, mut measure) = (Vec::<Vec<f64>>::new(), 1.0);
    for &vertex in &vertices[1..] {
        let mut edge: Vec<f64> =
            mesh.vertex(vertex).iter().zip(mesh.vertex(vertices[0])).map(|(a, b)| a - b).collect();
        for earlier in &edges {
            let share = dot(&edge, earlier) / dot(earlier, earlier);
            edge.iter_mut().zip(earlier).for_each(|(own, other)| *own -= share * other);
        }
        measure *= dot(&edge, &edge).sqrt() / (edges.len() + 1) as f64;
        edges.push(edge);
    }
    measure
}

/// `expected` is a list of `name=measure`, and `key` is `boundaries` or `regions`.
#[track_caller]
pub fn check_parts<'a>(what: &str, scene: &Scene, key: &str, expected: impl Iterator<Item = &'a str>) {
    let json: Value = serde_json::from_str(&scene.to_json()).unwrap();
    let size = |member: &Value| match member.as_u64() {
        Some(cell) => measure(&scene.mesh, scene.mesh.cell(cell as usize)),
        None => measure(&scene.mesh, &serde_json::from_value::<Vec<usize>>(member.clone()).unwrap()),
    };
    let parts = json["mesh"][key].as_object().into_iter().flatten();
    let found: BTreeMap<&str, f64> = parts
        .map(|(name, members)| (name.as_str(), members.as_array().unwrap().iter().map(size).sum()))
        .collect();
    let expected: BTreeMap<&str, f64> = expected
        .filter_map(|entry| entry.rsplit_once('='))
        .map(|(name, size)| (name, size.parse().unwrap()))
        .collect();
    let is_right = found.keys().eq(expected.keys())
        && found.iter().all(|(name, size)| (size / expected[name] - 1.0).abs() < 1e-9);
    assert!(is_right, "{what}: {found:?}, not {expected:?}");
}

#[track_caller]
pub fn check_names(what: &str, scene: &Scene, expected: &str) {
    let (boundaries, regions) = expected.split_once('|').unwrap();
    check_parts(what, scene, "boundaries", boundaries.split(','));
    check_parts(what, scene, "regions", regions.split(','));
}

#[test]
fn every_format_keeps_its_names() {
    for (names, expected) in NAMED {
        let opened = open_all(&named(names)).unwrap();
        check_names(names, &opened.scene, expected);
        assert!(!opened.notes.concat().contains("Left out"), "{names}: {:?}", opened.notes);
        check(names, opened.scene, None, 3.0);
    }
}

#[test]
fn the_shared_meshes_have_their_boundaries() {
    for row in shared_table("NAMED.tsv") {
        let scene = open_all(&load("../shared/meshes", &row[0])).unwrap().scene;
        check_parts(&row[0], &scene, "boundaries", row[8].split(' '));
        check(&row[0], scene, row[6].parse().ok(), row[7].parse().unwrap());
    }
}

#[test]
fn twin_vertices_make_a_seam() {
    let opened = open_all(&load("tests/files/faults", "slit.msh")).unwrap();
    check_names("slit", &opened.scene, "seam=1|");
    assert!(opened.notes[0].contains("1 inner face, now named \"seam\""));
}

#[test]
fn node_markers_name_the_sides_between_them() {
    let mut files = named("plate.node plate.ele");
    files[0].1 = b"6 2 1 1\n1 0 0 9 7\n2 1 0 9 7\n3 3 0 9 7\n4 3 1 9 8\n5 1 1 9 8\n6 0 1 9 0".into();
    files[1].1 = b"4 3 1\n1 1 2 5 0.5\n2 1 5 6 0.5\n3 2 3 4 0\n4 2 4 5 0".into();
    let opened = open_all(&files).unwrap();
    check_names("markers", &opened.scene, "7=3,8=2|0.5=1,0=2");
    assert!(opened.notes[0].contains("No name went to 1 boundary face"));
}

#[test]
fn awkward_names_are_kept_as_text() {
    let text = String::from_utf8(named("plate-2.2.msh").remove(0).1).unwrap();
    let text = text.replace("hot end", "#1 <b>\t$End").replace("steel", "copper");
    let latin: Vec<u8> = text.replace("air", "façade").chars().map(|character| character as u8).collect();
    let scene = open_all(&vec![("a".into(), latin)]).unwrap().scene;
    check_names("awkward", &scene, "#1 <b> $End=1,façade=3|copper=3");
}

#[test]
fn a_label_for_each_cell_is_no_name() {
    let vertices: String = (0..1003).map(|index| format!("{} {} 0\n", index, index % 2)).collect();
    let cells: String =
        (1..1002).map(|first| format!("{first} {} {} {first}\n", first + 1, first + 2)).collect();
    let opened = open_text(&format!("Dimension 2 Vertices 1003\n{vertices}Triangles 1001\n{cells}")).unwrap();
    assert!(opened.scene.mesh.region_names().next().is_none() && opened.notes[0].contains("too many"));
}

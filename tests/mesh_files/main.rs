//! Other programs' mesh files, as they come and as they get damaged.

mod damage;
mod losses;
mod names;

use std::fs;
use std::path::Path;

use ldg_lab::{Format, InputFile, Mesh, Opened, Result, Scene, export, open, solve};

type Files = Vec<(String, Vec<u8>)>;

/// The files, their cells if known, their measure, and part of a note.
const FIXTURES: [(&str, Option<usize>, f64, &str); 13] = [
    ("house-2.2.msh", Some(3), 5.0, "1 repeated cell"),
    ("house-4.0.msh", Some(3), 5.0, ""),
    ("house-4.1.msh", Some(3), 5.0, "only their corners"),
    ("house-freefem.msh", Some(3), 5.0, ""),
    ("house.mesh", Some(3), 5.0, "Split 1 quadrilateral"),
    ("house.off", Some(3), 5.0, "y–z plane"),
    ("house.obj", Some(3), 5.0, "x–z plane"),
    ("house.node house.ele", Some(3), 5.0, ""),
    ("window.poly", None, 4.0, "outline"),
    ("spindle.ele spindle.node", Some(2), 2.0, ""),
    ("spindle.mesh", Some(2), 2.0, ""),
    ("spindle-freefem.msh", Some(2), 2.0, ""),
    ("version-1.json", Some(3), 4.0, ""),
];

fn load(folder: &str, names: &str) -> Files {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    names.split(' ').map(|name| (name.to_owned(), fs::read(folder.join(name)).unwrap())).collect()
}

fn fixture(names: &str) -> Files {
    load("tests/files", names)
}

fn open_all(files: &Files) -> Result<Opened> {
    open(&files.iter().map(|(name, bytes)| InputFile::new(name, bytes)).collect::<Vec<_>>())
}

fn open_text(text: &str) -> Result<Opened> {
    open(&[InputFile::new("file", text.as_bytes())])
}

fn text_of(name: &str) -> String {
    String::from_utf8(fixture(name).remove(0).1).unwrap()
}

#[track_caller]
fn check(what: &str, mut scene: Scene, cells: Option<usize>, measure: f64) {
    scene.problem.exact = Some("1 + 2x - y + 3z".into());
    [scene.problem.f, scene.problem.g] = ["auto"; 2].map(String::from);
    let report = solve(&scene).unwrap();
    assert_eq!(report.cells, cells.unwrap_or(report.cells), "{what}");
    assert!((report.measure / measure - 1.0).abs() < 1e-10, "{what}: {}", report.measure);
    assert!(report.error_l2.unwrap() < 1e-8 * report.norm_l2, "{what}: {:?}", report.error_l2);
}

#[test]
fn every_format_opens_whatever_the_file_is_called() {
    for (names, cells, measure, note) in FIXTURES {
        let files =
            fixture(names).into_iter().zip(["a.txt", "b.txt"]).map(|(file, name)| (name.into(), file.1));
        let opened = open_all(&files.collect()).unwrap();
        assert!(
            opened.notes.concat().contains(note) && opened.notes.is_empty() == note.is_empty(),
            "{names}"
        );
        check(names, opened.scene, cells, measure);
    }
}

/// The rows of a table of other people's meshes, which are not part of the project.
fn shared_table(name: &str) -> Vec<Vec<String>> {
    let table = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/meshes").join(name));
    if table.is_err() {
        // Straight to the stream, since the test harness hides what `eprintln!` writes.
        std::io::Write::write_all(&mut std::io::stderr(), b"SKIPPED: ../shared/meshes is absent\n").unwrap();
    }
    table
        .unwrap_or_default()
        .lines()
        .skip(1)
        .map(|line| line.split('\t').map(String::from).collect())
        .collect()
}

#[test]
fn the_shared_meshes_have_their_cells_and_measure() {
    for row in shared_table("SOURCES.tsv") {
        let columns: Vec<&str> = row.iter().map(String::as_str).collect();
        let opened = open_all(&load("../shared/meshes", columns[0]));
        match columns[6] {
            "refused" => assert!(opened.unwrap_err().to_string().contains("curved surface")),
            cells => {
                check(columns[0], opened.unwrap().scene, cells.parse().ok(), columns[7].parse().unwrap())
            }
        }
    }
}

/// The spindle in binary Gmsh. In the layout, i is an int, s a size and d a double.
fn binary_gmsh(version: &str, size: usize, big_endian: bool) -> Vec<u8> {
    let pack = |layout: &str| -> Vec<u8> {
        let field = |word: &str| {
            let value: i64 = word[1..].parse().unwrap();
            let mut bytes = match &word[..1] {
                "d" => (value as f64).to_le_bytes().to_vec(),
                kind => value.to_le_bytes()[..if kind == "s" { size } else { 4 }].to_vec(),
            };
            big_endian.then(|| bytes.reverse());
            bytes
        };
        layout.split_whitespace().flat_map(field).collect()
    };
    let [nodes, elements] = if version == "2.2" {
        let nodes = pack("i1 d0 d0 d0  i2 d3 d0 d0  i3 d0 d2 d0  i10 d0 d0 d1  i13 d0 d0 d-1");
        let elements =
            pack("i2 i1 i0  i1 i1 i2 i10   i4 i2 i2  i2 i7 i7 i1 i2 i3 i10  i3 i7 i7 i1 i2 i3 i13");
        [[b"5\n", &nodes[..]].concat(), [b"3\n", &elements[..]].concat()]
    } else {
        let nodes =
            "s1 s5 s1 s13  i3 i1 i0 s5  s1 s2 s3 s10 s13  d0 d0 d0  d3 d0 d0  d0 d2 d0  d0 d0 d1  d0 d0 d-1";
        [nodes, "s1 s2 s1 s2  i3 i1 i4 s2  s1 s1 s2 s3 s10  s2 s1 s2 s3 s13"].map(pack)
    };
    let section = |name: &str, body: &[u8]| {
        [format!("${name}\n").as_bytes(), body, format!("\n$End{name}\n").as_bytes()].concat()
    };
    let header = [format!("{version} 1 {size}\n").into(), pack("i1")].concat();
    let unknown = section("Entities", &pack("i36 i10 i35"));
    [section("MeshFormat", &header), unknown, section("Nodes", &nodes), section("Elements", &elements)]
        .concat()
}

#[test]
fn binary_gmsh_of_any_word_size_and_byte_order() {
    for (version, size) in [("2.2", 8), ("4.1", 8), ("4.1", 4)] {
        for big_endian in [false, true] {
            let opened = open_all(&vec![("a".into(), binary_gmsh(version, size, big_endian))]).unwrap();
            check(version, opened.scene, Some(2), 2.0);
        }
    }
}

#[test]
fn unusual_but_sound_meshes() {
    let cases = [
        ("a dart, with one good diagonal", "v 0 0\nv 4 1\nv 0 2\nv 3.5 1\nf 1 2 3 4", 2, 0.5),
        ("a triangle written as a quadrilateral", "v 0 0\nv 2 0\nv 0 1\nf 1 2 3 3", 1, 1.0),
        ("a tilted plane", "v 0 0 0\nv 3 0 4\nv 3 1 4\nv 0 1 0\nf 1 2 3 4", 2, 5.0),
        ("OBJ counted from 0", "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 0 1 2", 1, 1.0),
        ("OFF counted from 1", "OFF3 1 0\n0 0 0\n2 0 0\n0 1 0\n3 1 2 3", 1, 1.0),
        (
            "two pyramids whose common base is cut along both diagonals",
            "Dimension 3 Vertices 6\n0 0 0\n3 0 0\n3 1 0\n0 1 0\n1 0 1\n1 1 -1\nTetrahedra 4\n1 2 3 5\n1 3 4 5\n1 2 4 6\n2 3 4 6",
            4,
            2.0,
        ),
        (
            "a cubic Medit cell",
            "Dimension 2 Vertices 3\n0 0\n2 0\n0 1\nTriangles 1\n1 2 3 1 1 1 1 1 1 1 7",
            1,
            1.0,
        ),
        ("Medit without labels", "Dimension 2\nVertices 3\n0 0\n2 0\n0 1\nTriangles 1\n1 2 3", 1, 1.0),
    ];
    for (what, text, cells, measure) in cases {
        check(what, open_text(text).unwrap().scene, Some(cells), measure);
    }
}

#[test]
fn rounded_hanging_nodes_leave_no_crack() {
    // The right mesh of the paper's Figure 1, with a third hanging node on the face F₁.
    let points = [[0.0, -1.0], [1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -0.2], [0.0, 0.2], [-0.5, -0.1]];
    let turned = |angle: f64, gap: f64| {
        let (sin, cos) = angle.sin_cos();
        let line = |(index, &[x, y]): (usize, &[f64; 2])| {
            let y = if index == 6 { y + gap } else { y };
            format!("v {:.6} {:.6} 0\n", cos * x - sin * y, sin * x + cos * y)
        };
        let vertices: String = points.iter().enumerate().map(line).collect();
        open_text(&(vertices + "f 1 2 6\nf 2 3 6\nf 1 5 4\nf 4 7 3\nf 7 5 3")).unwrap()
    };
    for angle in (1..30).map(f64::from) {
        let opened = turned(angle, 0.0);
        let report = solve(&opened.scene).unwrap();
        assert_eq!((report.boundary_faces, report.irregular_faces), (4, 1), "{angle}");
        assert!(opened.notes[0].contains("rounded"));
    }
    let slit = turned(0.0, 1e-4);
    assert!(slit.notes.is_empty() && solve(&slit.scene).unwrap().boundary_faces == 7);
}

#[test]
fn a_poly_file_may_take_its_points_from_a_node_file() {
    let mut files = vec![("house.poly".into(), b"0 2 0 0\n3 0\n0 0 1\n1 1 2\n2 2 0\n0".into())];
    assert!(open_all(&files).unwrap_err().to_string().contains("house.node is missing"));
    files.extend(fixture("house.node"));
    check("poly", open_all(&files).unwrap().scene, None, 2.0);
    files.extend(fixture("house.ele"));
    assert_eq!(open_all(&files).unwrap().notes, ["Opened house.ele, and not house.poly."]);
}

#[test]
fn refusals_give_the_cause() {
    for (name, partner) in
        [("house.node", "house.ele"), ("house.ele", "house.node"), ("spindle.node", "spindle.ele")]
    {
        assert!(open_all(&fixture(name)).unwrap_err().to_string().contains(&format!("{partner} is missing")));
    }
    let gmsh = text_of("house-4.0.msh");
    let cases = [
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 2 4".into(), "curved surface"),
        ("v 0 0 0\nv 1 0 0\nl 1 2".into(), "only lines"),
        (
            "v 0 0 0\nv 1 0 0\nv 0 1,5 0".into(),
            "line 3, expected a finite coordinate but found \"1,5\" (use decimal",
        ),
        ("v 0 0 0\nv 1 0 0\nv 0 nan 0".into(), "finite"),
        ("v 0 0 0\nv 1 1 1\nv 2 2 2\nf 1 2 3".into(), "Cell 0 is flat"),
        (gmsh.replace("4 3 5", "4 3 6"), "index 6 is out of range"),
        (gmsh.replace("5 1 3 0", "4 1 3 0"), "Node 4 is listed twice"),
        (gmsh.replace("1 2 0 5", "1 2 0 99999999999999"), "found \"$EndNodes\""),
        (gmsh.replace("4 0 8", "5.1 0 8"), "format 5.1"),
        (gmsh.replace("$EndElements", ""), "cut off"),
        (text_of("spindle.mesh").replace("End", "Pyramids 1 1 2 3 4 5 0"), "pyramids"),
        (text_of("house.mesh").replace("Vertices 5", "Vertices 4"), "more records"),
        ("solid cube\n".into(), "not recognised"),
        ("\n".into(), "empty"),
        (" ".repeat(InputFile::MAX_BYTES + 1), "64 MB"),
    ];
    for (text, cause) in cases {
        let message = open_text(&text).unwrap_err().to_string();
        assert!(message.starts_with("file: ") && message.contains(cause), "{message}");
    }
}

#[test]
fn an_exported_mesh_opens_again() {
    for (names, cells, measure, _) in FIXTURES {
        let scene = open_all(&fixture(names)).unwrap().scene;
        assert_eq!(open_text(&export(&scene, Format::Scene).unwrap()).unwrap().scene, scene);
        check(names, open_text(&export(&scene, Format::Gmsh).unwrap()).unwrap().scene, cells, measure);
    }
}

//! No reader drops a cell or a corner without saying so.

use super::names::{check_names, named};
use super::*;

fn named_text(name: &str) -> String {
    String::from_utf8(named(name).remove(0).1).unwrap()
}

#[test]
fn files_that_once_lost_cells_or_corners() {
    let cases = [
        ("cubic-triangle.mesh", Some(1), 4.5, "only their corners"),
        ("continued-line.obj", Some(2), 1.0, "Split 1 quadrilateral"),
        ("no-keyword.off", Some(2), 1.0, ""),
        ("crossing-segments.poly", None, 1.0, "1 crossing"),
    ];
    for (name, cells, measure, note) in cases {
        let opened = open_all(&vec![("file".into(), load("tests/files/faults", name).remove(0).1)]).unwrap();
        assert!(opened.notes.concat().contains(note), "{name}: {:?}", opened.notes);
        check(name, opened.scene, cells, measure);
    }
    let mixed = open_all(&load("tests/files/faults", "hexahedron-and-tetrahedron.mesh"));
    assert!(mixed.unwrap_err().to_string().contains("hexahedra"));
}

#[test]
fn whatever_is_left_out_is_noted() {
    let gmsh = named_text("plate-2.2.msh");
    let cases = [
        (named_text("plate.obj") + "l 1 4", "1 line on which no side"),
        (named_text("plate.mesh").replace("End", "Cells 1 1 2 3 0"), "unknown section Cells"),
        (text_of("spindle.mesh").replace("End", "Triangles 1 1 2 9 0"), "1 surface cell"),
        (named_text("plate.vol").replace("endmesh", "").replace("NETGEN", ""), "lacks its last word"),
        (
            gmsh.replace("Names\n4\n", "Names\n5\n0 9 \"tip\"\n")
                .replace("$Elements\n7\n", "$Elements\n8\n8 15 1 9 1\n"),
            "left out: tip",
        ),
    ];
    for (text, note) in cases {
        let notes = open_text(&text).unwrap().notes;
        assert!(notes.concat().contains(note), "{note}: {notes:?}");
    }
}

#[test]
fn more_cells_than_announced_and_unusable_cells_are_refused() {
    let cases = [
        ("OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n3 0 1 2\n3 0 2 3".into(), "more faces than the 1"),
        ("v 0 0\nv 1 0\nv 1 1\nv 0 1\nf 1 2 3\n4".into(), "end it with a backslash"),
        (named_text("plate-freefem.msh").replace("6 4 3", "6 3 3"), "more cells and sides"),
        (named_text("plate.poly").replace("7 1\n", "6 1\n"), "more rows than announced"),
        (named_text("plate.vol").replace("surfaceelements\n6", "surfaceelements\n5"), "more rows than the 5"),
        (named_text("plate-mfem.mesh").replace("elements\n3", "elements\n2"), "more elements than the 2"),
        (named_text("plate-mfem.mesh").replace("2 3 1 2 3 4", "2 7 1 2 3 4 5"), "pyramids"),
        (named_text("plate.neu").replace("       3  2  4   ", "       3  7  5 1 "), "pyramids"),
        (named_text("plate.neu").replace("9         3", "9         4"), "announces 4 elements"),
        (
            named_text("plate.vtk").replace("CELL_TYPES 7\n3\n3\n3\n5", "CELL_TYPES 7\n3\n3\n3\n14"),
            "pyramids",
        ),
        (
            named_text("plate.vtk").replace("CELL_TYPES 7\n3\n3\n3\n5", "CELL_TYPES 7\n3\n3\n3\n3"),
            "type 3 with 3",
        ),
        (named_text("plate-meshio-zlib.vtu").replace("Cells=\"7\"", "Cells=\"8\""), "announces 8 cells"),
        (
            named_text("plate.mesh")
                .replace("End", "TrianglesP2Ordering 6 2 0 0 1 1 0 0 2 0 0 1 1 0 0 2 1 0 1"),
            "corners first",
        ),
    ];
    for (text, cause) in cases {
        let message = open_text(&text).map(|opened| opened.notes).unwrap_err().to_string();
        assert!(message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn a_curved_mfem_mesh_keeps_its_corners() {
    let head = "MFEM mesh v1.0\ndimension\n2\nelements\n1\n5 2 0 1 2\nboundary\n0\nvertices\n3\nnodes\nFiniteElementSpace\n\
                FiniteElementCollection: H1_2D_P2\nVDim: 2\nOrdering: ";
    for nodes in ["0\n0 2 0 1 1.2 0 0 0 3 0 1.6 1.5", "1\n0 0 2 0 0 3 1 0 1.2 1.6 0 1.5"] {
        let opened = open_text(&format!("{head}{nodes}")).unwrap();
        assert!(opened.notes[0].contains("only their corners"));
        check_names("curved", &opened.scene, "|5=3");
    }
    assert!(open_text(&head.replace("H1_", "L2_T1_")).unwrap_err().to_string().contains("periodic"));
}

#[test]
fn other_formats_are_named() {
    let cases = [
        ("*Heading\n*NODE\n1, 0, 0", "Abaqus", "meshio convert"),
        ("$ Comment\nGRID    1       0", "Nastran", "gmsh FILE -save"),
        ("    -1\n  2411\n         1", "I-DEAS", "gmsh FILE -save"),
        ("$NOD\n6\n", "version 1", "gmsh FILE -save"),
        ("solid a\n facet normal 0 0 1\n", "STL", "meshio convert"),
        ("<?xml version=\"1.0\"?>\n<Xdmf Version=\"3.0\">", "XDMF", "meshio convert"),
        ("(2 2)\n(10 (0 1 6 0))", "Fluent", "meshio convert"),
        ("// A plate\nPoint(1) = {0, 0, 0};", "geometry script", "gmsh FILE -2"),
        ("<VTKFile type=\"PUnstructuredGrid\">", "only lists other files", ".vtu"),
        ("MFEM NURBS mesh v1.0", "NURBS", ""),
        (&named_text("plate-meshio-zlib.vtu").replace("ZLib", "LZMA"), "LZMA", "meshio convert"),
    ];
    for (text, format, remedy) in cases {
        let message = open_text(text).unwrap_err().to_string();
        assert!(message.contains(format) && message.contains(remedy), "{message}");
    }
}

#[test]
fn the_size_limit_holds_once_a_file_is_unpacked() {
    let megabyte = miniz_oxide::deflate::compress_to_vec_zlib(&[0; 1 << 20], 1);
    let sizes = [65, 1 << 20, 0].into_iter().chain([megabyte.len() as u32; 65]).flat_map(u32::to_le_bytes);
    let markup = "<VTKFile type=\"UnstructuredGrid\" compressor=\"vtkZLibDataCompressor\"><UnstructuredGrid><Piece>\
                  <Points><DataArray type=\"Float64\" format=\"appended\" offset=\"0\"/></Points></Piece>\
                  </UnstructuredGrid><AppendedData encoding=\"raw\">_";
    let vtu = markup.bytes().chain(sizes).chain(megabyte.repeat(65)).collect();
    let zeros = miniz_oxide::deflate::compress_to_vec(&vec![0; InputFile::MAX_BYTES + 1], 1);
    let gzip = [&[0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0], &zeros[..], &[0; 8]].concat();
    for bytes in [vtu, gzip] {
        assert!(open_all(&vec![("a".into(), bytes)]).unwrap_err().to_string().contains("limit of 64 MB"));
    }
}

//! VTK's unstructured grid. Each cell has points of its own, enough for the highest degree, so nothing is
//! averaged and nothing is lost. The faces of named boundaries follow the cells, as lines or triangles.

use super::{boundary_faces, escaped, lagrange, positive_order, push_line};
use crate::fem::Field;
use crate::io::{BOUNDARY_ARRAY, REGION_ARRAY};
use crate::mesh::{Barycentric, Mesh};

pub(super) fn write(mesh: &Mesh, fields: &[(&str, &Field)]) -> String {
    let order = fields.iter().map(|(_, field)| field.degree()).fold(1, usize::max);
    let nodes = lagrange::nodes(mesh.dimension(), order);
    let (cells, count) = (mesh.cell_count(), nodes.len());
    // The nodes, and then their mirror images for the cells whose corners 1 and 2 change places.
    let mirrored = nodes.iter().map(|&[a, b, c, d]| [a, c, b, d]);
    let weights = |node: [usize; 4]| node.map(|weight| weight as f64 / order as f64);
    let both: Vec<Barycentric> = nodes.iter().copied().chain(mirrored).map(weights).collect();
    let first_node = |cell: usize| if positive_order(mesh, cell)[1] == 1 { 0 } else { count };

    let (dimension, boundaries) = (mesh.dimension(), boundary_faces(mesh));
    let mut point_at = vec![0; mesh.vertex_count()];
    for (cell, vertices) in mesh.cells().enumerate() {
        for (node, &corner) in positive_order(mesh, cell).iter().enumerate() {
            point_at[vertices[corner]] = cell * count + node;
        }
    }
    let face_points: Vec<usize> = boundaries.iter().flatten().map(|&vertex| point_at[vertex]).collect();
    let faces = face_points.len() / dimension;

    let mut text = String::from("<?xml version=\"1.0\"?>\n");
    push_line!(text, "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\">");
    push_line!(
        text,
        "<UnstructuredGrid>\n<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">",
        cells * count,
        cells + faces
    );

    push_line!(text, "<Points>\n{}", open_array("Float64", "Points", 3));
    for cell in 0..cells {
        for point in both[first_node(cell)..][..count].iter().map(|node| mesh.simplex(cell).point(node)) {
            push_line!(text, "{:?} {:?} {:?}", point.x, point.y, point.z);
        }
    }
    push_line!(text, "</DataArray>\n</Points>\n<Cells>");
    let cell_type = [[5, 69], [10, 71]][mesh.dimension() - 2][usize::from(order > 1)];
    let mut integers = |kind: &str, name: &str, values: &mut dyn Iterator<Item = usize>| {
        push_line!(text, "{}", open_array(kind, name, 1));
        values.for_each(|value| push_line!(text, "{value}"));
        push_line!(text, "</DataArray>");
    };
    integers("Int64", "connectivity", &mut (0..cells * count).chain(face_points));
    let face_ends = (1..=faces).map(|face| cells * count + face * dimension);
    integers("Int64", "offsets", &mut (1..=cells).map(|cell| cell * count).chain(face_ends));
    let face_types = std::iter::repeat_n(if dimension == 2 { 3 } else { 5 }, faces);
    integers("UInt8", "types", &mut std::iter::repeat_n(cell_type, cells).chain(face_types));
    push_line!(text, "</Cells>");
    if mesh.has_names() {
        text += &names(mesh, &boundaries, cells + faces);
    }

    push_line!(text, "<PointData Scalars=\"{}\">", fields[0].0);
    for (name, field) in fields {
        let components = field.components();
        push_line!(text, "{}", open_array("Float64", name, if components == 1 { 1 } else { 3 }));
        for (cell, samples) in field.sample(&both).chunks_exact(both.len() * components).enumerate() {
            for value in samples.chunks_exact(components).skip(first_node(cell)).take(count) {
                match value {
                    [x, y] => push_line!(text, "{x:?} {y:?} 0"),
                    [x, y, z] => push_line!(text, "{x:?} {y:?} {z:?}"),
                    _ => push_line!(text, "{:?}", value[0]),
                }
            }
        }
        push_line!(text, "</DataArray>");
    }
    text + "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n"
}

fn names(mesh: &Mesh, boundaries: &[Vec<usize>], total: usize) -> String {
    let mut text = String::from("<CellData>\n");
    let mut array = |prefix: &str, name: &str, members: &mut dyn Iterator<Item = usize>| {
        let mut flags = vec!["0"; total];
        members.for_each(|member| flags[member] = "1");
        let start = open_array("UInt8", &escaped(&format!("{prefix}{name}")), 1);
        push_line!(text, "{start}\n{}\n</DataArray>", flags.join(" "));
    };
    for region in mesh.regions() {
        array(REGION_ARRAY, &region.name, &mut region.members.iter().copied());
    }
    let mut first = mesh.cell_count();
    for (name, vertices) in mesh.boundary_names().zip(boundaries) {
        let end = first + vertices.len() / mesh.dimension();
        array(BOUNDARY_ARRAY, name, &mut (first..end));
        first = end;
    }
    text + "</CellData>\n"
}

fn open_array(kind: &str, name: &str, components: usize) -> String {
    let components =
        if components > 1 { format!(" NumberOfComponents=\"{components}\"") } else { String::new() };
    format!("<DataArray type=\"{kind}\" Name=\"{name}\"{components} format=\"ascii\">")
}

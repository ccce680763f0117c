//! Gmsh's text format 2.2, which more programs read than any later one.

use super::{positive_order, push_line};
use crate::mesh::Mesh;

pub(super) fn write(mesh: &Mesh) -> String {
    let mut text = format!("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{}\n", mesh.vertex_count());
    for (index, point) in mesh.vertices().iter().enumerate() {
        push_line!(text, "{} {:?} {:?} {:?}", index + 1, point.x, point.y, point.z);
    }
    push_line!(text, "$EndNodes\n$Elements\n{}", mesh.cell_count());
    let element_type = if mesh.dimension() == 2 { 2 } else { 4 };
    for (cell, vertices) in mesh.cells().enumerate() {
        let nodes = positive_order(mesh, cell).iter().map(|&corner| (vertices[corner] + 1).to_string());
        // Two tags follow the type: physical group 1 and entity 1.
        push_line!(text, "{} {element_type} 2 1 1 {}", cell + 1, nodes.collect::<Vec<_>>().join(" "));
    }
    text + "$EndElements\n"
}

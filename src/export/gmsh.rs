//! Gmsh's text format 2.2, which more programs read than any later one. Each name is a physical group.

use super::{boundary_faces, positive_order, push_line};
use crate::mesh::Mesh;

pub(super) fn write(mesh: &Mesh) -> String {
    let dimension = mesh.dimension();
    let mut groups: Vec<(usize, &str)> = mesh.region_names().map(|name| (dimension, name)).collect();
    let mut groups_of_cell = vec![Vec::new(); mesh.cell_count()];
    for (group, region) in (1..).zip(mesh.regions()) {
        region.members.iter().for_each(|&cell| groups_of_cell[cell].push(group));
    }
    // Programs drop cells that are in no group, so those get one without a name.
    if groups_of_cell.iter().any(Vec::is_empty) {
        groups.push((dimension, ""));
        groups_of_cell.iter_mut().filter(|own| own.is_empty()).for_each(|own| own.push(groups.len()));
    }

    let (mut elements, mut count) = (String::new(), 0);
    let mut add = |group: usize, vertices: &[usize]| {
        let nodes: Vec<String> = vertices.iter().map(|vertex| (vertex + 1).to_string()).collect();
        let element_type = [1, 2, 4][vertices.len() - 2];
        count += 1;
        // Two tags follow the type: the physical group, and an entity of the same number.
        push_line!(elements, "{count} {element_type} 2 {group} {group} {}", nodes.join(" "));
    };
    for (cell, vertices) in mesh.cells().enumerate() {
        let vertices: Vec<usize> =
            positive_order(mesh, cell).iter().map(|&corner| vertices[corner]).collect();
        groups_of_cell[cell].iter().for_each(|&group| add(group, &vertices));
    }
    for (name, faces) in mesh.boundary_names().zip(boundary_faces(mesh)) {
        groups.push((dimension - 1, name));
        faces.chunks(dimension).for_each(|face| add(groups.len(), face));
    }

    let mut text = format!("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n{}\n", groups.len());
    for (group, (dimension, name)) in (1..).zip(groups) {
        push_line!(text, "{dimension} {group} \"{name}\"");
    }
    push_line!(text, "$EndPhysicalNames\n$Nodes\n{}", mesh.vertex_count());
    for (index, point) in mesh.vertices().iter().enumerate() {
        push_line!(text, "{} {:?} {:?} {:?}", index + 1, point.x, point.y, point.z);
    }
    push_line!(text, "$EndNodes\n$Elements\n{count}\n{elements}$EndElements");
    text
}

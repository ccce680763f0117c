//! A file's named boundaries: its labelled sides, the sides between labelled nodes, and the seam.

use rustc_hash::{FxHashMap, FxHashSet};

use super::contents::{Contents, counted};
use crate::error::Result;
use crate::mesh::{Faces, Mesh, Part, Simplex};

const SEAM: &str = "seam";

/// `vertex` gives the mesh's vertex for a node's number in the file, if a cell uses that node.
pub(super) fn find(
    mesh: &Mesh,
    contents: &Contents,
    vertex: &dyn Fn(i64) -> Option<usize>,
    notes: &mut Vec<String>,
) -> Result<Vec<Part>> {
    let elements = &contents.elements[mesh.dimension() - 1];
    let sides: Vec<Vec<usize>> =
        elements.each(&elements.corner_tags).map(|tags| sides(mesh, tags, vertex)).collect();
    let mut parts = elements.labels.parts(false, notes);
    for part in &mut parts {
        part.members = part.members.iter().flat_map(|&element| &sides[element]).copied().collect();
    }
    let has_twins = !contents.has_split_points
        && mesh.first_coincident_vertices().iter().enumerate().any(|(vertex, &first)| first != vertex);
    // Cells that overlap have no faces. The solver refuses them, and the page then shows which they are.
    let needs_faces = has_twins || !sides.is_empty() || !contents.node_labels.is_empty();
    let Some(faces) = needs_faces.then(|| Faces::find(mesh).ok()).flatten() else { return Ok(parts) };

    let named = |parts: Vec<Part>| mesh.clone().with_names(parts, Vec::new());
    let all = named(vec![Part { name: "all".into(), members: sides.concat() }])?;
    let stray = all.stray_sides(&faces)[0] + sides.iter().filter(|sides| sides.is_empty()).count();
    if stray > 0 {
        let kind = counted(stray, if mesh.dimension() == 2 { "line" } else { "surface cell" });
        notes.push(format!("Left out {kind} on which no side of a cell lies."));
        let found = named(parts.clone())?.named_faces(&faces);
        parts.iter_mut().zip(found).for_each(|(part, found)| part.members = mesh.sides_of(&faces, &found));
    }
    for Part { name, members: found } in between_labelled_nodes(mesh, &faces, contents, vertex, notes) {
        extend(&mut parts, &name, mesh.sides_of(&faces, &found));
    }
    let glued = if has_twins { mesh.glued_faces(&faces) } else { Vec::new() };
    if !glued.is_empty() {
        extend(&mut parts, SEAM, mesh.sides_of(&faces, &glued));
        notes.push(format!(
            "Vertices with different numbers coincide at {}, now named \"{SEAM}\". The cells are joined there. \
             If it is a slit, give \"{SEAM}\" a boundary condition.",
            counted(glued.len(), "inner face")
        ));
    }
    parts.retain(|part| !part.members.is_empty());
    Ok(parts)
}

fn extend(parts: &mut Vec<Part>, name: &str, members: Vec<usize>) {
    match parts.iter_mut().find(|part| part.name == name) {
        Some(part) => part.members.extend(members),
        None => parts.push(Part { name: name.into(), members }),
    }
}

/// The vertices of a line, or of the triangles of a polygon. None if it is flat or no cell has its nodes.
fn sides(mesh: &Mesh, tags: &[i64], vertex: &dyn Fn(i64) -> Option<usize>) -> Vec<usize> {
    let corners: Vec<usize> = tags.iter().map(|&tag| vertex(tag)).collect::<Option<_>>().unwrap_or_default();
    let Some((&first, rest)) = corners.split_first() else { return Vec::new() };
    let fan = rest.windows(mesh.dimension() - 1).map(|others| [&[first], others].concat());
    fan.filter(|side| Simplex::new(side.iter().map(|&at| mesh.vertices()[at])).measure() > 0.0)
        .flatten()
        .collect()
}

/// For each name of nodes, the boundary faces whose corners all have it.
fn between_labelled_nodes(
    mesh: &Mesh,
    faces: &Faces,
    contents: &Contents,
    vertex: &dyn Fn(i64) -> Option<usize>,
    notes: &mut Vec<String>,
) -> Vec<Part> {
    let (mut labels_at, mut pairs) = (FxHashMap::<usize, Vec<i64>>::default(), FxHashSet::default());
    for &(label, tag) in &contents.node_labels {
        if let Some(vertex) = vertex(tag).filter(|&vertex| pairs.insert((label, vertex))) {
            labels_at.entry(vertex).or_default().push(label);
        }
    }
    let (mut labels, mut mixed) = (contents.elements[mesh.dimension() - 1].labels.without_members(), 0);
    for (index, face) in faces.iter().enumerate().filter(|(_, face)| face.interior.is_none()) {
        let corners = &face.vertices[..mesh.dimension()];
        if corners.iter().all(|corner| labels_at.contains_key(corner)) {
            let mut shared = labels_at[&corners[0]].clone();
            shared.retain(|&label| corners.iter().all(|&corner| pairs.contains(&(label, corner))));
            labels.add(index, &shared);
            mixed += usize::from(shared.is_empty());
        }
    }
    if mixed > 0 {
        let faces = counted(mixed, "boundary face");
        notes.push(format!(
            "The file labels nodes, not sides. No name went to {faces} between different labels."
        ));
    }
    labels.parts(false, notes)
}

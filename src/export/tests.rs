use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::io::{InputFile, open};
use crate::mesh::{Part, Point, generate, random};

/// A turned grid with overlapping parts on random cells and faces, inner ones too, and then hanging nodes.
fn named_mesh(dimension: usize, seed: u64, names: &[String]) -> Mesh {
    let mut random = random::Random(seed);
    let grid = if dimension == 2 { generate::diagonal_grid(2, 2) } else { generate::cube(1) };
    let (grid, mut boundaries, mut regions) = (random::rotated(&grid, seed), Vec::new(), Vec::new());
    let faces = Faces::find(&grid).unwrap();
    for name in names {
        let mut some = |count: usize| {
            let first = random.below(count);
            (0..count).filter(|&index| index == first || random.below(4) == 0).collect::<Vec<_>>()
        };
        boundaries.push(Part { name: name.clone(), members: grid.sides_of(&faces, &some(faces.len())) });
        regions.push(Part { name: name.clone(), members: some(grid.cell_count()) });
    }
    let mut mesh = grid.with_names(boundaries, regions).unwrap();
    for _ in 0..random.below(3) {
        mesh = mesh.split(&[random.below(mesh.cell_count())]);
    }
    mesh.welded()
}

/// Each region's cells, and for each boundary the count of its faces and the sum of their centres.
fn parts(mesh: &Mesh) -> (Vec<Part>, Vec<(String, usize, Point)>) {
    let faces = Faces::find(mesh).unwrap();
    let summary = |(name, named): (&str, Vec<usize>)| {
        (name.into(), named.len(), named.iter().map(|&face| mesh.face_simplex(&faces[face]).centre()).sum())
    };
    let mut regions = mesh.regions().to_vec();
    regions.iter_mut().for_each(|region| region.members.sort_unstable());
    (regions, mesh.boundary_names().zip(mesh.named_faces(&faces)).map(summary).collect())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn names_survive_the_gmsh_and_vtu_exports(
        dimension in 2..4usize,
        seed: u64,
        names in prop::collection::btree_set(r##" ?[a-c0-9#"'<>&$\\:;%é壁][a-c0-9 #"'<>&$\\:;%é壁]{0,6}"##, 0..4),
    ) {
        let scene = Scene::new(named_mesh(dimension, seed, &Vec::from_iter(names)));
        let (regions, boundaries) = parts(&scene.mesh);
        for format in [Format::Gmsh, Format::Vtu] {
            let text = export(&scene, format).unwrap();
            let mesh = open(&[InputFile::new("export", text.as_bytes())]).unwrap().scene.mesh;
            prop_assert_eq!(mesh.vertex_count(), scene.mesh.vertex_count());
            let (found_regions, found) = parts(&mesh);
            prop_assert_eq!(&found_regions, &regions);
            prop_assert_eq!(found.len(), boundaries.len());
            for (found, (name, count, centres)) in found.iter().zip(&boundaries) {
                prop_assert_eq!((&found.0, found.1), (name, *count));
                prop_assert!((found.2 - centres).norm() < 1e-12);
            }
        }
    }
}

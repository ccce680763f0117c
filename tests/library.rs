//! The crate, as another program calls it.

use ldg_lab::{
    ErrorKind, InputFile, Lab, Lifting, Mesh, Result, Sample, Scene, Shown, Solution, assemble, open, solve,
};

fn hanging() -> Mesh {
    Mesh::unit_square(2).unwrap().refine_where(|centre| centre[0] < 0.5).unwrap()
}

/// The method reproduces a polynomial of its own degree.
fn solution_of(mesh: Mesh, exact: &str) -> Solution {
    let mut scene = Scene::new(mesh);
    scene.degree = 2;
    (scene.problem.exact, scene.problem.f, scene.problem.g) =
        (Some(exact.into()), "auto".into(), "auto".into());
    Solution::new(&scene).unwrap()
}

fn is_close(found: &[f64], expected: &[f64]) -> bool {
    found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9)
}

/// Each pair of neighbouring samples is in one cell, or at one point.
fn is_unbroken(samples: &[Sample]) -> bool {
    samples.windows(2).all(|pair| (pair[0].cell == pair[1].cell) != (pair[0].point == pair[1].point))
}

#[test]
fn values_at_points_inside_on_faces_and_at_corners() {
    let solution = solution_of(hanging(), "x^2 - 3 x y");
    for [x, y] in [[0.3, 0.7], [0.5, 0.25], [0.5, 0.1], [0.0, 0.0], [1.0, 1.0], [1.0 + 1e-15, 0.3]] {
        let sample = solution.at(&[x, y]).unwrap();
        assert!(is_close(&[sample.u], &[x * x - 3.0 * x * y]), "{sample:?}");
        assert!(is_close(&sample.gradient, &[2.0 * x - 3.0 * y, -3.0 * x]), "{sample:?}");
    }
    let sample =
        solution_of(Mesh::unit_cube(1).unwrap().refine().unwrap(), "x y + z").at(&[0.2, 0.5, 1.0]).unwrap();
    assert!(is_close(&[sample.u], &[1.1]) && is_close(&sample.gradient, &[0.5, 0.2, 1.0]));
}

#[test]
fn a_line_has_both_values_at_each_jump() -> Result<()> {
    let lab = Lab::new(&Scene::new(Mesh::criss_cross(1)?))?;
    let probe = lab.probe(&lab.function(&Shown::Counterexample)?, Lifting::KPlusOne)?;
    let samples = probe.along(&[-2.0, -0.5], &[2.0, -0.5], 2)?;
    let (places, values): (Vec<f64>, Vec<f64>) =
        samples.iter().map(|sample| (sample.point[0], 6.0 * sample.u)).unzip();
    assert!(is_close(&places, &[-1.0, -0.5, -0.5, 0.0, 0.5, 0.5, 1.0]), "{places:?}");
    assert!(is_close(&values, &[2.0, -1.0, 1.0, 1.0, 1.0, -1.0, 2.0]), "{values:?}");
    assert!(is_close(&probe.at(&[0.25, -0.75])?.gradient, &[-5.0 / 32.0, 35.0 / 32.0]));
    Ok(())
}

#[test]
fn a_line_along_faces_or_through_corners_is_covered_once() {
    for (low, size) in [(0.0, 1.0), (0.0, 1e-6), (4.1e6, 10.0)] {
        let place = |[x, y]: [f64; 2]| [low + size * x, low + size * y];
        let mesh = Mesh::rectangle(place([0.0, 0.0]), place([1.0, 1.0]), [3, 3]).unwrap();
        let mesh = mesh.refine_where(|centre| centre[0] < low + size / 3.0).unwrap();
        let solution = Solution::new(&Scene::new(mesh)).unwrap();
        let third = 1.0 / 3.0;
        for (from, to, cells) in [
            ([third, 0.0], [third, 1.0], 3),
            ([0.0, 0.0], [1.0, 1.0], 4),
            ([0.0, 1.0], [0.0, 0.0], 6),
            ([1.0, 0.0], [0.0, 1.0], 8),
        ] {
            let samples = solution.along(&place(from), &place(to), 7).unwrap();
            assert!(is_unbroken(&samples), "{samples:?}");
            assert_eq!(samples.chunk_by(|a, b| a.cell == b.cell).count(), cells, "{low} {from:?} {to:?}");
            assert_eq!([&samples[0].point, &samples[samples.len() - 1].point], [&place(from), &place(to)]);
        }
    }
    let cube = solution_of(Mesh::unit_cube(2).unwrap(), "x y + z");
    let samples = cube.along(&[0.0; 3], &[1.0; 3], 5).unwrap();
    assert!(is_unbroken(&samples) && samples.len() == 8);
    assert!(samples.iter().all(|sample| is_close(&[sample.u], &[sample.point[0].powi(2) + sample.point[0]])));
}

#[test]
fn a_line_skips_a_gap() {
    let vertices = [[0.0, 0.0], [1.0, 0.0], [0.0, 2.0], [3.0, 0.0], [4.0, 0.0], [4.0, 2.0]];
    let solution = solution_of(Mesh::from_triangles(&vertices, &[[0, 1, 2], [3, 4, 5]]).unwrap(), "x");
    let values: Vec<f64> =
        solution.along(&[0.0, 1.0], &[4.0, 1.0], 4).unwrap().iter().map(|at| at.u).collect();
    assert!(is_close(&values, &[0.0, 0.5, 3.5, 4.0]), "{values:?}");
}

#[test]
fn the_assembled_matrix_is_whole_and_has_the_known_trace() {
    let mut scene = Scene::new(hanging());
    let plain = assemble(&scene).unwrap();
    assert_eq!(plain.load.len(), 3 * 20);
    assert!(plain.entries.iter().all(|&(row, column, value)| plain.entries.contains(&(column, row, value))));
    // The mass matrix is the identity, so a reaction of 2 adds 2 to each diagonal entry.
    scene.problem.reaction = "2".into();
    for (&(row, column, before), &(.., after)) in plain.entries.iter().zip(&assemble(&scene).unwrap().entries)
    {
        assert!(is_close(&[after - before], &[if row == column { 2.0 } else { 0.0 }]));
    }
    // The load of f = 1 is the constant 1, whose square integrates to the area.
    assert!(is_close(&[plain.load.iter().map(|entry| entry * entry).sum()], &[1.0]));
}

#[test]
fn kinds_of_error_can_be_told_apart() {
    let solved = |change: fn(&mut Scene)| {
        let mut scene = Scene::new(hanging());
        change(&mut scene);
        solve(&scene).err()
    };
    let opened = |text: &str| open(&[InputFile::new("a.obj", text.as_bytes())]).err();
    let solution = solution_of(hanging(), "x");
    let overlapping =
        Mesh::from_triangles(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]], &[[0, 1, 2], [0, 1, 3]]);
    let cases = [
        (solved(|scene| scene.degree = 7), ErrorKind::Input),
        (Mesh::unit_square(0).err(), ErrorKind::Input),
        (solution.at(&[2.0, 0.0]).err(), ErrorKind::Input),
        (solution.at(&[0.5, 0.5, 0.5]).err(), ErrorKind::Input),
        (solution.along(&[2.0, 0.0], &[2.0, 1.0], 9).err(), ErrorKind::Input),
        (Scene::from_json("{ \"mesh\": ").err(), ErrorKind::File),
        (opened("v 0 0\nv 1 zero\nv 0 1\nf 1 2 3"), ErrorKind::File),
        (opened("v 0 0\nv 1 1\nv 2 2\nf 1 2 3"), ErrorKind::Mesh),
        (solve(&Scene::new(overlapping.unwrap())).err(), ErrorKind::Mesh),
        (Mesh::rectangle([0.0, 0.0], [1.0, 0.0], [1, 1]).err(), ErrorKind::Mesh),
        (solved(|scene| scene.problem.f = "sin(".into()), ErrorKind::Formula),
        (solved(|scene| scene.problem.f = "ln(x - 2)".into()), ErrorKind::Formula),
        (solved(|scene| scene.problem.diffusion = "-1".into()), ErrorKind::Formula),
        (Mesh::unit_cube(usize::MAX).err(), ErrorKind::Limit),
        (solved(|scene| (scene.mesh, scene.degree) = (Mesh::unit_square(140).unwrap(), 6)), ErrorKind::Limit),
        (solved(|scene| scene.problem.diffusion = "1e300".into()), ErrorKind::Numerical),
    ];
    for (index, (error, kind)) in cases.into_iter().enumerate() {
        assert_eq!(error.as_ref().map(|error| error.kind()), Some(kind), "case {index}: {error:?}");
    }
}

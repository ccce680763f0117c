//! Solves Poisson's equation on a grid with hanging nodes, evaluates the solution, and checks it against
//! the assembled system.
//!
//! Run it with `cargo run --example poisson`.

use ldg_lab::{Mesh, Scene, Solution, assemble};

fn main() -> ldg_lab::Result<()> {
    let mesh = Mesh::unit_square(4)?.refine()?.refine_where(|centre| centre[0] < 0.5)?;
    let mut scene = Scene::new(mesh);
    scene.degree = 3;
    scene.problem.f = "2 pi^2 sin(pi x) sin(pi y)".into();

    let solution = Solution::new(&scene)?;
    let middle = solution.at(&[0.5, 0.5])?;
    println!("{} unknowns, u(1/2, 1/2) = {:.6}", solution.report.unknowns, middle.u);
    assert!((middle.u - 1.0).abs() < 1e-3);

    // The line crosses faces, and each gives two samples with one point.
    for sample in solution.along(&[0.7, 0.3], &[0.9, 0.3], 2)? {
        println!("x = {:.3}: u = {:.6} in cell {}", sample.point[0], sample.u, sample.cell);
    }

    let system = assemble(&scene)?;
    let mut residual = system.load;
    for (row, column, value) in system.entries {
        residual[row] -= value * solution.coefficients[column];
    }
    assert!(residual.iter().all(|entry| entry.abs() < 1e-8));
    Ok(())
}

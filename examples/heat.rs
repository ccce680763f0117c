//! Heat that will not cool: under lifting k, the part of the start that lies in the kernel stays for ever.
//!
//! Run it with `cargo run --example heat`.

use ldg_lab::{Equation, Lifting, Mesh, Run, Scene, evolve};

fn main() -> ldg_lab::Result<()> {
    let mut scene = Scene::new(Mesh::criss_cross(1)?);
    scene.problem.f = "0".into();
    let run = Run::new(Equation::Heat, "x^2 - y^2", 10.0);

    let cooled = evolve(&scene, &run)?.norm_l2;
    scene.lifting = Lifting::K;
    let stuck = evolve(&scene, &run)?.norm_l2;
    println!("‖u‖ at t = 10: {stuck:.4} under lifting k, and {cooled:.4} under k+1");
    assert!(stuck > 0.1 && cooled < 1e-12);
    Ok(())
}

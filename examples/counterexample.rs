//! The paper's counterexample: a function that lifting k cannot see, and lifting k+1 can.
//!
//! Run it with `cargo run --example counterexample`.

use ldg_lab::{Lab, Lifting, Mesh, Scene, Shown};

fn main() -> ldg_lab::Result<()> {
    let lab = Lab::new(&Scene::new(Mesh::criss_cross(1)?))?;
    // The pieces below, right of, above and left of the centre.
    let cells = ["y + 2/3", "x - 2/3", "-y + 2/3", "-x - 2/3"].map(String::from).to_vec();
    let u = lab.function(&Shown::Typed { cells })?;

    let equal_order = lab.inspect(&u, Lifting::K)?;
    let one_more = lab.inspect(&u, Lifting::KPlusOne)?;
    let gradient = lab.probe(&u, Lifting::KPlusOne)?.at(&[0.0, -0.5])?.gradient;
    println!("‖u‖₁,ₕ = {:.4}", equal_order.norm_broken);
    println!("lifting k:   ‖G u‖ = {:.4}", equal_order.norm_gradient);
    println!("lifting k+1: ‖G u‖ = {:.4}, and G u(0, −1/2) = {gradient:.4?}", one_more.norm_gradient);

    assert_eq!(equal_order.norm_gradient, 0.0);
    assert!((one_more.norm_gradient.powi(2) - 160.0 / 9.0).abs() < 1e-10);
    assert!((gradient[1] - 25.0 / 16.0).abs() < 1e-10);
    Ok(())
}

// The symbols for what is computed. A solution with g ≠ 0 has the jumps u_h − g on Dirichlet faces, and so
// neither its gradient nor its norm is the paper's.

export const symbolsFor = (hasBoundaryValues: boolean | undefined) =>
  hasBoundaryValues
    ? { gradient: "G_h u_h + r_h(g)", factor: "(G_h u_h + r_h(g))", jump: "[u_h] − g", norm: "‖u_h‖_{1,h,g}" }
    : { gradient: "G_h u_h", factor: "G_h u_h", jump: "[u_h]", norm: "‖u_h‖_{1,h}" };

export const GRADIENT_ERROR = "‖G_h u_h + r_h(g) − ∇u‖";

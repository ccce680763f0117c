// The benchmark's meshes, each with the sine solution on the unit square or cube.

export interface Mesh {
  vertices: number[][];
  cells: number[][];
}

function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function diagonalGrid(n: number): Mesh {
  const vertices = range(n + 1).flatMap((row) => range(n + 1).map((column) => [column / n, row / n]));
  const cells = range(n * n).flatMap((square) => {
    const low = square + Math.floor(square / n);
    return [
      [low, low + 1, low + n + 2],
      [low, low + n + 2, low + n + 1],
    ];
  });
  return { vertices, cells };
}

/** The diagonal grid with every third cell split in four, which leaves a hanging node on most sides. */
export function hangingGrid(n: number): Mesh {
  const { vertices, cells } = diagonalGrid(n);
  const midpoints = new Map<string, number>();
  const midpoint = (a: number, b: number): number => {
    const point = vertices[a].map((coordinate, axis) => (coordinate + vertices[b][axis]) / 2);
    const index = midpoints.get(point.join()) ?? vertices.push(point) - 1;
    midpoints.set(point.join(), index);
    return index;
  };
  const split = ([a, b, c]: number[]): number[][] => {
    const [ab, bc, ca] = [midpoint(a, b), midpoint(b, c), midpoint(c, a)];
    return [
      [a, ab, ca],
      [ab, b, bc],
      [ca, bc, c],
      [ab, bc, ca],
    ];
  };
  return { vertices, cells: cells.flatMap((cell, index) => (index % 3 === 0 ? split(cell) : [cell])) };
}

/** Six tetrahedra in each small cube: one for each order of the three steps along its diagonal. */
export function cube(n: number): Mesh {
  const steps = [1, n + 1, (n + 1) ** 2];
  const place = (index: number): number[] => steps.map((step) => Math.floor(index / step) % (n + 1));
  const diagonal = steps[0] + steps[1] + steps[2];
  const around = (low: number): number[][] =>
    steps.flatMap((first) =>
      steps
        .filter((step) => step !== first)
        .map((second) => [low, low + first, low + first + second, low + diagonal]),
    );
  const indices = range((n + 1) ** 3);
  return {
    vertices: indices.map((index) => place(index).map((count) => count / n)),
    cells: indices.filter((index) => !place(index).includes(n)).flatMap(around),
  };
}

export function sineScene(mesh: Mesh, degree: number, settings: object = {}): string {
  const axes = ["x", "y", "z"].slice(0, mesh.vertices[0].length);
  const exact = axes.map((axis) => `sin(pi*${axis})`).join("*");
  return JSON.stringify({ mesh, degree, problem: { f: `${axes.length}*pi^2*${exact}`, exact }, ...settings });
}

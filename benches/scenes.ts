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

/** The same with its middle diagonal flipped, which leaves lifting k no kernel at k = 1. */
export function flippedGrid(n: number): Mesh {
  const { vertices, cells } = diagonalGrid(n);
  const first = 2 * (n >> 1) * (n + 1);
  const [[a, b, c], [, , d]] = cells.slice(first, first + 2);
  return { vertices, cells: cells.toSpliced(first, 2, [a, b, d], [b, c, d]) };
}

/** The diagonal grid, squeezed by a factor across the direction that has this angle with its rows. */
export function stretchedGrid(n: number, factor: number, degrees: number): Mesh {
  const { vertices, cells } = diagonalGrid(n);
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  return { vertices: vertices.map(([x, y]) => [x * cos + y * sin, (y * cos - x * sin) / factor]), cells };
}

/**
 * As many cells as the diagonal grid, with no pattern: each inner vertex is moved at random, and each
 * square is cut along its shorter diagonal. The middle vertex stays, so that a drag can find it.
 */
export function irregularMesh(n: number): Mesh {
  let seed = 1;
  const shift = () => (0.5 / n) * ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5);
  const grid = diagonalGrid(n);
  const stays = (point: number[]) => point.some((x) => x === 0 || x === 1) || point.every((x) => x === 0.5);
  const vertices = grid.vertices.map((point) => (stays(point) ? point : point.map((x) => x + shift())));
  const distance = (a: number, b: number) =>
    Math.hypot(...vertices[a].map((x, axis) => x - vertices[b][axis]));
  const cells = range(n * n).flatMap((square) => {
    const [[a, b, c], [, , d]] = grid.cells.slice(2 * square, 2 * square + 2);
    const isRising = distance(a, c) < distance(b, d);
    return [isRising ? [a, b, c] : [a, b, d], isRising ? [a, c, d] : [b, c, d]];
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

export function sineScene(mesh: Mesh, degree: number, settings: object = {}, data: object = {}): string {
  const axes = ["x", "y", "z"].slice(0, mesh.vertices[0].length);
  const exact = axes.map((axis) => `sin(pi*${axis})`).join("*");
  return JSON.stringify({
    mesh,
    degree,
    problem: { f: `${axes.length}*pi^2*${exact}`, exact, ...data },
    ...settings,
  });
}

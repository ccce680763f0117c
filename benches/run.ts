// `npm run bench`: prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { freshInstance, type Instance, nativeSolver } from "./ours.ts";
import { Peer, type Run } from "./peer.ts";
import { cube, diagonalGrid, hangingGrid, type Mesh, sineScene } from "./scenes.ts";

const ROUNDS = 7;

type Contestant = () => Run | Promise<Run>;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Takes turns, so that a slow moment of the machine costs all alike. The first round only warms up. */
async function alternate(contestants: Contestant[]): Promise<Run[][]> {
  const runs: Run[][] = contestants.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, contestant] of contestants.entries()) runs[index].push(await contestant());
  }
  return runs.map((all) => all.slice(1));
}

const time = (runs: Run[]): string => `${(1000 * median(runs.map((run) => run.seconds))).toFixed(0)} ms`;
const error = (runs: Run[]): string => runs[0].errorL2.toExponential(2);
const memory = (instance: Instance): string => `${(instance.bytes() / 2 ** 20).toFixed(0)} MiB`;
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function ratio(above: Run[], below: Run[]): string {
  return median(above.map((run, round) => run.seconds / below[round].seconds)).toFixed(2);
}

function table(title: string, ...columns: string[]): void {
  console.log(`\n${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

function unknowns(mesh: Mesh, degree: number): string {
  const perCell = mesh.vertices[0].reduce((size, _, axis) => (size * (degree + axis + 1)) / (axis + 1), 1);
  return (mesh.cells.length * perCell).toLocaleString("en");
}

const native = nativeSolver();
const peer = new Peer();
const wasm = await freshInstance();
const grids: [string, Mesh, number][] = [
  ["128 × 128, k = 1", diagonalGrid(128), 1],
  ["96 × 96, k = 2", diagonalGrid(96), 2],
  ["64 × 64, k = 3", diagonalGrid(64), 3],
];
console.log(`${cpus()[0].model}, Node ${process.version}, medians of ${ROUNDS} rounds`);

table(
  "Against NGSolve",
  "Mesh",
  "Unknowns",
  "Wasm",
  "Native",
  "NGSolve",
  "NGSolve ÷ wasm",
  "Our L² error",
  "Its L² error",
);
const others: typeof grids = [
  ["Unstructured, k = 1", await peer.unstructuredMesh(0.0085), 1],
  ["12 × 12 × 12 cube, k = 1", cube(12), 1],
];
for (const [name, mesh, degree] of [...grids, ...others]) {
  const scene = sineScene(mesh, degree);
  const [ours, compiled, theirs] = await alternate([
    () => wasm.solve(scene),
    () => native(scene),
    () => peer.solve(scene),
  ]);
  const times = [ours, compiled, theirs].map(time);
  row(name, unknowns(mesh, degree), ...times, ratio(theirs, ours), error(ours), error(theirs));
}
peer.close();
{
  // NGSolve takes no mesh with hanging nodes.
  const mesh = hangingGrid(90);
  const scene = sineScene(mesh, 1);
  const [ours, compiled] = await alternate([() => wasm.solve(scene), () => native(scene)]);
  row("Hanging nodes, k = 1", unknowns(mesh, 1), time(ours), time(compiled), "–", "–", error(ours), "–");
}

table(
  "The cost of the higher lifting",
  "Mesh",
  "Lifting k",
  "Lifting k+1",
  "Ratio",
  "k+1 without penalty ÷ k",
);
for (const [name, mesh, degree] of grids) {
  const settings = [{ lifting: "k", penalty: 1 }, { lifting: "k+1", penalty: 1 }, {}];
  const scenes = settings.map((method) => sineScene(mesh, degree, method));
  const [equal, higher, free] = await alternate(scenes.map((scene) => () => wasm.solve(scene)));
  row(name, time(equal), time(higher), ratio(higher, equal), ratio(free, equal));
}

table("Ten times the unknowns", "Unknowns at k = 1", "Time", "Memory", "Time ratio", "Memory ratio");
const meshes = [diagonalGrid(129), diagonalGrid(408)];
const instances = [await freshInstance(), await freshInstance()];
const scenes = meshes.map((mesh) => sineScene(mesh, 1));
const runs = await alternate(scenes.map((scene, index) => () => instances[index].solve(scene)));
for (const [index, instance] of instances.entries()) {
  const ratios = [ratio(runs[index], runs[0]), (instance.bytes() / instances[0].bytes()).toFixed(2)];
  row(unknowns(meshes[index], 1), time(runs[index]), memory(instance), ...ratios);
}

table("The constants, as the page finds them", "Mesh", "Lifting", "Unknowns", "Time", "Memory");
for (const [name, mesh, degree, lifting] of [
  ["32 × 32", diagonalGrid(32), 1, "k+1"],
  ["91 × 91", diagonalGrid(91), 1, "k+1"],
  ["50 × 50", diagonalGrid(50), 3, "k+1"],
  ["12 × 12 × 12 cube", cube(12), 1, "k+1"],
  ["12 × 12 × 12 cube", cube(12), 1, "k"],
  ["7 × 7 × 7 cube", cube(7), 3, "k+1"],
] as const) {
  const instance = await freshInstance();
  const seconds = instance.constants(sineScene(mesh, degree, { lifting }));
  row(`${name}, k = ${degree}`, lifting, unknowns(mesh, degree), `${seconds.toFixed(1)} s`, memory(instance));
}

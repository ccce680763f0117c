// `npm run bench`: prints the tables of docs/performance.md. The arguments `peers`, `kinds`, `liftings`, `growth`
// and `constants` choose among them, and `small` tries the script out on small meshes.
import { cpus } from "node:os";
import { freshInstance, type Instance, nativeSolver } from "./ours.ts";
import { Peer, type Run } from "./peer.ts";
import {
  cube,
  diagonalGrid,
  flippedGrid,
  hangingGrid,
  type Mesh,
  sineScene,
  stretchedGrid,
} from "./scenes.ts";

const isSmall = process.argv.includes("small");
const side = (n: number): number => (isSmall ? Math.ceil(n / 5) : n);

type Contestant = () => Run | Promise<Run>;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Takes turns, so that a slow moment of the machine costs all alike. An extra first round only warms up. */
async function alternate(rounds: number, contestants: Contestant[]): Promise<Run[][]> {
  const runs: Run[][] = contestants.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contestant] of contestants.entries()) runs[index].push(await contestant());
  }
  return runs.map((all) => all.slice(1));
}

const time = (runs: Run[]): string => `${(1000 * median(runs.map((run) => run.seconds))).toFixed(0)} ms`;
const error = (runs: Run[]): string => runs[0].errorL2.toExponential(1);
const memory = (instance: Instance): string => `${(instance.bytes() / 2 ** 20).toFixed(0)} MiB`;
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function ratio(above: Run[], below: Run[]): number {
  return median(above.map((run, round) => run.seconds / below[round].seconds));
}

/** The cells for a measured figure and its target. */
function judged(found: number, bound: "at least" | "at most", target: number | undefined): string[] {
  if (target === undefined) return [found.toFixed(2), "", ""];
  const isMet = bound === "at least" ? found >= target : found <= target;
  return [found.toFixed(2), String(target), isMet ? "Yes" : "No"];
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

interface Case {
  name: string;
  mesh: Mesh;
  degree: number;
}

function onGrid(n: number, degree: number): Case {
  return { name: `${side(n)} × ${side(n)}, k = ${degree}`, mesh: diagonalGrid(side(n)), degree };
}

function onCube(n: number, degree: number): Case {
  return { name: `${side(n)} × ${side(n)} × ${side(n)} cube, k = ${degree}`, mesh: cube(side(n)), degree };
}

async function peers() {
  const [wasm, peer, native] = [await freshInstance(), new Peer(), isSmall ? undefined : nativeSolver()];
  const cases: [Case, number?][] = [
    [onGrid(128, 1), 3],
    [onGrid(96, 2), 2],
    [onGrid(64, 3), 1.2],
    [onGrid(32, 6), 0.4],
    [onCube(7, 3), 2],
    [onCube(12, 1)],
    [{ name: "Unstructured, k = 1", mesh: await peer.unstructuredMesh(1 / side(118)), degree: 1 }],
  ];
  const others: string[][] = [];
  table("Against hybrid DG", "Mesh", "Unknowns", "Wasm", "Hybrid DG", "Hybrid ÷ wasm", "Target", "Met");
  for (const [{ name, mesh, degree }, target] of cases) {
    const scene = sineScene(mesh, degree);
    await peer.choose(scene);
    const [ours, hybrid] = await alternate(5, [() => wasm.solve(scene), () => peer.solve("hybrid")]);
    row(
      name,
      unknowns(mesh, degree),
      time(ours),
      time(hybrid),
      ...judged(ratio(hybrid, ours), "at least", target),
    );
    const [sipg, continuous] = [[await peer.solve("sipg")], [await peer.solve("continuous")]];
    const methods = [ours, hybrid, sipg, continuous].map((runs) => `${time(runs)}, ${error(runs)}`);
    others.push([name, native ? time([native(scene)]) : "–", ...methods]);
  }
  peer.close();
  table(
    "Times and L² errors",
    "Mesh",
    "Ours, native",
    "Ours, wasm",
    "Hybrid DG",
    "SIPG",
    "Continuous elements",
  );
  for (const cells of others) row(...cells);
}

async function kinds() {
  const [wasm, n, lifting] = [await freshInstance(), side(128), "k"];
  const stretched = (degrees: number): [string, string, number] => [
    `Cells stretched 30 times, at ${degrees}°`,
    sineScene(stretchedGrid(n, 30, degrees), 1, {}, { g: "auto" }),
    2,
  ];
  const problems: [string, string, number?][] = [
    ["The plain solve", sineScene(diagonalGrid(n), 1)],
    ["Lifting k, with a kernel", sineScene(diagonalGrid(n), 1, { lifting }), 2],
    ["Lifting k, with one edge flipped and no kernel", sineScene(flippedGrid(n), 1, { lifting }), 2],
    ["Pure Neumann", sineScene(diagonalGrid(n), 1, {}, { neumannWhere: "1", flux: "auto" }), 2],
    ...[0, 10, 20, 30, 45, 135].map(stretched),
    ["Hanging nodes, with as many unknowns", sineScene(hangingGrid(side(90)), 1)],
  ];
  const runs = await alternate(
    3,
    problems.map(
      ([, scene]) =>
        () =>
          wasm.solve(scene),
    ),
  );
  table("Other problems", `${n} × ${n}, k = 1`, "Time", "÷ the plain solve", "Target", "Met");
  for (const [index, [name, , target]] of problems.entries())
    row(name, time(runs[index]), ...judged(ratio(runs[index], runs[0]), "at most", target));
}

async function liftings() {
  const wasm = await freshInstance();
  table(
    "The cost of the higher lifting",
    "Mesh",
    "Lifting k",
    "Lifting k+1",
    "Ratio",
    "k+1 without penalty ÷ k",
  );
  for (const { name, mesh, degree } of [onGrid(128, 1), onGrid(96, 2), onGrid(64, 3)]) {
    const settings = [{ lifting: "k", penalty: 1 }, { lifting: "k+1", penalty: 1 }, {}];
    const scenes = settings.map((method) => sineScene(mesh, degree, method));
    const [equal, higher, free] = await alternate(
      3,
      scenes.map((scene) => () => wasm.solve(scene)),
    );
    row(name, time(equal), time(higher), ratio(higher, equal).toFixed(2), ratio(free, equal).toFixed(2));
  }
}

async function growth() {
  table(
    "Ten times the unknowns",
    "Lifting",
    "Unknowns at k = 1",
    "Time",
    "Memory",
    "Time ratio",
    "Memory ratio",
  );
  const meshes = [diagonalGrid(side(129)), diagonalGrid(side(408))];
  for (const lifting of ["k+1", "k"]) {
    const instances = [await freshInstance(), await freshInstance()];
    const scenes = meshes.map((mesh) => sineScene(mesh, 1, { lifting }));
    const runs = await alternate(
      1,
      scenes.map((scene, index) => () => instances[index].solve(scene)),
    );
    for (const [index, instance] of instances.entries()) {
      const ratios = [ratio(runs[index], runs[0]), instance.bytes() / instances[0].bytes()];
      const size = unknowns(meshes[index], 1);
      row(lifting, size, time(runs[index]), memory(instance), ...ratios.map((found) => found.toFixed(2)));
    }
  }
}

async function constants() {
  table("The constants", "Mesh", "Lifting", "Unknowns", "Memory", "Seconds", "Target", "Met");
  const cases: [Case, string, number?][] = [
    [onGrid(32, 1), "k+1"],
    [onGrid(91, 1), "k+1", 2],
    [onGrid(91, 1), "k", 2],
    [onGrid(50, 3), "k+1"],
    [onCube(12, 1), "k+1"],
    [onCube(12, 1), "k"],
  ];
  for (const [{ name, mesh, degree }, lifting, target] of cases) {
    const instance = await freshInstance();
    const seconds = instance.constants(sineScene(mesh, degree, { lifting }));
    row(name, lifting, unknowns(mesh, degree), memory(instance), ...judged(seconds, "at most", target));
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const tables = [peers, kinds, liftings, growth, constants];
const chosen = tables.filter(({ name }) => process.argv.includes(name));
for (const print of chosen.length > 0 ? chosen : tables) await print();

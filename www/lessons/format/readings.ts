// The computed values that a lesson can state and respond to.
import type { Quality } from "../../engine/types";
import type { Outcome, Stability } from "../../state/outcome";
import type { Readings } from "../../state/readings";
import { cellCount, type Scene } from "../../state/scene";

export interface Facts {
  outcome: Outcome;
  stability?: Stability;
  quality?: Quality;
}

const ofScene: Record<string, (facts: Facts) => Readings[string]> = {
  lifting: ({ outcome }) => outcome.query.lifting,
  degree: ({ outcome }) => outcome.query.degree,
  penalty: ({ outcome }) => outcome.query.penalty,
  amount: ({ outcome: { query } }) => (query.shown.kind === "solution" ? query.shown.amount : 0),
  cells: ({ outcome }) => cellCount(outcome.query.mesh),
  unknowns: ({ outcome }) => outcome.unknowns,
  interiorFaces: ({ outcome }) => outcome.interiorFaces,
  boundaryFaces: ({ outcome }) => outcome.boundaryFaces,
  irregularFaces: ({ outcome }) => outcome.irregularFaces,
  hangingNodes: ({ quality }) => quality?.hangingNodes,
  oddVertices: ({ quality }) => quality?.oddVertices.length,
  smallestAngle: ({ quality }) => quality?.smallestAngle?.degrees,
  normBroken: ({ outcome }) => outcome.normBroken,
  normGradient: ({ outcome }) => outcome.normGradient,
  ratio: ({ outcome }) => (outcome.normBroken > 0 ? outcome.normGradient / outcome.normBroken : undefined),
  lower: ({ stability }) => stability?.lower,
  upper: ({ stability }) => stability?.upper,
  kernel: ({ stability }) => stability?.kernelDimension,
  eigenvalue: ({ outcome }) => outcome.eigenvalue,
  system: ({ outcome }) => outcome.report?.system,
  solvable: ({ outcome }) => outcome.report?.solvable,
  normL2: ({ outcome }) => outcome.report?.normL2,
  errorL2: ({ outcome }) => outcome.report?.errorL2,
  errorG: ({ outcome }) => outcome.report?.errorG,
};

export const sceneReadingNames = Object.keys(ofScene);
export const probeReadingNames = ["sides", "regularFor", "first", "second", "jump", "average"] as const;

export const prefixed = (prefix: string, readings: Readings = {}): Readings =>
  Object.fromEntries(Object.entries(readings).map(([name, value]) => [`${prefix}.${name}`, value]));

export const sceneReadings = (facts: Facts): Readings => ({
  ...Object.fromEntries(Object.entries(ofScene).map(([name, read]) => [name, read(facts)])),
  ...prefixed("parameter", facts.outcome.query.problem.parameters),
  ...prefixed("flux", facts.outcome.report?.boundaryFlux),
});

/** The scene that a reading such as `parameter.a` or `start.flux.hot` is taken of must have that name. */
export function lacksName(reading: string, { mesh, problem }: Scene): boolean {
  const [, kind, name] = /^(?:start\.)?(parameter|flux)\.(.+)$/.exec(reading) ?? [];
  if (kind === "parameter") return !Object.hasOwn(problem.parameters ?? {}, name);
  return kind === "flux" && !mesh.boundaries?.some((part) => part.name === name);
}

const known = new Set([
  ...sceneReadingNames.flatMap((name) => [name, `start.${name}`]),
  ...probeReadingNames.map((name) => `probe.${name}`),
]);

/** A study names its readings only when it has run, so those are checked then. */
export const isReading = (name: string) =>
  known.has(name) || /^(study|(start\.)?(parameter|flux))\.[\p{L}\w]+$/u.test(name);

export const noSuchReading = (name: string) =>
  `There is no reading called “${name}”. There are ${sceneReadingNames.join(", ")}, and those after “start.”, “parameter.”, “flux.”, “probe.” and “study.”.`;

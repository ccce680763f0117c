// Takes a step's readings: those of its own scene once, and those of the present scene whenever it is solved.
import { effect } from "@preact/signals";
import type { RefObject } from "preact";
import { Engine, sharedWorker } from "../engine/engine";
import { Frame } from "../picture/frame";
import { probe } from "../picture/painter";
import { probed, REACH } from "../picture/probe";
import { fitBox } from "../state/box";
import { computeOutcome } from "../state/cache";
import type { Outcome } from "../state/outcome";
import { queryOf } from "../state/query";
import { type Readings, studyReadings } from "../state/readings";
import { isWorking, outcome, stability } from "../state/results";
import type { Mesh } from "../state/scene";
import { view } from "../state/store";
import type { Step } from "./format/lesson";
import { type Facts, prefixed, type probeReadingNames, sceneReadings } from "./format/readings";

const engine = new Engine();

export const usesAny = ({ uses }: Step, pattern: RegExp) => [...uses].some((name) => pattern.test(name));

async function qualityFor(step: Step, mesh: Mesh): Promise<Facts["quality"]> {
  const isWanted = mesh.dimension === 2 && usesAny(step, /hangingNodes|oddVertices|smallestAngle/);
  return isWanted ? sharedWorker.call("meshQuality", mesh).catch(() => undefined) : undefined;
}

/** The readings of the step's own scene, before the student's changes. */
export async function startReadingsOf(step: Step): Promise<Readings> {
  if (!usesAny(step, /^start\./)) return {};
  const asked = { ...queryOf(step.scene), withTerms: false };
  const wantsConstants = usesAny(step, /^start\.(lower|upper|kernel)/);
  return sceneReadings({
    outcome: await computeOutcome(engine, asked),
    stability: wantsConstants ? await engine.call("sceneStability", asked) : undefined,
    quality: await qualityFor(step, asked.mesh),
  });
}

type ProbeReadings = Partial<Record<(typeof probeReadingNames)[number], number>>;

/** The face that the picture's own probe has caught, as u_h is on it. */
async function probeReadings(
  found: Outcome,
  { at, source }: NonNullable<typeof probed.value>,
): Promise<ProbeReadings> {
  const { mesh } = found.query;
  const picture = (source as RefObject<HTMLElement> | undefined)?.current;
  const frame = new Frame(
    view.peek().camera ?? fitBox(mesh),
    picture?.clientWidth ?? 1e4,
    picture?.clientHeight ?? 1e4,
  );
  const face = (await probe({ mesh, field: found.u }, at, REACH / frame.pixelsPerUnit).catch(() => null))
    ?.face;
  if (!face) return {};
  const clean = ([value]: number[]) => (Math.abs(value) < 1e-12 * found.u.largest ? 0 : value);
  const [first, second] = face.sides.map(({ trace }) => clean(trace));
  const { regularFor, sides, jump, average } = face;
  return { sides: sides.length, regularFor, first, second, jump: clean(jump), average: clean(average) };
}

/** Reports nothing in place of readings while any is on its way. Returns a function that stops it. */
export function followReadings(step: Step, report: (readings: Readings | undefined) => void): () => void {
  return effect(() => {
    const found = isWorking.value ? undefined : outcome.value;
    const study = studyReadings.value;
    if (!found || (view.value.study && !study)) return report(undefined);
    const constants = stability.value;
    const pointer = usesAny(step, /^probe\./) ? probed.value : undefined;
    let isCurrent = true;
    void Promise.all([qualityFor(step, found.query.mesh), pointer && probeReadings(found, pointer)]).then(
      ([quality, face]) =>
        isCurrent &&
        report({
          ...sceneReadings({ outcome: found, stability: constants, quality }),
          ...prefixed("study", study),
          ...prefixed("probe", face),
        }),
    );
    return () => void (isCurrent = false);
  });
}

// Adaptive refinement with hanging nodes, beside uniform refinement.
import { Pause, Play, RotateCcw, StepForward } from "lucide";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Engine, messageOf, sharedWorker } from "../../engine/engine";
import type { Adapted } from "../../engine/types";
import { Picture } from "../../picture/picture";
import { derivedFrom } from "../../state/derived";
import { scalarsOf } from "../../state/readings";
import { defaultSettings, type Mesh } from "../../state/scene";
import { change, replaceScene, scene, view } from "../../state/store";
import { GRADIENT_ERROR } from "../../state/symbols";
import { Icon } from "../../ui/icon";
import { counted } from "../../ui/notation";
import { notify } from "../../ui/notices";
import { Chart } from "../parts/chart";
import { StudyFrame } from "../parts/frame";
import { inputsOf, type Posed, unknownsOf, useJob } from "../parts/job";
import { clamp, optionsOf } from "../parts/options";
import { seriesColours } from "../parts/palette";

type Step = Adapted & { mesh: Mesh };

const LEAD =
  "Solve, estimate the error on each cell, mark the worst cells and split them. Hanging nodes are no obstacle: " +
  "a face-regular mesh stays face regular.";
const CORNER = "r^(2/3) sin(2theta/3)";
const MOST_UNKNOWNS = 40_000;
const MOST_STEPS = 60;
/** Milliseconds that a played step stays in sight. */
const STEP_TIME = 450;

async function solveOn(engine: Engine, posed: Posed, mesh: Mesh): Promise<Step> {
  return { ...(await engine.call("studyAdapt", { ...posed, mesh })), mesh };
}

/** The slope of the error against the unknowns, since there were a tenth as many. */
async function recentSlope(engine: Engine, steps: readonly Step[]): Promise<number | undefined> {
  const point = ({ report, estimate }: Step) => [report.unknowns, report.errorG ?? estimate] as const;
  const last = steps[steps.length - 1];
  const first = steps.findLast(({ report }) => 10 * report.unknowns <= last.report.unknowns);
  const slope = first && (await engine.call("studySlope", ...point(first), ...point(last)));
  return Number.isFinite(slope) ? slope : undefined;
}

const withSlope = (name: string, slope?: number) =>
  slope === undefined ? name : `${name}, slope ${slope.toFixed(2).replace("-", "−")}`;

/** Extends the two sequences, which are kept between calls, up to a step of the adaptive one. */
async function advance(
  engine: Engine,
  posed: Posed,
  { adaptive, uniform }: Record<"adaptive" | "uniform", Step[]>,
  step: number,
) {
  while (adaptive.length <= step) {
    const mesh = adaptive.at(-1)?.next ?? posed.mesh;
    if (adaptive.length > 0 && unknownsOf({ ...posed, mesh }) > MOST_UNKNOWNS) break;
    adaptive.push(await solveOn(engine, posed, mesh));
  }
  const shown = adaptive.slice(0, step + 1);
  const reach = shown[shown.length - 1].report.unknowns;
  uniform[0] = adaptive[0];
  while (uniform[uniform.length - 1].report.unknowns < Math.min(reach, MOST_UNKNOWNS / 2)) {
    uniform.push(
      await solveOn(engine, posed, await engine.call("studyRefine", uniform[uniform.length - 1].mesh)),
    );
  }
  const beside = uniform.filter((_, index) => index === 0 || uniform[index - 1].report.unknowns < reach);
  const slopes = {
    adaptiveSlope: await recentSlope(engine, shown),
    uniformSlope: await recentSlope(engine, beside),
  };
  return { posed, adaptive: shown, uniform: beside, slopes };
}

async function loadCorner() {
  const mesh = await sharedWorker.call("exampleMesh", "l-shape", 1);
  const { degree } = scene.peek();
  const problem = derivedFrom(CORNER, defaultSettings.problem);
  replaceScene({
    ...defaultSettings,
    mesh,
    degree,
    problem,
    view: { ...view.peek(), show: "solution", from: null, camera: null, options: {} },
  });
}

export function AdaptivityView() {
  const posed = scene.value;
  const [options, set] = optionsOf("adaptivity", { step: 0 });
  const step = clamp(Math.round(options.step), 0, MOST_STEPS);
  const [isPlaying, setPlaying] = useState(false);
  const kept = useMemo(() => ({ adaptive: [], uniform: [] }), inputsOf(posed));
  const job = useJob((engine) => advance(engine, posed, kept, step), [kept, step]);
  const found = job.value;
  const last = found?.adaptive.at(-1);
  const isAtEnd =
    step === MOST_STEPS ||
    job.error !== undefined ||
    (!job.isStale && last !== undefined && unknownsOf({ ...posed, mesh: last.next }) > MOST_UNKNOWNS);
  useEffect(() => {
    if (isAtEnd) setPlaying(false);
    const timer =
      isPlaying && !isAtEnd && !job.isBusy ? setTimeout(() => set({ step: step + 1 }), STEP_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, isAtEnd, job.isBusy, step]);

  const controls = (
    <>
      <div class="study-buttons">
        <button class="button primary" disabled={isAtEnd} onClick={() => setPlaying(!isPlaying)}>
          <Icon of={isPlaying ? Pause : Play} /> {isPlaying ? "Pause" : "Play"}
        </button>
        <button class="button" disabled={isAtEnd} onClick={() => set({ step: step + 1 })}>
          <Icon of={StepForward} /> Step
        </button>
        <button class="button" disabled={step === 0} onClick={() => set({ step: 0 })}>
          <Icon of={RotateCcw} /> Start again
        </button>
      </div>
      <div class="study-buttons">
        <button
          class="button"
          onClick={() => void loadCorner().catch((error) => notify(messageOf(error), { kind: "error" }))}
        >
          Load the L-shape's corner singularity
        </button>
        <button
          class="button"
          disabled={step === 0 || job.isStale}
          onClick={() =>
            last &&
            change({
              mesh: last.mesh,
              view: { ...view.peek(), study: null, options: { ...view.peek().options, adaptivity: {} } },
            })
          }
        >
          Keep this mesh
        </button>
      </div>
    </>
  );
  if (!found || !last) return <StudyFrame lead={LEAD} jobs={[job]} controls={controls} />;

  const hasError = last.report.errorG !== undefined;
  const pointsOf = (steps: Step[], isError: boolean) =>
    steps.map(
      ({ report, estimate }) => [report.unknowns, isError ? (report.errorG ?? 0) : estimate] as const,
    );
  const { degree, mesh } = found.posed;
  return (
    <StudyFrame
      lead={LEAD}
      jobs={[job]}
      controls={controls}
      readings={{
        step: found.adaptive.length - 1,
        estimate: last.estimate,
        ...scalarsOf(last.report),
        ...found.slopes,
      }}
    >
      <Picture
        name="adapted"
        title={`Step ${found.adaptive.length - 1}`}
        subtitle={`${counted(last.report.cells, "cell")}, ${last.marked.length} marked to split`}
        mesh={last.mesh}
        tints={[{ cells: last.marked, colour: `${seriesColours()[1]}99` }]}
      />
      <Chart
        name="adaptivity"
        title={hasError ? `The error $${GRADIENT_ERROR}$` : "The estimated error"}
        summary={`The error against the unknowns. After ${counted(found.adaptive.length - 1, "step")} it is ${(last.report.errorG ?? last.estimate).toPrecision(3)}.`}
        x={{ label: "unknowns N", logarithmic: true }}
        y={{ label: hasError ? "gradient error" : "estimate", logarithmic: true }}
        series={[
          {
            name: withSlope("adaptive", found.slopes.adaptiveSlope),
            style: 0,
            points: pointsOf(found.adaptive, hasError),
          },
          {
            name: withSlope("uniform", found.slopes.uniformSlope),
            style: 1,
            points: pointsOf(found.uniform, hasError),
          },
          ...(hasError
            ? [
                {
                  name: "adaptive estimate",
                  style: 2,
                  dashed: true,
                  unmarked: true,
                  points: pointsOf(found.adaptive, false),
                },
              ]
            : []),
        ]}
        slopes={[{ series: 0, slope: -degree / mesh.dimension, label: `slope −${degree}/${mesh.dimension}` }]}
      />
    </StudyFrame>
  );
}

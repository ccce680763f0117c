// Why it hides: a function spreads from one cell by zero averages, and fits or clashes where loops close.
import { Pause, Play, StepForward } from "lucide";
import { useEffect, useState } from "preact/hooks";
import type { SpreadFrame } from "../../../engine/types";
import { FormulaInput } from "../../../inputs/formula-input";
import { Picture } from "../../../picture/picture";
import { magnitudeScale, scalarScale } from "../../../picture/scale";
import { OddVertexSymbol } from "../../../picture/odd-vertices";
import { dark, reducedMotion } from "../../../state/display";
import { lessonStep } from "../../../state/lesson-step";
import { cellCount, liftingLabel } from "../../../state/scene";
import { change, scene } from "../../../state/store";
import { Stepper } from "../../../ui/controls";
import { Icon } from "../../../ui/icon";
import { M, Prose } from "../../../ui/math";
import { counted } from "../../../ui/notation";
import type { StudyProps } from "../..";
import { StudyFrame } from "../../parts/frame";
import { inputsOf, useJob } from "../../parts/job";
import { chosen, optionsOf } from "../../parts/options";
import { inkColour } from "../../parts/palette";
import { explanation } from "./explanation";
import { ClashMarks, CrossingSymbol, SpreadMarks } from "./marks";

const lead = (degree: number) =>
  `Click a cell. There $u_h$ ${degree === 1 ? "has mean zero" : "is orthogonal to all lower degrees"}, and zero ` +
  "averages force its neighbours. If it fits round every loop, lifting $k$ cannot see it.";

/** The stored step that means "to the end", which stays the end when the mesh is edited. */
const END = -1;
/** A play lasts about this many milliseconds, within the bounds on one frame, and has at most so many frames. */
const PLAY = { duration: 5000, slowest: 750, fastest: 60, frames: 60 };

function Key({ spread: { fits, clashes, oddVertices } }: { spread: SpreadFrame }) {
  const rows = [
    [<CrossingSymbol kind="forced" />, "forced"],
    [<CrossingSymbol kind="fits" />, counted(fits, "fit")],
    [<CrossingSymbol kind="clashes" />, counted(clashes.length, "clash", "clashes")],
    ...(oddVertices.length > 0 ? [[<OddVertexSymbol />, "odd vertex"]] : []),
  ];
  return (
    <ul class="spread-key">
      {rows.map(([symbol, text]) => (
        <li>
          <svg viewBox="-10 -10 20 20" aria-hidden="true">
            {symbol}
          </svg>
          {text}
        </li>
      ))}
    </ul>
  );
}

export function HidingView({ editing }: StudyProps) {
  const posed = scene.value;
  const [{ cell, shape, formula, step: stored }, set] = optionsOf("hiding", {
    cell: -1,
    shape: 0,
    formula: "",
    step: END,
  });
  // The frames of a play are no steps of the history.
  const [played, setPlayed] = useState<number>();
  const step = played ?? stored;
  const request = { cell: chosen(cell), shape: chosen(shape) ?? 0, formula, step: chosen(step) };
  const job = useJob(
    async (engine) => ({ ...(await engine.call("studySpread", posed, request)), posed }),
    [...inputsOf(posed), cell, shape, formula, step],
  );
  const found = job.value;
  const { step: shown = 0, lastStep = 0, shapes = 1 } = found?.summary ?? {};
  const isDone = shown === lastStep;

  useEffect(() => {
    if (played === undefined || job.isBusy) return;
    if (isDone || job.error) return setPlayed(undefined);
    const pause = Math.min(PLAY.slowest, Math.max(PLAY.fastest, PLAY.duration / lastStep));
    const timer = setTimeout(() => setPlayed(shown + Math.ceil(lastStep / PLAY.frames)), pause);
    return () => clearTimeout(timer);
  }, [played, job.isBusy]);

  function stopAt(step: number) {
    setPlayed(undefined);
    set({ step: step >= lastStep && step > 0 ? END : step });
  }
  function play() {
    setPlayed(isDone ? 0 : shown + 1);
    if (stored !== END) set({ step: END });
  }
  function startFrom({ cell }: { cell: number }) {
    set({ cell, step: END });
    setPlayed(reducedMotion.value ? undefined : 0);
  }

  const controls = (
    <>
      <div class="study-buttons">
        <button class="button primary" onClick={played === undefined ? play : () => stopAt(shown)}>
          <Icon of={played === undefined ? Play : Pause} /> {played === undefined ? "Play" : "Pause"}
        </button>
        <button
          class="button"
          onClick={() => stopAt(job.isBusy && step >= 0 ? step + 1 : isDone ? 0 : shown + 1)}
        >
          <Icon of={StepForward} /> Step
        </button>
      </div>
      <Stepper
        name="shape"
        value={request.shape % shapes}
        min={0}
        max={shapes - 1}
        onChange={(shape) => set({ shape, formula: "" })}
      >
        {formula.trim() ? "Your shape" : `Shape ${(request.shape % shapes) + 1} of ${shapes}`}
      </Stepper>
      {!lessonStep.value && (
        <FormulaInput
          label="or"
          name="Starting formula"
          placeholder={`a formula, such as ${posed.degree === 1 ? "x + 2y" : `x^${posed.degree}`}`}
          value={formula}
          words={{ "": "" }}
          onChange={(formula) => set({ formula })}
        />
      )}
    </>
  );
  const frameProps = { lead: lead(posed.degree), jobs: [job], controls };
  if (!found) return <StudyFrame {...frameProps} />;

  const {
    summary,
    fits,
    clashes,
    posed: { mesh, lifting },
  } = found;
  const { tone, title, text } = explanation(found, lifting);
  const cells = cellCount(mesh);
  // Lifting k+1 peaks sharply at the corners. On its whole range, the front and the clashes would be too pale.
  const gradientLimit = Number((summary.gradientLimit / 3).toPrecision(1));
  const shared = {
    mesh,
    neumannFaces: found.neumannFaces,
    input: editing?.input,
    onPick: startFrom,
    seeThrough: true,
    labels: [{ text: "start", cell: summary.cell }],
  };
  const clashTint = { faces: clashes, colour: dark.value ? "#ff9d8d" : "#ad2a1c" };
  const unreached =
    mesh.dimension === 2 ? [{ cells: summary.unreachedCells, colour: `${inkColour()}22` }] : [];
  return (
    <StudyFrame
      {...frameProps}
      readings={{
        cell: summary.cell,
        step: shown,
        isDone,
        shapes,
        fittingShapes: summary.fittingShapes,
        fits,
        clashes: clashes.length,
        seenCells: summary.seenCells,
        normGradient: summary.normGradient,
      }}
    >
      <Picture
        name="u"
        title="$u_h$"
        subtitle={`step ${shown} of ${lastStep}`}
        summary={`It has reached ${cells - summary.unreachedCells.length} of ${counted(cells, "cell")}, and clashes on ${counted(clashes.length, "face")}.`}
        field={found.u}
        scale={scalarScale([-summary.valueLimit, summary.valueLimit])}
        tints={[...unreached, clashTint]}
        overlay={(frame) => (
          <>
            <SpreadMarks mesh={mesh} spread={found} frame={frame} />
            {editing?.overlay(frame)}
          </>
        )}
        {...shared}
      />
      <Picture
        name="gradient"
        title="$G_h u_h$"
        subtitle={`lifting $${liftingLabel(lifting)}$, zero on ${(cells - summary.seenCells).toLocaleString("en")} of ${counted(cells, "cell")}`}
        field={found.gradient}
        scale={magnitudeScale(gradientLimit)}
        tints={[clashTint]}
        overlay={(frame) => (
          <>
            <ClashMarks spread={found} frame={frame} />
            {editing?.overlay(frame)}
          </>
        )}
        {...shared}
      />
      <div class={`spread-outcome ${tone}`}>
        <p aria-live="polite">
          <strong>
            <Prose>{title}</Prose>:
          </strong>{" "}
          <Prose>{text}</Prose>{" "}
          {lifting === "k+1" && (
            <button class="link" onClick={() => change({ lifting: "k" })}>
              Lift to degree <M>k</M>
            </button>
          )}
        </p>
        {mesh.dimension === 2 && <Key spread={found} />}
      </div>
    </StudyFrame>
  );
}

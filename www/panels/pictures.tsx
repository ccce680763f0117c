// u_h and its lifted gradient, as the latest result has them.
import { computed, signal } from "@preact/signals";
import { editorInput, EditorOverlay } from "../editor";
import type { PictureProps, Scale } from "../picture/drawing";
import type { Frame } from "../picture/frame";
import { Picture } from "../picture/picture";
import { otherOutcomes } from "../state/answers";
import type { Field, Outcome } from "../state/outcome";
import { failure, isEmpty, lastOutcome, solutionIsLate } from "../state/results";
import { offers } from "../state/room";
import { cellCount, liftingLabel } from "../state/scene";
import { staging } from "../state/staging";
import { lifting, mesh, view as sceneView } from "../state/store";
import { threeDigits } from "../ui/notation";
import { CellNumbers, MOST_TYPED_CELLS } from "./cell-numbers";

function describe({ origin, question: { shown }, report, eigenvalue }: Outcome): string {
  const lifting = `lifting $${liftingLabel("lifting" in shown ? shown.lifting : "k")}$`;
  return {
    paper: "the paper's counterexample",
    kernel: `a kernel mode of ${lifting}`,
    weakest: `the weakest mode of ${lifting}`,
    strongest: `the strongest mode of ${lifting}`,
    solution: `${report?.solvable === false ? "least-squares" : "the"} solution with ${lifting}`,
    eigenmode: `an eigenmode of ${lifting}, $λ = ${threeDigits(eigenvalue ?? 0)}$`,
    typed: offers("options") ? "your function" : "a broken function",
  }[origin];
}

/** Limits that the user fitted to a field, each in place of the one limit that it was fitted from. */
const refitted = signal<Partial<Record<Scale["kind"], { from: number; to: number }>>>({});

function scaled(kind: Scale["kind"], field: Field | undefined, limit = 1) {
  const fit = refitted.value[kind];
  return {
    field,
    scale: { kind, limit: fit?.from === limit ? fit.to : limit },
    onRescale: () => (refitted.value = { ...refitted.value, [kind]: { from: limit, to: field?.largest } }),
  };
}

const hasData = (result: Outcome | undefined) =>
  result?.origin === "solution" && result.question.problem.g.trim() !== "0";

// For a moment the last result may stand in, with its own mesh. After that it is dimmed, or gone with that mesh.
const isStale = computed(() => solutionIsLate.value || failure.value !== undefined);
const shownResult = computed(() => {
  const last = lastOutcome.value;
  return isEmpty.value || (isStale.value && last?.question.mesh !== mesh.value) ? undefined : last;
});

/** A picture's contents under the present lifting, and under the others. */
function underEachLifting<T>(contents: (result: Outcome | undefined) => T) {
  return { ...contents(shownResult.value), alternatives: otherOutcomes.value.map(contents) };
}

export function Pictures() {
  const [view, result] = [sceneView.value, shownResult.value];
  const place = failure.value?.place;
  const isEditable = offers("tools");
  const numbersCells = view.show === "typed" && view.formulas.length > 1 && offers("options");

  const shared: Omit<PictureProps, "title"> = {
    mesh: result?.question.mesh ?? mesh.value,
    neumannFaces: result?.neumannFaces,
    tints: place?.kind === "cells" ? [{ cells: place.cells, colour: "#e5484d99" }] : undefined,
    arrows: view.arrows,
    meshLines: view.meshLines,
    relief: view.relief,
    labels: numbersCells
      ? Array.from({ length: Math.min(cellCount(mesh.value), MOST_TYPED_CELLS) }, (_, cell) => ({
          text: String(cell),
          cell,
        }))
      : undefined,
    stale: isStale.value && result !== undefined,
    input: isEditable ? editorInput : undefined,
    overlay: (frame: Frame) => (
      <>
        {numbersCells && <CellNumbers mesh={mesh.value} frame={frame} />}
        {isEditable && <EditorOverlay frame={frame} />}
      </>
    ),
  };
  const vector = (term: "liftedGradient" | "brokenGradient" | "liftedJumps") => ({
    ...shared,
    ...underEachLifting((result) => scaled("magnitude", result?.[term], result?.gradientLimit)),
  });
  const degree = `degree $${liftingLabel(result?.question.lifting ?? lifting.value)}$`;
  const gradient = (
    <Picture
      key="gradient"
      name="gradient"
      title={hasData(result) ? "$G_h u_h + r_h(g)$" : "$G_h u_h$"}
      subtitle={view.panels === "terms" ? "their difference" : `its gradient, lifted to ${degree}`}
      {...vector("liftedGradient")}
    />
  );

  if (view.panels === "terms") {
    return (
      <div class={staging.value?.pictures.length ? "pictures terms" : "pictures terms whole"}>
        <Picture
          key="broken"
          name="broken"
          title="$∇_h u_h$"
          subtitle="cell by cell"
          {...vector("brokenGradient")}
        />
        <span class="operator math">−</span>
        <Picture
          key="lifted"
          name="lifted"
          title={hasData(result) ? "$r_h([u_h] − g)$" : "$r_h([u_h])$"}
          subtitle={`jumps, lifted to ${degree}`}
          {...vector("liftedJumps")}
        />
        <span class="operator math">=</span>
        {gradient}
      </div>
    );
  }
  return (
    <div class="pictures pair">
      <Picture
        key="u"
        name="u"
        title="$u_h$"
        subtitle={result && describe(result)}
        {...shared}
        {...underEachLifting((result) => scaled("signed", result?.u, result?.valueLimit))}
        jumps={view.jumps && (!hasData(result) || "interior")}
      />
      {gradient}
    </div>
  );
}

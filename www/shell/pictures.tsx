// u_h and its lifted gradient, as the latest result has them.
import { computed } from "@preact/signals";
import type { Place } from "../engine/types";
import { arePartMarksLate, editorInput, EditorOverlay, PartMarks, solidPartMarks } from "../editor";
import type { PictureProps } from "../picture/drawing";
import type { Frame } from "../picture/frame";
import { LineGraph } from "../picture/line";
import { Picture } from "../picture/picture";
import { otherOutcomes } from "../state/cache";
import { offers } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import type { Outcome } from "../state/outcome";
import { failure, isEmpty, isOutOfDate, lastOutcome } from "../state/results";
import { type Mesh, cellCount, liftingLabel } from "../state/scene";
import { lifting, mesh, view as sceneView } from "../state/store";
import { symbolsFor } from "../state/symbols";
import { warnings, warningsOpen } from "../state/warnings";
import { lazy } from "../ui/lazy";
import { roundNumber, threeDigits } from "../ui/notation";
import { CellNumbers, MOST_TYPED_CELLS } from "./cell-numbers";
import { automaticScale, heldInDrag, isLimitsDialogOpen, scaled } from "./scales";

const WarningMarks = lazy(async () => (await import("./warnings")).WarningMarks);

function describe({ origin, query, report, eigenvalue }: Outcome): string {
  const from = "lifting" in query.shown ? query.shown.lifting : "k";
  const lifting = `lifting $${liftingLabel(from)}$`;
  const penalty = query.penalty > 0 ? `, penalty $${roundNumber(query.penalty)}$` : "";
  const method = `${query.method === "sipg" ? "SIPG" : lifting}${penalty}`;
  return {
    paper: "the paper's counterexample",
    kernel: `a kernel mode of ${lifting}`,
    weakest: `the weakest mode of ${lifting}`,
    strongest: `the strongest mode of ${lifting}`,
    solution: `${report?.solvable === false ? "least-squares" : "the"} solution with ${method}`,
    eigenmode: `an eigenmode of ${method}, $λ = ${threeDigits(eigenvalue ?? 0)}$`,
    typed: offers("options") ? "your function" : "a broken function",
  }[origin];
}

// For a moment the last result may stand in, with its own mesh. After that it is dimmed, or gone with that mesh.
const shownResult = computed(() => {
  const last = lastOutcome.value;
  return isEmpty.value || (isOutOfDate.value && last?.query.mesh !== mesh.value) ? undefined : last;
});

type Term = "u" | "liftedGradient" | "brokenGradient" | "liftedJumps";

/** A field with its scale, under the present lifting and under the others. */
function underEachLifting(term: Term) {
  const scaleFor = ({ limits }: Outcome) => automaticScale(term === "u" ? "scalar" : "magnitude", limits);
  const shown = shownResult.value;
  return {
    ...(shown?.[term] && scaled(shown[term], heldInDrag(scaleFor(shown)))),
    alternatives: otherOutcomes.value.flatMap((other) =>
      other[term] ? scaled(other[term], scaleFor(other)) : [],
    ),
  };
}

const cellsAt = (place: Place | undefined) => (place && "cells" in place ? place.cells : []);

/** The cells that a refusal is about. A 3D picture has no overlay, so it also tints and numbers those of warnings. */
function faultMarks(isSolid: boolean) {
  const places = isSolid && warningsOpen.value ? warnings.value.map(({ place }) => cellsAt(place)) : [];
  const tints = [
    { cells: cellsAt(failure.value?.place), colour: "#e5484d99" },
    { cells: [...new Set(places.flat())], colour: "#e08a0088" },
  ];
  return {
    tints: tints.filter(({ cells }) => cells.length > 0),
    labels: places.flatMap((cells, index) =>
      cells.length > 0 ? [{ text: `⚠ ${index + 1}`, cell: cells[cells.length >> 1] }] : [],
    ),
  };
}

const cellLabels = (numbered: Mesh) =>
  Array.from({ length: Math.min(cellCount(numbered), MOST_TYPED_CELLS) }, (_, cell) => ({
    text: String(cell),
    cell,
  }));

export function Pictures() {
  const [view, result] = [sceneView.value, shownResult.value];
  const shownMesh = result?.query.mesh ?? mesh.value;
  const { tints, labels } = faultMarks(shownMesh.dimension === 3 || view.relief);
  const isEditable = offers("tools");
  const numbersCells = view.show === "typed" && view.formulas.length > 1 && offers("options");

  const shared: Omit<PictureProps, "title"> = {
    mesh: shownMesh,
    neumannFaces: result?.neumannFaces,
    arrows: view.arrows,
    meshLines: view.meshLines,
    relief: view.relief,
    showsLine: view.line !== null && result !== undefined,
    onEditLimits: offers("view") ? () => (isLimitsDialogOpen.value = true) : undefined,
    stale: isOutOfDate.value && result !== undefined,
    input: isEditable ? editorInput : undefined,
  };
  function contents(term: Term) {
    const showsFlow = term === "liftedGradient";
    const overlay = (frame: Frame) => (
      <>
        {numbersCells && <CellNumbers mesh={mesh.value} frame={frame} />}
        {warningsOpen.value && warnings.value.length > 0 && <WarningMarks mesh={shownMesh} frame={frame} />}
        <PartMarks frame={frame} showsFlow={showsFlow} />
        {isEditable && <EditorOverlay frame={frame} />}
      </>
    );
    const parts = solidPartMarks(shared.mesh, showsFlow);
    const marks = {
      tints: [...(parts?.tints ?? []), ...tints],
      labels: numbersCells ? cellLabels(mesh.value) : [...labels, ...(parts?.labels ?? [])],
    };
    return { ...shared, ...marks, overlay, ...underEachLifting(term) };
  }
  const symbols = symbolsFor(result?.hasBoundaryValues);
  const degree = `degree $${liftingLabel(result?.query.lifting ?? lifting.value)}$`;
  const gradient = (
    <Picture
      key="gradient"
      name="gradient"
      title={`$${symbols.gradient}$`}
      subtitle={view.panels === "terms" ? "their difference" : `its gradient, lifted to ${degree}`}
      {...contents("liftedGradient")}
    />
  );
  const graph = view.line && result && <LineGraph key="graph" outcome={result} stale={shared.stale} />;

  if (view.panels === "terms") {
    return (
      <div class={lessonStep.value?.pictures.length ? "pictures terms" : "pictures terms whole"}>
        <Picture
          key="broken"
          name="broken"
          title="$∇_h u_h$"
          subtitle="cell by cell"
          {...contents("brokenGradient")}
        />
        <span class="operator math">−</span>
        <Picture
          key="lifted"
          name="lifted"
          title={`$r_h(${symbols.jump})$`}
          subtitle={`jumps, lifted to ${degree}`}
          {...contents("liftedJumps")}
        />
        <span class="operator math">=</span>
        {gradient}
        {graph}
      </div>
    );
  }
  return (
    <div class="pictures pair" aria-busy={arePartMarksLate()}>
      <Picture
        key="u"
        name="u"
        title="$u_h$"
        subtitle={result && describe(result)}
        {...contents("u")}
        contours={view.contours}
        jumps={view.jumps && (!result?.hasBoundaryValues || "interior")}
      />
      {gradient}
      {graph}
    </div>
  );
}

// The side panel: the problem, the method, and every number that was computed.
import { computed } from "@preact/signals";
import { X } from "lucide";
import { useState } from "preact/hooks";
import { problemPanelOpen } from "../../state/display";
import { isEmpty, isOutOfDate, lastMeasured } from "../../state/results";
import type { Scene } from "../../state/scene";
import { change, problem, scene } from "../../state/store";
import { Segmented } from "../../ui/controls";
import { IconButton } from "../../ui/icon";
import { M } from "../../ui/math";
import { Numbers } from "../numbers";
import { Fluxes } from "./fluxes";
import { changeProblem, DeriveButton, Formula, NamedParts } from "./formulas";
import { FormulaHelp } from "./help";
import { Parameters } from "./parameters";
import "./problem.css";
import { Statement } from "./statement";

const method = computed(() => scene.value.method);
const penalty = computed(() => scene.value.penalty);

function Penalty() {
  const [isWrong, setWrong] = useState(false);
  return (
    <label class="field">
      <span class="field-label">Penalty</span>
      <input
        type="number"
        min={0}
        step="any"
        value={penalty.value}
        aria-invalid={isWrong}
        onChange={({ currentTarget: { valueAsNumber: penalty } }) => {
          setWrong(!(penalty >= 0));
          if (penalty >= 0) change({ penalty });
        }}
      />
      {isWrong && <span class="reading wrong">A penalty is a number, 0 or more.</span>}
    </label>
  );
}

/** The last statement stays while a formula is refused, so that the boxes below it do not move. */
function Posed() {
  const [result, isStale] = [lastMeasured.value, isOutOfDate.value];
  if (!result || isEmpty.value) return null;
  const hasNames = Boolean(result.query.mesh.boundaries?.length);
  return (
    <div class={isStale ? "posed stale" : "posed"} aria-hidden={isStale}>
      <Statement stated={result.statement} problem={result.query.problem} />
      {result.report && <Fluxes report={result.report} />}
      {!result.report && hasNames && (
        <button class="link" onClick={() => changeProblem({})}>
          Show the solution and its flow through the boundaries
        </button>
      )}
    </div>
  );
}

export function ProblemPanel() {
  const { diffusion, reaction, neumannWhere } = problem.value;
  const [unfolded] = useState({
    data: diffusion !== "1" || reaction !== "0" || neumannWhere !== "0",
    method: method.value !== "ldg" || penalty.value > 0,
  });
  return (
    <div class="details">
      <div class="side-head">
        <h2>Problem</h2>
        <IconButton
          icon={X}
          label="Close the problem panel"
          onClick={() => (problemPanelOpen.value = false)}
        />
      </div>
      <Posed />
      <Formula of="f" />
      <Formula of="g" />
      <Formula of="exact" />
      <DeriveButton />
      <Parameters />
      <details open={unfolded.data}>
        <summary>Coefficients and Neumann faces</summary>
        <Formula of="diffusion" />
        <Formula of="reaction" />
        <Formula of="neumannWhere" />
        <Formula of="flux" />
        <Formula of="robin" />
      </details>
      <NamedParts />
      <details open={unfolded.method}>
        <summary>Method and penalty</summary>
        <Segmented<Scene["method"]>
          label="Method"
          options={[
            { value: "ldg", label: "LDG" },
            { value: "sipg", label: "SIPG" },
          ]}
          value={method.value}
          onChange={(method) => change({ method })}
        />
        <Penalty />
        <p class="aside">
          The paper's method is LDG with lifting <M>k+1</M> and no penalty.
        </p>
      </details>
      <FormulaHelp />
      <Numbers />
    </div>
  );
}

// The side panel: the problem, the method, and every number that was computed.
import { X } from "lucide";
import { useState } from "preact/hooks";
import { FormulaInput } from "../inputs/formula-input";
import { problemPanelOpen } from "../state/display";
import type { Problem, Scene } from "../state/scene";
import { change, scene } from "../state/store";
import { Segmented } from "../ui/controls";
import { IconButton } from "../ui/icon";
import { M } from "../ui/math";
import { Numbers } from "./numbers";

const auto = { auto: "Derived from the exact solution" };

const inputs: Record<keyof Problem, { label: string; name: string; words?: Record<string, string> }> = {
  f: { label: "Source $f$", name: "Source f", words: auto },
  g: { label: "Boundary value $g$", name: "Boundary value g", words: auto },
  exact: {
    label: "Exact solution",
    name: "Exact solution",
    words: { "": "With one, the errors are measured" },
  },
  diffusion: { label: "Diffusion $κ$", name: "Diffusion κ" },
  reaction: { label: "Reaction $c$", name: "Reaction c" },
  neumannWhere: { label: "Neumann where positive", name: "Neumann where positive" },
  flux: { label: "Neumann flux", name: "Neumann flux", words: auto },
};

const derivable = ["f", "g", "flux"] as const;

/** Whoever types a formula wants to see what it does, so the pictures turn to the solution. */
function changeProblem(parts: Partial<Problem>) {
  const { problem, view } = scene.value;
  const showsSolution = view.show === "solution" || "neumannWhere" in parts;
  change({
    problem: { ...problem, ...parts },
    view: showsSolution ? view : { ...view, show: "solution", from: null, mode: 0, amount: 0 },
  });
}

function Formula({ of: key }: { of: keyof Problem }) {
  return (
    <FormulaInput
      {...inputs[key]}
      value={scene.value.problem[key] ?? ""}
      onChange={(text) => changeProblem({ [key]: key === "exact" && !text.trim() ? undefined : text })}
    />
  );
}

function Penalty() {
  const [isWrong, setWrong] = useState(false);
  return (
    <label class="field">
      <span class="field-label">Penalty</span>
      <input
        type="number"
        min={0}
        step="any"
        value={scene.value.penalty}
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

export function ProblemPanel() {
  const { problem, method, penalty } = scene.value;
  const isPlain = problem.diffusion === "1" && problem.reaction === "0";
  const [unfolded] = useState({
    data: !isPlain || problem.neumannWhere !== "0",
    method: method !== "ldg" || penalty > 0,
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
      <p class="equation">
        <M>{isPlain ? "−Δu = f" : "−div(κ∇u) + c u = f"}</M>, with <M>u = g</M> on the boundary
      </p>
      <Formula of="f" />
      <Formula of="g" />
      <Formula of="exact" />
      {problem.exact !== undefined && derivable.some((key) => problem[key] !== "auto") && (
        <button
          class="button"
          onClick={() => changeProblem(Object.fromEntries(derivable.map((key) => [key, "auto"])))}
        >
          Derive the data from it
        </button>
      )}
      <details open={unfolded.data}>
        <summary>Coefficients and Neumann faces</summary>
        <Formula of="diffusion" />
        <Formula of="reaction" />
        <Formula of="neumannWhere" />
        <Formula of="flux" />
      </details>
      <details open={unfolded.method}>
        <summary>Method and penalty</summary>
        <Segmented<Scene["method"]>
          label="Method"
          options={[
            { value: "ldg", label: "LDG" },
            { value: "sipg", label: "SIPG" },
          ]}
          value={method}
          onChange={(method) => change({ method })}
        />
        <Penalty />
        <p class="aside">
          The paper's method is LDG with lifting <M>k+1</M> and no penalty.
        </p>
      </details>
      <Numbers />
    </div>
  );
}

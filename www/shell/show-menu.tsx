// The choice of u_h, and the controls that belong to each choice.
import { computed } from "@preact/signals";
import { Slider } from "../inputs/slider";
import { offers } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import { lastOutcome } from "../state/results";
import { cellCount, type Lifting, liftingLabel } from "../state/scene";
import { changeView, scene, view } from "../state/store";
import type { ShownKind } from "../state/view";
import { Checkbox, Stepper } from "../ui/controls";
import { lazy } from "../ui/lazy";
import { M, Prose } from "../ui/math";
import { Menu, MenuItem } from "../ui/menu";

const TypedFunction = lazy(async () => (await import("./typed-function")).TypedFunction);

const choices: Record<ShownKind, { title: string; hint: string }> = {
  solution: { title: "Poisson solution", hint: "Solved with the chosen lifting" },
  counterexample: { title: "The paper's function", hint: "Its counterexample on these four triangles" },
  weakest: { title: "Kernel or weakest mode", hint: "What the chosen lifting cannot see, or sees least" },
  strongest: { title: "Strongest mode", hint: "What it sees most" },
  eigenmode: { title: "Eigenmode", hint: "One of the six lowest" },
  typed: { title: "Your own function", hint: "One formula, or one for each cell" },
};

/** The paper's function needs its mesh. Anywhere else that choice gives a kernel or weakest mode, and is named so. */
const isPapersSetting = computed(() => {
  const { mesh, degree } = scene.value;
  return degree === 1 && mesh.dimension === 2 && cellCount(mesh) === 4 && mesh.vertices.length === 10;
});
const show = computed(() =>
  view.value.show === "counterexample" && !isPapersSetting.value ? "weakest" : view.value.show,
);
const kinds = computed(() =>
  (Object.keys(choices) as ShownKind[]).filter((kind) => kind !== "counterexample" || isPapersSetting.value),
);

/** Modes are taken from the lifting of the moment and then stay put; only the solution follows the switch. */
function choose(show: ShownKind) {
  changeView({ show, from: show === "solution" ? null : scene.value.lifting, mode: 0, amount: 0 });
}

export function ShownMenu() {
  const label = (
    <>
      <span class="field-label">Show</span> {choices[show.value].title}
    </>
  );
  return (
    <Menu label={label} class="shown">
      {kinds.value.map((kind) => (
        <MenuItem
          hint={<Prose>{choices[kind].hint}</Prose>}
          current={kind === show.value}
          onSelect={() => choose(kind)}
        >
          {choices[kind].title}
        </MenuItem>
      ))}
    </Menu>
  );
}

function Retake({ lifting }: { lifting: Lifting }) {
  return (
    <button class="link" onClick={() => changeView({ from: lifting, mode: 0 })}>
      Take the mode of lifting <M>{liftingLabel(lifting)}</M>
    </button>
  );
}

export function ShownOptions() {
  const { show, from, mode, amount } = view.value;
  const { lifting } = scene.value;
  if (show === "counterexample") return null;
  const last = lastOutcome.value?.query.shown.kind === show ? lastOutcome.value : undefined;
  const count = last?.modeCount ?? 0;
  const isSingular = last?.report?.system === "singular";
  return (
    <div class={offers("lifting") ? "shown-options fixed-height" : "shown-options"}>
      {show === "typed" && <TypedFunction />}
      {show === "solution" && offers("lifting") && (
        <Checkbox checked={from !== null} onChange={(holds) => changeView({ from: holds ? lifting : null })}>
          Hold <M>u_h</M> <span class="long-label">when the lifting changes</span>
        </Checkbox>
      )}
      {isSingular && (
        <Slider
          label="Add a kernel mode"
          {...{ min: -1, max: 1, step: 0.02, value: amount }}
          text={amount.toFixed(2).replace("-", "−")}
          onInput={(amount) => changeView({ amount })}
        />
      )}
      {count > 1 && !(isSingular && lessonStep.value) && (
        <Stepper
          name="mode"
          value={mode % count}
          min={0}
          max={count - 1}
          onChange={(mode) => changeView({ mode })}
        >
          Mode {(mode % count) + 1} of {count}
        </Stepper>
      )}
      {show !== "solution" && show !== "typed" && from !== null && from !== lifting && (
        <Retake lifting={lifting} />
      )}
    </div>
  );
}

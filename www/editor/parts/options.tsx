// The options of the Boundary and Region tools: the selected part's condition or data.
import "./options.css";
import type { ComponentChildren } from "preact";
import type { Condition } from "../../engine/types";
import { FormulaInput } from "../../inputs/formula-input";
import { entryOf } from "../../state/parts";
import { problem } from "../../state/store";
import { Checkbox, Segmented } from "../../ui/controls";
import { adjustsPart, picksOneFace } from "../state";
import {
  type ConditionKind,
  conditionKinds,
  firstCondition,
  formulasOf,
  kindOf,
  materialKeys,
} from "./conditions";
import { changeEntry, changePart, selected } from "./edits";
import { Formulas, PartMenu } from "./part-menu";
import { defaultMaterial } from "./picking";

const AUTO = { auto: "Derived from the exact solution" };

const FIELDS: Record<ConditionKind, { key: keyof Condition; label: string; name: string }[]> = {
  Value: [{ key: "g", label: "$u =$", name: "Value of u" }],
  Flux: [{ key: "flux", label: "$κ∂_nu =$", name: "Flux into the mesh" }],
  Insulated: [],
  Robin: [
    { key: "robin", label: "$κ∂_nu +$", name: "Robin factor of u" },
    { key: "flux", label: "$u =$", name: "Robin right-hand side" },
  ],
};

/** The kind under which a condition was typed. A flux of 0 on its way to 0.5 must not turn into "Insulated". */
const typedAs = new WeakMap<Condition, ConditionKind>();

function ConditionFields({ name }: { name: string }) {
  const part = { kind: "boundaries", name } as const;
  const condition = entryOf(problem.value, "boundaries", name);
  const kind = condition && (typedAs.get(condition) ?? kindOf(condition, problem.value));
  function choose(next: ConditionKind | undefined) {
    const firstEntry = next && firstCondition(next, problem.peek());
    if (condition) changeEntry(part, firstEntry);
    else changePart({ ...part, firstEntry });
  }
  function type(key: keyof Condition, formula: string) {
    const typed = { ...entryOf(problem.peek(), "boundaries", name), [key]: formula };
    // A formula that was still being read when another kind was chosen is dropped.
    if ("g" in typed && ("flux" in typed || "robin" in typed)) return;
    typedAs.set(typed, kind!);
    changeEntry(part, typed);
  }
  const options = conditionKinds.map((value) => ({ value, label: value }));
  return (
    <>
      <Segmented label="Condition" hideLabel options={options} value={kind} onChange={choose} />
      {condition && kind && (
        <Formulas key={`${name} ${kind}`}>
          {FIELDS[kind].map(({ key, ...field }) => (
            <FormulaInput
              {...field}
              value={formulasOf(condition, problem.value)[key]}
              words={key === "robin" ? {} : AUTO}
              onChange={(formula) => type(key, formula)}
            />
          ))}
        </Formulas>
      )}
    </>
  );
}

const Adjusts = ({ children }: { children: string }) => (
  <Checkbox checked={adjustsPart.value} onChange={(checked) => (adjustsPart.value = checked)}>
    {children}
  </Checkbox>
);

export function BoundaryOptions() {
  const name = selected("boundaries");
  return (
    <div class={name ? "part-options selected" : "part-options"}>
      <PartMenu kind="boundaries">
        <Adjusts>Add and remove, as with Shift</Adjusts>
        <Checkbox checked={picksOneFace.value} onChange={(checked) => (picksOneFace.value = checked)}>
          One face at a time
        </Checkbox>
      </PartMenu>
      {name && <ConditionFields name={name} />}
    </div>
  );
}

function MaterialFields({ name }: { name: string }) {
  const part = { kind: "regions", name } as const;
  const material = entryOf(problem.value, "regions", name);
  if (!material) {
    const give = () => changePart({ ...part, firstEntry: defaultMaterial(), takesFocus: true });
    return (
      <button class="button" onClick={give}>
        Give it its own data
      </button>
    );
  }
  function type(key: (typeof materialKeys)[number]["key"], formula: string) {
    const typed = { ...entryOf(problem.peek(), "regions", name), [key]: formula };
    if (formula.trim() === "") delete typed[key];
    changeEntry(part, typed);
  }
  return (
    <Formulas key={name}>
      {materialKeys.map(({ key, symbol, name }) => (
        <FormulaInput
          label={`$${symbol} =$`}
          name={`${name} in the region`}
          value={material[key] ?? ""}
          placeholder={problem.value[key]}
          words={{ "": "As elsewhere", ...(key === "f" && AUTO) }}
          onChange={(formula) => type(key, formula)}
        />
      ))}
    </Formulas>
  );
}

/** `children` are settings of the brush. */
export function RegionOptions({ children }: { children: ComponentChildren }) {
  const name = selected("regions");
  return (
    <div class={name ? "part-options selected" : "part-options"}>
      <PartMenu kind="regions">
        <Adjusts>Erase, as with Shift</Adjusts>
        {children}
      </PartMenu>
      {name && <MaterialFields name={name} />}
    </div>
  );
}

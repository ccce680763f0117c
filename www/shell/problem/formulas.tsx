// The boxes for the problem's own formulas, and for those of its named parts.
import { Trash2 } from "lucide";
import { FormulaInput } from "../../inputs/formula-input";
import { derivedFrom } from "../../state/derived";
import type { Problem } from "../../state/scene";
import { change, problem, view } from "../../state/store";
import { IconButton } from "../../ui/icon";
import { plain } from "../../ui/notation";

const auto = { auto: "Derived from the exact solution" };

const inputs = {
  f: { label: "Source $f$", words: auto },
  g: { label: "Boundary value $g$", words: auto },
  exact: { label: "Exact solution", words: { "": "With one, the errors are measured" } },
  diffusion: { label: "Diffusion $κ$" },
  reaction: { label: "Reaction $c$" },
  neumannWhere: { label: "Neumann where positive" },
  flux: { label: "Neumann flux $q$", words: auto },
  robin: { label: "Robin coefficient $α$" },
};

type Key = keyof typeof inputs;

/** Whoever types a formula wants to see what it does, so the pictures turn to the solution. */
export function changeProblem(parts: Partial<Problem>) {
  const showsSolution = view.value.show === "solution" || "neumannWhere" in parts;
  change({
    problem: { ...problem.value, ...parts },
    view: showsSolution ? view.value : { ...view.value, show: "solution", from: null, mode: 0, amount: 0 },
  });
}

/** The text that stands for a key that the scene leaves out. */
const absent: Partial<Record<Key, string>> = { exact: "", robin: "0" };

export function Formula({ of: key }: { of: Key }) {
  return (
    <FormulaInput
      {...inputs[key]}
      name={plain(inputs[key].label)}
      value={problem.value[key] ?? absent[key] ?? ""}
      onChange={(text) => changeProblem({ [key]: text.trim() === absent[key] ? undefined : text })}
    />
  );
}

export function DeriveButton() {
  const given = problem.value;
  const next = given.exact === undefined ? given : derivedFrom(given.exact, given);
  if (JSON.stringify(next) === JSON.stringify(given)) return null;
  return (
    <button class="button" onClick={() => changeProblem(next)}>
      Derive the data from it
    </button>
  );
}

type Kind = "boundaries" | "regions";
type Entry = Readonly<Partial<Record<Key, string>>>;

const entriesOf = (kind: Kind) => Object.entries<Entry>(problem.value[kind] ?? {});

function setEntry(kind: Kind, name: string, entry: Entry | undefined) {
  const entries = entriesOf(kind).map(([own, old]) => [own, own === name ? entry : old] as const);
  changeProblem({ [kind]: Object.fromEntries(entries.filter(([, kept]) => kept)) });
}

function Part({ kind, name, entry }: { kind: Kind; name: string; entry: Entry }) {
  const keys: Key[] =
    kind === "regions" ? ["f", "diffusion", "reaction"] : entry.g === undefined ? ["flux", "robin"] : ["g"];
  const what = kind === "regions" ? "data" : "condition";
  // Without g, an entry would be no condition at all, so its box cannot be left empty.
  const inherit = (key: Key): Record<string, string> =>
    key === "g" ? {} : { "": "As for the whole problem" };
  return (
    <fieldset class="part">
      <legend>
        {kind === "regions" ? "Region" : "Boundary"} <b>{name}</b>
      </legend>
      <IconButton
        icon={Trash2}
        label={`Remove the ${what} of ${name}`}
        onClick={() => setEntry(kind, name, undefined)}
      />
      {keys.map((key) => (
        <FormulaInput
          key={key}
          label={inputs[key].label}
          name={`${plain(inputs[key].label)} of ${name}`}
          words={"words" in inputs[key] ? { ...inherit(key), ...auto } : inherit(key)}
          value={entry[key] ?? ""}
          onChange={(text) => setEntry(kind, name, { ...entry, [key]: text.trim() ? text : undefined })}
        />
      ))}
    </fieldset>
  );
}

export function NamedParts() {
  const parts = (["boundaries", "regions"] as const).flatMap((kind) =>
    entriesOf(kind).map(([name, entry]) => <Part key={`${kind}.${name}`} {...{ kind, name, entry }} />),
  );
  if (parts.length === 0) return null;
  return (
    <details>
      <summary>Named boundaries and regions</summary>
      {parts}
    </details>
  );
}

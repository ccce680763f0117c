// What the options of the Boundary and Region tools share: the menu of parts, and the row of formulas.
import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { messageOf } from "../../engine/engine";
import { entryOf, namesIn, type PartKind, type PartName } from "../../state/parts";
import { mesh, problem } from "../../state/store";
import { Menu, MenuItem } from "../../ui/menu";
import { focusPicture } from "../keyboard";
import { selection, startsNewPart } from "../state";
import { changeEntry, deletePart, renamePart, select, selected } from "./edits";

const WORDS = {
  boundaries: { all: "Boundaries", one: "boundary", entry: "condition" },
  regions: { all: "Regions", one: "region", entry: "data" },
};

function Rename({ part }: { part: PartName }) {
  const refusal = useSignal("");
  function rename(input: HTMLInputElement) {
    try {
      renamePart(part, input.value);
      refusal.value = "";
    } catch (error) {
      refusal.value = messageOf(error);
    }
  }
  return (
    <label class="rename">
      Name
      <input
        type="text"
        defaultValue={part.name}
        maxLength={100}
        onChange={({ currentTarget }) => rename(currentTarget)}
      />
      {refusal.value && <small role="alert">{refusal.value}</small>}
    </label>
  );
}

/** `children` are the tool's own settings. */
export function PartMenu({ kind, children }: { kind: PartKind; children: ComponentChildren }) {
  const [name, { all, one, entry }] = [selected(kind), WORDS[kind]];
  const startNew = () => {
    select(undefined);
    startsNewPart.value = true;
  };
  return (
    <Menu label={name ?? all} class="part-menu">
      {namesIn(mesh.value, kind).map((each) => (
        <MenuItem current={each === name} onSelect={() => select({ kind, name: each })}>
          {each}
        </MenuItem>
      ))}
      <MenuItem hint="Also where there is one already" onSelect={startNew}>
        New {one}
      </MenuItem>
      <div class="menu-group">{children}</div>
      {name && (
        <div class="menu-group">
          <Rename part={{ kind, name }} />
          {entryOf(problem.value, kind, name) && (
            <MenuItem hint="The name stays" onSelect={() => changeEntry({ kind, name }, undefined)}>
              Remove its {entry}
            </MenuItem>
          )}
          <MenuItem hint="The mesh stays" onSelect={() => deletePart({ kind, name })}>
            Delete this {one}
          </MenuItem>
        </div>
      )}
    </Menu>
  );
}

/** After a click the first formula is ready to be typed over. Enter and Esc go back to the picture. */
export function Formulas({ children }: { children: ComponentChildren }) {
  const row = useRef<HTMLDivElement>(null);
  const part = selection.value;
  useLayoutEffect(() => {
    const input = row.current?.querySelector("input");
    if (!part?.takesFocus) return;
    part.takesFocus = false;
    input?.focus();
    input?.select();
  }, [part]);
  const leave = (event: KeyboardEvent) => {
    if (!(event.target instanceof HTMLInputElement) || !["Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    focusPicture();
  };
  return (
    <div ref={row} class="part-formulas" onKeyDown={leave}>
      {children}
    </div>
  );
}

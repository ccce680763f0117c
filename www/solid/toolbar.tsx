import { Grid2x2, type IconNode, Redo2, Square, Undo2 } from "lucide";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isReworking } from "../editor/draft";
import { canRedo, canUndo, changeView, mesh, redo, undo } from "../state/store";
import { Icon } from "../ui/icon";
import { lacksGraphics } from "./graphics";
import { listenFor } from "./keys";
import { rework, tool, tools } from "./tools";

function ToolButton({
  name,
  icon,
  ...rest
}: { name: string; icon: IconNode } & JSX.IntrinsicElements["button"]) {
  return (
    <button class="button quiet" title={name} {...rest}>
      <Icon of={icon} />
      <span class="label">{name}</span>
    </button>
  );
}

const focusPicture = () => document.querySelector<HTMLElement>(".stage .solid")?.focus();

function listen() {
  const choose = (chosen: (typeof tools)[number]) => () => {
    tool.value = chosen;
    if (!document.activeElement?.matches(".solid")) focusPicture();
  };
  const stop = listenFor(Object.fromEntries(tools.map((each) => [each.key, choose(each)])));
  return () => {
    stop();
    tool.value = tools[0];
  };
}

function TetrahedronTools() {
  useEffect(listen, []);
  const isEditing = Boolean(tool.value.edit);
  useEffect(
    () => (isEditing ? listenFor({ ESCAPE: () => (tool.value = tools[0]) }) : undefined),
    [isEditing],
  );
  return (
    <>
      {tools.map((each) => (
        <ToolButton
          name={each.name}
          icon={each.icon}
          title={`${each.summary} (${each.key})`}
          aria-keyshortcuts={each.key}
          aria-pressed={each === tool.value}
          disabled={lacksGraphics()}
          onClick={({ detail: clicks }) => {
            tool.value = each;
            if (clicks === 0) focusPicture();
          }}
        />
      ))}
      <ToolButton
        name="Refine all"
        icon={Grid2x2}
        title="Split every tetrahedron in eight"
        disabled={isReworking.value}
        onClick={() => rework("refineAll")}
      />
    </>
  );
}

export function SolidToolbar() {
  return (
    <div class="toolbar solid-toolbar" role="group" aria-label="Mesh tools" aria-busy={isReworking.value}>
      {mesh.value.dimension === 3 ? (
        <TetrahedronTools />
      ) : (
        <ToolButton
          name="Flat view"
          class="button quiet named"
          icon={Square}
          title="Leave the relief, to edit the mesh"
          onClick={() => changeView({ relief: false })}
        />
      )}
      <hr />
      <ToolButton name="Undo" icon={Undo2} disabled={!canUndo.value} onClick={undo} />
      <ToolButton name="Redo" icon={Redo2} disabled={!canRedo.value} onClick={redo} />
    </div>
  );
}

import { Redo2, Undo2 } from "lucide";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { canRedo } from "../state/store";
import { Icon } from "../ui/icon";
import { isReworking } from "./draft";
import * as hand from "./hand";
import { focusPicture, putCursorAway, toolKey } from "./keyboard";
import { MeshMenu } from "./mesh-menu";
import type { Tool } from "./tool";
import { tools } from "./tools";

type ToolButtonProps = Pick<Tool, "name" | "icon"> & JSX.IntrinsicElements["button"];

function ToolButton({ name, icon, ...rest }: ToolButtonProps) {
  return (
    <button class="button quiet" {...rest}>
      <Icon of={icon} />
      <span class="label">{name}</span>
    </button>
  );
}

function listen() {
  const stopFollowing = hand.followMesh();
  const listening = new AbortController();
  // On the way down, so that Esc leaves a tool before it leaves a presentation.
  addEventListener("keydown", toolKey, { signal: listening.signal, capture: true });
  addEventListener("focusout", putCursorAway, { signal: listening.signal });
  return () => {
    listening.abort();
    stopFollowing();
  };
}

export function Toolbar() {
  useEffect(listen, []);
  return (
    <div
      class="toolbar"
      role="group"
      aria-label="Mesh tools"
      aria-busy={hand.isWaiting.value || isReworking.value}
    >
      {tools.map((tool) => (
        <ToolButton
          name={tool.name}
          icon={tool.icon}
          title={`${tool.summary} (${tool.key})`}
          aria-keyshortcuts={tool.key}
          aria-pressed={tool === hand.tool.value}
          onClick={({ detail: clicks }) => {
            hand.choose(tool);
            if (clicks === 0) focusPicture();
          }}
        />
      ))}
      <MeshMenu />
      <hr />
      <ToolButton
        name="Undo"
        icon={Undo2}
        title="Undo"
        disabled={!hand.canTakeBack.value}
        onClick={hand.takeBack}
      />
      <ToolButton name="Redo" icon={Redo2} title="Redo" disabled={!canRedo.value} onClick={hand.doAgain} />
    </div>
  );
}

import { Redo2, Undo2 } from "lucide";
import { useEffect } from "preact/hooks";
import { canRedo } from "../state/store";
import * as active from "./active-tool";
import { isEditInWorker } from "./draft";
import { focusPicture, hideCursor, toolKey } from "./keyboard";
import { MeshMenu } from "./mesh-menu";
import { tool } from "./state";
import { ToolButton } from "./tool-button";
import { tools } from "./tools";

function listen() {
  const stopFollowing = active.followMesh();
  const listening = new AbortController();
  // On the way down, so that Esc leaves a tool before it leaves a presentation.
  addEventListener("keydown", toolKey, { signal: listening.signal, capture: true });
  addEventListener("focusout", hideCursor, { signal: listening.signal });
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
      aria-busy={active.isWaiting.value || isEditInWorker.value}
    >
      {tools.map((each) => (
        <ToolButton
          name={each.name}
          icon={each.icon}
          title={`${each.summary} (${each.key})`}
          aria-keyshortcuts={each.key}
          aria-pressed={each === tool.value}
          onClick={({ detail: clicks }) => {
            active.choose(each);
            if (clicks === 0) focusPicture();
          }}
        />
      ))}
      <MeshMenu />
      <ToolButton name="Undo" icon={Undo2} disabled={!active.canUndoStep.value} onClick={active.undoStep} />
      <ToolButton name="Redo" icon={Redo2} disabled={!canRedo.value} onClick={active.redoStep} />
    </div>
  );
}

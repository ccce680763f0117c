// The line under the pictures: what to do next, the tool's options, and the mesh's quality.
import { useEffect } from "preact/hooks";
import { preview, refusal } from "./feedback";
import { placeText } from "./grid";
import { isEditing, isPressed, lastAim, tool, working } from "./hand";
import { cursor } from "./keyboard";
import { followQuality, QualityReadout } from "./quality";

/** What a screen reader hears in place of the overlay. */
function Announcement() {
  const [aim, { snap }] = [lastAim.value, preview.value];
  const magnet = snap && ["vertex", "midpoint", "side"].includes(snap.to) ? `${snap.to} ` : "";
  const place =
    isEditing.value && cursor.value && aim ? `At ${magnet}${placeText(snap?.at ?? aim.at, aim.pixel)}` : "";
  return (
    <p class="visually-hidden" aria-live="polite">
      {refusal.value?.message ?? place}
    </p>
  );
}

export function EditorStatus() {
  useEffect(followQuality, []);
  const [{ name, needsRoom }, { Options, isHeld }] = [tool.value, working.value];
  const holdsByKey = isHeld && isPressed.value && cursor.value;
  return (
    <div class={`editor-status ${isEditing.value ? "editing" : ""} ${needsRoom ? "needs-room" : ""}`}>
      <p class="hint" aria-live="polite">
        {holdsByKey ? "Arrow keys drag, Enter lets go, Esc puts it back." : working.value.hint()}
      </p>
      <div class="tool-options" role="group" aria-label={`${name} options`}>
        {Options && <Options />}
      </div>
      <QualityReadout />
      <Announcement />
    </div>
  );
}

// The line under the pictures: what to do next, the tool's options, and the mesh's quality.
import { isEditing, behaviour } from "./active-tool";
import { placeText } from "./grid";
import { QualityReadout } from "./quality";
import { cursor, isPressed, lastPointer, preview, refusal, tool } from "./state";

/** What a screen reader hears in place of the overlay. */
function Announcement() {
  const [pointer, { snap }] = [lastPointer.value, preview.value];
  const target = snap && ["vertex", "midpoint", "side"].includes(snap.to) ? `${snap.to} ` : "";
  const place =
    isEditing.value && cursor.value && pointer
      ? `At ${target}${placeText(snap?.at ?? pointer.at, pointer.pixel)}`
      : null;
  return (
    <p class="visually-hidden" aria-live="polite">
      {refusal.value?.message ?? place}
    </p>
  );
}

export function EditorStatus() {
  const [{ name }, { Options, isHeld }] = [tool.value, behaviour.value];
  const holdsByKey = isHeld && isPressed.value && cursor.value;
  return (
    <div class={isEditing.value ? "editor-status editing" : "editor-status"}>
      <p class="hint" aria-live="polite">
        {holdsByKey ? "Arrow keys drag, Enter lets go, Esc puts it back." : behaviour.value.hint()}
      </p>
      <div class="tool-options" role="group" aria-label={`${name} options`}>
        {Options && <Options />}
      </div>
      <QualityReadout />
      <Announcement />
    </div>
  );
}

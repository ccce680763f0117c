// A drag across a flat picture draws the line, unless a tool takes it.
import { changeCamera } from "../../state/store";
import type { PictureInput, PicturePointer } from "../drawing";
import { probed } from "../probe";

/** A press that moves fewer pixels than this leaves the line where it is. */
const SLOP = 12;

let start: PicturePointer | undefined;

/** With Shift, the middle button or two fingers, a drag still pans. */
export function drawingTheLine(tool: PictureInput = {}): PictureInput {
  const drawing: PictureInput = {
    down(pointer) {
      if (tool.down?.(pointer)) return true;
      start = pointer.event.shiftKey ? undefined : pointer;
      return start !== undefined;
    },
    drag(pointer) {
      if (!start) return tool.drag?.(pointer);
      if (Math.hypot(pointer.screen.x - start.screen.x, pointer.screen.y - start.screen.y) < SLOP) return;
      const [from, to] = [start, pointer].map(({ frame, screen }) => frame.toRoundWorld(screen));
      changeCamera({ line: { from, to } });
    },
    up(pointer) {
      if (!start) return tool.up?.(pointer);
      // A finger has no other way to probe.
      probed.value = { at: pointer.point, source: undefined };
      start = undefined;
    },
    cancel: () => (start ? (start = undefined) : tool.cancel?.()),
  };
  // The tool's other members are getters, which a spread would freeze.
  return Object.setPrototypeOf(drawing, tool) as PictureInput;
}

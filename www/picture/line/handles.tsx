// The line on a picture. On a flat one its ends can be moved, and a drag elsewhere draws it anew.
import { useRef } from "preact/hooks";
import type { Point } from "../../state/box";
import type { Mesh } from "../../state/scene";
import type { Frame } from "../frame";
import { ARROWS, stepped } from "../gestures";
import { ENDS, lineOn, moveLine } from "./line";
import "./line.css";

/** Pixels that an arrow key moves an end, and with Shift. */
const KEY_STEP = { plain: 10, fine: 1 };

interface LineHandlesProps {
  mesh: Mesh;
  toScreen: (point: number[]) => Point;
  /** Given where the ends can be moved. */
  frame?: Frame;
}

export function LineHandles({ mesh, toScreen, frame }: LineHandlesProps) {
  const line = lineOn(mesh);
  const [a, b] = [line.from, line.to].map(toScreen);
  /** From the pointer to the end that it holds. */
  const grip = useRef<Point | undefined>(undefined);

  function handlers(end: "from" | "to", frame: Frame) {
    const at = toScreen(line[end]);
    const moveTo = (screen: Point) => moveLine({ ...line, [end]: frame.toRoundWorld(screen) });
    return {
      onPointerDown(event: PointerEvent) {
        event.stopPropagation();
        (event.currentTarget as Element).setPointerCapture(event.pointerId);
        grip.current = { x: at.x - event.clientX, y: at.y - event.clientY };
      },
      onPointerMove(event: PointerEvent) {
        event.stopPropagation();
        if (grip.current) moveTo(stepped({ x: event.clientX, y: event.clientY }, grip.current, 1));
      },
      onLostPointerCapture: () => (grip.current = undefined),
      onKeyDown(event: KeyboardEvent) {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.stopPropagation();
        event.preventDefault();
        moveTo(stepped(at, arrow, event.shiftKey ? KEY_STEP.fine : KEY_STEP.plain));
      },
    };
  }

  const path = `M${a.x} ${a.y}L${b.x} ${b.y}`;
  return (
    <div class="overlay line-marks">
      <svg aria-hidden="true">
        <path class="halo" d={path} />
        <path d={path} />
      </svg>
      {ENDS.map(({ end, name }) => {
        const { x, y } = toScreen(line[end]);
        const style = { left: `${x}px`, top: `${y}px` };
        return frame ? (
          <button
            class="line-end"
            style={style}
            aria-label={`End ${name} of the line, at (${line[end].join(", ")})`}
            aria-description="The arrow keys move it."
            {...handlers(end, frame)}
          >
            {name}
          </button>
        ) : (
          <span class="line-end" style={style} aria-hidden="true">
            {name}
          </span>
        );
      })}
    </div>
  );
}

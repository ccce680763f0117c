// Pointers on a flat picture: a tool's gesture if it wants it, else tap, pan, pinch and wheel.
import type { PictureInput, PicturePointer } from "./drawing";
import type { Box, Frame, Point } from "./frame";

/** A press that moves less than this many pixels is a tap. */
const SLOP = 5;

export interface Surface {
  frame(): Frame;
  input(): PictureInput | undefined;
  look(box: Box): void;
  /** The pointer rests on a point, or has gone. */
  point(at: Point | undefined): void;
  tap(at: Point): void;
}

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export class Gestures {
  private readonly pointers = new Map<number, Point>();
  private state: "idle" | "tool" | "press" | "pan" = "idle";

  constructor(private readonly surface: Surface) {}

  private screenPoint(event: MouseEvent): Point {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  private locate(event: PointerEvent): PicturePointer {
    const [screen, frame] = [this.screenPoint(event), this.surface.frame()];
    return { screen, frame, event, point: frame.toWorld(screen) };
  }

  readonly onPointerDown = (event: PointerEvent) => {
    if (event.button > 1) return;
    const pointer = this.locate(event);
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, pointer.screen);
    if (this.state === "tool") this.surface.input()?.cancel?.();
    if (this.pointers.size > 1 || event.button === 1) this.state = "pan";
    else this.state = this.surface.input()?.down?.(pointer) ? "tool" : "press";
    if (this.state !== "press") this.surface.point(undefined);
  };

  readonly onPointerMove = (event: PointerEvent) => {
    const pointer = this.locate(event);
    const last = this.pointers.get(event.pointerId);
    if (!last) {
      this.surface.input()?.hover?.(pointer);
      return this.surface.point(pointer.point);
    }
    if (this.state === "tool") return this.surface.input()?.drag?.(pointer);
    if (this.state === "press" && distance(last, pointer.screen) < SLOP) return;
    this.state = "pan";
    this.surface.point(undefined);
    this.pointers.set(event.pointerId, pointer.screen);
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return this.surface.look(pointer.frame.moved(last, pointer.screen));
    const spread = Math.max(distance(pointer.screen, other), 1) / Math.max(distance(last, other), 1);
    this.surface.look(pointer.frame.moved(between(last, other), between(pointer.screen, other), spread));
  };

  readonly onPointerUp = (event: PointerEvent) => {
    if (!this.pointers.delete(event.pointerId)) return;
    const pointer = this.locate(event);
    if (this.state === "tool") this.surface.input()?.up?.(pointer);
    if (this.state === "press") this.surface.tap(pointer.point);
    if (this.pointers.size === 0) this.state = "idle";
  };

  readonly onPointerCancel = () => {
    if (this.state === "tool") this.surface.input()?.cancel?.();
    this.pointers.clear();
    this.state = "idle";
  };

  readonly onPointerLeave = (event: PointerEvent) => {
    this.surface.input()?.leave?.();
    // A finger leaves as it lifts, and what it tapped should stay to be read.
    if (event.pointerType !== "touch") this.surface.point(undefined);
  };

  readonly onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const at = this.screenPoint(event);
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small steps of the wheel with Ctrl held.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002;
    this.surface.look(this.surface.frame().moved(at, at, Math.exp(-pixels * rate)));
  };
}

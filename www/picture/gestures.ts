// Pointers on a picture: a tool's gesture if it wants it, else tap, drag, pinch and wheel.
import type { Point } from "../state/box";
import { embedded } from "../state/display";
import type { PictureInput } from "./drawing";
import type { Frame } from "./frame";

/** A press that moves less than this many pixels is a tap. */
const SLOP = 5;

/** All points are in pixels from the picture's corner. */
export interface Surface {
  tool?(): { input: PictureInput | undefined; frame: Frame };
  /** Brings what is at one point to another, magnified by a factor. */
  move(from: Point, to: Point, factor: number): void;
  /** What a plain drag does, if it is not to move. */
  turn?(from: Point, to: Point): void;
  /** The pointer rests on a point, or has gone. */
  point(at: Point | undefined): void;
  tap(at: Point): void;
}

/** Where each arrow key points on the screen. */
export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const stepped = (from: Point, { x, y }: Point, by: number) => ({
  x: from.x + by * x,
  y: from.y + by * y,
});
const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export class Gestures {
  private readonly pointers = new Map<number, Point>();
  private state: "idle" | "tool" | "press" | "drag" | "pan" = "idle";

  constructor(private readonly surface: Surface) {}

  private screenPoint(event: MouseEvent): Point {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  private offer(step: "down" | "drag" | "up" | "hover", event: PointerEvent) {
    const [tool, screen] = [this.surface.tool?.(), this.screenPoint(event)];
    return tool?.input?.[step]?.({ screen, frame: tool.frame, event, point: tool.frame.toWorld(screen) });
  }

  private cancelTool() {
    if (this.state === "tool") this.surface.tool?.().input?.cancel?.();
  }

  private readonly onPointerDown = (event: PointerEvent) => {
    if (event.button > 1) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, this.screenPoint(event));
    this.cancelTool();
    if (this.pointers.size > 1 || event.button === 1) this.state = "pan";
    else this.state = this.offer("down", event) ? "tool" : "press";
    if (this.state !== "press") this.surface.point(undefined);
  };

  private readonly onPointerMove = (event: PointerEvent) => {
    const [last, at] = [this.pointers.get(event.pointerId), this.screenPoint(event)];
    if (!last) {
      this.offer("hover", event);
      return this.surface.point(at);
    }
    if (this.state === "press" && distance(last, at) < SLOP) return;
    if (this.state === "press") this.state = event.shiftKey ? "pan" : "drag";
    this.pointers.set(event.pointerId, at);
    if (this.state === "tool") return void this.offer("drag", event);
    this.surface.point(undefined);
    if (this.state === "drag" && this.surface.turn) return this.surface.turn(last, at);
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return this.surface.move(last, at, 1);
    const spread = Math.max(distance(at, other), 1) / Math.max(distance(last, other), 1);
    this.surface.move(between(last, other), between(at, other), spread);
  };

  private readonly onPointerUp = (event: PointerEvent) => {
    if (!this.pointers.delete(event.pointerId)) return;
    if (this.state === "tool") this.offer("up", event);
    if (this.state === "press") this.surface.tap(this.screenPoint(event));
    if (this.pointers.size === 0) this.state = "idle";
  };

  private readonly onPointerCancel = () => {
    this.cancelTool();
    this.pointers.clear();
    this.state = "idle";
  };

  private readonly onPointerLeave = (event: PointerEvent) => {
    this.surface.tool?.().input?.leave?.();
    // A finger leaves as it lifts, and what it tapped should stay to be read.
    if (event.pointerType !== "touch") this.surface.point(undefined);
  };

  private readonly onWheel = (event: WheelEvent) => {
    // In an embedded page the wheel scrolls the page around it.
    if (embedded && !event.ctrlKey) return;
    event.preventDefault();
    const at = this.screenPoint(event);
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small steps of the wheel with Ctrl held.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002;
    this.surface.move(at, at, Math.exp(-pixels * rate));
  };

  get listeners() {
    const { onPointerDown, onPointerMove, onPointerUp, onPointerCancel, onPointerLeave, onWheel } = this;
    return { onPointerDown, onPointerMove, onPointerUp, onPointerCancel, onPointerLeave, onWheel };
  }
}

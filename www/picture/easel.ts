// Keeps a picture's pixels up to date. In a drag, only the part that has changed is painted, and it goes on a
// small canvas over the last whole picture: a browser composites all of any canvas that was touched.
import type { Frame } from "./frame";
import type { Look } from "./look";
import { imageOf, paint, type Patch, repaint, type Window } from "./painter";
import { resized } from "./resized";
import type { Wish } from "./use-reserve";

export interface Order extends Wish {
  frame: Frame;
  look: Look;
  isInMotion: boolean;
}

const NOWHERE: Window = { left: 0, top: 0, width: 0, height: 0 };

function put(canvas: HTMLCanvasElement, patch: Patch) {
  const context = resized(canvas, patch.width, patch.height);
  if (patch.pixels.length > 0) context.putImageData(imageOf(patch), 0, 0);
}

export class Easel {
  private base?: { order: Order; paintedOver: Window };

  constructor(
    private readonly whole: HTMLCanvasElement,
    private readonly part: HTMLCanvasElement,
  ) {}

  /** Takes one order at a time. After a failure nothing is left, so that another scene is never shown. */
  async show(order: Order, ready?: Patch) {
    const { drawing, frame, look, details, isInMotion } = order;
    const base = isInMotion && this.base?.order.details === details ? this.base : undefined;
    try {
      const patch = await (ready ??
        (base
          ? repaint(drawing, frame, look, base.order.drawing, base.paintedOver)
          : paint(drawing, frame, look)));
      if (base && (patch.width < this.whole.width || patch.height < this.whole.height)) {
        base.paintedOver = this.showPart(patch);
      } else {
        this.showWhole(patch);
        this.base = { order, paintedOver: NOWHERE };
      }
    } catch (error) {
      this.showWhole({ ...NOWHERE, pixels: new Uint8ClampedArray() });
      this.base = undefined;
      throw error;
    }
  }

  private showWhole(patch: Patch) {
    put(this.whole, patch);
    this.part.hidden = true;
  }

  private showPart(patch: Patch): Window {
    const { left, top, width, height } = patch;
    const across = (pixels: number) => `${(100 * pixels) / this.whole.width}%`;
    const down = (pixels: number) => `${(100 * pixels) / this.whole.height}%`;
    put(this.part, patch);
    Object.assign(this.part.style, {
      left: across(left),
      top: down(top),
      width: across(width),
      height: down(height),
    });
    this.part.hidden = false;
    return { left, top, width, height };
  }
}

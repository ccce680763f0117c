// Keeps a picture's pixels up to date. In a drag, only the part that has changed is painted, and it goes on a
// small canvas over the last whole picture: a browser composites all of any canvas that was touched.
import { signal } from "@preact/signals";
import type { Patch, Window } from "../engine/types";
import type { Mesh } from "../state/scene";
import type { Appearance } from "./appearance";
import type { Frame } from "./frame";
import { paint, repaint } from "./painter";
import { resized } from "./resized";
import type { ImageRequest } from "./use-prerendered";

export interface PaintRequest extends ImageRequest {
  frame: Frame;
  appearance: Appearance;
  isInMotion: boolean;
}

/** The mesh that was last put on any flat picture. */
export const lastPaintedMesh = signal<Mesh | undefined>(undefined);

const NOWHERE: Window = { left: 0, top: 0, width: 0, height: 0 };

function put(canvas: HTMLCanvasElement, { window, image }: Patch) {
  const context = resized(canvas, window.width, window.height);
  context.globalCompositeOperation = "copy";
  if (image) context.drawImage(image, 0, 0);
}

export class PatchedCanvas {
  private base?: { request: PaintRequest; paintedOver: Window };

  constructor(
    private readonly whole: HTMLCanvasElement,
    private readonly part: HTMLCanvasElement,
  ) {}

  /** Takes one request at a time. After a failure nothing is left, so that another scene is never shown. */
  async show(request: PaintRequest, ready?: Patch) {
    const { drawing, frame, appearance, details, isInMotion } = request;
    const base = isInMotion && this.base?.request.details === details ? this.base : undefined;
    try {
      const patch = await (ready ??
        (base
          ? repaint(drawing, frame, appearance, base.request.drawing, base.paintedOver)
          : paint(drawing, frame, appearance)));
      if (base && (patch.window.width < this.whole.width || patch.window.height < this.whole.height)) {
        base.paintedOver = this.showPart(patch);
      } else {
        this.showWhole(patch);
        this.base = { request, paintedOver: NOWHERE };
      }
      lastPaintedMesh.value = drawing.mesh;
      if (!ready) patch.image?.close();
    } catch (error) {
      this.showWhole({ window: NOWHERE, image: undefined });
      this.base = undefined;
      throw error;
    }
  }

  private showWhole(patch: Patch) {
    put(this.whole, patch);
    this.part.hidden = true;
  }

  private showPart(patch: Patch): Window {
    const { left, top, width, height } = patch.window;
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
    return patch.window;
  }
}

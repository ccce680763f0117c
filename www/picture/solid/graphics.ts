// The page's WebGL context, which a browser may lack or take away.
import { signal } from "@preact/signals";
import { Renderer } from "./renderer";

/** Milliseconds: the pause before a new context is asked for, and how long one must last to count as stable. */
const PAUSE = 300;
const STABLE_AFTER = 20_000;
const MOST_TRIES = 3;

/** `lost` has been given up on; `restoring` is about to be tried again. */
export const graphics = signal<Renderer | "missing" | "restoring" | "lost">("missing");
let losses = 0;

function start(otherwise: () => void) {
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", { preserveDrawingBuffer: true });
  if (!gl) return otherwise();
  const since = performance.now();
  try {
    graphics.value = new Renderer(gl);
  } catch {
    return otherwise();
  }
  canvas.addEventListener("webglcontextlost", () => {
    if (performance.now() - since > STABLE_AFTER) losses = 0;
    replace();
  });
}

/** A browser need not give the old context back, so a new one takes its place. */
function replace() {
  losses += 1;
  graphics.value = losses > MOST_TRIES ? "lost" : "restoring";
  if (losses <= MOST_TRIES) setTimeout(() => start(replace), PAUSE * losses);
}

export function tryAgain() {
  losses = 0;
  replace();
}

/** Whether nothing in 3D can be drawn, now or soon. */
export const lacksGraphics = () => graphics.value === "missing" || graphics.value === "lost";

start(() => {});

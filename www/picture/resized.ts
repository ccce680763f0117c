/** A canvas's context, at this size. Setting a size allocates anew even if it is the same, so that is spared. */
export function resized(canvas: HTMLCanvasElement, width: number, height: number) {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  return canvas.getContext("2d")!;
}

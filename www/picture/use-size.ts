import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
  /** Device pixels to the CSS pixel. */
  density: number;
}

/** An element's size in CSS pixels, once it has one. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = () => {
      const found = { width: target.clientWidth, height: target.clientHeight, density: devicePixelRatio };
      if (found.width === 0 || found.height === 0) return;
      setSize((known) => (JSON.stringify(known) === JSON.stringify(found) ? known : found));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    // A window that moves to a projector changes its density and keeps its size.
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener("change", measure);
    measure();
    return () => {
      observer.disconnect();
      density.removeEventListener("change", measure);
    };
  }, [size?.density]);
  return size;
}

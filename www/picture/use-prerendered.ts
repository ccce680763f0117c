// Images that are rendered while a picture is idle, so that flipping the lifting only has to show one.
import { useLayoutEffect, useRef } from "preact/hooks";
import { markPrefetching } from "../state/prefetch";
import type { Drawing } from "./drawing";

/** Milliseconds without a change before the first is rendered. */
const PAUSE = 60;
/** The most bytes of images for one picture. */
const BUDGET = 64e6;

export interface ImageRequest {
  drawing: Drawing;
  /** All that the image depends on besides the drawing's mesh and field. */
  details: string;
  pixels: number;
}

/** Equal, item by item, for requests that give the same image. */
export const partsOf = ({ drawing, details }: ImageRequest) => [drawing.mesh, drawing.field, details];

function isSame(a: ImageRequest, b: ImageRequest): boolean {
  const parts = partsOf(b);
  return partsOf(a).every((part, index) => part === parts[index]);
}

let queue = Promise.resolve();

/** One image at a time for the whole page, so that an image that is needed now waits for one at most. */
const enqueue = (job: () => Promise<void>) => (queue = queue.then(job).catch(() => {}));

/** Keeps images of the alternatives, and of what is shown for the way back. Returns a way to look one up. */
export function usePrerendered<Request extends ImageRequest, Image>(
  shown: Request,
  alternatives: readonly Request[],
  render: (request: Request) => Promise<Image | undefined>,
): (request: ImageRequest) => Image | undefined {
  const cache = useRef<{ request: ImageRequest; image: Image }[]>([]);
  const find = (wanted: ImageRequest) => cache.current.find(({ request }) => isSame(request, wanted))?.image;
  const requests = alternatives.every((request) => isSame(request, shown))
    ? []
    : [...alternatives.slice(0, Math.max(BUDGET / (4 * shown.pixels) - 1, 0)), shown];

  useLayoutEffect(() => {
    cache.current = cache.current.filter((kept) => requests.some((request) => isSame(request, kept.request)));
    if (requests.length === 0) return;
    const unmark = markPrefetching();
    let isWanted = true;
    async function renderAll() {
      for (const request of requests) {
        await enqueue(async () => {
          const image = isWanted && !find(request) && (await render(request));
          if (image && isWanted) cache.current.push({ request, image });
        });
      }
    }
    const timer = setTimeout(() => void renderAll().then(unmark), PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      unmark();
    };
  }, requests.flatMap(partsOf));
  return find;
}

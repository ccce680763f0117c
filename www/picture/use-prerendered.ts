// Images that are made while a picture rests, so that flipping the lifting only has to show one.
import { useEffect, useRef } from "preact/hooks";
import type { Drawing } from "./drawing";

/** Milliseconds of rest before the first is made. */
const PAUSE = 60;

export interface ImageRequest {
  drawing: Drawing;
  /** All that the image depends on besides the drawing's mesh and field. */
  details: string;
}

/** Equal, item by item, for requests that give the same image. */
export const partsOf = ({ drawing, details }: ImageRequest) => [drawing.mesh, drawing.field, details];

function isSame(a: ImageRequest, b: ImageRequest): boolean {
  const parts = partsOf(b);
  return partsOf(a).every((part, index) => part === parts[index]);
}

let queue = Promise.resolve();

/** One image at a time for the whole page, so that what is asked for in earnest waits for one at most. */
const inTurn = (job: () => Promise<void>) => (queue = queue.then(job).catch(() => {}));

/** Keeps images of the alternatives, and of what is shown for the way back. Returns a way to look one up. */
export function usePrerendered<W extends ImageRequest, Image>(
  shown: W,
  alternatives: readonly W[],
  make: (request: W) => Promise<Image | undefined>,
): (request: ImageRequest) => Image | undefined {
  const reserve = useRef<{ request: ImageRequest; image: Image }[]>([]);
  const find = (wanted: ImageRequest) =>
    reserve.current.find(({ request }) => isSame(request, wanted))?.image;
  const requests = alternatives.every((request) => isSame(request, shown)) ? [] : [...alternatives, shown];

  useEffect(() => {
    reserve.current = reserve.current.filter((kept) =>
      requests.some((request) => isSame(request, kept.request)),
    );
    if (requests.length === 0) return;
    let isWanted = true;
    async function stock() {
      for (const request of requests) {
        await inTurn(async () => {
          const image = isWanted && !find(request) && (await make(request));
          if (image && isWanted) reserve.current.push({ request, image });
        });
      }
    }
    const timer = setTimeout(() => void stock(), PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, requests.flatMap(partsOf));
  return find;
}

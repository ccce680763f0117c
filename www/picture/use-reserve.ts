// Images that are made while a picture rests, so that flipping the lifting only has to show one.
import { useEffect, useRef } from "preact/hooks";
import type { Drawing } from "./drawing";

/** Milliseconds of rest before the first is made. */
const PAUSE = 60;

export interface Wish {
  drawing: Drawing;
  /** All that the image depends on besides the drawing's mesh and field. */
  details: string;
}

/** Equal, item by item, for wishes that give the same image. */
export const partsOf = ({ drawing, details }: Wish) => [drawing.mesh, drawing.field, details];

function isSame(a: Wish, b: Wish): boolean {
  const parts = partsOf(b);
  return partsOf(a).every((part, index) => part === parts[index]);
}

let queue = Promise.resolve();

/** One image at a time for the whole page, so that what is asked for in earnest waits for one at most. */
const inTurn = (job: () => Promise<void>) => (queue = queue.then(job).catch(() => {}));

/** Keeps images of the alternatives, and of what is shown for the way back. Returns a way to look one up. */
export function useReserve<W extends Wish, Image>(
  shown: W,
  alternatives: readonly W[],
  make: (wish: W) => Promise<Image | undefined>,
): (wish: Wish) => Image | undefined {
  const reserve = useRef<{ wish: Wish; image: Image }[]>([]);
  const find = (wanted: Wish) => reserve.current.find(({ wish }) => isSame(wish, wanted))?.image;
  const wishes = alternatives.every((wish) => isSame(wish, shown)) ? [] : [...alternatives, shown];

  useEffect(() => {
    reserve.current = reserve.current.filter((kept) => wishes.some((wish) => isSame(wish, kept.wish)));
    if (wishes.length === 0) return;
    let isWanted = true;
    async function stock() {
      for (const wish of wishes) {
        await inTurn(async () => {
          const image = isWanted && !find(wish) && (await make(wish));
          if (image && isWanted) reserve.current.push({ wish, image });
        });
      }
    }
    const timer = setTimeout(() => void stock(), PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, wishes.flatMap(partsOf));
  return find;
}

// What the pointer and the keyboard do to one 3D picture.
import { useSignal } from "@preact/signals";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Spot } from "../../engine/types";
import type { Point } from "../../state/box";
import { cellCount } from "../../state/scene";
import { cellToolOf, type PictureProps } from "../drawing";
import { Gestures } from "../gestures";
import { useLatest } from "../use-latest";
import { Camera, turned } from "./camera";
import { pictureKey, type SolidSurface } from "./keys";
import type { Placement } from "./model";
import { hit, probedSpot } from "./picking";
import { moveCamera, settings } from "./settings";

/** Degrees that the mesh turns in a drag across the picture. */
const TURN = 220;

interface Shown {
  picture: PictureProps;
  placement: Placement;
  camera: Camera;
}

/** Keeps the probe on what lies under a point of the picture, also as the mesh or the view changes. */
function useHover(seen: Shown, at: Point | undefined, source: unknown): boolean {
  const { picture, placement, camera } = seen;
  const request = useMemo(
    () => ({ ...seen, at }),
    [at, ...(at ? [picture.mesh, picture.field, placement, camera] : [0, 0, 0, 0])],
  );
  const done = useLatest(
    request,
    async ({ picture, placement, camera, at }) => at && (await hit(picture, placement, camera, at)),
  );
  useEffect(() => {
    if (at && done?.request.at)
      probedSpot.value = done.result
        ? { spot: done.result, mesh: done.request.picture.mesh, source }
        : undefined;
  }, [done]);
  return done?.request !== request;
}

export function useSolidInput(seen: Shown, source: unknown) {
  const latest = useRef(seen);
  latest.current = seen;
  const pointer = useSignal<{ at: Point; byKey?: boolean } | undefined>(undefined);
  const [clicksUnderWay, setClicksUnderWay] = useState(0);
  const latestPress = useRef({ withShift: false, byTouch: false });
  const isHovering = useHover(seen, pointer.value?.at, source);

  const surface = useMemo<SolidSurface>(() => {
    const chosen = () =>
      probedSpot.peek()?.mesh === latest.current.picture.mesh ? probedSpot.peek()?.spot : undefined;
    const act = (picture: PictureProps, { cell, face, weights }: Spot) => {
      picture.onPick?.({ cell, face: face ?? undefined });
      cellToolOf(picture)?.click(picture.mesh, { cell, face, weights, ...latestPress.current });
    };
    return {
      // Events can come faster than renders, so they read the settings afresh.
      camera() {
        const { picture, camera } = latest.current;
        return new Camera(picture.mesh, settings.peek(), camera.width, camera.height);
      },
      move(from, to, factor) {
        moveCamera(this.camera().moved(from, to, factor));
      },
      turn(from, to) {
        const { width, height } = latest.current.camera;
        const rate = TURN / Math.max(Math.min(width, height), 300);
        moveCamera(turned(settings.peek(), { x: rate * (to.x - from.x), y: rate * (to.y - from.y) }));
      },
      point(at) {
        pointer.value = at && { at };
        if (!at && probedSpot.peek()?.source === source) probedSpot.value = undefined;
      },
      tap(at) {
        const { picture, placement } = latest.current;
        if (!pointer.peek()?.byKey) this.point(at);
        if (!picture.onPick && !cellToolOf(picture)) return;
        setClicksUnderWay((count) => count + 1);
        void hit(picture, placement, this.camera(), at)
          .then(
            (spot) => spot && act(picture, spot),
            () => {},
          )
          .finally(() => setClicksUnderWay((count) => count - 1));
      },
      cursor: () => pointer.peek()?.at ?? latest.current.camera.middle,
      aim({ x, y }) {
        const { width, height } = latest.current.camera;
        pointer.value = {
          at: { x: Math.min(Math.max(x, 0), width), y: Math.min(Math.max(y, 0), height) },
          byKey: true,
        };
      },
      stepCell(by) {
        const { mesh } = latest.current.picture;
        const count = cellCount(mesh);
        if (count === 0) return;
        const cell = ((chosen()?.cell ?? (by > 0 ? -1 : 0)) + by + count) % count;
        pointer.value = undefined;
        probedSpot.value = { spot: { cell }, mesh, source };
      },
      enter() {
        const spot = pointer.peek() ? undefined : chosen();
        if (spot) act(latest.current.picture, spot);
        else this.tap(this.cursor());
      },
    };
  }, []);

  const listeners = useMemo(
    () => ({
      ...new Gestures(surface).listeners,
      onPointerDownCapture({ shiftKey, pointerType }: PointerEvent) {
        latestPress.current = { withShift: shiftKey, byTouch: pointerType === "touch" };
      },
      onKeyDown(event: KeyboardEvent) {
        latestPress.current = { withShift: event.shiftKey, byTouch: false };
        if (pictureKey(event, surface)) event.preventDefault();
      },
      onBlur: () => surface.point(undefined),
    }),
    [],
  );
  return {
    listeners,
    cursor: pointer.value?.byKey ? pointer.value.at : undefined,
    isBusy: isHovering || clicksUnderWay > 0,
  };
}

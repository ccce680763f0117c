// A picture of the plane that pans, zooms and probes.
import { computed, useSignal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { embedded } from "../state/room";
import { glance, mesh as sceneMesh, view } from "../state/store";
import { Canvas } from "./canvas";
import type { PictureProps } from "./drawing";
import { type Box, fitBox, Frame, type Point } from "./frame";
import { Gestures } from "./gestures";
import { probe } from "./painter";
import { ProbeReadout, probed, REACH } from "./probe";
import { useSize } from "./use-size";

const sceneCamera = computed(() => view.value.camera);
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Magnifies the scene's pictures about their middle. */
export function zoomBy(factor: number) {
  const frame = new Frame(sceneCamera.value ?? fitBox(sceneMesh.value), 1, 1);
  glance({ camera: frame.moved(frame.middle, frame.middle, factor) });
}

export function FlatPicture(props: PictureProps & { label: string }) {
  const { mesh, input, overlay, ownCamera, label } = props;
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const privateCamera = useSignal<Box | null>(null);
  const camera = ownCamera ? privateCamera : sceneCamera;
  const box = camera.value ?? fitBox(mesh);
  const frame = useMemo(
    () => new Frame(box, size?.width ?? 1, size?.height ?? 1),
    [box.x, box.y, box.width, box.height, size],
  );

  // Events can come faster than renders, so they read the camera afresh.
  const latest = useRef({ props, frame });
  latest.current = { props, frame };
  const surface = useMemo(
    () => ({
      frame: () => {
        const { box, width, height } = latest.current.frame;
        return new Frame(camera.peek() ?? box, width, height);
      },
      input: () => latest.current.props.input,
      look: (box: Box) => (ownCamera ? void (privateCamera.value = box) : glance({ camera: box })),
      point: (at: Point | undefined) => void (probed.value = at && { at, source: element }),
      tap(at: Point) {
        const { props, frame } = latest.current;
        this.point(at);
        if (!props.onPick) return;
        probe(props, at, REACH / frame.pixelsPerUnit).then(
          (found) => found && props.onPick?.({ cell: found.cell, face: found.face?.index }),
          () => {},
        );
      },
    }),
    [ownCamera],
  );
  const gestures = useMemo(() => new Gestures(surface), [surface]);

  function usesKey(event: KeyboardEvent): boolean {
    if (input?.key?.(event, frame)) return true;
    const cursor = probed.value ? frame.toScreen(probed.value.at) : frame.middle;
    const arrow = ARROWS[event.key];
    const shifted = (from: Point, by: number) => ({ x: from.x + by * arrow.x, y: from.y + by * arrow.y });
    if (arrow && event.shiftKey) surface.look(frame.moved(shifted(frame.middle, 40), frame.middle));
    else if (arrow) surface.point(frame.toWorld(shifted(cursor, REACH * 1.5)));
    else if (event.key === "Enter") surface.tap(frame.toWorld(cursor));
    else return false;
    return true;
  }

  const { onPointerDown, onPointerMove, onPointerUp, onPointerCancel, onPointerLeave } = gestures;
  return (
    <div
      ref={element}
      class="flat"
      role="application"
      aria-roledescription="picture"
      aria-label={label}
      tabIndex={0}
      data-camera={JSON.stringify(box)}
      style={{ cursor: input?.cursor ?? (props.onPick ? "pointer" : "crosshair") }}
      {...{ onPointerDown, onPointerMove, onPointerUp, onPointerCancel, onPointerLeave }}
      // In someone's notes the wheel scrolls the notes.
      onWheel={(event) => (!embedded || event.ctrlKey) && gestures.onWheel(event)}
      onKeyDown={(event) => usesKey(event) && event.preventDefault()}
      onBlur={() => probed.value?.source === element && surface.point(undefined)}
    >
      {size && <Canvas drawing={props} frame={frame} density={size.density} />}
      {size && overlay && <div class="overlay">{overlay(frame)}</div>}
      {size && !input?.hidesProbe && !props.stale && (
        <ProbeReadout picture={props} frame={frame} element={element} />
      )}
    </div>
  );
}

// A picture of the plane that pans, zooms and probes.
import { computed, useSignal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { type Box, fitBox } from "../state/box";
import { changeCamera, mesh as sceneMesh, view } from "../state/store";
import { Canvas } from "./canvas";
import { alternativesOf, type PictureProps } from "./drawing";
import { Frame } from "./frame";
import { ARROWS, Gestures, stepped, type Surface } from "./gestures";
import { LineHandles } from "./line";
import { drawingTheLine } from "./line/draw";
import { probe } from "./painter";
import { ProbeReadout, probed, REACH } from "./probe";
import { useSize } from "./use-size";

const sceneCamera = computed(() => view.value.camera);

/** Magnifies the scene's pictures about their middle. */
export function zoomBy(factor: number) {
  const frame = new Frame(sceneCamera.value ?? fitBox(sceneMesh.value), 1, 1);
  changeCamera({ camera: frame.moved(frame.middle, frame.middle, factor) });
}

export function FlatPicture(props: PictureProps & { label: string }) {
  const { mesh, overlay, ownCamera, showsLine, label } = props;
  const input = showsLine ? drawingTheLine(props.input) : props.input;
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
  const latest = useRef({ props, frame, input });
  latest.current = { props, frame, input };
  const surface = useMemo(() => {
    const frame = () => {
      const { box, width, height } = latest.current.frame;
      return new Frame(camera.peek() ?? box, width, height);
    };
    return {
      tool: () => ({ input: latest.current.input, frame: frame() }),
      move(from, to, factor) {
        const box = frame().moved(from, to, factor);
        if (ownCamera) privateCamera.value = box;
        else changeCamera({ camera: box });
      },
      point: (at) => void (probed.value = at && { at: frame().toWorld(at), source: element }),
      tap(at) {
        const { props } = latest.current;
        this.point(at);
        if (!props.onPick) return;
        const point = frame().toWorld(at);
        probe(props, point, REACH / frame().pixelsPerUnit).then(
          (found) => found && props.onPick?.({ cell: found.cell, face: found.face?.index, point }),
          () => {},
        );
      },
    } satisfies Surface;
  }, [ownCamera]);
  const gestures = useMemo(() => new Gestures(surface), [surface]);

  function usesKey(event: KeyboardEvent): boolean {
    if (input?.key?.(event, frame)) return true;
    const cursor = probed.value ? frame.toScreen(probed.value.at) : frame.middle;
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) surface.move(stepped(frame.middle, arrow, 40), frame.middle, 1);
    else if (arrow) surface.point(stepped(cursor, arrow, REACH * 1.5));
    else if (event.key === "Enter") surface.tap(cursor);
    else return false;
    return true;
  }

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
      {...gestures.listeners}
      onKeyDown={(event) => usesKey(event) && event.preventDefault()}
      onBlur={() => probed.value?.source === element && surface.point(undefined)}
    >
      {size && (
        <Canvas drawing={props} alternatives={alternativesOf(props)} frame={frame} density={size.density} />
      )}
      {size && overlay && <div class="overlay">{overlay(frame)}</div>}
      {size && showsLine && (
        <LineHandles mesh={mesh} frame={frame} toScreen={([x, y]) => frame.toScreen({ x, y })} />
      )}
      {size && !input?.hidesProbe && !props.stale && (
        <ProbeReadout picture={props} frame={frame} element={element} />
      )}
    </div>
  );
}

// What lies over a 3D picture: the axes, labels, and the probe with the outline of its cell.
import { useMemo } from "preact/hooks";
import type { Spot } from "../../engine/types";
import type { Point } from "../../state/box";
import { cellToolOf, type PictureProps } from "../drawing";
import { LineHandles } from "../line";
import { ProbeCard } from "../probe";
import { useLatest } from "../use-latest";
import type { Camera } from "./camera";
import type { Placement } from "./model";
import { probedSpot, read } from "./picking";
import { triadAsSvg } from "./triad";

interface OverlayProps {
  picture: PictureProps;
  placement: Placement;
  camera: Camera;
  element: unknown;
  /** Where the keyboard points. */
  cursor?: Point;
}

/** The readings of some spots, once they are of this picture's mesh. */
function useReadings({ picture, placement }: OverlayProps, spots: readonly Spot[]) {
  const request = useMemo(
    () => ({ picture, placement, spots }),
    [picture.mesh, picture.field, placement, JSON.stringify(spots)],
  );
  const done = useLatest(request, ({ picture, placement, spots }) =>
    Promise.all(spots.map((spot) => read(picture, placement, spot))),
  );
  const readings = (done?.request.picture.mesh === picture.mesh && done.result) || [];
  return { readings: readings.slice(0, spots.length), isBusy: done?.request !== request };
}

function Labels(props: OverlayProps) {
  const labels = props.picture.labels ?? [];
  const { readings, isBusy } = useReadings(props, labels);
  return (
    <div class="overlay" aria-busy={isBusy}>
      {readings.map(({ place }, index) => {
        const { x, y } = props.camera.toScreen(place);
        return (
          <span class="cell-number" style={{ left: `${x}px`, top: `${y}px` }}>
            {labels[index].text}
          </span>
        );
      })}
    </div>
  );
}

function Probe(props: OverlayProps) {
  const { picture, placement, camera, element, cursor } = props;
  const chosen = probedSpot.value?.mesh === picture.mesh && !picture.stale ? probedSpot.value : undefined;
  const { readings, isBusy } = useReadings(props, chosen ? [chosen.spot] : []);
  const reading = readings.at(0);
  const spot = reading && camera.toScreen(reading.place);
  const loops = reading?.outline.map((loop) => loop.map((place) => camera.toScreen(place)));
  const outline = loops
    ?.map((loop) => (loop.length > 0 ? `M${loop.map(({ x, y }) => `${x} ${y}`).join("L")}Z` : ""))
    .join("");
  const tool = cellToolOf(picture);
  const hasCard = !tool && Boolean(picture.field);
  return (
    <div class="overlay" aria-live={chosen?.source === element ? "polite" : "off"} aria-busy={isBusy}>
      <svg class="probe-marks" data-tool={tool?.name} aria-hidden="true">
        {outline && <path class="halo" d={outline} />}
        {outline && <path class="cell" d={outline} />}
        {spot && <circle cx={spot.x} cy={spot.y} r={4} />}
        {cursor && !spot && <circle cx={cursor.x} cy={cursor.y} r={2} />}
      </svg>
      {spot && hasCard && (
        <ProbeCard
          found={reading.probe}
          picture={picture}
          // In a corner, where it hides neither the probe nor the mesh.
          style={{ [spot.y > camera.height / 2 ? "top" : "bottom"]: "0.3rem" }}
          resolution={placement.radius / camera.pixelsPerUnit / 2}
        />
      )}
      {reading && !hasCard && <p class="visually-hidden">Cell {reading.probe.cell}</p>}
    </div>
  );
}

export function Overlay(props: OverlayProps) {
  return (
    <>
      <div class="overlay">
        <svg
          class="triad"
          aria-hidden="true"
          dangerouslySetInnerHTML={{ __html: triadAsSvg(props.camera, props.picture.mesh.dimension) }}
        />
      </div>
      {props.picture.showsLine && (
        <LineHandles mesh={props.picture.mesh} toScreen={props.camera.meshToScreen} />
      )}
      {Boolean(props.picture.labels?.length) && <Labels {...props} />}
      <Probe {...props} />
    </>
  );
}

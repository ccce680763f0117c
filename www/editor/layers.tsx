// What the editor lays over each flat picture. Each layer follows its own signals, so that a hover redraws little.
import "./marks.css";
import { signal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Frame } from "../picture/frame";
import { OddVertexRings } from "../picture/odd-vertices";
import { behaviour } from "./active-tool";
import { placeText } from "./grid";
import { Grid, Handles, Obstacle, onScreen, Shapes, SmallestAngle, Symbol } from "./marks";
import { markedMesh, oddVertices } from "./quality";
import { cursor, lastPointer, preview, refusal, sketch, snapsToGrid } from "./state";

const CROSS = "M-14 0h9M5 0h9M0-14v9M0 5v9";

/** The picture that was last used, which alone carries the words. */
const captionedPicture = signal<Element | undefined>(undefined);

const Sketch = ({ frame }: { frame: Frame }) => <Shapes frame={frame} shapes={sketch.value} />;

function OddVertices({ frame }: { frame: Frame }) {
  const vertices = oddVertices();
  return vertices.length > 0 ? (
    <OddVertexRings mesh={markedMesh.value} vertices={vertices} frame={frame} />
  ) : null;
}

function Preview({ frame }: { frame: Frame }) {
  return (
    <>
      <Obstacle frame={frame} refusal={refusal.value} />
      <Shapes frame={frame} shapes={preview.value} />
      {cursor.value && <Symbol at={frame.toScreen(cursor.value)} d={CROSS} />}
    </>
  );
}

/** The coordinates, or the reason for a refusal, well clear of a finger. */
function Caption({ frame }: { frame: Frame }) {
  const { snap } = preview.value;
  const at = snap?.at ?? lastPointer.value?.at;
  const words = refusal.value?.message ?? (snap && placeText(snap.at, 1 / frame.pixelsPerUnit));
  if (!words) return null;
  const { x, y } = at ? onScreen(frame, at) : frame.middle;
  const share = Math.min(Math.max(x / frame.width, 0), 1);
  const top = Math.min(Math.max(y, 0), frame.height);
  const shift = top > (refusal.value ? 110 : 70) ? "calc(-100% - var(--clearance))" : "var(--clearance)";
  return (
    <p
      class={refusal.value ? "editor-caption reason" : "editor-caption"}
      style={{ left: `${100 * share}%`, top: `${top}px`, translate: `${-100 * share}% ${shift}` }}
      aria-hidden="true"
    >
      {words}
    </p>
  );
}

export function Layers({ frame }: { frame: Frame }) {
  const svg = useRef<SVGSVGElement>(null);
  const picture = () => svg.current?.closest(".flat") ?? undefined;
  useEffect(() => {
    const listening = new AbortController();
    const claim = () => (captionedPicture.value = picture());
    for (const type of ["pointerenter", "focus"]) picture()?.addEventListener(type, claim, listening);
    if (!captionedPicture.value?.isConnected || picture()?.matches(":hover, :focus")) claim();
    return () => listening.abort();
  }, []);
  const { usesGrid, showsVertices, namesParts } = behaviour.value;
  const grid = useMemo(() => <Grid frame={frame} />, [frame]);
  return (
    <>
      <svg ref={svg} class="editor-marks" aria-hidden="true">
        {usesGrid && snapsToGrid.value && grid}
        {!namesParts && <OddVertices frame={frame} />}
        {showsVertices && <Handles frame={frame} />}
        <Sketch frame={frame} />
        <Preview frame={frame} />
        {!namesParts && <SmallestAngle frame={frame} />}
      </svg>
      {captionedPicture.value === picture() && <Caption frame={frame} />}
    </>
  );
}

// Whether the mesh is face regular, and its smallest angle, kept up to date by a worker.
import { computed, effect, signal } from "@preact/signals";
import { Check, TriangleAlert } from "lucide";
import { useEffect } from "preact/hooks";
import { sharedWorker } from "../engine/engine";
import type * as rust from "../engine/types";
import { isEmpty } from "../state/results";
import { cellsIn, type Mesh } from "../state/scene";
import { mesh, scene } from "../state/store";
import { throttled } from "../state/use-throttled";
import { Icon } from "../ui/icon";
import { Menu } from "../ui/menu";
import { counted } from "../ui/notation";
import { isEditing } from "./active-tool";

/** Of a mesh that has cells. */
interface Quality extends rust.Quality {
  mesh: Mesh;
  smallestAngle: rust.Angle;
}

/** The last answer, which may be for an earlier mesh; `null` if that mesh had none. */
const answer = signal<{ mesh: Mesh; quality: Quality | null } | undefined>(undefined);
const isAsking = signal(false);
const isBehind = computed(() => answer.value?.mesh !== mesh.value);
export const lastQuality = () => (isEmpty.value ? null : answer.value?.quality);

/** The mesh to mark the last answer on. Between answers, the marks follow a vertex that is dragged. */
export const markedMesh = computed(() =>
  !answer.value || answer.value.mesh.cells === mesh.value.cells ? mesh.value : answer.value.mesh,
);

const showsOddVertices = computed(() => scene.value.degree === 1 && scene.value.lifting === "k");
/** Only at k = 1 and with lifting k do they bear on the kernel. */
export const oddVertices = () => (showsOddVertices.value && lastQuality()?.oddVertices) || [];

async function ask(asked: Mesh) {
  isAsking.value = true;
  const found = await sharedWorker.call("meshQuality", asked).catch(() => undefined);
  const quality = found?.smallestAngle && { ...found, smallestAngle: found.smallestAngle, mesh: asked };
  answer.value = { mesh: asked, quality: quality ?? null };
  isAsking.value = false;
}

const meshToAsk = throttled(mesh);

/** Asks about one mesh at a time, so that a drag never builds a queue. */
const followQuality = () =>
  effect(() => {
    if (!isAsking.value && answer.value?.mesh !== meshToAsk.value) void ask(meshToAsk.value);
  });

export const angleText = (degrees: number) => `${Number(degrees.toPrecision(degrees < 1 ? 2 : 3))}°`;

const MARKS = {
  matching: <path d="M1 6h22" />,
  "one-sided": <path d="M1 6h22" />,
  irregular: <path d="M1 6h22M6 2v8M12 2v8M18 2v8" />,
  hanging: <circle cx="12" cy="6" r="4" />,
  odd: <circle cx="12" cy="6" r="4.6" />,
};

function Mark({ of }: { of: keyof typeof MARKS }) {
  return (
    <svg class={`face-mark ${of}`} viewBox="0 0 24 12" aria-hidden="true">
      {MARKS[of]}
    </svg>
  );
}

function Details({ quality }: { quality: Quality }) {
  const rows = [
    ["matching", "Regular for both cells, or a whole boundary side", quality.matchingFaces],
    ["one-sided", "Regular for one cell", quality.oneSidedFaces],
    ["irregular", "Regular for no cell", quality.irregularFaces],
    ["hanging", "Hanging nodes", quality.hangingNodes],
    ["odd", "Inner vertices with an odd number of triangles", quality.oddVertices.length],
  ] as const;
  return (
    <div class="quality-details">
      <p>
        {cellsIn(quality.mesh)}, with a smallest angle of {angleText(quality.smallestAngle.degrees)}. A face
        is <i>regular</i> for a cell when it is a whole side of that cell.
      </p>
      <table class="numbers">
        <tbody>
          {rows.map(([mark, name, count]) => (
            <tr>
              <th scope="row">
                <Mark of={mark} /> {name}
              </th>
              <td>{count.toLocaleString("en")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        {quality.faceRegular
          ? "Every face is regular for some cell, so the theorem covers this mesh. Its constants depend on the cells' shapes."
          : "The theorem needs every face to be regular for some cell. It is silent here, and the method may still be stable."}
      </p>
    </div>
  );
}

export function QualityReadout() {
  useEffect(followQuality, []);
  const [quality, isBusy] = [lastQuality(), isBehind.value];
  if (!quality) return <div class="quality" aria-busy={isBusy} />;
  const label = (
    <>
      <Icon of={quality.faceRegular ? Check : TriangleAlert} />
      <span class="status">{quality.faceRegular ? "Face regular" : "Outside the theorem"}</span>
      <span class="angle">
        <span class="visually-hidden">, </span>
        <span class="long-text">smallest angle</span> {angleText(quality.smallestAngle.degrees)}
      </span>
    </>
  );
  return (
    <div class={quality.faceRegular ? "quality" : "quality outside"} aria-busy={isBusy}>
      {quality.hangingNodes > 0 && (
        <span class="tally">
          <Mark of="hanging" /> {counted(quality.hangingNodes, "hanging node")}
        </span>
      )}
      {isEditing.value && oddVertices().length > 0 && (
        <span class="tally">
          <Mark of="odd" /> {counted(quality.oddVertices.length, "odd vertex", "odd vertices")}
        </span>
      )}
      {quality.irregularFaces > 0 && (
        <span class="tally">
          <Mark of="irregular" /> {counted(quality.irregularFaces, "irregular face")}
        </span>
      )}
      <Menu label={label}>
        <Details quality={quality} />
      </Menu>
    </div>
  );
}

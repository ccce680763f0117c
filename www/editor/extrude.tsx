import { useSignal } from "@preact/signals";
import { messageOf } from "../engine/engine";
import { fitBox } from "../state/box";
import { highestDegree, type Mesh } from "../state/scene";
import { changeMesh, isLessonScene, mesh, replaceScene, scene } from "../state/store";
import { Dialog } from "../ui/dialog";
import { commitInBackground, isEditInWorker } from "./draft";
import { roundUp } from "./grid";
import { lastQuality } from "./quality";

/** As a new scene, so that the flat drawing stays among the earlier work. */
function open(solid: Mesh) {
  const flat = scene.peek();
  const degree = Math.min(flat.degree, highestDegree(solid));
  replaceScene({ ...flat, mesh: solid, degree, view: { ...flat.view, camera: null } });
}

export function ExtrudeDialog({ onClose }: { onClose: () => void }) {
  const box = fitBox(mesh.peek());
  const refusal = useSignal("");

  function extrude(event: SubmitEvent) {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const [layers, height] = ["layers", "height"].map((name) => Number(form.get(name)));
    commitInBackground({ extrude: { layers, height } }, isLessonScene.peek() ? changeMesh : open).then(
      onClose,
      (error) => (refusal.value = messageOf(error)),
    );
  }

  return (
    <Dialog title="Extrude into tetrahedra" onClose={onClose}>
      <form class="extrude" onSubmit={extrude}>
        <p>
          Each triangle becomes three tetrahedra in each layer.
          {Boolean(lastQuality()?.hangingNodes) &&
            " Hanging nodes are closed first, so that the faces match."}
        </p>
        <label class="field">
          Layers <input name="layers" type="number" min={1} max={100_000} defaultValue="2" required />
        </label>
        <label class="field">
          Height
          <input
            name="height"
            type="number"
            min={0}
            step="any"
            defaultValue={String(roundUp(Math.min(box.width, box.height) / 3))}
            required
          />
        </label>
        <button class="button primary" disabled={isEditInWorker.value}>
          Extrude
        </button>
        {refusal.value && <p role="alert">{refusal.value}</p>}
      </form>
    </Dialog>
  );
}

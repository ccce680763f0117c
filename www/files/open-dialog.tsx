// Choosing a file, or some earlier work that this browser has kept.
import "./open-dialog.css";
import { Box, FileUp, Grid3x3, Trash2 } from "lucide";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../engine/engine";
import { readScene } from "../state/scene-text";
import { replaceScene } from "../state/store";
import { deleteScene, savedText, summaries, type Summary } from "../storage/database";
import { Dialog } from "../ui/dialog";
import { Icon, IconButton } from "../ui/icon";
import { counted } from "../ui/notation";
import { flush } from "./autosave";
import { isDraggingFiles, pickFiles } from "./triggers";

const time = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function describe({ cells, dimension }: Summary): string {
  const [one, many] = dimension === 3 ? ["tetrahedron", "tetrahedra"] : ["triangle", "triangles"];
  return counted(cells, one, many);
}

function Work({ summary, onOpen, onDelete }: { summary: Summary; onOpen: () => void; onDelete: () => void }) {
  const [isAsking, setAsking] = useState(false);
  return (
    <li>
      <button class="work" onClick={onOpen}>
        {summary.outline ? (
          <svg class="thumbnail" viewBox="-4 -4 108 108" aria-hidden="true">
            <path d={summary.outline} />
          </svg>
        ) : (
          <Icon of={summary.dimension === 3 ? Box : Grid3x3} />
        )}
        <span>
          {describe(summary)} <small>{time.format(summary.savedAt)}</small>
        </span>
      </button>
      {isAsking && (
        <button class="button" onClick={onDelete}>
          Delete for good
        </button>
      )}
      <IconButton
        icon={Trash2}
        label={`Delete ${describe(summary)}`}
        pressed={isAsking}
        onClick={() => setAsking(!isAsking)}
      />
    </li>
  );
}

function EarlierWork({ onClose }: { onClose: () => void }) {
  const [works, setWorks] = useState<Summary[] | "blocked" | undefined>(undefined);
  const [trouble, setTrouble] = useState("");
  const complain = (error: unknown) => setTrouble(messageOf(error));
  const list = () =>
    summaries().then(
      (all) => setWorks(all.filter(({ isWork, cells }) => isWork && cells > 0)),
      () => setWorks("blocked"),
    );
  useEffect(() => void flush().then(list), []);

  async function open({ id }: Summary) {
    const text = await savedText(id);
    if (!text) throw new Error("That work has been deleted in another tab.");
    replaceScene(await readScene(text));
    onClose();
  }

  if (!works) return <p aria-busy="true" />;
  if (works === "blocked")
    return <p class="aside">This browser's storage is blocked, so nothing is kept here.</p>;
  if (works.length === 0)
    return <p class="aside">Whatever you draw or change is kept here, in this browser only.</p>;
  return (
    <>
      {trouble && <p role="alert">{trouble}</p>}
      <ul class="works">
        {works.map((summary) => (
          <Work
            key={summary.id}
            summary={summary}
            onOpen={() => void open(summary).catch(complain)}
            onDelete={() => void deleteScene(summary.id).then(list, complain)}
          />
        ))}
      </ul>
    </>
  );
}

export function OpenDialog({ onClose }: { onClose: () => void }) {
  // A drop opens behind the dialog, so the dialog makes way for it.
  useEffect(() => isDraggingFiles.subscribe((isDragging) => isDragging && onClose()), []);
  return (
    <Dialog title="Open" onClose={onClose}>
      <div class="file-choice">
        <button class="button primary" onClick={pickFiles}>
          <Icon of={FileUp} /> Choose files…
        </button>
        <p class="aside">
          Or drop them anywhere on the page: a scene, a lesson, or a mesh from Gmsh, Triangle, TetGen,
          FreeFEM, Medit, Gambit, Netgen or MFEM, or as VTK, OFF or OBJ. Names and labels are kept. Nothing is
          uploaded.
        </p>
      </div>
      <h3 class="files-heading">Your earlier work</h3>
      <EarlierWork onClose={onClose} />
    </Dialog>
  );
}

import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../engine/engine";
import { dark } from "../state/display";
import { outcome, stability } from "../state/results";
import { cellsIn, liftingLabel } from "../state/scene";
import { scene } from "../state/store";
import { verdictOf } from "../state/verdict";
import { Dialog } from "../ui/dialog";
import { download } from "../ui/download";
import { type Figure, figureAsPng, figureUrl, makeFigure } from "./figure";

function usualCaption(): string {
  const { mesh, degree, lifting, view } = scene.value;
  const setting = `Degree $k = ${degree}$ on ${cellsIn(mesh)}, lifting $${liftingLabel(lifting)}$.`;
  if (!outcome.value || view.study) return setting;
  const { headline, detail } = verdictOf(outcome.value, stability.value);
  return `${setting} ${headline}: ${detail}.`;
}

export function FigureDialog({ onClose }: { onClose: () => void }) {
  const [typed, setTyped] = useState<string>();
  const [figure, setFigure] = useState<Figure & { caption: string }>();
  const [problem, setProblem] = useState<string>();
  const caption = typed ?? usualCaption();
  const report = (error: unknown) => setProblem(messageOf(error));

  useEffect(() => {
    let isWanted = true;
    const make = () =>
      makeFigure(caption, dark.value).then((made) => isWanted && setFigure({ ...made, caption }), report);
    const timer = setTimeout(() => void make(), figure ? 250 : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [caption, outcome.value]);

  const ready = figure?.caption === caption ? figure : undefined;
  const savePng = () =>
    ready && figureAsPng(ready).then((png) => download("ldg-lab.png", png, "image/png"), report);
  return (
    <Dialog title="Figure" onClose={onClose} wide>
      {problem && <p role="alert">{problem}</p>}
      {figure && <img class="figure-preview" src={figureUrl(figure)} alt="The figure as it will be saved" />}
      <label class="formula">
        Caption, with mathematics between dollar signs
        <textarea
          rows={3}
          maxLength={1000}
          value={caption}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      <div class="dialog-actions" aria-busy={!ready && !problem}>
        <button
          class="button"
          disabled={!ready}
          onClick={() => ready && download("ldg-lab.svg", ready.svg, "image/svg+xml")}
        >
          Save as SVG
        </button>
        <button class="button primary" disabled={!ready} onClick={() => void savePng()}>
          Save as PNG
        </button>
      </div>
    </Dialog>
  );
}

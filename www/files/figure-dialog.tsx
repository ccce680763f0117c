import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../engine/engine";
import { dark } from "../state/display";
import { outcome, stability } from "../state/results";
import { cellsIn, liftingLabel } from "../state/scene";
import { scene } from "../state/store";
import { verdictOf } from "../state/verdict";
import { Checkbox } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { download } from "../ui/download";
import { type Figure, figureAsPng, figureUrl } from "../ui/svg";
import { makeFigure } from "./figure";

/** The workspace and the open study give their parts of the caption as `data-caption`. */
function usualCaption(): string {
  const { mesh, degree, lifting, view } = scene.value;
  if (view.study) {
    const parts = [...document.querySelectorAll<HTMLElement>("main [data-caption]")];
    return parts.map(({ dataset }) => dataset.caption).join(" ");
  }
  const setting = `Degree $k = ${degree}$ on ${cellsIn(mesh)}, lifting $${liftingLabel(lifting)}$.`;
  if (!outcome.value) return setting;
  const { headline, detail } = verdictOf(outcome.value, stability.value);
  return `${setting} ${headline}: ${detail}.`;
}

export function FigureDialog({ onClose }: { onClose: () => void }) {
  const [typed, setTyped] = useState<string>();
  const [figure, setFigure] = useState<Figure & { caption: string; isDark: boolean }>();
  const [isOnWhite, setOnWhite] = useState(false);
  const isDark = dark.value && !isOnWhite;
  const [problem, setProblem] = useState<string>();
  const caption = typed ?? usualCaption();
  const report = (error: unknown) => setProblem(messageOf(error));

  useEffect(() => {
    let isWanted = true;
    const make = () =>
      makeFigure(caption, isDark).then(
        (made) => isWanted && setFigure({ ...made, caption, isDark }),
        (error) => isWanted && report(error),
      );
    setProblem(undefined);
    const timer = setTimeout(() => void make(), figure ? 250 : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [caption, isDark, outcome.value]);

  const ready = figure?.caption === caption && figure.isDark === isDark ? figure : undefined;
  const savePng = () =>
    ready && figureAsPng(ready).then((png) => download("ldg-lab.png", png, "image/png"), report);
  return (
    <Dialog title="Figure" onClose={onClose} wide>
      {problem && <p role="alert">{problem}</p>}
      {figure && <img class="figure-preview" src={figureUrl(figure)} alt="The figure as it will be saved" />}
      <label class="formula">
        Caption, with mathematics or TeX between dollar signs
        <textarea
          rows={3}
          maxLength={1000}
          value={caption}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      {dark.value && (
        <Checkbox checked={isOnWhite} onChange={setOnWhite}>
          On white, for print
        </Checkbox>
      )}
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

// The names of a mesh that was just opened. Pointing at one lights it up on the pictures, and a click keeps it lit.
import "./part-list.css";
import { useEffect, useState } from "preact/hooks";
import { highlightedPart, namesIn, type PartName, partKinds } from "../state/parts";
import { mesh } from "../state/store";

const HEADINGS = { boundaries: "Boundaries", regions: "Regions" };

function PartList() {
  const [chosen, choose] = useState<PartName | undefined>(undefined);
  const light = (part: PartName | undefined) => (highlightedPart.value = part);
  useEffect(() => () => void light(undefined), []);

  function button(part: PartName) {
    const isChosen = chosen?.kind === part.kind && chosen.name === part.name;
    return (
      <button
        class="button"
        aria-pressed={isChosen}
        onPointerEnter={() => light(part)}
        onPointerLeave={() => light(chosen)}
        onFocus={() => light(part)}
        onBlur={() => light(chosen)}
        onClick={() => choose(light(isChosen ? undefined : part))}
      >
        {part.name}
      </button>
    );
  }

  return (
    <div class="opened-parts">
      {partKinds.map((kind) => {
        const names = namesIn(mesh.value, kind);
        return (
          names.length > 0 && (
            <div role="group" aria-label={HEADINGS[kind]}>
              <span aria-hidden="true">{HEADINGS[kind]}</span>
              {names.map((name) => button({ kind, name }))}
            </div>
          )
        );
      })}
    </div>
  );
}

export const partList = () => <PartList />;

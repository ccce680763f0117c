// The items of the Examples menu, each with a picture.
import "./example-list.css";
import type { Signal } from "@preact/signals";
import { PenTool } from "lucide";
import { useEffect, useState } from "preact/hooks";
import { dark } from "../state/display";
import type { Example } from "../state/example";
import { examples } from "../state/examples";
import { defaultSettings, emptyMesh } from "../state/scene";
import { replaceScene } from "../state/store";
import { defaultView } from "../state/view";
import { Icon } from "../ui/icon";
import { Prose } from "../ui/math";
import { MenuHeading, MenuItem } from "../ui/menu";
import { drawThumbnails, thumbnailOf } from "./thumbnails";

const LARGEST = 400;

function GridSize({ gridSize }: { gridSize: Signal<number> }) {
  return (
    <label class="grid-size">
      Squares a side
      <input
        type="number"
        min={1}
        max={LARGEST}
        value={gridSize.value}
        onChange={({ currentTarget: input }) => {
          gridSize.value = input.valueAsNumber = Math.min(
            Math.max(Math.round(input.valueAsNumber) || 1, 1),
            LARGEST,
          );
        }}
      />
    </label>
  );
}

function Thumbnail({ example }: { example: Example }) {
  const url = thumbnailOf(example, dark.value);
  return <span class="example-picture">{url && <img src={url} alt="" />}</span>;
}

interface ExampleListProps {
  gridSize: Signal<number>;
  onOpen: (example: Example) => void;
}

export function ExampleList({ gridSize, onOpen }: ExampleListProps) {
  const [isDrawing, setDrawing] = useState(true);
  useEffect(() => {
    const closing = new AbortController();
    void drawThumbnails(examples, dark.value, closing.signal).then(() => setDrawing(false));
    return () => closing.abort();
  }, [dark.value]);

  const groups = [...new Set(examples.map(({ group }) => group))];
  return (
    <div class="example-list" aria-busy={isDrawing}>
      {groups.map((group) => {
        const members = examples.filter((example) => example.group === group);
        return (
          <div class="menu-group">
            <div class="example-heading">
              <MenuHeading>{group}</MenuHeading>
              {members[0].resizable && <GridSize gridSize={gridSize} />}
            </div>
            {members.map((example) => (
              <MenuItem hint={<Prose>{example.hint}</Prose>} onSelect={() => onOpen(example)}>
                <Thumbnail example={example} />
                {example.title}
              </MenuItem>
            ))}
          </div>
        );
      })}
      <div class="menu-group">
        <div class="example-heading">
          <MenuHeading>Your own</MenuHeading>
        </div>
        <MenuItem
          hint="Draw a mesh, and Poisson's equation is solved on it"
          onSelect={() => replaceScene({ ...defaultSettings, mesh: emptyMesh, view: defaultView })}
        >
          <span class="example-picture">
            <Icon of={PenTool} />
          </span>
          Empty canvas
        </MenuItem>
      </div>
    </div>
  );
}

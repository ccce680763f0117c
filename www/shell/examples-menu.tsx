import { type Signal, useSignal } from "@preact/signals";
import { Shapes } from "lucide";
import { messageOf } from "../engine/engine";
import { type Example, examples, exampleScene } from "../state/examples";
import { defaultSettings, emptyMesh } from "../state/scene";
import { replaceScene } from "../state/store";
import { defaultView } from "../state/view";
import { Prose } from "../ui/math";
import { Menu, MenuHeading, MenuItem } from "../ui/menu";
import { notify } from "../ui/notices";

const LARGEST = 400;

function open(example: Example, gridSize: number) {
  exampleScene(example, example.resizable ? gridSize : undefined).then(replaceScene, (error) =>
    notify(messageOf(error), { kind: "error" }),
  );
}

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

export function ExamplesMenu() {
  const gridSize = useSignal(4);
  const groups = [...new Set(examples.map(({ group }) => group))];
  return (
    <Menu label="Examples" icon={Shapes} class="examples">
      {groups.map((group) => {
        const members = examples.filter((example) => example.group === group);
        return (
          <div class="menu-group">
            <MenuHeading>{group}</MenuHeading>
            {members[0].resizable && <GridSize gridSize={gridSize} />}
            {members.map((example) => (
              <MenuItem hint={<Prose>{example.hint}</Prose>} onSelect={() => open(example, gridSize.value)}>
                {example.title}
              </MenuItem>
            ))}
          </div>
        );
      })}
      <div class="menu-group">
        <MenuHeading>Your own</MenuHeading>
        <MenuItem
          hint="Draw a mesh, and Poisson's equation is solved on it"
          onSelect={() => replaceScene({ ...defaultSettings, mesh: emptyMesh, view: defaultView })}
        >
          Empty canvas
        </MenuItem>
      </div>
    </Menu>
  );
}

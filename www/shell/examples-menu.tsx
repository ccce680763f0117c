import { signal } from "@preact/signals";
import { Shapes } from "lucide";
import { messageOf } from "../engine/engine";
import type { Example } from "../state/example";
import { exampleScene } from "../state/example-scene";
import { onReplace, replaceScene } from "../state/store";
import { lazy } from "../ui/lazy";
import { Menu } from "../ui/menu";
import { notify, notifyIfSlow } from "../ui/notices";

const ExampleList = lazy(async () => (await import("./example-list")).ExampleList);

const gridSize = signal(4);
/** An example may wait for the whole module, and must not replace a scene that was chosen after it. */
const awaited = signal<Example | undefined>(undefined);
onReplace(() => (awaited.value = undefined));

async function open(example: Example) {
  awaited.value = example;
  const done = notifyIfSlow(`Opening ${example.title}…`);
  try {
    const scene = await exampleScene(example, example.resizable ? gridSize.value : undefined);
    if (awaited.value === example) replaceScene(scene);
  } catch (error) {
    if (awaited.value === example) awaited.value = undefined;
    notify(messageOf(error), { kind: "error" });
  } finally {
    done();
  }
}

export function ExamplesMenu() {
  return (
    <Menu label="Examples" icon={Shapes} class="examples" isBusy={awaited.value !== undefined}>
      <ExampleList gridSize={gridSize} onOpen={(example) => void open(example)} />
    </Menu>
  );
}

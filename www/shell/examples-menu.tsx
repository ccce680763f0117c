import { useSignal } from "@preact/signals";
import { Shapes } from "lucide";
import { lazy } from "../ui/lazy";
import { Menu } from "../ui/menu";

const ExampleList = lazy(async () => (await import("./example-list")).ExampleList);

export function ExamplesMenu() {
  const gridSize = useSignal(4);
  return (
    <Menu label="Examples" icon={Shapes} class="examples">
      <ExampleList gridSize={gridSize} />
    </Menu>
  );
}

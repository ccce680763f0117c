import { Checkbox } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { Icon } from "../ui/icon";
import { letterKeys } from "../ui/keys";
import { tools } from "./tools";

const command = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

/** Keys that are pressed together are joined by a plus; alternatives stand apart. */
const SECTIONS: Record<string, [keys: string, effect: string][]> = {
  Anywhere: [
    [`${command}+Z`, "Undo"],
    [`${command}+Shift+Z`, "Redo"],
    ["Backspace", "Take back the last point"],
    ["Esc", "Give up the shape, then the tool"],
    ["G", "Grid on or off; hold Alt for no snapping at all"],
    ["+ − 0", "Zoom in, zoom out, fit"],
    ["L", "Switch the lifting between k and k+1"],
    ["1 2 3", "Lifting k−1, k, k+1"],
    ["P", "Present"],
    ["?", "This sheet"],
  ],
  "On a picture": [
    ["← ↑ → ↓", "Move the cursor along the grid; with Alt, by a hair"],
    ["N", "Next vertex, edge, cell or side; with Shift, the one before"],
    ["Enter", "Click; with Move, Brush and Region, take hold and let go"],
    ["Shift+Enter", "Close the loop, then fill it or cut the hole; with Boundary and Region, as Shift+click"],
    ["Shift+→", "Pan, with any arrow"],
  ],
};

export function HelpSheet({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Help and shortcuts" wide onClose={onClose}>
      <div class="help" tabIndex={0} role="group" aria-label="Tools and keys">
        <section>
          <h3>Tools</h3>
          <dl>
            {tools.map(({ name, key, icon, summary }) => (
              <div>
                <dt>
                  <kbd>{key}</kbd> <Icon of={icon} /> {name}
                </dt>
                <dd>{summary}</dd>
              </div>
            ))}
          </dl>
          <p>
            A finger or pen shows a preview while it is down and acts when it lifts. Two fingers pan and zoom;
            a mouse pans with Shift or the middle button, and zooms with the wheel.
          </p>
          <Checkbox checked={letterKeys.value} onChange={(checked) => (letterKeys.value = checked)}>
            Shortcuts of a single key
          </Checkbox>
        </section>
        <section>
          {Object.entries(SECTIONS).map(([title, rows]) => (
            <>
              <h3>{title}</h3>
              <dl>
                {rows.map(([keys, effect]) => (
                  <div>
                    <dt>
                      {keys.split(" ").map((key) => (
                        <kbd>{key}</kbd>
                      ))}
                    </dt>
                    <dd>{effect}</dd>
                  </div>
                ))}
              </dl>
            </>
          ))}
        </section>
      </div>
    </Dialog>
  );
}

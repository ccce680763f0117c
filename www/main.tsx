import "./styles/index.css";
import { render } from "preact";
import { startEditor } from "./editor";
import { messageOf } from "./engine/engine";
import { startFiles, startingScene, startSafely } from "./files";
import { App } from "./shell/app";
import { openFiles } from "./shell/open-files";
import { listenForShortcuts } from "./shell/shortcuts";
import { keepStudiesInHistory } from "./shell/study-history";
import { firstScene } from "./state/example-scene";
import { prefetchOtherLiftings } from "./state/prefetch";
import { followScene } from "./state/results";
import { checkProblems } from "./state/warnings";
import { startWith } from "./state/store";

async function start(root: HTMLElement) {
  root.innerHTML = `<p class="starting" aria-busy="true">Starting LDG Lab…</p>`;
  try {
    startWith((await startingScene()) ?? (await firstScene()));
  } catch (error) {
    const message = `${messageOf(error)} LDG Lab needs Safari 16.4, Chrome 111, Firefox 115 or later, with WebAssembly.`;
    return root.replaceChildren(
      Object.assign(document.createElement("p"), {
        className: "starting",
        role: "alert",
        textContent: message,
      }),
    );
  }
  startSafely();
  followScene();
  prefetchOtherLiftings();
  checkProblems();
  startFiles(openFiles);
  startEditor();
  keepStudiesInHistory();
  listenForShortcuts();
  root.replaceChildren();
  render(<App />, root);
}

void start(document.getElementById("app")!);

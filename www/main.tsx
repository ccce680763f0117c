import "./styles/index.css";
import { render } from "preact";
import { App } from "./app";
import { messageOf } from "./engine/engine";
import { keepScenes, startingScene } from "./files";
import { firstScene } from "./panels/examples";
import { listenForShortcuts } from "./shortcuts";
import { workAhead } from "./state/ahead";
import { followScene } from "./state/results";
import { startWith } from "./state/store";

async function start(root: HTMLElement) {
  root.innerHTML = `<p class="starting" aria-busy="true">Starting LDG Lab…</p>`;
  try {
    startWith((await startingScene()) ?? (await firstScene()));
  } catch (error) {
    const message = `${messageOf(error)} LDG Lab needs a browser with WebAssembly, from 2024 or later.`;
    return root.replaceChildren(
      Object.assign(document.createElement("p"), {
        className: "starting",
        role: "alert",
        textContent: message,
      }),
    );
  }
  followScene();
  workAhead();
  keepScenes();
  listenForShortcuts();
  root.replaceChildren();
  render(<App />, root);
}

void start(document.getElementById("app")!);

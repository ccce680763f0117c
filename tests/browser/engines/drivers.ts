// Firefox and WebKit behind one small interface. Playwright drives an ordinary Firefox, but only its own build of
// WebKit, so WebKitGTK is driven by WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { firefox } from "@playwright/test";
import { findFirefox, findMiniBrowser } from "../../../scripts/browsers.mjs";
import { which } from "../../../scripts/shell.mjs";

export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Runs a function in the page, and awaits its result. */
  evaluate<A, R>(run: (argument: A) => R | Promise<R>, argument: A): Promise<R>;
  click(x: number, y: number): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<unknown>;
}

const SIZE = { width: 1280, height: 800 };

/** WebKitGTK needs a screen, and on Linux so does Firefox's WebGL. */
async function virtualScreen() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24"]);
  const [number] = (await once(server.stdout, "data")) as [Buffer];
  return { env: { ...process.env, DISPLAY: `:${String(number).trim()}` }, close: () => server.kill() };
}

export async function startFirefox(): Promise<Driver> {
  const screen = which("Xvfb") ? await virtualScreen() : undefined;
  const browser = await firefox.launch({
    channel: "moz-firefox",
    executablePath: findFirefox(),
    headless: !screen,
    env: screen?.env,
  });
  const page = await browser.newPage({ viewport: SIZE });
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, argument) => page.evaluate(`(${String(run)})(${JSON.stringify(argument)})`),
    click: (x, y) => page.mouse.click(x, y),
    screenshot: () => page.screenshot(),
    close: () => browser.close().finally(screen?.close),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** The driver prints nothing when it is ready. */
async function listening(port: number) {
  for (let tries = 0; tries < 300; tries++) {
    const socket = connect(port, "127.0.0.1");
    const isOpen = await once(socket, "connect").then(Boolean, () => false);
    socket.destroy();
    if (isOpen) return;
    await pause(100);
  }
  throw new Error("WebKitWebDriver did not start.");
}

/** `flags` go to the browser: `--features=-PopoverAttribute` stands in for Safari 16. */
export async function startWebKit(...flags: string[]): Promise<Driver> {
  const port = await freePort();
  const screen = await virtualScreen();
  const server = spawn("WebKitWebDriver", [`--port=${port}`], { env: screen.env, stdio: "ignore" });
  const stop = () => server.kill() && screen.close();
  async function send<T>(path: string, body?: object, method = body ? "POST" : "GET"): Promise<T> {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = (await response.json()) as { value: T };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }
  const options = { args: ["--automation", `--geometry=${SIZE.width}x${SIZE.height + 50}`, ...flags] };
  const alwaysMatch = {
    "webkitgtk:browserOptions": { binary: findMiniBrowser(), ...options },
    timeouts: { script: 90_000 },
  };
  const { sessionId } = await listening(port)
    .then(() => send<{ sessionId: string }>("", { capabilities: { alwaysMatch } }))
    .catch((error: unknown) => {
      stop();
      throw error;
    });
  const session = `/${sessionId}`;
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (run, argument) =>
      send(`${session}/execute/sync`, { script: `return (${String(run)})(arguments[0])`, args: [argument] }),
    click(x, y) {
      const actions = [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ];
      return send(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), "base64"),
    close: () => send(session, undefined, "DELETE").finally(stop),
  };
}

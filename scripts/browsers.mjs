// Finds or installs the browsers that the tests drive.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { attempt, installDebian, output, which } from "./shell.mjs";

/**
 * Installers on macOS and Windows leave a browser off PATH.
 * @param {string} onMac Its path under /Applications.
 * @param {string} onWindows Its path under a folder of programs.
 */
function installedApplication(onMac, onWindows) {
  const folders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap(
    (name) => process.env[name] ?? [],
  );
  return [...folders.map((folder) => join(folder, onWindows)), join("/Applications", onMac)].find(existsSync);
}

const findChromium = () =>
  process.env.CHROMIUM ??
  which("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome") ??
  installedApplication(
    "Google Chrome.app/Contents/MacOS/Google Chrome",
    "Google/Chrome/Application/chrome.exe",
  );

export const findFirefox = () =>
  process.env.FIREFOX ??
  which("firefox-esr", "firefox") ??
  installedApplication("Firefox.app/Contents/MacOS/firefox", "Mozilla Firefox/firefox.exe");

/** WebKitGTK's own browser, as Debian installs it. */
export const findMiniBrowser = () =>
  output("dpkg", ["--search", "*/MiniBrowser"])?.split("\n")[0].split(": ")[1];

/** WebKitGTK also needs its driver and a virtual screen. */
export const hasWebKit = () =>
  ["WebKitWebDriver", "Xvfb"].every((name) => which(name)) && findMiniBrowser() !== undefined;

export function installChromium() {
  if (findChromium()) return;
  installDebian(["chromium"], "a browser for the tests", "install Chrome, or set CHROMIUM to its path");
}

/** The tests of a missing engine are skipped, so only root on Debian gets them installed. */
export function installOtherEngines() {
  const missing = [
    ...(findFirefox() ? [] : ["firefox-esr"]),
    ...(hasWebKit() ? [] : ["webkit2gtk-driver", "xvfb"]),
  ];
  if (missing.length === 0 || process.getuid?.() !== 0 || !which("apt-get")) return;
  attempt("apt-get", ["update"]);
  const available = missing.filter((name) => output("apt-cache", ["show", name]));
  installDebian(available, "Firefox and WebKit for the tests", "install them");
}

/** How tests, benchmarks and screenshots launch the browser: with no traffic but the page's own. */
export function chromiumOptions() {
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  return {
    executablePath: findChromium(),
    args: [...quiet, "--disable-quic", "--enable-unsafe-swiftshader"],
  };
}

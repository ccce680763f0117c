// The display: its theme, and whether it is projected or embedded. No part of a scene.
import { computed, effect, signal } from "@preact/signals";
import { type Control, controls, lessonStep } from "./lesson-step";

const THEME_KEY = "ldg-lab/theme";

/** With `?embed` the page is embedded in another site. */
export const embedded = new URLSearchParams(location.search).has("embed");
export const presenting = signal(false);
export const problemPanelOpen = signal(false);

function mediaSignal(query: string) {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => (matches.value = list.matches));
  return matches;
}

export const reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");
const prefersDark = mediaSignal("(prefers-color-scheme: dark)");

function storedTheme(): string | null {
  try {
    return localStorage.getItem(THEME_KEY);
  } catch {
    return null;
  }
}

const chosenTheme = signal(new URLSearchParams(location.search).get("theme") ?? storedTheme());
export const dark = computed(() => (chosenTheme.value ? chosenTheme.value === "dark" : prefersDark.value));

export function toggleTheme() {
  chosenTheme.value = dark.value ? "light" : "dark";
  try {
    localStorage.setItem(THEME_KEY, chosenTheme.value);
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

export function togglePresenting() {
  presenting.value = !presenting.value;
  // Where full screen is refused, as on an iPhone, the larger type is still of use.
  if (presenting.value) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement) presenting.value = false;
});

effect(() => {
  const { dataset } = document.documentElement;
  dataset.theme = dark.value ? "dark" : "light";
  dataset.mode = presenting.value ? "presentation" : embedded ? "embedded" : "normal";
});

const embeddedControls: readonly Control[] = ["lifting", "options", "verdict"];

/** Whether the page has this control: a lesson's step chooses, and an embedded page has few. */
export const offers = (control: Control) =>
  (lessonStep.value?.controls ?? (embedded ? embeddedControls : controls)).includes(control);

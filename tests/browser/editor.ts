// The editor's controls, for its tests.
import type { Page } from "@playwright/test";
import type { Point } from "../../www/state/box";
import type { Lab } from "./lab";

export type Planar = [number, number];

export const DIAMOND: Planar[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [0, -1],
  [0, 1],
  [-1, 0],
];

export async function pick(lab: Lab, name: string) {
  await lab.page
    .getByRole("group", { name: "Mesh tools" })
    .getByRole("button", { name, exact: true })
    .click();
  await lab.settled();
}

/** The cells; the faces that are regular for both cells, one and none; and the hanging nodes. */
export async function tally(lab: Lab): Promise<number[]> {
  await lab.settled();
  await lab.page.locator(".quality .menu > button").click();
  const details = lab.page.locator(".quality-details");
  const texts = [
    await details.locator("p").first().innerText(),
    ...(await details.locator("td").allInnerTexts()).slice(0, 4),
  ];
  await lab.page.keyboard.press("Escape");
  return texts.map((text) => parseInt(text.replace(",", "")));
}

export const FIGURE_1_LEFT = [3, 5, 2, 0, 1];
export const FIGURE_1_RIGHT = [4, 6, 2, 1, 2];

export const field = (lab: Lab, axis: "x" | "y") =>
  lab.page.getByRole("textbox", { name: axis, exact: true });

/** The exact coordinates of the vertex near a point. Leaves the Move tool in hand. */
export async function vertexNear(lab: Lab, x: number, y: number): Promise<number[]> {
  await pick(lab, "Move");
  await lab.click(x, y);
  return [Number(await field(lab, "x").inputValue()), Number(await field(lab, "y").inputValue())];
}

export async function type(lab: Lab, x: string, y: string) {
  await field(lab, "x").fill(x);
  await field(lab, "y").fill(y);
  await field(lab, "y").press("Enter");
  await lab.settled();
}

export const caption = (lab: Lab) => lab.page.locator(".editor-caption");

/** Fingers come down at the first places, pass through the others and lift. */
export async function touch(page: Page, ...frames: Point[][]) {
  const session = await page.context().newCDPSession(page);
  for (const [index, places] of frames.entries()) {
    const isNew = places.length > (frames[index - 1]?.length ?? 0);
    const touchPoints = places.map((place, id) => ({ ...place, id }));
    await session.send("Input.dispatchTouchEvent", { type: isNew ? "touchStart" : "touchMove", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

export async function keys(page: Page, ...names: string[]) {
  for (const name of names) await page.keyboard.press(name);
}

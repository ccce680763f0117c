// Getting scenes into the page and out of it, as a user does.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, type Lab } from "./lab";

export interface SavedScene {
  mesh: {
    vertices: number[][];
    cells: number[][];
    boundaries?: Record<string, number[][]>;
    regions?: Record<string, number[]>;
  };
  degree: number;
  lifting: string;
  problem: Record<string, string>;
  view: Record<string, unknown>;
}

export function area({ mesh }: SavedScene): number {
  const triangles = mesh.cells.map((cell) => cell.map((vertex) => mesh.vertices[vertex]));
  const doubled = triangles.map(
    ([[ax, ay], [bx, by], [cx, cy]]) => (bx - ax) * (cy - ay) - (by - ay) * (cx - ax),
  );
  return doubled.reduce((sum, part) => sum + Math.abs(part) / 2, 0);
}

export const fixture = (name: string) => readFileSync(`tests/files/${name}`, "utf8");

export const notices = (lab: Lab) => lab.page.getByRole("region", { name: "Notices" });

export async function exported(lab: Lab, item: string): Promise<string> {
  const download = lab.page.waitForEvent("download");
  await lab.choose("Export", item);
  return readFileSync(await (await download).path(), "utf8");
}

export const savedScene = async (lab: Lab) => JSON.parse(await exported(lab, "Scene")) as SavedScene;

export async function pick(lab: Lab, ...names: string[]) {
  await lab.page.getByRole("button", { name: "Open", exact: true }).click();
  const chooser = lab.page.waitForEvent("filechooser");
  await lab.page.getByRole("button", { name: "Choose files" }).click();
  await (await chooser).setFiles(names.map((name) => `tests/files/${name}`));
  await expect(notices(lab)).toContainText(basename(names[0]));
  await lab.settled();
}

export async function dropFile(lab: Lab, name: string, text: string) {
  const dataTransfer = await lab.page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await lab.page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(lab.page.getByText("Drop a scene or a mesh")).toBeVisible();
  await lab.page.dispatchEvent("main", "drop", { dataTransfer });
}

/** Drops a scene or a mesh, and waits for the word on it. */
export async function drop(lab: Lab, name: string, text: string) {
  await dropFile(lab, name, text);
  await expect(notices(lab)).toContainText(name);
  await lab.settled();
}

export async function reload(lab: Lab) {
  await lab.page.reload();
  await lab.verdict.waitFor();
  await lab.settled();
}

export async function sharedLink(lab: Lab): Promise<string> {
  await lab.page.getByRole("button", { name: "Share" }).click();
  return lab.page.getByRole("textbox", { name: "Link" }).inputValue();
}

// The lab served to a room: by its own command, and over plain HTTP, where browsers withhold some of their APIs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "@playwright/test";
import { Lab } from "./lab";

async function sharedLink(lab: Lab): Promise<string> {
  await lab.page.getByRole("button", { name: "Share" }).click();
  await expect(lab.page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  return lab.page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
}

test("links and QR codes lead to the address that is served", async ({ page, baseURL }) => {
  const port = String(Number(new URL(baseURL!).port) + 1);
  const server = spawn(process.execPath, ["--import", "tsx", "scripts/serve.ts", "127.0.0.1"], {
    env: { ...process.env, PORT: port },
  });
  try {
    const address = `http://127.0.0.1:${port}/`;
    expect(String(await once(server.stdout, "data"))).toContain(`Open ${address}`);
    const lab = new Lab(page);
    await page.goto(address);
    await expect(lab.verdict).toContainText("2.49");
    expect(await sharedLink(lab)).toContain(`${address}#scene=`);
  } finally {
    server.kill();
  }
});

test("the lab works where the browser does not count its address as secure", async ({
  page,
  context,
  baseURL,
}) => {
  // The requests are answered from the test's own server, and never leave this computer.
  const address = "http://classroom.test/";
  await context.route(`${address}**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(address, baseURL!) }) }),
  );
  const errors: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  const lab = new Lab(page);
  await page.goto(address);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await lab.lift("k+1");
  const link = await sharedLink(lab);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(lab.verdict).toContainText("4.22");
  expect(errors).toEqual([]);
});

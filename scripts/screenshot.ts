// Takes the README's picture: the counterexample, brought alive by lifting k+1.
import { withSite } from "./site";

await withSite({ viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.5 }, async (lab) => {
  await lab.open();
  await lab.lift("k+1");
  await lab.page.screenshot({ path: "docs/screenshot.png" });
  console.log("Wrote docs/screenshot.png");
});

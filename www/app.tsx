// The page's layout.
import { Lessons, lessonsOpen } from "./lessons";
import { Controls } from "./panels/controls";
import { Header } from "./panels/header";
import { Stage } from "./panels/stage";
import { Verdict } from "./panels/verdict";
import { detailsOpen } from "./state/room";
import { staging } from "./state/staging";
import { lazy } from "./ui/lazy";
import { Notices } from "./ui/notices";

const Details = lazy(async () => (await import("./panels/details")).Details);

export function App() {
  const hasStage = !lessonsOpen.value || staging.value !== undefined;
  return (
    <>
      <Header />
      <div class={staging.value ? "desk teaching" : "desk"}>
        {lessonsOpen.value && <Lessons />}
        {hasStage && (
          <main>
            <Controls />
            <Stage />
            <Verdict />
          </main>
        )}
        {hasStage && detailsOpen.value && (
          <aside class="side details-side" aria-label="Problem and numbers">
            <Details />
          </aside>
        )}
      </div>
      <Notices />
    </>
  );
}

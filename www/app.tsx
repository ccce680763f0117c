// The page's layout.
import { LessonPanel, lessonsOpen } from "./lessons";
import { Controls } from "./panels/controls";
import { Header } from "./panels/header";
import { Stage } from "./panels/stage";
import { Verdict } from "./panels/verdict";
import { detailsOpen } from "./state/room";
import { lazy } from "./ui/lazy";
import { Notices } from "./ui/notices";

const Details = lazy(async () => (await import("./panels/details")).Details);

export function App() {
  return (
    <>
      <Header />
      <div class="desk">
        {lessonsOpen.value && (
          <aside class="side lesson-side" aria-label="Lessons">
            <LessonPanel />
          </aside>
        )}
        <main>
          <Controls />
          <Stage />
          <Verdict />
        </main>
        {detailsOpen.value && (
          <aside class="side details-side" aria-label="Problem and numbers">
            <Details />
          </aside>
        )}
      </div>
      <Notices />
    </>
  );
}

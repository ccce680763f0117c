// The page's layout.
import { Lessons, lessonsOpen } from "../lessons";
import { problemPanelOpen } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import { lazy } from "../ui/lazy";
import { Notices } from "../ui/notices";
import { Controls } from "./controls";
import { Header } from "./header";
import { VerdictBar } from "./verdict";
import { Workspace } from "./workspace";

const Details = lazy(async () => (await import("./problem/panel")).ProblemPanel);

export function App() {
  const hasStage = !lessonsOpen.value || lessonStep.value !== undefined;
  return (
    <>
      <Header />
      <div class={lessonStep.value ? "columns teaching" : "columns"}>
        {lessonsOpen.value && <Lessons />}
        {hasStage && (
          <main>
            <Controls />
            <Workspace />
            <VerdictBar />
          </main>
        )}
        {hasStage && problemPanelOpen.value && (
          <aside class="side problem-side" aria-label="Problem and numbers">
            <Details />
          </aside>
        )}
      </div>
      <Notices />
    </>
  );
}

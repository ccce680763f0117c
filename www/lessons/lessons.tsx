// The table of contents, or the step that is open.
import "./lessons.css";
import "./step.css";
import "./contents.css";
import "./stage.css";
import { Contents } from "./contents";
import { Panel } from "./panel";
import { isLoading, visit } from "./player";

export function Lessons() {
  if (visit.value) return <Panel visit={visit.value} />;
  if (!isLoading.value) return <Contents />;
  return (
    <main aria-busy="true">
      <p class="starting">Opening the lesson…</p>
    </main>
  );
}

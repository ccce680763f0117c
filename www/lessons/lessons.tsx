// The table of contents, or the step that is open.
import "./lessons.css";
import "./step.css";
import "./contents.css";
import "./workspace.css";
import { Contents } from "./contents";
import { Panel } from "./panel";
import { isLoading, session } from "./player";

export function Lessons() {
  if (session.value) return <Panel session={session.value} />;
  if (!isLoading.value) return <Contents />;
  return (
    <main aria-busy="true">
      <p class="starting">Opening the lesson…</p>
    </main>
  );
}

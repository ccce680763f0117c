// Stepping through a lesson by arrow keys, or by a clicker, which sends those or Page Up and Page Down.
import { presenting } from "../state/display";
import { neighbour } from "./player";
import { goTo } from "./route";
import type { StepSession } from "./step-session";

/** For a lecturer, forward first does the task, and back first takes that back. */
export function click(session: StepSession, by: 1 | -1) {
  const isSolved = session.progress.peek().result !== undefined;
  if (presenting.peek() && by > 0 && !isSolved && !session.wasShown && session.step.task?.solution)
    session.showSolution();
  else if (presenting.peek() && by < 0 && (isSolved || session.wasShown)) session.startAgain();
  else if (by > 0 || session.index > 0) goTo(neighbour(session, by));
}

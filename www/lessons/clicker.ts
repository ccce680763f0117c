// Stepping through a lesson by arrow keys, or by a clicker, which sends those or Page Up and Page Down.
import { presenting } from "../state/room";
import { goTo } from "./address";
import { neighbour } from "./player";
import type { Visit } from "./visit";

/** For a lecturer, forward first does the task, and back first takes that back. */
export function click(visit: Visit, by: 1 | -1) {
  const isSolved = visit.progress.peek().result !== undefined;
  if (presenting.peek() && by > 0 && !isSolved && !visit.wasShown && visit.step.task?.solution)
    visit.showSolution();
  else if (presenting.peek() && by < 0 && (isSolved || visit.wasShown)) visit.startAgain();
  else if (by > 0 || visit.index > 0) goTo(neighbour(visit, by));
}

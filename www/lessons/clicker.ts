// Stepping through a lesson by arrow keys, or by a clicker, which sends those or Page Up and Page Down.
import { presenting } from "../state/display";
import { neighbour } from "./player";
import { goTo } from "./route";
import type { StepSession } from "./step-session";

/** Tells whether there was more text below, and shows it. */
function pageDown(text: HTMLElement): boolean {
  const padding = parseFloat(getComputedStyle(text).paddingBottom);
  const isCut = text.scrollHeight - text.scrollTop - text.clientHeight > padding + 1;
  if (isCut) text.scrollBy(0, 0.8 * text.clientHeight);
  return isCut;
}

/** For a lecturer, forward first shows the rest of the text, then does the task. Back first takes that back. */
export function click(session: StepSession, by: 1 | -1, text: HTMLElement) {
  if (presenting.peek() && by > 0 && pageDown(text)) return;
  const isSolved = session.progress.peek().result !== undefined;
  if (presenting.peek() && by > 0 && !isSolved && !session.wasShown && session.step.task?.solution)
    session.showSolution();
  else if (presenting.peek() && by < 0 && (isSolved || session.wasShown)) session.startAgain();
  else if (by > 0 || session.index > 0) goTo(neighbour(session, by));
}

import { warnings } from "../../state/warnings";

/** Warnings differ in their numbers from mesh to mesh. */
const wordsOf = (message: string) => message.replace(/[\d.,]+(e-?\d+)?/g, "");

/** The warnings on what a study computes, less those that the verdict already gives for the scene. */
export function StudyWarnings({ messages = [] }: { messages?: readonly string[] }) {
  const known = new Set(warnings.value.map(({ message }) => wordsOf(message)));
  const own = messages.filter((message) => !known.has(wordsOf(message)));
  if (own.length === 0) return null;
  return (
    <p class="study-warnings" role="status" tabIndex={0}>
      <strong>Warning:</strong> {own.join(" ")}
    </p>
  );
}

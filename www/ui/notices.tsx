import { signal } from "@preact/signals";
import { X } from "lucide";
import type { ComponentChildren } from "preact";
import { IconButton } from "./icon";

interface Notice {
  text: string;
  /** News fades by itself; a warning or an error stays until it is dismissed. */
  kind?: "news" | "warning" | "error";
  action?: { label: string; run: () => void };
  /** Controls under the text. A notice that has them stays. */
  details?: ComponentChildren;
}

const notices = signal<readonly Notice[]>([]);

function dismiss(notice: Notice) {
  notices.value = notices.value.filter((other) => other !== notice);
}

/** Shows plain text at the foot of the page. Returns a function that takes it away. */
export function notify(text: string, options: Omit<Notice, "text"> = {}): () => void {
  const notice: Notice = { kind: "news", text, ...options };
  notices.value = [...notices.peek().filter((other) => other.text !== text), notice].slice(-3);
  if (notice.kind === "news" && !notice.details)
    setTimeout(() => dismiss(notice), notice.action ? 12_000 : 6000);
  return () => dismiss(notice);
}

/** Announces work that is not done within 0.4 s. Returns the function to call when it is. */
export function notifyIfSlow(text: string): () => void {
  let takeAway: (() => void) | undefined;
  const timer = setTimeout(() => (takeAway = notify(text)), 400);
  return () => {
    clearTimeout(timer);
    takeAway?.();
  };
}

export function Notices() {
  return (
    <section class="notices" aria-label="Notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div
          key={notice}
          class={`notice ${notice.kind}`}
          role={notice.kind === "error" ? "alert" : undefined}
        >
          <div>
            <p>{notice.text}</p>
            {notice.details}
          </div>
          {notice.action && (
            <button
              class="button"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}

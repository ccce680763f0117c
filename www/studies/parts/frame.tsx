// What every study view is made of: a lead, controls, the state of its jobs, and cards.
import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Readings, studyReadings } from "../../state/readings";
import { M, Prose } from "../../ui/math";
import { threeDigits } from "../../ui/notation";
import type { Job } from "./job";
import { Panels } from "./panels";
import "./studies.css";

interface StudyFrameProps {
  /** What to look at, with mathematics between dollar signs. */
  lead: string;
  controls?: ComponentChildren;
  jobs: readonly Job<unknown>[];
  readings?: Readings;
  children?: ComponentChildren;
}

export function StudyFrame({ lead, controls, jobs, readings, children }: StudyFrameProps) {
  const busy = jobs.filter((job) => job.isBusy);
  const failed = jobs.filter((job) => job.error);
  const progress = busy[0]?.engine.progress.value;
  const settled = busy.length + failed.length === 0 ? readings : undefined;
  useLayoutEffect(() => {
    studyReadings.value = settled;
    return () => void (studyReadings.value = undefined);
  }, [JSON.stringify(settled)]);
  return (
    <div class="study" aria-busy={busy.length > 0}>
      <p class="lead">
        <Prose>{lead}</Prose>
      </p>
      {controls && <div class="study-controls">{controls}</div>}
      {failed.length > 0 && (
        <p class="study-error" role="alert">
          {failed[0].error?.message}{" "}
          <button class="link" onClick={() => failed.forEach((job) => job.retry())}>
            Try again
          </button>
        </p>
      )}
      <Panels isStale={jobs.some((job) => job.isStale)}>
        {children}
        <p class="card about">
          <span>
            <Prose>{lead}</Prose>
          </span>
        </p>
      </Panels>
      {busy.length > 0 && (
        <p class="study-work">
          <progress aria-label="Computing" value={progress?.fraction ?? undefined} />
          {progress?.stage ?? "Computing"}…
          <button class="link" onClick={() => busy.forEach((job) => job.cancel())}>
            Cancel
          </button>
        </p>
      )}
    </div>
  );
}

interface CardProps {
  title: string;
  /** A button beside the title. */
  action?: ComponentChildren;
  children: ComponentChildren;
  class?: string;
}

export function Card({ title, action, children, class: kind = "" }: CardProps) {
  return (
    <section class={`card ${kind}`}>
      <div class="card-head">
        <h3>
          <Prose>{title}</Prose>
        </h3>
        {action}
      </div>
      {children}
    </section>
  );
}

/** A table that scrolls sideways where it is too wide, by keyboard too. */
export function Table({
  label,
  head,
  children,
}: {
  label: string;
  head: readonly string[];
  children: ComponentChildren;
}) {
  return (
    <div class="table-scroll" role="region" aria-label={label} tabIndex={0}>
      <table class="numbers">
        <thead>
          <tr>
            {head.map((text) => (
              <th scope="col">
                <Prose>{text}</Prose>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

/** A number to three digits, or a dash for none. */
export function Value({ of }: { of: number | null | undefined }) {
  return <M>{typeof of === "number" ? threeDigits(of) : "–"}</M>;
}

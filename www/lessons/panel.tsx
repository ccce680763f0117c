// A step beside the workspace: where it is in its lesson, what it says, and the way on.
import { ArrowLeft, ArrowRight, Compass, Download, Ellipsis, Link, RotateCcw } from "lucide";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { listenForClicker } from "../inputs/clicker";
import { embedded, reducedMotion } from "../state/display";
import { download } from "../ui/download";
import { Icon } from "../ui/icon";
import { lazy } from "../ui/lazy";
import { Menu, MenuItem } from "../ui/menu";
import { click } from "./clicker";
import type { Step } from "./format/lesson";
import { numberOf, textOf } from "./library";
import { exploreScene, isLoading, neighbour, session as openSession } from "./player";
import { isDone } from "./progress";
import { CONTENTS, fragmentOf, goTo } from "./route";
import { Prediction, Responses, Task } from "./step";
import type { StepSession } from "./step-session";
import { Line, Paragraphs } from "./text";

const ShareStep = lazy(async () => (await import("./share")).ShareStep);

const selectorOf = (name: string) =>
  name === "table" ? ".card:has(table)" : `[data-picture="${name}"], [data-chart="${name}"]`;

/** Hides what the step does not name. */
function Focus({ step: { pictures, controls } }: { step: Step }) {
  const hide = (selector: string) => `main ${selector} { display: none }`;
  const rules = [
    pictures.length > 0 && hide(`:is(.picture, .card):not(${pictures.map(selectorOf).join()})`),
    !controls.includes("options") && hide(".study .study-controls"),
  ];
  return <style>{rules.filter(Boolean).join(" ")}</style>;
}

function StepMenu({ session }: { session: StepSession }) {
  const [isSharing, setSharing] = useState(false);
  const name = session.source.kind === "lesson" ? session.source.value : "lesson";
  const save = async () => download(`${name}.yaml`, await textOf(session.source), "application/yaml");
  const items = [
    [RotateCcw, "Start this step again", () => session.startAgain()],
    [Compass, "Explore this scene with all controls", exploreScene],
    [Link, "Link and QR code of this step", () => setSharing(true)],
    [Download, "Save the lesson's file", () => void save()],
  ] as const;
  return (
    <>
      <Menu label="Step" icon={Ellipsis} class="step-menu">
        {items.slice(0, embedded ? 1 : undefined).map(([icon, label, run]) => (
          <MenuItem onSelect={run}>
            <Icon of={icon} /> {label}
          </MenuItem>
        ))}
      </Menu>
      {isSharing && (
        <ShareStep source={session.source} step={session.index + 1} onClose={() => setSharing(false)} />
      )}
    </>
  );
}

function Steps({ session }: { session: StepSession }) {
  const { source, lesson, index, step, progress, allProgress } = session;
  const next = neighbour(session, 1);
  const onward = next.source === source ? "Next" : next.source ? "Next lesson" : "Finish";
  return (
    <nav class="lesson-steps" aria-label="Steps">
      <button class="button quiet" aria-label="Back" onClick={() => goTo(neighbour(session, -1))}>
        <Icon of={ArrowLeft} />
      </button>
      <ol>
        {lesson.steps.map((other, at) => {
          const done = isDone(other, allProgress[at].value);
          return (
            <li>
              <a
                href={fragmentOf({ source, step: at + 1 })}
                class={done ? "done" : undefined}
                aria-label={`Step ${at + 1}${done ? ", done" : ""}`}
                aria-current={at === index ? "step" : undefined}
              >
                {at + 1}
              </a>
            </li>
          );
        })}
      </ol>
      <button class={isDone(step, progress.value) ? "button primary" : "button"} onClick={() => goTo(next)}>
        <span class="label">{onward}</span> <Icon of={ArrowRight} />
      </button>
    </nav>
  );
}

export function Panel({ session }: { session: StepSession }) {
  const { lesson, step, source, startReadings, progress } = session;
  const page = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      listenForClicker(
        (by) => openSession.value && page.current && click(openSession.value, by, page.current),
      ),
    [],
  );

  useEffect(() => {
    const { title } = document;
    document.title = `${step.title.replace(/[$*`]/g, "")} · ${title}`;
    return () => void (document.title = title);
  }, [step]);

  // A new step is read from its top. After that, whatever is added comes into sight.
  const shown = useRef<StepSession>(undefined);
  useLayoutEffect(() => {
    if (shown.current !== session) page.current?.scrollTo(0, 0);
    else if (session.isAtTask.value) {
      const newest = [...(page.current?.querySelectorAll(".task, .response") ?? [])].at(-1);
      const top = (newest as HTMLElement | undefined)?.offsetTop ?? 0;
      page.current?.scrollTo({ top: top - 8, behavior: reducedMotion.peek() ? "instant" : "smooth" });
    }
    shown.current = session;
  }, [session, session.isAtTask.value, progress.value.result?.response, session.hint.value?.response]);

  return (
    <aside class="side lesson" aria-label="Lesson" aria-busy={isLoading.value || !startReadings.value}>
      <Focus step={step} />
      <div ref={page} class="lesson-page" tabIndex={0} role="group" aria-labelledby="step-title">
        <div class="lesson-head">
          <a href={fragmentOf(CONTENTS)} title="All lessons">
            {numberOf(source) > 0 && <b>{numberOf(source)}</b>}
            <span>
              <Line>{lesson.title}</Line>
            </span>
          </a>
          <StepMenu session={session} />
        </div>
        <h2 id="step-title" aria-live="polite">
          <Line>{step.title}</Line>
        </h2>
        <div key={step} class="lesson-text">
          <Paragraphs readings={startReadings.value}>{step.text}</Paragraphs>
          <Prediction session={session} />
          <Task session={session} />
          <Responses session={session} />
        </div>
      </div>
      <Steps session={session} />
    </aside>
  );
}

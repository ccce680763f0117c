// The table of contents: the course, and the lessons that this browser has opened from files and links.
import type { Signal } from "@preact/signals";
import { Check, FolderOpen, RotateCcw, Trash2 } from "lucide";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../engine/engine";
import { listenForClicker } from "../inputs/clicker";
import { presenting } from "../state/display";
import { Icon, IconButton } from "../ui/icon";
import { counted } from "../ui/notation";
import { notify } from "../ui/notices";
import { openLessonFile } from ".";
import { Cover } from "./cover";
import type { Lesson } from "./format/lesson";
import { course, lessonAt, listOwn, numberOf, ownLessons } from "./library";
import { isDone, type Progress, progressIn } from "./progress";
import { fragmentOf, goTo, type Source } from "./route";
import { Line } from "./text";

interface Listed {
  lesson: Lesson;
  progress: Signal<Progress>[];
}

function clear({ progress }: Listed) {
  const before = progress.map((each) => each.peek());
  for (const each of progress) each.value = {};
  notify("Your answers and scenes in that lesson are cleared.", {
    action: { label: "Undo", run: () => progress.forEach((each, index) => (each.value = before[index])) },
  });
}

function Chapter({ source, ownTitle }: { source: Source; ownTitle?: string }) {
  const [listed, setListed] = useState<Listed | string>();
  useEffect(() => {
    lessonAt(source)
      .then(async (lesson) => setListed({ lesson, progress: await progressIn(lesson) }))
      .catch((error) => setListed(messageOf(error)));
  }, [source]);
  const remove = ownTitle && (
    <IconButton icon={Trash2} label={`Remove ${ownTitle}`} onClick={() => listOwn(ownTitle)} />
  );
  if (typeof listed !== "object") {
    return (
      <li class="chapter" aria-busy={!listed}>
        <p class="aside">{listed && `${ownTitle}: ${listed}`}</p>
        {listed && remove}
      </li>
    );
  }
  const { lesson, progress } = listed;
  const done = lesson.steps.map((step, index) => isDone(step, progress[index].value));
  const count = done.filter(Boolean).length;
  const isBegun = progress.some(({ value }) => value.choice !== undefined || value.scene || value.result);
  return (
    <li class="chapter">
      <Cover of={lesson.cover} />
      <div>
        <h3>
          <a href={fragmentOf({ source, step: Math.max(done.indexOf(false), 0) + 1 })}>
            {numberOf(source) > 0 && <b>{numberOf(source)} </b>}
            <Line>{lesson.title}</Line>
          </a>
        </h3>
        <p>{lesson.summary && <Line>{lesson.summary}</Line>}</p>
        <div class={count === done.length ? "status done" : "status"}>
          {count === done.length && <Icon of={Check} />}
          <span>
            {count > 0 ? `${count} of ${counted(done.length, "step")} done` : counted(done.length, "step")}
          </span>
          {isBegun && (
            <IconButton icon={RotateCcw} label="Start this lesson again" onClick={() => clear(listed)} />
          )}
          {remove}
        </div>
      </div>
    </li>
  );
}

export function Contents() {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(
    () =>
      listenForClicker(
        (by) => by > 0 && goTo({ source: course[0], step: 1 }),
        () => presenting.peek(),
      ),
    [],
  );
  return (
    <main class="contents">
      <div class="preface">
        <h2>Why one degree more needs no penalty</h2>
        <p>
          Short lessons on the method of John, Neilan and Smears. In each step you predict, then try, and the
          lab computes what happens. All you need is calculus and a first look at finite elements.
        </p>
      </div>
      <ol class="chapters">
        {course.map((source) => (
          <Chapter source={source} />
        ))}
      </ol>
      <div class="own-lessons">
        <h2>Your own lessons</h2>
        <p class="aside">
          A lesson is a text file. To write one, save any lesson's file from its menu and change it.
        </p>
        <button class="button" onClick={() => picker.current?.click()}>
          <Icon of={FolderOpen} /> Open a lesson file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.[0]) openLessonFile(input.files[0]);
            input.value = "";
          }}
        />
      </div>
      {ownLessons.value.length > 0 && (
        <ul class="chapters">
          {ownLessons.value.map(({ title, source }) => (
            <Chapter key={title} source={source} ownTitle={title} />
          ))}
        </ul>
      )}
    </main>
  );
}

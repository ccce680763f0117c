// Reads a lesson file, as docs/writing-lessons.md describes it. Whatever is wrong is named, with its line.
import { controls } from "../../state/lesson-step";
import { parseCondition, readingsOf } from "./condition";
import { checkSize } from "./decode";
import { Entry } from "./entry";
import type { Lesson, Prediction, Response, Step, Task } from "./lesson";
import { formulasIn, VALUE } from "./markup";
import { isReading, lacksName, noSuchReading, sceneReadingNames } from "./readings";
import { overlay, sceneOf, type SceneReader, type PartialScene } from "./scenes";
import { typeset } from "./typeset";

const VERSION = 1;
const MOST_CHARACTERS = 5000;
const TOOLS = [
  "probe",
  "move",
  "triangle",
  "outline",
  "split",
  "cut",
  "flip",
  "brush",
  "delete",
  "boundary",
  "region",
];

/** Checks a text's markup and TeX, and notes each reading that it states. */
function readText(entry: Entry, note: (reading: string) => void): string {
  return entry.parsed((text) => {
    if (text.length > MOST_CHARACTERS)
      throw new Error(`A text may have ${MOST_CHARACTERS} characters at most.`);
    for (const { kind, tex } of formulasIn(text)) {
      for (const [, name] of tex.matchAll(VALUE)) {
        if (!isReading(name)) throw new Error(noSuchReading(name));
        note(name);
      }
      typeset(tex, kind === "display");
    }
    return text;
  });
}

const readHeading = (entry: Entry) =>
  readText(entry, () => {
    throw new Error("A title or summary cannot state a value.");
  });

/** What is said before the student acts is said of the step's own scene. */
const readOpening = (entry: Entry, uses: Set<string>) =>
  readText(entry, (name) => {
    if (!sceneReadingNames.includes(name)) throw new Error(`Only a response can state “${name}”.`);
    uses.add(`start.${name}`);
  });

function readPrediction(entry: Entry, uses: Set<string>): Prediction {
  const { question, choices, answer } = entry.fields(["question", "choices", "answer"]);
  const texts = choices.list(2, 6).map((choice) => readOpening(choice, uses));
  return { question: readOpening(question, uses), choices: texts, answer: answer.whole(1, texts.length) - 1 };
}

function readResponse(entry: Entry, uses: Set<string>): Response {
  const { when, result, hint } = entry.fields(["when"], ["result", "hint"]);
  const text = result ?? hint;
  if (!text || (result && hint)) entry.fail("A response has either a “result” or a “hint”.");
  const condition = when.parsed(parseCondition);
  for (const name of readingsOf(condition)) uses.add(name);
  return { when: condition, text: readText(text, (name) => uses.add(name)), solves: text === result };
}

function readPoint(entry: Entry) {
  const [x, y] = entry.list(2, 2).map(({ plain }) => (typeof plain === "number" ? plain : NaN));
  return Number.isFinite(x + y) ? { x, y } : entry.fail("“probe” must be two numbers, such as [0.5, 0].");
}

async function readTask(
  entry: Entry,
  partial: PartialScene,
  uses: Set<string>,
  reader: SceneReader,
): Promise<Task> {
  const { text, responses, solution } = entry.fields(["text", "responses"], ["solution"]);
  const task = {
    text: readOpening(text, uses),
    responses: responses.list(1, 20).map((response) => readResponse(response, uses)),
  };
  if (!task.responses.some(({ solves }) => solves)) responses.fail("One response must have a “result”.");
  if (!solution) return task;
  const probe = solution.at("probe");
  const scene = await sceneOf(overlay(partial, solution, ["probe"]), reader).catch(solution.blame);
  return { ...task, solution: { scene, probe: probe && readPoint(probe) } };
}

const readPictureName = (entry: Entry) =>
  /^[\w+-]+$/.test(entry.text())
    ? entry.text()
    : entry.fail(`“${entry.text()}” is not the name of a picture.`);

async function readStep(entry: Entry, base: PartialScene, reader: SceneReader): Promise<Step> {
  const fields = entry.fields(
    ["title", "text"],
    ["scene", "pictures", "controls", "tool", "predict", "task"],
  );
  const uses = new Set<string>();
  const partial = overlay(base, fields.scene);
  const tool = fields.tool?.oneOf(TOOLS);
  const named = fields.controls?.list(0, controls.length).map((control) => control.oneOf(controls));
  const step = {
    title: readHeading(fields.title),
    text: readOpening(fields.text, uses),
    scene: await sceneOf(partial, reader).catch((fields.scene ?? entry).blame),
    pictures: fields.pictures?.list(1, 10).map(readPictureName) ?? [],
    controls: [
      ...(named ?? (tool ? [] : (["lifting", "verdict"] as const))),
      ...(tool ? (["tools"] as const) : []),
    ],
    tool,
    prediction: fields.predict && readPrediction(fields.predict, uses),
    task: fields.task && (await readTask(fields.task, partial, uses, reader)),
  };
  const ofStudy = [...uses].find((name) => name.startsWith("study."));
  if (ofStudy && !step.scene.view.study && !step.task?.solution?.scene.view.study)
    entry.fail(`This step reads “${ofStudy}”, but its view opens no study.`);
  const unnamed = [...uses].find((name) => lacksName(name, step.scene));
  if (unnamed)
    entry.fail(`This step reads “${unnamed}”, but its scene has no parameter or boundary of that name.`);
  const shape = [partial, step.prediction?.choices.length, step.task?.responses.length];
  return { ...step, uses, signature: JSON.stringify(shape) };
}

export async function readLesson(text: string, reader: SceneReader): Promise<Lesson> {
  checkSize(text.length);
  const root = Entry.root(text, "A lesson");
  const version = root.at("lesson")?.whole(1, 1e6);
  if (!version) throw new Error(`This is not a lesson. A lesson has the line “lesson: ${VERSION}”.`);
  if (version > VERSION)
    throw new Error(
      `This lesson has version ${version}, and this lab reads version ${VERSION}. Use a newer lab.`,
    );
  const fields = root.fields(["lesson", "title", "steps"], ["summary", "scene", "cover"]);
  const heading = {
    title: readHeading(fields.title),
    summary: fields.summary && readHeading(fields.summary),
  };
  const base = overlay({}, fields.scene);
  const steps: Step[] = [];
  for (const entry of fields.steps.list(1, 50)) {
    const step = await readStep(entry, base, reader);
    if (steps.some(({ title }) => title === step.title)) entry.fail(`Two steps are called “${step.title}”.`);
    steps.push(step);
  }
  const { cover } = fields;
  const scene = cover
    ? await sceneOf(overlay(base, cover, ["picture"]), reader).catch(cover.blame)
    : steps[0].scene;
  const shows = cover?.at("picture")?.oneOf(["u", "gradient"] as const) ?? "u";
  return { ...heading, cover: { scene, shows }, steps };
}

// The lesson format: what it reads, and what it says of files that it cannot.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { holds, parseCondition } from "../../www/lessons/format/condition";
import { decode } from "../../www/lessons/format/decode";
import { glossary } from "../../www/lessons/format/glossary";
import { formulasIn, parseBlocks, parseInline } from "../../www/lessons/format/markup";
import { readLesson } from "../../www/lessons/format/read";
import { sceneReadingNames } from "../../www/lessons/format/readings";
import { typeset } from "../../www/lessons/format/typeset";
import { wasm } from "./wasm";

const later = <T>(call: () => T) => Promise.resolve().then(call);
const read = (text: string) =>
  readLesson(text, {
    exampleMesh: (name, size) => later(() => wasm.exampleMesh(name, size)),
    readScene: (json) => later(() => wasm.readScene(json)),
    formulaMathml: (...formula) => later(() => wasm.formulaMathml(...formula)),
  });

const fixture = readFileSync("tests/files/lesson-1.yaml", "utf8");
const guide = readFileSync("docs/writing-lessons.md", "utf8");

test("a lesson of version 1 opens, with each scene laid over the lesson's", async () => {
  const { title, cover, steps } = await read(fixture);
  const [first, last] = steps;
  assert.deepEqual([title, cover.shows, cover.scene.lifting], ["Two triangles", "gradient", "k"]);
  assert.deepEqual([first.scene.lifting, first.task?.solution?.scene.lifting], ["k-1", "k+1"]);
  assert.deepEqual(first.controls, ["lifting", "verdict", "tools"]);
  assert.equal(first.prediction?.answer, 0);
  assert.deepEqual(
    first.task?.responses.map(({ solves }) => solves),
    [true, false],
  );
  const { mesh, degree, problem, view } = last.scene;
  assert.deepEqual(
    [mesh.cells.length, degree, problem.f, view.show, view.formulas],
    [48, 2, "x + y", "solution", ["1"]],
  );
});

test("the same lesson opens as JSON, as Windows saves it, and pasted from the web", async () => {
  const expected = await read(fixture);
  assert.deepEqual(await read(JSON.stringify(parse(fixture), null, "\t")), expected);
  const windows = `\ufeff${fixture.replaceAll("\n", "\r\n")}`;
  const utf16 = Buffer.from(windows, "utf16le");
  for (const bytes of [Buffer.from(windows), utf16, utf16.subarray(2), Buffer.from(utf16).swap16()])
    assert.deepEqual(await read(decode(bytes)), expected);
  const pasted = fixture.replace(/^ +|: /gm, (gap) => gap.replaceAll(" ", "\u00a0"));
  assert.deepEqual(await read(decode(Buffer.from(pasted))), expected);
  assert.deepEqual(await read(fixture.replace("answer: 1", 'answer: "1"')), expected);
  assert.throws(() => decode(Buffer.from(fixture, "latin1")), /Line 4 is not text in UTF-8/);
  assert.throws(() => decode(new Uint8Array(2 ** 20 + 1)), /1 MB/);
});

test("a mistake is named, with its line", async () => {
  const mistakes: [string, string, RegExp][] = [
    ["lesson: 1\n", "", /not a lesson/],
    ["lesson: 1", "lesson: 2", /version 2.*newer lab/],
    ["title: Two triangles", "title: Two: triangles", /^Line 3 is not valid YAML.*single quotes/],
    ["    tool: split", "    tol: split", /^Line 17: .*no key “tol”.*tool/],
    ["tool: split", "tool: knife", /^Line 17: .*“knife”.*split/],
    ["      answer: 1\n", "", /^Line 24: “predict” lacks “answer”/],
    ["answer: 1", "answer: 3", /^Line 26: .*from 1 to 2/],
    ["It does not]", "It does: not]", /^Line 25: Entry 2 of “choices” must be text/],
    ["Choose $k+1$.", "Choose $k+1.", /^Line 28: .*never closed/],
    ["Choose $k+1$.", "Choose $\\nonesuch$.", /^Line 28: .*nonesuch/],
    ["Choose $k+1$.", '"Choose $\\tau$."', /^Line 28: .*backslash/],
    ["\\value{cells}", "\\value{cels}", /^Line 32: There is no reading called “cels”/],
    ["\\value{unknowns}", "\\value{probe.jump}", /^Line 44: Only a response/],
    ["\\value{cells}", "\\value{study.sum}", /^Line 13: .*opens no study/],
    ["when: lifting = k\n", "when: lifting = 2\n", /^Line 33: lifting is k-1 or k or k\+1/],
    ["when: lifting = k\n", "when: kernel is 0\n", /^Line 33: .*no comparison/],
    ["result: Its", "hint: Its", /must have a “result”/],
    ["[0, 2, 3]]", "[0, 2, 9]]", /^Line \d+: .*9/],
    ["criss-cross", "crisscross", /^Line 38: .*“crisscross”/],
    ["size: 2", "size: 5000", /^Line 38: .*from 1 to 16/],
    ["degree: 2", "degree: 9", /^Line 38: The degree is 9/],
    ["x + y", "x +* y", /^Line 38: /],
    ["show: solution", "show: answer", /^Line 43: .*“show” cannot be "answer"/],
    ["[u, gradient]", `['u"] {} *']`, /^Line 15: .*not the name of a picture/],
    ["title: The end", "title: A constant", /Two steps are called/],
  ];
  for (const [right, wrong, message] of mistakes) {
    assert.ok(fixture.includes(right), right);
    await assert.rejects(read(fixture.replace(right, () => wrong)), { message }, wrong);
  }
});

test("a file that is cut anywhere is read or refused, and never breaks the reader", async () => {
  for (let length = 0; length < fixture.length; length += 7) {
    await read(fixture.slice(0, length)).catch((error: Error) =>
      assert.match(error.message, /^(Line \d+|This is not a lesson)(?!.*(undefined|null))/),
    );
  }
});

test("aliases cannot blow a small file up", async () => {
  const levels = [1, 2, 3, 4, 5, 6, 7, 8].map(
    (n) =>
      `a${n}: &a${n} [${Array(9)
        .fill(`*a${n - 1}`)
        .join()}]`,
  );
  await assert.rejects(read(["lesson: 1", "a0: &a0 [0]", ...levels].join("\n")), /alias/i);
});

test("markup is a tree in which HTML and script links are only text", () => {
  assert.deepEqual(parseBlocks("a *b* $c$.\n\n- `d`\n- \\$"), [
    {
      kind: "paragraph",
      parts: [
        { kind: "text", text: "a " },
        { kind: "em", parts: [{ kind: "text", text: "b" }] },
        { kind: "text", text: " " },
        { kind: "math", tex: "c", stop: "." },
      ],
    },
    { kind: "list", items: [[{ kind: "code", text: "d" }], [{ kind: "text", text: "$" }]] },
  ]);
  for (const text of ["<img src=x onerror=alert(1)>", "[here](javascript:alert)", "2 * 3 * 4"])
    assert.deepEqual(parseInline(text), [{ kind: "text", text }]);
  for (const tex of ["\\href{javascript:alert(1)}{a}", "\\includegraphics{a.png}", "\\text{<img src=x>}"])
    assert.doesNotMatch(typeset(tex, false), /<(a|img) /);
});

test("conditions forgive round-off, and fail for a reading that is missing", () => {
  const readings = { normGradient: 1e-15, lower: 0.5, upper: 2 + 1e-9, lifting: "k", "study.holds": true };
  const truths = ["normGradient = 0", "upper = 2 and lower < upper", "lifting != k+1", "study.holds = true"];
  const falsehoods = ["lower = 0.501", "upper = 2 and lower > 1", "errorL2 < 1", "errorL2 != 1"];
  assert.deepEqual(
    [...truths, ...falsehoods].filter((text) => holds(parseCondition(text), readings)),
    truths,
  );
});

test("each step of the course predicts, acts and responds, and no decimal is typed into its text", async () => {
  const names = readdirSync("www/lessons/course");
  assert.ok(names.length >= 8);
  for (const name of names) {
    const { steps } = await read(readFileSync(`www/lessons/course/${name}`, "utf8"));
    for (const { title, text, prediction, task } of steps) {
      assert.ok(prediction && task?.solution, title);
      const texts = [
        text,
        prediction.question,
        ...prediction.choices,
        task.text,
        ...task.responses.map(({ text }) => text),
      ];
      assert.doesNotMatch(texts.join(" "), /\d\.\d/, title);
      for (const [, term] of texts.join(" ").matchAll(/\(define:(.*?)\)/g)) assert.ok(term in glossary, term);
    }
  }
});

test("each definition can be typeset, and an unknown term stays text", () => {
  for (const [name, text] of Object.entries(glossary)) {
    assert.equal(parseInline(`[words](define:${name})`)[0].kind, "term");
    for (const { tex } of formulasIn(text)) assert.match(typeset(tex, false), /katex/);
  }
  const text = "[words](define:constructor)";
  assert.deepEqual(parseInline(text), [{ kind: "text", text }]);
});

test("the teacher's guide has an example that opens, and names every reading", async () => {
  const { steps } = await read(/```yaml\n(.*?)```/s.exec(guide)![1]);
  assert.ok(steps[0].task?.solution);
  assert.deepEqual(
    sceneReadingNames.filter((name) => !guide.includes(`\`${name}\``)),
    [],
  );
});

test("a lesson sets one parameter and keeps the others, and may read only those that it has", async () => {
  const lesson = (reading: string) =>
    JSON.stringify({
      lesson: 1,
      title: "Sliders",
      scene: { mesh: { example: "diagonal" }, problem: { f: "a x + ω", parameters: { a: 1, ω: 2 } } },
      steps: [
        {
          title: "Raise it",
          text: "Drag.",
          task: {
            text: "Past 2.",
            solution: { problem: { parameters: { ω: 3 } } },
            responses: [{ when: `${reading} > start.${reading}`, result: "Done." }],
          },
        },
      ],
    });
  const { task } = (await read(lesson("parameter.ω"))).steps[0];
  assert.deepEqual(task?.solution?.scene.problem.parameters, { a: 1, ω: 3 });
  await assert.rejects(read(lesson("parameter.b")), /no parameter or boundary of that name/);
  await assert.rejects(read(lesson("flux.hot")), /no parameter or boundary of that name/);
});

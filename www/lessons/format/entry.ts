// A place in a YAML document, which reads its value as some type or says what is wrong and on which line.
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";

/** An error that already names its line. */
class Mistake extends Error {}

const QUOTE = "If it is meant as text, put it in 'single quotes'.";

export class Entry {
  private readonly node: unknown;

  private constructor(
    node: unknown,
    private readonly name: string,
    private readonly file: { document: Document; lines: LineCounter },
  ) {
    this.node = isAlias(node) ? node.resolve(file.document) : node;
  }

  static root(text: string, name: string): Entry {
    const lines = new LineCounter();
    const document = parseDocument(text, { lineCounter: lines, prettyErrors: false });
    const [error] = document.errors;
    if (error) {
      const advice = /IMPLICIT_KEY|BAD_DQ_ESCAPE|BAD_SCALAR_START|UNEXPECTED_TOKEN/.test(error.code)
        ? ` ${QUOTE}`
        : "";
      throw new Mistake(
        `Line ${lines.linePos(error.pos[0]).line} is not valid YAML: ${error.message}.${advice}`,
      );
    }
    // Aliases can multiply a small file many times over, and this is where the library counts them.
    document.toJS();
    return new Entry(document.contents, name, { document, lines });
  }

  fail(message: string): never {
    const start = isNode(this.node) ? (this.node.range?.[0] ?? 0) : 0;
    throw new Mistake(`Line ${this.file.lines.linePos(start).line || 1}: ${message}`);
  }

  /** Lays the blame for any error on this entry. */
  readonly blame = (error: unknown): never => {
    if (error instanceof Mistake) throw error;
    return this.fail(error instanceof Error ? error.message : String(error));
  };

  parsed<T>(parse: (text: string) => T): T {
    try {
      return parse(this.text());
    } catch (error) {
      return this.blame(error);
    }
  }

  get plain(): unknown {
    return isNode(this.node) ? (this.node.toJS(this.file.document) as unknown) : undefined;
  }

  /** As it was typed, so that `1.0` does not become 1. */
  text(): string {
    if (!isScalar(this.node)) this.fail(`${this.name} must be text. ${QUOTE}`);
    const text = this.node.value === null ? "" : (this.node.source ?? "");
    if (!text.trim()) this.fail(`${this.name} is empty.`);
    // In double quotes, YAML takes the start of \beta, \frac or \tau for a control character.
    if (this.node.type === "QUOTE_DOUBLE" && /[^\P{Cc}\n]/u.test(text))
      this.fail(`In "double quotes" a backslash must be doubled. Use 'single quotes' around TeX.`);
    return text;
  }

  whole(least: number, most: number): number {
    const value = isScalar(this.node) ? Number(this.node.source || NaN) : NaN;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(`${this.name} must be a whole number from ${least} to ${most}.`);
  }

  oneOf<T extends string>(choices: readonly T[]): T {
    const text = this.text();
    return (
      choices.find((choice) => choice === text) ??
      this.fail(`${this.name} is “${text}”, but must be one of ${choices.join(", ")}.`)
    );
  }

  list(least: number, most: number): Entry[] {
    if (!isSeq(this.node)) this.fail(`${this.name} must be a list.`);
    const { items } = this.node;
    if (items.length < least || items.length > most)
      this.fail(`${this.name} must have from ${least} to ${most} entries, and has ${items.length}.`);
    return items.map((item, index) => new Entry(item, `Entry ${index + 1} of ${this.name}`, this.file));
  }

  /** The entry under one key, whatever else there is. */
  at(key: string): Entry | undefined {
    const node: unknown = isMap(this.node) ? this.node.get(key, true) : undefined;
    return node === undefined ? undefined : new Entry(node, `“${key}”`, this.file);
  }

  fields<Needed extends string, Optional extends string = never>(
    needed: readonly Needed[],
    optional: readonly Optional[] = [],
  ) {
    const keys: string[] = [...needed, ...optional];
    if (!isMap(this.node)) this.fail(`${this.name} must have keys, such as “${keys[0]}:”.`);
    for (const { key } of this.node.items) {
      const entry = new Entry(key, "A key", this.file);
      if (!keys.includes(entry.text()))
        entry.fail(`${this.name} has no key “${entry.text()}”. Its keys are ${keys.join(", ")}.`);
    }
    for (const key of needed) if (!this.at(key)) this.fail(`${this.name} lacks “${key}”.`);
    const found = Object.fromEntries(keys.map((key) => [key, this.at(key)]));
    return found as Record<Needed, Entry> & Partial<Record<Optional, Entry>>;
  }
}

// When a response applies: comparisons joined by `and`, such as `lifting = k and kernel > 0`.
import type { Readings } from "../../state/readings";
import { isReading, noSuchReading } from "./readings";

type Value = NonNullable<Readings[string]>;

/** Round-off must not decide whether two numbers are equal. */
const TOLERANCE = 1e-6;

function isEqual(a: Value, b: Value): boolean {
  if (typeof a !== "number" || typeof b !== "number") return String(a) === String(b);
  return Math.abs(a - b) <= TOLERANCE * Math.abs(b) + 1e-12;
}

const relations = {
  "=": isEqual,
  "!=": (a: Value, b: Value) => !isEqual(a, b),
  "<": (a: Value, b: Value) => a < b,
  "<=": (a: Value, b: Value) => a <= b,
  ">": (a: Value, b: Value) => a > b,
  ">=": (a: Value, b: Value) => a >= b,
};

const WORDS: Record<string, string[] | undefined> = {
  lifting: ["k-1", "k", "k+1"],
  system: ["definite", "singular", "indefinite"],
  solvable: ["true", "false"],
};

interface Comparison {
  reading: string;
  relation: keyof typeof relations;
  other: { reading: string } | { value: Value };
}

export type Condition = readonly Comparison[];

function parseComparison(text: string): Comparison {
  const [, reading, relation, other] =
    /^([\p{L}\w.]+)\s*(!=|<=|>=|=|<|>)\s*([\p{L}\w.+-]+)$/u.exec(text) ?? [];
  if (!reading) throw new Error(`“${text}” is no comparison. Write one such as “kernel > 0”.`);
  if (!isReading(reading)) throw new Error(noSuchReading(reading));
  const known = { reading, relation: relation as Comparison["relation"] };
  if (isReading(other)) return { ...known, other: { reading: other } };
  const words = WORDS[reading.replace("start.", "")];
  if (!words && Number.isFinite(Number(other))) return { ...known, other: { value: Number(other) } };
  if (!words?.includes(other) && !reading.startsWith("study."))
    throw new Error(`${reading} is ${words?.join(" or ") ?? "a number"}, and cannot be “${other}”.`);
  if (!relation.endsWith("=") || /[<>]/.test(relation))
    throw new Error(`A word such as “${other}” is compared by = or != only.`);
  return { ...known, other: { value: other } };
}

export const parseCondition = (text: string): Condition =>
  text
    .trim()
    .replaceAll("−", "-")
    .split(/\s+and\s+/)
    .map(parseComparison);

export const readingsOf = (condition: Condition) =>
  condition.flatMap(({ reading, other }) => ("reading" in other ? [reading, other.reading] : [reading]));

/** A comparison with a reading that is missing does not hold. */
export const holds = (condition: Condition, readings: Readings) =>
  condition.every(({ reading, relation, other }) => {
    const [a, b] = [readings[reading], "reading" in other ? readings[other.reading] : other.value];
    return a !== undefined && a !== null && b !== undefined && b !== null && relations[relation](a, b);
  });

// Which named parts the pictures show, and with what words.
import { computed } from "@preact/signals";
import type { PartOutline } from "../../engine/types";
import type { PictureProps, Tint } from "../../picture/drawing";
import { entryOf, highlightedPart, type PartKind, partKinds } from "../../state/parts";
import { lastOutcome } from "../../state/results";
import type { Mesh } from "../../state/scene";
import { problem } from "../../state/store";
import { plain, threeDigits } from "../../ui/notation";
import { cellTool, tool } from "../state";
import { type ConditionKind, conditionTerms, kindOf, materialTerms, type Term } from "./conditions";
import { selected } from "./edits";
import { outlines } from "./outlines";

/** More labels than this would hide the picture. */
const MOST_LABELS = 16;

export interface ShownPart extends PartOutline {
  kind: PartKind;
  /** Of a boundary that has a condition. */
  condition?: ConditionKind;
  isLit: boolean;
  /** Whether the tool for its kind is in use. */
  isEditable: boolean;
  /** Its condition or data, after its name where that is wanted. */
  label: Term[];
  /** The integral of κ∂ₙu: its direction in words, and its size in the notation of `M`. */
  flow?: [words: string, size: string];
}

function flowThrough(name: string): ShownPart["flow"] {
  const last = lastOutcome.value;
  const fluxes = last?.origin === "solution" && last.report?.solvable !== false && last.report?.boundaryFlux;
  if (!fluxes || !Object.hasOwn(fluxes, name)) return undefined;
  const [flux, largest] = [fluxes[name], Math.max(...Object.values(fluxes).map(Math.abs))];
  if (Math.abs(flux) <= 1e-9 * largest) return ["flux ", "0"];
  return [flux > 0 ? "flux in " : "flux out ", threeDigits(Math.abs(flux))];
}

function shownPart(kind: PartKind, outline: PartOutline, toolName: string | undefined): ShownPart[] {
  const { name } = outline;
  const isEditable = toolName === (kind === "boundaries" ? "Boundary" : "Region");
  const pointed = highlightedPart.value;
  const isLit = (pointed?.kind === kind && pointed.name === name) || (isEditable && selected(kind) === name);
  const condition = kind === "boundaries" ? entryOf(problem.value, kind, name) : undefined;
  const material = kind === "regions" ? entryOf(problem.value, kind, name) : undefined;
  if (!condition && !material && !isLit && !isEditable) return [];
  const terms = condition ? conditionTerms(condition, problem.value) : materialTerms(material ?? {});
  const conditionKind = condition && kindOf(condition, problem.value);
  const flow = kind === "boundaries" && conditionKind !== "Insulated" ? flowThrough(name) : undefined;
  const label: Term[] = terms.length === 0 ? [["", name]] : isLit ? [["", `${name}: `], ...terms] : terms;
  return [{ ...outline, kind, condition: conditionKind, isLit, isEditable, label, flow }];
}

export const shownParts = computed(() => {
  const found = outlines.value;
  const toolName = found?.mesh.dimension === 3 ? cellTool.value?.name : tool.value.name;
  const parts = partKinds.flatMap((kind) =>
    (found?.outlines[kind] ?? []).flatMap((outline) => shownPart(kind, outline, toolName)),
  );
  return parts.map((part) =>
    parts.length > MOST_LABELS && !part.isLit ? { ...part, label: [], flow: undefined } : part,
  );
});

const LIT = "#7c5ce6b0";

/** The tints and labels of a picture of tetrahedra, which has no overlay. Rust dots the Neumann faces already. */
export function solidMarks(mesh: Mesh, showsFlow: boolean): Pick<PictureProps, "tints" | "labels"> {
  if (mesh.dimension !== 3 || outlines.value?.mesh !== mesh) return {};
  const tints = shownParts.value.flatMap(({ kind, name, faces, condition, isLit, isEditable }): Tint[] => {
    const cells = () => [...(mesh.regions?.find((part) => part.name === name)?.members ?? [])];
    if (kind === "regions")
      return isLit || isEditable ? [{ cells: cells(), colour: isLit ? LIT : "#80808060" }] : [];
    if (!isLit && condition === "Insulated") return [];
    return [{ faces, colour: isLit ? LIT : "#30303090", dashed: condition !== "Value" }];
  });
  const labels = shownParts.value.flatMap(({ label, flow, cell, face }) => {
    const text = showsFlow
      ? flow?.join("").replace(/[{}]/g, "")
      : label.map(([symbols, formula]) => plain(symbols.replace("_n", "ₙ")) + formula).join("");
    return text ? [{ text, cell, face }] : [];
  });
  return { tints, labels };
}

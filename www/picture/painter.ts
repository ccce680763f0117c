// The worker that turns drawings into pixels. It holds the latest meshes and fields, so each is sent once.
import { Engine } from "../engine/engine";
import type { Field } from "../state/outcome";
import type { Mesh } from "../state/scene";
import { type Drawing, type Scale, scaleOf } from "./drawing";
import type { Frame, Point } from "./frame";
import type { Look } from "./look";

export const painter = new Engine();
let lastId = 0;

/** The ids under which the worker holds things, the least recently used first. */
class Shelf<T extends object> {
  private readonly ids = new Map<T, number>();
  private generation = 0;

  constructor(
    private readonly hold: "holdMesh" | "holdField",
    private readonly capacity: number,
    private readonly bytes: (item: T) => number,
  ) {}

  idOf(item: T): number {
    if (this.generation !== painter.generation) this.ids.clear();
    this.generation = painter.generation;
    let id = this.ids.get(item);
    // What cannot be held makes the call that uses it fail, and that one reports.
    if (id === undefined) painter.call(this.hold, (id = ++lastId), item).catch(() => {});
    this.ids.delete(item);
    this.ids.set(item, id);
    this.makeRoom();
    return id;
  }

  private makeRoom() {
    let total = [...this.ids.keys()].reduce((sum, item) => sum + this.bytes(item), 0);
    for (const [item, id] of this.ids) {
      if (this.ids.size <= (total > 40e6 ? this.capacity / 4 : this.capacity)) return;
      total -= this.bytes(item);
      this.ids.delete(item);
      painter.call("release", id).catch(() => {});
    }
  }
}

const meshes = new Shelf<Mesh>("holdMesh", 4, (mesh) => 20 * mesh.cells.byteLength);
const fields = new Shelf<Field>("holdField", 16, (field) => field.coefficients.byteLength);

/** The ids under which the worker holds a drawing's mesh and field. */
export const held = ({ mesh, field }: Pick<Drawing, "mesh" | "field">) =>
  [meshes.idOf(mesh), field && fields.idOf(field)] as const;

/** Rust's `Jumps`. */
export const jumpsOf = ({ jumps }: Drawing) => (jumps === true ? "all" : jumps || "none");

/** The arguments of Rust's `paint` and `marksAsSvg`. */
function order(drawing: Drawing, frame: Frame, { dark, density, weight }: Look) {
  const { arrows = true, meshLines = true, neumannFaces = [], tints = [] } = drawing;
  const viewport = {
    centre: [frame.box.x, frame.box.y],
    pixelsPerUnit: frame.pixelsPerUnit * density,
    width: Math.max(1, Math.round(frame.width * density)),
    height: Math.max(1, Math.round(frame.height * density)),
  };
  const marks = { arrows, meshLines, jumps: jumpsOf(drawing), neumannFaces: [...neumannFaces], tints };
  const style = { ...marks, dark, pen: density * weight, scale: scaleOf(drawing) };
  return [...held(drawing), viewport, style] as const;
}

export function paint(drawing: Drawing, frame: Frame, look: Look, withMarks = true): Promise<ImageData> {
  return painter.call("paint", ...order(drawing, frame, look), withMarks);
}

/** The lines, arrows and dots of a picture as SVG elements. */
export function marksAsSvg(drawing: Drawing, frame: Frame, look: Look): Promise<string> {
  return painter.call("marksAsSvg", ...order(drawing, frame, look));
}

export interface Probe {
  point: number[];
  cell: number;
  /** The field's components; none without a field. */
  value: number[];
  face?: {
    index: number;
    corners: number[][];
    regularFor: number;
    sides: { cell: number; trace: number[] }[];
    jump: number[];
    average: number[];
  };
}

/** What is at a point, or on a face within reach of it. */
export function probe(drawing: Drawing, { x, y }: Point, reach: number): Promise<Probe | null> {
  return painter.call("probe", ...held(drawing), x, y, reach);
}

const palettes = new Map<string, Promise<Uint8Array>>();

/** A scale's colours from its lower end to its upper end, as red, green, blue and alpha. */
export function palette(kind: Scale["kind"], dark: boolean): Promise<Uint8Array> {
  const key = `${kind} ${dark}`;
  const colours = palettes.get(key) ?? painter.call<Uint8Array>("palette", kind === "signed", dark);
  palettes.set(key, colours);
  colours.catch(() => palettes.delete(key));
  return colours;
}

/** Seventeen evenly spaced CSS colours of a scale. */
export async function colourStops(kind: Scale["kind"], dark: boolean): Promise<string[]> {
  const colours = await palette(kind, dark);
  return Array.from({ length: 17 }, (_, stop) => {
    const start = 4 * Math.round((stop / 16) * (colours.length / 4 - 1));
    return `rgb(${colours.slice(start, start + 3).join(",")})`;
  });
}

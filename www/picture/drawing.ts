// What a picture shows, and how it hears the pointer and the keyboard.
import type { ComponentChildren, ComponentType } from "preact";
import type { Input, Jumps, Scale, Spot, Tint as RustTint } from "../engine/types";
import type { Point } from "../state/box";
import type { Field } from "../state/outcome";
import type { Mesh } from "../state/scene";
import type { Frame } from "./frame";
import { commonScale, contourStep } from "./scale";

export type { Scale };
export type Tint = Input<RustTint>;

export interface Drawing {
  mesh: Mesh;
  /** Without one, the bare mesh. */
  field?: Field;
  /** Without one, the field's own range. */
  scale?: Scale;
  /** Arrows and mesh lines are drawn unless these say `false`, contours and jumps only if those say `true`. */
  arrows?: boolean;
  meshLines?: boolean;
  contours?: boolean;
  jumps?: boolean | "interior";
  neumannFaces?: Uint32Array;
  tints?: readonly Tint[];
  /** In 3D, a field that lives on a few cells shows through the others. */
  seeThrough?: boolean;
  /** Its field changes at every frame. It is drawn as in a drag, and never counts as busy. */
  isPlaying?: boolean;
}

export const scaleOf = ({ field, scale }: Drawing) => field && (scale ?? commonScale(field));

/** All of a drawing but its mesh and field, with the defaults filled in, as Rust's `Style` has it. */
export function marksOf(drawing: Drawing) {
  const { arrows = true, meshLines = true, jumps, neumannFaces = [], tints = [] } = drawing;
  const faces: Jumps = jumps === true ? "all" : jumps || "none";
  const scale = scaleOf(drawing);
  return {
    contourStep: scale && drawing.contours ? contourStep(scale) : undefined,
    arrows,
    meshLines,
    jumps: faces,
    neumannFaces: [...neumannFaces],
    tints,
    scale,
  };
}

export interface PicturePointer {
  /** In the mesh's coordinates. */
  point: Point;
  screen: Point;
  frame: Frame;
  event: PointerEvent;
}

/** A tool's handlers, which get a flat picture's events first. What it declines pans, zooms and probes. */
export interface PictureInput {
  /** Returns whether it takes the gesture, and with it `drag`, then `up` or `cancel`. */
  down?(pointer: PicturePointer): boolean;
  drag?(pointer: PicturePointer): void;
  up?(pointer: PicturePointer): void;
  /** A second finger came down, or the system took the pointer. */
  cancel?(): void;
  hover?(pointer: PicturePointer): void;
  leave?(): void;
  /** Returns whether it used the key. */
  key?(event: KeyboardEvent, frame: Frame): boolean;
  /** Whether the probe keeps out of the way. */
  readonly hidesProbe?: boolean;
  readonly cursor?: string;
  /** Takes the clicks on a picture of tetrahedra. */
  readonly cellTool?: CellTool;
}

export interface CellTool {
  name: string;
  hint: string;
  Options?: ComponentType;
  click(mesh: Mesh, click: CellClick): void;
}

export interface CellClick extends Spot {
  withShift: boolean;
  byTouch: boolean;
}

export interface PictureProps extends Drawing {
  /** With mathematics between dollar signs. */
  title: string;
  /** A few words after the title. */
  subtitle?: string;
  /** What a screen reader says after the title. By default, the field's size. */
  summary?: string;
  /** How the drawing would differ under each other lifting, where that is known. */
  alternatives?: readonly Partial<Drawing>[];
  /** What the tints mean, for an exported figure. */
  legend?: readonly (Tint & { name: string })[];
  /** Shown as a surface over the plane. */
  relief?: boolean;
  /** Dimmed, since it belongs to an earlier scene. */
  stale?: boolean;
  /** Keeps a camera of its own in place of the scene's, as a picture of another mesh should. */
  ownCamera?: boolean;
  input?: PictureInput;
  /** Laid over a flat picture, and transparent to the pointer. */
  overlay?: (frame: Frame) => ComponentChildren;
  /** In 3D, where there is no overlay: text at the middle of a cell, or of one of its faces. */
  labels?: readonly { text: string; cell: number; face?: number }[];
  /** A click, a tap or Enter on a cell. `face` is there when one is near. A flat picture gives the point,
   * and a solid one its barycentric `weights`. */
  onPick?: (picked: { cell: number; face?: number; point?: Point; weights?: readonly number[] }) => void;
  /** Offered on the colour bar when the field is off the scale. */
  onRescale?: () => void;
  /** A click on the colour bar. */
  onEditLimits?: () => void;
  hasTypedLimits?: boolean;
  /** Whether it shows the line of `view.line`, and lets it be drawn. */
  showsLine?: boolean;
  /** Names the picture for tests and style sheets. */
  name?: string;
}

export const cellToolOf = ({ input, mesh }: PictureProps) =>
  mesh.dimension === 3 ? input?.cellTool : undefined;

export const alternativesOf = (picture: PictureProps): Drawing[] =>
  picture.alternatives?.map((differences) => ({ ...picture, ...differences })) ?? [];

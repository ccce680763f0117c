// Tetrahedra and relief, as the page mounts them. The code and WebGL are loaded when they are first shown.
import type { Mesh } from "../../state/scene";
import { lazy } from "../../ui/lazy";
import type { Appearance } from "../appearance";
import { settings } from "./settings";

const parts = () => import("./parts");

export const SolidPicture = lazy(async () => (await parts()).SolidPicture);
export const SolidControls = lazy(async () => (await parts()).SolidControls);

/** The jumps between tetrahedra are out of sight until the mesh is opened. */
export const showsJumps = (mesh: Mesh) =>
  mesh.dimension === 2 || settings.value.explode > 0 || settings.value.cut !== null;

/** An image of a 3D picture, and the SVG elements that go over it. */
type Snapshot = (
  width: number,
  height: number,
  appearance: Appearance,
) => Promise<{ url: string; marks: string } | undefined>;

/** How to draw each picture's element again, for a figure. */
export const snapshots = new WeakMap<Element, Snapshot>();

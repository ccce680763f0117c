// The views that take the place of the pictures, as the page mounts them.
import type { ComponentType } from "preact";

export interface Study {
  /** Stored as the scene's `view.study`. */
  id: string;
  title: string;
  hint: string;
  /** The heading that it stands under in the menu. */
  group: string;
  View: ComponentType;
}

export const studies: readonly Study[] = [];

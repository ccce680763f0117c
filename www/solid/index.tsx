// Tetrahedra and relief, as the page mounts them.
import type { PictureProps } from "../picture/drawing";

export const SolidPicture: (props: PictureProps & { label: string }) => null = () => null;
export const SolidToolbar = () => null;
export const SolidControls = () => null;

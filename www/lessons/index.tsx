// The lessons, as the page mounts them.
import { signal } from "@preact/signals";

export const lessonsOpen = signal(false);
export const LessonPanel = () => null;

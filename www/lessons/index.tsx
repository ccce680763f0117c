// The lessons, as the page mounts them. All but their address loads when they are first opened.
import { computed } from "@preact/signals";
import { messageOf } from "../engine/engine";
import { lazy } from "../ui/lazy";
import { notify } from "../ui/notices";
import { route } from "./route";

export { explore, resumeLessons } from "./route";
export const lessonsOpen = computed(() => route.value !== undefined);
export const Lessons = lazy(async () => (await import("./lessons")).Lessons);

export function openLessonFile(file: File) {
  import("./library")
    .then(({ openFile }) => openFile(file))
    .catch((error) => notify(`${file.name} could not be opened. ${messageOf(error)}`, { kind: "error" }));
}

import { openLater } from "../files";
import { openLessonFile } from "../lessons";

/** Opens chosen or dropped files: a lesson, or else a scene or a mesh. */
export function openFiles(files: File[]) {
  if (files.length === 1 && /\.ya?ml$/i.test(files[0].name)) openLessonFile(files[0]);
  else openLater(files);
}

import { graphics, tryAgain } from "./graphics";

/** Says why something in 3D is not drawn, and what can be done. */
export function Missing({ what }: { what: string }) {
  if (graphics.value !== "lost") {
    return (
      <p class="no-webgl">
        {what} needs WebGL 2, which this browser lacks or has turned off. The verdict and all numbers are
        computed without it.
      </p>
    );
  }
  return (
    <p class="no-webgl">
      {what} needs WebGL, which the browser has stopped.{" "}
      <button class="link" onClick={tryAgain}>
        Try again
      </button>
    </p>
  );
}

// Keeps the canvas of a 3D picture up to date with its drawing and its camera.
import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { isInMotion } from "../../state/store";
import { appearanceFor } from "../appearance";
import { alternativesOf, type Drawing, type PictureProps } from "../drawing";
import { useLatest } from "../use-latest";
import { usePrerendered } from "../use-prerendered";
import type { Size } from "../use-size";
import { Camera } from "./camera";
import { graphics } from "./graphics";
import { build } from "./model";
import { copyToCanvas, drawOffscreen, requestFor } from "./offscreen";
import { drawModel } from "./passes";
import { isCameraMoving, settings, settingsFor } from "./settings";

/** Without a graphics card, a picture that moves has no more pixels than this. */
const MOST_SLOW_PIXELS = 1.5e5;

/** Nothing is built or drawn until the picture has a size. */
export function useDrawn(
  canvas: RefObject<HTMLCanvasElement | null>,
  picture: PictureProps,
  camera: Camera,
  size?: Size,
) {
  const view = settings.value;
  const renderer = size && typeof graphics.value === "object" ? graphics.value : undefined;
  const appearance = appearanceFor(size ?? { width: 1, height: 1, density: 1 });
  const requestOf = (drawing: Drawing) => requestFor(drawing, view, camera, appearance);
  const request = requestOf(picture);

  const hasSize = size !== undefined;
  const [attempt, setAttempt] = useState(0);
  const modelRequest = useMemo(
    () => ({ ...request, hasSize }),
    [picture.mesh, picture.field, request.modelDetails, hasSize, attempt],
  );
  const built = useLatest(modelRequest, async (request) => (request.hasSize ? build(request) : undefined));
  const isBuilt = built?.request === modelRequest;

  const isCoarse =
    renderer?.isSlow === true && (isCameraMoving.value || isInMotion.value || Boolean(picture.isPlaying));
  const prerendered = usePrerendered(
    request,
    renderer && !isCoarse ? alternativesOf(picture).map(requestOf) : [],
    drawOffscreen,
  );
  const frame = useMemo(() => {
    const model = built?.result;
    const coarsest = Math.sqrt(MOST_SLOW_PIXELS / (camera.width * camera.height));
    return {
      renderer,
      model,
      image: isBuilt ? prerendered(request) : undefined,
      // The last model stands in until the next is built, with its own bounds.
      camera: model
        ? new Camera(model.drawing.mesh, settingsFor(model.drawing), camera.width, camera.height)
        : camera,
      appearance: isCoarse ? { ...appearance, density: Math.min(appearance.density, coarsest) } : appearance,
    };
  }, [renderer, built, request.cameraDetails, isCoarse]);
  const drawn = useLatest(frame, async ({ renderer, model, image, camera, appearance }) => {
    if (!renderer || !canvas.current) return;
    if (image) copyToCanvas(image, canvas.current);
    else await drawModel(renderer, canvas.current, model, camera, appearance);
  });
  useLayoutEffect(() => {
    const target = canvas.current!;
    return () => renderer?.forget(target);
  }, [renderer]);

  return {
    isBusy: picture.isPlaying
      ? !built?.result
      : !isBuilt || !renderer || drawn?.request !== frame || isCoarse,
    failure: built?.failure ?? drawn?.failure,
    retry: () => setAttempt(attempt + 1),
  };
}

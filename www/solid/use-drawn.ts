// Keeps the canvas of a picture in space up to date with its drawing and its camera.
import type { RefObject } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { alternativesOf, type Drawing, type PictureProps } from "../picture/drawing";
import { lookFor } from "../picture/look";
import { useAnswer } from "../picture/use-answer";
import { useReserve } from "../picture/use-reserve";
import type { Size } from "../picture/use-size";
import { isInMotion } from "../state/store";
import { Camera } from "./camera";
import { graphics } from "./graphics";
import { build } from "./model";
import { drawModel } from "./passes";
import { isCameraMoving, settings } from "./settings";
import { drawStill, showStill, wishFor } from "./stills";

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
  const look = lookFor(size ?? { width: 1, height: 1, density: 1 });
  const wishOf = (drawing: Drawing) => wishFor(drawing, view, camera, look);
  const wish = wishOf(picture);

  const hasSize = size !== undefined;
  const order = useMemo(
    () => ({ ...wish, hasSize }),
    [picture.mesh, picture.field, wish.modelDetails, hasSize],
  );
  const built = useAnswer(order, async (order) => (order.hasSize ? build(order) : undefined));
  const isBuilt = built?.order === order;

  const isCoarse = renderer?.isSlow === true && (isCameraMoving.value || isInMotion.value);
  const reserved = useReserve(
    wish,
    renderer && !isCoarse ? alternativesOf(picture).map(wishOf) : [],
    drawStill,
  );
  const sight = useMemo(() => {
    const model = built?.answer;
    const coarsest = Math.sqrt(MOST_SLOW_PIXELS / (camera.width * camera.height));
    return {
      renderer,
      model,
      still: isBuilt ? reserved(wish) : undefined,
      // The last model stands in until the next is built, on its own stage.
      camera: model ? new Camera(model.drawing.mesh, view, camera.width, camera.height) : camera,
      look: isCoarse ? { ...look, density: Math.min(look.density, coarsest) } : look,
    };
  }, [renderer, built, wish.sightDetails, isCoarse]);
  const drawn = useAnswer(sight, async ({ renderer, model, still, camera, look }) => {
    if (!renderer || !canvas.current) return;
    if (still) showStill(still, canvas.current);
    else await drawModel(renderer, canvas.current, model, camera, look);
  });
  useLayoutEffect(() => {
    const target = canvas.current!;
    return () => renderer?.forget(target);
  }, [renderer]);

  return {
    isBusy: !isBuilt || !renderer || drawn?.order !== sight || isCoarse,
    hasFailed: isBuilt && hasSize && !built.answer,
  };
}

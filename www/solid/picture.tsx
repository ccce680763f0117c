// A picture of tetrahedra or in relief, or what stands in for it without WebGL.
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { PictureProps } from "../picture/drawing";
import { FlatPicture } from "../picture/flat";
import { useSize } from "../picture/use-size";
import { plain } from "../ui/notation";
import { snapshots } from ".";
import { Camera } from "./camera";
import { lacksGraphics } from "./graphics";
import { KEYS_HELP, listenForZoom } from "./keys";
import { Missing } from "./missing";
import { stagingOf } from "./model";
import { Overlay } from "./overlay";
import { settings, type Settings } from "./settings";
import { snapshot } from "./snapshot";
import { cutText, stageOf } from "./stage";
import { useSteering } from "./steering";
import { toolFor } from "./tools";
import { useDrawn } from "./use-drawn";

type Props = PictureProps & { label: string };

function viewInWords({ mesh }: PictureProps, { cut, explode }: Settings): string {
  if (mesh.dimension === 2) return "In relief, with jumps as cliffs.";
  const opened = [
    cut && `cut at ${plain(cutText(cut, stageOf(mesh)))}`,
    explode > 0 && "with the cells apart",
  ];
  return `${["In three dimensions", ...opened.filter(Boolean)].join(", ")}.`;
}

function View(props: Props) {
  const { mesh } = props;
  const element = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(element);
  const { width = 1, height = 1 } = size ?? {};
  const view = settings.value;
  const camera = useMemo(() => new Camera(mesh, view, width, height), [mesh, view, size]);
  const wanted = stagingOf(props, view);
  const staging = useMemo(() => wanted, [JSON.stringify(wanted)]);
  const drawn = useDrawn(canvas, props, camera, size);
  useLayoutEffect(() => void snapshots.set(element.current!, (...figure) => snapshot(props, ...figure)));
  useEffect(listenForZoom, []);

  const { listeners, cursor, isBusy } = useSteering({ picture: props, staging, camera }, element);
  return (
    <div
      ref={element}
      class={props.onPick || toolFor(props).edit ? "solid picks" : "solid"}
      role="application"
      aria-roledescription="picture"
      aria-label={`${props.label} ${viewInWords(props, view)}`}
      aria-description={KEYS_HELP}
      tabIndex={0}
      data-view={JSON.stringify(view)}
      {...listeners}
    >
      <canvas ref={canvas} aria-hidden="true" aria-busy={drawn.isBusy || isBusy} />
      {size && <Overlay picture={props} {...{ staging, camera, element, cursor }} />}
      {drawn.hasFailed && <p class="missing">This picture could not be built, perhaps for lack of memory.</p>}
    </div>
  );
}

export function SolidPicture(props: Props) {
  if (!lacksGraphics()) return <View {...props} />;
  if (props.mesh.dimension === 2) return <FlatPicture {...props} input={undefined} />;
  return (
    <div class="missing">
      <p>{props.label}</p>
      <Missing what="The picture" />
    </div>
  );
}

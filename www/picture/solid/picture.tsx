// A picture of tetrahedra or in relief, or what stands in for it without WebGL.
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { plain } from "../../ui/notation";
import { cellToolOf, type PictureProps } from "../drawing";
import { FlatPicture } from "../flat";
import { PaintFailure } from "../paint-failure";
import { useSize } from "../use-size";
import { snapshots } from ".";
import { cutText, boundsOf } from "./bounds";
import { Camera } from "./camera";
import { lacksGraphics } from "./graphics";
import { KEYS_HELP, listenForZoom } from "./keys";
import { Missing } from "./missing";
import { placementOf } from "./model";
import { Overlay } from "./overlay";
import { settingsFor, type Settings } from "./settings";
import { snapshot } from "./snapshot";
import { useDrawn } from "./use-drawn";
import { useSolidInput } from "./use-input";

type Props = PictureProps & { label: string };

function viewInWords({ mesh }: PictureProps, { cut, explode }: Settings): string {
  if (mesh.dimension === 2) return "In relief, with jumps as cliffs.";
  const opened = [
    cut && `cut at ${plain(cutText(cut, boundsOf(mesh)))}`,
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
  const view = settingsFor(props);
  const camera = useMemo(() => new Camera(mesh, view, width, height), [mesh, JSON.stringify(view), size]);
  const wanted = placementOf(props, view);
  const placement = useMemo(() => wanted, [JSON.stringify(wanted)]);
  const drawn = useDrawn(canvas, props, camera, size);
  useLayoutEffect(() => void snapshots.set(element.current!, (...figure) => snapshot(props, ...figure)));
  useEffect(listenForZoom, []);

  const { listeners, cursor, isBusy } = useSolidInput({ picture: props, placement, camera }, element);
  return (
    <div
      ref={element}
      class={props.onPick || cellToolOf(props) ? "solid picks" : "solid"}
      role="application"
      aria-roledescription="picture"
      aria-label={`${props.label} ${viewInWords(props, view)}`}
      aria-description={KEYS_HELP}
      tabIndex={0}
      data-view={JSON.stringify(view)}
      {...listeners}
    >
      <canvas ref={canvas} aria-hidden="true" aria-busy={drawn.isBusy || isBusy} />
      {size && <Overlay picture={props} {...{ placement, camera, element, cursor }} />}
      {drawn.failure && <PaintFailure reason={drawn.failure} onRetry={drawn.retry} />}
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

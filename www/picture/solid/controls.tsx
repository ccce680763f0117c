// The line under 3D pictures: the cut, the explosion or the relief's height, and the camera.
import { ArrowLeftRight, Scan, ZoomIn, ZoomOut } from "lucide";
import type { ComponentChildren } from "preact";
import { Slider } from "../../inputs/slider";
import { mesh } from "../../state/store";
import { Segmented } from "../../ui/controls";
import { IconButton } from "../../ui/icon";
import { M } from "../../ui/math";
import { AXES, axisOf, cutText, boundsOf, vector } from "./bounds";
import { axesOf } from "./camera";
import { lacksGraphics } from "./graphics";
import { fit, zoomBy } from "./keys";
import { Missing } from "./missing";
import { changeSettings, type Cut, firstCut, RANGES, settings } from "./settings";

type Direction = "none" | (typeof AXES)[number] | "slanted";

const directions = [
  { value: "none", label: "Off" },
  ...AXES.map((axis) => ({ value: axis, name: axis, label: <M>{axis}</M> })),
  { value: "slanted", label: "Slant" },
] as const;

const percent = (share: number) => `${Math.round(100 * share)}%`;

/** A new cut takes away the part that is nearer to the viewer. */
function cutAlong(direction: Direction) {
  if (direction === "none") return changeSettings({ cut: null });
  const [, , towards] = axesOf(settings.peek());
  const normal = vector((axis) =>
    direction === "slanted" || direction === AXES[axis] ? Math.sign(towards[axis]) || 1 : 0,
  );
  changeSettings({ cut: { normal, at: (settings.peek().cut ?? firstCut).at } });
}

function CutPlace({ cut }: { cut: Cut }) {
  // The slider goes the way of the coordinate, whichever side is kept.
  const along = (share: number) => (cut.normal[axisOf(cut)] < 0 ? Number((1 - share).toFixed(6)) : share);
  const turnOver = () =>
    changeSettings({ cut: { normal: vector((axis) => -cut.normal[axis]), at: 1 - cut.at } });
  return (
    <div class="cut-place">
      <Slider
        label={<span class="visually-hidden">Place of the cut</span>}
        value={along(cut.at)}
        min={0}
        max={1}
        step={0.01}
        text={cutText(cut, boundsOf(mesh.value)).replace(/\^\{(.*)\}/, "^$1")}
        onInput={(share) => changeSettings({ cut: { ...cut, at: along(share) } })}
      />
      <IconButton icon={ArrowLeftRight} label="Keep the other side" onClick={turnOver} />
    </div>
  );
}

function SettingSlider({ label, name, step }: { label: string; name: "explode" | "height"; step: number }) {
  const [value, [min, max]] = [settings.value[name], RANGES[name]];
  return (
    <Slider
      {...{ label, value, min, max, step }}
      text={percent(value)}
      onInput={(next) => changeSettings({ [name]: next })}
    />
  );
}

function CutAndExplode() {
  const { cut } = settings.value;
  return (
    <>
      <Segmented<Direction>
        label="Cut"
        options={directions}
        value={cut ? (AXES[axisOf(cut)] ?? "slanted") : "none"}
        onChange={cutAlong}
      />
      {cut && <CutPlace cut={cut} />}
      <SettingSlider label="Explode" name="explode" step={0.01} />
    </>
  );
}

interface SolidControlsProps {
  /** What the active tool does. */
  hint?: string;
  /** Shown beside the camera's buttons. */
  children?: ComponentChildren;
}

export function SolidControls({
  hint = "Drag to turn, scroll or pinch to zoom.",
  children,
}: SolidControlsProps) {
  const isRelief = mesh.value.dimension === 2;
  if (lacksGraphics())
    return <div class="solid-controls">{isRelief ? <Missing what="The relief" /> : children}</div>;
  return (
    <div class="solid-controls">
      {isRelief ? <SettingSlider label="Height" name="height" step={0.05} /> : <CutAndExplode />}
      <p class="hint" aria-live="polite">
        <span>{hint}</span>
        <span class="for-keys" aria-hidden="true">
          Arrows turn, N steps through the cells, Enter clicks.
        </span>
      </p>
      {children}
      <div class="camera" role="group" aria-label="Camera">
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / 1.4)} />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(1.4)} />
        <IconButton icon={Scan} label="Fit the mesh" onClick={fit} />
      </div>
    </div>
  );
}

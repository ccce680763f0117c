// A titled picture with its colour bar: flat, in relief, or of tetrahedra.
import { computed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { cellsIn, mentionsRobin } from "../state/scene";
import { problem } from "../state/store";
import { M, Prose } from "../ui/math";
import { plain, threeDigits } from "../ui/notation";
import { ColourBar } from "./colour-bar";
import { type PictureProps, scaleOf } from "./drawing";
import { FlatPicture } from "./flat";
import { numberBetween } from "./scale";
import { SolidPicture, showsJumps } from "./solid";

/** What each picture's element shows, for whoever makes a figure of the page. */
export const picturesShown = new WeakMap<Element, PictureProps>();

/** Robin faces are dotted as Neumann faces are. */
export const dottedKey = computed(() => (mentionsRobin(problem.value) ? "Neumann or Robin" : "Neumann"));

const isSolid = ({ mesh, relief, field }: PictureProps) => mesh.dimension === 3 || Boolean(relief && field);

function summaryOf({ mesh, field }: PictureProps): string {
  const cells = cellsIn(mesh);
  if (!field) return `A mesh of ${cells}.`;
  if (field.largest === 0) return `0 everywhere on ${cells}.`;
  const [low, high] = field.range;
  const number = (value: number) => (low < high ? numberBetween({ low, high }, value) : threeDigits(value));
  return field.components > 1
    ? `A vector field on ${cells}, with a greatest magnitude of ${number(high)}.`
    : `A function on ${cells}, with values from ${number(low)} to ${number(high)}.`;
}

export function Picture(props: PictureProps) {
  const { title, subtitle, field, stale, name, summary = summaryOf(props) } = props;
  const figure = useRef<HTMLElement>(null);
  useLayoutEffect(() => void (figure.current && picturesShown.set(figure.current, props)));
  const scale = scaleOf(props);
  const label = plain(`${title}${subtitle ? `, ${subtitle}` : ""}. ${stale ? "Out of date." : summary}`);
  return (
    <figure ref={figure} class={stale ? "picture stale" : "picture"} data-picture={name}>
      <figcaption>
        <span class="title">
          <Prose>{title}</Prose>
        </span>{" "}
        <span class="subtitle">{subtitle && <Prose>{subtitle}</Prose>}</span>
      </figcaption>
      <div class="picture-area">
        {isSolid(props) ? (
          <SolidPicture {...props} scale={scale} label={label} />
        ) : (
          <FlatPicture {...props} label={label} />
        )}
        {field?.largest === 0 && !stale && (
          <p class="zero">
            <M>0</M> everywhere
          </p>
        )}
      </div>
      <div class="keys">
        {scale && <ColourBar scale={scale} picture={props} />}
        {field && props.jumps && showsJumps(props.mesh) && <span class="key jump">jump</span>}
        {field?.components === 1 && Boolean(props.neumannFaces?.length) && (
          <span class="key neumann">{dottedKey.value}</span>
        )}
      </div>
    </figure>
  );
}

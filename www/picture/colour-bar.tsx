import { useEffect, useState } from "preact/hooks";
import { dark } from "../state/display";
import { useThrottled } from "../state/use-throttled";
import { M } from "../ui/math";
import { plain, roundNumber } from "../ui/notation";
import type { PictureProps, Scale } from "./drawing";
import { colourStops } from "./painter";
import { contourStep, numberBetween, ticksOf, valueOffScale } from "./scale";

export function ColourBar({ scale, picture }: { scale: Scale; picture: PictureProps }) {
  const { field, contours, hasTypedLimits, onEditLimits, onRescale } = picture;
  const beyond = useThrottled(field && valueOffScale(scale, field.range));
  const [stops, setStops] = useState<string[]>();
  useEffect(
    () => void colourStops(scale, dark.value).then(setStops, () => {}),
    [scale.kind, scale.low, scale.high, dark.value],
  );
  const ticks = ticksOf(scale);
  const ramp = (
    <div class="ramp" aria-hidden="true">
      <div style={{ backgroundImage: stops && `linear-gradient(to right, ${stops.join()})` }} />
      {ticks.map((tick) => (
        <M>{tick}</M>
      ))}
    </div>
  );
  const peak = beyond !== undefined && (
    <>
      reaches <M>{numberBetween(scale, beyond)}</M>
    </>
  );
  return (
    <div class="colour-bar">
      {onEditLimits ? (
        <button title="Type the limits" onClick={onEditLimits}>
          {ramp}
          <span class="visually-hidden">
            {plain(`Colours from ${ticks[0]} to ${ticks[2]}: type the limits`)}
          </span>
        </button>
      ) : (
        ramp
      )}
      {(peak || hasTypedLimits) && (
        <span class="peak">
          {hasTypedLimits ? (
            <span>typed limits{peak && <>; {peak}</>}</span>
          ) : onRescale ? (
            <button class="refit" title="Fit the colours to this field" onClick={onRescale}>
              {peak} <b>Fit</b>
            </button>
          ) : (
            peak
          )}
        </span>
      )}
      {contours && (
        <span class="key contour">
          every <M>{roundNumber(contourStep(scale))}</M>
        </span>
      )}
    </div>
  );
}

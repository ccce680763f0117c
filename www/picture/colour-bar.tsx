import { useEffect, useState } from "preact/hooks";
import { dark } from "../state/display";
import { useThrottled } from "../state/use-throttled";
import { M } from "../ui/math";
import { roundNumber, threeDigits } from "../ui/notation";
import type { Scale } from "./drawing";
import { colourStops } from "./painter";

export const ticksOf = ({ kind, limit }: Scale) =>
  (kind === "signed" ? [-limit, 0, limit] : [0, limit / 2, limit]).map(roundNumber);

interface ColourBarProps {
  scale: Scale;
  /** The field's greatest magnitude, which is named where it is off the scale. */
  largest?: number;
  onRescale?: () => void;
}

export function ColourBar({ scale, largest: latest = 0, onRescale }: ColourBarProps) {
  const largest = useThrottled(latest);
  const [stops, setStops] = useState<string[]>();
  useEffect(
    () => void colourStops(scale.kind, dark.value).then(setStops, () => {}),
    [scale.kind, dark.value],
  );
  const peak = (
    <>
      reaches <M>{threeDigits(largest)}</M>
    </>
  );
  return (
    <div class="colour-bar">
      <div class="ramp" aria-hidden="true">
        <div style={{ backgroundImage: stops && `linear-gradient(to right, ${stops.join()})` }} />
        {ticksOf(scale).map((tick) => (
          <M>{tick}</M>
        ))}
      </div>
      {largest > 1.02 * scale.limit && (
        <span class="peak">
          {onRescale ? (
            <button class="link" title="Fit the colours to this field" onClick={onRescale}>
              {peak}
            </button>
          ) : (
            peak
          )}
        </span>
      )}
    </div>
  );
}

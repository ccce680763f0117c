// The price of lifting k+1: its greatest eigenvalue, and the explicit step that this allows.
import type { StepLimits } from "../../../engine/types";
import { Slider } from "../../../inputs/slider";
import { Checkbox } from "../../../ui/controls";
import { Prose } from "../../../ui/math";
import { roundNumber } from "../../../ui/notation";
import { Card, Table, Value } from "../../parts/frame";
import { EXPLICIT_RATIOS, type Settings } from "./settings";

const METHODS = ["Lifting $k$", "Lifting $k+1$", "Classical LDG", "SIPG"];

/** Moving the slider switches them on. */
export function ExplicitSteps({ setup: { explicitRatio }, set }: Settings) {
  const ratio = explicitRatio ?? EXPLICIT_RATIOS.first;
  return (
    <div class="explicit-steps">
      <Checkbox
        checked={explicitRatio !== undefined}
        onChange={(isOn) => set({ explicit: isOn ? ratio : 0 })}
      >
        Explicit steps
      </Checkbox>
      <Slider
        label={<Prose>{"Step / limit of $k+1$"}</Prose>}
        min={EXPLICIT_RATIOS.low}
        max={EXPLICIT_RATIOS.high}
        step={0.05}
        value={ratio}
        text={ratio.toFixed(2)}
        onInput={(explicit) => set({ explicit })}
      />
    </div>
  );
}

export function PriceCard({ limits, settings }: { limits?: StepLimits; settings: Settings }) {
  return (
    <Card title="The price" class="price">
      <Table label="The longest stable explicit steps" head={["Method", "Greatest $λ$", "Step limit"]}>
        {METHODS.map((method, index) => {
          const { penalty = 0, greatestEigenvalue, step } = limits?.[index] ?? {};
          return (
            <tr>
              <th scope="row">
                <Prose>{penalty > 0 ? `${method}, $η = ${roundNumber(penalty)}$` : method}</Prose>
              </th>
              <td>
                <Value of={greatestEigenvalue} />
              </td>
              <td>
                <Value of={step} />
              </td>
            </tr>
          );
        })}
      </Table>
      <ExplicitSteps {...settings} />
    </Card>
  );
}

// A slider for each parameter.
import { Slider } from "../../inputs/slider";
import { parameters, rangeOf, setParameter } from "../../state/parameters";
import { M } from "../../ui/math";

const short = (value: number) => String(Number(value.toPrecision(4))).replace("-", "−");

export function ParameterSlider({ name, value }: { name: string; value: number }) {
  const { min, max } = rangeOf(name);
  // A hundred to a thousand steps, on round numbers.
  const step = Number(`1e${Math.floor(Math.log10(max - min)) - 2}`);
  return (
    <Slider
      label={<M>{name.replace(/_(.+)/, "_{$1}")}</M>}
      {...{ value, min, max, step }}
      text={short(value)}
      onInput={(next) => setParameter(name, next)}
    />
  );
}

export function ParameterSliders() {
  return (
    <div class="shown-options" role="group" aria-label="Parameters">
      {parameters.value.map(([name, value]) => (
        <ParameterSlider key={name} {...{ name, value }} />
      ))}
    </div>
  );
}

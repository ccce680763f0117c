// The norm or the energy against time, beside what the least eigenvalue predicts.
import type { AnimationFacts, Equation, PanelReading } from "../../../engine/types";
import { threeDigits } from "../../../ui/notation";
import { Chart, type Series } from "../../parts/chart";
import { liftingStyle } from "../../parts/palette";
import type { Moment } from "./history";
import { SIDES } from "./pictures";

/** A logarithmic axis ends at this share of the greatest norm, so that a curve that has faded does not stretch it. */
const LEAST_SHARE = 1e-4;

interface DecayChartProps {
  moments: readonly Moment[];
  facts: AnimationFacts;
  equation: Equation;
  isEnergy: boolean;
  /** With a source the energy may be negative, and nothing decays to 0. */
  hasSource: boolean;
}

export function DecayChart({ moments, facts, equation, isEnergy, hasSource }: DecayChartProps) {
  const measured = (reading: PanelReading) => (isEnergy ? reading.energy : reading.norm);
  const predicted = (reading: PanelReading) => (isEnergy ? reading.predictedEnergy : reading.predictedNorm);
  const logarithmic = equation === "heat" && !hasSource;
  const greatest = Math.max(...moments.flatMap(({ readings }) => readings.map(measured)));
  const least = logarithmic ? greatest * LEAST_SHARE ** (isEnergy ? 2 : 1) : -Infinity;
  const curve = (index: number, valueOf: (reading: PanelReading) => number | undefined) =>
    moments.flatMap(({ time, readings }, at): [number, number][] => {
      const hadBlownUp = moments[at - 1]?.readings[index].blewUpAfter !== undefined;
      const value = hadBlownUp ? undefined : valueOf(readings[index]);
      return value !== undefined && value >= least ? [[time, value]] : [];
    });

  const series: Series[] = SIDES.map(({ index, lifting }) => ({
    name: `$${lifting}$`,
    points: curve(index, measured),
    style: liftingStyle[lifting],
    unmarked: true,
  }));
  const slowest = facts.spectra[1].leastNonzero;
  if (!hasSource && slowest !== undefined && slowest > 0 && (equation === "heat" || !isEnergy)) {
    const name = `slowest mode of $k+1$, $λ = ${threeDigits(slowest)}$`;
    series.push({
      name,
      points: curve(1, predicted),
      style: liftingStyle["k+1"],
      dashed: true,
      unmarked: true,
    });
  }
  if (!hasSource && !isEnergy && facts.spectra[0].kernelDimension > 0) {
    const points = curve(0, ({ kernelNorm }) => kernelNorm);
    series.push({ name: "kernel's part", points, style: 3, dashed: true, unmarked: true });
  }

  const [equal, above] = moments.at(-1)!.readings.map((reading) => measured(reading).toPrecision(3));
  return (
    <Chart
      name="against-time"
      title={isEnergy ? "The energy" : "The norm $‖u_h‖$"}
      summary={`Against time. It is now ${equal} under lifting k, and ${above} under lifting k+1.`}
      x={{ label: "time", fitted: true }}
      y={{ label: isEnergy ? "energy" : "norm", logarithmic }}
      series={series}
    />
  );
}

// Every critical value of the ratio ‖G_h v‖ / ‖v‖, under each lifting.
import { liftingLabel, liftings } from "../../state/scene";
import { scene } from "../../state/store";
import { Chart, type Series } from "../parts/chart";
import { StudyFrame } from "../parts/frame";
import { inputsOf, useJob } from "../parts/job";
import { liftingStyle } from "../parts/palette";

const LEAD =
  "One ratio $‖G_h v‖ / ‖v‖_{1,h}$ for each unknown, in increasing order: the two ends are the constants, and the " +
  "zeros are the kernel. Continuous functions that vanish on the boundary have ratio 1 under every lifting.";

const COUNTED =
  " There are too many to list here, so the curves join marks at which the smaller ratios are counted.";

type Curve = Series & { isComplete: boolean };

export function SpectrumView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const job = useJob<Curve[]>(async (engine, publish) => {
    let curves: Curve[] = [];
    for (const lifting of liftings) {
      const { points, zeros, isComplete } = await engine.call("studySpectrum", { ...posed, lifting });
      const name = `lifting $${liftingLabel(lifting)}$, ${zeros} at zero`;
      const unmarked = points.length > 120;
      curves = [...curves, { name, points, style: liftingStyle[lifting], unmarked, isComplete }];
      if (!publish(curves)) break;
    }
    return curves;
  }, inputsOf(posed));
  return (
    <StudyFrame lead={job.value?.[0].isComplete === false ? LEAD + COUNTED : LEAD} jobs={[job]}>
      {job.value && (
        <Chart
          name="ratios"
          title="The ratios of each lifting"
          summary={`All ratios in increasing order: ${job.value.map(({ name }) => name).join("; ")}.`}
          x={{ label: "number", counts: true }}
          y={{ label: "ratio" }}
          series={job.value}
        />
      )}
    </StudyFrame>
  );
}

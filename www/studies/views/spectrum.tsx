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

export function SpectrumView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const job = useJob<Series[]>(async (engine, publish) => {
    let series: Series[] = [];
    for (const lifting of liftings) {
      const ratios = [...(await engine.call("studySpectrum", { ...posed, lifting }))];
      const name = `lifting $${liftingLabel(lifting)}$, ${ratios.filter((ratio) => ratio === 0).length} at zero`;
      const points = ratios.map((ratio, index) => [index + 1, ratio] as const);
      series = [...series, { name, points, style: liftingStyle[lifting], unmarked: ratios.length > 120 }];
      if (!publish(series)) break;
    }
    return series;
  }, inputsOf(posed));
  return (
    <StudyFrame lead={LEAD} jobs={[job]}>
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

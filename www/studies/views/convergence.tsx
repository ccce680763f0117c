// Errors and observed rates under uniform refinement.
import { Copy } from "lucide";
import type { Engine } from "../../engine/engine";
import type { ConvergenceTable, Field } from "../../engine/types";
import { Picture } from "../../picture/picture";
import type { Mesh } from "../../state/scene";
import { scene } from "../../state/store";
import { download } from "../../ui/download";
import { Icon } from "../../ui/icon";
import { notify } from "../../ui/notices";
import { Chart } from "../parts/chart";
import { ExactInput, withExact } from "../parts/exact";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, type Posed, unknownsOf, useJob } from "../parts/job";

const NORMS = [
  { key: "L2", name: "$‖u_h − u‖$", style: 0 },
  { key: "G", name: "$‖G_h u_h − ∇u‖$", style: 1 },
  { key: "Broken", name: "$‖u_h − u‖_{1,h}$", style: 2 },
] as const;

interface Study extends ConvergenceTable {
  degree: number;
  map: { mesh: Mesh; field: Field };
}

const LEAD =
  "Type any exact solution: its data are derived, and the mesh is refined. For a smooth one, expect order $k+1$ " +
  "in $L^2$ and order $k$ in the gradient.";
/** No further level is added past these sizes, but there are always two. Other systems need a factorisation. */
const MOST_UNKNOWNS = { definite: 60_000, singular: 8000, indefinite: 8000 };
/** The error is mapped on the first mesh with so many unknowns, where its pattern is still plain to see. */
const MAPPED_UNKNOWNS = 150;

async function converge(engine: Engine, posed: Posed, publish: (study: Study) => boolean): Promise<Study> {
  let mesh = posed.mesh;
  while (mesh.cells.length > 0 && unknownsOf({ ...posed, mesh }) < MAPPED_UNKNOWNS)
    mesh = await engine.call("studyRefine", mesh);
  const map = { mesh, field: await engine.call("studyError", { ...posed, mesh }) };
  for (let count = 1; ; count++) {
    const study = {
      ...(await engine.call("studyConvergence", posed, count)),
      degree: posed.degree,
      map,
    };
    const { unknowns, system } = study.levels[count - 1];
    const isLast = count >= 2 && unknowns * 2 ** mesh.dimension > MOST_UNKNOWNS[system];
    if (isLast || !publish(study)) return study;
  }
}

async function copy(latex: string) {
  try {
    await navigator.clipboard.writeText(latex);
    notify("The table is on the clipboard, as LaTeX.");
  } catch {
    download("convergence.tex", latex, "application/x-tex");
  }
}

export function ConvergenceView() {
  const posed = withExact(scene.value);
  const job = useJob<Study>((engine, publish) => converge(engine, posed, publish), inputsOf(posed));
  const study = job.value;
  const unsound = study?.levels.find(({ system }) => system !== "definite")?.system;
  const finest = study?.levels.at(-1);
  // The gradient's mark goes under the lower of its two curves.
  const lower = finest && finest.errorBroken < finest.errorG ? 2 : 1;
  return (
    <StudyFrame lead={LEAD} jobs={[job]} readings={finest && { ...finest }} controls={<ExactInput />}>
      {study && (
        <div class="panels wide">
          <Chart
            name="convergence"
            title="The errors"
            summary={`Three errors against h. The last observed rates are ${NORMS.map(({ key }) => finest?.[`rate${key}`]?.toFixed(2) ?? "none").join(", ")}.`}
            x={{ label: "mesh size h", logarithmic: true }}
            y={{ label: "error", logarithmic: true }}
            series={NORMS.map(({ key, name, style }) => ({
              name,
              style,
              points: study.levels.map((level) => [level.h, level[`error${key}`]] as const),
            }))}
            slopes={[
              { series: 0, slope: study.degree + 1, label: `slope ${study.degree + 1}` },
              { series: lower, slope: study.degree, label: `slope ${study.degree}` },
            ]}
          />
          <div class="study-column">
            <Card title="The observed rates">
              <Table
                label="Errors and rates"
                head={["$h$", "Unknowns", ...NORMS.flatMap(({ name }) => [name, "Rate"])]}
              >
                {study.levels.map((level) => (
                  <tr>
                    <th scope="row">
                      <Value of={level.h} />
                    </th>
                    <td>{level.unknowns.toLocaleString("en")}</td>
                    {NORMS.flatMap(({ key }) => [
                      <td>
                        <Value of={level[`error${key}`]} />
                      </td>,
                      <td>{level[`rate${key}`]?.toFixed(2).replace("-", "−") ?? "–"}</td>,
                    ])}
                  </tr>
                ))}
              </Table>
              {unsound && <p>The system is {unsound} with this method, so no rate is promised.</p>}
              <button class="button" onClick={() => void copy(study.latex)}>
                <Icon of={Copy} /> Copy as LaTeX
              </button>
            </Card>
            <Picture
              name="error"
              title="$u_h − u$"
              subtitle="the error on a coarse level"
              {...study.map}
              ownCamera
            />
          </div>
        </div>
      )}
    </StudyFrame>
  );
}

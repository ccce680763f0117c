// Errors and observed rates under uniform refinement.
import { Copy } from "lucide";
import type { Engine } from "../../engine/engine";
import type { ConvergenceTable, Field } from "../../engine/types";
import { FormulaInput } from "../../inputs/formula-input";
import { Picture } from "../../picture/picture";
import { derivedFrom } from "../../state/derived";
import type { Mesh } from "../../state/scene";
import { change, scene } from "../../state/store";
import { GRADIENT_ERROR } from "../../state/symbols";
import { Stepper } from "../../ui/controls";
import { download } from "../../ui/download";
import { Icon } from "../../ui/icon";
import { counted } from "../../ui/notation";
import { notify } from "../../ui/notices";
import { Chart } from "../parts/chart";
import { exactFor, OtherProblem } from "../parts/exact";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, type Posed, unknownsOf, useJob } from "../parts/job";
import { clamp, optionsOf } from "../parts/options";
import { StudyWarnings } from "../parts/warnings";

const NORMS = [
  { key: "L2", name: "$‖u_h − u‖$", style: 0 },
  { key: "G", name: `$${GRADIENT_ERROR}$`, style: 1 },
  { key: "Broken", name: "$‖u_h − u‖_{1,h}$", style: 2 },
] as const;

interface Study extends ConvergenceTable {
  degree: number;
  map: { mesh: Mesh; field: Field };
}

const LEAD =
  "The errors against an exact solution, as the mesh is refined. For a smooth one, expect order $k+1$ in $L^2$ " +
  "and order $k$ in the gradient.";
/** Unless asked for, no level is added past these sizes, but there are always two. Other systems need a factorisation. */
const MOST_UNKNOWNS = { definite: 60_000, singular: 8000, indefinite: 8000 };
const SOLVER_LIMIT = 1e6;
/** The error is mapped on the first mesh with so many unknowns, where its pattern is still plain to see. */
const MAPPED_UNKNOWNS = 150;

/** `extra` is the number of levels beyond the usual ones. */
async function converge(
  engine: Engine,
  posed: Posed,
  extra: number,
  publish: (study: Study) => boolean,
): Promise<Study> {
  let mesh = posed.mesh;
  while (mesh.cells.length > 0 && unknownsOf({ ...posed, mesh }) < MAPPED_UNKNOWNS)
    mesh = await engine.call("studyRefine", mesh);
  const map = { mesh, field: await engine.call("studyError", { ...posed, mesh }) };
  const solveOn = async (count: number) => ({
    ...(await engine.call("studyConvergence", posed, count)),
    degree: posed.degree,
    map,
  });
  const growth = 2 ** mesh.dimension;
  for (let count = 1; ; count++) {
    const study = await solveOn(count);
    const { unknowns, system } = study.levels[count - 1];
    if (count >= 2 && unknowns * growth > MOST_UNKNOWNS[system]) {
      const more = Math.min(extra, Math.floor(Math.log(SOLVER_LIMIT / unknowns) / Math.log(growth)));
      return !publish(study) || more === 0 ? study : solveOn(count + more);
    }
    if (!publish(study)) return study;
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
  const own = scene.value;
  const [options, set] = optionsOf("convergence", { exact: "", extraLevels: 0 });
  const exact = options.exact || exactFor(own);
  const isOwn = exact === own.problem.exact;
  const posed = isOwn ? own : { ...own, problem: derivedFrom(exact, own.problem) };
  const extra = clamp(Math.round(options.extraLevels), 0, 9);
  const job = useJob<Study>(
    (engine, publish) => converge(engine, posed, extra, publish),
    [...inputsOf(posed), extra],
  );
  const study = job.value;
  const notDefinite = study?.levels.find(({ system }) => system !== "definite")?.system;
  const finest = study?.levels.at(-1);
  // The gradient's mark goes under the lower of its two curves.
  const lower = finest && finest.errorBroken < finest.errorG ? 2 : 1;
  const canGrow =
    !job.isBusy && !job.error && finest && finest.unknowns * 2 ** own.mesh.dimension <= SOLVER_LIMIT;
  const controls = (
    <>
      <FormulaInput
        label="Exact solution $u$"
        name="Exact solution"
        value={exact}
        onChange={(text) => set({ exact: text === own.problem.exact ? "" : text })}
      />
      <Stepper
        name="number of levels"
        value={extra}
        min={0}
        max={canGrow ? extra + 1 : extra}
        onChange={(extraLevels) => set({ extraLevels })}
      >
        {study ? counted(study.levels.length, "level") : "Levels"}
      </Stepper>
    </>
  );
  const adopt = () => {
    const { view } = own;
    change({
      problem: posed.problem,
      view: { ...view, options: { ...view.options, convergence: { ...options, exact: "" } } },
    });
  };
  return (
    <StudyFrame lead={LEAD} jobs={[job]} readings={finest && { ...finest }} controls={controls}>
      {!isOwn && (
        <OtherProblem exact={exact}>
          {own.problem.exact !== undefined && (
            <>
              <button class="link" onClick={() => set({ exact: "" })}>
                Back to the scene's
              </button>{" "}
            </>
          )}
          <button class="link" onClick={adopt}>
            Make it the scene's
          </button>
        </OtherProblem>
      )}
      <StudyWarnings messages={study?.warnings} />
      {study && (
        <>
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
          <Card
            title={
              notDefinite ? `The system is ${notDefinite}, so no rate is promised` : "The observed rates"
            }
            action={
              <button class="button quiet" aria-label="Copy as LaTeX" onClick={() => void copy(study.latex)}>
                <Icon of={Copy} /> LaTeX
              </button>
            }
          >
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
          </Card>
          <Picture
            name="error"
            title="$u_h − u$"
            subtitle="the error on a coarse level"
            {...study.map}
            ownCamera
          />
        </>
      )}
    </StudyFrame>
  );
}

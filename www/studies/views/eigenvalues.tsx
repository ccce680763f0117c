// The least eigenvalues and their modes under each lifting, beside the exact ones.
import { Picture } from "../../picture/picture";
import { isPenalised, liftingLabel, liftings } from "../../state/scene";
import { scene } from "../../state/store";
import { Segmented } from "../../ui/controls";
import { Prose } from "../../ui/math";
import { roundNumber, threeDigits } from "../../ui/notation";
import { Chart } from "../parts/chart";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, useJob } from "../parts/job";
import { clamp, optionsOf } from "../parts/options";
import { liftingStyle } from "../parts/palette";

const LEAD =
  "The least eigenvalues of the bilinear form against the $L^2$ product. A spurious mode swings from cell to " +
  "cell and yet has a small eigenvalue.";
const NO_EXACT =
  " The exact ones are shown on a rectangle or box with Dirichlet faces and constant coefficients.";
const MODES = [0, 1, 2, 3, 4, 5].map((value) => ({ value, label: String(value + 1) }));

export function EigenvaluesView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const [options, set] = optionsOf("eigenvalues", { mode: 0 });
  const mode = clamp(Math.round(options.mode), 0, MODES.length - 1);
  const job = useJob(
    async (engine) => ({ ...(await engine.call("studyEigenvalues", posed, mode)), posed, mode }),
    [...inputsOf(posed), mode],
  );
  const found = job.value;
  if (!found) return <StudyFrame lead={LEAD} jobs={[job]} />;

  const isSipg = found.posed.method === "sipg";
  const penalty = `With the scene's penalty $${roundNumber(found.posed.penalty)}$.`;
  const columns = [
    ...(isSipg ? (["k"] as const) : liftings).map((key) => ({
      key,
      name: isSipg ? "SIPG" : `Lifting $${liftingLabel(key)}$`,
      style: liftingStyle[key],
      ...found.discrete[key],
    })),
    ...(found.exact ? [{ key: "exact", name: "Exact", style: 3, ...found.exact }] : []),
  ];
  return (
    <StudyFrame
      lead={found.exact ? LEAD : LEAD + NO_EXACT}
      jobs={[job]}
      readings={{
        mode,
        equal: found.discrete.k.values[mode],
        above: found.discrete["k+1"].values[mode],
        exact: found.exact?.values[mode],
      }}
      controls={<Segmented label="Mode" options={MODES} value={mode} onChange={(mode) => set({ mode })} />}
    >
      {isPenalised(found.posed) && (
        <p class="aside" data-caption={penalty}>
          <Prose>{penalty}</Prose>
        </p>
      )}
      {columns.map(({ key, name, values, mode }) => (
        <Picture
          name={`mode-${key}`}
          title={name}
          subtitle={`$λ = ${threeDigits(values[found.mode % values.length])}$`}
          mesh={found.posed.mesh}
          field={mode}
        />
      ))}
      <Chart
        name="eigenvalues"
        title="The six least eigenvalues"
        summary="The eigenvalues of the table, against their numbers."
        x={{ label: "mode", counts: true }}
        y={{ label: "eigenvalue" }}
        series={columns.map(({ key, name, style, values }) => ({
          name,
          style,
          dashed: key === "exact",
          points: values.map((value, index) => [index + 1, value] as const),
        }))}
      />
      <Card title="Their values">
        <Table label="The least eigenvalues" head={["Mode", ...columns.map(({ name }) => name)]}>
          {found.discrete.k.values.map((_, index) => (
            <tr aria-current={index === found.mode}>
              <th scope="row">{index + 1}</th>
              {columns.map(({ values }) => (
                <td>
                  <Value of={values[index]} />
                </td>
              ))}
            </tr>
          ))}
        </Table>
      </Card>
    </StudyFrame>
  );
}

// The strong form −D_h G_h u_h = Π f, and the balance of one cell.
import type { CellBalance } from "../../engine/types";
import type { Frame } from "../../picture/frame";
import { Picture } from "../../picture/picture";
import { commonScale } from "../../picture/scale";
import { isPenalised } from "../../state/scene";
import { scene } from "../../state/store";
import { symbolsFor } from "../../state/symbols";
import { Prose } from "../../ui/math";
import { threeDigits } from "../../ui/notation";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, type Posed, useJob } from "../parts/job";
import { chosen, optionsOf } from "../parts/options";
import { seriesColours } from "../parts/palette";

const LEAD =
  "With no penalty in the way, the discrete equation holds at every point: it has the lifted divergence $D_h$, " +
  "minus the adjoint of $G_h$, and the projection $Π f$. That does not make $u_h$ exact. Click a cell to see its " +
  "fluxes balance its source.";

const letter = (index: number) => (index < 26 ? String.fromCharCode(97 + index) : String(index + 1));
const reacts = ({ problem }: Posed) => problem.reaction.trim() !== "0";

function difference({ defect, normSource, solvable }: CellBalance, posed: Posed): string {
  const measured = `The two sides of the discrete equation differ by $${threeDigits(defect)}$ in the $L^2$ norm, where $‖Π f‖ = ${threeDigits(normSource)}$.`;
  if (solvable === false)
    return `${measured} This singular system has no solution, so part of the source is left over.`;
  if (isPenalised(posed)) return `${measured} The penalty terms make up the rest.`;
  return measured;
}

function FaceLetters({ faces, frame }: Pick<CellBalance, "faces"> & { frame: Frame }) {
  return faces.map((face, index) => {
    const { x, y } = frame.toScreen(face);
    return (
      <span class="face-label" style={{ left: `${x}px`, top: `${y}px` }}>
        {letter(index)}
      </span>
    );
  });
}

export function ConservationView() {
  const posed = scene.value;
  const [{ cell }, set] = optionsOf("conservation", { cell: -1 });
  const job = useJob(
    async (engine) => ({
      ...(await engine.call("studyConservation", posed, chosen(cell))),
      posed,
    }),
    [...inputsOf(posed), cell],
  );
  const found = job.value;
  if (!found) return <StudyFrame lead={LEAD} jobs={[job]} />;

  // Two derivatives magnify the solver's error, which a scale over a constant source would spread out as a field.
  const agree = found.defect <= 1e-4 * found.normSource;
  const shared = {
    mesh: found.posed.mesh,
    scale: commonScale(found.source, agree ? found.source : found.operator),
    tints: [{ faces: found.faces.map(({ face }) => face), colour: seriesColours()[2] }],
    onPick: ({ cell }: { cell: number }) => set({ cell }),
  };
  const gradient = found.posed.method === "sipg" ? "∇_h u_h" : symbolsFor(found.hasBoundaryValues).factor;
  const flux = found.posed.problem.diffusion.trim() === "1" ? ` ${gradient}` : `(Π κ ${gradient})`;
  const summary = (name: string, value: number) => (
    <tr class="total">
      <th scope="row" colSpan={2}>
        <Prose>{name}</Prose>
      </th>
      <td>
        <Value of={value} />
      </td>
    </tr>
  );
  return (
    <StudyFrame
      lead={LEAD}
      jobs={[job]}
      readings={{ cell: found.cell, outflow: found.outflow, produced: found.produced, defect: found.defect }}
    >
      <Picture
        name="operator"
        title={`$−D_h${flux}${reacts(found.posed) ? " + Π c u_h" : ""}$`}
        subtitle="from the solution"
        field={found.operator}
        overlay={(frame) => <FaceLetters faces={found.faces} frame={frame} />}
        labels={found.faces.map(({ face }, index) => ({ text: letter(index), cell: found.cell, face }))}
        {...shared}
      />
      <Picture name="source" title="$Π f$" subtitle="the projected source" field={found.source} {...shared} />
      <Card title={`The balance of cell ${found.cell}`} class="balance">
        <Table label="Fluxes" head={["Face", "Leads to", "Flux out"]}>
          {found.faces.map(({ neighbour, outflow }, index) => (
            <tr>
              <th scope="row">{letter(index)}</th>
              <td>{neighbour === undefined ? "the boundary" : `cell ${neighbour}`}</td>
              <td>
                <Value of={outflow} />
              </td>
            </tr>
          ))}
          {summary("All that flows out", found.outflow)}
          {summary(
            reacts(found.posed) ? "The source, $∫_K (f − c u_h)$" : "The source, $∫_K f$",
            found.produced,
          )}
        </Table>
      </Card>
      <Card title="Over the whole mesh">
        <p>
          <Prose>{difference(found, found.posed)}</Prose>
        </p>
        <p>
          <Prose>{`Integration by parts, for the flux $σ$: $∫ σ · G_h u_h = ${threeDigits(found.byParts[0])}$ and $−∫ u_h D_h σ = ${threeDigits(found.byParts[1])}$, any Neumann faces included.`}</Prose>
        </p>
      </Card>
    </StudyFrame>
  );
}

// The proof of Theorem 1, carried out for the shown function.
import type { ProofTerms } from "../../engine/types";
import { Picture } from "../../picture/picture";
import { shownIn } from "../../state/outcome";
import { type Lifting, liftingLabel } from "../../state/scene";
import { scene } from "../../state/store";
import { symbolsFor } from "../../state/symbols";
import { M, Prose } from "../../ui/math";
import { roundedDown, threeDigits } from "../../ui/notation";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, useJob } from "../parts/job";
import { seriesColours } from "../parts/palette";

const CASES = [
  { key: "boundary", name: "1. On the boundary", weight: "1", style: 2, dashed: false },
  { key: "matching", name: "2. Regular for both cells", weight: "1", style: 0, dashed: false },
  { key: "oneSided", name: "3. Regular for one cell", weight: "½", style: 1, dashed: true },
  { key: "irregular", name: "Regular for none", weight: "0", style: 3, dashed: true },
];

const LEAD =
  "To bound $‖G_h u_h‖$ from below, test it with a Raviart–Thomas–Nédélec field $τ_h$ that follows $∇u_h$ inside " +
  "each cell and has $τ_h · n = −[u_h] / h_F$ on each side that is a whole face. Such a field has degree $k+1$.";

function Term({ formula, value }: { formula: string; value: number }) {
  return (
    <span class="term">
      <M>{formula}</M>
      <Value of={value} />
    </span>
  );
}

function conclusion(
  { tauRatio, bound, ratio, hasBoundaryValues }: ProofTerms,
  lifting: Lifting,
  holds: boolean,
): string {
  if (tauRatio === undefined || bound === undefined || ratio === undefined)
    return "This function has norm 0, so there is nothing to bound.";
  const { gradient, norm } = symbolsFor(hasBoundaryValues);
  const size = `Here $‖τ_h‖ / ${norm} = ${threeDigits(tauRatio)}$`;
  if (!holds)
    return `${size}, but lifting $${liftingLabel(lifting)}$ sees only the part of $τ_h$ up to its own degree, and the identity fails.`;
  return `${size}. So by Cauchy–Schwarz $‖${gradient}‖ / ${norm} ≥ ${threeDigits(roundedDown(bound))}$; in fact it is $${threeDigits(ratio)}$.`;
}

export function ProofView() {
  const posed = scene.value;
  const shown = shownIn(posed);
  const job = useJob(
    async (engine) => ({ ...(await engine.call("studyProof", posed, shown)), posed }),
    [...inputsOf(posed), JSON.stringify(shown)],
  );
  const found = job.value;
  const cases = CASES.map((kind) => ({
    ...kind,
    colour: seriesColours()[kind.style],
    faces: found?.cases.flatMap((key, face) => (key === kind.key ? [face] : [])) ?? [],
  }));
  const symbols = symbolsFor(found?.hasBoundaryValues);
  const holds = found !== undefined && Math.abs(found.pairing - found.sum) <= 1e-8 * found.sum;

  return (
    <StudyFrame
      lead={LEAD}
      jobs={[job]}
      readings={
        found && {
          holds,
          pairing: found.pairing,
          gradientTerm: found.gradientTerm,
          jumpTerm: found.jumpTerm,
          sum: found.sum,
          tauRatio: found.tauRatio,
          bound: found.bound,
        }
      }
    >
      {found && (
        <>
          <Picture
            name="u"
            title="$u_h$"
            subtitle="the shown function"
            mesh={found.posed.mesh}
            field={found.u}
            jumps={!found.hasBoundaryValues || "interior"}
          />
          <Picture
            name="tau"
            title="$τ_h$"
            subtitle="its test field"
            mesh={found.posed.mesh}
            field={found.tau}
          />
          <Picture
            name="cases"
            title="Faces"
            subtitle="by the proof's cases"
            mesh={found.posed.mesh}
            tints={cases.map(({ colour, faces, dashed }) => ({ colour, faces, dashed }))}
            legend={cases.filter(({ faces }) => faces.length > 0)}
          />
          <Card title="The identity">
            <p class="equation" data-holds={holds}>
              <Term formula={`∫ ${symbols.factor} · τ_h`} value={found.pairing} />
              <M>{holds ? "=" : "≠"}</M>
              <Term formula="‖∇_h u_h‖^2" value={found.gradientTerm} />
              <M>+</M>
              <Term formula={`Σ_F c_F ‖${symbols.jump}‖_F^2 / h_F`} value={found.jumpTerm} />
            </p>
            <p>
              <Prose>{conclusion(found, found.posed.lifting, holds)}</Prose>
            </p>
          </Card>
          <div class="card">
            <Table label="The proof's cases" head={["Face", "$c_F$", "Count"]}>
              {cases.map(({ name, weight, colour, dashed, faces }) => (
                <tr>
                  <th scope="row">
                    <svg class="swatch" viewBox="0 0 28 12" aria-hidden="true">
                      <path
                        d="M0 6h28"
                        stroke={colour}
                        stroke-width="4"
                        stroke-dasharray={dashed ? "7 3.5" : undefined}
                      />
                    </svg>
                    {name}
                  </th>
                  <td>{weight}</td>
                  <td>{faces.length}</td>
                </tr>
              ))}
            </Table>
          </div>
        </>
      )}
    </StudyFrame>
  );
}

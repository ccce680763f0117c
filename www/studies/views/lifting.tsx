// The lifting r_h of a jump that lives on one face.
import { FormulaInput } from "../../inputs/formula-input";
import { Picture } from "../../picture/picture";
import { commonScale } from "../../picture/scale";
import { liftingLabel, liftings } from "../../state/scene";
import { scene } from "../../state/store";
import { threeDigits } from "../../ui/notation";
import { StudyFrame } from "../parts/frame";
import { inputsOf, useJob } from "../parts/job";
import { chosen, optionsOf } from "../parts/options";
import { seriesColours } from "../parts/palette";

const LEAD =
  "The lifting $r_h$ spreads a jump $φ$ over the cells beside its face, along the normal. A higher degree " +
  "holds it closer to the face, and keeps more of it. Click any face.";

export function LiftingView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const [{ face, jump }, set] = optionsOf("lifting", { face: -1, jump: "1" });
  const job = useJob(
    async (engine) => ({ ...(await engine.call("studyLifting", posed, chosen(face), jump)), posed }),
    [...inputsOf(posed), face, jump],
  );
  const found = job.value;
  return (
    <StudyFrame
      lead={LEAD}
      jobs={[job]}
      readings={
        found && {
          face: found.face,
          normBelow: found.lifted["k-1"].norm,
          normEqual: found.lifted.k.norm,
          normAbove: found.lifted["k+1"].norm,
        }
      }
      controls={
        <FormulaInput
          label="Jump $φ$ on the marked face"
          name="jump"
          value={jump}
          onChange={(jump) => set({ jump })}
        />
      }
    >
      {found?.isNeumann && <p>This is a Neumann face. It carries no jump, so nothing is lifted from it.</p>}
      {found && (
        <>
          {liftings.map((lifting) => (
            <Picture
              name={`lifted-${lifting}`}
              title={`$r_h(φ)$, degree $${liftingLabel(lifting)}$`}
              subtitle={`norm $${threeDigits(found.lifted[lifting].norm)}$`}
              mesh={found.posed.mesh}
              field={found.lifted[lifting].field}
              scale={commonScale(...liftings.map((each) => found.lifted[each].field))}
              tints={[{ faces: [found.face], colour: seriesColours()[1] }]}
              seeThrough
              onPick={({ face }) => face !== undefined && set({ face })}
            />
          ))}
        </>
      )}
    </StudyFrame>
  );
}

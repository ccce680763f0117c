// Theorem 1: the two constants along a sequence of meshes, and the functions that attain them.
import type { Engine } from "../../engine/engine";
import type { MeshConstants } from "../../engine/types";
import { Picture } from "../../picture/picture";
import { kindsOfFaces } from "../../state/query";
import { defaultSettings, liftingLabel, liftings, type Mesh } from "../../state/scene";
import { scene } from "../../state/store";
import { Segmented } from "../../ui/controls";
import { Prose } from "../../ui/math";
import { counted, threeDigits } from "../../ui/notation";
import { Chart, type Series } from "../parts/chart";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, type Posed, unknownsOf, useJob } from "../parts/job";
import { clamp, optionsOf } from "../parts/options";
import { liftingStyle } from "../parts/palette";

type Level = MeshConstants & { mesh: Mesh };

const LEAD =
  "The least and the greatest of $‖G_h v‖ / ‖v‖_{1,h}$ over all $v$. Stable means that the least stays away " +
  "from 0 as $h$ falls, which is more than having no kernel.";

const FAMILIES = [
  { value: "refined", label: "This mesh, refined" },
  { value: "flipped", label: "One flipped edge" },
  { value: "diagonal", label: "Diagonal" },
  { value: "criss-cross", label: "Criss-cross" },
];
/** No further mesh is added past this size, but there are always two. */
const MOST_UNKNOWNS = 7000;
const MOST_LEVELS = 5;

function meshAt(engine: Engine, family: string, levels: readonly Level[], own: Mesh): Promise<Mesh> | Mesh {
  const previous = levels.at(-1)?.mesh;
  if (family === "refined") return previous ? engine.call("studyRefine", previous) : own;
  const first = { flipped: 4, diagonal: 2 }[family] ?? 1;
  return engine.call("exampleMesh", family, first * 2 ** levels.length);
}

async function refine(engine: Engine, posed: Posed, family: string, publish: (levels: Level[]) => boolean) {
  let levels: Level[] = [];
  while (levels.length < MOST_LEVELS) {
    const mesh = await meshAt(engine, family, levels, posed.mesh);
    if (levels.length >= 2 && unknownsOf({ ...posed, mesh }) > MOST_UNKNOWNS) break;
    levels = [...levels, { ...(await engine.call("studyConstants", { ...posed, mesh })), mesh }];
    if (!publish(levels)) break;
  }
  return levels;
}

function seriesOf(levels: readonly Level[]): Series[] {
  return (["lower", "upper"] as const).flatMap((end) =>
    liftings.map((lifting) => ({
      name: `${end}, $${liftingLabel(lifting)}$`,
      points: levels.map(({ h, constants }) => [h, constants[lifting][end]] as const),
      style: liftingStyle[lifting],
      dashed: end === "upper",
    })),
  );
}

/** What the constants are of, where that is not the scene or not a mesh of the theorem. */
function noteOn(levels: readonly Level[], family: string): string | undefined {
  if (family !== "refined")
    return "Not the scene's mesh: grids of triangles on a square, with Dirichlet faces.";
  const first = levels.find(({ irregularFaces }) => irregularFaces > 0);
  if (!first) return undefined;
  const faces = counted(first.irregularFaces, "irregular face");
  return first === levels[0]
    ? `This mesh has ${faces}. Meshes with any are outside the theorem.`
    : `Refining has made ${faces} at $h = ${threeDigits(first.h)}$. Meshes with any are outside the theorem.`;
}

export function TheoremView() {
  const { lifting, problem } = scene.value;
  const [options, set] = optionsOf("theorem", { family: "refined", level: 1 });
  const family = FAMILIES.find(({ value }) => value === options.family)?.value ?? "refined";
  // Only the Neumann faces and slits of the problem bear on the constants, and only on its own mesh.
  const kinds = family === "refined" ? kindsOfFaces(problem) : {};
  const posed: Posed = {
    ...scene.value,
    lifting: "k",
    problem: { ...defaultSettings.problem, ...kinds },
  };
  const sequence = useJob<Level[]>(
    (engine, publish) => refine(engine, posed, family, publish),
    [...inputsOf(posed), family],
  );
  const levels = sequence.value ?? [];
  const level = levels.at(clamp(Math.round(options.level), 0, levels.length - 1));
  const mesh = sequence.isStale ? undefined : level?.mesh;
  const extremes = useJob(
    async (engine) =>
      mesh && {
        ...(await engine.call("studyExtremes", {
          ...posed,
          mesh,
          lifting,
        })),
        mesh,
        lifting,
      },
    [mesh, lifting],
  );
  const found = extremes.value;
  const finest = levels.at(-1)?.constants;
  const note = noteOn(levels, family);
  const isIrregular = levels.some(({ irregularFaces }) => irregularFaces > 0);

  return (
    <StudyFrame
      lead={LEAD}
      jobs={[sequence, extremes]}
      readings={{
        family,
        levels: levels.length,
        coarsestEqual: levels.at(0)?.constants.k.lower,
        finestEqual: finest?.k.lower,
        coarsestAbove: levels.at(0)?.constants["k+1"].lower,
        finestAbove: finest?.["k+1"].lower,
      }}
      controls={
        <Segmented label="Meshes" options={FAMILIES} value={family} onChange={(family) => set({ family })} />
      }
    >
      {note && (
        <p class="aside" data-caption={note}>
          <Prose>{note}</Prose>
        </p>
      )}
      <Chart
        name="constants"
        title="The constants of each lifting"
        summary={`The constants against h. On the finest mesh the lower ones are ${liftings.map((each) => `${finest?.[each].lower.toPrecision(3)} for ${each}`).join(", ")}.`}
        x={{ label: "mesh size h", logarithmic: true }}
        y={{ label: "constant", logarithmic: true }}
        series={seriesOf(levels)}
      />
      <Card title="The lower constant">
        <Table
          label="Lower constants"
          head={[
            "$h$",
            ...liftings.map((each) => `lifting $${liftingLabel(each)}$`),
            "kernel of $k$",
            ...(isIrregular ? ["irregular faces"] : []),
          ]}
        >
          {levels.map((row, index) => (
            <tr aria-current={row === level}>
              <th scope="row">
                <button class="link" title="Show this mesh" onClick={() => set({ level: index })}>
                  <Value of={row.h} />
                </button>
              </th>
              {liftings.map((each) => (
                <td>
                  <Value of={row.constants[each].lower} />
                </td>
              ))}
              <td>{row.constants.k.kernelDimension || "none"}</td>
              {isIrregular && <td>{row.irregularFaces.toLocaleString("en")}</td>}
            </tr>
          ))}
        </Table>
      </Card>
      {found &&
        (["weakest", "strongest"] as const).map((end) => (
          <Picture
            name={end}
            title={`${end === "weakest" ? "Weakest" : "Strongest"} for $${liftingLabel(found.lifting)}$`}
            subtitle={`ratio $${threeDigits(end === "weakest" ? found.lower : found.upper)}$`}
            mesh={found.mesh}
            field={found[end]}
            ownCamera
          />
        ))}
    </StudyFrame>
  );
}

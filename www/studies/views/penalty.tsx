// The paper's method beside classical LDG and SIPG, as their penalty varies.
import type { Engine } from "../../engine/engine";
import type { ComparedMethod, TrialSolution } from "../../engine/types";
import { Slider } from "../../inputs/slider";
import { Picture } from "../../picture/picture";
import { commonScale } from "../../picture/scale";
import { derivedFrom } from "../../state/derived";
import { scene } from "../../state/store";
import { Prose } from "../../ui/math";
import { threeDigits } from "../../ui/notation";
import { Chart, type Series } from "../parts/chart";
import { exactFor, isSameProblem, OtherProblem } from "../parts/exact";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, type Posed, useJob } from "../parts/job";
import { clamp, optionsOf } from "../parts/options";
import { StudyWarnings } from "../parts/warnings";

interface Sweep {
  paper: TrialSolution;
  ldg: TrialSolution[];
  sipg: TrialSolution[];
  threshold?: number;
  warnings: string[];
}

const RIVALS = [
  { key: "ldg", title: "Classical LDG", style: 1 },
  { key: "sipg", title: "SIPG", style: 3 },
] as const;
const METHODS = [{ key: "paper", title: "Lifting $k+1$" } as const, ...RIVALS];
const DECADES = { low: -2, high: 3 };

async function sweep(
  engine: Engine,
  posed: Posed,
  stretch: number,
  publish: (sweep: Sweep) => boolean,
): Promise<Sweep> {
  const paper = await engine.call("studyTrial", posed, stretch, "paper", 0);
  const warnings = (await engine.call("problemWarnings", posed)).warnings.map(({ message }) => message);
  let found: Sweep = {
    paper,
    warnings,
    ldg: [],
    sipg: [],
    threshold: await engine.call("studyThreshold", posed, stretch),
  };
  const penalties = Array.from(
    { length: 4 * (DECADES.high - DECADES.low) + 1 },
    (_, step) => 10 ** (DECADES.low + step / 4),
  );
  if (found.threshold) penalties.push(0.97 * found.threshold, 1.03 * found.threshold);
  for (const penalty of penalties.sort((a, b) => a - b)) {
    for (const { key } of RIVALS) {
      found = {
        ...found,
        [key]: [...found[key], await engine.call("studyTrial", posed, stretch, key, penalty)],
      };
    }
    if (!publish(found)) break;
  }
  return found;
}

function seriesOf(found: Sweep, measure: "errorL2" | "leastEigenvalue"): Series[] {
  const level = [DECADES.low, DECADES.high].map(
    (decade) => [10 ** decade, found.paper[measure] ?? NaN] as const,
  );
  return [
    { name: "lifting $k+1$, no penalty", points: level, style: 0, unmarked: true },
    ...RIVALS.map(({ key, title, style }) => ({
      name: title,
      points: found[key].map((trial) => [trial.penalty, trial[measure] ?? NaN] as const),
      style,
    })),
  ];
}

function lead(threshold: number | undefined): string {
  const here = threshold ? `On this mesh SIPG is definite only above $${threeDigits(threshold)}$. ` : "";
  return `Classical LDG (lifting $k$) and SIPG need a penalty; lifting $k+1$ has none. ${here}Stretch the mesh with its solution, and SIPG's threshold moves.`;
}

export function PenaltyView() {
  const [options, set] = optionsOf("penalty", { penalty: 1, stretch: 1 });
  const penalty = clamp(options.penalty, 10 ** DECADES.low, 10 ** DECADES.high);
  const stretch = clamp(options.stretch, 1, 16);
  // Data that are given for the scene's own domain need not fit the exact solution on a stretched one.
  const own = scene.value.problem;
  const problem = own.exact !== undefined && stretch === 1 ? own : derivedFrom(exactFor(scene.value), own);
  const posed = { ...scene.value, lifting: "k" as const, problem };
  const curves = useJob<Sweep>(
    (engine, publish) => sweep(engine, posed, stretch, publish),
    [...inputsOf(posed), stretch],
  );
  const solutions = useJob(
    async (engine) => {
      const solve = async (key: ComparedMethod) => ({
        ...(await engine.call("studyTrial", posed, stretch, key, penalty)),
        condition: await engine.call("studyCondition", posed, stretch, key, penalty),
      });
      return {
        mesh: await engine.call("studyStretch", posed, stretch),
        paper: await solve("paper"),
        ldg: await solve("ldg"),
        sipg: await solve("sipg"),
      };
    },
    [...inputsOf(posed), stretch, penalty],
  );

  const [found, swept] = [solutions.value, curves.value];
  const threshold = curves.isStale ? undefined : swept?.threshold;
  const shared = {
    x: { label: "penalty", logarithmic: true },
    rules: [
      { x: penalty, label: "chosen" },
      ...(swept?.threshold ? [{ x: swept.threshold, label: "SIPG threshold" }] : []),
    ],
  };
  const rounded = (value: number) => Number(value.toPrecision(2));
  const controls = (
    <>
      <Slider
        label="Penalty"
        min={DECADES.low}
        max={DECADES.high}
        step={0.05}
        value={Math.log10(penalty)}
        text={String(penalty)}
        onInput={(decade) => set({ penalty: rounded(10 ** decade) })}
      />
      <Slider
        label="Stretch"
        min={0}
        max={4}
        step={0.5}
        value={Math.log2(stretch)}
        text={`${stretch} ×`}
        onInput={(octave) => set({ stretch: rounded(2 ** octave) })}
      />
    </>
  );
  return (
    <StudyFrame
      lead={lead(threshold)}
      jobs={[curves, solutions]}
      readings={
        found && {
          penalty,
          stretch,
          threshold,
          sipgSystem: found.sipg.system,
          paperError: found.paper.errorL2,
          ldgError: found.ldg.errorL2,
          sipgError: found.sipg.errorL2,
          paperCondition: found.paper.condition,
          ldgCondition: found.ldg.condition,
          sipgCondition: found.sipg.condition,
        }
      }
      controls={controls}
    >
      {!isSameProblem(problem, own) && <OtherProblem exact={problem.exact} stretch={stretch} />}
      <StudyWarnings messages={swept?.warnings} />
      {found &&
        METHODS.map(({ key, title }) => (
          <Picture
            name={key}
            title={title}
            subtitle={`${found[key].system}, error $${threeDigits(found[key].errorL2 ?? NaN)}$`}
            mesh={found.mesh}
            field={found[key].u}
            scale={commonScale(found.paper.u)}
            ownCamera
          />
        ))}
      {swept && (
        <>
          <Chart
            name="error-against-penalty"
            title="The error"
            summary={`The error of both rivals against the penalty. With lifting k+1 it is ${swept.paper.errorL2?.toPrecision(3)}.`}
            y={{ label: "L² error", logarithmic: true }}
            series={seriesOf(swept, "errorL2")}
            {...shared}
          />
          <Chart
            name="eigenvalue-against-penalty"
            title="The least eigenvalue"
            summary={`The least eigenvalue against the penalty. With lifting k+1 it is ${swept.paper.leastEigenvalue.toPrecision(3)}.`}
            y={{ label: "least eigenvalue", logarithmic: true }}
            series={seriesOf(swept, "leastEigenvalue")}
            {...shared}
          />
        </>
      )}
      {found && (
        <Card title="At the chosen penalty">
          <Table label="Errors and condition numbers" head={["Method", "$L^2$ error", "Condition"]}>
            {METHODS.map(({ key, title }) => (
              <tr>
                <th scope="row">
                  <Prose>{title}</Prose>
                </th>
                <td>
                  <Value of={found[key].errorL2} />
                </td>
                <td>
                  <Value of={found[key].condition} />
                </td>
              </tr>
            ))}
          </Table>
        </Card>
      )}
    </StudyFrame>
  );
}

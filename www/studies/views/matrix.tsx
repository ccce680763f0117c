// The matrix's pattern of blocks, and the stencil of one cell.
import { useLayoutEffect, useRef } from "preact/hooks";
import { Picture } from "../../picture/picture";
import { scene } from "../../state/store";
import { counted } from "../../ui/notation";
import { Card, StudyFrame } from "../parts/frame";
import { inputsOf, useJob } from "../parts/job";
import { chosen, optionsOf } from "../parts/options";
import { inkColour, seriesColours } from "../parts/palette";

const LEAD =
  "Each square is a block that couples two cells. The lifting degree changes the numbers in the blocks, never " +
  "their places. LDG reaches neighbours of neighbours, and SIPG only neighbours. Click a cell.";

const METHODS = [
  { key: "equal", title: "LDG, lifting $k$" },
  { key: "higher", title: "LDG, lifting $k+1$" },
  { key: "sipg", title: "SIPG" },
] as const;
const MOST_PIXELS = 640;

function Pattern({ stencils, cell, label }: { stencils: number[][]; cell: number; label: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const step =
    stencils.length > MOST_PIXELS ? MOST_PIXELS / stencils.length : Math.floor(MOST_PIXELS / stencils.length);
  const side = Math.round(step * stencils.length);
  const [ink, mark] = [inkColour(), seriesColours()[1]];
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const size = Math.max(2, step >= 8 ? 0.88 * step : step);
    const fillRow = (row: number) =>
      stencils[row].forEach((column) => context.fillRect(column * step, row * step, size, size));
    context.clearRect(0, 0, side, side);
    context.fillStyle = `${ink}14`;
    context.fillRect(0, 0, side, side);
    context.fillStyle = `${mark}40`;
    context.fillRect(0, cell * step, side, size);
    context.fillStyle = ink;
    // Past a few rows to a pixel, more of them add nothing to see.
    for (let row = 0; row < stencils.length; row += Math.ceil(0.1 / step)) fillRow(row);
    context.fillStyle = mark;
    fillRow(cell);
  }, [stencils, cell, ink, mark]);
  return (
    <div class="pattern">
      <canvas ref={canvas} width={side} height={side} role="img" aria-label={label} />
    </div>
  );
}

export function MatrixView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const [options, set] = optionsOf("matrix", { cell: -1 });
  const job = useJob(
    async (engine) => ({ ...(await engine.call("studyPatterns", posed)), posed }),
    inputsOf(posed),
  );
  const found = job.value;
  if (!found) return <StudyFrame lead={LEAD} jobs={[job]} />;

  const picked = chosen(options.cell);
  const cell = picked !== undefined && picked < found.sipg.length ? picked : found.central;
  const near = found.sipg[cell].filter((other) => other !== cell);
  const far = found.higher[cell].filter((other) => !found.sipg[cell].includes(other));
  const colour = seriesColours()[1];
  return (
    <StudyFrame
      lead={LEAD}
      jobs={[job]}
      readings={{ cell, ldgStencil: found.higher[cell].length, sipgStencil: found.sipg[cell].length }}
    >
      <div class="panels">
        <Picture
          name="stencil"
          title={`Cell ${cell}`}
          subtitle={`${counted(near.length, "neighbour")}, and ${far.length} further`}
          mesh={found.posed.mesh}
          tints={[
            { cells: [cell], colour },
            { cells: near, colour: `${colour}90` },
            { cells: far, colour: `${colour}38` },
          ]}
          onPick={({ cell }) => set({ cell })}
        />
        {METHODS.map(({ key, title }) => {
          const blocks = found[key].reduce((sum, stencil) => sum + stencil.length, 0);
          const text = `${counted(blocks, "block")} of ${found.blockSize} × ${found.blockSize}; ${found[key][cell].length} in the marked row.`;
          return (
            <Card title={title} class={`pattern-${key}`}>
              <Pattern stencils={found[key]} cell={cell} label={text} />
              <p>{text}</p>
            </Card>
          );
        })}
      </div>
    </StudyFrame>
  );
}

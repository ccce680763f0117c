// The matrix's pattern of blocks, the stencil of one cell, and the entries of one block.
import { Picture } from "../../picture/picture";
import { cellCount } from "../../state/scene";
import { scene } from "../../state/store";
import { M, Prose } from "../../ui/math";
import { counted } from "../../ui/notation";
import { Card, StudyFrame, Table, Value } from "../parts/frame";
import { inputsOf, useJob } from "../parts/job";
import { chosen, optionsOf } from "../parts/options";
import { seriesColours } from "../parts/palette";
import { Pattern } from "../parts/pattern";

const LEAD =
  "Each square is a block that couples two cells and is not zero. Under either lifting LDG can reach neighbours " +
  "of neighbours, and SIPG only neighbours. Click a cell, or a block for its entries.";

const METHODS = [
  { key: "equal", title: "LDG, lifting $k$", method: "ldg", lifting: "k" },
  { key: "higher", title: "LDG, lifting $k+1$", method: "ldg", lifting: "k+1" },
  { key: "sipg", title: "SIPG", method: "sipg", lifting: "k" },
] as const;

interface Block {
  of: (typeof METHODS)[number];
  row: number;
  column: number;
  /** Row by row. */
  entries: Float64Array;
}

function Entries({ of, row, column, entries }: Block) {
  const indices = Array.from({ length: Math.sqrt(entries.length) }, (_, index) => index);
  const penalty = of.method === "sipg" ? "the penalty 1" : "no penalty";
  return (
    <Card title={`Block (${row}, ${column}) of ${of.title}`} class="block-entries">
      <Table label="The block's entries" head={["$a(ψ_j, φ_i)$", ...indices.map((j) => `$ψ_{${j + 1}}$`)]}>
        {indices.map((i) => (
          <tr>
            <th scope="row">
              <M>{`φ_{${i + 1}}`}</M>
            </th>
            {indices.map((j) => (
              <td>
                <Value of={entries[i * indices.length + j]} />
              </td>
            ))}
          </tr>
        ))}
      </Table>
      <p class="aside">
        <Prose>{`With ${penalty}, in orthonormal bases: $φ$ on cell ${row} and $ψ$ on cell ${column}. The first of each is constant.`}</Prose>
      </p>
    </Card>
  );
}

export function MatrixView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const [options, set] = optionsOf("matrix", { cell: -1, column: -1, method: "higher" });
  const job = useJob(
    async (engine) => ({ ...(await engine.call("studyPatterns", posed)), posed }),
    inputsOf(posed),
  );
  const found = job.value;
  const inMesh = (index: number) => (index < cellCount(posed.mesh) ? chosen(index) : undefined);
  const [row, column] = [inMesh(options.cell), inMesh(options.column)];
  const of = METHODS.find(({ key }) => key === options.method) ?? METHODS[1];
  const block = useJob<Block | undefined>(
    async (engine) => {
      if (row === undefined || column === undefined) return undefined;
      const { method, lifting } = of;
      return {
        of,
        row,
        column,
        entries: await engine.call("studyBlock", { ...posed, method, lifting }, row, column),
      };
    },
    [...inputsOf(posed), of, row, column],
  );
  if (!found) return <StudyFrame lead={LEAD} jobs={[job]} />;

  const cell = row !== undefined && row < found.sipg.length ? row : found.central;
  const near = found.sipg[cell].filter((other) => other !== cell);
  const far = found.higher[cell].filter((other) => !found.sipg[cell].includes(other));
  const colour = seriesColours()[1];
  const stencil = [
    { name: "the cell", cells: [cell], colour },
    { name: "neighbours", cells: near, colour: `${colour}90` },
    { name: "further", cells: far, colour: `${colour}38` },
  ];
  return (
    <StudyFrame
      lead={LEAD}
      jobs={[job, block]}
      readings={{ cell, ldgStencil: found.higher[cell].length, sipgStencil: found.sipg[cell].length }}
    >
      <Picture
        name="stencil"
        title={`Cell ${cell}`}
        subtitle={`${counted(near.length, "neighbour")}, and ${far.length} further`}
        mesh={found.posed.mesh}
        tints={stencil.map(({ cells, colour }) => ({ cells, colour }))}
        legend={stencil}
        onPick={({ cell }) => set({ cell, column: -1 })}
      />
      {METHODS.map(({ key, title }) => {
        const blocks = found[key].reduce((sum, stencil) => sum + stencil.length, 0);
        const label = `${counted(blocks, "block")} of ${found.blockSize} × ${found.blockSize}; ${found[key][cell].length} in the marked row.`;
        return (
          <Card title={title} class={`pattern-${key}`}>
            <Pattern
              {...{ title, label, stencils: found[key], row: cell }}
              column={key === of.key ? column : undefined}
              onPick={({ row, column }) => set({ cell: row, column, method: key })}
            />
            <p>{label}</p>
          </Card>
        );
      })}
      {block.value && <Entries {...block.value} />}
    </StudyFrame>
  );
}

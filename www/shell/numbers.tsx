import { isEmpty, isOutOfDate, lastMeasured, stability } from "../state/results";
import { cellCount } from "../state/scene";
import { Prose } from "../ui/math";
import { threeDigits } from "../ui/notation";

type Row = [name: string, value: string | undefined];

const whole = (count?: number) => count?.toLocaleString("en");
const real = (value?: number) => (value === undefined ? undefined : `$${threeDigits(value)}$`);

function Table({ title, rows }: { title: string; rows: Row[] }) {
  const known = rows.filter((row): row is [string, string] => row[1] !== undefined);
  if (known.length === 0) return null;
  return (
    <table class="numbers">
      <caption>
        <Prose>{title}</Prose>
      </caption>
      <tbody>
        {known.map(([name, value]) => (
          <tr>
            <th scope="row">
              <Prose>{name}</Prose>
            </th>
            <td>
              <Prose>{value}</Prose>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Numbers() {
  const result = lastMeasured.value;
  if (!result || isOutOfDate.value || isEmpty.value) return null;
  const { report } = result;
  const hasRatio = result.normBroken > 0 && !result.hasBoundaryValues;
  const constants = stability.value;
  return (
    <>
      <Table
        title="Solution"
        rows={[
          ["System", report?.system],
          ["$‖u_h‖$ in $L^2$", real(report?.normL2)],
          [
            "$‖u_h‖_{1,h,g}$, with the jumps $[u_h] − g$",
            real(result.hasBoundaryValues ? result.normBroken : undefined),
          ],
          ["Error in $L^2$", real(report?.errorL2)],
          ["Error of the gradient", real(report?.errorG)],
        ]}
      />
      <Table
        title="The ratio $‖G_h v‖ / ‖v‖_{1,h}$"
        rows={[
          ["For this $u_h$", real(hasRatio ? result.normGradient / result.normBroken : undefined)],
          ["Least", real(constants?.lower) ?? "…"],
          ["Greatest", real(constants?.upper) ?? "…"],
          ["Dimension of the kernel", whole(constants?.kernelDimension) ?? "…"],
        ]}
      />
      <Table
        title="Mesh"
        rows={[
          ["Cells", whole(cellCount(result.query.mesh))],
          ["Unknowns", whole(result.unknowns)],
          ["Interior faces", whole(result.interiorFaces)],
          ["Boundary faces", whole(result.boundaryFaces)],
          ["Neumann faces", whole(result.neumannFaces.length || undefined)],
          ["Irregular faces", whole(result.irregularFaces)],
        ]}
      />
    </>
  );
}

// What flows in through each named boundary and from the source. The column adds up to 0.
import type { ComponentChildren } from "preact";
import type { SolveReport } from "../../engine/types";
import { M, Prose } from "../../ui/math";

/** Under this share of the largest flow, a term of the balance is round-off. */
const NEGLIGIBLE = 1e-9;

/** All rows get the same last digit, the fourth of the largest, so that a reader can add them. */
function formatter(largest: number) {
  const power = largest > 0 ? Math.floor(Math.log10(largest)) : 0;
  const shift = power < -3 || power > 5 ? power : 0;
  return (value: number) => {
    const digits = (value / 10 ** shift).toFixed(Math.max(0, 3 - power + shift));
    if (Number(digits) === 0) return "0";
    return shift ? `${digits} × 10^{${shift}}` : digits;
  };
}

export function Fluxes({ report }: { report: SolveReport }) {
  if (!report.fluxBalance) return null;
  const { boundary, unnamed, source, absorbed } = report.fluxBalance;
  const named = Object.entries(report.boundaryFlux);
  const overlap = boundary - unnamed - named.reduce((sum, [, flux]) => sum + flux, 0);
  const others: [ComponentChildren, number][] = [
    ["Faces with no name", unnamed],
    ["Less faces with two names", overlap],
    [<Prose>{"Source, $∫ f$"}</Prose>, source],
    [<Prose>{"Reaction, $−∫ c u_h$"}</Prose>, -absorbed],
  ];
  const largest = Math.max(...[...named, ...others].map(([, flow]) => Math.abs(flow)));
  const rows = [...named, ...others.filter(([, flow]) => Math.abs(flow) > NEGLIGIBLE * largest)];
  const format = formatter(largest);
  const sum = format(boundary + source - absorbed);
  return (
    <>
      <table class="numbers fluxes">
        <caption>
          <Prose>{"Flow in, $∫ κ∇u_h·n$"}</Prose>
        </caption>
        <tbody>
          {rows.map(([name, flow]) => (
            <tr>
              <th scope="row">{name}</th>
              <td class="flow" aria-hidden="true">
                <span
                  class={flow < 0 ? "out" : "in"}
                  style={{ width: `${(50 * Math.abs(flow)) / largest || 0}%` }}
                />
              </td>
              <td>
                <M>{format(flow)}</M>
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Sum
            </th>
            <td>
              <M>{sum}</M>
            </td>
          </tr>
        </tfoot>
      </table>
      <p class="aside">
        {sum === "0"
          ? "A negative flow goes out. What comes in goes out: the method conserves."
          : "The flows do not balance, since the discrete equations were not met."}
      </p>
    </>
  );
}

import { FormulaInput } from "../inputs/formula-input";
import { paperName } from "../state/cell-name";
import { offers } from "../state/display";
import { cellCount } from "../state/scene";
import { changeView, mesh, view } from "../state/store";
import { Checkbox } from "../ui/controls";
import { plain } from "../ui/notation";
import { MOST_TYPED_CELLS } from "./cell-numbers";

export function TypedFunction() {
  const { formulas } = view.value;
  const cells = cellCount(mesh.value);
  const byCell = formulas.length > 1;
  const each = (fill: string) => Array.from({ length: cells }, (_, cell) => formulas[cell] ?? fill);
  const texts = byCell ? each("0") : formulas;
  return (
    <>
      <div class="typed">
        {texts.slice(0, MOST_TYPED_CELLS).map((text, cell) => (
          <FormulaInput
            key={byCell ? cell : "all"}
            label={byCell ? (paperName(mesh.value, cell) ?? `Cell ${cell}`) : "$u_h =$"}
            name={byCell ? plain(paperName(mesh.value, cell) ?? `Cell ${cell}`) : "Your function"}
            value={text}
            onChange={(text) => changeView({ formulas: texts.with(cell, text) })}
          />
        ))}
      </div>
      {offers("show") && (byCell || (cells > 1 && cells <= MOST_TYPED_CELLS)) && (
        <Checkbox
          checked={byCell}
          onChange={(checked) => changeView({ formulas: checked ? each(formulas[0]) : [formulas[0]] })}
        >
          Cell by cell
        </Checkbox>
      )}
    </>
  );
}

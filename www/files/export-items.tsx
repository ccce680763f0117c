import type { Format } from "../engine/types";
import { isEmpty } from "../state/results";
import { Prose } from "../ui/math";
import { MenuHeading, MenuItem } from "../ui/menu";
import { saveLater } from "./triggers";

export function ExportItems({ onFigure }: { onFigure: () => void }) {
  const item = (format: Format, title: string, hint: string) => (
    <MenuItem
      hint={<Prose>{hint}</Prose>}
      disabled={isEmpty.value && format !== "scene"}
      onSelect={() => saveLater(format)}
    >
      {title}
    </MenuItem>
  );
  return (
    <>
      <div class="menu-group">{item("scene", "Scene (.json)", "Everything, to open here again")}</div>
      <div class="menu-group">
        <MenuHeading>For slides and notes</MenuHeading>
        <MenuItem hint="With colour bar and caption" disabled={isEmpty.value} onSelect={onFigure}>
          Figure (PNG, SVG)…
        </MenuItem>
        {item("tikz", "Mesh as TikZ (.tex)", "A LaTeX document that compiles as it is")}
      </div>
      <div class="menu-group">
        <MenuHeading>For other programs</MenuHeading>
        {item("gmsh", "Mesh (.msh)", "Gmsh 2.2")}
        {item("vtu", "Fields (.vtu)", "$u_h$ and $G_h u_h$ at full degree, for ParaView")}
        {item("matrix", "Matrix (.mtx)", "Matrix Market, for SciPy, MATLAB or Julia")}
        {item("load", "Right-hand side (.mtx)", "The load that goes with the matrix")}
      </div>
    </>
  );
}

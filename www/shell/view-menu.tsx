import { Layers } from "lucide";
import { changeView, mesh, view } from "../state/store";
import { Checkbox } from "../ui/controls";
import { lazy } from "../ui/lazy";
import { M, Prose } from "../ui/math";
import { Menu, MenuHeading, MenuItem } from "../ui/menu";
import { isLimitsDialogOpen } from "./scales";

const LimitsDialog = lazy(async () => (await import("./limits-dialog")).LimitsDialog);

const layouts = [
  { panels: "pair", title: "Function and gradient", hint: "u_h  and  G_h u_h" },
  { panels: "terms", title: "Term by term", hint: "∇_h u_h − r_h([u_h]) = G_h u_h" },
] as const;

const marks = [
  { key: "arrows", label: "Arrows" },
  { key: "meshLines", label: "Mesh lines" },
  { key: "jumps", label: "Jumps of $u_h$ on the faces", isPlanar: true },
  { key: "contours", label: "Contour lines of $u_h$" },
  { key: "relief", label: "Relief", isPlanar: true },
] as const;

function Choices() {
  return (
    <>
      <MenuHeading>Pictures</MenuHeading>
      {layouts.map(({ panels, title, hint }) => (
        <MenuItem
          hint={<M>{hint}</M>}
          current={view.value.panels === panels}
          onSelect={() => changeView({ panels })}
        >
          {title}
        </MenuItem>
      ))}
      <MenuHeading>Draw</MenuHeading>
      {marks
        .filter((mark) => mesh.value.dimension === 2 || !("isPlanar" in mark))
        .map(({ key, label }) => (
          <Checkbox checked={view.value[key]} onChange={(checked) => changeView({ [key]: checked })}>
            <Prose>{label}</Prose>
          </Checkbox>
        ))}
      <Checkbox
        checked={view.value.line !== null}
        onChange={(on) => changeView({ line: on ? "across" : null })}
      >
        <Prose>Graph of $u_h$ along a line</Prose>
      </Checkbox>
      <MenuItem onSelect={() => (isLimitsDialogOpen.value = true)}>Colour limits…</MenuItem>
    </>
  );
}

export function ViewMenu() {
  return (
    <>
      <Menu label="View" icon={Layers}>
        <Choices />
      </Menu>
      {isLimitsDialogOpen.value && <LimitsDialog />}
    </>
  );
}

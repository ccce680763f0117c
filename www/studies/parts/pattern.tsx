// The blocks of a matrix that are not zero, as squares. A click or the arrow keys choose one.
import { useLayoutEffect, useRef } from "preact/hooks";
import { figurePanels } from "../../picture/figure-panel";
import { ARROWS } from "../../picture/gestures";
import { dark } from "../../state/display";
import { svgText } from "../../ui/svg";
import { inkColour, seriesColours } from "./palette";

const MOST_PIXELS = 640;

export interface BlockPlace {
  row: number;
  column: number;
}

interface PatternProps {
  /** For each cell, the cells that it shares a block with. */
  stencils: readonly (readonly number[])[];
  /** The marked row, and the chosen block of that row if there is one. */
  row: number;
  column?: number;
  title: string;
  label: string;
  onPick: (block: BlockPlace) => void;
}

function draw(canvas: HTMLCanvasElement, { stencils, row, column }: PatternProps, isDark: boolean) {
  const count = stencils.length;
  const step = count > MOST_PIXELS ? MOST_PIXELS / count : Math.floor(MOST_PIXELS / count);
  const side = (canvas.width = canvas.height = Math.round(step * count));
  const size = Math.max(2, step >= 8 ? 0.88 * step : step);
  const [ink, [chosen, mark]] = [inkColour(isDark), seriesColours(isDark)];
  const context = canvas.getContext("2d")!;
  const fill = (colour: string, row: number, columns: readonly number[]) => {
    context.fillStyle = colour;
    for (const column of columns) context.fillRect(column * step, row * step, size, size);
  };
  context.fillStyle = `${ink}14`;
  context.fillRect(0, 0, side, side);
  context.fillStyle = `${mark}40`;
  context.fillRect(0, row * step, side, size);
  // Past a few rows to a pixel, more of them add nothing to see.
  for (let each = 0; each < count; each += Math.ceil(0.1 / step)) fill(ink, each, stencils[each]);
  fill(mark, row, stencils[row]);
  if (column === undefined) return;
  const margin = Math.max(4 - size / 4, 0);
  Object.assign(context, { strokeStyle: chosen, lineWidth: Math.max(size / 7, 6) });
  context.strokeRect(column * step - margin, row * step - margin, size + 2 * margin, size + 2 * margin);
}

function asPanel(props: PatternProps, isDark: boolean) {
  const canvas = document.createElement("canvas");
  draw(canvas, props, isDark);
  const image = `<image x="40" y="48" width="340" height="340" xlink:href="${canvas.toDataURL()}"/>`;
  return {
    svg: svgText(props.title, 210, 30, 22) + image + svgText(props.label, 210, 410, 14),
    width: 420,
    height: 420,
  };
}

export function Pattern(props: PatternProps) {
  const { stencils, row, column, label, onPick } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const isDark = dark.value;
  useLayoutEffect(() => draw(canvas.current!, props, isDark), [stencils, row, column, isDark]);
  useLayoutEffect(
    () => void figurePanels.set(canvas.current!, (isDark) => Promise.resolve(asPanel(props, isDark))),
  );

  function click({ clientX, clientY }: MouseEvent) {
    // The square stands in the middle of the canvas's box.
    const { x, y, width, height } = canvas.current!.getBoundingClientRect();
    const side = Math.min(width, height);
    const [across, down] = [clientX - x - (width - side) / 2, clientY - y - (height - side) / 2].map(
      (pixels) => (pixels / side) * stencils.length,
    );
    const row = Math.floor(down);
    if (!stencils[row] || across < 0 || across >= stencils.length) return;
    // A block may be smaller than a finger, so one within a few pixels is taken.
    const distance = (column: number) => Math.abs(column + 0.5 - across);
    const nearest = stencils[row].reduce((a, b) => (distance(a) <= distance(b) ? a : b));
    const isNear = distance(nearest) < (6 * stencils.length) / side;
    onPick({ row, column: isNear ? nearest : Math.floor(across) });
  }

  function step(event: KeyboardEvent) {
    const arrow = event.key === "Enter" ? { x: 0, y: 0 } : ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const columns = stencils[row].toSorted((a, b) => a - b);
    if (arrow.y === 0)
      onPick({ row, column: columns.at((columns.indexOf(column ?? row) + arrow.x) % columns.length)! });
    else if (stencils[row + arrow.y]) onPick({ row: row + arrow.y, column: row + arrow.y });
  }

  return (
    <div class="pattern">
      <canvas
        ref={canvas}
        role="application"
        aria-roledescription="matrix"
        aria-label={`${label} Arrow keys choose a block.`}
        tabIndex={0}
        data-figure
        style={{ cursor: "pointer" }}
        onClick={click}
        onKeyDown={step}
      />
    </div>
  );
}

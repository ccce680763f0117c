// One lifting's picture, which follows every frame and takes the brush.
import { useMemo } from "preact/hooks";
import type { PanelReading } from "../../../engine/types";
import type { PictureInput, PictureProps } from "../../../picture/drawing";
import { Picture } from "../../../picture/picture";
import { scalarScale } from "../../../picture/scale";
import type { Mesh } from "../../../state/scene";
import { view } from "../../../state/store";
import { counted, threeDigits } from "../../../ui/notation";
import type { Place, Player } from "./player";

export const SIDES = [
  { index: 0, key: "equal", lifting: "k" },
  { index: 1, key: "above", lifting: "k+1" },
] as const;

function placeIn({ dimension, cells, vertices }: Mesh, cell: number, weights: readonly number[]): Place {
  const corners = [...cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1))];
  const along = (axis: number) =>
    corners.reduce((sum, vertex, corner) => sum + weights[corner] * vertices[vertex * dimension + axis], 0);
  return [along(0), along(1), dimension === 3 ? along(2) : 0];
}

const subtitleOf = ({ norm, blewUpAfter }: PanelReading) =>
  blewUpAfter === undefined ? `$‖u_h‖ = ${threeDigits(norm)}$` : `blew up in ${counted(blewUpAfter, "step")}`;

interface SideProps {
  side: (typeof SIDES)[number];
  player: Player;
  mesh: Mesh;
  height: number;
  isPlaying: boolean;
}

export function SidePicture({ side: { index, key, lifting }, player, mesh, height, isPlaying }: SideProps) {
  const input = useMemo<PictureInput>(
    () => ({
      down({ point, event }) {
        if (!event.shiftKey) player.paint([point.x, point.y, 0]);
        return !event.shiftKey;
      },
      drag: ({ point }) => player.paint([point.x, point.y, 0]),
      up: () => player.liftBrush(),
      cancel: () => player.liftBrush(),
      hidesProbe: isPlaying,
      cursor: "cell",
    }),
    [player, isPlaying],
  );
  // In relief and in 3D a drag turns the picture, so a tap paints; so does Enter in any picture.
  const onPick: PictureProps["onPick"] = ({ cell, point, weights = [] }) => {
    const middle = Array<number>(mesh.dimension + 1).fill(1 / (mesh.dimension + 1));
    player.paint(point ? [point.x, point.y, 0] : placeIn(mesh, cell, weights.length > 0 ? weights : middle));
    player.liftBrush();
  };
  return (
    <Picture
      name={`time-${lifting}`}
      title={`Lifting $${lifting}$`}
      subtitle={subtitleOf(player.moments.value.at(-1)!.readings[index])}
      summary={isPlaying ? "In motion." : undefined}
      field={player.frame.value[key]}
      scale={scalarScale([-height, height])}
      meshLines={view.value.meshLines}
      relief={view.value.relief}
      {...{ mesh, input, onPick, isPlaying }}
    />
  );
}

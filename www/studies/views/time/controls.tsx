// The equation, the transport buttons, the speed, and a menu with the rest.
import { Pause, Play, RotateCcw, Settings2, StepForward } from "lucide";
import { FormulaInput } from "../../../inputs/formula-input";
import { Slider } from "../../../inputs/slider";
import { changeView, mesh, view } from "../../../state/store";
import { Checkbox, Segmented } from "../../../ui/controls";
import { IconButton } from "../../../ui/icon";
import { Prose } from "../../../ui/math";
import { Menu } from "../../../ui/menu";
import { threeDigits } from "../../../ui/notation";
import { isOver, type Player } from "./player";
import { ExplicitSteps } from "./price";
import { type Settings, SPEED_OCTAVES } from "./settings";

const EQUATIONS = [
  { value: "heat", label: "Heat" },
  { value: "wave", label: "Wave" },
];
const STARTS = [
  { value: "shown", label: "Shown function" },
  { value: "formula", label: "Formula" },
];
const QUANTITIES = [
  { value: "norm", label: "Norm" },
  { value: "energy", label: "Energy" },
];

function MoreSettings(settings: Settings) {
  const { setup, startsFromFormula, formula, chartsEnergy, set } = settings;
  return (
    <div class="time-settings">
      <Segmented
        label="Start"
        options={STARTS}
        value={startsFromFormula ? "formula" : "shown"}
        onChange={(start) => set({ start })}
      />
      {startsFromFormula && (
        <FormulaInput
          label="$u$ at time $0$"
          name="The start"
          value={formula}
          onChange={(formula) => set({ formula })}
        />
      )}
      <Segmented
        label="Chart"
        options={QUANTITIES}
        value={chartsEnergy ? "energy" : "norm"}
        onChange={(chart) => set({ chart })}
      />
      <Checkbox checked={setup.hasSource} onChange={(isOn) => set({ source: isOn ? "on" : "off" })}>
        Source and boundary data
      </Checkbox>
      {mesh.value.dimension === 2 && (
        <Checkbox checked={view.value.relief} onChange={(relief) => changeView({ relief })}>
          Relief
        </Checkbox>
      )}
      <Checkbox checked={view.value.meshLines} onChange={(meshLines) => changeView({ meshLines })}>
        Mesh lines
      </Checkbox>
      <ExplicitSteps {...settings} />
    </div>
  );
}

interface ControlsProps {
  settings: Settings;
  /** Missing until the animation is ready. */
  player?: Player;
  isPlaying: boolean;
  setPlaying: (isPlaying: boolean) => void;
}

export function TimeControls({ settings, player, isPlaying, setPlaying }: ControlsProps) {
  const { setup, speed, set } = settings;
  const now = player?.moments.value.at(-1);
  const hasEnded = now !== undefined && isOver(now);
  const moves = isPlaying && !hasEnded;
  function play() {
    if (hasEnded) player?.restart();
    setPlaying(true);
  }
  function step() {
    setPlaying(false);
    player?.step();
  }
  return (
    <>
      <div class="transport" aria-busy={!isPlaying && player?.isRunning.value}>
        <Segmented
          label="Equation"
          hideLabel
          options={EQUATIONS}
          value={setup.equation}
          onChange={(equation) => set({ equation })}
        />
        <IconButton
          icon={moves ? Pause : Play}
          label={moves ? "Pause" : "Play"}
          onClick={moves ? () => setPlaying(false) : play}
        />
        <IconButton icon={StepForward} label="One step" onClick={step} />
        <IconButton icon={RotateCcw} label="Restart" onClick={() => player?.restart()} />
        <Menu label="Settings" icon={Settings2}>
          <MoreSettings {...settings} />
        </Menu>
      </div>
      <div class="pace">
        <Slider
          label="Speed"
          min={SPEED_OCTAVES.low}
          max={SPEED_OCTAVES.high}
          step={1}
          value={Math.log2(speed)}
          text={speed < 1 ? `1/${Math.round(1 / speed)} ×` : `${speed} ×`}
          onInput={(octave) => set({ speed: 2 ** octave })}
        />
        <p class="clock">
          <Prose>{`Source ${setup.hasSource ? "on" : "off"}, $t = ${threeDigits(now?.time ?? 0)}$`}</Prose>
        </p>
      </div>
    </>
  );
}

// Heat and waves under liftings k and k+1, side by side from the same start.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Engine } from "../../../engine/engine";
import type { AnimationFacts, AnimationSetup, StepLimits } from "../../../engine/types";
import { reducedMotion } from "../../../state/display";
import { lessonStep } from "../../../state/lesson-step";
import type { Readings } from "../../../state/readings";
import { scene, view } from "../../../state/store";
import { roundNumber } from "../../../ui/notation";
import { StudyFrame } from "../../parts/frame";
import { inputsOf, type Posed, useJob } from "../../parts/job";
import { TimeControls } from "./controls";
import { DecayChart } from "./decay-chart";
import type { Moment } from "./history";
import { SidePicture, SIDES } from "./pictures";
import { HOLD, Player } from "./player";
import { PriceCard } from "./price";
import { readSettings, type Settings } from "./settings";
import "./time.css";

async function start(engine: Engine, posed: Posed, setup: AnimationSetup) {
  const facts = await engine.call("startAnimation", posed, setup);
  const player = new Player(engine, setup.equation, await engine.call("nextFrame", HOLD));
  return { facts, player, setup, mesh: posed.mesh };
}

/** Why the two pictures differ, or why they do not. */
function comparison(
  { method, penalty }: Posed,
  { equation }: AnimationSetup,
  facts?: AnimationFacts,
): string {
  if (method === "sipg") return "This scene's method is SIPG, which has no lifting, so the two sides agree.";
  if (!facts) return "";
  const [equal, above] = facts.spectra;
  if ((equal.leastNonzero ?? 0) < 0) return "The reaction makes the operator indefinite, so a mode grows.";
  if (equal.kernelDimension > above.kernelDimension)
    return `Under lifting $k$ the part in the kernel never ${equation === "heat" ? "cools" : "springs back"}.`;
  if (penalty > 0)
    return `Both sides have the penalty $${roundNumber(penalty)}$, so nothing hides from lifting $k$.`;
  return above.kernelDimension > 0
    ? "Both liftings leave the same kernel here."
    : "Under lifting $k$ this problem has no kernel.";
}

function lead(posed: Posed, setup: AnimationSetup, facts?: AnimationFacts): string {
  const isFlat = posed.mesh.dimension === 2 && !view.value.relief;
  const touch = `${isFlat ? "Draw on" : "Tap"} a picture to ${setup.equation === "heat" ? "add heat" : "pluck it"}.`;
  const source = setup.hasSource ? "" : "The source and the boundary data are switched off.";
  const steps = setup.explicitRatio === undefined ? "" : "The steps are explicit.";
  return [comparison(posed, setup, facts), touch, source, steps].filter(Boolean).join(" ");
}

/** Only what holds still while the animation plays, so that a lesson's text does too. */
function readingsOf(
  { equation }: AnimationSetup,
  facts: AnimationFacts,
  now: Moment,
  limits?: StepLimits,
): Readings {
  const [equal, above] = now.readings;
  const blown = now.readings.map(({ blewUpAfter }) => blewUpAfter !== undefined);
  return {
    equation,
    hasMoved: Number(now.time > 0),
    hasFaded: Number(now.time > 0 && above.hasSettled),
    blownUp: blown.filter(Boolean).length,
    kernelNorm: equal.kernelNorm,
    slowest: facts.spectra[1].leastNonzero,
    limitEqual: limits?.[0].step,
    limitAbove: limits?.[1].step,
    limitLdg: limits?.[2].step,
  };
}

/**
 * Nothing moves by itself for those who asked for reduced motion. `cues` counts the times that a lesson, and not
 * the button, has started or stopped the animation; each begins it afresh.
 */
function usePlayback(settings: Settings) {
  const [mayPlay, setMayPlay] = useState(!reducedMotion.peek());
  const known = useRef({ isPaused: settings.isPaused, cues: 0 }).current;
  if (known.isPaused !== settings.isPaused && lessonStep.peek()) known.cues += 1;
  known.isPaused = settings.isPaused;
  function setPlaying(isPlaying: boolean) {
    known.isPaused = !isPlaying;
    setMayPlay(true);
    settings.setPaused(!isPlaying);
  }
  return { isPlaying: !settings.isPaused && (mayPlay || known.cues > 0), setPlaying, cues: known.cues };
}

export function TimeView() {
  const posed = { ...scene.value, lifting: "k" as const };
  const settings = readSettings();
  const { setup, speed } = settings;
  const { isPlaying, setPlaying, cues } = usePlayback(settings);
  const animation = useJob(
    (engine) => start(engine, posed, setup),
    [...inputsOf(posed), JSON.stringify(setup), lessonStep.value, cues],
  );
  const price = useJob(
    (engine) => engine.call("studyStepLimits", posed, setup.equation),
    [...inputsOf(posed), setup.equation],
  );

  const shown = animation.value;
  const player = animation.isStale ? undefined : shown?.player;
  useLayoutEffect(() => () => player?.close(), [player]);
  useLayoutEffect(() => player?.setPace(isPlaying, speed), [player, isPlaying, speed]);

  const moments = shown?.player.moments.value ?? [];
  const limits = price.isStale ? undefined : price.value;
  return (
    <StudyFrame
      lead={lead(posed, setup, player && shown?.facts)}
      // The pictures play on, undimmed, while the table is still being computed.
      jobs={[
        { ...animation, error: animation.error ?? player?.failure.value },
        { ...price, isStale: false },
      ]}
      readings={shown && readingsOf(shown.setup, shown.facts, moments.at(-1)!, limits)}
      controls={<TimeControls {...{ settings, player, isPlaying, setPlaying }} />}
    >
      {shown && (
        <>
          {SIDES.map((side) => (
            <SidePicture
              side={side}
              player={shown.player}
              mesh={shown.mesh}
              height={shown.facts.height}
              isPlaying={isPlaying && shown.player.isRunning.value}
            />
          ))}
          <DecayChart
            moments={moments}
            facts={shown.facts}
            equation={shown.setup.equation}
            isEnergy={settings.chartsEnergy}
            hasSource={shown.setup.hasSource}
          />
          <PriceCard {...{ limits, settings }} />
        </>
      )}
    </StudyFrame>
  );
}

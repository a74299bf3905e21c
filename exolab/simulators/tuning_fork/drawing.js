// A tuning fork whirled on a string, heard from far away to the left.

import { button, setText } from "../../_web/dom.js";
import { fixed, significant } from "../../_web/format.js";
import { Axes } from "../../_web/axes.js";
import { fraction, spaced, steadyLimit } from "../../_web/numbers.js";
import { toDecimals } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { darkness, NIGHT, radialArrow, sightCaptions } from "../kit/sky.js";
import { heardFrequency, TAU } from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const TURNS = 2;
const CRESTS_PER_TURN = 32;
const SLOW_MOTION = 4;

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {unknown} _data
 * @param {{limit: number}} [previous]
 */
function prepare({ frequency, radius, turn_rate, sound_speed, whirled }, _data, previous) {
  const speed = TAU * radius * turn_rate;
  const sourceMoves = whirled === "source";
  /** @param {number} velocity */
  const heard = (velocity) =>
    heardFrequency(frequency, sound_speed, sourceMoves ? velocity : 0, sourceMoves ? 0 : velocity);
  const mach = speed / sound_speed;
  return {
    frequency: Number(frequency),
    duration: TURNS / turn_rate,
    speed,
    sourceMoves,
    heard,
    mach,
    drawnMach: Math.max(mach ** 0.2, 0.2),
    limit: steadyLimit(heard(-speed) - frequency, previous?.limit),
    /** @param {number} progress */
    velocityAt: (progress) => speed * Math.cos(TAU * TURNS * progress),
  };
}

/**
 * The circle on the panel. At angle 0 the fork is at the bottom, moving away from the listener.
 * @param {Panel} panel
 */
function circleOn(panel) {
  const centre = /** @type {Point} */ ([0.6 * panel.width, 0.46 * panel.height]);
  const radius = 0.23 * Math.min(panel.width, panel.height);
  /** @type {(angle: number) => Point} */
  const at = (angle) => [
    centre[0] + radius * Math.sin(angle),
    centre[1] + radius * Math.cos(angle),
  ];
  return { centre, radius, at };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawWhirling(panel, scene, progress) {
  const { em, width, height } = panel;
  const { centre, radius, at } = circleOn(panel);
  const angle = TAU * TURNS * progress;
  darkness(panel);

  // Each crest spreads from where the fork was when it sent that crest.
  const perRadian = radius / scene.drawnMach;
  const gap = TAU / CRESTS_PER_TURN;
  const reach = 1.3 * width;
  for (let age = gap * fraction(angle / gap); age * perRadian < reach; age += gap) {
    const spread = age * perRadian;
    const pen = { colour: "#a9c7ff", width: 1.5, alpha: 0.75 * (1 - spread / reach) ** 1.5 };
    if (scene.sourceMoves) panel.ring(at(angle - age), spread, pen);
    else
      panel.line(
        [
          [spread, 0],
          [spread, height],
        ],
        pen,
      );
  }

  const here = at(angle);
  panel.ring(centre, radius, { colour: NIGHT.faint, dash: [2, 5] });
  panel.line([centre, here], { colour: NIGHT.ink, width: 1.2 });
  panel.disc(centre, 0.2 * em, NIGHT.ink);
  const tip = /** @type {Point} */ ([
    here[0] + 3 * em * Math.cos(angle),
    here[1] - 3 * em * Math.sin(angle),
  ]);
  panel.arrow(here, tip, { colour: NIGHT.ink, width: 1.2 });
  panel.line([tip, [tip[0], here[1]]], { colour: NIGHT.faint, dash: [2, 3] });
  radialArrow(panel, here, tip[0] - here[0]);
  drawInstrument(panel, here, angle, scene.sourceMoves);

  panel.context.fillStyle = "rgb(7 11 24 / 0.85)";
  panel.context.fillRect(0, height - 2 * em, width, 2 * em + 1);
  sightCaptions(
    panel,
    scene.sourceMoves ? TEXT.toListener : TEXT.toFork,
    Math.cos(angle),
    TEXT.ways,
  );
}

/** @type {(panel: Panel, place: Point, angle: number, isFork: boolean) => void} */
function drawInstrument(panel, place, angle, isFork) {
  const { context, em } = panel;
  context.save();
  context.translate(...place);
  context.rotate(-angle);
  if (isFork) {
    panel.stroke({ colour: "#ffbe4d", width: 0.22 * em }, () => {
      context.moveTo(0.32 * em, 1.2 * em);
      context.arc(0, 0.3 * em, 0.32 * em, 0, Math.PI, true);
      context.lineTo(-0.32 * em, 1.2 * em);
      context.moveTo(0, 0);
      context.lineTo(0, -0.6 * em);
    });
  } else {
    panel.line(
      [
        [0, -0.9 * em],
        [0, 0],
      ],
      { colour: NIGHT.faint, width: 0.35 * em },
    );
    panel.disc([0, 0.1 * em], 0.45 * em, NIGHT.ink);
  }
  context.restore();
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
function pitchAxes(panel, { duration, frequency, limit }) {
  const pitch = {
    low: Math.max(0, frequency - limit),
    high: frequency + limit,
    label: TEXT.pitchAxis,
  };
  return new Axes(panel, { low: 0, high: duration, label: TEXT.timeAxis }, pitch);
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawPitch(panel, scene, progress) {
  const { duration, frequency } = scene;
  /** @type {(when: number) => Point} */
  const pitchAt = (when) => [when * duration, scene.heard(scene.velocityAt(when))];
  const axes = pitchAxes(panel, scene);
  panel.clear(panel.colours.paper);
  axes.draw(TEXT.ownPitch, () => {
    axes.curve(
      [
        [0, frequency],
        [duration, frequency],
      ],
      { colour: panel.colours.muted, dash: [5, 5] },
    );
    axes.curve(spaced(0, 1, 401).map(pitchAt), { colour: panel.colours.model, width: 2.5 });
    axes.cursor(...pitchAt(progress));
  });
}

/**
 * A button that plays the heard note. The note dies away by itself unless frames keep coming,
 * so it cannot drone on from a hidden tab or from further up the page.
 * @param {import("../kit/simulator.js").Host<Scene>} host
 */
function addSound(host) {
  /** @type {{audio: AudioContext, tone: OscillatorNode, volume: GainNode} | null} */
  let sound = null;
  function stop() {
    void sound?.audio.close();
    sound = null;
    setText(toggle, TEXT.soundOn);
  }
  function start() {
    const audio = new AudioContext();
    const [tone, volume] = [new OscillatorNode(audio), new GainNode(audio, { gain: 0 })];
    tone.connect(volume).connect(audio.destination);
    tone.start();
    sound = { audio, tone, volume };
    setText(toggle, TEXT.soundOff);
    update();
  }
  function update() {
    if (!sound) return;
    const scene = host.scene();
    const now = sound.audio.currentTime;
    const pitch = Math.min(
      scene.heard(scene.velocityAt(host.clock.progress)),
      sound.audio.sampleRate / 2,
    );
    sound.tone.frequency.setTargetAtTime(pitch, now, 0.01);
    sound.volume.gain
      .cancelScheduledValues(now)
      .setTargetAtTime(0.06, now, 0.02)
      .setTargetAtTime(0, now + 0.7, 0.1);
  }
  const toggle = button(TEXT.soundOn, () => (sound ? stop() : start()));
  host.clock.root.append(toggle);
  return { update, stop };
}

/** @type {(to: Point, panel: Panel, host: import("../kit/simulator.js").Host<Scene>) => void} */
function moveTo([x, y], panel, { clock }) {
  const { centre } = circleOn(panel);
  const turns = Math.atan2(x - centre[0], y - centre[1]) / TAU;
  clock.stopAt(fraction((turns + Math.round(TURNS * clock.progress - turns)) / TURNS));
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.picture,
      draw: drawWhirling,
      byTap: true,
      drag: moveTo,
      // On the fork itself, a finger can drag up and down too.
      handles: (panel, _scene, host) => [
        {
          at: circleOn(panel).at(TAU * TURNS * host.clock.progress),
          move: (to) => moveTo(to, panel, host),
        },
      ],
    },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawPitch,
      plot: {
        scrubs: true,
        axes: pitchAxes,
        at: ({ heard, velocityAt, duration }, time) => heard(velocityAt(time / duration)),
      },
    },
  ],
  readouts: ({ speed, heard, velocityAt }, progress) => ({
    speed: toDecimals(speed, 2),
    radial_velocity: toDecimals(velocityAt(progress), 2),
    heard: toDecimals(heard(velocityAt(progress)), 1),
    highest: toDecimals(heard(-speed), 1),
    lowest: toDecimals(heard(speed), 1),
  }),
  note: ({ drawnMach, mach }) => TEXT.note(significant(drawnMach / mach, 2)),
  summary: ({ speed, heard }) =>
    TEXT.summary(fixed(speed, 1), fixed(heard(speed), 0), fixed(heard(-speed), 0)),
  secondsPerLoop: ({ duration }) => SLOW_MOTION * duration,
  extend: addSound,
});

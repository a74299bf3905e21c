// Two planets from above, and how early or late each of their transits comes.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { clamp, spaced, steadyLimit, sum } from "../../_web/numbers.js";
import { EARTH_MASS, SOLAR_MASS } from "../kit/physics.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, nightSky, planet, star, trail } from "../kit/sky.js";
import { TEXT } from "./text.js";
import { ORBITS, STEPS, follow } from "./tugs.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const MINUTES_A_DAY = 1440;
const MEETINGS_SHOWN = 5;

/** @type {(days: number[]) => Point[]} each day, with its minutes behind the best timetable */
function lateness(days) {
  const middle = (days.length - 1) / 2;
  const mean = sum(days) / days.length;
  const spread = sum(days.map((_, n) => (n - middle) ** 2));
  const period = sum(days.map((day, n) => (n - middle) * (day - mean))) / spread;
  return days.map((day, n) => [day, MINUTES_A_DAY * (day - mean - period * (n - middle))]);
}

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {unknown} _data
 * @param {{limit: number}} [previous]
 */
function prepare(values, _data, previous) {
  const masses = [values.inner_mass, values.outer_mass].map(Number);
  const [inner, outer] = masses.map((earths) => (earths * EARTH_MASS) / SOLAR_MASS);
  const { track, times, meetings } = follow(inner, outer, values.period_ratio);
  const timings = times.map((each) => lateness(each.map((time) => time * values.inner_period)));
  const minutes = timings.map((each) => each.map(([, late]) => late));
  return {
    masses,
    track,
    meetings,
    timings,
    far: values.period_ratio ** (2 / 3),
    days: ORBITS * values.inner_period,
    swings: minutes.map((each) => Math.max(...each) - Math.min(...each)),
    limit: steadyLimit(Math.max(...minutes.flat().map(Math.abs)), previous?.limit, 1.6),
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawOrbits(panel, { track, meetings, far, masses }, progress) {
  const { width, height, em, colours } = panel;
  const centre = /** @type {Point} */ ([width / 2, height / 2]);
  const [scale, now] = [(Math.min(width, height) / 2 - 0.8 * em) / far, ORBITS * progress];
  /** @type {(which: number, time: number) => Point} we are to the left */
  function at(which, time) {
    const step = clamp(time * STEPS, 0, ORBITS * STEPS - 1e-6);
    const [first, share] = [4 * Math.floor(step) + 2 * which, step % 1];
    const [x, y] = [first, first + 1].map((n) => track[n] + share * (track[n + 4] - track[n]));
    return [centre[0] - scale * x, centre[1] + scale * y];
  }
  nightSky(panel);
  const tints = [colours.planet, colours.model];
  [1, far].forEach((size, n) => panel.ring(centre, size * scale, { colour: tints[n], alpha: 0.5 }));
  panel.arrow(centre, [0.5 * em, centre[1]], { colour: NIGHT.faint, dash: [3, 4] });
  const look = { colour: NIGHT.faint, align: /** @type {const} */ ("left"), size: 0.75 };
  panel.text(TEXT.toUs, [0.4 * em, centre[1] - 0.8 * em], { ...look, outline: NIGHT.deep });
  const latest = meetings.filter((time) => time <= now).slice(-MEETINGS_SHOWN);
  latest.reverse().forEach((time, age) => {
    const pen = { colour: NIGHT.ink, width: 3, alpha: 1 - age / MEETINGS_SHOWN };
    panel.line([at(0, time), at(1, time)], pen);
  });
  star(panel, centre, 0.55 * em);
  masses.forEach((mass, n) => {
    const behind = spaced(now - 0.2, now, 12).map((time) => at(n, time));
    trail(panel, behind, tints[n]);
    const radius = 0.22 * em * mass ** 0.25;
    planet(panel, at(n, now), radius, centre);
    if (n) panel.ring(at(n, now), radius, { colour: tints[n], width: 2 });
  });
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
const axesOf = (panel, { days, limit }) =>
  new Axes(
    panel,
    { low: 0, high: days, label: TEXT.timeAxis },
    { low: -limit, high: limit, label: TEXT.lateAxis },
  );

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawTimings(panel, scene, progress) {
  const { colours, em } = panel;
  const axes = axesOf(panel, scene);
  panel.backdrop(() => {
    panel.clear(colours.paper);
    axes.draw(TEXT.key, () => {
      for (const n of [1, 0]) {
        const colour = n ? colours.model : colours.planet;
        axes.curve(scene.timings[n], { colour, alpha: 0.6 });
        for (const transit of scene.timings[n]) {
          panel.disc(axes.place(...transit), (n ? 0.19 : 0.15) * em, colour);
          if (n) panel.disc(axes.place(...transit), 0.1 * em, colours.paper);
        }
      }
    });
  }, scene);
  axes.within(() => axes.cursor(scene.days * progress));
}

/** @type {(scene: Scene, day: number) => number} */
function innerLateness({ timings: [transits] }, day) {
  const passed = transits.filter(([each]) => each <= day).length;
  const [[x0, y0], [x1, y1]] = transits.slice(clamp(passed, 1, transits.length - 1) - 1);
  return y0 + (y1 - y0) * clamp((day - x0) / (x1 - x0), 0, 1);
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "side", description: TEXT.picture, draw: drawOrbits },
    {
      shape: "main",
      description: TEXT.graph,
      draw: drawTimings,
      plot: { scrubs: true, axes: axesOf, at: innerLateness },
    },
  ],
  readouts: ({ days, swings }, progress) => ({
    day: toDecimals(days * progress, 0),
    inner_swing: toDigits(swings[0]),
    outer_swing: toDigits(swings[1]),
  }),
  note: () => TEXT.note,
  summary: ({ swings }) => TEXT.summary(significant(swings[0]), significant(swings[1])),
  secondsPerLoop: () => ORBITS,
});

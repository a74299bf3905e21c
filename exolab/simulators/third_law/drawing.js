// Real periods and distances, each raised to a power of the reader's choice.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { spaced } from "../../_web/numbers.js";
import { toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { nightSky, planet, scaleBar, star, trail } from "../kit/sky.js";
import { AU, DAY, SOLAR_MASS, TAU, orbitalPeriod } from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

// Published exoplanet orbits stray by up to 0.03; the nearest wrong powers by 0.14 or more.
const STRAIGHT = 0.05;

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{name: string, a: number, period: number}[]} bodies from the inside out, in au and days
 */
function prepare({ period_power, size_power }, bodies) {
  const outermost = bodies[bodies.length - 1];
  const dots = bodies.map(({ name, a, period }) => ({
    name,
    x: (a / outermost.a) ** size_power,
    y: (period / outermost.period) ** period_power,
  }));
  const slopes = dots.map(({ x, y }) => y / x);
  const mismatch = Math.max(...slopes) / Math.min(...slopes);
  const weighings = bodies.map(
    ({ a, period }) => (orbitalPeriod(a * AU, SOLAR_MASS) / (period * DAY)) ** 2,
  );
  const suns = weighings.sort((a, b) => a - b)[Math.floor(bodies.length / 2)];
  // Higher powers magnify the data's own errors, so judge as if the period had the power 1.
  const straight = Math.log(mismatch) / period_power < STRAIGHT;
  const status = straight
    ? TEXT.straight(significant(suns))
    : slopes[0] < 1
      ? TEXT.below
      : TEXT.above;
  return {
    bodies,
    outermost,
    dots,
    mismatch,
    straight,
    status,
    powers: [size_power, period_power],
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSystem(panel, { bodies, outermost }, progress) {
  const { em, width, height, colours } = panel;
  const centre = /** @type {Point} */ ([width / 2, height / 2]);
  const scale = (Math.min(width, height) / 2 - em) / outermost.a;
  nightSky(panel);
  star(panel, centre, Math.min(0.7 * em, Math.max(2, 0.4 * scale * bodies[0].a)));
  for (const { a, period } of bodies) {
    const laps = (progress * outermost.period) / period;
    /** @type {(turn: number) => Point} */
    const at = (turn) => [
      centre[0] + scale * a * Math.cos(TAU * turn),
      centre[1] - scale * a * Math.sin(TAU * turn),
    ];
    panel.ring(centre, scale * a, { colour: colours.planet, alpha: 0.5 });
    // Bodies that would only flicker are left as rings.
    if (outermost.period / period > 25) continue;
    trail(panel, spaced(laps - 0.12, laps, 14).map(at), colours.planet);
    planet(panel, at(laps), 0.3 * em, centre);
  }
  scaleBar(panel, scale, TEXT.au);
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawGraph(panel, { dots, powers, straight }) {
  const { em, colours } = panel;
  const [size, period] = [TEXT.sizeAxis(powers[0]), TEXT.periodAxis(powers[1])];
  const axes = new Axes(
    panel,
    { low: 0, high: 1.05, label: size },
    { low: 0, high: 1.05, label: period },
  );
  panel.clear(colours.paper);
  axes.draw(TEXT.relative, () => {
    axes.curve(
      [
        [0, 0],
        [1.05, 1.05],
      ],
      straight ? { colour: colours.model, width: 2.5 } : { colour: colours.muted, dash: [5, 5] },
    );
    axes.list(() => dots.map(({ x, y, name }) => [x, y, name]));
    let labelledAt = -Infinity;
    for (const { name, x, y } of [...dots].reverse()) {
      const [across, down] = axes.place(x, y);
      panel.disc([across, down], 0.33 * em, colours.data);
      const side = x > 0.6 ? -1 : 1;
      const coversDot = dots.some((other) => {
        const [right, below] = axes.place(other.x, other.y);
        const along = side * (right - across);
        return along > 0.4 * em && along < 4 * em && Math.abs(below - down) < 0.7 * em;
      });
      if (down - labelledAt < em || coversDot) continue;
      labelledAt = down;
      const at = /** @type {Point} */ ([
        across + side * 0.7 * em,
        Math.min(down, axes.bottom - 0.5 * em),
      ]);
      panel.text(name, at, { colour: colours.ink, align: side > 0 ? "left" : "right", size: 0.8 });
    }
  });
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.picture, draw: drawSystem },
    { shape: "half", description: TEXT.graph, draw: drawGraph },
  ],
  readouts: ({ mismatch }) => ({ mismatch: toDigits(mismatch) }),
  status: ({ status }) => status,
  note: () => TEXT.note,
  summary: ({ status }) => status,
  secondsPerLoop: () => 30,
});

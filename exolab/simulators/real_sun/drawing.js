// The Sun's own pixels: their brightness from centre to limb, and what a planet hides of them.

import { Axes } from "../../_web/axes.js";
import { fixed } from "../../_web/format.js";
import { clamp, spaced, sum } from "../../_web/numbers.js";
import { heat, paint, raster } from "../kit/raster.js";
import { toDecimals } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT } from "../kit/sky.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const CLEAR_OF_THE_LIMB = 0.85; // solar radii. Further out, the limb itself would count as a bump

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{levels: number[][], centre: Point, radius: number, path: number, rings: Point[], samples: Point[]}} sun
 * @param {{photograph: HTMLCanvasElement}} [previous]
 */
function prepare(values, sun, previous) {
  const { levels, centre, radius, path, rings, samples } = sun;
  const [k, b, size] = [values.radius_ratio, values.impact_parameter, levels.length];
  /** @type {(place: number, axis: number) => number} */
  const pixel = (place, axis) =>
    clamp(Math.floor(centre[axis] + radius * place + 0.5), 0, size - 1);
  /** @param {number} x the result is in per cent of the centre's brightness */
  const behind = (x) =>
    sum(samples.map(([dx, dy]) => levels[pixel(k * dy - b, 1)][pixel(x + k * dx, 0)])) /
    (10 * samples.length);
  const share = (1000 * Math.PI * (k * radius) ** 2) / sum(levels.map(sum));
  const rule = (/** @type {number} */ r) =>
    100 * (1 - values.limb_darkening * (1 - Math.sqrt(1 - r * r)));
  const passage = spaced(-path, path, 161).map((x) => [x, behind(x)]);
  const shortfalls = passage.map(([x, level]) => {
    const r = Math.hypot(x, b);
    return r < CLEAR_OF_THE_LIMB ? 1 - level / (rings.find(([at]) => at >= r)?.[1] ?? level) : 0;
  });
  return {
    ...sun,
    isPlanet: Boolean(values.planet),
    k: Number(k),
    b: Number(b),
    placeAt: (/** @type {number} */ progress) => path * (2 * progress - 1),
    behind,
    share,
    rule,
    transit: passage.map(([x, level]) => /** @type {Point} */ ([x, 100 - share * level])),
    bump: 100 * Math.max(...shortfalls),
    miss: sum(rings.map(([r, level]) => Math.abs(level - rule(r)))) / rings.length,
    photograph: previous?.photograph ?? raster(size, size, (x, y) => heat(levels[y][x] / 1200)),
  };
}

/** @param {Panel} panel the pixels in a solar radius */
const scaleOf = ({ width, height }) => Math.min(width / 2.5, height / 2.08);

/** @type {(panel: Panel, scene: Scene, progress: number) => Point} */
const placeOf = (panel, { placeAt, b }, progress) => [
  panel.width / 2 + scaleOf(panel) * placeAt(progress),
  panel.height / 2 - scaleOf(panel) * b,
];

/** @type {(to: Point, panel: Panel, host: import("../kit/simulator.js").Host<Scene>) => void} */
function moveTo([x, y], panel, { scene, pull }) {
  pull({
    progress: clamp(0.5 + (x - panel.width / 2) / (2 * scene().path * scaleOf(panel)), 0, 1),
    impact_parameter: Number(((panel.height / 2 - y) / scaleOf(panel)).toFixed(2)),
  });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSun(panel, scene, progress) {
  const [{ width, height, em }, { centre, radius, levels, k }] = [panel, scene];
  const scale = scaleOf(panel);
  const [side, [left, top]] = [
    (scale * levels.length) / radius,
    [width, height].map((whole, axis) => whole / 2 - (scale * (centre[axis] + 0.5)) / radius),
  ];
  panel.clear("#000");
  paint(panel, scene.photograph, [left, top, side, side]);
  const at = placeOf(panel, scene, progress);
  const ends = [0, width].map((x) => /** @type {Point} */ ([x, at[1]]));
  panel.line(ends, { colour: panel.colours.planet, dash: [2, 5], alpha: 0.7 });
  if (scene.isPlanet) panel.disc(at, scale * k, "#000");
  else panel.ring(at, scale * k, { colour: panel.colours.planet, width: 2 });
  panel.ring(at, scale * k + 0.7 * em, { colour: panel.colours.planet, width: 1.2 });
  const look = { colour: NIGHT.faint, size: 0.7, outline: "#000" };
  panel.text(TEXT.credit, [0.4 * em, height - 0.7 * em], { ...look, align: "left" });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawGraph(panel, scene, progress) {
  const [{ colours }, { path, share, rings }, x] = [panel, scene, scene.placeAt(progress)];
  const y = { label: TEXT.brightnessAxis, short: TEXT.shortAxis };
  panel.clear(colours.paper);
  if (scene.isPlanet) {
    const light = { ...y, low: 100 - 112 * share, high: 100 + 8 * share };
    const axes = new Axes(panel, { low: -path, high: path, label: TEXT.placeAxis }, light);
    return axes.draw("", () => {
      axes.curve(scene.transit, { colour: colours.data, width: 2 });
      axes.cursor(x); // a dot would hide a spot's bump
    });
  }
  const across = { low: 0, high: 1, label: TEXT.distanceAxis };
  const axes = new Axes(panel, across, { ...y, low: 40, high: 105 });
  axes.draw("", () => {
    axes.measurements(rings.map(([r, level]) => ({ x: r, y: level, error: 0 })));
    axes.curve(
      spaced(0, 1, 80).map((r) => [r, scene.rule(r)]),
      { colour: colours.model, width: 2 },
    );
    axes.cursor(Math.hypot(x, scene.b), scene.behind(x));
  });
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.picture,
      draw: drawSun,
      byTap: true,
      drag: moveTo,
      // On the ring itself, a finger can drag up and down too.
      handles: (panel, scene, host) => [
        { at: placeOf(panel, scene, host.clock.progress), move: (to) => moveTo(to, panel, host) },
      ],
    },
    { shape: "half", description: TEXT.graph, draw: drawGraph },
  ],
  readouts: ({ placeAt, b, behind, share, miss }, progress) => ({
    distance: toDecimals(Math.hypot(placeAt(progress), b), 2),
    brightness: toDecimals(behind(placeAt(progress)), 0),
    hidden: toDecimals(share * behind(placeAt(progress)), 2),
    miss: toDecimals(miss, 1),
  }),
  measures: ({ bump }) => ({ bump }),
  note: () => TEXT.note,
  summary: ({ isPlanet, transit, bump, miss }) =>
    isPlanet
      ? TEXT.planetSummary(fixed(100 - Math.min(...transit.map((x) => x[1])), 2), fixed(bump, 0))
      : TEXT.meterSummary(fixed(miss, 1)),
  secondsPerLoop: () => 10,
});

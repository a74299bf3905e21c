// The two images that a lens makes of a far star, and their light added up.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { spaced, steadyLimit } from "../../_web/numbers.js";
import { TAU } from "../kit/physics.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, nightSky } from "../kit/sky.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const SOURCE_RADIUS = 0.13;

/** @param {number} u the separation, in Einstein radii */
const magnification = (u) => (u * u + 2) / (u * Math.sqrt(u * u + 4));

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{days: number[], dots: number[][]}} real
 * @param {{brightest: number}} [previous]
 */
function prepare(values, { days, dots }, previous) {
  /** @type {(day: number) => Point} */
  const source = (day) => [(day - values.peak_time) / values.crossing_time, values.closest];
  const brightness = (/** @type {number} */ day) => magnification(Math.hypot(...source(day)));
  const misses = dots.map(([day, flux]) => Math.abs(flux / brightness(day) - 1));
  const peak = magnification(values.closest);
  return {
    days,
    dayAt: (/** @type {number} */ progress) => days[0] + (days[1] - days[0]) * progress,
    source,
    brightness,
    peak,
    dots: values.measurements ? dots.map(([x, y, error]) => ({ x, y, error })) : [],
    misfit: (100 * misses.reduce((sum, miss) => sum + miss)) / misses.length,
    brightest: values.measurements ? 11 : steadyLimit(peak, previous?.brightest, 1.5),
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawSky(panel, scene, progress) {
  const { width, height, em, context } = panel;
  const [x, y] = scene.source(scene.dayAt(progress));
  const scale = Math.min(width / 6.4, height / (1.7 + Math.max(1.5, y + 0.8)));
  const level = Math.min(height - 1.45 * scale, (height + y * scale) / 2);
  const lens = /** @type {Point} */ ([width / 2, level]);
  /** @type {(x: number, y: number) => Point} */
  const place = (across, up) => [lens[0] + scale * across, lens[1] - scale * up];
  nightSky(panel);
  panel.ring(lens, scale, { colour: NIGHT.faint, dash: [3, 4] });
  panel.line([place(-9, y), place(9, y)], { colour: NIGHT.faint, alpha: 0.4 });

  // Each point of the far star's edge has one image outside the ring, and one inside.
  const edge = spaced(0, TAU, 120).map((angle) => [
    x + SOURCE_RADIUS * Math.cos(angle),
    y + SOURCE_RADIUS * Math.sin(angle),
  ]);
  context.beginPath();
  for (const side of [1, -1]) {
    edge.forEach(([across, up], n) => {
      const stretch = (1 + side * Math.sqrt(1 + 4 / (across ** 2 + up ** 2 + 1e-9))) / 2;
      context[n ? "lineTo" : "moveTo"](...place(stretch * across, stretch * up));
    });
  }
  context.fillStyle = "#ffd97a";
  context.fill("evenodd");
  panel.ring(place(x, y), SOURCE_RADIUS * scale, { colour: panel.colours.star, width: 1.5 });
  panel.disc(lens, 0.22 * em, NIGHT.receding);
  const look = { colour: NIGHT.faint, size: 0.72, outline: NIGHT.deep };
  panel.text(TEXT.lens, [lens[0], lens[1] + 0.8 * em], look);
  panel.text(TEXT.ring, [lens[0], lens[1] + scale + 0.65 * em], look);
  panel.ring([0.9 * em, em], 0.3 * em, { colour: panel.colours.star, width: 1.5 });
  panel.text(TEXT.source, [1.5 * em, em], { ...look, align: "left" });
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
const axesOf = (panel, { days, dots, brightest }) =>
  new Axes(
    panel,
    { low: days[0], high: days[1], label: dots.length ? TEXT.realTimeAxis : TEXT.timeAxis },
    { low: 0, high: brightest, label: TEXT.brightnessAxis },
  );

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawLight(panel, scene, progress) {
  const [axes, day] = [axesOf(panel, scene), scene.dayAt(progress)];
  panel.backdrop(() => {
    panel.clear(panel.colours.paper);
    axes.draw(scene.dots.length ? TEXT.key : "", () => {
      axes.measurements(scene.dots);
      axes.curve(
        spaced(scene.days[0], scene.days[1], 521).map((each) => [each, scene.brightness(each)]),
        { colour: panel.colours.model, width: 2 },
      );
    });
  }, scene);
  axes.within(() => axes.cursor(day, scene.brightness(day)));
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.picture, draw: drawSky },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawLight,
      plot: { scrubs: true, axes: axesOf, at: (scene, day) => scene.brightness(day) },
    },
  ],
  readouts: ({ dayAt, source, brightness, misfit }, progress) => ({
    day: toDecimals(dayAt(progress), 1),
    separation: toDigits(Math.hypot(...source(dayAt(progress)))),
    magnification: toDigits(brightness(dayAt(progress))),
    misfit: toDecimals(misfit, 1),
  }),
  measures: ({ peak }) => ({ peak }),
  note: () => TEXT.note,
  summary: ({ peak }) => TEXT.summary(significant(peak)),
  secondsPerLoop: () => 12,
});

// Two spectra on one scale of wavelength, and their cross-correlation.

import { Axes } from "../../_web/axes.js";
import { fixed } from "../../_web/format.js";
import { spaced, sum } from "../../_web/numbers.js";
import { LIGHT_SPEED } from "../kit/physics.js";
import { paint, raster } from "../kit/raster.js";
import { toDecimals } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { colourOf, dimmed } from "../kit/spectrum.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const C = LIGHT_SPEED / 1000; // km/s
const BRIGHTEST = 1.3;
const VELOCITIES = { low: -60, high: 60, label: TEXT.velocityAxis };

/** @type {(first: number[], second: number[]) => number} */
function correlation(first, second) {
  const [a, b] = [first, second].map((all) => {
    const mean = sum(all) / all.length;
    return all.map((each) => each - mean);
  });
  return sum(a.map((each, n) => each * b[n])) / Math.hypot(...a) / Math.hypot(...b);
}

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{shown: number[], wavelength: number[], fixed: number[], sliding: number[]}} spectra
 * @param {{matches: Point[]}} [previous]
 */
function prepare({ velocity }, { shown, wavelength, fixed, sliding }, previous) {
  const isShown = (/** @type {number} */ n) =>
    shown[0] <= wavelength[n] && wavelength[n] <= shown[1];
  const [grid, still] = [wavelength, fixed].map((all) => all.filter((_, n) => isShown(n)));
  const step = (wavelength[wavelength.length - 1] - wavelength[0]) / (wavelength.length - 1);
  /** @param {number} by in km/s */
  const slid = (by) =>
    grid.map((each) => {
      const place = (each / (1 + by / C) - wavelength[0]) / step;
      const n = Math.floor(place);
      return sliding[n] + (place - n) * (sliding[n + 1] - sliding[n]);
    });
  const match = (/** @type {number} */ by) => 100 * correlation(still, slid(by));
  const tried = spaced(VELOCITIES.low, VELOCITIES.high, 121);
  return {
    velocity: Number(velocity),
    shown,
    grid,
    fluxes: [still, slid(velocity)],
    match: match(velocity),
    matches: previous?.matches ?? tried.map((by) => /** @type {Point} */ ([by, match(by)])),
  };
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
const axesOf = (panel, { shown }) =>
  new Axes(
    panel,
    { low: shown[0], high: shown[1], label: TEXT.wavelengthAxis },
    { low: 0, high: BRIGHTEST, label: TEXT.fluxAxis },
    [0.26, 1, 2.2],
  );

/** @type {(panel: Panel, scene: Scene) => void} */
function drawLines(panel, scene) {
  const [{ colours, em }, { grid, fluxes }] = [panel, scene];
  const [axes, red, tall] = [axesOf(panel, scene), colourOf(grid[0]), 0.13 * panel.height];
  const pens = [colours.data, colours.model].map((colour) => ({ colour, width: 1.5 }));
  panel.clear(colours.paper);
  fluxes.forEach((flux, star) => {
    const strip = raster(grid.length, 1, (x) => dimmed(red, flux[x] / 1.1));
    paint(panel, strip, [axes.left, 1.7 * em + star * tall, axes.right - axes.left, tall - 2]);
    const level = 1.6 * em + (star + 0.5) * tall;
    panel.text(TEXT.stars[star], [axes.left / 2, level], { colour: colours.ink, size: 0.8 });
    const underline = [0.4 * em, axes.left - 0.4 * em].map((x) => [x, level + 0.65 * em]);
    panel.line(/** @type {Point[]} */ (underline), { ...pens[star], width: 3 });
  });
  panel.text(TEXT.credit, [axes.right, 0.9 * em], {
    colour: colours.muted,
    size: 0.8,
    align: "right",
  });
  axes.draw("", () =>
    fluxes.forEach((flux, star) =>
      axes.curve(
        grid.map((x, n) => [x, flux[n]]),
        pens[star],
      ),
    ),
  );
}

/** @param {Panel} panel */
const matchAxes = (panel) =>
  new Axes(panel, VELOCITIES, { low: -10, high: 100, label: TEXT.matchAxis });

/** @type {(panel: Panel, scene: Scene) => void} */
function drawMatch(panel, { matches, velocity, match }) {
  const axes = matchAxes(panel);
  panel.clear(panel.colours.paper);
  axes.draw("", () => {
    axes.curve(matches, { colour: panel.colours.planet, width: 2 });
    axes.cursor(velocity, match);
  });
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.lines,
      draw: drawLines,
      drag(point, panel, { scene, pull }, before) {
        const [to, from] = [point, before].map((each) => axesOf(panel, scene()).read(each)[0]);
        pull({ velocity: Number((scene().velocity + C * (to / from - 1)).toFixed(1)) });
      },
    },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawMatch,
      drag: (point, panel, { pull }) =>
        pull({ velocity: Number(matchAxes(panel).read(point)[0].toFixed(1)) }),
    },
  ],
  readouts: ({ velocity, shown, match }) => ({
    shift: toDecimals(((velocity / C) * (shown[0] + shown[1])) / 2, 3),
    match: toDecimals(match, 0),
  }),
  note: () => TEXT.note,
  summary: ({ match }) => TEXT.summary(fixed(match, 0)),
});

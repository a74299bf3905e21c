// A light curve as it was measured, and folded about its deepest dip.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {ReturnType<typeof prepare>} Scene */

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {Record<string, {cause: string, days: number[], flux: number[], phase: number[], levels: number[]}>} stars
 */
function prepare({ star, zoom, verdict }, stars) {
  const [low, high] = stars[star].levels;
  const choices = { star: String(star), zoom: Number(zoom), verdict: String(verdict) };
  return { ...stars[star], ...choices, swing: high - low };
}

/** @type {(panel: Panel, scene: Scene, x: import("../../_web/axes.js").Axis, title: string, points: import("../../_web/panel.js").Point[]) => void} */
function drawDots(panel, { levels, swing }, x, title, points) {
  const y = { low: levels[0] - swing / 5, high: levels[1] + swing / 5 };
  const labels = { label: TEXT.brightnessAxis, short: TEXT.shortAxis };
  const axes = new Axes(panel, x, { ...y, ...labels }, [0, 1, 1.4]);
  const shown = points.filter(([at]) => x.low <= at && at <= x.high);
  const size = (shown.length > 400 ? 0.085 : 0.13) * panel.em;
  panel.clear(panel.colours.paper);
  axes.draw(title, () => {
    axes.list(() => shown);
    for (const point of shown) panel.disc(axes.place(...point), size, panel.colours.data);
  });
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawTimeline(panel, scene) {
  const { days, flux, star } = scene;
  const time = { low: 0, high: days[days.length - 1], label: TEXT.timeAxis };
  drawDots(
    panel,
    scene,
    time,
    TEXT.name(star),
    days.map((day, n) => [day, flux[n]]),
  );
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawFold(panel, scene) {
  const { phase, flux, zoom } = scene;
  const turns = { low: -0.75 / zoom, high: 0.75 / zoom, label: TEXT.phaseAxis };
  const points = [-1, 0, 1].flatMap((turn) =>
    phase.map((each, n) => /** @type {[number, number]} */ ([each + turn, flux[n]])),
  );
  drawDots(panel, scene, turns, TEXT.folded, points);
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.timeline, draw: drawTimeline },
    { shape: "half", description: TEXT.graph, draw: drawFold },
  ],
  readouts: ({ swing }) => ({ swing: toDigits(swing, 2) }),
  status: ({ verdict, cause }) =>
    verdict === "undecided" ? TEXT.undecided : verdict === cause ? TEXT.right : TEXT.wrong,
  note: () => TEXT.note,
  summary: ({ star, swing }) => TEXT.summary(star, significant(swing, 2)),
});

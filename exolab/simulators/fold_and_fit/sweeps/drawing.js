// Real places on the sky, from which the drift, the parallax and an orbit are peeled by hand.

import { Axes } from "../../../_web/axes.js";
import { spaced } from "../../../_web/numbers.js";
import { timeAt } from "../../kit/physics.js";
import { toDigits } from "../../kit/readouts.js";
import { defineSimulator } from "../../kit/simulator.js";
import { NIGHT, nightSky, scaleBar } from "../../kit/sky.js";
import { rootMeanSquare } from "../tools/least-squares.js";
import { addToolbar } from "../tools/toolbar.js";
import { bestMotion, errorsOf, explained, onEllipse, signatureOf } from "./model.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const MOTION = ["parallax", "period", "eccentricity", "periastron"];

/**
 * @param {import("../../kit/simulator.js").Values} values
 * @param {import("./model.js").Rows} rows
 * @param {{limit: number}} [previous]
 */
function prepare(values, rows, previous) {
  const motion = MOTION.map((name) => Number(values[name]));
  const drift = values.orbit ? undefined : [values.drift_east, values.drift_north];
  const { left, turned } = explained(rows, motion, drift);
  const needed = 1.1 * Math.max(1e-3, ...left.map(Math.abs));
  // The scale holds still until the dots have shrunk to a fifth, so that they are seen to shrink.
  const holds = previous && needed <= previous.limit && needed > previous.limit / 5;
  return {
    rows,
    motion,
    left,
    hasOrbit: !drift,
    limit: holds ? previous.limit : 1.3 * needed,
    signature: signatureOf(turned),
    /** @type {(year: number) => Point} east and north of the centre of mass */
    placeAt(year) {
      const [along, across] = onEllipse(motion, year);
      return [turned[0] * along + turned[2] * across, turned[1] * along + turned[3] * across];
    },
  };
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawSky(panel, { rows, left, motion, placeAt, limit, hasOrbit }) {
  const orbit = { period: motion[1], e: motion[2], omega: 0, periastronTime: motion[3] };
  const path = spaced(0, 2 * Math.PI, 200).map((E) => placeAt(timeAt(orbit, E)));
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((end) => end(...path.map((place) => place[axis]))),
  );
  const hasCaption = !hasOrbit || panel.height > 11 * panel.em;
  const room = panel.height - (hasOrbit ? (hasCaption ? 4 : 1.4) : 0.5) * panel.em;
  const scale = Math.min(
    (0.88 * panel.width) / (east - west + 2 * limit),
    room / (north - south + 2 * limit),
  );
  /** @type {(place: Point) => Point} on the sky, east is to the left */
  const at = ([x, y]) => [
    panel.width / 2 - scale * (x - (east + west) / 2),
    panel.height / 2 - scale * (y - (north + south) / 2),
  ];
  nightSky(panel);
  if (hasOrbit) {
    panel.line(path.map(at), { colour: "#ff9a7a", width: 1.5 });
    panel.text("+", at([0, 0]), { colour: NIGHT.ink, size: 1.2 });
  }
  rows.forEach(([year, , , angle], n) => {
    const [[x, y], sin, cos] = [placeAt(year), Math.sin(angle), Math.cos(angle)];
    const half = ((hasOrbit ? 0.5 : 2) * panel.em) / scale;
    const ends = [-half, half].map((side) =>
      at([x + left[n] * sin + side * cos, y + left[n] * cos - side * sin]),
    );
    panel.line(ends, { colour: "#5fd8e0", width: 1.4, alpha: 0.75 });
  });
  scaleBar(panel, scale, "mas");
  const words = { colour: NIGHT.ink, align: /** @type {const} */ ("left"), outline: "#0b1226" };
  if (hasCaption)
    panel.text(TEXT.eachLine, [0.8 * panel.em, 0.9 * panel.em], { ...words, size: 0.78 });
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawLeftOver(panel, { rows, left, limit }) {
  const years = {
    low: rows[0][0] - 0.2,
    high: rows[rows.length - 1][0] + 0.2,
    label: TEXT.yearAxis,
  };
  const axes = new Axes(
    panel,
    years,
    { low: -limit, high: limit, label: TEXT.leftAxis },
    [0, 1, 0.6],
  );
  panel.clear(panel.colours.paper);
  axes.draw("", () => axes.measurements(rows.map(([x, , error], n) => ({ x, y: left[n], error }))));
}

/** @param {Scene} scene */
const readouts = ({ left, signature }) => ({
  left_over: toDigits(rootMeanSquare(left)),
  signature: toDigits(signature),
});

export const sweepBench = defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.sky, draw: drawSky },
    { shape: "half", description: TEXT.graph, draw: drawLeftOver },
  ],
  readouts,
  measures: ({ rows, motion }) => errorsOf(rows, motion),
  note: () => TEXT.note,
  summary: (scene) => TEXT.summary(readouts(scene).left_over.text),
  extend(host) {
    addToolbar(host, {
      polish() {
        const best = bestMotion(host.scene().rows, host.scene().motion);
        host.set({ ...Object.fromEntries(best.map((x, n) => [MOTION[n], x])), orbit: true });
      },
    });
    return { update() {} };
  },
});

// The orders of an échelle spectrum side by side, and one of them magnified.

import { Axes } from "../../_web/axes.js";
import { fixed } from "../../_web/format.js";
import { clamp, sum } from "../../_web/numbers.js";
import { paint, raster } from "../kit/raster.js";
import { toDecimals } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT } from "../kit/sky.js";
import { colourOf, dimmed } from "../kit/spectrum.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const MARGIN = 4; // pixels
const ACROSS = 5; // pixels of the picture for each strip, of which one is a gap
const BINNED = 4; // columns in each of its rows, since a phone has no room for more

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{levels: number[][], coefficients: number[][]}} orders
 * @param {{whole: HTMLCanvasElement}} [previous]
 */
function prepare({ strip }, { levels, coefficients }, previous) {
  /** @type {(order: number, column: number) => number} */
  const wavelength = (order, column) =>
    coefficients[order].reduceRight((total, each) => total * column + each);
  const [order, columns] = [strip - 1, levels[0].length];
  const colours = levels.map((_, each) => colourOf(clamp(wavelength(each, columns / 2), 400, 680)));
  const whole =
    previous?.whole ??
    raster(ACROSS * levels.length, columns / BINNED, (x, y) => {
      const [own, end] = [Math.floor(x / ACROSS), columns - BINNED * y];
      const level = sum(levels[own].slice(end - BINNED, end)) / BINNED;
      return dimmed(colours[own], x % ACROSS ? level / 100 : 0);
    });
  return {
    order,
    count: levels.length,
    whole,
    magnified: raster(columns, 1, (x) => dimmed(colours[order], levels[order][x] / 100)),
    points: levels[order].map((level, x) => /** @type {Point} */ ([wavelength(order, x), level])),
    ends: [0, columns - 1].map((column) => wavelength(order, column)),
  };
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawWhole(panel, { whole, order, count }) {
  const [width, height] = [panel.width - 2 * MARGIN, panel.height - MARGIN - 1.3 * panel.em];
  panel.clear(NIGHT.deep);
  paint(panel, whole, [MARGIN, MARGIN, width, height]);
  const left = MARGIN + (width * order) / count - 1;
  panel.stroke({ colour: "#fff", width: 1.5 }, (context) =>
    context.rect(left, MARGIN - 2, width / count + 3, height + 4),
  );
  const look = { colour: NIGHT.faint, size: 0.72 };
  panel.text(TEXT.credit, [panel.width / 2, panel.height - 0.6 * panel.em], look);
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawStrip(panel, { magnified, points, ends }) {
  const x = { low: ends[0], high: ends[1], label: TEXT.wavelengthAxis };
  const axes = new Axes(panel, x, { low: 0, high: 130, label: TEXT.fluxAxis }, [0, 1, 2.3]);
  panel.clear(panel.colours.paper);
  paint(panel, magnified, [axes.left, 0.2 * panel.em, axes.right - axes.left, 1.8 * panel.em]);
  axes.draw("", () => axes.curve(points, { colour: panel.colours.data, width: 1 }));
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.picture,
      draw: drawWhole,
      byTap: true,
      drag: ([x], { width }, host) =>
        host.pull({ strip: Math.ceil((host.scene().count * (x - MARGIN)) / (width - 2 * MARGIN)) }),
    },
    { shape: "half", description: TEXT.graph, draw: drawStrip },
  ],
  readouts: ({ ends }) => ({ shortest: toDecimals(ends[0], 1), longest: toDecimals(ends[1], 1) }),
  note: () => TEXT.note,
  summary: ({ ends, points }) =>
    TEXT.summary(
      fixed(ends[0], 1),
      fixed(ends[1], 1),
      String(Math.min(...points.map((x) => x[1]))),
    ),
});

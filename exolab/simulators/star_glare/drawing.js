// A star's diffraction pattern and speckles, less those of another star. See __init__.py.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { fraction, spaced } from "../../_web/numbers.js";
import { DEGREE } from "../kit/physics.js";
import { heat, paint, raster } from "../kit/raster.js";
import { toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT } from "../kit/sky.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {Record<string, number> & {speckles: number[][], airy: number[]}} Optics */
/** @typedef {ReturnType<typeof prepare>} Scene */

const MAS = DEGREE / 3.6e6;
const PIXELS = 140; // along a side of the picture
const FAINTEST = 40; // ppm: the picture's scale is linear below this, and logarithmic above
const BAR = 500; // mas

/** @type {(r: number, degrees: number) => Point} up, and to the right */
const placeOf = (r, degrees) => [r * Math.cos(degrees * DEGREE), r * Math.sin(degrees * DEGREE)];

/** @type {(table: number[][], x: number, y: number) => number} */
function speckleAt(table, x, y) {
  const [across, down, last] = [fraction(x), fraction(y), table.length - 1];
  /** @type {(dy: number, dx: number) => number} the table repeats, and its size is a power of 2 */
  const at = (dy, dx) => table[(Math.floor(y) + dy) & last][(Math.floor(x) + dx) & last];
  const along = (/** @type {number} */ dy) => (1 - across) * at(dy, 0) + across * at(dy, 1);
  return ((1 - down) * along(0) + down * along(1)) / 100;
}

/** @type {(values: import("../kit/simulator.js").Values, optics: Optics, limit: number) => (place: Point, planet?: number) => number} */
function camera({ adaptive_optics: corrected, coronagraph, subtraction }, optics, limit) {
  const { airy, speckles } = optics;
  const [blur, drift] = [Math.hypot(optics.seeing, limit), corrected ? optics.drift : 1];
  const own = placeOf(optics.separation, optics.direction);
  /** @param {number} distance */
  function pattern(distance) {
    const steps = (distance / limit) * optics.airySteps;
    const n = Math.floor(steps);
    if (!corrected || n + 1 >= airy.length) return 0;
    return optics.strehl * (airy[n] + (steps - n) * (airy[n + 1] - airy[n]));
  }
  return ([up, right], planet = 1) => {
    const r = Math.hypot(up, right);
    const halo = corrected
      ? optics.halo / (1 + (r / limit / optics.haloWidth) ** 2)
      : (limit / blur) ** 2 * 16 ** -((r / blur) ** 2);
    const [x, y] = [(up * optics.speckleSteps) / limit, (right * optics.speckleSteps) / limit];
    const glare = pattern(r) * (coronagraph ? optics.leak : 1) + halo * speckleAt(speckles, x, y);
    const other = (1 - drift) * glare + drift * halo * speckleAt(speckles, y, x);
    const dot = planet * optics.contrast * pattern(Math.hypot(up - own[0], right - own[1]));
    const passed = coronagraph ? 1 - Math.exp(-((r / limit / optics.mask) ** 4)) : 1;
    return 1e6 * passed * (glare - (subtraction * other) / optics.fainter + dot);
  };
}

/** @type {(light: (place: Point) => number, field: number) => HTMLCanvasElement} */
function photograph(light, field) {
  const places = spaced(-field, field, PIXELS);
  const rows = places.map((down) => places.map((x) => Math.asinh(light([-down, x]) / FAINTEST)));
  const top = Math.max(...rows.map((row) => Math.max(...row.map(Math.abs))));
  return raster(PIXELS, PIXELS, (x, y) =>
    rows[y][x] < 0 ? heat(-rows[y][x] / top).reverse() : heat(rows[y][x] / top),
  );
}

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {Optics} optics
 * @param {{key: string, picture: HTMLCanvasElement}} [previous]
 */
function prepare(values, optics, previous) {
  const { field, wedge, separation } = optics;
  const limit = optics.wavelength / values.mirror / MAS;
  const light = camera(values, optics, limit);
  const ring = spaced(0, 356, 90).map((degrees) => light(placeOf(separation, degrees), 0));
  const rays = spaced(values.direction - wedge, values.direction + wedge, 5);
  const profile = spaced(0, field, 161).map(
    (r) => /** @type {Point} */ ([r, Math.max(...rays.map((ray) => light(placeOf(r, ray))))]),
  );
  const key = JSON.stringify({ ...values, direction: 0 });
  return {
    key,
    picture: previous?.key === key ? previous.picture : photograph(light, field),
    field,
    limit,
    edges: values.coronagraph || values.subtraction ? [rays[0], rays[4]] : [],
    profile,
    glare: Math.hypot(...ring) / Math.sqrt(ring.length),
    brightest: Math.max(...profile.map(([, level]) => level)),
  };
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawPicture(panel, { picture, field, edges }) {
  const { width, height, em } = panel;
  const side = Math.min(width, height);
  panel.clear("#000");
  paint(panel, picture, [(width - side) / 2, (height - side) / 2, side, side]);
  for (const edge of edges) {
    const ends = [0.15, 0.5].map((share) => placeOf(share * side, edge));
    panel.line(
      ends.map(([up, right]) => [width / 2 + right, height / 2 - up]),
      { colour: "#5fe6b0", width: 1.2, dash: [4, 4] },
    );
  }
  const look = { colour: NIGHT.ink, size: 0.75, outline: "#000" };
  const [right, length] = [width - 0.6 * em, (side * BAR) / (2 * field)];
  panel.text(TEXT.simulated, [0.5 * em, 0.9 * em], { ...look, align: "left" });
  panel.text(TEXT.bar, [right, height - 1.3 * em], { ...look, align: "right" });
  const bar = [right - length, right].map((x) => /** @type {Point} */ ([x, height - 0.5 * em]));
  panel.line(bar, { colour: NIGHT.ink, width: 2 });
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawProfile(panel, { profile, field, brightest }) {
  const lowest = Math.min(0, ...profile.map(([, level]) => level));
  const light = { low: lowest, high: Math.max(220, 1.1 * brightest), label: TEXT.lightAxis };
  const axes = new Axes(panel, { low: 0, high: field, label: TEXT.separationAxis }, light);
  panel.clear(panel.colours.paper);
  axes.draw("", () => axes.curve(profile, { colour: panel.colours.data, width: 2 }));
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.picture,
      draw: drawPicture,
      byTap: true,
      drag([x, y], { width, height }, { pull }) {
        const degrees = Math.atan2(x - width / 2, height / 2 - y) / DEGREE;
        pull({ direction: Math.round(degrees + 360) % 360 });
      },
    },
    { shape: "half", description: TEXT.graph, draw: drawProfile },
  ],
  readouts: ({ limit, glare, brightest }) => ({
    limit: toDigits(limit),
    glare: toDigits(glare),
    brightest: toDigits(brightest),
  }),
  note: () => TEXT.note,
  summary: ({ glare, brightest }) => TEXT.summary(significant(glare), significant(brightest)),
});

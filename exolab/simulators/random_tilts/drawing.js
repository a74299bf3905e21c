// Copies of one system, each turned at random, and a running count of those that transit.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { clamp, randomNumbers, spaced } from "../../_web/numbers.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, paintGlow, star } from "../kit/sky.js";
import { probabilityNow } from "../kit/occultation.js";
import {
  AU,
  JUPITER_RADIUS,
  SOLAR_RADIUS,
  TAU,
  eccentricAnomaly,
  position,
} from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const EXAMPLES = 3;

/** @param {import("../kit/simulator.js").Values} values */
function prepare(values) {
  const e = Number(values.eccentricity);
  const planet = values.grazing ? values.planet_radius * JUPITER_RADIUS : 0;
  const size = (values.star_radius * SOLAR_RADIUS + planet) / (values.semi_major_axis * AU);
  const random = randomNumbers(values.sample * 15485863);
  const [found, totals] = /** @type {number[][]} */ ([[], [0]]);
  const systems = Array.from({ length: values.systems }, (_, index) => {
    const [cosine, omega, mean] = [
      random.uniform(),
      TAU * random.uniform(),
      TAU * random.uniform(),
    ];
    const orbit = { period: 1, e, omega, periastronTime: 0 };
    const inFront = 2 * Math.atan(Math.sqrt((1 - e) / (1 + e)) * Math.tan(TAU / 8 - omega / 2));
    const E = values.question === "now" ? eccentricAnomaly(mean, e) : inFront;
    const { x, y, z } = position(orbit, E, Math.acos(cosine));
    const transits = z > 0 && Math.hypot(x, y) < size;
    if (transits) found.push(index);
    totals.push(found.length);
    return { orbit, E, cosine, turn: 7 * mean, transits };
  });
  const formula = values.question === "now" ? probabilityNow(size, e) : size / (1 - e * e);
  return { systems, found, totals, size, formula };
}

/** @type {(scene: Scene, progress: number) => number} */
const checkedAt = ({ systems }, progress) =>
  Math.ceil(systems.length * Math.min(1, 0.01 + 1.25 * progress) - 1e-6);

/** @type {(panel: Panel, scene: Scene, index: number, centre: Point, room: number) => void} */
function drawExample(panel, { systems, size }, index, centre, room) {
  const { orbit, E, cosine, turn, transits } = systems[index];
  const scale = room / (1 + orbit.e);
  /** @type {(anomaly: number) => Point} */
  function at(anomaly) {
    const { x, y } = position(orbit, anomaly, Math.acos(cosine));
    const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)];
    return [centre[0] + cos * x - sin * y, centre[1] + sin * x + cos * y];
  }
  star(panel, centre, Math.max(2.5, scale * size));
  const pen = transits ? { colour: NIGHT.ink, width: 1.6 } : { colour: panel.colours.planet };
  panel.line(spaced(0, TAU, 33).map(at), pen);
  panel.disc(at(E), 2.2, panel.colours.planet);
}

/** @type {(panel: Panel, scene: Scene, shown: number) => void} */
function drawExamples(panel, scene, shown) {
  const { em, width } = panel;
  const slot = width / (EXAMPLES + 1);
  const room = Math.min(1.9 * em, 0.42 * slot);
  for (let place = 0; place < EXAMPLES; place++)
    drawExample(panel, scene, shown - 1 - place, [(place + 0.5) * slot, 2.4 * em], room);
  const last = scene.found[scene.totals[shown] - 1];
  if (last !== undefined) drawExample(panel, scene, last, [width - slot / 2, 2.4 * em], room);
  panel.text(TEXT.latest, [(EXAMPLES * slot) / 2, 5 * em], { colour: NIGHT.faint, size: 0.8 });
  panel.text(TEXT.lastFound, [width - slot / 2, 5 * em], { colour: NIGHT.ink, size: 0.8 });
}

/** @type {(panel: Panel, scene: Scene, from: number, checked: number) => void} */
function drawDots(panel, scene, from, checked) {
  const [{ em, width, height }, count] = [panel, scene.systems.length];
  const [left, top, across] = [0.6 * em, 6 * em, width - 1.2 * em];
  const columns = Math.ceil(Math.sqrt((count * across) / (height - top - 0.9 * em)));
  const cell = across / columns;
  const dot = clamp(0.45 * cell, 0.8, 4);
  const firstRow = Math.floor(from / columns);
  panel.context.lineCap = "butt";
  panel.stroke({ colour: "#4a5a85", width: dot, dash: [dot, cell - dot] }, (context) => {
    for (let row = firstRow; row * columns < checked; row++) {
      const [x, y] = [left + (cell - dot) / 2, top + (row + 0.5) * cell];
      context.moveTo(x, y);
      context.lineTo(x + cell * Math.min(columns, checked - row * columns) - 0.1, y);
    }
  });
  panel.context.lineCap = "round";
  const bright = Math.max(0.8 * Math.min(cell, em), scene.found.length < 100 ? 5 : 0);
  panel.context.fillStyle = "#ffd772";
  for (const index of scene.found.slice(scene.totals[firstRow * columns], scene.totals[checked])) {
    const [x, y] = [(index % columns) + 0.5, Math.floor(index / columns) + 0.5];
    panel.context.fillRect(
      left + x * cell - bright / 2,
      top + y * cell - bright / 2,
      bright,
      bright,
    );
  }
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawField(panel, scene, progress) {
  // The examples change a few times a second, however fast the count runs. In between, only
  // the newest rows of dots are drawn.
  const settled = checkedAt(scene, Math.floor(progress * 30) / 30);
  panel.backdrop(
    () => {
      paintGlow(panel);
      drawExamples(panel, scene, Math.max(settled, EXAMPLES));
      drawDots(panel, scene, 0, settled);
    },
    scene.systems[settled - 1],
  );
  drawDots(panel, scene, settled, checkedAt(scene, progress));
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawShare(panel, scene, progress) {
  const { formula, totals, systems } = scene;
  const [count, checked] = [systems.length, checkedAt(scene, progress)];
  /** @param {number} n one standard deviation of the share, in per cent */
  const luck = (n) => 100 * Math.sqrt((formula * (1 - formula)) / n);
  const high = Math.min(100, 100 * formula + Math.max(60 * formula, 5 * luck(count), 150 / count));
  const share = { low: 0, high, label: TEXT.shareAxis };
  const axes = new Axes(panel, { low: 0, high: 1.04 * count, label: TEXT.countAxis }, share);
  const steps = spaced(0, 1, 60).map((step) => 1 + (1.04 * count - 1) * step ** 2);
  const { context, colours } = panel;
  panel.backdrop(() => {
    panel.clear(colours.paper);
    axes.draw(TEXT.key, () => {
      context.beginPath();
      for (const n of steps) context.lineTo(...axes.place(n, 100 * formula + luck(n)));
      for (const n of steps.reverse()) context.lineTo(...axes.place(n, 100 * formula - luck(n)));
      Object.assign(context, { fillStyle: colours.model, globalAlpha: 0.16 });
      context.fill();
      axes.curve(
        [0, 1.04 * count].map((n) => [n, 100 * formula]),
        { colour: colours.model, width: 2 },
      );
    });
  }, scene);
  axes.within(() => {
    const counts = spaced(1, checked, 200).map(Math.round);
    axes.curve(
      counts.map((n) => [n, (100 * totals[n]) / n]),
      { colour: colours.data, width: 2.2 },
    );
    panel.disc(
      axes.place(checked, (100 * totals[checked]) / checked),
      0.3 * panel.em,
      colours.data,
    );
  });
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.picture, draw: drawField },
    { shape: "half", description: TEXT.graph, draw: drawShare },
  ],
  readouts(scene, progress) {
    const checked = checkedAt(scene, progress);
    return {
      checked: toDecimals(checked, 0),
      found: toDecimals(scene.totals[checked], 0),
      share: toDigits((100 * scene.totals[checked]) / checked),
      formula: toDigits(100 * scene.formula),
    };
  },
  note: () => TEXT.note,
  summary: ({ found, systems, formula }) =>
    TEXT.summary(found.length, systems.length, significant(100 * formula)),
  secondsPerLoop: () => 14,
});

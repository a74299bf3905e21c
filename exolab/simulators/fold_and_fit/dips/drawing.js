// A real light curve, whose dips are to be marked, folded and matched by hand.

import { Axes } from "../../../_web/axes.js";
import { fixed, rounded, significant } from "../../../_web/format.js";
import { spaced } from "../../../_web/numbers.js";
import { toDigits } from "../../kit/readouts.js";
import { defineSimulator } from "../../kit/simulator.js";
import { listenTo } from "../tools/gestures.js";
import { drawMarks, explore, timeAxis, zoomedTo } from "../tools/timeline.js";
import { addFineTuning, addToolbar, inGroups, memory } from "../tools/toolbar.js";
import {
  bestDip,
  curveOf,
  deepestBetween,
  errorsOf,
  flattened,
  hoursFrom,
  misfitAgainst,
  noiseOf,
  radiusRatio,
} from "./model.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../../_web/panel.js").Panel} Panel */
/** @typedef {import("./model.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */
/** @typedef {import("../../kit/simulator.js").Host<Scene>} Host */
/** @typedef {{steps: number[], fluxes: number[], exposure: number}} Data in millionths of a day, ppm from normal, and hours */

const DIP = ["period", "mid_time", "depth", "duration", "impact_parameter", "limb_darkening"];
const SAME_DIP = 0.2; // days
const STRAY_SHARE = 0.05; // of the low dots, on each side, may belong to no dip

/** @type {ReturnType<typeof memory<{raw: Point[], flat: Point[], noise: number}>>} */
const recallCurve = memory();
/** @type {ReturnType<typeof memory<{points: Point[], hanging: Point[], low: number, high: number, misfitOf: ReturnType<typeof misfitAgainst>}>>} */
const recallShown = memory();

/**
 * @param {import("../../kit/simulator.js").Values} values
 * @param {Data} data
 */
function prepare(values, data) {
  const { raw, flat, noise } = recallCurve(data, "", () => {
    let time = 0;
    const raw = data.steps.map((step, n) => ({
      time: (time += step / 1e6),
      flux: 100 + data.fluxes[n] / 1e4,
    }));
    const flat = flattened(raw);
    return { raw, flat, noise: noiseOf(flat) };
  });
  const shown = recallShown(data, `${values.flatten} ${values.removed}`, () => {
    const gone = inGroups(values.removed, 3).filter(([period]) => period > 0);
    const points = (values.flatten ? flat : raw).filter(({ time }) =>
      gone.every((dip) => Math.abs(hoursFrom(time, dip)) > dip[2] / 2 + 1),
    );
    const sorted = Float64Array.from(points, ({ flux }) => flux).sort();
    const [lowest, highest] = [0.0005, 0.995].map(
      (x) => sorted[Math.floor(x * sorted.length)] ?? 100,
    );
    const margin = 0.12 * (highest - lowest) + noise;
    const hanging = points.filter(({ flux }) => values.flatten && flux < 100 - 4 * noise);
    const misfitOf = misfitAgainst(points, noise);
    return { points, hanging, low: lowest - margin, high: highest + margin, misfitOf };
  });
  const dip = DIP.map((name) => Number(values[name]));
  const [curve, reach] = [curveOf(dip, data.exposure), Math.min(values.hours_shown, 12 * dip[0])];
  const folded = [];
  for (const { time, flux } of shown.points) {
    const hours = hoursFrom(time, dip);
    if (Math.abs(hours) < reach) folded.push({ time: hours, flux });
  }
  return {
    ...shown,
    dip,
    curve,
    folded,
    reach,
    exposure: data.exposure,
    span: raw[raw.length - 1].time,
    /** @type {number[]} */ stretch: values.stretch,
    /** @type {number[]} */ marks: values.marks,
    /** @type {number[]} */ removed: values.removed,
    showsCurve: Boolean(values.curve),
    misfit: shown.misfitOf(dip, curve),
  };
}

/** @type {(axes: Axes, points: Point[]) => void} a place that already has a dot gets no other */
function drawDots(axes, points) {
  const { context, colours, width } = axes.panel;
  const [size, taken] = [points.length > 1500 ? 2.4 : 3.2, new Set()];
  axes.list(() => points.map(({ time, flux }) => [time, flux]));
  context.fillStyle = colours.data;
  for (const { time, flux } of points) {
    if (time < axes.x.low || time > axes.x.high) continue;
    const [x, y] = axes.place(time, flux);
    const cell = Math.round(x / 1.5) + width * Math.round(y / 1.5);
    if (!taken.has(cell)) context.fillRect(x - size / 2, y - size / 2, size, size);
    taken.add(cell);
  }
}

/** @param {Scene} scene */
const fluxAxis = ({ low, high }) => ({ low, high, label: TEXT.fluxAxis });

/** @type {(panel: Panel, scene: Scene) => Axes} */
const timelineAxes = (panel, scene) => new Axes(panel, timeAxis(scene), fluxAxis(scene));

/** @type {(panel: Panel, scene: Scene) => void} */
function drawTimeline(panel, scene) {
  const axes = timelineAxes(panel, scene);
  const key = `${scene.points.length} ${scene.low} ${scene.stretch} ${!scene.marks.length}`;
  panel.backdrop(() => {
    panel.clear(panel.colours.paper);
    axes.draw(scene.marks.length ? "" : TEXT.tapADip, () => {
      // A dip has so few dots that they need a thread to hang from.
      panel.stroke({ colour: panel.colours.data, alpha: 0.3 }, (context) => {
        for (const { time, flux } of scene.hanging) {
          context.moveTo(...axes.place(time, 100));
          context.lineTo(...axes.place(time, flux));
        }
      });
      drawDots(axes, scene.points);
    });
  }, key);
  drawMarks(axes, scene.marks);
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
function foldAxes(panel, scene) {
  return new Axes(
    panel,
    { low: -scene.reach, high: scene.reach, label: TEXT.hoursAxis },
    fluxAxis(scene),
  );
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawFold(panel, scene) {
  const axes = foldAxes(panel, scene);
  panel.clear(panel.colours.paper);
  const [period] = scene.dip;
  axes.draw(period > 2 * scene.span ? TEXT.oneDip : TEXT.foldedAt(rounded(period, 6)), () => {
    drawDots(axes, scene.folded);
    const hours = scene.showsCurve ? spaced(-scene.reach, scene.reach, 200) : [];
    axes.curve(
      hours.map((x) => [x, scene.curve(x)]),
      { colour: panel.colours.model, width: 2.5 },
    );
  });
}

/** @param {Host} host */
function addTools(host) {
  const [timeline, fold] = host.panels;
  /** @param {number[]} dip */
  const adopt = (dip) =>
    host.set({ ...Object.fromEntries(dip.map((x, n) => [DIP[n], x])), curve: true });

  // A push across the graph moves the last transit as far.
  const reach = () => {
    const { dip, span, reach } = host.scene();
    return { value: dip[0], reach: reach / 24 / Math.max(1, span / dip[0]) };
  };
  const setPeriod = addFineTuning(host, reach);
  listenTo(fold, {
    drag(by) {
      const { showsCurve, dip, reach: hours } = host.scene();
      const { left, right } = foldAxes(fold, host.scene());
      const share = (2 * by) / (right - left);
      if (showsCurve) host.set({ mid_time: rounded(dip[1] - (share * hours) / 24, 7) });
      else setPeriod(reach().value - share * reach().reach);
    },
  });

  /** @type {(from: number, to: number) => void} */
  function mark(from, to) {
    const { points, marks } = host.scene();
    const time = deepestBetween(points, from, to);
    if (time === undefined) return;
    const others = marks.filter((other) => Math.abs(other - time) > SAME_DIP);
    host.set({
      marks: others.length < marks.length ? others : [...marks, Number(time.toFixed(3))],
      curve: false,
    });
  }
  addToolbar(host, {
    ...explore(host, timeline, () => timelineAxes(timeline, host.scene()), mark),
    foldAtMarks() {
      const marks = [...host.scene().marks].sort((a, b) => a - b);
      if (!marks.length) return;
      const [whole, gaps] = [
        marks[marks.length - 1] - marks[0],
        marks.slice(1).map((x, n) => x - marks[n]),
      ];
      const period = whole
        ? whole / Math.round(whole / Math.min(...gaps))
        : 2 * host.scene().span + 1;
      const depth = rounded(Math.max(0.5 * (100 - host.scene().low), 1e-3), 2);
      host.set({ period: rounded(period, 7), mid_time: marks[0], depth, curve: true });
    },
    clearMarks: () => host.set({ marks: [], curve: false }),
    polish: () => adopt(bestDip(host.scene().points, host.scene().dip, host.scene().exposure)),
    remove() {
      const { removed, dip } = host.scene();
      if (removed.at(-3) === dip[0] && removed.at(-2) === dip[1]) return; // a second press
      host.set({ removed: [...removed, dip[0], dip[1], dip[3]], marks: [], curve: false });
    },
    putBack: () => host.set({ removed: host.scene().removed.slice(0, -3) }),
  });
  return { update() {} };
}

/** @param {Scene} scene */
function status({ marks, showsCurve, misfit }) {
  if (showsCurve) return TEXT.misfit(significant(misfit, 2));
  const [first, last] = [Math.min(...marks), Math.max(...marks)].map((x) => fixed(x, 2));
  if (marks.length === 1) return TEXT.oneMark(first);
  return marks.length ? TEXT.marked(marks.length, first, last) : TEXT.fewMarks;
}

/** @param {Scene} scene how well the dips are stacked, for those who cannot see the fold */
function summary(scene) {
  const { points, low, dip, marks, showsCurve } = scene;
  const deep = points.filter(({ flux }) => flux < (100 + low) / 2);
  if (showsCurve || marks.length || !deep.length) return status(scene);
  const hours = deep.map(({ time }) => hoursFrom(time, dip)).sort((a, b) => a - b);
  const strays = Math.floor(STRAY_SHARE * hours.length);
  return TEXT.stacked(
    rounded(dip[0], 6),
    significant(hours[hours.length - 1 - strays] - hours[strays]),
  );
}

export const dipBench = defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.timeline, draw: drawTimeline },
    { shape: "half", description: TEXT.fold, draw: drawFold },
  ],
  readouts: ({ dip }) => ({ radius_ratio: toDigits(radiusRatio(dip)) }),
  measures({ points, dip, exposure, marks, misfit }) {
    const [best, errors] = [bestDip(points, dip, exposure), errorsOf(points, dip, exposure)];
    return {
      ...errors,
      misfit,
      marked: marks.length,
      first_mark: Math.min(...marks),
      unpolished:
        Math.abs(radiusRatio(dip) - radiusRatio(best)) / errors.ratio_error +
        Math.abs(dip[0] - best[0]) / errors.period_error,
    };
  },
  status,
  note: () => TEXT.note,
  summary: (scene) => `${summary(scene)} ${zoomedTo(scene)}`,
  extend: addTools,
});

// Every known planet, under the limits of a survey.

import { Axes } from "../../_web/axes.js";
import { element, setText } from "../../_web/dom.js";
import { clamp, spaced } from "../../_web/numbers.js";
import { pickMarks } from "../kit/picking.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import {
  AU,
  DAY,
  EARTH_MASS,
  EARTH_RADIUS,
  G,
  SOLAR_MASS,
  SOLAR_RADIUS,
  TAU,
  YEAR,
  massRatio,
  minimumMass,
} from "../kit/physics.js";
import { unpacked } from "./census.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */
/** @typedef {import("./census.js").Row} Row */

const PERIODS = { low: -1, high: 7, label: TEXT.periodAxis, decades: true };
const SIDES = { mass: { low: -1.9, high: 4.5 }, radius: { low: -0.6, high: 1.7 } };
const SIDES_OF_MARKER = [12, 4, 4, 3, 5];
const LETTERS_ON = [-1, -1, 1, 1, -1, 1, -1, 1]; // the side for each of our planets, away from its twin

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {import("./census.js").Sent} sent
 */
function prepare(values, sent) {
  const census = unpacked(sent);
  const [M, show] = [values.star_mass * SOLAR_MASS, /** @type {"mass" | "radius"} */ (values.show)];
  const column = show === "mass" ? 6 : 7;
  const kinds = values.masses === "all" ? ["true", "minimum", "upper limit"] : [values.masses];
  const everyKind = show === "radius" && values.masses === "all";
  const rows = census.rows.filter(
    (row) => row[5] && row[column] && (everyKind || kinds.includes(row[3])),
  );

  const wobble = (values.position_precision * values.distance * AU) / 1000;
  const starRadius = values.star_mass ** 0.8 * SOLAR_RADIUS;
  /** @type {Record<string, (days: number) => number>} the least that each method finds, in Earths */
  const least = {
    doppler: (days) => minimumMass(values.velocity_precision, days * DAY, M, 0) / EARTH_MASS,
    astrometry: (days) =>
      (M * massRatio(wobble * Math.cbrt((TAU / (days * DAY)) ** 2 / (G * M)))) / EARTH_MASS,
    transit: () => (starRadius * Math.sqrt(values.light_precision / 100)) / EARTH_RADIUS,
  };
  const used = /** @type {(keyof typeof TEXT.limits)[]} */ (
    show === "mass" ? ["doppler", "astrometry"] : ["transit"]
  );
  const longest = (values.span * YEAR) / DAY / (show === "mass" ? 1 : 3);
  const ours = census.ours.map(([name, label, period, ...sizes]) => ({
    name,
    label,
    period,
    size: sizes[column - 6],
  }));
  return {
    census,
    show,
    column,
    rows,
    least,
    ours,
    found: ours.filter(
      ({ period, size }) => period <= longest && used.some((way) => size >= least[way](period)),
    ),
    lines: used.map((way) => ({
      way,
      points: spaced(PERIODS.low, Math.log10(longest), 25).map(
        (x) => /** @type {Point} */ ([x, Math.log10(least[way](10 ** x))]),
      ),
    })),
  };
}

/** @type {(scene: Scene, progress: number) => number} */
const yearAt = (
  {
    census: {
      years: [first, last],
    },
  },
  progress,
) => Math.min(last, first + Math.floor(progress * (last - first + 1)));

/** @type {(panel: Panel, scene: Scene) => Axes} */
function censusAxes(panel, { show }) {
  const side = { ...SIDES[show], label: TEXT.sideAxes[show], decades: true };
  return new Axes(panel, PERIODS, side, [0, 1, show === "mass" ? 3.7 : 2.6]);
}

/** @type {(axes: Axes, period: number, size: number) => Point} */
function placeOf(axes, period, size) {
  const [x, y] = [Math.log10(period), Math.log10(size)];
  return axes.place(clamp(x, axes.x.low, axes.x.high), clamp(y, axes.y.low, axes.y.high));
}

/** @type {(panel: Panel, at: Point, method: number, kind: string, colour: string, size: number) => void} */
function drawMarker({ context }, [x, y], method, kind, colour, size) {
  context.beginPath();
  if (kind === "upper limit") {
    for (const [dx, dy] of [
      [0, -1.6],
      [0, 1.4],
      [-1, 0.2],
      [0, 1.4],
      [1, 0.2],
    ])
      context.lineTo(x + size * dx, y + size * dy);
  } else {
    const sides = SIDES_OF_MARKER[method];
    for (let corner = 0; corner <= sides; corner++) {
      const angle = (TAU * (corner + (method === 1 ? 0.5 : 0))) / sides;
      const radius = size * (1 + 1.2 / sides);
      context.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
  }
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 1 });
  if (kind === "true") context.fill();
  else context.stroke();
}

/** @type {(panel: Panel, way: string) => import("../../_web/panel.js").Pen} */
function limitPen({ colours }, way) {
  return { colour: colours.model, width: 2.2, dash: way === "astrometry" ? [4, 5] : [] };
}

/** @type {(panel: Panel, scene: Scene) => void} */
function drawKey(panel, { census, show }) {
  const { em, colours } = panel;
  const methods = TEXT.methods.map((words, method) => ({
    words,
    method,
    kind: "true",
    colour: census.colours[method],
  }));
  const kinds = /** @type {const} */ (["true", "minimum", "upper limit"]).map((kind) => ({
    words: TEXT.kinds[kind],
    method: 0,
    kind,
    colour: colours.ink,
  }));
  (show === "mass" ? [methods, kinds] : [methods]).forEach((row, line) => {
    const lettering = row.reduce((sum, { words }) => sum + panel.widthOf(words, 1), 0);
    const size = Math.min(0.8, (panel.width - 1.2 * em * row.length) / lettering);
    let x = 0.45 * em;
    for (const { words, method, kind, colour } of row) {
      const y = (0.6 + 1.1 * line) * em;
      drawMarker(panel, [x, y], method, kind, colour, 0.24 * em);
      panel.text(words, [x + 0.45 * em, y], { colour: colours.ink, align: "left", size });
      x += panel.widthOf(words, size) + 1.2 * em;
    }
  });
}

/** @type {(panel: Panel, scene: Scene, year: number) => void} */
function paintPlanets(panel, scene, year) {
  const [axes, { census, column, show }] = [censusAxes(panel, scene), scene];
  panel.clear(panel.colours.paper);
  axes.draw(TEXT.dated(census.date), () => {
    panel.context.setLineDash([]);
    panel.context.globalAlpha = 0.7;
    const rows = scene.rows.filter((row) => row[2] <= year);
    axes.list(() =>
      rows.map((row) => [Math.log10(row[5]), Math.log10(Number(row[column])), row[0]]),
    );
    for (const row of rows) {
      const at = placeOf(axes, row[5], Number(row[column]));
      drawMarker(
        panel,
        at,
        row[1],
        show === "mass" ? row[3] : "true",
        census.colours[row[1]],
        0.14 * panel.em,
      );
    }
    panel.context.globalAlpha = 1;
  });
  drawKey(panel, scene);
}

/** @type {WeakMap<Panel, {picked?: Row}>} */
const states = new WeakMap();

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawCensus(panel, scene, progress) {
  const { em, colours } = panel;
  const [axes, year, state] = [
    censusAxes(panel, scene),
    yearAt(scene, progress),
    states.get(panel) ?? {},
  ];
  // Thousands of markers are painted once, and then copied while only the lines move.
  const painted = [year, scene.show, scene.rows.length].join();
  panel.backdrop(() => paintPlanets(panel, scene, year), painted);

  axes.within(() => {
    for (const { way, points } of scene.lines) {
      const [x, y] = points[points.length - 1];
      axes.curve([...points, [x, Math.max(y, axes.y.high)]], limitPen(panel, way));
    }
    scene.ours.forEach((planet, n) => {
      const [x, y] = placeOf(axes, planet.period, planet.size);
      const colour = scene.found.includes(planet) ? colours.planet : colours.ink;
      panel.disc([x, y], 0.36 * em, colours.paper);
      panel.disc([x, y], 0.26 * em, colour);
      axes.note(planet.label.slice(0, 2), [x + LETTERS_ON[n] * 0.95 * em, y], {
        colour,
        size: 0.8,
      });
    });
    // Each line is named where it begins, unless it lies beyond the graph.
    for (const { way, points } of scene.lines) {
      const [x, y] = points.find(([, up]) => axes.y.low < up && up < axes.y.high) ?? [];
      if (x === undefined || y === undefined) continue;
      const [across, up] = axes.place(x, y);
      const look = { colour: colours.model, size: 0.8 };
      for (const side of [1, -1, 2])
        if (axes.note(TEXT.limits[way], [across, up + side * 0.9 * em], look)) break;
    }
  });
  const { picked } = state;
  if (picked && picked[2] <= year && scene.rows.includes(picked)) {
    const at = placeOf(axes, picked[5], Number(picked[scene.column]));
    panel.ring(at, 0.55 * em, { colour: colours.paper, width: 6 });
    panel.ring(at, 0.55 * em, { colour: colours.ink, width: 2.5 });
  }
}

/** @param {import("../kit/simulator.js").Host<Scene>} host */
function namePlanets({ panels: [panel], scene, clock, redraw }) {
  const output = element("output", { class: "exo-picked" }, TEXT.prompt);
  /** @type {{picked?: Row}} */
  const state = {};
  states.set(panel, state);
  panel.root.parentElement?.after(output);
  function marks() {
    const [{ rows, column }, axes, year] = [
      scene(),
      censusAxes(panel, scene()),
      yearAt(scene(), clock.progress),
    ];
    return rows
      .filter((row) => row[2] <= year)
      .map((mark) => ({ mark, at: placeOf(axes, mark[5], Number(mark[column])) }));
  }
  pickMarks(panel, marks, (row) => {
    state.picked = row;
    const kind = TEXT.kinds[/** @type {keyof typeof TEXT.kinds} */ (row?.[3])];
    setText(output, row ? TEXT.about(row, TEXT.methods[row[1]], kind) : TEXT.prompt);
    redraw();
  });
  return { update() {} };
}

/** @param {Scene} scene */
const status = ({ found, show }) => TEXT.finds[show](found.map(({ label }) => label).join(", "));

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [{ shape: "whole", description: TEXT.graph, draw: drawCensus }],
  readouts(scene, progress) {
    const year = yearAt(scene, progress);
    const limits = Object.entries(scene.least).map(([way, least]) => [
      way,
      toDigits(least(YEAR / DAY)),
    ]);
    const drawn = scene.rows.reduce((count, row) => count + Number(row[2] <= year), 0);
    return {
      year: toDecimals(year, 0),
      drawn: toDecimals(drawn, 0),
      ...Object.fromEntries(limits),
    };
  },
  measures: ({ ours, found }) =>
    Object.fromEntries(ours.map((planet) => [planet.name, found.includes(planet)])),
  status,
  note: ({ census, rows }) => TEXT.note(census.rows.length - rows.length, census.rows.length),
  summary: status,
  secondsPerLoop: () => 20,
  extend: namePlanets,
});

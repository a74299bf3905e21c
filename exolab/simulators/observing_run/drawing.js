// A season at the telescope: choose the nights, watch the evidence grow, and make a claim.

import { Axes } from "../../_web/axes.js";
import { button, element, setText } from "../../_web/dom.js";
import { significant } from "../../_web/format.js";
import { clamp, fraction, randomNumbers, roundUp, spaced } from "../../_web/numbers.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, darkness } from "../kit/sky.js";
import { DAY, JUPITER_MASS, SOLAR_MASS, TAU, minimumMass } from "../kit/physics.js";
import { fitSine } from "./sines.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const FREQUENCIES = spaced(1 / 120, 1 / 0.7, 1700);
const COLUMNS = 30;

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {{season: number, cloudy: number, targets: Record<string, number[]>}} data
 */
function prepare(values, { season, cloudy, targets }) {
  const random = randomNumbers(
    values.star * 7368787 + 104729 * Object.keys(targets).indexOf(values.target),
  );
  const draws = Array.from({ length: 10 }, random.uniform);
  const [short, long, weak, strong] = targets[values.target];
  const P = short * (long / short) ** draws[6];
  const K =
    values.target === "anything" && draws[8] <= 0.2 ? 0 : weak * (strong / weak) ** draws[7];
  /** @param {number} time */
  const truth = (time) => K * Math.sin(TAU * (time / P + draws[9]));
  const nights = Array.from({ length: season }, (_, index) => {
    const night = index + 1;
    const [clear, luck, x] = [
      random.uniform() > cloudy,
      random.uniform(),
      night + 0.2 * (random.uniform() - 0.5),
    ];
    /** @type {Record<string, boolean>} */
    const plans = {
      nightly: true,
      fourth: night % 4 === 1,
      random: luck < (1.4 * values.budget) / season,
    };
    const wanted = values.booked.includes(night) || plans[values.plan];
    return {
      night,
      clear,
      wanted,
      x,
      y: truth(x) + values.noise * random.normal(),
      error: Number(values.noise),
    };
  });
  const observed = nights.filter(({ clear, wanted }) => clear && wanted).slice(0, values.budget);
  /** @param {number} progress */
  const nightAt = (progress) => 1 + Math.min(Math.floor(progress * season + 1e-6), season - 1);
  /** @param {number} progress */
  const soFar = (progress) => observed.filter(({ night }) => night <= nightAt(progress));
  /** @type {number[][]} by the number of nights */
  const periodograms = [];
  /** @param {number} progress */
  function powersAt(progress) {
    const points = soFar(progress);
    return (periodograms[points.length] ??=
      points.length < 5 ? [] : FREQUENCIES.map((f) => fitSine(points, f).power));
  }
  return { values, P, K, truth, nights, nightAt, soFar, powersAt };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawCalendar(panel, { nights, nightAt, soFar }, progress) {
  const [tonight, observed] = [nightAt(progress), soFar(progress)];
  const [across, down] = [
    panel.width / (COLUMNS + 1),
    panel.height / (nights.length / COLUMNS + 0.5),
  ];
  const size = Math.min(across, down);
  darkness(panel);
  nights.forEach((each, index) => {
    const [x, y] = [across * (1 + (index % COLUMNS)), down * (0.75 + Math.floor(index / COLUMNS))];
    if (each.night > tonight) panel.disc([x, y], 1, "#4a5775");
    else if (observed.includes(each)) panel.disc([x, y], 0.36 * size, "#4fd8e0");
    else if (each.clear) panel.disc([x, y], 0.12 * size, "#ffe9a6");
    else
      for (const dx of [-0.2, 0, 0.2])
        panel.disc([x + dx * size, y + (dx ? 0.07 : -0.05) * size], 0.2 * size, "#6f7b94");
    if (each.night === tonight) panel.ring([x, y], 0.55 * size, { colour: NIGHT.ink, width: 1.5 });
  });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawVelocities(panel, { values, truth, soFar, nightAt, P }, progress) {
  const { period, fold, reveal, semi_amplitude: claimed } = values;
  const [points, tonight] = [soFar(progress), nightAt(progress)];
  const reach =
    1.15 * Math.max(fold ? claimed : 0, 20, ...points.map(({ y, error }) => Math.abs(y) + error));
  const last = fold ? 1 : Math.min(Math.max(20, roundUp(tonight + 1)), 121);
  const axes = new Axes(
    panel,
    { low: 0, high: last, label: fold ? TEXT.axes.phase : TEXT.axes.night },
    { low: -reach, high: reach, label: TEXT.axes.velocity },
  );
  const { peakAngle } = fitSine(points, 1 / period);
  panel.clear(panel.colours.paper);
  axes.draw(fold ? TEXT.claimKey : reveal ? TEXT.truthKey : TEXT.simulated, () => {
    const xs = spaced(0, last, fold ? 80 : Math.ceil(60 + (16 * last) / P));
    const pen = { colour: panel.colours.model, width: fold ? 2 : 1, alpha: fold ? 1 : 0.55 };
    if (fold || reveal)
      axes.curve(
        xs.map((x) => [x, fold ? claimed * Math.cos(TAU * x - peakAngle) : truth(x)]),
        pen,
      );
    if (!fold) axes.cursor(tonight);
    axes.measurements(
      points.map((point) => ({ ...point, x: fold ? fraction(point.x / period) : point.x })),
    );
  });
}

/** @param {Panel} panel */
function periodAxes(panel) {
  const periods = {
    low: Math.log10(0.7),
    high: Math.log10(120),
    label: TEXT.axes.period,
    decades: true,
  };
  return new Axes(panel, periods, { low: 0, high: 1.05, label: TEXT.axes.power });
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawPeriodogram(panel, { values, powersAt }, progress) {
  const [axes, powers] = [periodAxes(panel), powersAt(progress)];
  const best = 1 / FREQUENCIES[powers.indexOf(Math.max(...powers))];
  panel.clear(panel.colours.paper);
  axes.draw(powers.length ? TEXT.best(significant(best, 4)) : TEXT.tooFew, () => {
    axes.curve(
      powers.map((power, index) => [-Math.log10(FREQUENCIES[index]), power]),
      { colour: panel.colours.data },
    );
    const x = Math.log10(values.period);
    axes.curve(
      [
        [x, 0],
        [x, 1.05],
      ],
      { colour: panel.colours.model, width: 1.5, dash: [4, 4] },
    );
    const [left, top] = axes.place(x, 1);
    panel.text(TEXT.myPeriod, [left + (x > 1.3 ? -0.3 : 0.3) * panel.em, top], {
      colour: panel.colours.muted,
      size: 0.8,
      align: x > 1.3 ? "right" : "left",
    });
  });
}

/** @type {(point: Point, panel: Panel, host: import("../kit/simulator.js").Host<Scene>) => void} */
function pickPeak(point, panel, { scene, clock, pull }) {
  const [x, powers] = [periodAxes(panel).read(point)[0], scene().powersAt(clock.progress)];
  const near = powers.map((power, index) =>
    Math.abs(x + Math.log10(FREQUENCIES[index])) < 0.05 ? power : 0,
  );
  const top = Math.max(0, ...near);
  pull({ period: top ? 1 / FREQUENCIES[near.indexOf(top)] : 10 ** x });
}

/** @param {import("../kit/simulator.js").Host<Scene>} host */
function addButtons({ clock, scene, set }) {
  const tonight = () => scene().nights[scene().nightAt(clock.progress) - 1];
  /** @param {number} nights */
  const wait = (nights) =>
    clock.stopAt(clamp((tonight().night + nights - 1) / scene().nights.length, 0, 1));
  function obstacle() {
    const observed = scene().soFar(clock.progress);
    if (observed.includes(tonight())) return TEXT.done;
    return observed.length >= scene().values.budget
      ? TEXT.spent
      : tonight().clear
        ? ""
        : TEXT.cloudy;
  }
  // On a night that cannot be used, the button just lets it pass.
  const observe = button(
    TEXT.observe,
    () => {
      if (!obstacle()) set({ booked: [...scene().values.booked, tonight().night] });
      wait(1);
    },
    { class: "exo-primary", style: "min-width: 9.5em" },
  );
  const waits = Object.entries(TEXT.waits).map(([nights, label]) =>
    button(label, () => wait(Number(nights))),
  );
  clock.root.before(element("div", { class: "exo-transport" }, observe, ...waits));
  return {
    update() {
      setText(observe, obstacle() || TEXT.observe);
      observe.classList.toggle("exo-primary", !obstacle());
      if (clock.playing && clock.progress > 0.98) clock.stopAt(1);
    },
  };
}

/** @param {Scene} scene */
function status({ values, P, K }) {
  if (!values.reveal) return TEXT.prompt;
  if (!K) return TEXT.noPlanet;
  const [claimed, ratio] = [1 / values.period, values.semi_amplitude / K];
  /** @param {number} frequency */
  const matches = (frequency) => Math.abs(claimed - frequency) < Math.max(0.004, 0.02 / P);
  const samplings = values.plan === "fourth" ? [0.25, 0.5, 0.75, 1] : [1];
  const alias = samplings.some((f) => matches(Math.abs(f - 1 / P)) || matches(f + 1 / P));
  const size =
    Math.abs(ratio - 1) < 0.25 ? "right" : Math.abs(ratio - 2) < 0.35 ? "doubled" : "amplitude";
  const verdict = TEXT.verdicts[matches(1 / P) ? size : alias ? "alias" : "wrong"];
  return `${TEXT.truth(significant(P, 4), significant(K))} ${verdict}`;
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "strip", description: TEXT.calendar, draw: drawCalendar },
    { shape: "half", description: TEXT.periodogram, draw: drawPeriodogram, drag: pickPeak },
    { shape: "half", description: TEXT.graph, draw: drawVelocities },
  ],
  readouts: ({ values, nightAt, soFar }, progress) => ({
    night: toDecimals(nightAt(progress), 0),
    left: toDecimals(values.budget - soFar(progress).length, 0),
    mass: toDigits(
      minimumMass(values.semi_amplitude, values.period * DAY, SOLAR_MASS, 0) / JUPITER_MASS,
    ),
  }),
  status,
  note: () => TEXT.note,
  summary: status,
  secondsPerLoop: () => 24,
  extend: addButtons,
});

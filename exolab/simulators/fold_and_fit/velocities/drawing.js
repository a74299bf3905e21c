// Real velocities, to be searched, folded and fitted by hand.

import { element, setText, uniqueId } from "../../../_web/dom.js";
import { fixed, rounded, significant } from "../../../_web/format.js";
import { fraction } from "../../../_web/numbers.js";
import { sampleTimes } from "../../kit/orbits.js";
import { toDecimals, toDigits } from "../../kit/readouts.js";
import { defineSimulator } from "../../kit/simulator.js";
import { listenTo } from "../tools/gestures.js";
import { rootMeanSquare } from "../tools/least-squares.js";
import { explore, zoomedTo } from "../tools/timeline.js";
import { addFineTuning, addToolbar, advance } from "../tools/toolbar.js";
import {
  bestOrbit,
  errorsOf,
  instrumentMeans,
  resamples,
  shuffles,
  snapped,
  velocitiesOf,
} from "./fitting.js";
import {
  curveThrough,
  drawFold,
  drawSearch,
  drawTimeline,
  drawTrials,
  foldAxes,
  searchAxes,
  timelineAxes,
} from "./panels.js";
import { SIGNAL, prepare, trialsOf } from "./scene.js";
import { TEXT } from "./text.js";

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {import("../../kit/simulator.js").Host<Scene>} Host */

const PEAKS_OFFERED = 4;

/** @type {(host: Host, signal: number[]) => void} the curve is also slid up to the dots */
function adopt(host, signal) {
  const { work, floating } = host.scene();
  const model = velocitiesOf(signal, work.used);
  const [level] = instrumentMeans(
    work.used,
    work.used.map(({ velocity }, n) => velocity - model[n]),
  );
  const named = Object.fromEntries(SIGNAL.map((name, n) => [name, signal[n]]));
  host.set({ ...named, offset: floating ? 0 : rounded(level, 3), curve: true });
}

/** @type {(host: Host, x: number, y: number) => void} */
function movePeak(host, x, y) {
  const scene = host.scene();
  const axes = foldAxes(host.panels[3], scene);
  if (y > axes.bottom) return;
  const [[phase, velocity], { e, omega, period }] = [axes.read([x, y]), scene.orbit];
  const curve = curveThrough(scene, sampleTimes(scene.orbit, period), period);
  const [peakPhase] = curve.reduce((a, b) => (b[1] > a[1] ? b : a));
  host.set({
    phase: rounded(fraction(scene.signal[2] + phase - peakPhase), 3),
    semi_amplitude: rounded((velocity - scene.offset) / (1 + e * Math.cos(omega)), 3),
  });
}

/** @param {Host} host */
function addGestures(host) {
  const [timeline, search, , fold] = host.panels;
  /** @type {(x: number, reach: number) => void} */
  function sweep(x, reach) {
    host.scene().work.search.finish();
    const axes = searchAxes(search, host.scene());
    const [shortest, longest] = [x - reach, x + reach].map((at) => 10 ** axes.read([at, 0])[0]);
    host.set({
      period: rounded(host.scene().work.search.bestBetween(shortest, longest).period, 7),
    });
  }
  listenTo(search, { tap: (x) => sweep(x, 8), drag: (_, x) => sweep(x, 1) });

  // A push across the whole graph moves the last measurement by at most one cycle.
  const reach = () => {
    const { orbit, span } = host.scene();
    return { value: orbit.period, reach: orbit.period * Math.min(0.1, orbit.period / span) };
  };
  const setPeriod = addFineTuning(host, reach);
  listenTo(fold, {
    tap: (x, y) => host.scene().dragsPeriod || movePeak(host, x, y),
    drag(by, x, y) {
      if (!host.scene().dragsPeriod) return movePeak(host, x, y);
      setPeriod(reach().value + (2 * reach().reach * by) / fold.width);
    },
  });

  const axes = () => timelineAxes(timeline, host.scene());
  return explore(host, timeline, axes, (from, to, y) => {
    const [{ points, marks }, plot] = [host.scene(), axes()];
    const [x] = plot.place((from + to) / 2, 0);
    const gaps = points.map(({ time, velocity }) => {
      const place = plot.place(time, velocity);
      return Math.hypot(place[0] - x, place[1] - y);
    });
    const { time } = points[gaps.indexOf(Math.min(...gaps))];
    if (time !== marks.at(-1)) host.set({ marks: [...marks.slice(-1), time] });
  });
}

/** @param {Host} host */
function addTools(host) {
  /** @param {"shuffle" | "resample"} kind */
  function startTrials(kind) {
    const [{ work, signal }, /** @type {number[]} */ results] = [host.scene(), []];
    const job =
      kind === "shuffle"
        ? shuffles(work.search.points, results)
        : resamples(work.used, signal, results);
    work.trials = { kind, signal, results, job };
    host.root.ariaBusy = "true";
    host.redraw();
  }
  addToolbar(host, {
    ...addGestures(host),
    nextPeak() {
      const { work, orbit } = host.scene();
      const peaks = work.search
        .finish()
        .peaks(PEAKS_OFFERED)
        .map(({ period }) => rounded(period, 7));
      host.set({ period: peaks[(peaks.indexOf(orbit.period) + 1) % peaks.length] });
    },
    snap: () => adopt(host, snapped(host.scene().work.used, host.scene().signal)),
    polish: () => adopt(host, bestOrbit(host.scene().work.used, host.scene().signal)),
    subtract() {
      const { subtracted, signal, showsCurve } = host.scene();
      if (!showsCurve && subtracted.at(-SIGNAL.length) === signal[0]) return; // a second press
      host.set({ subtracted: [...subtracted, ...signal], eccentricity: 0, curve: false });
    },
    putBack() {
      const { subtracted } = host.scene();
      if (!subtracted.length) return;
      host.set({ subtracted: subtracted.slice(0, -SIGNAL.length) });
      adopt(host, subtracted.slice(-SIGNAL.length));
    },
    shuffle: () => startTrials("shuffle"),
    resample: () => startTrials("resample"),
  });

  const id = uniqueId();
  const meter = element("meter", { id, low: 0.33, high: 0.66, optimum: 1 });
  const verdict = element("output", { "aria-live": "off" });
  const label = element("label", { for: id }, TEXT.meter);
  host.clock.root.after(
    element("div", { class: "exo-meter", "data-tool": "meter" }, label, meter, verdict),
  );
  return {
    update() {
      const { work, goodness, verdict: words } = host.scene();
      meter.value = goodness;
      setText(verdict, words);
      const searching =
        (work.trials || host.panels[1].root.offsetWidth > 0) && advance(work.search.job);
      const busy = Boolean(searching || (work.trials && advance(work.trials.job)));
      if (busy) host.redraw();
      else if (work.trials && host.root.ariaBusy === "true") host.describe();
      host.root.ariaBusy = String(busy);
    },
  };
}

/** @param {Scene} scene */
function trialResults(scene) {
  const trials = trialsOf(scene);
  const [shuffled, resampled] = ["shuffle", "resample"].map((kind) =>
    trials?.kind === kind ? trials.results : [],
  );
  const mean = resampled.reduce((sum, K) => sum + K / resampled.length, 0);
  return {
    shuffles: shuffled.length,
    resamples: resampled.length,
    best_shuffled: Math.max(0, ...shuffled),
    spread: rootMeanSquare(resampled.map((K) => K - mean)),
  };
}

/** @param {Scene} scene */
function status(scene) {
  const [{ marks, points, subtracted }, tried] = [scene, trialResults(scene)];
  if (tried.shuffles) return TEXT.bestShuffled(significant(tried.best_shuffled, 2));
  if (tried.resamples) return TEXT.spread(significant(tried.spread, 2));
  const [latest, before] = [...marks].reverse().map((time) => points.find((x) => x.time === time));
  if (!latest) return subtracted.length ? TEXT.subtracted(subtracted.length / SIGNAL.length) : "";
  const [day, velocity] = [fixed(latest.time, 2), significant(latest.velocity)];
  if (!before) return TEXT.point(day, velocity);
  return TEXT.pointAndGap(day, velocity, significant(Math.abs(latest.time - before.time)));
}

/** @param {Scene} scene with no curve, it says how clean the fold is */
function summary(scene) {
  const { points, orbit, misfit, verdict, showsCurve } = scene;
  const folded = [...points].sort((a, b) => a.phase - b.phase).map(({ velocity }) => velocity);
  const jump = rootMeanSquare(folded.slice(1).map((velocity, n) => velocity - folded[n]));
  const fit = showsCurve
    ? `${TEXT.summary(points.length, rounded(orbit.period, 7), significant(misfit))} ${verdict}`
    : TEXT.jumps(rounded(orbit.period, 7), significant(jump));
  return `${status(scene)} ${fit} ${zoomedTo(scene)}`.trim();
}

export const velocityBench = defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.timeline, draw: drawTimeline },
    { shape: "half", description: TEXT.search, draw: drawSearch },
    { shape: "half", description: TEXT.trials, draw: drawTrials },
    { shape: "tall", description: TEXT.fold, draw: drawFold },
  ],
  readouts: (scene) => ({
    points: toDecimals(scene.points.length, 0),
    scatter: toDigits(scene.scatter),
    misfit: toDigits(scene.misfit),
  }),
  measures(scene) {
    const [{ work, signal, subtracted }, best] = [scene, bestOrbit(scene.work.used, scene.signal)];
    const [period_error, amplitude_error] = errorsOf(work.used, signal);
    return {
      ...trialResults(scene),
      period_error,
      amplitude_error,
      best_amplitude: snapped(work.used, signal)[1],
      removed: subtracted.length / SIGNAL.length,
      // How far K and the period are from the best, in error bars.
      unpolished:
        Math.abs(signal[1] - best[1]) / amplitude_error +
        Math.abs(signal[0] - best[0]) / period_error,
    };
  },
  finish: ({ work }) => work.search.finish(),
  status,
  note: () => TEXT.note,
  summary,
  secondsPerLoop: () => 12,
  extend: addTools,
});

// A star's disc with a planet crossing it, and the light curve that results.

import { Axes } from "../../_web/axes.js";
import { significant } from "../../_web/format.js";
import { clamp, randomNumbers, spaced, steadyLimit } from "../../_web/numbers.js";
import { wholeOrbit } from "../kit/orbits.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, nightSky, scaleBar, starDisc } from "../kit/sky.js";
import { crossing, hiddenFraction } from "../kit/occultation.js";
import {
  AU,
  DEGREE,
  JUPITER_MASS,
  JUPITER_RADIUS,
  SOLAR_MASS,
  SOLAR_RADIUS,
  TAU,
  orbitalPeriod,
} from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const random = randomNumbers(19990909);
const OBSERVATIONS = Array.from({ length: 500 }, () => [2 * random.uniform() - 1, random.normal()]);
const SLICES = spaced(-7 / 15, 7 / 15, 15);

/**
 * Times are in hours, and lengths in stellar radii.
 * @param {import("../kit/simulator.js").Values} values
 * @param {{rows: number[][], good: number} | null} real
 * @param {{reach: number, limit: number, room: number}} [previous]
 */
function prepare(values, real, previous) {
  const data = real?.rows;
  const [e, omega, darkening] = [values.eccentricity, values.omega * DEGREE, values.limb_darkening];
  const starRadius = values.star_radius * SOLAR_RADIUS;
  const axis = (values.semi_major_axis * AU) / starRadius;
  const k = (values.planet_radius * JUPITER_RADIUS) / starRadius;
  const mass = values.star_mass * SOLAR_MASS + values.planet_mass * JUPITER_MASS;
  const period = orbitalPeriod(values.semi_major_axis * AU, mass) / 3600;
  const distance = (axis * (1 - e * e)) / (1 + e * Math.sin(omega));
  const inclination = values.by_inclination
    ? values.inclination * DEGREE
    : Math.acos(Math.min(1, values.impact_parameter / distance));
  const path = crossing({ period, e, omega }, axis, inclination);
  const collides = axis * (1 - e) <= 1 + k;
  const [outer, inner] = [1 + k, Math.abs(1 - k)].map((x) =>
    collides ? [0, 0] : path.contacts(x),
  );

  /** @param {number} time */
  function sharpAt(time) {
    const { apart, z } = path.placeAt(time);
    return 100 * (1 - (z < 0 && !collides ? hiddenFraction(apart, k, darkening) : 0));
  }
  const exposure = values.exposure / 60;
  /** @param {number} time */
  const lightAt = (time) =>
    exposure
      ? SLICES.reduce((sum, slice) => sum + sharpAt(time + slice * exposure), 0) / SLICES.length
      : sharpAt(time);

  // The axes are set by a central transit, so that they hold still while the path moves.
  const speed = ((TAU * axis) / period) * ((1 + e * Math.sin(omega)) / Math.sqrt(1 - e * e));
  const needed =
    Math.max(Math.min((1 + k) / speed, period / 4), -outer[0], outer[1]) + exposure / 2;
  const reach = data ? -data[0][0] : steadyLimit(1.1 * needed, previous?.reach, 1.5);
  const deepest = 100 * hiddenFraction(0, k, darkening) + 2.5 * values.noise;
  const limit = data
    ? 1.3 * (100 - Math.min(...data.map(([, light]) => light)))
    : steadyLimit(deepest, previous?.limit, 1.4);
  const edges = [0, 1].flatMap((side) => spaced(outer[side], inner[side], 16));
  const times = [...spaced(-reach, reach, 161), ...edges].sort((a, b) => a - b);
  const simulated = OBSERVATIONS.slice(0, values.noise && !data ? values.measurements : 0);
  const misses = data?.map(([time, light, error]) => ((light - lightAt(time)) / error) ** 2);
  return {
    path,
    k,
    darkening,
    axis,
    distance,
    inclination,
    collides,
    reach,
    limit,
    headroom: Math.max(0.12 * limit, data ? 0 : 2.5 * values.noise),
    starRadius: Number(values.star_radius),
    room: steadyLimit(values.star_radius * (1 + 2 * k), previous?.room, 1.25),
    depth: collides ? 0 : 100 * hiddenFraction(path.closest, k, darkening),
    duration: outer[1] - outer[0],
    flat: inner[1] - inner[0],
    lightAt,
    curve: times.map((time) => /** @type {Point} */ ([time, lightAt(time)])),
    sharp: (exposure > 0.05 ? times : []).map(
      (time) => /** @type {Point} */ ([time, sharpAt(time)]),
    ),
    dots: data
      ? data.map(([x, y, error]) => ({ x, y, error }))
      : simulated.map(([when, miss]) => ({
          x: when * reach,
          y: lightAt(when * reach) + miss * values.noise,
          error: 0,
        })),
    goodMisfit: real?.good ?? 0,
    misfit: misses && Math.sqrt(misses.reduce((sum, each) => sum + each) / misses.length),
  };
}

/** @type {(scene: Scene, progress: number) => number} */
const timeAt = ({ reach }, progress) => reach * (2 * progress - 1);

/** @type {(panel: Panel, scene: Scene) => {radius: number, at: (place: {x: number, y: number}) => Point}} */
function layout({ width, height }, { starRadius, room }) {
  const radius = (0.56 * Math.min(width, height) * starRadius) / Math.max(room, 1.25 * starRadius);
  return { radius, at: ({ x, y }) => [width / 2 + radius * x, height / 2 - radius * y] };
}

/** @type {(panel: Panel, scene: Scene, x: number) => number} when the planet is nearest to `x` */
function progressUnder(panel, scene, x) {
  const [{ at }, moments] = [layout(panel, scene), spaced(0, 1, 401)];
  const gaps = moments.map((each) => Math.abs(at(scene.path.placeAt(timeAt(scene, each)))[0] - x));
  return moments[gaps.indexOf(Math.min(...gaps))];
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawDisc(panel, scene, progress) {
  const { radius, at } = layout(panel, scene);
  const { placeAt } = scene.path;
  const now = placeAt(timeAt(scene, progress));
  nightSky(panel);
  starDisc(panel, at({ x: 0, y: 0 }), radius, scene.darkening);
  const track = spaced(-scene.reach, scene.reach, 41).map(placeAt);
  const inFront = track.filter(({ z }) => z < 0).map(at);
  panel.line(inFront, { colour: panel.colours.planet, width: 1.5, dash: [5, 5] });
  if (now.z < 0 || now.apart > 1 + scene.k) {
    const size = Math.max(1.5, radius * scene.k);
    panel.disc(at(now), size, NIGHT.deep);
    panel.ring(at(now), size, { colour: panel.colours.planet, width: size > 3 ? 1.5 : 0.5 });
    if (size < 0.4 * panel.em)
      panel.ring(at(now), 0.7 * panel.em, { colour: panel.colours.planet, width: 1.2 });
  }
  scaleBar(panel, radius / scene.starRadius, TEXT.solarRadii);
  drawOrbit(panel, scene);
}

/** @type {(panel: Panel, scene: Scene) => void} the orbit from above, in a corner */
function drawOrbit(panel, { path, axis }) {
  const { em, colours } = panel;
  const centre = /** @type {Point} */ ([panel.width - 2.1 * em, 2.1 * em]);
  const points = wholeOrbit(path.orbit, (-1.5 * em) / (1 + path.orbit.e), 90 * DEGREE);
  panel.disc(centre, 1.8 * em, NIGHT.deep);
  panel.ring(centre, 1.8 * em, { colour: NIGHT.faint, alpha: 0.6 });
  panel.disc(centre, clamp((1.5 * em) / (axis * (1 + path.orbit.e)), 1.5, 1.7 * em), "#ffbe4d");
  panel.line(
    points.map(({ x, z }) => [centre[0] + x, centre[1] - z]),
    { colour: colours.planet, width: 1.3 },
  );
  const pen = { colour: NIGHT.ink, alpha: 0.8 };
  panel.arrow([centre[0], centre[1] + 0.4 * em], [centre[0], centre[1] + 2.5 * em], pen);
  panel.text(TEXT.toEarth, [centre[0], centre[1] + 3.1 * em], { colour: NIGHT.ink, size: 0.75 });
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
function lightAxes(panel, { reach, limit, headroom }) {
  const light = { low: Math.max(-2, 100 - limit), high: 100 + headroom, label: TEXT.lightAxis };
  return new Axes(panel, { low: -reach, high: reach, label: TEXT.timeAxis }, light);
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawCurve(panel, scene, progress) {
  const { real, simulated, sharp } = TEXT.keys;
  const key = [scene.dots.length && (scene.misfit ? real : simulated), scene.sharp.length && sharp];
  const [axes, time] = [lightAxes(panel, scene), timeAt(scene, progress)];
  panel.clear(panel.colours.paper);
  axes.draw(key.filter(Boolean).join("; "), () => {
    axes.measurements(scene.dots);
    axes.curve(scene.sharp, { colour: panel.colours.muted, dash: [4, 4] });
    axes.curve(scene.curve, { colour: panel.colours.model, width: 2.5 });
    axes.cursor(time, scene.lightAt(time));
  });
}

/** @param {Scene} scene */
function status({ collides, path, k, duration, flat, misfit, goodMisfit }) {
  if (collides) return TEXT.collides;
  if (!duration) return TEXT.misses(significant(path.closest), significant(1 + k));
  if (misfit)
    return `${TEXT.misfit(significant(misfit, 2))} ${misfit < goodMisfit ? TEXT.good : TEXT.poor}`;
  return flat ? (k > 1 ? TEXT.covers : TEXT.full) : TEXT.grazes;
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    {
      shape: "half",
      description: TEXT.picture,
      draw: drawDisc,
      handles: (panel, scene, host) => [
        {
          at: layout(panel, scene).at(scene.path.placeAt(timeAt(scene, host.clock.progress))),
          anywhere: true,
          move([x, y]) {
            const b = clamp((y - panel.height / 2) / layout(panel, scene).radius, 0, 1.5);
            const angle = Math.acos(Math.min(1, b / scene.distance)) / DEGREE;
            const progress = progressUnder(panel, scene, x);
            host.pull({ impact_parameter: Number(b.toFixed(2)), inclination: angle, progress });
          },
        },
      ],
    },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawCurve,
      plot: { scrubs: true, axes: lightAxes, at: (scene, time) => scene.lightAt(time) },
    },
  ],
  readouts: ({ depth, duration, flat, path, distance, inclination }) => ({
    depth: toDigits(depth),
    duration: toDigits(duration),
    flat: toDigits(flat),
    period: toDigits(path.orbit.period / 24, 4),
    impact_parameter: toDecimals(distance * Math.cos(inclination), 2),
    inclination: toDecimals(inclination / DEGREE, 2),
  }),
  measures: ({ misfit }) => ({ misfit: misfit ?? Infinity }),
  status,
  note: () => TEXT.note,
  summary: (scene) =>
    scene.duration
      ? `${status(scene)} ${TEXT.summary(significant(scene.depth), significant(scene.duration))}`
      : status(scene),
  secondsPerLoop: () => 9,
});

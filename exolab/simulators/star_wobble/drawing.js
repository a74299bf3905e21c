// A star's orbit, its spectral lines and its velocity curve, all at the same moment.

import { grouped, significant } from "../../_web/format.js";
import { Axes } from "../../_web/axes.js";
import { clamp, randomNumbers, roundUp, steadyLimit } from "../../_web/numbers.js";
import { drawSystem, sampleTimes, wholeOrbit } from "../kit/orbits.js";
import { toDecimals, toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { NIGHT, nightSky, radialArrow, sightCaptions } from "../kit/sky.js";
import { spectrum } from "../kit/spectrum.js";
import {
  AU,
  DAY,
  DEGREE,
  JUPITER_MASS,
  SOLAR_MASS,
  minimumMass,
  radialVelocity,
  redshift,
  semiAmplitude,
  semiMajorAxis,
} from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const SMALLEST_DRAWN_ORBIT = 0.5;
const random = randomNumbers(19951006);
const OBSERVATIONS = Array.from({ length: 40 }, () => ({
  when: random.uniform(),
  miss: random.normal(),
}));

/**
 * @param {import("../kit/simulator.js").Values} values
 * @param {unknown} _data
 * @param {{limit: number}} [previous]
 */
function prepare(values, _data, previous) {
  const starMass = values.star_mass * SOLAR_MASS;
  const inclination = values.inclination * DEGREE;
  const given = [[values.planet_mass, values.period, values.eccentricity, values.omega * DEGREE]];
  if (values.second_planet) given.push([values.second_mass, values.second_period, 0, 0]);
  const real = given.map(([jupiters, period, e, omega]) => ({
    orbit: { period, e, omega, periastronTime: 0 },
    mass: jupiters * JUPITER_MASS,
    a: semiMajorAxis(period * DAY, starMass + jupiters * JUPITER_MASS),
    edgeOnK: semiAmplitude(jupiters * JUPITER_MASS, starMass, period * DAY, e, 90 * DEGREE),
  }));

  // Enlarge the star's orbit enough to see, yet let it grow with the planet's mass.
  const widest = Math.max(...real.map(({ a }) => a));
  const wobble = Math.max(...real.map(({ a, mass }) => (a / widest) * (mass / starMass)));
  const enlargement = Math.max(1, (0.55 * wobble ** 0.11) / wobble);
  const planets = real.map(({ orbit, a, mass }) => ({
    orbit,
    size: Math.max(a / widest, SMALLEST_DRAWN_ORBIT),
    starSize: (enlargement * (a / widest) * mass) / starMass,
    radius: 0.45 * (mass / JUPITER_MASS) ** 0.08,
  }));

  /** @param {number} time */
  const edgeOnAt = (time) =>
    real.reduce((sum, { orbit, edgeOnK }) => sum + radialVelocity(orbit, edgeOnK, time), 0);
  const periods = real.map(({ orbit }) => orbit.period);
  const duration = Math.min(2 * Math.max(...periods), 24 * Math.min(...periods));
  const times = real.flatMap(({ orbit }) => sampleTimes(orbit, duration)).sort((a, b) => a - b);
  const edgeOnCurve = times.map((time) => /** @type {Point} */ ([time, edgeOnAt(time)]));
  const fastest = Math.max(...edgeOnCurve.map(([, velocity]) => Math.abs(velocity)));
  const sinI = Math.sin(inclination);
  const K = real[0].edgeOnK * sinI;
  const limit = steadyLimit(fastest + 1.5 * values.noise, previous?.limit);
  return {
    planets,
    inclination,
    enlargement,
    innerEnlarged: real.some(({ a }) => a / widest < SMALLEST_DRAWN_ORBIT),
    duration,
    orbitsShown: duration / Math.min(...periods),
    fastest,
    limit,
    magnification: roundUp(0.015 / redshift(limit)),
    K,
    a: real[0].a,
    minimumMass: minimumMass(K, values.period * DAY, starMass, values.eccentricity),
    edgeOnCurve,
    curve: edgeOnCurve.map(([time, velocity]) => /** @type {Point} */ ([time, velocity * sinI])),
    measurements: (values.noise > 0 ? OBSERVATIONS : []).map(({ when, miss }) => ({
      x: when * duration,
      y: edgeOnAt(when * duration) * sinI + miss * values.noise,
      error: values.noise,
    })),
    outline: planets.flatMap(({ orbit, size, starSize }) =>
      [-size, starSize].flatMap((each) => wholeOrbit(orbit, each, 90 * DEGREE)),
    ),
    /** @param {number} progress */
    velocityAt: (progress) => edgeOnAt(progress * duration) * sinI,
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawOrbits(panel, scene, progress) {
  const { em, width, height } = panel;
  const time = progress * scene.duration;
  nightSky(panel);

  // The line of sight runs from left to right, so sideways motion here is radial velocity.
  const [zs, xs] = [scene.outline.map(({ z }) => z), scene.outline.map(({ x }) => x)];
  const [left, right, top, bottom] = [
    Math.min(...zs),
    Math.max(...zs),
    Math.min(...xs),
    Math.max(...xs),
  ];
  const scale = Math.min((width - 7.5 * em) / (right - left), (height - 4.2 * em) / (bottom - top));
  const origin = [
    width / 2 + 1.6 * em - (scale * (left + right)) / 2,
    height / 2 - 0.6 * em - (scale * (top + bottom)) / 2,
  ];
  panel.line(
    [
      [0, origin[1]],
      [width, origin[1]],
    ],
    { colour: NIGHT.faint, dash: [2, 6], alpha: 0.6 },
  );
  const starPlace = drawSystem(
    panel,
    scene,
    time,
    ({ x, z }) => [origin[0] + scale * z, origin[1] + scale * x],
    {
      zoom: 1,
      depth: ({ y }) => y,
    },
  );
  const direction = scene.velocityAt(progress) / scene.fastest;
  radialArrow(panel, starPlace, 3.6 * em * direction);
  sightCaptions(panel, TEXT.toEarth, direction, TEXT.ways);

  const inset = /** @type {Point} */ ([2.7 * em, 2.6 * em]);
  const insetScale = (1.75 * em) / Math.max(...scene.outline.map(({ x, z }) => Math.hypot(x, z)));
  panel.disc(inset, 2.15 * em, NIGHT.deep);
  panel.ring(inset, 2.15 * em, { colour: NIGHT.faint, alpha: 0.6 });
  drawSystem(
    panel,
    scene,
    time,
    ({ x, y }) => [inset[0] + insetScale * y, inset[1] + insetScale * x],
    {
      zoom: 0.4,
      depth: ({ z }) => z,
    },
  );
  panel.text(TEXT.fromEarth, [inset[0], inset[1] + 2.8 * em], { colour: NIGHT.faint, size: 0.75 });
}

/** @type {(panel: Panel, scene: Scene) => Axes} */
function velocityAxes(panel, { duration, limit }) {
  const velocity = { low: -limit, high: limit, label: TEXT.velocityAxis };
  return new Axes(panel, { low: 0, high: duration, label: TEXT.timeAxis }, velocity);
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawCurve(panel, scene, progress) {
  const tilted = scene.inclination < 85 * DEGREE;
  const key = [tilted && TEXT.edgeOn, scene.measurements.length && TEXT.simulated].filter(Boolean);
  const axes = velocityAxes(panel, scene);
  panel.backdrop(() => {
    panel.clear(panel.colours.paper);
    axes.draw(key.join("; "), () => {
      if (tilted) axes.curve(scene.edgeOnCurve, { colour: panel.colours.muted, dash: [4, 5] });
      axes.measurements(scene.measurements);
      axes.curve(scene.curve, { colour: panel.colours.model, width: 2.5 });
    });
  }, scene);
  axes.within(() => axes.cursor(progress * scene.duration, scene.velocityAt(progress)));
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "half", description: TEXT.picture, draw: drawOrbits },
    {
      shape: "strip",
      description: TEXT.lines,
      draw(panel, { magnification, velocityAt }, progress) {
        const caption = TEXT.magnified(grouped(magnification));
        spectrum(panel, magnification * redshift(velocityAt(progress)), caption);
      },
    },
    {
      shape: "half",
      description: TEXT.graph,
      draw: drawCurve,
      plot: {
        scrubs: true,
        axes: velocityAxes,
        at: (scene, time) => scene.velocityAt(time / scene.duration),
      },
    },
  ],
  readouts: (scene, progress) => ({
    radial_velocity: toDecimals(
      scene.velocityAt(progress),
      clamp(2 - Math.floor(Math.log10(scene.fastest)), 0, 6),
    ),
    semi_amplitude: toDigits(scene.K),
    semi_major_axis: toDigits(scene.a / AU),
    minimum_mass: toDigits(scene.minimumMass / JUPITER_MASS),
  }),
  measures: ({ orbitsShown }, progress) => ({ lap: (progress * orbitsShown) % 1 }),
  note: ({ enlargement, planets, innerEnlarged }) =>
    [
      TEXT.note(significant(enlargement, 2)),
      planets.length > 1 && TEXT.twoPlanets,
      innerEnlarged && TEXT.enlarged,
    ]
      .filter(Boolean)
      .join(" "),
  summary: ({ K, planets, minimumMass: mass }) =>
    TEXT.summary(
      significant(K),
      significant(planets[0].orbit.period),
      significant(mass / JUPITER_MASS),
    ),
  secondsPerLoop: ({ orbitsShown }) => 10 * Math.sqrt(orbitsShown),
});

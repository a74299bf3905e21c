// Two bodies round their centre of mass, to scale, from three points of view.

import { significant } from "../../_web/format.js";
import { spaced } from "../../_web/numbers.js";
import { centreOfMass } from "../kit/orbits.js";
import { toDigits } from "../kit/readouts.js";
import { defineSimulator } from "../kit/simulator.js";
import { darkness, NIGHT, nightSky, planet, scaleBar, star, trail } from "../kit/sky.js";
import {
  AU,
  DAY,
  G,
  SOLAR_MASS,
  TAU,
  anomalyAt,
  orbitalPeriod,
  position,
  timeAt,
} from "../kit/physics.js";
import { TEXT } from "./text.js";

/** @typedef {import("../../_web/panel.js").Panel} Panel */
/** @typedef {import("../../_web/panel.js").Point} Point */
/** @typedef {ReturnType<typeof prepare>} Scene */

const LAPS = 2;
const DRIFT_PER_LAP = 1.7; // in separations

/** @param {import("../kit/simulator.js").Values} values */
function prepare({
  mass_ratio,
  view,
  separation,
  eccentricity: e,
  star_mass,
  star_radius,
  velocities,
  forces,
}) {
  const [M, a] = [star_mass * SOLAR_MASS, separation * AU];
  const period = orbitalPeriod(a, M * (1 + mass_ratio));
  const share = mass_ratio / (1 + mass_ratio);
  const orbit = { period: 1, e, omega: 0, periastronTime: 0 };
  const drift = view === "drifting" ? DRIFT_PER_LAP : 0;
  const shares = view === "star" ? [0, 1] : [-share, 1 - share];

  /** @param {number} laps the lighter body from the heavier, in separations and laps */
  function relative(laps) {
    const E = anomalyAt(orbit, laps);
    const rate = TAU / (1 - e * Math.cos(E));
    const { x, y } = position(orbit, E, 0);
    return { x, y, vx: -rate * Math.sin(E), vy: rate * Math.sqrt(1 - e * e) * Math.cos(E) };
  }
  /** @type {(part: number, laps: number) => Point} */
  function placeOf(part, laps) {
    const { x, y } = relative(laps);
    return [part * x + drift * laps, part * y];
  }
  const moments = spaced(0, LAPS * TAU, 80 * LAPS + 1).map((E) => timeAt(orbit, E));
  const paths = shares.map((part) => moments.map((laps) => placeOf(part, laps)));
  const [radius, starOrbit] = [1000 * star_radius, a * share];
  const where =
    starOrbit * (1 + e) < radius
      ? "inside"
      : starOrbit * (1 - e) > radius
        ? "outside"
        : "sometimes";
  return {
    a,
    M,
    e,
    period,
    share,
    shares,
    drift,
    radius,
    starOrbit,
    paths,
    relative,
    placeOf,
    massRatio: Number(mass_ratio),
    arrows: { velocities, forces },
    status: TEXT[/** @type {"inside" | "outside" | "sometimes"} */ (where)],
  };
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawOrbits(panel, scene, progress) {
  const { em, width, height, colours } = panel;
  const [xs, ys] = [0, 1].map((axis) => scene.paths.flat().map((point) => point[axis]));
  const [left, right, top] = [Math.min(...xs), Math.max(...xs), Math.max(...ys)];
  const scale = Math.min((width - 5 * em) / (right - left), (height - 5.5 * em) / (2 * top));
  /** @type {(point: Point) => Point} */
  const project = ([x, y]) => [
    width / 2 + scale * (x - (left + right) / 2),
    height / 2 - 0.4 * em - scale * y,
  ];
  const laps = LAPS * progress;
  const now = scene.relative(laps);
  const places = scene.shares.map((part) => project(scene.placeOf(part, laps)));

  nightSky(panel);
  [colours.star, colours.planet].forEach((colour, body) => {
    panel.line(scene.paths[body].map(project), { colour, alpha: 0.65 });
    const past = spaced(scene.drift ? Math.max(0, laps - 0.2) : laps - 0.2, laps, 40);
    trail(
      panel,
      past.map((then) => project(scene.placeOf(scene.shares[body], then))),
      colour,
    );
  });
  const balance = scene.shares[0] + scene.share;
  if (scene.drift)
    panel.line(
      [0, LAPS].map((then) => project(scene.placeOf(0, then))),
      { colour: NIGHT.ink, dash: [2, 5] },
    );
  drawHeavier(panel, scene, places[0], 0.7 * em);
  planet(panel, places[1], 0.7 * em * Math.max(0.35, Math.cbrt(scene.massRatio)), places[0]);
  centreOfMass(panel, project(scene.placeOf(balance, laps)));

  const distance = Math.hypot(now.x, now.y);
  const perSpeed =
    (5.5 * em * Math.sqrt((1 - scene.e) / (1 + scene.e)) ** 0.6) / (TAU + scene.drift);
  places.forEach(([x, y], body) => {
    const part = scene.shares[body];
    if (scene.arrows.velocities) {
      const tip = /** @type {Point} */ ([
        x + perSpeed * (part * now.vx + scene.drift),
        y - perSpeed * part * now.vy,
      ]);
      panel.arrow([x, y], tip, { colour: NIGHT.ink, width: 2 });
    }
    if (scene.arrows.forces) {
      // Equal and opposite, and at most just under half of the least gap between the two.
      const pull = ((body ? -0.42 : 0.42) * scale * (1 - scene.e) ** 3) / distance ** 3;
      panel.arrow([x, y], [x + pull * now.x, y - pull * now.y], {
        colour: NIGHT.receding,
        width: 2,
        dash: [4, 4],
      });
    }
  });
  drawScale(panel, scale / scene.a);
}

/** @type {(panel: Panel, scene: Scene, progress: number) => void} */
function drawCloseUp(panel, scene, progress) {
  const { em, width, height } = panel;
  const scale =
    (Math.min(width, height) / 2 - 2 * em) / (scene.starOrbit * (1 + scene.e) + scene.radius);
  /** @type {(laps: number) => Point} */
  function at(laps) {
    const { x, y } = scene.relative(laps);
    return [width / 2 - scale * scene.starOrbit * x, height / 2 + scale * scene.starOrbit * y];
  }
  darkness(panel);
  drawHeavier(panel, scene, at(LAPS * progress), Math.max(scale * scene.radius, 2));
  const path = spaced(0, TAU, 81).map((E) => at((E - scene.e * Math.sin(E)) / TAU));
  panel.line(path, { colour: panel.colours.star, width: 1.5 });
  panel.disc(at(LAPS * progress), Math.min(2.5, (scale * scene.radius) / 4), panel.colours.star);
  centreOfMass(panel, [width / 2, height / 2]);
  panel.text(TEXT.closeUp, [0.7 * em, em], { colour: NIGHT.ink, align: "left" });
  drawScale(panel, scale);
}

/** @type {(panel: Panel, scene: Scene, at: Point, radius: number) => void} */
function drawHeavier(panel, { M }, at, radius) {
  if (M > 0.05 * SOLAR_MASS) star(panel, at, radius);
  else panel.disc(at, radius, "#e9c68a"); // too light to shine
}

/** @type {(panel: Panel, pixelsPerMetre: number) => void} */
function drawScale(panel, pixelsPerMetre) {
  const wanted = (2.5 * panel.em) / pixelsPerMetre;
  const [unit, name] = wanted > 0.05 * AU ? [AU, TEXT.au] : [1000, "km"];
  scaleBar(panel, unit * pixelsPerMetre, name);
}

export default defineSimulator({
  text: TEXT,
  prepare,
  panels: [
    { shape: "side", description: TEXT.closeUpPicture, draw: drawCloseUp },
    { shape: "main", description: TEXT.picture, draw: drawOrbits },
  ],
  readouts({ a, M, massRatio, period, share, starOrbit, relative }, progress) {
    const { x, y, vx, vy } = relative(LAPS * progress);
    const speed = (Math.hypot(vx, vy) * a) / period;
    return {
      period: toDigits(period / DAY),
      barycentre: toDigits(starOrbit / 1000),
      star_speed: toDigits(speed * share),
      planet_speed: toDigits(speed * (1 - share)),
      force: toDigits((G * M * M * massRatio) / (a * Math.hypot(x, y)) ** 2),
    };
  },
  status: ({ status }) => status,
  note: () => TEXT.note,
  summary: ({ period, starOrbit, status }) =>
    `${TEXT.summary(significant(period / DAY), significant(starOrbit / 1000))} ${status}`,
  secondsPerLoop: () => 14,
});

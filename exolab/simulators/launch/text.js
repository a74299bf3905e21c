import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("Launch a planet"),
  presets: {
    "first throw": tr("A first throw"),
    Earth: tr("Earth"),
    Mercury: tr("Mercury"),
    "Halley's comet": tr("Halley's comet"),
    "heavy planet": tr("A very heavy planet"),
    "near miss": tr("A near miss (e = 0.99)"),
    dropped: tr("Dropped from rest"),
    "escape speed": tr("Exactly escape speed"),
    visitor: tr("A visitor from the stars"),
  },
  controls: {
    speed: { label: tr("Launch speed"), unit: "km/s" },
    aim: { label: tr("Aim (0° sideways, 90° outwards)"), unit: "°" },
    distance: { label: tr("Distance from the star"), unit: tr("au") },
    bearing: { label: tr("Direction from the star"), unit: "°" },
    star_mass: { label: tr("Star's mass"), unit: trIn("mass", "Suns") },
    planet_mass: { label: tr("Planet's mass"), unit: trIn("mass", "Jupiters") },
    sectors: { label: tr("Equal-time sectors") },
    string: { label: tr("Show the foci and the string") },
  },
  readouts: {
    eccentricity: { label: tr("Eccentricity e") },
    periastron: { label: tr("Least distance"), unit: tr("au") },
    apastron: { label: tr("Greatest distance"), unit: tr("au") },
    period: { label: tr("Period"), unit: tr("days") },
    energy: { label: tr("Total energy"), unit: "MJ/kg" },
  },
  fates: {
    circle: tr("A circle, or very nearly: the launch is sideways, at just the circular speed."),
    /** @param {string} a */
    ellipse: (a) =>
      tr("An ellipse, with a = {a} au. The total energy is negative, so the planet is bound.", {
        a,
      }),
    parabola: tr(
      "A parabola, or very nearly. The total energy is about zero: this is the border between " +
        "returning and escaping.",
    ),
    hyperbola: tr(
      "A hyperbola. The total energy is positive, so the planet escapes with speed to spare.",
    ),
    crash: tr("A crash. The path comes closer to the star's centre than the star's own radius."),
    fall: tr(
      "A straight line, and a crash. With no sideways speed, the planet cannot miss the star.",
    ),
    away: tr(
      "A straight line. The planet is thrown directly outwards, fast enough never to fall back.",
    ),
  },
  /** @type {(near: string, far: string, sum: string) => string} */
  string: (near, far, sum) => tr("string: {near} + {far} = {sum} au", { near, far, sum }),
  /** @type {(area: string, days: string) => string} */
  sector: (area, days) => tr("this sector: {area} au² in {days} days", { area, days }),
  au: tr("au"),
  bars: [tr("kinetic"), tr("potential"), tr("total")],
  energyAxis: tr("Energy (MJ per kg)"),
  /** @type {(speed: string, distance: string) => string} */
  now: (speed, distance) => tr("now: {speed} km/s at {distance} au", { speed, distance }),
  picture: tr("The planet's path round the star, with its launch point and velocity arrow"),
  chart: tr("Bars for the kinetic, potential and total energy"),
  note: tr(
    "Drag the launch point or the tip of its arrow, or use the sliders. The path is to " +
      "scale, but the star is drawn far too large: a crash means coming within one solar " +
      "radius. Distances and speeds are relative to the star, and energies are for each " +
      "kilogram of the reduced mass.",
  ),
};

import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("The wobbling star"),
  presets: {
    Jupiter: tr("The Sun and Jupiter"),
    Earth: tr("The Sun and Earth"),
    "Jupiter and Saturn": tr("The Sun, Jupiter and Saturn"),
    "GJ 581 b and c": tr("GJ 581 b and c"),
  },
  controls: {
    planet_mass: { label: tr("Planet's mass"), unit: trIn("mass", "Jupiters") },
    period: { label: tr("Period"), unit: tr("days") },
    star_mass: { label: tr("Star's mass"), unit: trIn("mass", "Suns") },
    inclination: { label: tr("Inclination (90° is edge-on)"), unit: "°" },
    eccentricity: { label: tr("Eccentricity") },
    omega: { label: tr("Direction of periastron, ω"), unit: "°" },
    noise: { label: tr("Measurement noise"), unit: "m/s" },
    second_planet: { label: tr("Add a second planet") },
    second_mass: { label: tr("Second planet's mass"), unit: trIn("mass", "Jupiters") },
    second_period: { label: tr("Second planet's period"), unit: tr("days") },
  },
  readouts: {
    radial_velocity: { label: tr("Radial velocity now"), unit: "m/s" },
    semi_amplitude: { label: tr("Semi-amplitude K"), unit: "m/s" },
    semi_major_axis: { label: tr("Orbit's size a"), unit: tr("au") },
    minimum_mass: { label: tr("Minimum mass"), unit: trIn("mass", "Jupiters") },
  },
  toEarth: tr("to Earth"),
  fromEarth: tr("from Earth"),
  ways: {
    approaching: tr("star approaching"),
    receding: tr("star receding"),
    sideways: tr("no radial motion"),
  },
  timeAxis: tr("Time (days)"),
  velocityAxis: tr("Radial velocity (m/s)"),
  edgeOn: tr("dashed: if seen edge-on"),
  simulated: tr("dots: simulated"),
  picture: tr(
    "The star and planet orbiting their centre of mass, seen from beside the line of sight",
  ),
  lines: tr("The star's spectrum, with its dark lines shifted"),
  graph: tr("Graph of the star's radial velocity against time"),
  /** @param {string} factor */
  magnified: (factor) => tr("Ticks: lines at rest. Shift magnified {factor} times", { factor }),
  /** @param {string} factor */
  note: (factor) =>
    tr(
      "Not to scale: the star's orbit is drawn {factor} times too large, and the bodies far " +
        "too big. The cross is the centre of mass. Drag along the graph to move through time.",
      { factor },
    ),
  twoPlanets: tr(
    "The read-outs for K, a and mass are the first planet's. The second has a circular " +
      "orbit, and the planets do not pull on each other.",
  ),
  enlarged: tr("The inner orbit is enlarged."),
  /** @type {(K: string, period: string, mass: string) => string} */
  summary: (K, period, mass) =>
    tr(
      "The star's radial velocity swings by {K} metres per second either way, every {period} " +
        "days. An astronomer would find a minimum mass of {mass} Jupiters.",
      { K, period, mass },
    ),
};

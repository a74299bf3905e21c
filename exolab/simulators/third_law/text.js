import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("Find the law"),
  presets: {
    "inner planets": tr("The inner planets"),
    "Solar System": tr("All eight planets"),
    "Jupiter's moons": tr("Jupiter's moons"),
  },
  controls: {
    period_power: { label: tr("Raise the period P to the power") },
    size_power: { label: tr("Raise the orbit's size a to the power") },
  },
  readouts: {
    mismatch: { label: tr("Steepest ÷ shallowest line from the corner to a dot (aim for 1)") },
  },
  /** @param {number} power */
  sizeAxis: (power) => tr("a to the power {power}", { power }),
  /** @param {number} power */
  periodAxis: (power) => tr("P to the power {power}", { power }),
  au: tr("au"),
  relative: tr("outermost = 1"),
  below: tr("The dots sag below the line. Try other powers."),
  above: tr("The dots bulge above the line. Try other powers."),
  /** @param {string} mass */
  straight: (mass) =>
    tr("A straight line! Its slope, in real units, weighs the central body: {mass} Suns.", {
      mass,
    }),
  picture: tr("The bodies of one system going round, each at its true rate"),
  graph: tr(
    "Graph of a power of the period against a power of the orbit's size, with a dot for " +
      "each body",
  ),
  note: tr(
    "The sizes of the orbits and the rates are to scale, but the orbits are drawn as " +
      "circles and the bodies enlarged.",
  ),
};

import { tr } from "../../../_web/language.js";

export const TEXT = {
  title: tr("Fit a star's path on the sky"),
  presets: {},
  controls: {
    drift_east: { label: tr("Drift to the east"), unit: tr("mas/yr") },
    drift_north: { label: tr("Drift to the north"), unit: tr("mas/yr") },
    parallax: { label: tr("Parallax"), unit: "mas" },
    orbit: { label: tr("Add an orbit") },
    period: { label: tr("Period"), unit: tr("years") },
    eccentricity: { label: tr("Eccentricity") },
    periastron: { label: tr("Year of periastron") },
  },
  readouts: {
    left_over: { label: tr("Left over"), unit: "mas" },
    signature: { label: tr("Signature"), unit: "mas" },
  },
  yearAxis: tr("Year"),
  leftAxis: tr("Left over (mas)"),
  eachLine: tr("each line: the star was somewhere on it"),
  sky: tr(
    "The measurements on the sky, as short lines, with the drift and the parallax taken away",
  ),
  graph: tr("Graph of what is left unexplained, against time"),
  note: tr(
    "With an orbit, the computer finds its size and tilt, and the drift, for each setting " +
      "that you try.",
  ),
  /** @param {string} left */
  summary: (left) => tr("{left} milliarcseconds are left over.", { left }),
};

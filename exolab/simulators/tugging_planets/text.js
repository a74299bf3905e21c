import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("Two planets tug each other"),
  presets: {
    "near 2 to 1": tr("Periods near 2 to 1"),
    "far from it": tr("Periods far from 2 to 1"),
    "Kepler-51 b and c": tr("Kepler-51 b and c"),
    "Kepler-51 c and d": tr("Kepler-51 c and d"),
  },
  controls: {
    inner_mass: { label: tr("Inner mass"), unit: trIn("mass", "Earths") },
    outer_mass: { label: tr("Outer mass"), unit: trIn("mass", "Earths") },
    period_ratio: { label: tr("Ratio of periods") },
    inner_period: { label: tr("Inner period"), unit: tr("days") },
  },
  readouts: {
    day: { label: tr("Day") },
    inner_swing: { label: tr("Inner one's range"), unit: "min" },
    outer_swing: { label: tr("Outer one's range"), unit: "min" },
  },
  timeAxis: tr("Time (days)"),
  lateAxis: tr("Late by (min)"),
  key: tr("● inner  ○ outer"),
  toUs: tr("to us"),
  picture: tr("Two planets on their orbits, with a mark wherever one has overtaken the other"),
  graph: tr("Graph of how late each transit is, against time"),
  note: tr(
    "White bars mark where the inner planet last overtook the outer. The orbits are to " +
      "scale, and the bodies far too large. The star is like the Sun, and both planets start " +
      "on circles. The range runs from the earliest transit to the latest.",
  ),
  /** @type {(inner: string, outer: string) => string} */
  summary: (inner, outer) =>
    tr("The inner planet's shifts have a range of {inner} minutes, and the outer one's {outer}.", {
      inner,
      outer,
    }),
};

import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("A star's real pixels"),
  presets: {},
  controls: {
    week: {
      label: tr("Week"),
      options: { unsteady: tr("An unsteady week"), flare: tr("A calmer week") },
    },
  },
  readouts: {
    day: { label: tr("Day") },
    share: { label: tr("Light caught"), unit: "%" },
    dip: { label: tr("Deepest dip"), unit: "%" },
  },
  timeAxis: tr("Time (days)"),
  fluxAxis: tr("Electrons/s"),
  credit: tr("Data: NASA K2"),
  empty: tr("Tap a pixel"),
  /** @type {(row: number, column: number, light: string) => string} */
  pixel: (row, column, light) =>
    tr("Row {row}, column {column}: {light} electrons a second", { row, column, light }),
  picture: tr("Five rows of seven pixels, with a star's light in a few of them"),
  graph: tr("Graph of the chosen pixels' light against time"),
  note: tr(
    "The star is EPIC 211983544, and it has no known planet. Each picture took 29.4 " +
      "minutes, and each pixel covers 4 arcseconds. Faint pixels are drawn brighter than they " +
      "are.",
  ),
  /** @type {(count: number, dip: string) => string} */
  summary: (count, dip) =>
    tr("Pixels chosen: {count}. The deepest dip is {dip} per cent.", { count, dip }),
};

import { LANGUAGE, tr, trIn } from "../../../_web/language.js";

/** @type {Record<string, string>} the workbench's controls that a fit may be beyond */
const CONTROLS = {
  period: tr("period"),
  semi_amplitude: tr("semi-amplitude K"),
  eccentricity: tr("eccentricity"),
  mid_time: tr("mid-time"),
  depth: tr("depth"),
  duration: tr("duration"),
  impact_parameter: tr("impact parameter b"),
};

/** The words on own-data.html. The questions about a file are in ../../inside/questions.py. */
export const WORDS = {
  choose: tr("Choose files"),
  orDrop: tr("or drop them here"),
  formats: tr("Text, CSV, xlsx or FITS. They never leave your device."),
  /** @type {(name: string, size: number, limit: number) => string} */
  tooLarge: (name, size, limit) =>
    tr(
      "{name}: {size} MB is over the limit of {limit} MB. " +
        "Keep only the rows and columns that you need.",
      { name, size: Math.ceil(size / 1e6), limit: limit / 1e6 },
    ),
  together: tr("These files together"),
  /** @param {number} limit */
  tooMany: (limit) => tr("That is more than the limit of {limit} files. Choose fewer.", { limit }),
  /** @param {string} name */
  unreadable: (name) =>
    tr("{name} cannot be opened. If it is a folder, choose the files in it.", { name }),
  /** @param {string} name */
  opening: (name) => tr("Opening {name}…", { name }),
  /** @param {string} names */
  kept: (names) =>
    tr(
      "This result came from {names}. To change it or to use the workbench, choose the files again.",
      { names },
    ),
  tryAgain: tr("Try again"),
  kinds: { rv: tr("Radial velocities"), transit: tr("A light curve") },
  whichKind: tr("What was measured?"),
  /** @param {string} name */
  firstRows: (name) => tr("The first rows of {name}", { name }),
  /** @param {number} number */
  column: (number) => tr("Column {number}", { number }),
  roles: {
    rv: [tr("Time"), tr("Velocity"), tr("Its error"), tr("Instrument")],
    transit: [tr("Time"), tr("Brightness"), tr("Its error"), tr("Filter")],
  },
  none: trIn("column", "None"),
  useColumns: tr("Use these columns"),
  twiceOver: tr("Choose a different column for each. The time and the value are both needed."),
  errorFirst: tr("Choose the column of errors too, or else leave out the last one."),
  automatic: tr("As the file says"),
  howRead: tr("Change how the file is read"),
  change: tr("Change this"),
  star: { rv: tr("Star's mass, in Suns"), transit: tr("Star's radius, in Suns") },
  starExample: tr("e.g. 0.9 ± 0.05"),
  period: tr("Period in days, if known"),
  midTime: tr("A known mid-transit, as a Julian date"),
  exposure: tr("Exposure, in minutes"),
  doubt: tr("Doubt:"),
  planets: tr("Planets to look for"),
  again: tr("Analyse again"),
  working: tr("Looking for a planet…"),
  drawing: tr("Drawing…"),
  notes: tr("What was assumed"),
  downloads: { text: trIn("download", "Report"), png: tr("Plots"), json: "JSON" },
  download: tr("Download:"),
  workbench: tr("Open in the workbench"),
  /** @param {string[]} names */
  refused: (names) =>
    tr("The workbench's range does not reach this fit's {values}.", {
      values: new Intl.ListFormat(LANGUAGE).format(names.map((name) => CONTROLS[name] ?? name)),
    }),
};

/** The words on own-data.html. The questions about a file are in ../../inside/questions.py. */
export const WORDS = {
  choose: "Choose files",
  orDrop: "or drop them here",
  formats: "Text, CSV, xlsx or FITS. They never leave your device.",
  /** @type {(name: string, size: number, limit: number) => string} */
  tooLarge: (name, size, limit) =>
    `${name}: ${Math.ceil(size / 1e6)} MB is over the limit of ${limit / 1e6} MB. ` +
    "Keep only the rows and columns that you need.",
  together: "These files together",
  /** @param {number} limit */
  tooMany: (limit) => `That is more than the limit of ${limit} files. Choose fewer.`,
  /** @param {string} name */
  unreadable: (name) => `${name} cannot be opened. If it is a folder, choose the files in it.`,
  /** @param {string} name */
  opening: (name) => `Opening ${name}…`,
  /** @param {string} names */
  kept: (names) =>
    `This result came from ${names}. To change it or to use the workbench, choose the files again.`,
  tryAgain: "Try again",
  kinds: { rv: "Radial velocities", transit: "A light curve" },
  whichKind: "What was measured?",
  /** @param {string} name */
  firstRows: (name) => `The first rows of ${name}`,
  /** @param {number} number */
  column: (number) => `Column ${number}`,
  roles: {
    rv: ["Time", "Velocity", "Its error", "Instrument"],
    transit: ["Time", "Brightness", "Its error", "Filter"],
  },
  none: "None",
  useColumns: "Use these columns",
  twiceOver: "Choose a different column for each. The time and the value are both needed.",
  errorFirst: "Choose the column of errors too, or else leave out the last one.",
  automatic: "As the file says",
  howRead: "Change how the file is read",
  change: "Change this",
  star: { rv: "Star's mass, in Suns", transit: "Star's radius, in Suns" },
  starExample: "e.g. 0.9 ± 0.05",
  period: "Period in days, if known",
  midTime: "A known mid-transit, as a Julian date",
  exposure: "Exposure, in minutes",
  doubt: "Doubt: ",
  planets: "Planets to look for",
  again: "Analyse again",
  working: "Looking for a planet…",
  drawing: "Drawing…",
  notes: "What was assumed",
  downloads: { text: "Report", png: "Plots", json: "JSON" },
  download: "Download:",
  workbench: "Open in the workbench",
  /** @param {string[]} names */
  refused: (names) => `The workbench's range does not reach this fit's ${names.join(" and ")}.`,
};

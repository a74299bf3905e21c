import { tr } from "../../_web/language.js";

/** @param {number} bytes */
const megabytes = (bytes) => Math.round(bytes / 1e6);

/** The words around Python in a page. */
export const TEXT = {
  run: tr("▶ Run"),
  edit: tr("Edit"),
  reset: tr("Reset"),
  undoReset: tr("Undo reset"),
  stop: tr("Stop"),
  check: tr("▶ Run and check"),
  editor: tr("Python code. Shift and Enter runs it. Escape and then Tab leaves it."),
  /** @param {string} key */
  typeKey: (key) => (key.trim() ? tr("Type {key}", { key }) : tr("Indent")),
  /** @param {{first: number, most: number}} sizes in megabytes */
  size: (sizes) =>
    tr(
      "Python runs on your own device, so it has to be downloaded once: about {first} MB to " +
        "begin with, and up to {most} MB in all when code draws graphs or fits curves.",
      sizes,
    ),
  agree: tr("Download and go on"),
  decline: tr("Not now"),
  progress: tr("Progress"),
  /** @type {(what: string, bytes: number) => string} */
  downloading: (what, bytes) =>
    bytes
      ? tr("Downloading {what} ({size} MB so far)…", { what, size: megabytes(bytes) })
      : tr("Downloading {what}…", { what }),
  /** @type {(what: string, bytes: number) => string} */
  loading: (what, bytes) =>
    bytes
      ? tr("Starting {what} ({size} MB so far)…", { what, size: megabytes(bytes) })
      : tr("Starting {what}…", { what }),
  running: tr("Running…"),
  searching: tr("Searching…"),
  waiting: tr("Waiting for other code on this page…"),
  stopped: tr("Stopped. Nothing that you typed is lost."),
  slidersStopped: tr("Python was stopped. Press Run to bring these sliders back."),
  offline: tr("Python could not be downloaded. Check the network, and try again."),
  /** @param {string} cause */
  crashed: (cause) =>
    tr(
      "Python stopped working ({cause}). It may have run out of memory, or this " +
        "browser may be too old. Nothing that you typed is lost.",
      { cause: cause.slice(0, 200) },
    ),
  onADisk: tr(
    "Python cannot start in a page that is opened from a disk. Use the book on a web site, or " +
      "with the command exolab read --python. Everything else works here.",
  ),
  /** @param {number} line */
  onLine: (line) => tr("Line {line}", { line }),
  earlierCell: tr("This needs an earlier cell, which stopped with an error."),
  goThere: tr("Go to that cell"),
  hiddenCell: tr("This needs code that the page does not show, which stopped with an error."),
  /** @param {string} cause */
  noFigure: (cause) => `${tr("This figure cannot be drawn from the changed code.")} ${cause}`,
  stale: tr("The code has changed. Run it to bring this up to date."),
  nothingPrinted: tr("Done. This code has nothing to show."),
  /** @param {number} size in megabytes */
  openNotebook: (size) => tr("Open as a notebook (up to {size} MB)", { size }),
  licences: tr("Licences of this site's Python"),
  oldEdits: tr("Code that you wrote for an earlier version of this chapter"),
};

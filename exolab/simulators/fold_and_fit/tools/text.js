import { tr } from "../../../_web/language.js";

/** The words that the three benches share. */
export const TOOL_TEXT = {
  timeAxis: tr("Time (days)"),
  /** @type {(first: string, last: string) => string} */
  zoomed: (first, last) =>
    tr("The graph against time shows only day {first} to day {last}.", { first, last }),
  fineTune: tr("Fine-tune the period"),
  /** @type {Record<string, string>} */
  tools: {
    zoomIn: tr("Zoom in"),
    zoomOut: tr("Zoom out"),
    nextPeak: tr("Next peak"),
    snap: tr("Snap curve to the dots"),
    polish: tr("Polish"),
    subtract: tr("Subtract"),
    putBack: tr("Put back"),
    shuffle: tr("Shuffle"),
    resample: tr("Resample"),
    foldAtMarks: tr("Fold at my marks"),
    clearMarks: tr("Clear marks"),
    remove: tr("Remove these dips"),
  },
};

import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("A real spectrum"),
  presets: {},
  controls: { strip: { label: tr("Strip") } },
  readouts: {
    shortest: { label: trIn("range", "From"), unit: "nm" },
    longest: { label: trIn("range", "To"), unit: "nm" },
  },
  wavelengthAxis: tr("Wavelength (nm)"),
  fluxAxis: tr("Flux (%)"),
  credit: tr("GJ 273. Data: ESO HARPS"),
  picture: tr("A star's spectrum in 72 upright strips, from violet to red, crossed by dark lines"),
  graph: tr("Graph of the chosen strip's flux against wavelength"),
  note: tr(
    "Each strip goes on from near the end of the one before. The star is really far " +
      "brighter in red than in violet, but here all strips are made equally bright. The " +
      "colours are those of the wavelengths, since the camera itself records none.",
  ),
  /** @type {(from: string, to: string, darkest: string) => string} */
  summary: (from, to, darkest) =>
    tr(
      "This strip runs from {from} to {to} nanometres. Its darkest part has {darkest} per " +
        "cent of the usual light.",
      { from, to, darkest },
    ),
};

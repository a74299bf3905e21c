import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("Slide one star onto another"),
  presets: {},
  controls: { velocity: { label: tr("Slide GJ 273 by"), unit: "km/s" } },
  readouts: {
    shift: { label: tr("That is a shift of"), unit: "nm" },
    match: { label: tr("Match"), unit: "%" },
  },
  stars: ["GJ 581", "GJ 273"],
  wavelengthAxis: tr("Wavelength (nm)"),
  fluxAxis: tr("Flux"),
  velocityAxis: tr("Slid by (km/s)"),
  matchAxis: tr("Match (%)"),
  credit: tr("Data: ESO HARPS"),
  lines: tr("Two stars' spectra, as red strips with dark lines, and as two curves on one graph"),
  graph: tr("Graph of how well the two spectra match, against how far one is slid"),
  note: tr(
    "Both spectra are real, and the Earth's own motion has been taken out of both. The " +
      "match is the correlation between the two curves, which is 100 % for curves of the same " +
      "shape.",
  ),
  /** @param {string} match */
  summary: (match) => tr("The two spectra match to {match} per cent.", { match }),
};

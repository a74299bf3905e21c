import { tr } from "../../_web/language.js";

export const TEXT = {
  title: tr("The real Sun"),
  scrubber: tr("Place along the path"),
  presets: {},
  controls: {
    planet: { label: tr("A planet, in place of the light meter") },
    radius_ratio: { label: tr("Radius ratio k") },
    impact_parameter: { label: tr("Impact parameter b") },
    limb_darkening: { label: tr("Limb darkening u₁") },
  },
  readouts: {
    distance: { label: tr("From centre"), unit: tr("radii") },
    brightness: { label: tr("Brightness"), unit: "%" },
    hidden: { label: tr("Light covered"), unit: "%" },
    miss: { label: tr("Curve misses by"), unit: "%" },
  },
  distanceAxis: tr("Distance from centre (radii)"),
  placeAxis: tr("Planet's place (solar radii)"),
  brightnessAxis: tr("Brightness (%)"),
  shortAxis: "%",
  credit: "NASA SDO/HMI",
  picture: tr("A photograph of the Sun, with a light meter or a planet in front of it"),
  graph: tr("Graph of the Sun's brightness from centre to edge, or of the planet's transit"),
  note: tr(
    "The photograph is of 1 March 2014, in orange light of 617 nm, and we have added the " +
      "colours. The planet is simulated. Brightness is compared with that of the centre, and " +
      "each dot is for one ring of the disc.",
  ),
  /** @param {string} miss */
  meterSummary: (miss) =>
    tr("The curve misses the measured brightness by {miss} per cent.", { miss }),
  /** @type {(depth: string, bump: string) => string} */
  planetSummary: (depth, bump) =>
    tr(
      "The transit is {depth} per cent deep. Its largest bump is {bump} per cent of the depth " +
        "there.",
      { depth, bump },
    ),
};

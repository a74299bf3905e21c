import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("Who gets to see a transit?"),
  scrubber: tr("Systems checked"),
  presets: { Earth: tr("The Sun and Earth"), Jupiter: tr("The Sun and Jupiter") },
  controls: {
    question: {
      label: tr("Count the planets that …"),
      options: { ever: tr("transit, if we wait"), now: tr("are in transit right now") },
    },
    semi_major_axis: { label: tr("Orbit's size a"), unit: tr("au") },
    star_radius: { label: tr("Star's radius"), unit: trIn("radius", "Suns") },
    eccentricity: { label: tr("Eccentricity") },
    systems: { label: tr("Number of systems") },
    sample: { label: tr("Which random sample") },
    grazing: { label: tr("Count the slightest graze too") },
    planet_radius: { label: tr("Planet's radius"), unit: trIn("radius", "Jupiters") },
  },
  readouts: {
    checked: { label: tr("Systems checked") },
    found: { label: tr("Transits") },
    share: { label: tr("Share counted"), unit: "%" },
    formula: { label: tr("Formula"), unit: "%" },
  },
  countAxis: tr("Systems checked"),
  shareAxis: tr("Share that transit (%)"),
  key: tr("line: formula; band: usual luck"),
  latest: tr("just checked"),
  lastFound: tr("last transit"),
  picture: tr("A field of systems, in which those that transit light up"),
  graph: tr("Graph of the share that transit against the number checked"),
  note: tr(
    "Each dot is one simulated system, and the bright ones transit. The orbits along the " +
      "top are drawn as we would see them, with the star too large if the orbit is wide.",
  ),
  /** @type {(found: number, count: number, formula: string) => string} */
  summary: (found, count, formula) =>
    tr("{found} of {count} systems transit. The formula gives {formula} per cent.", {
      found,
      count,
      formula,
    }),
};

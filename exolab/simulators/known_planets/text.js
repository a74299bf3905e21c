import { significant } from "../../_web/format.js";
import { tr, trIn } from "../../_web/language.js";

export const TEXT = {
  title: tr("The known planets"),
  scrubber: tr("Year"),
  presets: {
    today: tr("A good survey today"),
    1995: tr("A survey in 1995"),
    "red dwarf": tr("A nearby red dwarf"),
    "another Earth": tr("Enough for another Earth"),
  },
  controls: {
    show: { label: tr("Up the side"), options: { mass: tr("Mass"), radius: tr("Radius") } },
    masses: {
      label: tr("Planets"),
      options: {
        all: trIn("planets", "All"),
        true: tr("With a true mass"),
        minimum: tr("With a minimum mass"),
        "upper limit": tr("With only an upper limit"),
      },
    },
    velocity_precision: { label: tr("Doppler: smallest wobble found"), unit: "m/s" },
    position_precision: { label: tr("Astrometry: smallest wobble found"), unit: "mas" },
    light_precision: { label: tr("Transits: smallest dip found"), unit: "%" },
    span: { label: tr("Time watched"), unit: tr("years") },
    star_mass: { label: tr("Star's mass"), unit: trIn("mass", "Suns") },
    distance: { label: tr("Star's distance"), unit: "pc" },
  },
  readouts: {
    year: { label: tr("Found by") },
    drawn: { label: tr("Planets drawn") },
    doppler: { label: tr("Doppler limit at 1 year"), unit: trIn("mass", "Earths") },
    astrometry: { label: tr("Astrometry limit at 1 year"), unit: trIn("mass", "Earths") },
    transit: { label: tr("Transit limit, in radius"), unit: trIn("radius", "Earths") },
  },
  methods: [
    trIn("short name of a method", "Transit"),
    trIn("short name of a method", "Doppler"),
    trIn("short name of a method", "Imaging"),
    trIn("short name of a method", "Microlensing"),
    trIn("short name of a method", "Other"),
  ],
  kinds: {
    true: tr("true mass"),
    minimum: tr("minimum mass"),
    "upper limit": tr("upper limit"),
    estimate: tr("mass estimated from the radius"),
    "not stated": tr("mass"),
  },
  limits: {
    doppler: tr("Doppler limit"),
    astrometry: tr("astrometry limit"),
    transit: tr("transit limit"),
  },
  periodAxis: tr("Period (days)"),
  sideAxes: { mass: tr("Mass (Earths)"), radius: tr("Radius (Earths)") },
  graph: tr(
    "The known planets by period. Use the arrow keys to go from planet to planet, with " +
      "Shift for longer steps",
  ),
  prompt: tr("Point at a planet, tap one, or select the graph and use the arrow keys."),
  /** @param {string} date */
  dated: (date) => tr("NASA Exoplanet Archive, {date}", { date }),
  /** @type {(row: import("./drawing.js").Row, method: string, kind: string) => string} */
  about([name, , year, , guessed, period, mass, radius], method, kind) {
    const days = { days: significant(period) };
    const facts = [
      guessed ? tr("Period roughly {days} days", days) : tr("Period {days} days", days),
      mass && tr("{kind} {mass} Earths", { kind, mass: significant(mass) }),
      radius && tr("radius {radius} Earths", { radius: significant(radius) }),
    ];
    return `${name} (${method}, ${year}). ${facts.filter(Boolean).join("; ")}.`;
  },
  /** @type {Record<"mass" | "radius", (names: string) => string>} */
  finds: {
    mass: (names) =>
      names
        ? tr("Put our own planets round this star, and its wobble would show {names}.", { names })
        : tr("Put our own planets round this star, and its wobble would show none of them."),
    radius: (names) =>
      names
        ? tr(
            "Put our own planets round this star, and a transit survey that is lined up would " +
              "show {names}.",
            { names },
          )
        : tr(
            "Put our own planets round this star, and a transit survey that is lined up would " +
              "show none of them.",
          ),
  },
  /** @type {(missing: number, total: number) => string} */
  note: (missing, total) =>
    tr(
      "A survey finds what lies above a line, as far as the line goes: one orbit for a " +
        "wobble, and three for transits. The lettered dots are our own planets. Of {total} " +
        "planets, {missing} are not drawn, because they lack a measured value or are filtered " +
        "out. Planets beyond the graph are drawn at its edge. The star's radius is taken to " +
        "follow its mass.",
      { total, missing },
    ),
};

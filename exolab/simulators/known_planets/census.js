// The catalogue, from the short form in which __init__.py sends it.

/** @typedef {[name: string, method: number, year: number, kind: string, guessed: boolean, period: number, mass: number, radius: number]} Row an unknown number is 0 */
/** @typedef {{date: string, years: number[], colours: string[], kinds: string[], packed: string, ours: [name: string, label: string, period: number, mass: number, radius: number][]}} Sent */

/** @type {WeakMap<Sent, Sent & {rows: Row[]}>} */
const done = new WeakMap();

/** @param {Sent} sent */
export function unpacked(sent) {
  const census = done.get(sent) ?? { ...sent, rows: sent.packed.split(";").map(row) };
  done.set(sent, census);
  return census;

  /** @type {(line: string) => Row} */
  function row(line) {
    const [period, mass, radius, ...name] = line.slice(4).split(",");
    const sort = line.charCodeAt(1) - "a".charCodeAt(0);
    const [year, kind] = [sent.years[0] + Number(line.slice(2, 4)), sent.kinds[sort >> 1]];
    return [name.join(), Number(line[0]), year, kind, sort % 2 > 0, +period, +mass, +radius];
  }
}

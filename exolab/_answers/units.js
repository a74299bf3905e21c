// Units as students type them. units.py is this module's twin, and both read units.json.

import replies from "./replies.json" with { type: "json" };
import table from "./units.json" with { type: "json" };
import { filled, LANGUAGE, plural } from "../_web/language.js";
import { tidied, tidiedUnit } from "./tidying.js";

/**
 * What a typed unit may stand for, in SI. `name` gives it in full, for a count.
 * @typedef {{size: number, dimension: number[], name: (count: number) => string, zero?: number}} Meaning
 */
/** @typedef {[Meaning, number]} Factor with its power */

export const PLAIN = [0, 0, 0, 0, 0];

export const MANY = 2.5;

const MOST_FACTORS = 5;
const COUNTS = [0, 1, 2, 3, 5, 11, MANY]; // between them, they call for every plural form
const RAISED = ["⁰", "", "²", "³", "⁴"];

/** @type {(a: number[], b: number[]) => boolean} */
export const sameDimension = (a, b) => PLAIN.every((_, axis) => (a[axis] ?? 0) === (b[axis] ?? 0));

/** @type {(name: string, count?: number) => string} see spelling.py */
export function translatedUnit(name, count = MANY) {
  /** @type {string | Record<string, string>} */
  const entry = Object.hasOwn(replies.units, name) ? Reflect.get(replies.units, name) : name;
  return typeof entry === "string" ? entry : plural(entry, count, { count: "" }).trim();
}

/** @type {(said: string) => Meaning["name"]} */
const named = (said) => (count) => translatedUnit(said, count);
/** @param {string} unit */
const per = (unit) => filled(replies.per, { unit });
/** @param {string} text */
const runTogether = (text) => text.replace(/[ _{}().-]/g, "");

/**
 * The meanings of the wanted kind, the likeliest first. Failing that, one of any kind.
 * @param {string} typed
 * @param {number[]} wanted
 */
export function readUnit(typed, wanted) {
  const text = tidiedUnit(typed);
  const [whole, multiplied] = [meanings(runTogether(text)), products(text)];
  const fitting = [...whole, ...multiplied].filter((x) => sameDimension(x.dimension, wanted));
  const aPhrase = /[a-z]{4} [a-z]|[a-z] [a-z]{4}/i.test(divided(text)[0]);
  return fitting.length ? fitting : (whole.length || aPhrase ? whole : multiplied).slice(0, 1);
}

/** @type {Map<string, Meaning[]>[]} */
const [symbols, anyCase, names] = [new Map(), new Map(), new Map()];

/** @type {(meaning: Meaning, itsSymbols: string[], itsNames: string[]) => void} */
function learn(meaning, itsSymbols, itsNames) {
  /** @type {(map: Map<string, Meaning[]>, key: string) => unknown} */
  const add = (map, key) => map.set(key, [...(map.get(key) ?? []), meaning]);
  for (const symbol of itsSymbols) {
    add(symbols, symbol);
    add(anyCase, symbol.toLowerCase());
  }
  for (const name of itsNames) add(names, name.toLowerCase());
}

for (const unit of table.units)
  learn({ ...unit, name: named(unit.said) }, unit.symbols, unit.names);
for (const body of table.bodies) {
  table.ofBodies.forEach(({ said, letter, dimension, names: words }, index) =>
    learn(
      { size: body.sizes[index], dimension, name: named(`${body.said} ${said}`) },
      body.signs.map((sign) => letter + sign),
      body.names.flatMap((a) => [a, ...words.flatMap((b) => [a + b, `${a}s${b}`, b + a])]),
    ),
  );
}
for (const unit of table.units) {
  for (const symbol of unit.prefixes?.split(" ") ?? []) {
    const prefix = table.prefixes[/** @type {keyof table["prefixes"]} */ (symbol)];
    /** @param {number} count */
    const name = (count) =>
      Reflect.get(replies.prefixes, prefix.names[0]) +
      translatedUnit(unit.said, count).toLowerCase();
    learn(
      { size: prefix.size * unit.size, dimension: unit.dimension, name },
      unit.symbols.map((each) => symbol + each),
      prefix.names.flatMap((start) => unit.names.map((word) => start + word)),
    );
  }
}

/** @type {Map<string, Meaning> | undefined} */
let translatedNames;

/** What is printed must be read, also in a language that units.json does not know. */
function learnTranslations() {
  const all =
    LANGUAGE === "en" ? [] : [...new Set([...names.values(), ...symbols.values()].flat())];
  const printed = new Map(all.flatMap((x) => COUNTS.map((count) => [x.name(count), x])));
  for (const count of COUNTS) printed.set(translatedUnit("arcsec", count), meanings("arcsec")[0]);
  printed.delete("");
  return new Map(
    [...printed].map(([name, x]) => [runTogether(tidiedUnit(tidied(name))).toLowerCase(), x]),
  );
}

/** @type {(word: string) => Meaning[]} */
function meanings(word) {
  const lower = word.toLowerCase();
  const byName = table.endings
    .map((ending) => lower.replace(new RegExp(`${ending}$`), ""))
    .flatMap((stem) => (stem === lower || stem.length > 2 ? (names.get(stem) ?? []) : []));
  const found = [...(symbols.get(word) ?? []), ...byName, ...(anyCase.get(lower) ?? [])];
  if (!found.length && word.length > 2) found.push(...(anyCase.get(lower.replace(/s$/, "")) ?? []));
  const translated = !found.length && (translatedNames ??= learnTranslations()).get(lower);
  return translated ? [translated] : [...new Set(found)];
}

/** @param {string} text */
function divided(text) {
  const slashed = text.replace(/(?:^| )(?:per|pro|pr\.?|je|i) /gi, "/");
  return slashed
    .replaceAll(` ${per("")}`, "/")
    .replace(/[(){}_]/g, "")
    .split("/");
}

/**
 * A unit such as "km/s" or "kg m^-3". Everything after the first slash divides.
 * @param {string} text
 */
function products(text) {
  /** @type {Factor[][]} */
  let choices = [[]];
  for (const [index, part] of divided(text).entries()) {
    const words = part.split(/[ *.]/).filter(Boolean);
    if (index && !words.length) return [];
    for (const word of words) {
      const found = /^([^0-9^+-]+)\^?([+-]?[0-4])?$/.exec(word);
      if (!found) return [];
      for (const [possible, power] of factors(found[1], Number(found[2] ?? 1))) {
        if (choices[0]?.length === MOST_FACTORS) return [];
        /** @type {Factor[]} */
        const next = possible.filter((x) => !x.zero).map((x) => [x, index ? -power : power]);
        choices = choices.flatMap((before) => next.map((factor) => [...before, factor]));
      }
    }
  }
  return choices.map(product).filter(({ size }) => size > 0 && size < Infinity);
}

/** @type {(factors: Factor[]) => Meaning} */
function product(factors) {
  let [size, dimension] = [1, PLAIN];
  for (const [meaning, power] of factors) {
    size *= meaning.size ** power;
    dimension = dimension.map((have, axis) => have + power * meaning.dimension[axis]);
  }
  /** @param {number} count */
  function name(count) {
    const above = factors.map(([x, power]) => (power >= 0 ? x.name(count) + RAISED[power] : ""));
    const below = factors.map(([x, power]) =>
      power < 0 && x.name(1) ? per(x.name(1) + RAISED[-power]) : "",
    );
    return [...above, ...below].filter(Boolean).join(" ");
  }
  return { size, dimension, name };
}

/**
 * School books run units together, as in "ms^-1" and "kgm^-3". The power is the second's.
 * @param {string} word
 * @param {number} power
 * @returns {[Meaning[], number][]}
 */
function factors(word, power) {
  if (power < 0 && (["ms", "kmh"].includes(word) || !symbols.has(word))) {
    for (let cut = word.length - 1; cut > 0; cut--) {
      const [first, second] = [symbols.get(word.slice(0, cut)), symbols.get(word.slice(cut))];
      if (first && second && ["s", "h", "m", "cm"].includes(word.slice(cut))) {
        return [
          [first, 1],
          [second, power],
        ];
      }
    }
  }
  return [[meanings(word), power]];
}

// The twin of _core/language.py. The bundler puts the language's code and its sign for times in
// here, and each message's translation in place of its English, so a page holds one language only.
// A message must therefore be written out in quotes, within the call.

export const LANGUAGE = "en";
const TIMES = "×";

const PLURALS = new Intl.PluralRules(LANGUAGE);
export const DECIMAL = new Intl.NumberFormat(LANGUAGE, { numberingSystem: "latn" }).format(0.5)[1];

/** @typedef {Record<string, string | number>} Blanks */

/**
 * Numbers as JavaScript prints them, with the language's signs between them.
 * @param {string | number} numbers
 */
export function localised(numbers) {
  return String(numbers)
    .replace(/(\d)\.(?=\d)/g, `$1${DECIMAL}`)
    .replace(/(\s)×(?=\s)/g, `$1${TIMES}`);
}

/**
 * Fills the {blanks} of a message that is already translated.
 * @param {string} message
 * @param {Blanks} blanks
 */
export function filled(message, blanks) {
  return message.replace(/\{(\w+)\}/g, (blank, name) => {
    const value = blanks[name] ?? blank;
    return typeof value === "number" ? localised(value) : value;
  });
}

/**
 * A whole sentence or label.
 * @param {string} message
 * @param {Blanks} [blanks]
 */
export function tr(message, blanks) {
  return blanks ? filled(message, blanks) : message;
}

/**
 * For a word whose translation depends on where it stands.
 * @type {(context: string, message: string, blanks?: Blanks) => string}
 */
export const trIn = (_context, message, blanks = {}) => filled(message, blanks);

/**
 * A message that depends on a number, which fills the blank {count} unless that is given.
 * @param {string | Record<string, string>} one or, from the bundler, every form by its category
 * @param {string} many
 * @param {number} count
 * @param {Blanks} [blanks]
 */
export function trN(one, many, count, blanks) {
  return plural(typeof one === "string" ? { one, other: many } : one, count, blanks);
}

/** @type {(forms: Record<string, string>, count: number, blanks?: Blanks) => string} */
export const plural = (forms, count, blanks) =>
  filled(forms[PLURALS.select(count)] ?? forms.other, { count, ...blanks });

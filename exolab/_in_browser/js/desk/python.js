// The desk's requests to ../../inside/desk.py. They take turns, and share one progress bar.

import { download, setText } from "../../../_web/dom.js";
import { LANGUAGE } from "../../../_web/language.js";
import { Runner } from "../session.js";
import { WORDS } from "./text.js";

export const runner = new Runner();
/** @type {Promise<unknown>} */
let turn = Promise.resolve();
let folders = 0;

/** For the names of files, so that those from two desks can lie side by side. */
export const IN_LANGUAGE = `-${LANGUAGE}`.replace(/^-en$/, "");

/** Python remembers what it has read, so a file that may have changed needs a new folder. */
export const newFolder = (kind = "files") => `/tmp/desk/${kind}-${++folders}`;

/**
 * @typedef {object} How
 * @property {HTMLOutputElement} complaint gets the reason, if Python refuses
 * @property {string} [doing]
 * @property {Record<string, Blob>} [files] by their paths
 * @property {boolean} [quietly] shows no progress bar
 */

/** @type {(step: string, details: object, how: How) => Promise<any>} nothing if it fails */
export function ask(step, details, { complaint, doing = WORDS.opening, files, quietly }) {
  return (turn = turn.then(async () => {
    runner.root.toggleAttribute("data-quiet", Boolean(quietly));
    const reply = await runner.run({ job: "desk", step, ...details }, { files, doing });
    runner.root.removeAttribute("data-quiet");
    setText(complaint, reply?.problem ? `${reply.problem.replace(/\.$/, "")}.` : "");
    return reply?.problem ? undefined : reply;
  }));
}

/** @type {(name: string, reply: {file: string}) => void} */
export function save(name, { file }) {
  const text = atob(file);
  const bytes = new Uint8Array(text.length);
  for (let n = 0; n < text.length; n++) bytes[n] = text.charCodeAt(n);
  download(name, bytes, "application/octet-stream");
}

/** @type {(about: any, file?: Blob) => import("./types.js").Key} the file, unless it is `stored` anew */
export function heldKey({ id, title, stem, edition, students, notes, stored }, file) {
  const content = new Blob([stored ?? file]);
  return { id, title, stem, edition, students, notes, content, path: `${newFolder()}/key.json` };
}

/** @type {(file: File, complaint: HTMLOutputElement) => Promise<import("./types.js").Key | undefined>} */
export async function openKey(file, complaint) {
  const key = `${newFolder()}/${file.name}`;
  const about = await ask("open-key", { key }, { complaint, files: { [key]: file } });
  const newest = about && newestEdition(about);
  if (about && newest > about.edition) setText(complaint, WORDS.olderKey(about.edition, newest));
  return about && heldKey(about, file);
}

/**
 * Of those that this browser has met.
 * @param {{id: string, edition: number}} key
 */
export function newestEdition({ id, edition }) {
  try {
    const newest = Math.max(edition, Number(localStorage.getItem(`exolab.edition.${id}`)) || 0);
    localStorage.setItem(`exolab.edition.${id}`, String(newest));
    return newest;
  } catch {
    return edition;
  }
}

/** @type {(key: import("./types.js").Key, what: string, ending: string) => string} */
export const fileName = ({ stem, edition }, what, ending) =>
  `${stem}-${what}${edition > 1 ? `-edition-${edition}` : ""}${ending}`;

/** @param {import("./types.js").Key} key */
export function saveKey(key) {
  newestEdition(key);
  download(fileName(key, "key", ".json"), key.content, "application/json");
}

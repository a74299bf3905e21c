// Setting homework: from exercises and a class list to the key and the class's files.

import { button, element, setText } from "../../../_web/dom.js";
import { aside, complaintBox, fold } from "../notes.js";
import { whoIsWho } from "./changes.js";
import { chooser } from "./choosing.js";
import { dropZone } from "./drop-zone.js";
import { noteList, offer, row, step, table } from "./pieces.js";
import {
  ask,
  fileName,
  heldKey,
  IN_LANGUAGE,
  newestEdition,
  newFolder,
  openKey,
  save,
  saveKey,
} from "./python.js";
import { WORDS } from "./text.js";

/** @typedef {import("./types.js").Key} Key */

const ENDINGS = { class: ".html", paper: ".html", answers: ".html", own: ".zip" };

/** @type {(shelf: import("./choosing.js").Shelf, passOn: (key: Key) => void) => HTMLElement} */
export function settingTab(shelf, passOn) {
  /** @type {Key | undefined} one that the teacher has, whose students must keep their numbers */
  let kept;
  /** @type {File | undefined} */
  let rosterFile;
  let edition = 0;
  const [results, carryOn, complaint] = [element("div"), element("div"), complaintBox()];
  let isUnsaved = false; // something has changed since a key or a quiz was last downloaded
  const saved = () => (isUnsaved = false);
  addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
  const outdate = () => (edition++, (isUnsaved = true), results.replaceChildren());
  const choice = chooser(shelf, outdate);
  const make = button(WORDS.make, () => makeHomework(), { class: "exo-primary" });

  /** @param {Key | undefined} key */
  function keep(key) {
    kept = key;
    saved();
    choice.root.hidden = Boolean(key);
    setText(make, key ? WORDS.update : WORDS.make);
    carryOn.replaceChildren();
    if (!key) return;
    const afresh = button(WORDS.startAfresh, () => (outdate(), keep(undefined)));
    carryOn.append(element("p", {}, WORDS.carryingOn(key.title, key.students.length)), row(afresh));
    passOn(key);
  }

  const typed = element("textarea", { rows: 5, placeholder: WORDS.pasteExample });
  typed.spellcheck = false; // some browsers would send the names away to be checked
  /** @param {File[]} files */
  function useRoster([file]) {
    rosterFile = file;
    setText(roster.state, file ? WORDS.usingFile(file.name) : "");
    outdate();
  }
  const roster = dropZone(WORDS.rosterFile, WORDS.rosterFormats, useRoster, false);
  typed.addEventListener("input", () => useRoster([]));

  /** @param {File[]} files */
  async function useKey([file]) {
    const key = await openKey(file, oldKey.complaint);
    if (!key) return;
    outdate();
    keep(key);
    results.append(handOut(key, { added: 0, notes: key.notes }, () => keep(key), true));
  }
  const oldKey = dropZone(WORDS.keyFile, "", useKey, false);

  /** @param {import("./changes.js").Said} [said] */
  async function makeHomework(said) {
    const list = rosterFile ?? (typed.value.trim() && new File([typed.value], WORDS.pasted));
    if (!list) return setText(complaint, WORDS.noRoster);
    const newest = kept ? newestEdition(kept) : 0;
    if (kept && !said && newest > kept.edition && !confirm(WORDS.forkKey(kept.edition, newest)))
      return;
    outdate();
    const [asked, path, old] = [edition, `${newFolder()}/${list.name}`, kept];
    const { details, files } = choice.order();
    Object.assign(files, { [path]: list }, old && { [old.path]: old.content });
    const request = { ...details, roster: path, key: old?.path ?? "", said, newest };
    const reply = await ask("make", request, { complaint, files, doing: WORDS.making });
    if (!reply || asked !== edition) return;
    if (reply.changes) {
      results.replaceChildren(whoIsWho(reply.changes, reply.notes, makeHomework));
      return results.scrollIntoView({ block: "start" });
    }
    const key = heldKey(reply);
    const isSame = key.edition === old?.edition;
    if (isSame) saved();
    if (old && !isSame) reply.notes.push(WORDS.newKey);
    results.replaceChildren(handOut(key, reply, () => keep(key), isSame));
    results.scrollIntoView({ block: "start" });
  }

  return element(
    "div",
    {},
    step(WORDS.choose, carryOn, choice.root),
    step(
      WORDS.roster,
      element("label", { class: "exo-field" }, WORDS.paste, typed),
      roster.root,
      fold(WORDS.late, aside(WORDS.lateHow), aside(WORDS.otherLanguage), oldKey.root),
      row(make),
      complaint,
    ),
    results,
    quizzes(choice.order, saved),
  );
}

/**
 * Nothing else can be had before the key, since sheets without their key cannot be marked.
 * @type {(key: Key, about: {added: number, notes: string[]}, saved: () => void, hasKey: boolean) => HTMLElement}
 */
function handOut(key, { added, notes }, saved, hasKey) {
  const complaint = complaintBox();
  const others = Object.entries(ENDINGS).map(([what, ending]) => {
    async function write() {
      const how = { complaint, doing: WORDS.writing, files: { [key.path]: key.content } };
      const reply = await ask("set-file", { key: key.path, what }, how);
      if (reply) save(fileName(key, what + IN_LANGUAGE, ending), reply);
    }
    return offer(WORDS.setFiles[/** @type {"class"} */ (what)], write, what === "class");
  });
  const rest = element("fieldset", hasKey ? {} : { disabled: "" }, ...others);
  function takeKey() {
    saveKey(key);
    rest.disabled = false;
    const before = rest.getBoundingClientRect().top;
    saved();
    scrollBy({ top: rest.getBoundingClientRect().top - before, behavior: "instant" });
  }
  const heading = WORDS.enrolled(key.students.length, added);
  const people = key.students.map((cells) => cells.map(String));
  const names = fold(heading, table(heading, WORDS.listHeadings, people));
  names.open = true;
  const files = [offer(WORDS.key, takeKey, true), rest];
  return step(WORDS.handOut, names, noteList(notes), ...files, complaint);
}

/** @type {(order: ReturnType<typeof chooser>["order"], saved: () => void) => HTMLElement} */
function quizzes(order, saved) {
  const [complaint, notes] = [complaintBox(), element("div")];
  const buttons = Object.entries(WORDS.exports).map(([to, label]) =>
    button(label, async () => {
      const { details, files } = order();
      const how = { complaint, files, doing: WORDS.writing };
      const reply = await ask("export", { ...details, to }, how);
      notes.replaceChildren(noteList(reply?.notes ?? []));
      if (!reply) return;
      save(reply.name, reply);
      saved();
    }),
  );
  return fold(WORDS.quiz, aside(WORDS.quizHow), row(...buttons), complaint, notes);
}

// Marking: takes in the key, the pile and earlier decisions, and hands them to a marking table.

import { button, element, setText } from "../../../_web/dom.js";
import { aside, fold } from "../notes.js";
import { dropZone } from "./drop-zone.js";
import { markingTable } from "./marking-table.js";
import { noteList, offer, row, step } from "./pieces.js";
import { ask, heldKey, newFolder, openKey, saveKey } from "./python.js";
import { WORDS } from "./text.js";

/** @typedef {import("./types.js").Key} Key */

/** @type {(files: File[], pattern: string) => Promise<File[]>} */
async function ofFormat(files, pattern) {
  const starts = await Promise.all(files.map((file) => file.slice(0, 300).text()));
  return files.filter((_, n) => new RegExp(`"format":\\s*"exolab-${pattern}"`).test(starts[n]));
}

export function markingTab() {
  /** @type {Key | undefined} */
  let key;
  /** @type {ReturnType<typeof markingTable> | undefined} */
  let table;
  /** @type {Map<string, Blob>} by their paths */
  const pile = new Map();
  const [place, corrected, keyNotes] = [element("div"), element("div"), element("div")];
  const empty = button(WORDS.emptyPile, () => (pile.clear(), refresh()), { hidden: "" });

  const toPaper = row(button(WORDS.toPaper, () => table?.openPaper()));
  toPaper.hidden = true;

  function refresh() {
    setText(handIns.state, pile.size ? WORDS.pileIs(pile.size) : "");
    empty.hidden = !pile.size;
    toPaper.hidden = !key;
    if (key) table?.use(key, pile);
  }

  /** @param {Key} given */
  function useKey(given) {
    if (given.id !== key?.id) {
      table = markingTable(given.id);
      place.replaceChildren(table.root);
    }
    key = given;
    correcting.hidden = false;
    setText(keys.state, WORDS.keyIs(key));
    refresh();
  }

  /** @param {File[]} files */
  function addToPile(files) {
    for (const file of files) {
      let path = file.name;
      for (let n = 2; pile.has(path); n++) path = `version ${n}/${file.name}`;
      pile.set(path, file);
    }
    refresh();
  }

  /** @param {File[]} files */
  async function takeKeys(files) {
    const { complaint } = keys;
    const decided = await ofFormat(files, "decisions");
    // A teacher in a hurry chooses everything at once.
    const work = await ofFormat(files, "answers");
    work.push(...files.filter(({ name }) => /\.(ipynb|zip)$/i.test(name)));
    if (work.length) addToPile(work);
    for (const file of files.filter((each) => ![...decided, ...work].includes(each))) {
      const opened = await openKey(file, complaint);
      if (!opened) return;
      useKey(opened);
      keyNotes.replaceChildren(noteList(opened.notes));
    }
    for (const file of decided) {
      if (!key) return setText(complaint, WORDS.keyFirst);
      const decisions = `${newFolder()}/${file.name}`;
      const how = { complaint, files: { [decisions]: file, [key.path]: key.content } };
      const reply = await ask("open-decisions", { key: key.path, decisions }, how);
      if (!reply) return;
      table?.decisions.merge(reply.decisions);
      setText(keys.state, `${WORDS.keyIs(key)}. ${WORDS.decisionsBack}`);
      refresh();
    }
  }
  const keys = dropZone(WORDS.keyFile, WORDS.keyHow, takeKeys);
  keys.root.append(keyNotes);

  const strays = element("div");
  const handIns = dropZone(WORDS.pileFile, WORDS.pileHow, async (files) => {
    // A key holds formulas and markup, so one from the pile is used only if the teacher says so.
    const teachers = await ofFormat(files, "(key|decisions)");
    for (const file of teachers) {
      const use = () => (asking.remove(), takeKeys([file]));
      const asking = offer([WORDS.useStray, WORDS.stray(file.name)], use, true);
      strays.append(asking);
    }
    addToPile(files.filter((each) => !teachers.includes(each)));
  });

  const mended = dropZone(WORDS.ownFile, "", async (given) => {
    const [{ complaint }, folder] = [mended, newFolder()];
    const other = given.find(({ name }) => !/\.toml$/i.test(name));
    if (other) return setText(complaint, WORDS.notToml(other.name));
    if (!key) return;
    const exercises = given.map(({ name }) => `${folder}/${name}`);
    const files = Object.fromEntries(given.map((file, n) => [exercises[n], file]));
    const how = { complaint, doing: WORDS.marking, files: { ...files, [key.path]: key.content } };
    const reply = await ask("correct", { key: key.path, exercises }, how);
    if (!reply) return;
    if (!reply.notes.length) return setText(complaint, WORDS.unchanged);
    const fresh = heldKey(reply);
    const take = button(WORDS.correctedKey, () => saveKey(fresh), { class: "exo-primary" });
    corrected.replaceChildren(noteList(reply.notes), row(take));
    useKey(fresh);
  });
  const correcting = fold(WORDS.correct, aside(WORDS.correctHow), mended.root, corrected);
  correcting.hidden = true;

  handIns.state.after(empty);
  const zones = element("div", { class: "exo-beside" }, keys.root, handIns.root);
  return {
    root: element("div", {}, step(WORDS.bring, zones, strays, toPaper, correcting), place),
    /** @param {Key} given one that has just been made, unless another is being marked */
    suggest: (given) => (pile.size && given.id !== key?.id) || useKey(given),
  };
}

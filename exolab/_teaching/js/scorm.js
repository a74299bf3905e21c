// Opens a chapter in a school's platform, which keeps each student's progress and score.

import { element, setText } from "../../_web/dom.js";
import { tr } from "../../_web/language.js";
import { resumed, suspended } from "./suspending.js";

const TEXT = {
  alone: tr("No learning platform was found, so your answers last only until you leave this page."),
  unreadable: tr(
    "Your saved answers cannot be read, so they are left as they are, and nothing that you do now is saved. Tell your teacher.",
  ),
  refused: tr(
    "The platform has not saved your latest answers. Check that you are online and logged in.",
  ),
  cut: tr(
    "The platform has no room for all that you wrote. Your longer answers are saved only in this browser.",
  ),
  lost: tr(
    "The platform has no room for all that you wrote. Copy your longer answers before you leave.",
  ),
};
const COMPLETE = 0.75; // of the pieces. A lab ends with harder ones, which are for the quick
const COMMIT_DELAY_MS = 1500; // each commit is a request to the platform

/** @type {any} with `exolabChapter` from ../scorm.py */
const page = globalThis;
/** @type {{title: string, page: string, pieces: {name: string, parts: number[]}[]}} */
const chapter = page.exolabChapter;

/** @type {(place: any) => any} as the standard says: in a window above this one, or above its opener */
function platformFrom(place) {
  try {
    if (place.API) return place.API;
    if (place.parent === place) return place.opener && platformFrom(place.opener);
  } catch {
    // That window belongs to another site.
  }
  return place.parent === place ? null : platformFrom(place.parent);
}

/** @param {import("./suspending.js").Exercises} exercises being shown counts, and skipping does not */
function shareDone(exercises) {
  const done = chapter.pieces.filter(({ name, parts }) => {
    const { solved, right = [], entries = {} } = exercises[name] ?? {};
    const tried = (/** @type {number} */ part) => right.includes(part) || entries[part] === "shown";
    return solved || entries.outcome || (parts.length && parts.every(tried));
  });
  return chapter.pieces.length ? done.length / chapter.pieces.length : 1;
}

/** @type {(api: any, say: (words: string) => void) => Promise<import("./suspending.js").Exercises>} */
async function connect(api, say) {
  const get = (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`) ?? "");
  /** @type {(name: string, value: string | number) => boolean} */
  const set = (name, value) => String(api.LMSSetValue(`cmi.${name}`, String(value))) === "true";
  set("core.exit", "suspend");
  addEventListener("pagehide", () => (api.LMSCommit(""), api.LMSFinish("")));
  const stored = get("suspend_data");
  let exercises = await resumed(stored);
  // What the platform has no room for. It is one student's, and goes with one state of their work.
  const overflow = `exolab.overflow ${JSON.stringify([get("core.student_id"), chapter.page])}`;
  try {
    const kept = JSON.parse(localStorage.getItem(overflow) ?? "null");
    if (kept?.with.includes(stored)) exercises = kept.exercises;
  } catch {
    // Then there is only what the platform holds.
  }

  let [timer, saving, states] = [0, Promise.resolve(), [stored]];
  /** @param {typeof exercises} latest */
  async function save(latest) {
    const [{ text, isWhole }, share] = [await suspended(latest), shareDone(latest)];
    let warning = isWhole ? "" : TEXT.cut;
    states = [...new Set([stored, text, ...states])].slice(0, 5); // the last commit may not arrive
    try {
      if (isWhole) localStorage.removeItem(overflow);
      else localStorage.setItem(overflow, JSON.stringify({ with: states, exercises: latest }));
    } catch {
      warning &&= TEXT.lost;
    }
    const isTaken = set("suspend_data", text);
    // Doing a task again never takes credit away.
    const score = Math.max(Math.round(100 * share), Number(get("core.score.raw")) || 0);
    for (const [name, value] of Object.entries({ min: 0, max: 100, raw: score }))
      set(`core.score.${name}`, value);
    set("core.lesson_status", score >= 100 * COMPLETE ? "completed" : "incomplete");
    clearTimeout(timer);
    const commit = () =>
      say(isTaken && String(api.LMSCommit("")) === "true" ? warning : TEXT.refused);
    timer = setTimeout(commit, COMMIT_DELAY_MS);
  }
  page.exolabSave = (/** @type {string} */ json) =>
    (saving = saving.then(() => save(JSON.parse(json))));
  await save(exercises);
  return exercises;
}

async function open() {
  const notice = document.body.appendChild(element("p", { role: "status" }));
  const say = (/** @type {string} */ words) => setText(notice, words);
  const api = platformFrom(window);
  let exercises = {};
  if (!api || String(api.LMSInitialize("")) !== "true") say(TEXT.alone);
  else exercises = await connect(api, say).catch(() => (say(TEXT.unreadable), {}));
  page.exolabResumed = JSON.stringify({ version: 1, exercises });
  document.body.append(
    element("iframe", { src: "chapter.html", title: chapter.title, allow: "fullscreen" }),
  );
}
open();

// One homework being marked. Python marks it again after every decision.

import { button, download, element, setText } from "../../../_web/dom.js";
import { localised } from "../../../_web/language.js";
import { aside, complaintBox } from "../notes.js";
import { beforeAndAfter } from "./before-after.js";
import { Decisions } from "./decisions.js";
import { disputes } from "./disputes.js";
import { everyone, glance } from "./glance.js";
import { onPaper } from "./on-paper.js";
import { noteList, offer, row, step } from "./pieces.js";
import { ask, IN_LANGUAGE, newFolder, save } from "./python.js";
import { review } from "./review.js";
import { WORDS } from "./text.js";

const PAUSE = 250; // ms, so that a comment is not sent letter by letter
const NAMES = {
  gradebook: "gradebook.csv",
  xlsx: "marks.xlsx",
  csv: "marks.csv",
  moodle: "moodle-feedback.zip",
  feedback: "feedback.zip",
  summary: "summary.html",
};

/** @param {string} keyId */
export function markingTable(keyId) {
  /** @type {{key: import("./types.js").Key, pile: string, files: Record<string, Blob>} | undefined} */
  let work;
  /** @type {typeof work} the same, even while there is nothing to mark */
  let brought;
  let [pause, isNew, wantsPaper] = [0, false, false];
  const [complaint, warning] = [complaintBox(), complaintBox()];
  const decisions = new Decisions(keyId, () => {
    setText(warning, decisions.atRisk ? WORDS.notRemembered : "");
    clearTimeout(pause);
    pause = setTimeout(markAgain, PAUSE);
  });
  addEventListener("beforeunload", (event) => decisions.atRisk && event.preventDefault());

  /** @type {(what: string, quietly?: boolean, more?: {earlier: File, complaint: HTMLOutputElement}) => Promise<any>} */
  async function marked(what, quietly, more) {
    if (!work) return undefined;
    const { key, pile, files } = work;
    const earlier = more ? `${newFolder()}/${more.earlier.name}` : "";
    const details = {
      key: key.path,
      pile,
      decisions: "/tmp/desk/kept/decisions.json",
      what,
      earlier,
    };
    const own = {
      [details.decisions]: new Blob([decisions.text]),
      ...(more && { [earlier]: more.earlier }),
    };
    const how = {
      complaint: more?.complaint ?? complaint,
      doing: what ? WORDS.writing : WORDS.marking,
    };
    const reply = await ask("mark", details, { ...how, files: own, quietly });
    return reply?.lacking ? ask("mark", details, { ...how, files: { ...files, ...own } }) : reply;
  }

  async function markAgain() {
    const asked = work;
    /** @type {import("./types.js").Overview | undefined} */
    const overview = await marked("", !isNew);
    if (asked !== work) return;
    retry.hidden = Boolean(overview) || !work;
    if (!overview) return;
    atAGlance.replaceChildren(...glance(overview));
    quarrels.update(overview);
    answers.update(overview, isNew);
    paper.update(overview, isNew);
    grid.update(overview);
    change.update();
    offers.gradebook.hidden = !overview.platform;
    offers.moodle.hidden = !overview.forMoodle;
    offers.gradebook.children[0].toggleAttribute("disabled", Boolean(overview.obstacle));
    scale.hidden = overview.platform !== "table";
    if (document.activeElement !== outOf) outOf.value = localised(decisions.outOf || "");
    leftOut.replaceChildren(noteList(overview.obstacle ? [overview.obstacle] : overview.leftOut));
    steps.hidden = isNew = false;
    if (wantsPaper) Object.assign(paper.root, { open: true }).scrollIntoView({ block: "start" });
    wantsPaper = false;
  }

  const offers = Object.fromEntries(
    Object.entries(NAMES).map(([what, name]) => {
      async function write() {
        const [stem, reply] = [work?.key.stem, await marked(what)];
        if (reply) save(`${stem}-${name.replace(".", `${IN_LANGUAGE}.`)}`, reply);
      }
      return [what, offer(WORDS.markedFiles[/** @type {"csv"} */ (what)], write)];
    }),
  );
  function saveDecisions() {
    download(`${work?.key.stem}-decisions.json`, decisions.text, "application/json");
    decisions.atRisk = false;
  }
  const [atAGlance, leftOut] = [element("div", { "data-glance": "" }), element("div")];
  const [quarrels, answers] = [
    disputes(decisions),
    review(decisions, (code) => marked(code, true)),
  ];
  const [paper, grid] = [onPaper(decisions), everyone(answers.open)];
  const change = beforeAndAfter((earlier, complaint) => marked("", true, { earlier, complaint }));
  const outOf = element("input", { type: "text", inputmode: "decimal", maxlength: 5 });
  outOf.addEventListener("input", () => {
    const typed = Number(outOf.value.replace(",", "."));
    decisions.change((held) => (held.out_of = typed > 0 && typed < 1e5 ? typed : 0));
  });
  const scale = element("label", { class: "exo-row exo-scale" }, WORDS.outOf, outOf);
  const retry = row(button(WORDS.again, markAgain));
  const files = [...Object.values(offers), offer(WORDS.decisions, saveDecisions)];
  const steps = element(
    "div",
    {},
    step(WORDS.glance, atAGlance, change.root),
    step(WORDS.decide, quarrels.root, answers.root, paper.root, warning, grid.root),
    step(WORDS.results, scale, leftOut, ...files, aside(WORDS.feedbackLanguage)),
  );
  retry.hidden = steps.hidden = true;

  return {
    root: element("div", {}, complaint, retry, steps),
    decisions,
    /** @type {(key: import("./types.js").Key, handedIn: Map<string, Blob>) => void} */
    use(key, handedIn) {
      const pile = newFolder("pile");
      const placed = [...handedIn].map(([path, file]) => [`${pile}/${path}`, file]);
      // With paper alone, a hidden file makes the folder.
      const files = { ...Object.fromEntries(placed), [`${pile}/.none`]: new Blob([]) };
      brought = { key, pile, files: { ...files, [key.path]: key.content } };
      work = handedIn.size || Object.values(decisions.paper).some(Boolean) ? brought : undefined;
      steps.hidden = isNew = true; // what it shows is out of date
      markAgain();
    },
    openPaper() {
      [work, wantsPaper] = [brought, true];
      markAgain();
    },
  };
}

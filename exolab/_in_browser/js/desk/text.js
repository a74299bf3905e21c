import { fixed } from "../../../_web/format.js";
import { tr, trIn, trN } from "../../../_web/language.js";

/** @param {number} count */
const points = (count) => trN("{count} point", "{count} points", count);
/** @param {number} count */
const students = (count) => trN("{count} student", "{count} students", count);

/** The words on the teacher's desk. */
export const WORDS = {
  tabs: { set: tr("Set homework"), mark: tr("Mark it") },
  orDrop: tr("or drop here"),
  /** @param {string} name */
  unreadable: (name) => tr("{name} cannot be read. Choose it again.", { name }),
  /** @param {number} bytes */
  tooLarge: (bytes) =>
    tr(
      "That is over the limit of {size} MB. Leave out videos and photographs, which cannot be marked anyway.",
      { size: bytes / 1e6 },
    ),
  opening: tr("Opening…"),
  writing: tr("Writing the file…"),

  change: {
    title: tr("Before and after"),
    file: tr("Earlier marks"),
    how: tr(
      "If this class has done the same set before, choose the marks.csv or marks.xlsx from then.",
    ),
    columns: [tr("Question"), tr("Before"), tr("After")],
    /** @type {(before: string, after: string) => string} */
    headline: (before, after) => tr("From {before} to {after} of the points", { before, after }),
    /** @type {(paired: number, all: number) => string} */
    paired: (paired, all) =>
      tr("Students with all their marks both times: {paired} of {all}.", { paired, all }),
    /** @param {string} gain */
    gain: (gain) =>
      tr("The normalised gain is {gain}: the rise, as a share of what was left to gain.", { gain }),
    caution: tr(
      "These questions are not validated, and a class is a small sample. Take the change as a hint.",
    ),
  },

  choose: tr("1. Choose exercises"),
  readyMade: tr("Start from a ready-made set:"),
  title: tr("Title"),
  untitled: tr("Homework"),
  nothingChosen: tr("No exercises yet. Pick a set, or tick some below."),
  /** @type {(exercises: number, points: number, open: number) => string} */
  chosen: (count, marked, open) => {
    const exercises = trN("{count} exercise", "{count} exercises", count);
    const blanks = { exercises, points: points(marked) };
    return open
      ? trN(
          "{exercises}, with {points} marked for you and {count} open answer to read.",
          "{exercises}, with {points} marked for you and {count} open answers to read.",
          open,
          blanks,
        )
      : tr("{exercises}, with {points} marked for you.", blanks);
  },
  all: tr("Tick exercises, chapter by chapter"),
  /** @param {number} level */
  level: (level) => tr("Level {level} of 3", { level }),
  preview: tr("Preview"),
  remove: tr("Remove"),
  own: tr("Add an exercise of your own"),
  ownFile: tr("Choose its .toml file"),
  /** @param {string} name */
  notToml: (name) => tr("{name} is not an exercise. The name of one ends in .toml.", { name }),

  roster: tr("2. Say who is in the class"),
  paste: tr("Paste one name on each line, or rows from a spreadsheet:"),
  pasteExample: "Ada Lovelace\nCaroline Herschel",
  pasted: tr("Your list"),
  rosterFile: tr("Choose a class list"),
  rosterFormats: tr(
    "CSV or xlsx. With an export from Moodle or Canvas, the marks can go back there. For Moodle, take the assignment's grading worksheet, which you must first switch on under “Feedback types”.",
  ),
  /** @param {string} name */
  usingFile: (name) => tr("Using {name}. To use a typed list instead, type in the box.", { name }),
  noRoster: tr("Paste the names, or choose a class list."),
  late: tr("A late student, a leaver, a wrong name, a lost file, or another language?"),
  lateHow: tr(
    "Give the key that you have, and the class list as it should be, or just the names that are new or corrected. Everyone in the key keeps their numbers.",
  ),
  keyFile: tr("Choose the key"),
  /** @type {(title: string, count: number) => string} */
  carryingOn: (title, count) =>
    tr(
      "“{title}” has its key, with {students}. If the list below is different, you will be asked who is who.",
      { title, students: students(count) },
    ),
  otherLanguage: tr(
    "For the same homework in another language, download the key. Then switch the book's language, and choose the key at that desk. Everyone has the same numbers there, and either desk marks both kinds of sheet.",
  ),
  startAfresh: tr("Set a new homework instead"),
  make: tr("Make the homework"),
  update: tr("Bring the homework up to date"),
  making: tr("Drawing everyone's numbers…"),

  changed: tr("The class has changed"),
  newOrRenamed: tr("New or changed in the list"),
  isNew: tr("is a new student"),
  /** @param {string} label */
  isSame: (label) => tr("is {label}, and keeps that sheet", { label }),
  absent: tr("Not in the list"),
  absentHow: tr("One who has left gets no sheet, but work that they handed in is still marked."),
  fates: { stays: tr("stays in the class"), gone: tr("has left") },
  confirm: tr("That is right"),
  /** @param {string} label */
  sayWho: (label) => tr("First say who {label} is.", { label }),
  /** @param {string} label */
  oneSheetEach: (label) => tr("Only one of them can be {label}.", { label }),
  /** @type {(edition: number, newest: number) => string} */
  olderKey: (edition, newest) =>
    tr(
      "This is edition {edition} of the key, and there is a newer one, whose name ends in “edition-{newest}”. Choose that, or later changes will be missing.",
      { edition, newest },
    ),
  /** @type {(edition: number, newest: number) => string} */
  forkKey: (edition, newest) =>
    tr(
      "You are changing edition {edition} of the key, but edition {newest} is newer. Any student who was added since will be missing from the key that you get. Go on only if you have lost the newer key.",
      { edition, newest },
    ),

  handOut: tr("3. Download, and hand out"),
  /** @type {(all: number, added: number) => string} */
  enrolled: (all, added) =>
    added < all
      ? trN(
          "{students}, of whom {count} is new. Check the names",
          "{students}, of whom {count} are new. Check the names",
          added,
          { students: students(all) },
        )
      : tr("{students}. Check the names", { students: students(all) }),
  listHeadings: [tr("No."), tr("Name"), tr("ID"), trIn("school", "Class")],
  key: [
    tr("The key"),
    tr(
      "First of all. Keep it safe and to yourself: it holds the answers, and nothing can be marked without it.",
    ),
  ],
  newKey: tr("This key takes the place of the old one. Post the new class file too."),
  setFiles: {
    class: [
      tr("One file for the class"),
      tr("Post it where your class looks. It lists their names and classes, and holds no answers."),
    ],
    paper: [tr("Sheets to print"), tr("One for each student, for those who use a pen.")],
    answers: [tr("Answers to those sheets"), tr("To mark the paper by.")],
    own: [tr("A file for each student"), tr("A zip, with a page and a notebook for everyone.")],
  },
  quiz: tr("Or make it a quiz in Moodle or Canvas"),
  quizHow: tr("A quiz needs no class list. The platform draws the numbers, and does the marking."),
  exports: { moodle: "Moodle XML", qti: tr("QTI for Canvas") },

  bring: tr("1. Bring the key and the pile"),
  keyHow: tr("And your file of decisions, if you began on another device."),
  /** @param {import("./types.js").Key} key */
  keyIs: ({ title, students: listed, edition }) => {
    const blanks = { title, students: students(listed.length), edition };
    return edition > 1
      ? tr("✓ “{title}”, for {students}, edition {edition}", blanks)
      : tr("✓ “{title}”, for {students}", blanks);
  },
  /** @param {string} name */
  stray: (name) =>
    tr("{name} is a teacher's file, and no hand-in. Use it only if it is your own.", { name }),
  useStray: tr("It is mine: use it"),
  toPaper: tr("Type in marks from paper"),
  keyFirst: tr("Choose the key as well as your decisions."),
  decisionsBack: tr("Your decisions are back."),
  pileFile: tr("Choose the hand-ins"),
  pileHow: tr(
    "Answer files, notebooks, a folder, or your platform's zip. Add late work at any time.",
  ),
  /** @param {number} count */
  pileIs: (count) => trN("✓ {count} file", "✓ {count} files", count),
  emptyPile: tr("Empty the pile"),
  marking: tr("Marking…"),
  again: tr("Mark again"),
  correct: tr("Is an answer wrong in an exercise of your own?"),
  correctHow: tr(
    "Put it right in the exercise's file, and bring that here. The students keep their numbers, and you get a new key.",
  ),
  unchanged: tr("That file says what the key says already."),
  correctedKey: tr("Download the corrected key"),

  glance: tr("2. The class at a glance"),
  /** @type {(done: number, all: number, mean: number, most: number) => string} */
  headline: (done, all, mean, most) =>
    trN("{done} of {count} student marked.", "{done} of {count} students marked.", all, { done }) +
    " " +
    trN("Their mean is {mean} of {count} point.", "Their mean is {mean} of {count} points.", most, {
      mean: fixed(mean, 1),
    }),
  kinds: {
    right: trIn("answers", "right"),
    partly: tr("partly right"),
    wrong: tr("wrong"),
    blank: tr("blank"),
    check: tr("for you"),
  },
  slips: tr("The commonest slips"),
  unused: tr("Files that could not be used"),
  everyone: tr("Every student"),
  everyoneHow: tr(
    "Press a mark to see the answer, change its points or add a comment. One with ↑ is raised, as it follows from the student's earlier answer or is right by another method.",
  ),
  /** @param {string} given */
  rose: (given) => tr("{points}, raised", { points: given }),
  student: tr("Student"),
  total: tr("Total"),
  read: tr("read"),
  statuses: {
    missing: tr("nothing handed in"),
    "not marked": tr("file unusable"),
    check: tr("in dispute"),
  },

  decide: tr("3. What only you can decide"),
  nothingToDecide: tr("There is no “?” and no open answer."),
  /** @param {string} label */
  whose: (label) => tr("Which hand-in counts for {label}?", { label }),
  part: tr("Part"),
  points,
  undecided: tr("Choose…"),
  differs: tr("differs"),
  paperEntry: tr("(on paper)"),
  isOnPaper: tr("On paper"),
  /** @param {string} label */
  countsFor: (label) => tr("Counts for {label}", { label }),
  doesNotCount: tr("Does not count"),
  settle: tr("Settle it"),
  chooseEach: tr("Make a choice for each hand-in. Only one can count for a student."),
  /** @param {string} label */
  settled: (label) => tr("You settled which hand-in counts for {label}.", { label }),
  undo: tr("Undo"),
  /** @type {(place: number, count: number, left: number) => string} */
  progress: (place, count, left) =>
    [
      place ? tr("{place} of {count}", { place, count }) : tr("From the table"),
      left ? tr("{count} to do", { count: left }) : tr("all done"),
    ].join(", "),
  previous: tr("‹ Back"),
  next: tr("Next ›"),
  question: tr("The question"),
  ownCode: tr("Their code and plots, with this question’s first"),
  typed: tr("They answered"),
  blank: tr("Nothing."),
  /** @param {string} answer */
  expected: (answer) => tr("The answer is {answer}.", { answer }),
  solution: tr("Solution, with their numbers"),
  give: trIn("marks", "Points"),
  worth: tr("This part, for everyone, is"),
  notCounted: tr("not in the total"),
  /** @param {number} count */
  worthSo: (count) => trN("worth {count} point", "worth {count} points", count),
  worthRaised: tr(
    "The points that you have already given for this part stay as they were. Look at them again.",
  ),
  worthTooLow: tr("You have given someone more points than that. Change or take back those first."),
  takeBack: tr("Take back"),
  comment: tr("Comment for the student"),
  reuse: tr("Use an earlier comment…"),
  /** @param {number | null} given */
  earlier: (given) =>
    given === null
      ? tr("Their earlier answer")
      : trN(
          "Their earlier answer, which you gave {count} point",
          "Their earlier answer, which you gave {count} points",
          given,
        ),
  /** @param {string} comment */
  youSaid: (comment) => tr("You said: {comment}", { comment }),
  sameAgain: tr("Give the same again"),

  paper: tr("Marks from paper"),
  paperHow: tr(
    "Type each part's points, with 0 for a blank, and press Enter for the next. A later part earns its point if it follows from the student's own earlier answer.",
  ),
  whosePaper: tr("Whose sheet is it?"),
  /** @param {string} part */
  pointsFor: (part) => tr("Points for {part}", { part }),
  /** @type {(part: string, most: number) => string} */
  pointsUpTo: (part, most) =>
    trN(
      "Part {part} can get from 0 to {count} point.",
      "Part {part} can get from 0 to {count} points.",
      most,
      { part },
    ),
  /** @param {string} part */
  worthFirst: (part) =>
    tr("First say what part {part} is worth, or leave its box empty.", { part }),
  restRight: tr("The rest are right"),
  noPaper: tr("Clear this sheet"),
  reallyClear: tr("Clear all the points that you have typed for this sheet?"),
  nextPaper: tr("Next student ›"),

  results: tr("4. Download marks and feedback"),
  feedbackLanguage: tr(
    "These are in this desk's language. For another, switch the book's language and mark there. Your decisions and the marks stay the same.",
  ),
  outOf: tr("The item in your gradebook is out of"),
  markedFiles: {
    xlsx: [tr("Marks, for Excel"), tr("A row for each student, and a column for each part.")],
    csv: [tr("Marks, as CSV"), tr("The same, for any spreadsheet.")],
    gradebook: [
      tr("Gradebook file"),
      tr("The final totals, to import where the class list came from."),
    ],
    feedback: [
      tr("Feedback"),
      tr("A zip, with a page for each student: their marks, your comments and their solutions."),
    ],
    moodle: [
      tr("Feedback, for Moodle"),
      tr(
        "For “Upload multiple feedback files in a zip”. First switch on “Feedback files” in the assignment.",
      ),
    ],
    summary: [tr("Summary"), tr("The class's slips and open answers, on one page.")],
  },
  decisions: [
    tr("Your decisions"),
    tr(
      "This browser remembers them. Keep the file with the key, to be safe or to go on elsewhere.",
    ),
  ],
  notRemembered: tr("This browser cannot remember your decisions. Download them before you leave."),
};

"""`exolab homework list`, `make`, `mark`, `correct` and `export`."""

import argparse
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from exolab._cli import courses
from exolab._core.course import using
from exolab._core.language import language
from exolab._core.wording import Refusal


def add_commands(commands: Any) -> None:
    homework = commands.add_parser("homework", help="set personal homework, and mark it")
    steps = homework.add_subparsers(title="commands", required=True, metavar="COMMAND")

    listing = steps.add_parser("list", help="list the ready-made sets and all the exercises")
    listing.add_argument("set", nargs="?", metavar="SET", help="list only this set's exercises")

    make = steps.add_parser("make", help="write a key, the class's file and each student's own")
    make.add_argument("set", metavar="SET", help="a ready-made set, or a text file of your own")
    make.add_argument(
        "--roster", type=Path, required=True, metavar="FILE", help="CSV, xlsx or one name a line"
    )
    make.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="run again to add students"
    )
    make.add_argument(
        "--encoding", metavar="NAME", help="the roster's, such as cp1250, if names come out wrong"
    )
    for flag, kind, name, meaning in [
        ("--same", str, "NAME=NUMBER", "this name in the list is the student with that number"),
        ("--new", str, "NAME", "this name in the list is a new student"),
        ("--gone", int, "NUMBER", "the student with this number has left"),
    ]:
        make.add_argument(flag, type=kind, action="append", default=[], metavar=name, help=meaning)

    mark = steps.add_parser("mark", help="mark notebooks and answer files, without running them")
    mark.add_argument("key", type=Path, metavar="KEY", help="the key.json that make wrote")
    mark.add_argument(
        "pile",
        type=Path,
        nargs="?",
        metavar="FOLDER",
        help="a folder or a zip, unless all is on paper",
    )
    mark.add_argument(
        "--out",
        type=Path,
        default="marks.csv",
        metavar="FILE",
        help=".csv or .xlsx (default: %(default)s)",
    )
    mark.add_argument(
        "--decisions", type=Path, metavar="FILE", help="from the desk (default: any beside the key)"
    )
    mark.add_argument("--out-of", type=float, metavar="N", help="the gradebook's highest grade")
    mark.add_argument(
        "--without-open", action="store_true", help="leave unread open answers out of the totals"
    )

    correct = steps.add_parser("correct", help="give a key the answers of corrected exercises")
    correct.add_argument("set", metavar="SET", help="the set that the key was made from")
    correct.add_argument("key", type=Path, metavar="KEY", help="the key.json that make wrote")

    export = steps.add_parser("export", help="write a set as a quiz for Moodle or Canvas")
    export.add_argument("set", metavar="SET", help="a ready-made set, or a text file of your own")
    export.add_argument(
        "--to", choices=("moodle", "qti"), required=True, help="Moodle XML, or QTI 1.2 for Canvas"
    )
    export.add_argument("--out", type=Path, required=True, metavar="FILE", help=".xml or .zip")
    export.add_argument(
        "--variants", type=int, default=30, metavar="N", help="of each part (default: %(default)s)"
    )
    runs = {listing: _list, make: _make, mark: _mark, correct: _correct, export: _export}
    for command, run in runs.items():
        courses.add_option(command)
        command.set_defaults(run=partial(_in_its_course, run))


def _in_its_course(run: Callable[[argparse.Namespace], int], options: argparse.Namespace) -> int:
    with using(courses.chosen(options)):
        return run(options)


def _list(options: argparse.Namespace) -> int:
    from exolab.exercises._engine import bank, load
    from exolab.homework._setting import find, ready_made

    if not options.set:
        print("Sets")
        for name, each in ready_made().items():
            print(f"  {name:12}{each.title}: {', '.join(x.number or x.name for x in each.entries)}")
        print("\nExercises, with their levels. Open answers and code are for you to read.")
    for entry in find(options.set).entries if options.set else bank.entries().values():
        with bank.naming(entry):
            source = load(entry.path)
        kinds = ", ".join(
            dict.fromkeys(part.kind.replace("error", "choice") for part in source.parts)
        )
        print(f"  {entry.number:6}{entry.name:30}{source.level}  {kinds:15}{source.title}")
    return 0


def _make(options: argparse.Namespace) -> int:
    from exolab.homework._setting import changed, find, handouts_in, make, read_roster

    exercises, out = find(options.set), options.out
    roster = read_roster(options.roster, options.encoding)
    setting, notes = make(
        exercises, roster, out, same=options.same, new=options.new, gone=options.gone
    )
    for student in setting.added:
        print(f"  {student.number:3}  {student.name}  {student.id}  {student.group}".rstrip())
    kept = len(setting.key.present) - len(setting.added)
    print(
        f"Added {len(setting.added)} student(s)."
        + f" Kept the {kept} already in the key." * bool(kept)
    )
    for note in [*roster.notes, *setting.notes(), *notes]:
        print(f"- {note}")
    if setting.absent:
        numbers = " ".join(f"--gone {student.number}" for student in setting.absent[:10])
        print(f"- If they have left, run this again with: {numbers}")
    if names := [entry.path.name for entry in changed(setting.key, exercises.entries)]:
        print(
            f"- Changed since the key was made: {', '.join(names)}. Sheets and marks still follow "
            "the old version. For new sheets, give --out a new folder. To mark these by the new "
            f'version: exolab homework correct "{options.set}" "{out / "key.json"}"'
        )
    folder = handouts_in(out)
    print(f"Post {folder / 'class.html'} for the whole class, or print {folder / 'paper.html'}.")
    print(f"Each student also has a page and a notebook of their own in {folder / 'sheets'}.")
    print(f"Keep {out / 'key.json'} safe and to yourself: it holds the answers.")
    return 0


def _mark(options: argparse.Namespace) -> int:
    from exolab.homework import _marking as marking
    from exolab.homework._setting import translate

    key_path = _key_path(options.key)
    key, files = marking.Key.load(key_path), marking.Outputs(options.out)
    held_in, untranslated = key.language, translate(key)
    decided = options.decisions or marking.decisions_beside(key_path, key)
    decisions = marking.Decisions.load(decided, key) if decided else marking.Decisions()
    if options.out_of is not None:
        if not 0 < options.out_of < 1e5:
            raise Refusal(f"--out-of takes a number of points, such as 100, got {options.out_of:g}")
        decisions.out_of = options.out_of
    if options.without_open:
        decisions.worth = {x: 0 for x, y in key.parts.items() if y.is_open} | decisions.worth
    own = [key_path, decided, files.table, files.summary, files.feedback, files.gradebook]
    skipped = [*filter(None, own), files.moodle]
    pile = iter(marking.Pile(options.pile, skipped) if options.pile else ())
    marked = marking.mark(key, marking.collect(key, pile), decisions)
    if not (marked.problems or any(x.notes or x.marks for x in marked.results)):
        raise Refusal(
            f"{options.pile} has no files to mark"
            if options.pile
            else "name the folder or zip to mark"
        )
    notes = files.write(marked)
    print(
        f"Marked {len(marked.done)} of {len(marked.results)} students"
        + (f", with your decisions from {decided}." if decided else ".")
    )
    for line in [*marking.attention(marked), *notes, *untranslated]:
        print(f"- {line}")
    if held_in != language().code:
        print(f"For feedback in the key's own language, run this with --language {held_in}.")
    if any(result.status == "check" for result in marked.results):
        print("To settle what is open, give the key and the pile to the book's teacher's desk.")
    print(f"Marks:     {files.table}\nSummary:   {files.summary}\nFeedback:  {files.feedback}")
    if key.platform and not marking.obstacle(marked):
        print(f"Gradebook: {files.gradebook}")
    if marking.moodle_feedback(marked):
        print(f"Moodle:    {files.moodle}")
    return 0


def _correct(options: argparse.Namespace) -> int:
    from exolab.homework._setting import correct, find, key_to

    exercises, key_path = find(options.set), _key_path(options.key)
    key = key_to(exercises, key_path)
    if key.language != language().code:  # only in one language can options be seen to have moved
        raise Refusal(f"correct a key in its own language. Give --language {key.language}")
    if notes := correct(key, exercises.entries):
        key.save(key_path)
        print(*notes, "The students' numbers are the same. Now mark again.", sep="\n")
    else:
        print("No exercise has changed, so the key is as it was.")
    return 0


def _export(options: argparse.Namespace) -> int:
    from exolab.homework._exporting import ENDINGS, export
    from exolab.homework._setting import find

    out, ending = options.out, ENDINGS[options.to]
    if out.suffix.lower() != ending:
        raise Refusal(f"for {options.to}, the file must end in {ending}, got {out.name!r}")
    if out.exists():
        raise Refusal(f"{out} is there already. Delete it, or give --out another name")
    content, notes = export(find(options.set), options.to, options.variants)
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(content)
    print(f"Wrote {out}.", *(f"- {note}" for note in notes), sep="\n")
    return 0


def _key_path(given: Path) -> Path:
    return given / "key.json" if given.is_dir() else given

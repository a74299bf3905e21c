"""`exolab new`, `read`, `lab`, `pdf` and `scorm`."""

import argparse
import contextlib
import os
import subprocess
import sys
import threading
import webbrowser
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

from exolab._cli import courses
from exolab._core.course import PACKED, ROOT, Course, opened, using
from exolab._core.language import ENGLISH, language_of
from exolab._core.wording import Refusal
from exolab._files import outline
from exolab._publishing import copying, fingerprints, notebooks, site
from exolab._publishing.server import LOOPBACK, open_server


def add_commands(commands: Any) -> None:
    read = commands.add_parser("read", help="build the book if need be, and open it in a browser")
    read.set_defaults(run=_read)
    read.add_argument("--build-only", action="store_true", help="build the site and stop")
    read.add_argument(
        "--python",
        action="store_true",
        help="let readers run the code in their browsers. The first time, this downloads 40 MB",
    )
    read.add_argument(
        "--pyodide",
        type=_folder,
        metavar="DIR",
        help="an unpacked Pyodide release, in place of that download",
    )
    read.add_argument(
        "--out",
        type=_folder,
        metavar="DIR",
        help="where the site goes (default: the course's _build folder, or your cache folder)",
    )

    lab = commands.add_parser("lab", help="copy the notebooks, and open them in JupyterLab")
    lab.set_defaults(run=_lab)
    lab.add_argument(
        "folder",
        type=_folder,
        nargs="?",
        metavar="DIR",
        help="where your copies are kept (default: ~/exolab-notebooks), or a course to edit",
    )
    lab.add_argument("--copy-only", action="store_true", help="copy the notebooks and stop")

    pdf = commands.add_parser("pdf", help="print the whole book, with solutions at the back")
    pdf.set_defaults(run=_pdf)
    pdf.add_argument(
        "--out", type=_folder, default="exolab.pdf", metavar="FILE", help="default: %(default)s"
    )

    scorm = commands.add_parser("scorm", help="pack each chapter for a school's platform")
    scorm.set_defaults(run=_scorm)
    scorm.add_argument(
        "--out", type=_folder, default="exolab-scorm", metavar="DIR", help="default: %(default)s"
    )
    for command in (pdf, scorm):
        command.add_argument(
            "--site", type=_folder, metavar="DIR", help="where the site is, or is to be built"
        )

    new = commands.add_parser("new", help="make a copy of the course, to adapt")
    new.set_defaults(run=_new)
    new.add_argument("folder", type=_folder, metavar="DIR", help="a new folder for it")

    courses.add_option(read, languages="such as de, or all")
    for command in (lab, pdf, scorm):
        courses.add_option(command)
    for command in (read, lab):
        command.add_argument("--port", type=_port, help="the port to listen on")
        command.add_argument("--no-browser", action="store_true", help="do not open a browser")


def _site_folder(own: Course, given: Path | None, code: str | None) -> Path:
    """English is at the top of a site, and each other language in a folder of its own."""
    top = given or fingerprints.work_folder(own) / "site"
    return top if code in (None, ENGLISH.code) else top / str(code)


def _edition_and_site(options: argparse.Namespace) -> tuple[Course, Path]:
    own, code = courses.original(options), options.language
    return courses.in_language(own, code), _site_folder(own, options.site, code)


def _folder(text: str) -> Path:
    return Path(text).expanduser()


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(
            f"a port is a number up to 65535, such as 8000, not {text!r}"
        )
    return int(text)


def _new(options: argparse.Namespace) -> int:
    folder = options.folder
    copying.new_course(folder)
    print(f"Your course is in {folder}. {folder / copying.GUIDE} says how to change it.")
    print(f'  To see it:              exolab read --python --course "{folder}"')
    print(f'  To edit its notebooks:  exolab lab "{folder}"')
    return 0


def _built(course: Course, folder: Path, python: bool = False, release: Path | None = None) -> bool:
    """Bring the site up to date. Returns False if it lacks the Python that it should have."""
    if not site.has_python(folder):
        _build(course, folder)  # one after the other, since there may be a download to show
        return not (python or release) or _with_python(course, folder, release)
    if site.is_current(course, folder):
        return True
    with ThreadPoolExecutor() as pool:  # a rebuild must not take Python away
        return _with_python(course, folder, release, pool.submit(_build, course, folder))


def _build(course: Course, folder: Path) -> None:
    if not site.is_current(course, folder):
        which = "the book" if course.root == ROOT else f"the course in {course.root}"
        if (spoken := language_of(course)) is not ENGLISH:
            which = f"the edition in {spoken.code}/"
        print(f"Building {which}. The first time, this takes a few minutes.", flush=True)
        site.build(course, folder)


def _with_python(
    course: Course, folder: Path, release: Path | None, building: Future[None] | None = None
) -> bool:
    from exolab._in_browser import packing

    print("Adding Python for the browser.", flush=True)
    try:
        packing.add_python(course, folder, release, building)
    except Exception as error:
        if building:
            building.result()  # a mistake in the course stops both, and the build explains it
        if not isinstance(error, Refusal):
            raise
        print(f"exolab: {packing.without_python(error)}", file=sys.stderr, flush=True)
        return False
    return True


def _pdf(options: argparse.Namespace) -> int:
    from exolab._publishing import pdf

    course, folder = _edition_and_site(options)
    pdf.check_before_building(options.out)
    is_whole = _built(course, folder)
    print("Printing the book.", flush=True)
    print(f"Wrote {options.out}, with {pdf.write(course, folder, options.out)} pages.")
    return 0 if is_whole else 1


def _scorm(options: argparse.Namespace) -> int:
    from exolab._teaching import scorm

    course, folder = _edition_and_site(options)
    scorm.check_before_building(course, options.out)
    is_whole = _built(course, folder)
    with using(course):
        count = scorm.write(course, folder, options.out)
    print(f"Wrote {count} packages to {options.out}.")
    print("  Upload each zip as a SCORM 1.2 package. Its score is credit for taking part.")
    return 0 if is_whole else 1


def _read(options: argparse.Namespace) -> int:
    own = courses.original(options)
    out = _site_folder(own, options.out, None)
    codes = [ENGLISH.code, *own.languages()] if options.language == "all" else [options.language]
    editions = {_site_folder(own, out, x): courses.in_language(own, x) for x in codes}
    built = [_built(x, folder, options.python, options.pyodide) for folder, x in editions.items()]
    is_whole, first = all(built), next(iter(editions))
    _link_languages(own, out, just_built=set(editions))
    if options.build_only:
        print(f"The book is at {first / 'index.html'}")
        return 0 if is_whole else 1  # so that a script does not publish it
    with open_server(out, options.port) as server, contextlib.suppress(KeyboardInterrupt):
        address = f"http://{LOOPBACK}:{server.server_port}/"
        address += "" if first == out else f"{first.name}/"
        print(f"The book is at {address} (press Ctrl+C to stop)", flush=True)
        if not options.no_browser:
            # In a thread of its own, since some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.serve_forever()
    return 0


def _link_languages(own: Course, out: Path, just_built: set[Path]) -> None:
    """The switch leads only to editions that are built from the course as it now stands."""
    current = {}
    for code in [ENGLISH.code, *own.languages()]:
        if ((folder := _site_folder(own, out, code)) / site.RECORD).is_file():
            if folder in just_built or site.is_current(courses.in_language(own, code), folder):
                current[code] = folder
            else:
                print(f"The site in {folder} is out of date. Rebuild it with --language all.")
    site.link_languages(current)


def _lab(options: argparse.Namespace) -> int:
    folder = options.folder
    edited = folder and _course_at(folder)
    course = (
        courses.in_language(opened(edited), options.language) if edited else courses.chosen(options)
    )
    if edited:
        folder = edited
        print(f"These are the course's own files, and not a student's copies: {folder}")
    else:
        folder = _copy_for_a_student(courses.original(options), course, folder)
    if options.copy_only:
        return 0
    sys.stdout.flush()
    with using(course):
        command = notebooks.lab_command(folder, options.port, not options.no_browser)
    if sys.platform != "win32":
        os.execv(command[0], command)  # so that Ctrl+C, and its "shut down?", reach JupyterLab
    return subprocess.call(command)


def _course_at(folder: Path) -> Path | None:
    with contextlib.suppress(Refusal):
        return opened(folder).root
    return None


def _copy_for_a_student(original: Course, course: Course, folder: Path | None) -> Path:
    from exolab._publishing import edition

    files = edition.student_folder(course)
    # Two courses must not share a folder, since their notebooks have the same names.
    own = f"-{original.root.name}" if edition.is_adapted(original) else ""
    own += "" if course == original else f"-{language_of(course).code}"
    folder = folder or Path.home() / f"exolab-notebooks{own}"
    copied = notebooks.copy(folder, files)
    print(f"Your notebooks are in {folder} ({len(copied.added)} files added).")
    first = [f"{chapter.page}.ipynb" for chapter in outline.chapters(course)[:1]]
    if first and first[0] in copied.added:
        print(f"  Begin with {first[0]}.")
    for name in copied.updated:
        what = "the course's lessons and exercises" if name == PACKED else name
        print(f"  Updated {what}, which you had not changed.")
    for name in copied.kept:
        print(f"  Kept your {name}.")
    for name, beside in copied.newer.items():
        print(f'  Kept your {name}. The book has a newer version: see "{beside}".')
    if PACKED in files:
        print(f"  To hand them out, zip the whole folder. It has a hidden file, {PACKED}.")
    return folder

"""Gives a teacher a copy of the course, to make their own."""

from pathlib import Path

from exolab._core.course import BOOK, ROOT, files_in
from exolab._core.wording import Refusal

GUIDE = "docs/adapting.md"
# pyproject.toml puts the same files into the wheel.
_BESIDE_THE_BOOK = (
    "_config.yml",
    "_toc.yml",
    "LICENSE",
    GUIDE,
    "docs/authoring.md",
    "docs/coding-tasks.md",
    "docs/exercises.md",
    "docs/plans.md",
    "docs/translating.md",
)


def new_course(folder: Path) -> None:
    if folder.is_dir() and any(x.name[0] != "." for x in folder.iterdir()):
        raise Refusal(f"{folder} has files in it already, and none was touched. Name a new folder")
    files = {f"book/{name}": path for name, path in files_in(BOOK).items()}
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in (files | {name: ROOT / name for name in _BESIDE_THE_BOOK}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(path.read_bytes())

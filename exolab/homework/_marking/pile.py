"""The files that were handed in. Zips are read in memory, within bounds, and never unpacked."""

import io
import os
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from exolab._core.language import tr
from exolab._core.wording import Refusal, printable

MOST_BYTES = 20_000_000
_MOST_IN_ALL = 2_000_000_000
_MOST_FILES = 20_000
_DEEPEST_ZIP = 2
_CLUTTER = {"__macosx", "thumbs.db", "desktop.ini", "__pycache__"}


class File(NamedTuple):
    """`problem` says why there is no content."""

    name: str
    content: bytes = b""
    problem: str = ""


class Pile:
    """Yields each file below a folder or in a zip, one at a time."""

    def __init__(self, place: Path, skipped: list[Path]) -> None:
        if not place.exists():
            raise Refusal(f"there is no folder or zip called {place}")
        self.place, self.skipped = place, [path.resolve() for path in skipped]
        self.bytes_left, self.files_left = _MOST_IN_ALL, _MOST_FILES

    def __iter__(self) -> Iterator[File]:
        paths = [self.place] if self.place.is_file() else self._paths()
        for path in paths:
            name = printable(
                path.name if path == self.place else path.relative_to(self.place).as_posix()
            )
            try:
                if path != self.place and (path.is_symlink() or not path.is_file()):
                    yield File(name, problem=tr("it is a link or a device, not a file"))
                    continue
                with path.open("rb") as file:
                    yield from self._contents(name, file, 0)
            except OSError as error:
                yield File(name, problem=tr("it cannot be opened: {reason}", reason=error.strerror))

    def _paths(self) -> Iterator[Path]:
        for folder, folders, names in os.walk(self.place):
            wanted = (
                Path(folder, name) for name in sorted(names + folders) if not _is_clutter(name)
            )
            paths = [path for path in wanted if Path(os.path.realpath(path)) not in self.skipped]
            folders[:] = [path.name for path in paths if path.is_dir() and not path.is_symlink()]
            yield from (path for path in paths if path.name not in folders)

    def _contents(self, name: str, file: IO[bytes], depth: int) -> Iterator[File]:
        self.files_left -= 1
        content = file.read(MOST_BYTES + 1)
        self.bytes_left -= len(content)
        if content.startswith(b"PK") and depth == 0:  # on disk, a zip may be of any size
            yield from self._members(name, file, depth + 1)
        elif len(content) > MOST_BYTES:
            yield _too_large(name)
        elif content.startswith(b"PK") and depth < _DEEPEST_ZIP:
            yield from self._members(name, io.BytesIO(content), depth + 1)
        else:
            yield File(name, content)

    def _members(self, name: str, file: IO[bytes], depth: int) -> Iterator[File]:
        try:
            archive = zipfile.ZipFile(file)
        except Exception:  # a damaged zip can fail in many ways
            yield File(name, problem=tr("this zip is damaged. Download it again"))
            return
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            yield File(
                name, problem=tr("it is an office document, not a notebook or an answer file")
            )
            return
        for member in archive.infolist():
            parts = PurePosixPath(member.filename.replace("\\", "/")).parts
            if member.is_dir() or any(map(_is_clutter, parts)):
                continue
            inner = printable(f"{name}: {member.filename[:200]}")
            if self.bytes_left < 0 or self.files_left < 0:
                yield File(
                    inner,
                    problem=tr("past 2 GB or 20,000 files, the rest of the zip was not read"),
                )
                return
            # Other methods cannot be stopped partway, so a small file could still fill the memory.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                yield File(
                    inner, problem=tr("it is compressed in an unusual way. Unpack the zip first")
                )
            elif member.file_size > MOST_BYTES:
                yield _too_large(inner)
            else:
                try:
                    with archive.open(member) as opened:
                        content = opened.read(MOST_BYTES + 1)
                except Exception:
                    self.bytes_left -= member.file_size
                    yield File(inner, problem=tr("it is damaged, or locked with a password"))
                else:
                    yield from self._contents(inner, io.BytesIO(content), depth)


def _too_large(name: str) -> File:
    return File(
        name, problem=tr("it is larger than the limit of {size} MB", size=MOST_BYTES // 10**6)
    )


def _is_clutter(name: str) -> bool:
    return (name.startswith(".") and name != "..") or name.lower() in _CLUTTER

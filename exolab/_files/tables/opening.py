"""Tells a file's kind by its content, never by its name, and opens it."""

import glob
import io
import os
import re
import warnings
import zipfile
from collections.abc import Iterable
from datetime import date, time
from pathlib import Path

from astropy.io import ascii as astropy_ascii
from astropy.table import Table
from astropy.time import Time

from exolab._core.language import tr, tr_later
from exolab._core.wording import Refusal, in_use, printable
from exolab._files.tables.decoding import decode
from exolab._files.tables.lines import TableLines, find_separator

MOST_BYTES = 100_000_000
MOST_LINES = 1_000_000 + 1000  # a million rows, and a header
_MOST_ASTROPY_BYTES = 25_000_000  # its text readers need thirty times a file's size in memory
_TOO_LONG = tr_later("it has more than the limit of a million rows. Use part of it")
_NOT_TABLES = {
    b"\x1f\x8b": tr_later("this is a compressed file. Unpack it first"),
    b"\xd0\xcf\x11\xe0": tr_later(
        "this is an old or password-protected Office file. Save it as .xlsx or CSV"
    ),
    b"%PDF": tr_later("this is a PDF. Copy its table into a text file"),
    b"SIMPLE  =": tr_later("this is a FITS file, which does not hold this kind of table"),
    b"{\\rtf": tr_later("this is rich text. Save it as plain text"),
}
_BROKEN_CELL = re.compile(r'(?<![^,;\t\r\n])"[^"]{1,300}"(?![^,;\t\r\n])')


class FileProblem(Refusal):
    """A file that cannot be used as it is. The message names it, the cause and the remedy."""

    def __init__(self, name: str, problem: str, is_other_kind: bool = False) -> None:
        super().__init__(printable(f"{name}: {problem}"))
        self.is_other_kind = is_other_kind  # velocities for a light curve, or the reverse


def expanded(paths: Iterable[str | os.PathLike[str]]) -> list[str | os.PathLike[str]]:
    """Each name with * or ? in it gives way to its matches. Windows leaves that to the program."""
    files: list[str | os.PathLike[str]] = []
    for path in paths:
        if not (isinstance(path, str | os.PathLike) and _is_pattern(Path(path).expanduser())):
            files.append(path)
            continue
        pattern = str(Path(path).expanduser()).replace("[", "[[]")
        matches = sorted(filter(os.path.isfile, glob.glob(pattern)))  # noqa: PTH207
        if not matches:
            raise FileProblem(str(path), tr("no file matches. Check the folder that you are in"))
        files += matches
    return files


def _is_pattern(path: Path) -> bool:
    return bool(re.search(r"[*?]", str(path))) and not os.path.lexists(path)


def read_bytes(path: str | os.PathLike[str], limit: int = MOST_BYTES) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f'expected the name of a file, such as "star.csv", got {path!r:.40}')
    file = Path(path).expanduser()
    try:
        if not file.is_file():
            raise FileProblem(
                str(path),
                tr("this is not a file. Check the name, and the folder that you are in")
                if file.exists()
                else tr("there is no such file. Check the name, and the folder that you are in"),
            )
        if (size := file.stat().st_size) > limit:
            raise FileProblem(
                file.name,
                tr(
                    "it has {size:,.0f} MB, and the limit is {limit:g} MB. "
                    "Keep only the rows and columns that you need",
                    size=size / 1e6,
                    limit=limit / 1e6,
                ),
            )
        return file.read_bytes()
    except PermissionError:
        raise FileProblem(str(path), in_use(file)) from None
    except OSError as error:
        raise FileProblem(
            str(path), tr("it cannot be opened: {cause}", cause=error.strerror)
        ) from None


def open_table(path: str | os.PathLike[str], encoding: str | None = None) -> TableLines:
    data = read_bytes(path)
    return table_from(Path(path).name, data, encoding)


def table_from(name: str, data: bytes, encoding: str | None = None) -> TableLines:
    for mark, problem in _NOT_TABLES.items():
        if data.startswith(mark):
            raise FileProblem(name, tr(problem))
    if data.startswith(b"PK\x03\x04"):
        return _workbook(name, data)
    not_text = FileProblem(
        name, tr("this is not a text table, or it is damaged. Save it again as CSV")
    )
    try:
        text, guess = decode(data, encoding)
    except UnicodeError:
        raise not_text from None
    except LookupError:
        raise FileProblem(name, f"there is no encoding {encoding!r}. Try cp1252 or utf-8") from None
    text, start = text.rstrip("\x1a"), text[:5000].lstrip().lower()
    if not text.strip():
        raise FileProblem(name, tr("the file is empty. Save or download it again"))
    if "\0" in text or len(re.findall(r"[\x01-\x08\x0e-\x1f]", start)) > len(start) / 100:
        raise not_text
    if "<votable" in start:
        return _by_astropy(name, text, "votable")
    if re.match(r"<(!doctype|html|head|body|table|\?xml|!--|meta|script)", start):
        raise FileProblem(name, tr("this is a web page, not a table. Use the site's download link"))
    if max(text.count("\n"), text.count("\r")) > MOST_LINES:
        raise FileProblem(name, tr(_TOO_LONG))
    if start.startswith("# %ecsv"):
        return _by_astropy(name, text, "ecsv")
    if "byte-by-byte description" in start:
        return _by_astropy(name, text, "cds")
    lines = re.split(r"\r*\n|\r", _BROKEN_CELL.sub(_on_one_line, text) if '"' in text else text)
    if any(
        re.match(r"\| *(double|int|char|real|float|long|[dicrfl]) *\|", x) for x in lines[:2000]
    ):
        return _by_astropy(name, "\n".join(lines), "ipac")
    return TableLines(name, lines, find_separator(lines), {}, guess, lines[-1] != "")


def _on_one_line(quoted_cell: re.Match[str]) -> str:
    return re.sub(r"[\r\n]+", " ", quoted_cell[0])


def _by_astropy(name: str, text: str, form: str) -> TableLines:
    if len(text) > _MOST_ASTROPY_BYTES:
        raise FileProblem(
            name, tr("the limit for {form} tables is 25 MB. Save it as CSV", form=form.upper())
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            if form == "votable":
                table = Table.read(io.BytesIO(text.encode()), format=form, use_names_over_ids=True)
            else:
                table = astropy_ascii.read(text.splitlines(), format=form, guess=False)
        table = Table(table)
        for name_of_time in [x for x in table.colnames if isinstance(table[x], Time)]:
            times = table[name_of_time]
            table.remove_column(name_of_time)
            table[f"JD_{times.scale}"] = times.jd
        rows = list(zip(*(column.tolist() for column in table.itercols()), strict=True))
    except NotImplementedError as error:  # as in the browser, for a binary VOTable
        raise FileProblem(name, tr("{problem}. Or save the table as CSV", problem=error)) from None
    except Exception as error:  # these readers raise errors of every kind
        raise FileProblem(
            name,
            tr(
                "this {form} table is damaged ({cause}). Download it again",
                form=form.upper(),
                cause=str(error)[:80],
            ),
        ) from None
    header = [f"{c.name} [{c.unit}]" if c.unit else c.name for c in table.itercols()]
    for n, column in enumerate(table.itercols()):  # only its description may give a time's zero
        if zero := re.search(r"JD\s*-\s*24[\d.]+", column.info.description or ""):
            header[n] += f" [{zero[0].rstrip('.')}]"
    lines = _joined([header, *rows])
    stated = {key: str(entry["value"]) for key, entry in table.meta.get("keywords", {}).items()}
    stated |= {key: value for key, value in table.meta.items() if isinstance(value, str)}
    return TableLines(name, lines, "\t", stated, None, form == "ipac" and not text.endswith("\n"))


def _workbook(name: str, data: bytes) -> TableLines:
    """The fullest sheet, with the values that its formulas last had."""
    import openpyxl  # slow to load, and seldom needed

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "xl/workbook.xml" not in archive.namelist():
                raise FileProblem(
                    name, tr("this is not an Excel workbook. Unpack it, or save as CSV")
                )
            if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
                raise FileProblem(name, tr("the workbook unpacks to over 100 MB. Save it as CSV"))
            sheet_files = (x for x in archive.namelist() if x.startswith("xl/worksheets/"))
            if any(archive.read(x).count(b"</row>") > MOST_LINES for x in sheet_files):
                raise FileProblem(name, tr(_TOO_LONG))
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = {}
            for sheet in book.worksheets:
                sheet.reset_dimensions()
                sheets[sheet.title] = _joined(sheet.iter_rows(values_only=True))
    except FileProblem:
        raise
    except Exception:  # a damaged workbook can fail in any layer: zip, XML or cell
        raise FileProblem(name, tr("the workbook is damaged. Save it again, or as CSV")) from None
    filled = {title: sum(bool(x.strip()) for x in lines) for title, lines in sheets.items()}
    if not any(filled.values()):
        raise FileProblem(name, tr("the workbook is empty"))
    title = max(filled, key=lambda title: filled[title])
    several = sum(map(bool, filled.values())) > 1
    return TableLines(name, sheets[title], "\t", {"worksheet": title} if several else {})


def _joined(rows: Iterable[Iterable[object]]) -> list[str]:
    def text(value: object) -> str:
        if isinstance(value, date | time):
            return value.isoformat()
        words = "" if value is None else " ".join(str(value).split())
        return '"' + words.replace('"', '""') + '"' if '"' in words else words

    return ["\t".join(map(text, row)) for row in rows]

"""The known exoplanets, from the NASA Exoplanet Archive."""

import os
import re
from datetime import datetime
from pathlib import Path

from astropy.table import QTable

from exolab._core.language import tr
from exolab._core.phrases import credited
from exolab._core.wording import Refusal
from exolab._files.archive import WANTED, to_catalogue
from exolab._files.tables import FileProblem, TableLines, is_comment, open_table

__all__ = ["planets"]

_BUNDLED = Path(__file__).parent / "data" / "catalogue.ecsv"


class _Catalogue(QTable):
    """A table that shows its date wherever it is shown."""

    def _base_repr_(self, html: bool = False, descr_vals: object = None, **options: object) -> str:
        return super()._base_repr_(html, [self._title()], **options)

    def __str__(self) -> str:
        return f"{self._title()}\n{super().__str__()}"

    def _title(self) -> str:
        date = self.meta.get("date") or tr("unknown date")
        return tr("{count} planets, catalogue of {date}", count=len(self), date=date)


def planets(export: str | os.PathLike[str] | None = None) -> QTable:
    """One row for each planet, from the book's own table or from an `export` of the Archive.

    The columns are name, method, year, period, semi_major_axis, eccentricity, mass, mass_error,
    mass_kind, radius, radius_error, star_mass, star_radius, star_temperature and distance. An
    unknown number is NaN. `mass_kind` is "true", "minimum", "upper limit", "estimate" (from the
    radius), "not stated", or "" with no mass. `meta["date"]` is the catalogue's date. The book's
    table has distances only for stars that had a known planet by May 2019.
    """
    if export is None:
        table = _Catalogue.read(_BUNDLED)
        table.meta = credited(table.meta)
        table["mass_kind"] = table["mass_kind"].filled("")
        return table
    saved = open_table(export)
    try:
        columns = _columns(saved)
        table = _Catalogue(to_catalogue(columns))
    except Refusal as error:
        raise FileProblem(saved.name, str(error)) from None
    table.meta = {"date": _date(saved, columns), "credit": "NASA Exoplanet Archive"}
    return table


def _columns(saved: TableLines) -> dict[str, list[str]]:
    numbered = ((n, saved.cells(x)) for n, x in enumerate(saved.lines, 1) if not is_comment(x))
    rows = ((number, cells) for number, cells in numbered if any(cells))
    headers = ([cell.lower().split(" [")[0] for cell in cells] for _, cells in rows)
    header = next((names for names in headers if "pl_name" in names), [])
    if not {"discoverymethod", "pl_discmethod"} & set(header):
        raise Refusal(
            tr(
                "it needs the columns pl_name and discoverymethod. At the NASA Exoplanet Archive, "
                "open Planetary Systems, and download the table as CSV with its usual columns"
            )
        )
    places = {name: index for index, name in enumerate(header) if WANTED.fullmatch(name)}
    columns: dict[str, list[str]] = {name: [] for name in places}
    for number, cells in rows:
        if len(cells) <= max(places.values()) or any(cells[len(header) :]):
            raise Refusal(
                tr(
                    "line {line} has {cells} cells under {headings} headings. The file may be "
                    "cut short: download it again",
                    line=number,
                    cells=len(cells),
                    headings=len(header),
                )
            )
        for name, index in places.items():
            columns[name].append(cells[index])
    if not columns["pl_name"]:
        raise Refusal(tr("it lists no planets. Clear the Archive's filters, and download it again"))
    return columns


def _date(saved: TableLines, columns: dict[str, list[str]]) -> str:
    """From the Archive's stamp, or the name that it gave the file, or the newest row."""
    stamp = re.search(r"[A-Z][a-z]{2} +\d+ [\d:]{8} \d{4}", "\n".join(saved.lines[:10]))
    if stamp:
        return datetime.strptime(stamp[0], "%b %d %H:%M:%S %Y").date().isoformat()
    if named := re.search(r"(20\d\d)[.-](\d\d)[.-](\d\d)", saved.name):
        return "-".join(named.groups())
    updates = [
        day[:10] for day in columns.get("rowupdate", []) if re.match(r"\d{4}-\d\d-\d\d", day)
    ]
    return tr("{date} or later", date=max(updates)) if updates else tr("unknown date")

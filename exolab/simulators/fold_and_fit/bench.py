"""What the benches for velocities, dips and sweeps share."""

from contextvars import ContextVar
from pathlib import Path
from typing import Any, ClassVar, Self

import astropy.units as u
import numpy as np
from astropy.table import Table

from exolab._core import checks
from exolab._core.checks import TIME, Floats, Kind
from exolab._core.language import tr
from exolab._core.phrases import advised
from exolab._core.wording import Refusal
from exolab.simulators.kit import Simulator

HERE = Path(__file__).parent
OWN = "your data"
_FEWEST = 5
_UNSHOWN = ContextVar("unshown", default=False)


class Bench(Simulator):
    _style_sheets = (*Simulator._style_sheets, HERE / "workbench.css")
    _tools: ClassVar[list[str]]  # the names of the drawing's buttons

    @classmethod
    def _units(cls) -> dict[str, u.UnitBase]:
        """Of all that a lab's formula can read: its controls, read-outs and measures."""
        kinds = {name: getattr(control, "kind", None) for name, control in cls._controls().items()}
        units = {name: kind.unit if kind else u.one for name, kind in kinds.items()}
        return units | {name: u.Unit(unit) for name, unit in cls._measures.items()}

    @classmethod
    def _unshown(cls, table: Table) -> Self:
        """A bench that is only a source of state and stills, so no notebook hears of it."""
        token = _UNSHOWN.set(True)
        try:
            return cls(data=table, playing=False)
        finally:
            _UNSHOWN.reset(token)

    def open(self) -> None:
        if not _UNSHOWN.get():
            super().open()

    @property
    def result(self) -> dict[str, Any]:
        """What has been fitted so far, with units, and with times on the table's own scale."""
        raise NotImplementedError

    def _presets(self) -> dict[str, dict[str, Any]]:
        return {OWN: {}}

    def _views(self) -> list[dict[str, Any]]:
        """The whole instrument, divided into screens for a phone."""
        raise NotImplementedError

    def _ranges(self) -> dict[str, list[float]]:
        """The part of each slider that suits the data."""
        return {}

    def _embedded(self, views: list[dict[str, Any]] | None = None) -> dict[str, Any]:
        """What embedding.js needs."""
        views = views or self._views()
        filled = [
            {"controls": [], "readouts": [], "clock": False, "label": ""}
            | view
            | {"panels": [self._panels.index(name) for name in view["panels"]]}
            | {"ranges": self._ranges() | view.get("ranges", {})}
            for view in views
        ]
        return {"state": self.get_state(self._page_traits()), "views": filled}


def columns(table: Table, kinds: dict[str, Kind | None], most: int) -> list[Floats]:
    """The time in days and then these columns as plain numbers, in order of time."""
    if missing := [name for name in ["time", *kinds] if name not in table.colnames]:
        raise Refusal(f"the table has no column {missing[0]!r}. It has: {table.colnames}")
    if not _FEWEST <= len(table) <= most:
        problem = tr(
            "the workbench takes from {fewest} to {most:,} such rows, got {rows:,}",
            fewest=_FEWEST,
            most=most,
            rows=len(table),
        )
        raise Refusal(
            advised(f"{problem}.", "For more, pass a part of the table, or use exolab.fitting")
        )
    plain = [
        np.asarray(
            checks.quantity(name, u.Quantity(table[name]), kind).value
            if kind
            else checks.number(name, u.Quantity(table[name]).to_value(u.one))
        )
        for name, kind in ({"time": TIME} | kinds).items()
    ]
    if np.ptp(plain[0]) == 0:
        raise Refusal(tr("all the rows have the same time. Check the table's time column"))
    return [column[np.argsort(plain[0], kind="stable")] for column in plain]

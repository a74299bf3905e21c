"""The steps behind own-data.html. They call what `exolab rv` and `exolab transit` call."""

import base64
import io
from collections.abc import Callable
from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from typing import Any

import astropy.units as u
from astropy.table import QTable, Table

from exolab._core.language import tr
from exolab._core.phrases import noting_advice, number_with_error, positive_number
from exolab._core.wording import Progress, Refusal
from exolab._files import series
from exolab._files.tables import FileProblem
from exolab._in_browser.inside.questions import for_the_page, questions
from exolab._web.bundle import bundle

_READERS: dict[str, Callable[..., Table]] = {
    "rv": series.read_velocities,
    "transit": series.read_light_curve,
}
# By kind: the latest request, its table, and its report.
_latest: dict[str, tuple["Asked", Table, Any]] = {}


@dataclass
class Asked:
    """`reading` has the readers' arguments. The other texts are as they were typed."""

    kind: str
    files: list[str]
    reading: dict[str, Any]
    star: str
    period: str
    exposure: str
    planets: int
    mid_time: str = ""


def answer(step: str, progress: Progress, details: dict[str, Any]) -> dict[str, Any]:
    if step == "recognise":
        return _recognise(details["file"])
    asked = Asked(**details)
    asking = {"questions": questions(asked.kind)}
    with noting_advice() as advice:
        try:
            if step == "analyse" or _latest.get(asked.kind, [None])[0] != asked:
                _latest[asked.kind] = asked, *_analysed(asked, progress)
            _, table, report = _latest[asked.kind]
            if step == "workbench":
                return _on_the_bench(table, report.result)
        except Refusal as error:
            return asking | {"problem": for_the_page(str(error), advice)}
    return asking | _worded(report, advice) if step == "analyse" else _drawn(table, report.result)


def _recognise(file: str) -> dict[str, Any]:
    """The kind stays open unless one reader refuses the file as the other's."""
    try:
        headings, rows, stars = series.first_rows(file)
    except Refusal as error:
        return {"problem": for_the_page(str(error), {})}
    kinds = list(_READERS)
    for name, read in _READERS.items():
        try:
            read(file)
        except Refusal as error:
            if isinstance(error, FileProblem) and error.is_other_kind:
                kinds.remove(name)
    kind = kinds[0] if len(kinds) == 1 else None
    return {"kind": kind, "headings": headings, "rows": rows, "stars": stars}


def _analysed(asked: Asked, progress: Progress) -> tuple[Table, Any]:
    star = _typed(number_with_error, asked.star, tr("The star"))
    days = _typed(positive_number, asked.period, tr("The period"))
    period = None if days is None else days * u.day
    minutes = _typed(positive_number, asked.exposure, tr("The exposure"))
    exposure = None if minutes is None else minutes * u.min
    date = _typed(positive_number, asked.mid_time, tr("The mid-time"))
    watching = {"conditions": True} if asked.kind == "transit" else {}
    table = _READERS[asked.kind](*asked.files, **asked.reading, **watching)
    # SciPy is not downloaded until the file has been read.
    if asked.kind == "rv":
        from exolab._analysis.velocities import VelocityInputs, report_on_velocities

        return table, report_on_velocities(
            table, VelocityInputs(period, asked.planets), star, progress
        )
    from exolab._analysis.transits import TransitInputs, report_on_light_curve

    inputs = TransitInputs(period, exposure, mid_time=None if date is None else date * u.day)
    return table, report_on_light_curve(table, inputs, star, progress)


def _typed(read: Callable[[str], Any], text: str, box: str) -> Any:
    try:
        return read(text) if text.strip() else None
    except Refusal as error:
        raise Refusal(f"{box}: {error}") from None


def _worded(report: Any, advice: dict[str, str]) -> dict[str, Any]:
    notes = [for_the_page(note, advice) for note in report.fields["notes"]]
    plain = copy(report)
    plain.fields = report.fields | {"notes": [note["text"] for note in notes]}
    return {
        "rows": report.rows,
        "notes": [
            x
            for x, said in zip(notes, report.fields["notes"], strict=True)
            if said not in report.fields["doubts"]
        ],
        "text": plain.text() + "\n",
        "json": report.as_json() + "\n",
    }


def _drawn(table: Table, found: Any) -> dict[str, Any]:
    from exolab._in_browser.inside.figures import described
    from exolab.plots import _sheet_files

    png = io.BytesIO()
    with _sheet_files.drawn(table, found) as figure:
        figure.savefig(png, format="png")
        return described(figure) | {"png": base64.b64encode(png.getvalue()).decode()}


def _on_the_bench(table: Table, found: Any) -> dict[str, Any]:
    from exolab.simulators import FoldAndFit

    if hasattr(found, "planets"):  # the bench knows nothing of drifts and wild rows
        from exolab.plots import _velocity_plots

        table = _velocity_plots.without_offsets(table, found)
    elif hasattr(found, "flattened"):
        table = QTable(found.flattened, meta={"exolab_flattened": True})
    bench = FoldAndFit(data=table, playing=False)
    settings, refused = _settings(found, table["time"].min()), []
    for name, value in settings.items():
        try:
            setattr(bench, name, value)
        except Refusal:
            refused.append(name)
    if "depth" in settings:  # the bench's star is darkened a little differently, and k must hold
        with suppress(Refusal):
            bench.depth = bench._depth_of(found.radius_ratio) * u.percent
    source = bundle(bench._module.parent.parent / "embedding.js")
    extras = {"source": source, "style": bench._css, "refused": refused}
    return bench._embedded() | extras | {"first": -1 if settings else 0}


def _settings(found: Any, first: u.Quantity) -> dict[str, Any]:
    """The fit, as the workbench's controls."""
    for orbit in getattr(found, "planets", [])[:1]:
        return {
            "period": orbit.period,
            "semi_amplitude": orbit.semi_amplitude,
            "eccentricity": orbit.eccentricity,
            "omega": orbit.omega % (360 * u.deg),
            "phase": float((orbit.periastron_time - first) / orbit.period) % 1,
            "curve": True,
        }
    if not hasattr(found, "impact_parameter"):
        return {}
    since = found.mid_time - first
    # With one dip, any period will do that is too long for a second one to show.
    period = found.period if found.period is not None else 10_001 * u.day
    return {
        "period": period,
        "mid_time": since if found.period is None else since % period,
        "depth": 100 * found.depth * u.percent,
        "duration": found.duration,
        "impact_parameter": found.impact_parameter,
        "limb_darkening": min(max(sum(found.limb_darkening), 0), 1),
        "flatten": False,
        "hours_shown": min(max(1.5 * found.duration, 1 * u.hour), 48 * u.hour),
        "curve": True,
    }

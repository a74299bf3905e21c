"""What the reports of both methods share."""

import json
import math
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

import astropy.units as u
from astropy.table import Table

from exolab._analysis.verdicts import Check, doubts_among
from exolab._analysis.wording import Doubt, say
from exolab._core.phrases import advised, with_error
from exolab._core.wording import Refusal

StarValue = tuple[float, float] | None  # in Suns, and its error
_LARGEST_STAR = 300  # Suns. No star is heavier, and no wider one could show a transit
_wrapped = textwrap.TextWrapper(96, subsequent_indent="  ", break_on_hyphens=False).fill


class Report:
    """`result` is the fit, or the search that found nothing. `fields` are the JSON.

    Each of the `rows` has a "kind", which says how a terminal or a page should show the rest.
    """

    def __init__(self, result: Any, table: Table, verdict: str, notes: Sequence[str]) -> None:
        self.result, days = result, float((table["time"].max() - table["time"].min()).value)
        self.fields: dict[str, Any] = {"verdict": verdict, "checks": [], "points": len(table)}
        self.fields |= {"doubts": list(doubts_among(notes)), "notes": list(notes)}
        self.fields["time_scale"] = table.meta["time_scale"]
        key = "report.days" if days > 1 else "report.hours"
        span = say(key, count=len(table), days=days, hours=24 * days)
        self.rows: list[dict[str, Any]] = [{"kind": "plain", "text": span}]

    def show(self, kind: str, text: str, **more: Any) -> None:
        self.rows.append({"kind": kind, "text": text, **more})

    def lead(self, summary: str) -> None:
        """The verdict, and then the doubts, stand above the numbers that they undermine."""
        self.show("verdict", summary, tone=self.fields["verdict"])
        self.rows += [{"kind": "doubt", "text": doubt} for doubt in self.fields["doubts"]]

    def add(self, to: dict[str, Any], key: str, value: Any, error: Any, unit: str = "") -> None:
        """A value that is None, or an error that is not known, is null in JSON.

        With no key, it repeats the row above in another unit.
        """
        pair = [math.nan if x is None else float(u.Quantity(x).value) for x in (value, error)]
        to[key], to[f"{key}_error"] = (x if math.isfinite(x) else None for x in pair)
        if value is not None:
            number = with_error(*(100 * x if unit == "%" else x for x in pair))
            self.show("value", f"{number} {unit}".strip(), label=key and say(f"label.{key}"))

    def add_checks(self, to: dict[str, Any], checks: Sequence[Check]) -> None:
        to["checks"] = [asdict(check) for check in checks]
        for x in checks:
            text = say("report.see_above") if isinstance(x.sentence, Doubt) else x.sentence
            word = say(f"outcome.{x.outcome}")
            self.show("check", text, label=x.question, tone=x.outcome, word=word)

    def as_json(self) -> str:
        return json.dumps(self.fields, indent=2, allow_nan=False)

    def text(self) -> str:
        lines, last = [], "plain"
        forms = _FORMS | {"doubt": say("report.doubt", text="{text}")}
        for row in self.rows:
            is_new = row["kind"] != last and row["kind"] not in ("value", "doubt")
            lines += [""] if is_new else []
            lines.append(_wrapped(forms[last := row["kind"]].format(**row)))
        notes = [_wrapped(f"- {x}") for x in self.fields["notes"] if x not in self.fields["doubts"]]
        return "\n".join([*lines, *(["", say("report.notes"), *notes] if notes else [])])


_FORMS = dict.fromkeys(("plain", "verdict", "heading"), "{text}") | {
    "value": "  {label:25} {text}",
    "check": "{label} {word} {text}",
}


def labelled(label: str, text: object) -> str:
    """A row of a fit's repr."""
    return f"{label:17} {text}"


def shown(summary: str, rows: Iterable[str], notes: Sequence[str]) -> str:
    """For a fit's repr: the verdict, any doubts, the numbers, and then the other notes."""
    doubts = [say("report.doubt", text=x) for x in notes if isinstance(x, Doubt)]
    others = [say("report.note", text=x) for x in notes if not isinstance(x, Doubt)]
    return "\n".join([summary, *doubts, "", *rows, *others])


def in_suns(star: tuple[float, float], what: str) -> u.Quantity:
    if star[0] > _LARGEST_STAR:
        raise Refusal(say(f"report.huge_{what}", value=star[0]))
    return star * (u.R_sun if what == "radius" else u.M_sun)


def about_the_star(star: StarValue, what: str) -> list[str]:
    if star is None:
        return [advised("", say(f"report.no_{what}"), say(f"report.no_{what}_in_a_box"))]
    if star[1]:
        return []
    value, error = star[0], 0.05 * star[0]
    advice = say("report.add_error", flag=f"--star-{what} {value:g}+-{error:.1g}")
    in_a_box = say("report.add_error_in_a_box", value=value, error=error)
    return [advised(say(f"report.exact_{what}"), advice, in_a_box)]

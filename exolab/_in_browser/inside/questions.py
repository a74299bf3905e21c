"""Turns the readers' advice on arguments and flags into questions that buttons can answer."""

from typing import Any

from exolab._core.language import localised, tr
from exolab._files.series import OPTION


def questions(kind: str) -> dict[str, dict[str, Any]]:
    """By the reader's argument. The answers for columns and stars come from the file."""
    speeds = {"m/s": "m/s", "km/s": "km/s", "cm/s": "cm/s"}
    brightnesses = {
        "flux": tr("Flux"),
        "mag": tr("Magnitudes"),
        "mmag": tr("Millimagnitudes"),
        "change": tr("Change, as a fraction"),
        "percent": tr("Change in %"),
        "ppt": tr("Change in ppt"),
        "ppm": tr("Change in ppm"),
    }
    times = {
        "d": tr("Days"),
        "h": tr("Hours"),
        "min": tr("Minutes"),
        "s": tr("Seconds"),
        "yr": tr("Years"),
    }
    zeros = {
        "MJD": localised("MJD (2400000.5)"),
        "RJD": "2400000",
        "2450000": "2450000",
        "BKJD": "Kepler (2454833)",
        "BTJD": "TESS (2457000)",
    }
    orders = {"dmy": tr("The day"), "mdy": tr("The month")}
    asked = {
        "columns": (tr("Which column holds what?"), {}),
        "target": (tr("Which star?"), {"all": tr("They are all one star")}),
        "unit": (tr("What is the unit of the values?"), speeds if kind == "rv" else brightnesses),
        "time_unit": (tr("What is the unit of the times?"), times),
        "time_zero": (tr("Which Julian date do the times count from?"), zeros),
        "dates": (tr("In the dates, which comes first?"), orders),
    }
    if kind == "transit":
        asked["detrend"] = tr("Does the brightness follow another column?"), {}
    return {name: {"ask": ask, "answers": answers} for name, (ask, answers) in asked.items()}


def for_the_page(message: str, advice: dict[str, str]) -> dict[str, Any]:
    """The message without its `advice` about flags, and the arguments that this named."""
    asks = [found[1] for found in OPTION.finditer(message) if found[1] in questions("rv")]
    for given in sorted(advice, key=len, reverse=True):
        message = message.replace(given, advice[given])
    text = " ".join(filter(None, message.split(" ")))
    return {"text": text + "." * (not text.endswith((".", "?"))), "asks": list(dict.fromkeys(asks))}

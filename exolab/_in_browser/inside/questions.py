"""Turns the readers' advice on arguments and flags into questions that buttons can answer."""

import re
from typing import Any

from exolab._files.series import OPTION

_ELSEWHERE = re.compile(r"Use read_(velocities|light_curve), or exolab \w+\. ?")
_UNITS = {
    "rv": {"m/s": "m/s", "km/s": "km/s", "cm/s": "cm/s"},
    "transit": {
        "flux": "Flux",
        "mag": "Magnitudes",
        "mmag": "Millimagnitudes",
        "change": "Change, as a fraction",
        "percent": "Change in %",
        "ppt": "Change in ppt",
        "ppm": "Change in ppm",
    },
}
_TIME_UNITS = {"d": "Days", "h": "Hours", "min": "Minutes", "s": "Seconds", "yr": "Years"}
_ZEROS = {
    "MJD": "MJD (2400000.5)",
    "RJD": "2400000",
    "2450000": "2450000",
    "BKJD": "Kepler (2454833)",
    "BTJD": "TESS (2457000)",
}
_DETREND = {"detrend": {"ask": "Does the brightness follow another column?", "answers": {}}}
_IN_A_BOX = {
    r", with --star-\w+\.": ", in the box above.",
    r"To add its error: --star-\w+ (\S+)\+-(\S+)\.": r"To add its error, type \1 ± \2.",
    r"try planets=(\d+) \(--planets \d+\)": r"look for \1 planets",
}


def questions(kind: str) -> dict[str, dict[str, Any]]:
    """By the reader's argument. The answers for columns and stars come from the file."""
    return {
        "columns": {"ask": "Which column holds what?", "answers": {}},
        "target": {"ask": "Which star?", "answers": {"all": "They are all one star"}},
        "unit": {"ask": "What is the unit of the values?", "answers": _UNITS[kind]},
        "time_unit": {"ask": "What is the unit of the times?", "answers": _TIME_UNITS},
        "time_zero": {"ask": "Which Julian date do the times count from?", "answers": _ZEROS},
        "dates": {
            "ask": "In the dates, which comes first?",
            "answers": {"dmy": "The day", "mdy": "The month"},
        },
    } | (_DETREND if kind == "transit" else {})


def for_the_page(message: str) -> dict[str, Any]:
    """The message without its sentences about flags, and the arguments that those named."""
    for pattern, words in _IN_A_BOX.items():
        message = re.sub(pattern, words, message)
    sentences = re.split(r"(?<=[.?]) (?=[A-Z])", _ELSEWHERE.sub("", message))
    asks = [found[1] for found in OPTION.finditer(message) if found[1] in questions("rv")]
    text = " ".join(each for each in sentences if not OPTION.search(each)).strip()
    return {"text": text + "." * (not text.endswith((".", "?"))), "asks": list(dict.fromkeys(asks))}


def kind_named_in(message: str) -> str | None:
    """A reader that is given the other kind of file says so."""
    found = _ELSEWHERE.search(f"{message}.")
    return found and {"velocities": "rv", "light_curve": "transit"}[found[1]]

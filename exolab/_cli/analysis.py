"""`exolab rv` and `exolab transit`."""

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from exolab._core.language import ENGLISH, speaking
from exolab._core.phrases import number_with_error, positive_number
from exolab._core.wording import Refusal

_READING = ("unit", "columns", "time_zero", "time_unit", "dates", "target")


def add_commands(commands: Any) -> None:
    rv = commands.add_parser("rv", help="find planets in files of radial velocities")
    rv.set_defaults(run=_run, method="rv")
    rv.add_argument(
        "--star-mass", type=_with_error, metavar="M", help="in Suns, such as 1.09 or 1.09+-0.05"
    )
    rv.add_argument("--planets", type=int, default=1, metavar="N", help="fit up to N (default: 1)")
    rv.add_argument("--unit", metavar="U", help="m/s, km/s or cm/s")

    transit = commands.add_parser("transit", help="find a transit in files of brightnesses")
    transit.set_defaults(run=_run, method="transit")
    transit.add_argument(
        "--star-radius", type=_with_error, metavar="R", help="in Suns, such as 0.9 or 0.9+-0.03"
    )
    transit.add_argument("--unit", metavar="U", help="flux, mag, mmag, change, percent, ppt or ppm")
    transit.add_argument(
        "--star-mass", type=_with_error, metavar="M", help="in Suns. It helps with a single transit"
    )
    transit.add_argument(
        "--exposure",
        type=_positive,
        metavar="MIN",
        help="in minutes (default: the time between points)",
    )
    transit.add_argument(
        "--mid-time",
        type=_positive,
        metavar="JD",
        help="the Julian date of any transit of a known planet. With --period, one dip then counts",
    )
    transit.add_argument(
        "--detrend", metavar="LIST", help="columns that the brightness may follow, besides airmass"
    )

    for command in (rv, transit):
        add = command.add_argument
        add("files", nargs="+", metavar="FILE", help="text, CSV, xlsx or FITS")
        add("--period", type=_positive, metavar="P", help="in days, if you know it")
        add(
            "--plot",
            type=Path,
            metavar="FILE",
            help="draw the vetting sheet, as .png, .svg or .pdf",
        )
        add("--json", action="store_true", help="print the result as JSON")
        add("--columns", metavar="LIST", help="of time, value, error and instrument, such as 1,2,3")
        add("--time-zero", metavar="JD", help="a Julian date, or MJD, RJD, BKJD or BTJD")
        add("--time-unit", metavar="U", help="d, h, min, s or yr")
        add("--target", metavar="NAME", help="the star to read from a file of several, or all")
        add("--dates", metavar="ORDER", help="dmy or mdy, for a date such as 01/02/2024")


def _argument(read: Callable[[str], Any]) -> Callable[[str], Any]:
    @speaking(ENGLISH)
    def checked(text: str) -> Any:
        try:
            return read(text)
        except Refusal as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return checked


_positive, _with_error = _argument(positive_number), _argument(number_with_error)


@speaking(ENGLISH)
def _run(options: argparse.Namespace) -> int:
    import astropy.units as u

    from exolab._analysis import transits, velocities
    from exolab._files import series

    reading = {name: getattr(options, name) for name in _READING}
    period = None if options.period is None else options.period * u.day
    if options.plot:
        from exolab.plots import _sheet_files

        _sheet_files.check_target(options.plot)
    if options.method == "rv":
        table = series.read_velocities(*options.files, **reading)
        asked = velocities.VelocityInputs(period, options.planets)
        report = velocities.report_on_velocities(table, asked, options.star_mass, _Counter())
    else:
        reading |= {"detrend": options.detrend, "conditions": True}
        table = series.read_light_curve(*options.files, **reading)
        exposure = None if options.exposure is None else options.exposure * u.min
        mass = options.star_mass and options.star_mass[0] * u.M_sun
        mid_time = None if options.mid_time is None else options.mid_time * u.day
        given = transits.TransitInputs(period, exposure, star_mass=mass, mid_time=mid_time)
        report = transits.report_on_light_curve(table, given, options.star_radius, _Counter())
    if options.plot:
        _sheet_files.save(options.plot, table, report.result)
    print(report.as_json() if options.json else report.text())
    return 0


class _Counter:
    """Keeps quiet at first. Then it counts on a terminal, or gives tenths in a log."""

    def __init__(self) -> None:
        self.start, self.shown = time.monotonic(), -1

    def __call__(self, share: float) -> None:
        live = sys.stderr.isatty()
        percent = int(100 * share) if live else 10 * int(10 * share)
        if (
            time.monotonic() - self.start > 2
            and percent > self.shown
            and (share < 1 or self.shown >= 0)
        ):
            self.shown = percent
            end = "\r" if live and share < 1 else "\n"
            print(f"Searching: {percent} %", end=end, file=sys.stderr, flush=True)

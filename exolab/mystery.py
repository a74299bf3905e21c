"""A simulated star with a planet to find, different for every name.

>>> star = mystery.system("Ada Lovelace")
>>> star.check(period=4.2 * u.day)
"""

import hashlib
import random
import unicodedata
from dataclasses import dataclass, field

import astropy.units as u
import numpy as np
from astropy.table import QTable
from scipy.special import ndtri

from exolab import doppler, kepler, transit
from exolab._answers import Feedback, Target, judge, measure_of
from exolab._core import checks
from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.wording import Refusal

__all__ = ["System", "system"]

# Ranges of radius in Earths and of density in g/cm³, for rock, a Neptune and a giant.
_KINDS = [((1.3, 1.7), (5, 7.5)), ((3, 4.5), (1.2, 2)), ((10, 14), (0.4, 1.4))]
_START = 2461000.0
_TOLERANCES = {"period": 0.01, "radius": 0.1, "mass": 0.12, "density": 0.3}


@dataclass(frozen=True, repr=False)
class System:
    """What an observer would have. Both tables are simulated."""

    star_mass: u.Quantity
    star_radius: u.Quantity
    velocities: QTable
    light_curve: QTable
    _truth: dict[str, u.Quantity] = field(compare=False)
    _signal: dict[str, u.Quantity] = field(compare=False, default_factory=dict)

    def check(
        self,
        *,
        period: u.Quantity | None = None,
        radius: u.Quantity | None = None,
        mass: u.Quantity | None = None,
        density: u.Quantity | None = None,
    ) -> Feedback:
        """Compare any of your results with the truth, without giving it away."""
        results = {"period": period, "radius": radius, "mass": mass, "density": density}
        replies = {name: self._judge(name, x) for name, x in results.items() if x is not None}
        if not replies:
            raise TypeError("give a result to check, such as period=4.2 * u.day")
        labels = {
            "period": tr("Period"),
            "radius": tr("Radius"),
            "mass": tr("Mass"),
            "density": tr("Density"),
        }
        lines = [f"{labels[name]}: {reply.message}" for name, reply in replies.items()]
        verdict = next((reply.verdict for reply in replies.values() if not reply), "right")
        return Feedback(verdict, "\n".join(lines))

    def reveal(self) -> dict[str, u.Quantity]:
        """The planet's true period, radius, mass and density."""
        return dict(self._truth)

    def __repr__(self) -> str:
        return tr(
            "A simulated star of {mass} solar masses and {radius} solar radii, with {velocities} "
            "velocities and {brightnesses} brightnesses",
            mass=self.star_mass.value,
            radius=self.star_radius.value,
            velocities=len(self.velocities),
            brightnesses=len(self.light_curve),
        )

    def _judge(self, name: str, result: u.Quantity) -> Feedback:
        truth = self._truth[name]
        P = self._truth["period"].value
        alias = tr("That is an alias, made by observing once a night.")
        slips = {
            "period": [
                (2, tr("That is twice the period. Did you miss every second dip?")),
                (0.5, tr("That is half the period. Fold at twice yours, and look at both halves.")),
                (1 / (P - 1), alias),
                (1 / (P + 1), alias),
            ],
            "radius": [(2, tr("That is the diameter."))],
            "mass": [(2, tr("Did you use the full swing? K is half of it."))],
            "density": [(4 * np.pi / 3, tr("The volume of a ball has a factor of 4π/3."))],
        }[name]
        size, dimension = measure_of(truth) or (0, ())
        leads_to = tuple((factor * size, words) for factor, words in slips)
        return judge(result, Target(size, dimension, str(truth.unit), _TOLERANCES[name], leads_to))


def system(name: str | int) -> System:
    """The system that belongs to a name or number. Capitals and spacing do not matter."""
    if not isinstance(name, str | int) or not str(name).strip():
        raise Refusal(f'give your name in quotes, as in system("Ada"), got {name!r:.40}')
    words = " ".join(unicodedata.normalize("NFKC", str(name)).casefold().split())
    # Python promises that random() gives the same numbers for the same seed in every release.
    chance = random.Random(int.from_bytes(hashlib.sha256(words.encode()).digest()))

    def between(low: float, high: float) -> float:
        return low * (high / low) ** chance.random()

    def uniform(count: int) -> Floats:
        return np.array([chance.random() for _ in range(count)])

    M = round(between(0.6, 1.2), 2) * u.M_sun
    R = round(M.value**0.85, 2) * u.R_sun
    radii, densities = _KINDS[int(3 * chance.random())]
    radius, density = between(*radii) * u.R_earth, between(*densities) * u.g / u.cm**3
    mass = (4 / 3 * np.pi * radius**3 * density).to(u.M_earth)
    P = between(2.3, 8.5) * u.day
    a = kepler.semi_major_axis(P, M + mass)
    i, mid_time = np.arccos(0.55 * chance.random() * R / a), _START * u.day + chance.random() * P

    K = doppler.semi_amplitude(mass, M, P, inclination=i)
    time = (_START + np.sort(np.argsort(uniform(150))[:70]) + 0.2 * uniform(70)) * u.day
    error = np.full(70, round(min(K.value / 6, 9), 2)) * checks.SPEED.unit
    wobble = -K * np.sin(2 * np.pi * u.rad * (time - mid_time) / P) + error * ndtri(uniform(70))
    velocity = (wobble + (between(1, 40000) - 20000) * K.unit).round(2)
    velocities = QTable({"time": time.round(5), "velocity": velocity, "error": error})

    days = np.arange(0, 27, 1 / 144)
    time, noise = (_START + days) * u.day, float(f"{min((radius / R).si ** 2 / 5, 0.0015):.2g}")
    dips = transit.light_curve(
        time, P, a, R, radius, i, mid_time=mid_time, u1=0.4, u2=0.25, exposure=10 * u.min
    )
    spots = 1 + between(0.001, 0.005) * np.sin(
        2 * np.pi * (days / between(9, 25) + chance.random())
    )
    flux = spots * dips + noise * ndtri(uniform(len(days)))
    light = QTable(
        {"time": time.round(6), "flux": flux.round(7), "error": np.full(len(days), noise)}
    )
    velocities.meta["credit"] = light.meta["credit"] = tr("Simulated")
    truth = {"period": P, "radius": radius, "mass": mass, "density": density}
    signal = {"mid_time": mid_time - _START * u.day, "semi_amplitude": K}
    return System(M, R, velocities, light, truth, signal)

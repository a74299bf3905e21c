import astropy.units as u
import numpy as np
import pytest
from astropy.table import QTable, Table
from astropy.timeseries import LombScargle

from exolab import measurements, periods
from tests import simulated
from tests.figures import rounds_to


@pytest.fixture
def table():
    return simulated.velocities(np.random.default_rng(1), [(17.3, 20, 0, 0, 0)])


@pytest.mark.parametrize("name", ["51 Peg ELODIE", "51 Peg Lick"])
def test_51_peg_is_found_blind(name):
    search = periods.periodogram(measurements.velocities(name))
    assert search.best_period.to_value(u.day) == pytest.approx(4.2308, abs=1e-4)
    assert search.false_alarm_probability < 1e-50


def test_the_next_peaks_are_the_one_day_aliases():
    _, short, long = periods.periodogram(measurements.velocities("51 Peg ELODIE")).peaks(3).value
    assert rounds_to(short, "0.807")
    assert rounds_to(long, "1.305")


def test_power_is_the_share_of_chi_square_that_a_sine_removes(table):
    search = periods.periodogram(table)
    t, v, error = (table[name].value for name in ("time", "velocity", "error"))
    flat = np.sum(((v - np.average(v, weights=error**-2)) / error) ** 2)
    for index in [50, 5000, np.argmax(search.power)]:
        angle = 2 * np.pi * t / search.period[index].value
        design = np.column_stack([np.cos(angle), np.sin(angle), np.ones_like(t)]) / error[:, None]
        left = np.linalg.lstsq(design, v / error)[1][0]
        assert search.power[index] == pytest.approx(1 - left / flat, abs=2e-3)


def test_noise_seldom_raises_an_alarm():
    random = np.random.default_rng(2)
    noise = (simulated.velocities(random, [], points=40) for _ in range(100))
    chances = np.array([periods.periodogram(t, 3 * u.day).false_alarm_probability for t in noise])
    assert 0.02 <= np.mean(chances < 0.1) <= 0.18


def test_offsets_between_instruments_hide_nothing():
    table = simulated.velocities(np.random.default_rng(3), [(9.1, 20, 0, 0, 0)], offsets=(0, 3e4))
    assert periods.periodogram(table).best_period.value == pytest.approx(9.1, abs=0.02)


def test_units_row_order_and_kind_of_table_do_not_matter(table):
    other = Table(
        {
            "time": table["time"].to(u.hour),
            "velocity": table["velocity"].to("km/s"),
            "error": table["error"].to("cm/s"),
        }
    )[::-1]
    assert u.isclose(periods.periodogram(other).best_period, periods.periodogram(table).best_period)


def test_fold():
    phase = periods.fold([-1, 1, 4, 11] * u.day, 96 * u.hour, start=1 * u.day)
    assert phase == pytest.approx([0.5, 0, 0.75, 0.5])


def test_a_huge_search_is_refused_with_a_remedy(table):
    with pytest.raises(ValueError, match=r"limit is 2,000,000. .* pass shortest=0.003\d \* u.day"):
        periods.periodogram(table, shortest=1 * u.s)


def test_an_empty_range_is_refused(table):
    with pytest.raises(ValueError, match="must be below the longest"):
        periods.periodogram(table, 10 * u.day, 5 * u.day)


def replaced(table, **columns):
    return QTable({name: columns.get(name, table[name]) for name in table.colnames})


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda t: t["time", "velocity"], "no column 'error'"),
        (lambda t: t[:0], "no rows"),
        (lambda t: t[:3], "5 or more different times, got 3"),
        (lambda t: t["velocity"], "expected a table"),
        (lambda t: replaced(t, time=t["time"].value), "time needs a unit"),
        (lambda t: replaced(t, error=0 * t["error"]), "error must be greater than zero"),
        (lambda t: replaced(t, velocity=np.nan * t["error"]), "velocity must be a finite"),
        (lambda t: replaced(t, velocity=np.full(len(t), 7.1) * u.m / u.s), "never change"),
        (lambda t: replaced(t, error=np.ma.masked_less(t["error"].value, 2)), "empty entries"),
    ],
)
def test_a_bad_table_is_explained(table, spoil, message):
    with pytest.raises((TypeError, ValueError), match=message):
        periods.periodogram(spoil(table))


@pytest.mark.parametrize("points", [12, 300, 1500])
def test_the_power_is_astropys(points):
    table = simulated.velocities(np.random.default_rng(points), [(7.7, 5, 0, 0, 0)], points)
    search = periods.periodogram(table)
    sines = LombScargle(table["time"], table["velocity"], table["error"])
    expected = sines.power(1 / search.period[::7], method="slow").value
    assert search.power[::7] == pytest.approx(expected, abs=1e-6)

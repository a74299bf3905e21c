import astropy.units as u
import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.colors import to_rgb

from exolab import fitting, measurements, periods, plots
from exolab._web.palette import DARK, LIGHT, ROLES


def contrast(*colours):
    channels = np.array([to_rgb(colour) for colour in colours])
    linear = np.where(channels < 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)
    dim, bright = sorted(linear @ [0.2126, 0.7152, 0.0722])
    return (bright + 0.05) / (dim + 0.05)


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_every_colour_stands_out_from_the_paper(theme):
    assert all(contrast(colour, theme["paper"]) >= 3 for colour in ROLES.values())
    assert contrast(theme["muted"], theme["paper"]) >= 4.5


def test_a_thinned_periodogram_keeps_its_peak():
    search = periods.periodogram(measurements.velocities("51 Peg ELODIE"))
    plots.periodogram(search)
    drawn = plt.gca().lines[0].get_ydata()
    assert len(drawn) <= 3000
    assert drawn.max() == search.power.max()
    assert [text.get_text() for text in plt.gca().texts] == ["4.231 d"]


def test_folded_points_lie_on_the_drawn_curve():
    table = measurements.velocities("GJ 581")
    fit = fitting.fit_velocities(table, [5.37, 12.9] * u.day, circular=True)
    plots.fitted_orbit(table, fit, planet=1)
    _bars, points, curve = plt.gcf().axes[0].lines
    gap = points.get_ydata() - np.interp(points.get_xdata(), *curve.get_xydata().T)
    assert gap == pytest.approx(fit.residuals.value, abs=0.01)

    with pytest.raises(ValueError, match="from 0 to 1"):
        plots.fitted_orbit(table, fit, planet=2)
    with pytest.raises(ValueError, match="the table that you fitted"):
        plots.fitted_orbit(table[:50], fit)


@pytest.mark.parametrize("name", ["K2-140", "K2-140 ground", "HD 106252", "Kepler-16"])
def test_the_vetting_sheet_marks_each_test_that_was_made(name):
    is_light = name.startswith("K2")
    table = (measurements.light_curve if is_light else measurements.velocities)(name)
    fit = (fitting.fit_transit if is_light else fitting.find_planets)(table)
    plots.vetting_sheet(table, fit)
    figure = plt.gcf()
    marks = [ax.get_title(side)[:1] for ax in figure.axes for side in ("left", "right")]
    expected = {"passed": "✓", "failed": "✗", "undecided": "?", "not tested": ""}
    assert sorted("".join(marks)) == sorted("".join(expected[x.outcome] for x in fit.checks))
    assert figure.get_suptitle().lower() == fit.verdict
    with pytest.raises(ValueError, match="the table that you fitted"):
        plots.vetting_sheet(table[:20], fit)

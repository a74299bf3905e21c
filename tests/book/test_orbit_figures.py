import astropy.units as u
import numpy as np
import pytest

from exolab import systems, twobody
from tests.book.quoting import (
    CONSTANTS,
    Passage,
    complaints,
    figures,
    pencil,
    run_chapter,
    stands_in,
)
from tests.figures import rounds_to

TestFindingTheUnseen = figures(
    "01-finding-the-unseen",
    r"""
are «3600» in a degree | 1 * u.deg | arcsec
«half» an arcsecond | angle | arcsec
from «10» km | coin_distance | km
1 to «~700» million | 1 * u.R_sun / u.m / 1e6
once in «twelve» years | jupiter.period | yr
«~58,000» km away | 4.246 * u.lyr / u.R_sun * u.m | km
dimmed by «1» % | (jupiter.radius / u.R_sun) ** 2 | %
only «~100» m/s | readouts("tilt", inclination=30).semi_amplitude | m/s
and «18» years later | 1862 - 1844
""",
    stated="""
33 light years, 16 years, 100 g, 20 g, 2 m, 100 cm, 1, 45°, 4 %, 20,000 km
""",
)

TestTwoBodyProblem = figures(
    "02-two-body-problem",
    r"""
«1,7»00 km down | (1 * u.R_earth - pencil("barycentre", twin=False).offset) / 100 | km
at «5.2» au | jupiter.semi_major_axis | au
about «~700,000» km | 1 * u.R_sun | km
«~eight» times as far out | 23.3 / 3
«150» km too close | too_close | km
«47» s too long | too_long | s
«0.0003» % for the Earth | excess["Earth"] | %
«0.1» % for Jupiter | excess["Jupiter"] | %
«1.2» % for the Moon | excess["Moon"] | %
""",
    stated="""
3 kilograms, 1 metre
""",
)

TestKeplersLaws = figures(
    "03-keplers-laws",
    r"""
is «29.8» km/s | kepler.orbital_speed(1 * u.au, 1 * u.M_sun) | km/s
lose «26.9» km/s | kepler.orbital_speed(1 * u.au, 1 * u.M_sun) - kepler.orbital_speed(1 * u.au, 1 * u.M_sun, (1 * u.au + 1 * u.R_sun) / 2) | km/s
only «12.3» km/s | (2**0.5 - 1) * kepler.orbital_speed(1 * u.au, 1 * u.M_sun) | km/s
pins «4.1» cm | 20 * mercury.eccentricity
only «2» % narrower | 1 - shape.semi_minor_axis / shape.semi_major_axis | %
goes «1.5» times | shape.apastron / shape.periastron
comet «60» times | 2 / (1 - named("Halley's comet").eccentricity) - 1
gone «113»° | angle
$E$ = «1.1560772571» | kepler.eccentric_anomaly(0.25, 0.99)
or «42.1» km/s | np.sqrt(2 * const.GM_sun / u.au) | km/s
$e$ = «0.205» | 4.1 / 20
$a$ = «10» cm | 20 / 2
*e* = «0.5» | readouts("string", speed=21.1).eccentricity
since «1.5» is | 1 + readouts("string", speed=21.1).eccentricity
about «365» days | 1 * u.yr | d
= «8» times | 4**1.5
«95» Earths | pencil("weigh-the-sun").M | M_earth
about «four» million | pencil("black-hole").suns.value / 1e6
is «0.4» % narrower | 1 - np.sqrt(1 - pencil("ellipse").e ** 2) | %
""",
    stated="""
0, 1, 4, 90°, 180°, 20 cm, 1 au, 22 km/s, 50 km/s, 0.8, 0.99, 0.25, 43 arcseconds
""",
)


@pytest.mark.slow
def test_the_chapters_own_integration_obeys_keplers_laws():
    _, n = run_chapter("03-keplers-laws")
    a, e = n["a"], n["e"]
    assert n["worst_miss"] < 1e-9
    assert n["areas"] == pytest.approx(np.pi * a**2 * np.sqrt(1 - e**2) / 6, rel=1e-6)
    assert n["mean_r"] == pytest.approx(a * (1 + e**2 / 2), rel=1e-8)
    assert n["mean_inverse"] == pytest.approx(1 / a, rel=1e-8)
    assert n["kinetic"] / n["potential"] == pytest.approx(-0.5, rel=1e-8)
    assert (n["r"].min() + n["r"].max()) / 2 == pytest.approx(a) != n["mean_r"]


@pytest.mark.slow
def test_the_energy_in_chapter_2_is_constant():
    totals = run_chapter("02-two-body-problem")[1]["totals"].value
    assert totals == pytest.approx(totals[0], rel=1e-12)


def test_the_pencil_sums_reach_the_known_values():
    earth = pencil("model", twin=False)
    assert rounds_to(earth.size.to_value(u.cm), "1.8")
    assert rounds_to(earth.away.to_value(u.m), "215")
    assert rounds_to(pencil("barycentre", twin=False).offset.to_value(u.km), "4.67e3")
    assert rounds_to(pencil("star-speed").sun.to_value("cm/s"), "8.9")
    assert rounds_to(pencil("weigh-the-sun", twin=False).M.to_value(u.kg), "1.99e30")


def test_the_values_that_the_chapters_leave_to_exercises_and_graphs():
    jupiter, scale = systems.planet("Jupiter"), u.m / u.R_sun
    offset = twobody.barycentre(jupiter.mass, 1 * u.M_sun, jupiter.semi_major_axis)
    assert rounds_to(offset.to_value(u.km), "7.42e5")
    assert rounds_to((offset * scale).to_value(u.m), "1.07")
    assert rounds_to((jupiter.radius * scale).to_value(u.cm), "10.3")
    assert rounds_to((jupiter.semi_major_axis * scale).to_value(u.km), "1.12")
    assert rounds_to(systems.planet("Earth").eccentricity, "0.0167")
    assert rounds_to(systems.planet("Mercury").eccentricity, "0.2056")


@pytest.mark.parametrize("figure", CONSTANTS)
def test_a_constant_that_any_chapter_may_quote(figure):
    assert rounds_to(CONSTANTS[figure], figure.split()[0])


def complaints_about(text):
    passage = Passage("the prose", text, own={20.0})
    return list(complaints([passage], "at «12.5» m/s | speed | m/s", stated="33 light years"))


SOUND = """# 2. Wobbles
In 1995, [51 Pegasi](06-lab.ipynb) and K2-140 (chapter 8) had $v^2 = 4\\pi^2 a^2/P^2$. From
33 light years, for 20 days, the Sun moves at 12.5 m/s."""


def test_names_years_and_listed_figures_pass():
    assert complaints_about(SOUND) == []


@pytest.mark.parametrize(
    ("before", "after", "named"),
    [
        ("12.5 m/s", "12.6 m/s", "12.6 m/s"),
        ("12.5 m/s", "12.5 km/s", "12.5 km/s"),
        ("33 light years", "34 light years", "34 light years"),
        ("20 days", "21 days", "21 days"),
        ("the Sun", "the Sun, at 5772 K,", "5772"),
        ("the Sun", "a note of 1995 Hz", "1995 Hz"),
        ("= 4", "= 4.5", "4.5"),
    ],
)
def test_a_changed_or_added_number_is_named(before, after, named):
    assert f"Nothing checks {named} in" in complaints_about(SOUND.replace(before, after))[0]


def test_a_stated_figure_that_has_gone_is_named():
    [complaint] = complaints_about(SOUND.replace("33 light years", "afar"))
    assert "33 light years" in complaint


def test_a_row_does_not_match_part_of_a_longer_number():
    assert stands_in("«2» % of", "by 2 % of it")
    assert not stands_in("«2» % of", "by 1.2 % of it")
    assert not stands_in("gives «2»", "gives 2.3")

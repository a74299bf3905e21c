import numpy as np
import pytest

from tests.book.quoting import figures, pencil, run_chapter
from tests.figures import rounds_to

TestAstrometry = figures(
    "09-astrometry",
    r"""
is «206,265» arcseconds | 1 * u.rad | arcsec
$«3.0857 \times 10^{16}»$ m | 1 * u.pc | m
«3.26» light years | 1 * u.pc | lyr
only «0.93» mas across | 2 * sun
is «0.3» *micro* | pencil("signature").alpha | uas
only «4.7» pc away | gj.distance | pc
That is «1.9» Jupiters | gj_mass | M_jup
a hair at «~80» km | 0.1 * u.mm / (0.25 * u.mas).to_value("rad") | km
gives «2.3». | gj.mass | M_jup
takes us to «2027» | 2000 + t[-1].to_value("yr")
between «~0.53» and | np.hypot(*eight.value.T).min() / sun
and «~1.98» solar radii | np.hypot(*eight.value.T).max() / sun
that is «100» mas | astrometry.parallax(d) | mas
would be «0.01» mas | astrometry.signature(1 * u.M_jup, star_mass, P * u.yr, distance) | mas
«~3000» times smaller | signature * u.mas / astrometry.signature(1 * u.M_jup, star_mass, P * u.yr, distance)
amplitude of «0.46» arcseconds | beta[0] / 1000
is «9.0» au | beta[0] / 1000 * 19.44
period is «20» years | beta[1]
is «1.8» solar masses | (beta[0] / 1000 * 19.44) ** 3 / beta[1] ** 2
«206,265» au | 1 * u.pc | au
«3600»$ arcseconds | 1 * u.deg | arcsec
of «1000» mas | 1 * u.arcsec | mas
at «1.3» pc | 4.246 * u.lyr | pc
grows «4» times | 8 ** (2 / 3)
a «61»-day | gj.period | d
about «~forty» times | 2.5 * u.cm / named("Moon").semi_major_axis * u.rad / pencil("signature").alpha
About «50» pc | 4 * readouts("track").signature / (0.1 * u.mas)
«19.4» pc away | named("Beta Pic b").distance | pc
over «15» years | np.ptp(date)
nearer to «24» years | named("Beta Pic b").period | yr
are «71» sweeps | len(gaia)
these «five» years | np.ptp(years)
adds «3» % | 0.99**-3 - 1 | %
""",
    stated="""
1 January, 360, 1 %, 1 au, 10 pc, 8 times, 10,000 days, 0.1 mas, 34°, 50°, 313°, 305°,
20, 44 and 280 stars, 0.25 mas, 0.06 mas, 12 Jupiters, 571 days, volume 169, page 107
""",
)

TestCensus = figures(
    "10-census",
    r"""
Of these «6366» planets | len(known)
«4708» were found | transit_found.sum()
star at «0.015» au | named("55 Cnc e").semi_major_axis | au
under «18» hours | named("55 Cnc e").period | h
a year of «8» days | np.nanmedian(known["period"][transit_found]) | d
about «~600» pc away | np.nanmedian(known["distance"][transit_found]) | pc
one of «304» days | period | d
are «46» % of those seen | hot.mean() | %
only «9» % of all giants | stands_for[hot].sum() / stands_for.sum() | %
The «97» in the catalogue | np.sum(known["method"] == "Imaging")
typically «~150» au | np.nanmedian(known["semi_major_axis"][known["method"] == "Imaging"]) | au
There are «289» in | np.sum(known["method"] == "Microlensing")
wobble of «9» cm/s | 100 * signals["Earth"][0]
one direction in «~200» | 100 / signals["Earth"][2]
«eight» times the Earth's mass | known["mass"][known["name"] == "55 Cnc e"][0] | M_earth
orbit of «12» years | named("Jupiter").period | yr
than «12.5» m/s | signals["Jupiter"][0]
«165» years | named("Neptune").period | yr
about «~100» pc | 10 * signals["Jupiter"][3] / 0.05
every «6» days | named("TRAPPIST-1 e").period | d
a «~sixteenth» of | pencil("warm-place").a / named("Mercury").semi_major_axis
has «six» entries | np.sum(known["method"] == "Astrometry")
And «~half» of the planets | np.isnan(known["mass"]).mean()
near «1.8» Earth radii | np.sqrt(edges[:-1] * edges[1:])[5 + counts[5:11].argmin()]
«1200» by the radial | doppler_found.sum()
warmed to «278» K | simulators.PlanetTemperature(albedo=0).readouts["equilibrium"] | K
at «2.7» au | (278 / 170) ** 2
at «170» K where | simulators.PlanetTemperature(albedo=0, semi_major_axis=2.68 * u.au).readouts["equilibrium"] | K
""",
    stated="""
1 in 20, 19, 400 days, 10 pc, 8 %, 25 cm/s, 26 cameras,
1 au, 1 m/s, 273, for 100 stars 14, 250 and 40 to 60
""",
)

TestProject = figures(
    "11-project",
    r"""
about «8» minutes | 1 * u.au / const.c | min
Earth's is «6378» km | 1 * u.R_earth | km
mass is «11.2» × | doppler.minimum_mass(1 * u.m / u.s, 1 * u.yr, 1 * u.M_sun) | M_earth
density is «5.5» g/cm³ | transit.density(1 * u.M_earth, 1 * u.R_earth) | g/cm3
with «~half» of Jupiter's | named("WASP-6 b").mass | M_jup
nearly «14» km/s | fitting.fit_velocities(table_named("velocities: Kepler-16")).planets[0].semi_amplitude | km/s
from «19» years | np.ptp(table_named("velocities: HD 164922")["time"]) | yr
one at «76» days | fitting.find_planets(table_named("velocities: HD 164922"), planets=2).planets[1].period | d
Sun at «12.5» m/s | doppler.semi_amplitude(1 * u.M_jup, 1 * u.M_sun, named("Jupiter").period) | m/s
times «12.5» m/s | doppler.semi_amplitude(1 * u.M_jup, 1 * u.M_sun, named("Jupiter").period) | m/s
only «0.09» m/s | doppler.semi_amplitude(1 * u.M_earth, 1 * u.M_sun, 1 * u.yr) | m/s
at «4.77» and | min(periods.periodogram(table_named("velocities: TOI-141")).peaks(3)) | d
and «4.79» days | max(periods.periodogram(table_named("velocities: TOI-141")).peaks(3)) | d
Only «32» measurements | len(table_named("velocities: K2-24"))
was «58,000» km | (4.246 * u.lyr / u.R_sun * u.m).to("km").round(-3) | km
""",
    stated="""
0, 80 Jupiters, 1 m/s, 1 %, 10 %, 1 au, 1.008 days, 0.85 and 3.7 days, 21 and 42 days,
2 m
""",
)


@pytest.mark.slow
def test_the_gaia_lab_reaches_the_published_orbit():
    names = run_chapter("09-astrometry")[1]
    assert names["parallax"] == pytest.approx(1.67, abs=0.01)
    assert names["P"] == pytest.approx(11.6, abs=0.15)
    assert 32 < (names["signature"] / names["parallax"]) ** 3 / names["P"] ** 2 < 33
    assert rounds_to(names["dark"].to_value("M_sun"), "34")
    assert rounds_to(names["left_over"].std(), "0.06")


@pytest.mark.slow
def test_four_circles_come_close_to_the_true_track():
    names = run_chapter("09-astrometry")[1]
    degree, wobble = names["u"].deg, names["wobble"]
    four = names["two"] + wobble("Uranus", 313 * degree) + wobble("Neptune", 305 * degree)
    assert np.abs(four - names["eight"]).max().value < 0.1


def test_the_pencil_sum_reaches_the_signatures_of_saturn_and_the_earth():
    assert rounds_to(pencil("signature", twin=False).alpha.to_value("mas"), "0.273")
    assert rounds_to(pencil("signature").alpha.to_value("uas"), "0.30")

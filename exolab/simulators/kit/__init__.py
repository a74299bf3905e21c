"""What all simulators are built from, in Python and in JavaScript."""

from exolab.simulators.kit.controls import Choice, NumberList, Slider, Switch, WholeNumbers
from exolab.simulators.kit.presets import body_label, inclination, planet_mass
from exolab.simulators.kit.random_numbers import uniform_numbers
from exolab.simulators.kit.simulator import STILL_PLACE, PictureSimulator, Simulator

__all__ = [
    "STILL_PLACE",
    "Choice",
    "NumberList",
    "PictureSimulator",
    "Simulator",
    "Slider",
    "Switch",
    "WholeNumbers",
    "body_label",
    "inclination",
    "planet_mass",
    "uniform_numbers",
]

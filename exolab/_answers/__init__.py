"""Reading a typed answer and judging it. Each module but `spelling` has a twin in JavaScript."""

from exolab._answers.following import EarlierAnswer, Working, judge_working, meanings, other_targets
from exolab._answers.judging import ROUNDING_LIMIT, Feedback, Target, echo, judge, reply, understand
from exolab._answers.spelling import quantity_text, rounded, translated_unit, unit_name, unit_text
from exolab._answers.trees import Tree, names_in, worked_out
from exolab._answers.units import PLAIN, measure_of, unit_meant

__all__ = [
    "PLAIN",
    "ROUNDING_LIMIT",
    "EarlierAnswer",
    "Feedback",
    "Target",
    "Tree",
    "Working",
    "echo",
    "judge",
    "judge_working",
    "meanings",
    "measure_of",
    "names_in",
    "other_targets",
    "quantity_text",
    "reply",
    "rounded",
    "translated_unit",
    "understand",
    "unit_meant",
    "unit_name",
    "unit_text",
    "worked_out",
]

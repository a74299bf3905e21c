"""The course that comes with exolab, as the tests look at it."""

from functools import cache

from exolab._core.course import ROOT, Course
from exolab.lessons import _labs, _loading

SHIPPED = Course(ROOT)
chapters = cache(_loading.all_lessons)


def pieces():
    return {name: piece for lesson in chapters() for name, piece in lesson.pieces.items()}


def lab_of(piece):
    return _labs.lab_of(next(lesson for lesson in chapters() if piece in lesson.pieces))

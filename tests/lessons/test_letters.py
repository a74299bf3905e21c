"""Options on paper and on the projector, where a class may mix languages."""

import re
from collections import Counter

from exolab._core import course
from exolab.exercises._engine import Markup, bank, card_html, draw, load
from exolab.lessons import _loading, _texts
from tests import pseudo


def predictions():
    for lesson in _loading.all_lessons():
        staged = {name: stage.predict for name, stage in lesson.stage.items() if stage.predict}
        for name, guess in (lesson.predict | staged).items():
            order = _texts.guess_spec(lesson.saved_as(name), guess)["order"]
            yield next("ABCDE"[n] for n, x in enumerate(order) if not guess.options[x].reply)


def exercises():
    for entry in bank.entries().values():
        source = load(entry.path)
        if any(part.options for part in source.parts):
            card = card_html(entry.name, entry.number, source, Markup(source, draw(source, 0)))
            yield from re.findall(r'data-letter="\d+">(\w)', card)


def test_right_answers_are_spread_over_the_same_letters_in_every_language():
    english = [list(predictions()), list(exercises())]
    for letters in english:
        assert max(Counter(letters).values()) < 0.45 * len(letters)
    with course.using(pseudo.pseudo()):
        assert [list(predictions()), list(exercises())] == english

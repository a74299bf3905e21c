"""A piece's words as HTML: for the browser, and for print, where nothing can be pressed."""

import random
from typing import Any

from markdown_it import MarkdownIt

from exolab._core.language import tr
from exolab._web.typography import tied
from exolab.lessons._pieces import Challenge, Prediction

_MARKDOWN = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable("smartquotes")


def inline(text: str) -> str:
    return _MARKDOWN.renderInline(tied(" ".join(text.split())))


def kicker(words: str) -> str:
    return f'<span class="exo-kicker">{words}</span> '


def guess_spec(saved_as: str, guess: Prediction) -> dict[str, Any]:
    """See _web/guessing.js."""
    options = [
        {
            "text": inline(x.text),
            "reply": inline(x.reply),
            "shows": x.shows or None,
            "shape": x.shape,
        }
        for x in guess.options
    ]
    return {
        "question": inline(guess.question),
        "outcome": inline(guess.outcome),
        "options": options,
        "order": _lettered(saved_as, guess),
    }


def _lettered(saved_as: str, guess: Prediction) -> list[int]:
    return random.Random(saved_as).sample(range(len(guess.options)), len(guess.options))


def printed_question(saved_as: str, guess: Prediction) -> str:
    listed = "".join(
        f"<li>{inline(guess.options[n].text)}</li>" for n in _lettered(saved_as, guess)
    )
    return f'<p>{kicker(tr("Predict"))}{inline(guess.question)}</p><ol type="A">{listed}</ol>'


def printed_outcome(guess: Prediction) -> str:
    right = next(option.text for option in guess.options if not option.reply.strip())
    return f"<p><b>{inline(right)}.</b> {inline(guess.outcome)}</p>"


def printed_challenges(challenges: list[Challenge], part: str) -> str:
    return f"<ol>{''.join(f'<li>{inline(getattr(x, part))}</li>' for x in challenges)}</ol>"


def printed_card(content: str, answers: str) -> str:
    """The PDF moves the answers to the back of the book."""
    key = f'<details class="exo-key"><summary>{tr("Answers")}</summary>{answers}</details>'
    return f'<div class="exolab"><div class="exo-card exo-piece">{content}{key}</div></div>'

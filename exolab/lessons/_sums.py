"""Works a pencil example out, for the example's numbers or for its twin's."""

from exolab._core.wording import Refusal
from exolab.exercises._engine import Given, Markup, Part, Slip, Source, Step, draw
from exolab.lessons._pieces import Line, Pencil


class _Lines(Source):
    steps_key = "lines"


class Sum:
    """The exercises' engine does the arithmetic, so a printed number cannot be mistyped."""

    def __init__(self, pencil: Pencil, twin: bool) -> None:
        given = {
            name: _given(name, values[-1 if twin else 0]) for name, values in pencil.given.items()
        }
        source = _Lines(
            title=pencil.title,
            level=1,
            question=pencil.twin if twin else pencil.example,
            given=given,
            steps={x.name: Step(x.formula, x.unit, x.digits) for x in pencil.lines},
            parts=[_part(line) for line in pencil.lines] if twin else [],
            hints=[],
            solution={},
        )
        self.variant = draw(source, 0)
        self.markup = Markup(source, self.variant)
        self.question = self.markup.inline(source.question)

    def working(self, line: Line) -> str:
        """A long line breaks before an equals sign."""
        first, *others = f"{line.work} = [[{line.name}]]".split(" = ")
        pieces = [first, *(rf"{{=}}\; {each}" for each in others)]
        return " ".join(self.markup.inline(f"$\\displaystyle {piece}$") for piece in pieces)


def _given(name: str, text: str) -> Given:
    number, _, unit = text.partition(" ")
    try:
        return Given(float(number), unit)
    except ValueError:
        raise Refusal(
            f'given.{name}: cannot read {text!r}. Write a number, a space and a unit: "4.2 days"'
        ) from None


def _part(line: Line) -> Part:
    slips = [Slip(instead={line.name: formula}, say=words) for formula, words in line.slips]
    return Part(line.say, line.name, line.tolerance, slips=slips)

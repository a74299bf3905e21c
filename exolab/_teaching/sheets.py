"""A plan's worksheet or test: as a page to print, as its key, and as screens to go through."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from html import escape
from pathlib import Path
from string import ascii_lowercase, ascii_uppercase

from exolab._core.language import language, tr, tr_n
from exolab._core.wording import Refusal, about
from exolab._teaching import graph_paper
from exolab._teaching.plans import Plan, SheetPart, SheetTask, load
from exolab.lessons import _loading, _pieces, _sums, _texts

_STYLE = Path(__file__).parent / "sheet.css"


@dataclass(frozen=True)
class Blank:
    """Something that the student is asked, with room to answer. Its texts are HTML."""

    ask: str
    answer: str
    room: int
    marks: int = 0


@dataclass(frozen=True)
class SetTask:
    """`graph` draws its graph, with or without the key's curve, and with letters of some height."""

    title: str
    ask: str
    blanks: list[Blank]
    graph: Callable[[bool, float], str] | None = None


def tasks_of(plan: Plan, version: int = 0) -> list[SetTask]:
    tasks = []
    for number, listed in enumerate(plan.sheet, 1):
        with about(f"sheet[{number}]"):
            task = _borrowed(plan, listed.same_as) if listed.same_as else listed
            tasks.append(_of_the_book(task) if task.piece else _own(task, version))
    return tasks


def text(markdown: str) -> str:
    """As HTML, with its TeX."""
    return _sum(SheetTask(), 0).markup.block(markdown)


def page(plan: Plan, tasks: list[SetTask], title: str, top: str, is_key: bool) -> str:
    total = sum(blank.marks for task in tasks for blank in task.blanks)
    fields = f'<span class="exo-name">{tr("Name")}</span>' if not is_key else ""
    if total:
        minutes = tr_n("{count} minute", "{count} minutes", plan.minutes)
        fields += f"<span>{minutes}, {tr_n('{count} mark', '{count} marks', total)}</span>"
    body = "".join(_printed(number, task, is_key) for number, task in enumerate(tasks, 1))
    style = _STYLE.read_text("utf-8").replace("maths.woff", f"{top}_static/maths.woff")
    return (
        f'<!doctype html><html lang="{language().code}"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="{top}_static/favicon.svg">'
        f"<title>{escape(title)}</title><style>{style}</style>"
        f'<nav><button onclick="print()">{tr("Print")}</button> '
        f"{tr('Print at 100 %, on both sides.')} "
        f'<a href="{escape(plan.path.stem)}.html">{tr("The teacher’s page")}</a></nav>'
        f"<main><header><h1>{escape(title)}</h1>{fields}</header>"
        f'<div class="exo-facts">{text(plan.facts)}</div>{body}</main></html>'
    )


def screens(task: SetTask, number: int) -> str:
    """One for each blank, with its answer held back. The curve comes with the first answer."""
    graphs = [task.graph(x, graph_paper.ON_A_SCREEN) for x in (False, True)] if task.graph else []
    names = [tr("Task {number}", number=f"{number}{letter}") for letter in _letters(task)]
    return "".join(
        f'<div class="exo-idea"><p>{_texts.kicker(name)}{task.ask}</p>'
        + (f'<div class="exo-stack">{"".join(graphs[n > 0 :])}</div>' if graphs else "")
        + f'<p class="exo-ask">{blank.ask}</p><div data-reveal>{blank.answer}</div></div>'
        for n, (name, blank) in enumerate(zip(names, task.blanks, strict=False))
    )


def _letters(task: SetTask) -> str | list[str]:
    return ascii_lowercase if len(task.blanks) > 1 else [""]


def _printed(number: int, task: SetTask, is_key: bool) -> str:
    blanks = "".join(
        f'<div class="exo-blank" style="--room:{blank.room}mm"><b>{letter}</b><div>{blank.ask}'
        + (
            f'<div class="exo-answer">{blank.answer}</div>'
            if is_key
            else "<p></p>" * bool(blank.room)
        )
        + (f"</div><i>[{blank.marks}]</i></div>" if blank.marks else "</div></div>")
        for letter, blank in zip(_letters(task), task.blanks, strict=False)
    )
    graph = task.graph(is_key, graph_paper.ON_PAPER) if task.graph else ""
    graph = graph.replace("<img", "<img data-kept-inline")  # or it might not have loaded in time
    heading = f"<h2><span>{number}</span>{task.title}</h2>"
    return f'<section><div class="exo-opening">{heading} {task.ask}{graph}</div>{blanks}</section>'


def _borrowed(plan: Plan, address: str) -> SheetTask:
    name, _, number = address.rpartition(" ")
    tasks = load(path).sheet if (path := plan.path.with_stem(name or "?")).is_file() else []
    if number not in [str(n) for n in range(1, len(tasks) + 1)]:
        raise Refusal(f'there is no task {address}. Name a plan and a number, as in "lesson-4 3"')
    return tasks[int(number) - 1]


def _of_the_book(task: SheetTask) -> SetTask:
    lesson = _loading.lesson_with(task.piece)
    piece = lesson.pieces[task.piece]
    piece = piece.predict or piece if isinstance(piece, _pieces.Stage) else piece
    if isinstance(piece, _pieces.Pencil):
        twin = _sums.Sum(piece, twin=True)
        lines = [Blank(twin.markup.inline(x.say), twin.working(x), task.room) for x in piece.lines]
        return SetTask(_texts.inline(piece.title), twin.question, lines)
    if not isinstance(piece, _pieces.Prediction):
        raise Refusal(f"{task.piece} cannot be done on paper. Name a prediction or a worked sum")
    guess = _texts.guess_spec(lesson.saved_as(task.piece), piece)
    lettered = [(ascii_uppercase[n], guess["options"][x]) for n, x in enumerate(guess["order"])]
    options = "".join(f'<span class="exo-tick"><b>{x}</b> {y["text"]}</span> ' for x, y in lettered)
    right = next(letter for letter, option in lettered if not option["reply"])
    answer = f"<b>{right}.</b> {guess['outcome']}"
    title = _texts.inline(task.title) or tr("Predict, and say why")
    return SetTask(
        title, f"{_texts.inline(task.ask)} {guess['question']}", [Blank(options, answer, task.room)]
    )


def _line(part: SheetPart) -> _pieces.Line:
    if not part.formula:
        raise Refusal(f"{part.name} needs a formula. Add one, or take its name away")
    return _pieces.Line(part.name, part.ask, part.formula, part.work, part.unit, part.digits)


def _sum(task: SheetTask, version: int) -> _sums.Sum:
    given = {name: values[-1:] if version else values[:1] for name, values in task.given.items()}
    lines = [_line(part) for part in task.parts if part.name]
    pencil = _pieces.Pencil(title="", example=task.ask, twin="", given=given, lines=lines, moral="")
    return _sums.Sum(pencil, twin=False)


def _own(task: SheetTask, version: int) -> SetTask:
    if not (task.title and task.parts) or not all(task.given.values()):
        raise Refusal(
            "give it a piece, or else a title, its [[sheet.parts]] and a value for each given"
        )
    worked = _sum(task, version)
    inline = worked.markup.inline
    blanks = []
    for part in task.parts:
        if not (part.name or part.answer):
            raise Refusal(f"the key has nothing for {part.ask!r:.40}. Give it an answer")
        answer = f"<span>{inline(part.answer)}</span>"
        if part.name:
            result = worked.working(_line(part)) if part.work else inline(f"[[{part.name}]]")
            answer = f'<span class="exo-sum">{result}</span> {answer}'
        blanks.append(Blank(inline(part.ask), answer, part.room, part.marks))
    values = worked.variant.values
    graph = partial(graph_paper.picture, task.graph, values) if task.graph else None
    if graph:
        with about("graph"):  # so that a mistake is reported here, with its place
            graph(True, graph_paper.ON_PAPER)
    return SetTask(inline(task.title), worked.question, blanks, graph)

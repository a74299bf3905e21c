"""A page for each student, and those pages as a zip."""

from contextlib import suppress
from html import escape

from exolab._core.language import tr, tr_later, tr_n
from exolab._core.wording import Refusal
from exolab._files.writing import zipped
from exolab.homework._key import KeyPart, Numbers, Student, plain_words
from exolab.homework._marking.marks import Marked, Result
from exolab.homework._marking.points import Mark
from exolab.homework._marking.senders import platform_number
from exolab.homework._page import card, entry_box, page
from exolab.homework._setting import drawn_again, picture

_OUTCOMES = {
    "blank": tr_later("Not answered."),
    "open": tr_later("Your teacher will read this. Compare it with the solution."),
    "check": tr_later("Your teacher will look at this."),
    "paper": tr_later("Your teacher has still to mark this."),
}


def feedback_page(marked: Marked, result: Result) -> str:
    assert result.counted
    key, student, sheet = marked.key, result.student, result.counted.sheet
    most = marked.most_points
    score = tr_n(
        "{total:g} of {count:g} point", "{total:g} of {count:g} points", most, total=result.total
    )
    score = f"<b>{score}</b>"
    if waiting := ", ".join(result.waiting):
        score = tr(
            "{score} so far. These parts are still to be marked: {parts}.",
            score=score,
            parts=waiting,
        )
    body = f'<h1>{escape(key.title)}</h1><p class="exo-who">{escape(student.label)}: {score}</p>'
    for number, (question, numbers) in enumerate(zip(key.questions, sheet.numbers, strict=True), 1):
        parts = "".join(
            _part(part, sheet, numbers, result.marks[part.label], marked.worth.get(part.label, 1))
            for part in question.parts
        )
        body += card(
            numbers.filled(f"<h2>{number}. {question.title}</h2>{question.text}")
            + _graph(marked, number - 1, sheet)
            + f'{parts}<details class="exo-solution" open>'
            f"<summary>{tr('Solution, with your numbers')}</summary>"
            f"{sheet.solution(question, numbers)}</details>"
        )
    if code := result.counted.version.hand_in.own_code:
        body += card(f"<h2>{tr('Your code and plots')}</h2>{code}")
    return page(tr("{title}: feedback for {name}", title=key.title, name=student.name), body)


def feedback_zip(marked: Marked) -> bytes:
    return zipped((f"{x.student.file_stem}.html", feedback_page(marked, x)) for x in marked.done)


def moodle_feedback(marked: Marked) -> dict[str, Result]:
    """By the names that "Upload multiple feedback files in a zip" needs, where those are known."""
    named = {}
    for result in marked.done:
        assert result.counted
        senders = result.counted.version.senders
        numbers = {x.number for x in senders if x.platform == "moodle-worksheet"}
        if marked.key.platform == "moodle-worksheet":
            numbers = {platform_number(marked.key, result.student)} - {""} or numbers
        if len(numbers) == 1:
            name = " ".join(plain_words(result.student.name))
            # Before Moodle 4.1, the last underscore was needed.
            named[f"{name}_{numbers.pop()}_assignsubmission_file_/feedback.html"] = result
    return named


def moodle_zip(marked: Marked) -> bytes:
    return zipped((name, feedback_page(marked, x)) for name, x in moodle_feedback(marked).items())


def _graph(marked: Marked, place: int, sheet: Student) -> str:
    """The one on the student's sheet, unless this release draws other numbers for them."""
    with suppress(Refusal):
        if exercise := marked.with_graphs.get(place):
            return picture(drawn_again(exercise, sheet, sheet.numbers[place]))
    return ""


def _part(part: KeyPart, sheet: Student, numbers: Numbers, mark: Mark, worth: float) -> str:
    entry = entry_box(mark.entry) * (mark.verdict != "paper")
    if mark.option:
        option = numbers.filled(part.options[mark.option][0])
        entry = f'<div class="exo-entry">{mark.entry}. {option}</div>'
    right = mark.points == worth
    points = ""
    if mark.points is not None:
        points = f"<b>{tr('{points:g} of {worth:g}.', points=mark.points, worth=worth)}</b> "
    outcome = tr("Right.") if right else tr("Not quite.") if mark.points else tr("Not right.")
    if mark.decided and part.is_open:
        outcome = tr("Compare it with the solution.")
    elif not mark.decided and mark.verdict in _OUTCOMES:
        outcome = tr(_OUTCOMES[mark.verdict])
    carried, comment = right and mark.route in ("carried", "follows"), mark.comment
    if carried and not mark.decided:
        outcome, comment = tr("Right, from your earlier answer."), ""
    answer = escape(sheet.answer_to(part))
    if carried:
        comment += " " + tr("The solution's own answer is {answer}.", answer=answer)
    elif answer and not right:
        comment += " " + tr("The answer is {answer}.", answer=answer)
    tone = "right" if right else "ask" if mark.points is None else "wrong"
    remark = mark.remark and f"<p><b>{tr('Your teacher says:')}</b></p>{entry_box(mark.remark)}"
    return (
        f'<div class="exo-part"><p>{part.prefix}{numbers.filled(part.ask)}</p>{entry}'
        f'<div class="exo-feedback" data-tone="{tone}">'
        f"{points}{outcome} {comment}{remark}</div></div>"
    )

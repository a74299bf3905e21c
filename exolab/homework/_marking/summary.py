"""The class as a whole: what needs the teacher, the commonest slips, and the open answers."""

from collections import Counter
from html import escape

from exolab._core.language import tr, tr_n
from exolab._core.wording import printable
from exolab.homework._marking.decisions import entry_shown
from exolab.homework._marking.marks import Marked, Result
from exolab.homework._marking.points import Mark
from exolab.homework._page import card, entry_box, page

_MOST_MISTAKES = 10


def summary_page(marked: Marked) -> str:
    done = marked.done
    mean = sum(result.total or 0 for result in done) / (len(done) or 1)
    title, all_of_them = marked.key.title, len(marked.results)
    tally = tr_n(
        "{done} of {count} student marked.",
        "{done} of {count} students marked.",
        all_of_them,
        done=len(done),
    )
    score = tr_n(
        "Their mean is {mean:.1f} of {count:g} point.",
        "Their mean is {mean:.1f} of {count:g} points.",
        marked.most_points,
        mean=mean,
    )
    heading = escape(tr("{title}: the class", title=title))
    body = f'<h1>{heading}</h1><p class="exo-who">{tally} {score}</p>'
    sections = {
        tr("For you to look at"): _list([escape(line) for line in attention(marked)]),
        tr("Which hand-in counts?"): "".join(_side_by_side(x) for x in marked.results if x.dispute),
        tr("The commonest mistakes"): _list(commonest_mistakes(marked)),
        tr("Part by part"): _counts(marked),
    }
    for question in marked.key.questions:
        for part in (part for part in question.parts if part.is_open):
            answers = (
                (x.student, x.marks[part.label].entry)
                for x in done
                if x.marks[part.label].verdict != "paper"
            )
            read = "".join(
                f"<b>{escape(who.label)}</b>{entry_box(text)}" for who, text in answers if text
            )
            heading = tr("Open answers to {part}: {title}", part=part.label, title=question.title)
            sections[heading] = read and f"<p>{part.ask}</p>{read}"
    body += "".join(
        card(f"<h2>{name}</h2>{content}") for name, content in sections.items() if content
    )
    return page(tr("{title}: summary", title=title), body)


def attention(marked: Marked) -> list[str]:
    """Everything out of the ordinary, as plain text."""
    lines = [f"{x.student.label}: {' '.join(x.notes)}" for x in marked.results if x.notes]
    if missing := [x.student.label for x in marked.results if x.status == "missing"]:
        lines.append(tr("Missing: {names}.", names="; ".join(missing)))
    return list(map(printable, marked.problems + lines))


def commonest_mistakes(marked: Marked) -> list[str]:
    """As HTML."""
    parts, counts, words = marked.key.parts, Counter[tuple[str, str]](), {}
    for label, mark in (each for result in marked.done for each in result.marks.items()):
        if mark.comment and mark.points is not None and mark.verdict != "right" and not mark.route:
            mistake = label, mark.option or mark.comment
            counts[mistake] += 1
            option = mark.option and parts[label].options[mark.option][0].removesuffix(".")
            chose = option and tr("They chose “{option}”.", option=option) + " "
            words[mistake] = chose + mark.comment
    return [
        "<b>"
        + tr_n("{count} student on {part}.", "{count} students on {part}.", count, part=mistake[0])
        + f"</b> {words[mistake]}"
        for mistake, count in counts.most_common(_MOST_MISTAKES)
    ]


def _side_by_side(result: Result) -> str:
    rows = f"<tr><th>{tr('Part')}"
    for work in result.works:
        points = tr_n("{count:g} point", "{count:g} points", work.total)
        rows += f"<th>{escape(', '.join(work.version.files))}<br>{points}"
    for label in result.works[0].marks:
        entries = (entry_box(entry_shown(work.marks[label].entry)) for work in result.works)
        rows += f"<tr><th>{label}" + "".join(f"<td>{entry}" for entry in entries)
    return f"<p><b>{escape(result.student.label)}.</b> {escape(result.dispute)}</p>{_table(rows)}"


def _counts(marked: Marked) -> str:
    def kind(mark: Mark, worth: float) -> str:
        if mark.points is None or (mark.verdict == "blank" and not mark.points):
            return "blank" if mark.verdict == "blank" else "check"
        return "right" if mark.points == worth else "partly" if mark.points else "wrong"

    columns = {
        "right": tr("Right"),
        "partly": tr("Partly"),
        "wrong": tr("Wrong"),
        "blank": tr("Blank"),
        "check": tr("Check"),
    }
    rows = "<tr>" + "".join(f"<th>{name}" for name in [tr("Part"), *columns.values()])
    for label in (label for label in marked.key.parts if label in marked.worth):
        counts = Counter(kind(result.marks[label], marked.worth[label]) for result in marked.done)
        rows += f"<tr><th>{label}" + "".join(f"<td>{counts[name]}" for name in columns)
    return _table(rows)


def _table(rows: str) -> str:
    return f'<div style="overflow-x: auto" tabindex="0"><table>{rows}</table></div>'


def _list(items: list[str]) -> str:
    return f"<ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>" * bool(items)

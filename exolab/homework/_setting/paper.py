"""The class's sheets to print, and the answers to mark them by."""

from html import escape

from exolab._core.language import tr
from exolab._web.bundle import bundle
from exolab.homework._key import Key, filled
from exolab.homework._page import card, page
from exolab.homework._setting.question_form import QuestionForm
from exolab.homework._setting.sheet_page import JS, opening, picture
from exolab.homework._setting.tasks import Task


def paper_page(key: Key, forms: list[QuestionForm], tasks: dict[str, list[Task]]) -> str:
    """js/paper.js cuts each student's article into pages."""
    how = tr(
        "Print this on one side of the paper, at full size. Every page has its student's name and "
        "its number."
    )
    viewer = tr("This viewer cannot number the pages. Open the file in a web browser.")
    body = [
        f'<div class="exo-on-screen"><p>{how}</p><noscript><p><b>{viewer}</b></p></noscript>',
        "</div>",
    ]
    for student in key.present:
        body += [
            '<article class="exo-paper"><header>',
            f"<b>{escape(student.label)}</b><span>{escape(key.title)}</span></header>",
            opening(on_paper=True),
            *(
                filled(
                    form.html(picture(task), student.orders, True), form.slot_texts(task.variant)
                )
                for form, task in zip(forms, tasks[student.code], strict=True)
            ),
            "</article>",
        ]
    return page(tr("{title}: on paper", title=key.title), "".join(body), bundle(JS / "paper.js"))


def answers_page(key: Key) -> str:
    title, whose = tr("{title}: answers", title=key.title), tr("For the teacher only.")
    following = tr(
        "A later part earns its point if it is rightly worked out from the student's own earlier "
        "answer. Type the points in at the teacher's desk, under <b>Mark it</b>."
    )
    body = [f'<h1>{escape(title)}</h1><p class="exo-who">{whose}</p><p>{following}</p>']
    parts = [part for part in key.parts.values() if not part.is_open]
    for student in key.present:
        answers = {x.label: student.answer_to(x) for x in parts}
        line = "".join(f"<span><b>{x}.</b> {escape(y)}</span>" for x, y in answers.items())
        body.append(card(f'<h2>{escape(student.label)}</h2><p class="exo-constants">{line}</p>'))
    return page(title, "".join(body))

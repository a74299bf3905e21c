"""The marked class as plain data, for the desk to show. Its types.js names the fields."""

from dataclasses import asdict, replace
from typing import Any

from exolab.homework._marking.collecting import Collected
from exolab.homework._marking.feedback import moodle_feedback
from exolab.homework._marking.gradebook import left_out, obstacle
from exolab.homework._marking.marks import Marked, Result
from exolab.homework._marking.senders import Senders
from exolab.homework._marking.summary import commonest_mistakes
from exolab.homework._marking.works import Work


def overview(marked: Marked, collected: Collected) -> dict[str, Any]:
    key, senders = marked.key, Senders(marked.key)
    return {
        "platform": key.platform,
        "forMoodle": len(moodle_feedback(marked)),
        "labels": list(key.parts),
        "worth": marked.worth,
        "questions": [
            {
                "title": question.title,
                "text": question.text,
                "solution": question.solution,
                "parts": [
                    asdict(replace(part, ways=None)) | {"open": part.is_open}
                    for part in question.parts
                ],
            }
            for question in key.questions
        ],
        "students": [_student(marked, result, senders) for result in marked.results],
        "mistakes": commonest_mistakes(marked),
        "problems": marked.problems,
        "leftOut": left_out(marked) if key.platform else [],
        "obstacle": obstacle(marked) if key.platform else "",
        "sheets": {version.id: version.hand_in.code for version in collected.versions}
        | {f"paper-{student.code}": student.code for student in key.students},
    }


def _student(marked: Marked, result: Result, senders: Senders) -> dict[str, Any]:
    student, sheet = result.student, result.counted.sheet if result.counted else result.student
    return {
        "code": student.code,
        "name": student.name,
        "label": student.label,
        "status": result.status,
        "total": result.total,
        "notes": [note for note in result.notes if note not in result.questions],
        "marks": {label: vars(mark) for label, mark in result.marks.items()},
        "slots": [numbers.slots for numbers in sheet.numbers],
        "answers": {label: sheet.answer_to(part) for label, part in marked.key.parts.items()},
        "hasCode": bool(result.counted and result.counted.version.hand_in.own_code),
        "dispute": result.dispute,
        "versions": [_version(work, senders) for work in result.works] if result.dispute else [],
    }


def _version(work: Work, senders: Senders) -> dict[str, Any]:
    version = work.version
    return {
        "id": version.id,
        "files": version.files,
        "saved": version.hand_in.saved,
        "total": None if version.is_on_paper else work.total,
        "marks": {label: vars(mark) for label, mark in work.marks.items()},
        "senders": [student.code for sender in version.senders for student in senders(sender)],
    }

"""Sorts the pile by sheet. Two hand-ins are never merged: each stays a version of its own."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field

from exolab._core.language import tr
from exolab.homework._key import Key
from exolab.homework._marking.hand_ins import HandIn, Unusable, read_hand_in
from exolab.homework._marking.pile import File
from exolab.homework._marking.senders import Sender, sender_of
from exolab.homework._page import MARK


@dataclass
class Version:
    """A hand-in, and every file that holds just the same."""

    id: str
    hand_in: HandIn
    files: list[str] = field(default_factory=list)

    @property
    def is_on_paper(self) -> bool:
        return not self.hand_in.entries

    @property
    def senders(self) -> list[Sender]:
        return list(map(sender_of, self.files))


@dataclass
class Collected:
    """`notes` are by sheet code. `problems` are about files that belong to no student."""

    versions: list[Version] = field(default_factory=list)
    notes: dict[str, list[str]] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)


def collect(key: Key, files: Iterable[File]) -> Collected:
    collected, versions = Collected(notes={x.code: [] for x in key.students}), dict[str, Version]()
    labels = key.parts.keys()
    for file in files:
        if MARK.encode() in file.content[:200] and b'id="sheet"' not in file.content:
            continue  # a page from an earlier marking
        try:
            if file.problem:
                raise Unusable(file.problem)
            hand_in = read_hand_in(file.name, file.content, labels)
            if hand_in.code not in collected.notes:
                if hand_in.code.startswith(f"exolab-{key.id}-"):
                    raise Unusable(
                        tr(
                            "it is this homework, but its student is not in this key. Use the key "
                            "that they were added to. This one is edition {edition}",
                            edition=key.edition,
                        )
                    )
                raise Unusable(tr("it is a sheet from another homework, or its code was changed"))
            if not hand_in.answers:
                raise Unusable(tr("it has no answers at all. Was it saved?"), hand_in.code)
        except Unusable as problem:
            words = f"{file.name}: {problem}" + "." * (not str(problem).endswith("?"))
            collected.notes.get(problem.code, collected.problems).append(words)
        else:
            content = [hand_in.code, hand_in.answers, hand_in.saved, sender_of(file.name).number]
            digest = hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:12]
            versions.setdefault(digest, Version(digest, hand_in)).files.append(file.name)
    collected.versions = sorted(versions.values(), key=lambda each: each.hand_in.saved)
    return collected

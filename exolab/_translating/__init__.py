"""Makes a course in another language, from its English files and the catalogues in book/locale.

The result is an ordinary course, so nothing that builds or reads one needs to know of languages.
Each kind of file has one function that passes its texts through a `Say`. With a `Say` that takes
notes, that function finds the messages. With one that looks them up, it translates the file.
"""

__all__ = ["catalogues", "headers", "passages", "translated"]

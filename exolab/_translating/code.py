"""The messages in a cell's code: its comments, and the strings that a reader will see.

Other strings, such as a planet's name or a column's, are part of the program.
"""

import ast
import io
import re
import textwrap
import tokenize
from collections.abc import Iterator
from contextlib import suppress

from exolab._translating.passages import Say
from exolab._web.messages import Message

_SHOWING = re.compile(r"(set_|sup)?([xy]?label|title)|text|annotate|legend|print|\w+Error")
_FOR_WORDS = re.compile(r"\w*labels?|title|description")  # a keyword's name, or a variable's
_NOT_PROSE = ("#:", "# noqa", "# fmt:", "# type:")  # headers.py writes those that begin with #:
_WIDTH = 80
_Change = tuple[int, int, str]  # from one place in the code to another, and the new text


def python(code: str, say: Say) -> str:
    changes: list[_Change] = []
    with suppress(SyntaxError, tokenize.TokenError):  # as in a cell that begins with %
        changes += _comments(code, say)
        changes += _strings(code, say)
    for start, end, new in sorted(changes, reverse=True):
        code = code[:start] + new + code[end:]
    return code


def _comments(code: str, say: Say) -> Iterator[_Change]:
    starts = _line_starts(code)
    blocks: list[list[tokenize.TokenInfo]] = []
    for token in tokenize.generate_tokens(io.StringIO(code).readline):
        if token.type == tokenize.COMMENT and not token.string.startswith(_NOT_PROSE):
            above = blocks[-1][-1] if blocks else token
            goes_on = above.start == (token.start[0] - 1, token.start[1])
            if not (goes_on and _is_alone(above) and _is_alone(token)):
                blocks.append([])
            blocks[-1].append(token)
    for block in blocks:
        (row, column), (last_row, end) = block[0].start, block[-1].end
        text = " ".join(token.string.lstrip("#").strip() for token in block)
        if (words := say(Message(text))) != text:
            width = _WIDTH - column - 2 if _is_alone(block[0]) else len(words)
            new = f"\n{' ' * column}".join(f"# {x}" for x in textwrap.wrap(words, width))
            yield starts[row - 1] + column, starts[last_row - 1] + end, new


def _strings(code: str, say: Say) -> Iterator[_Change]:
    starts, lines = _line_starts(code), code.split("\n")

    def place(row: int | None, in_bytes: int | None) -> int:
        return starts[(row or 1) - 1] + len(lines[(row or 1) - 1].encode()[:in_bytes].decode())

    shown = {x for node in ast.walk(ast.parse(code)) for x in _shown_by(node)}
    for node in sorted(shown, key=lambda x: (x.lineno, x.col_offset)):
        text = _template(node)
        if (words := say(Message(text))) != text:
            start, end = (
                place(node.lineno, node.col_offset),
                place(node.end_lineno, node.end_col_offset),
            )
            quote = '"""' if code.startswith('"""', start) else '"'
            words = words.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
            prefix = "f" if isinstance(node, ast.JoinedStr) else ""
            yield start, end, f"{prefix}{quote}{words}{quote}"


def _shown_by(node: ast.AST) -> Iterator[ast.expr]:
    match node:
        case ast.Call(ast.Name(name) | ast.Attribute(_, name), given) if _SHOWING.fullmatch(name):
            yield from (x for argument in given for x in _literals(argument))
        case ast.keyword(str(name), value) | ast.Assign([ast.Name(name)], value):
            yield from _literals(value) if _FOR_WORDS.fullmatch(name) else []
        case ast.arguments(args=names, defaults=values):
            for parameter, value in zip(reversed(names), reversed(values), strict=False):
                yield from _literals(value) if _FOR_WORDS.fullmatch(parameter.arg) else []
        case ast.Expr(ast.Constant(str()) as docstring):
            yield docstring


def _literals(node: ast.expr) -> Iterator[ast.expr]:
    """The strings that end up in its value. A table's keys do not."""
    match node:
        case ast.Constant(str()) | ast.JoinedStr():
            yield node
        case ast.List(parts) | ast.Tuple(parts) | ast.Dict(_, parts):
            yield from (x for part in parts for x in _literals(part))
        case ast.BinOp(one, _, other) | ast.IfExp(_, one, other):
            yield from (*_literals(one), *_literals(other))
        case ast.Call(ast.Attribute(text, "format")):
            yield from _literals(text)


def _template(node: ast.expr) -> str:
    """A string's text, with an f-string's blanks as they are written."""
    match node:
        case ast.JoinedStr(parts):
            texts = ((x, _template(x)) for x in parts)
            return "".join(
                re.sub("[{}]", r"\g<0>\g<0>", text) if isinstance(x, ast.Constant) else text
                for x, text in texts
            )
        case ast.FormattedValue(value, conversion, form):
            converted = f"!{chr(conversion)}" if conversion > 0 else ""
            return f"{{{ast.unparse(value)}{converted}{f':{_template(form)}' if form else ''}}}"
    return str(ast.literal_eval(node))


def _line_starts(code: str) -> list[int]:
    return [0, *(found.end() for found in re.finditer("\n", code))]


def _is_alone(comment: tokenize.TokenInfo) -> bool:
    return comment.line.lstrip().startswith("#")

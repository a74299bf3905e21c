"""What to try after one of the errors that beginners meet most."""

import re

from exolab._core.language import tr, tr_later

# A pattern for the line of code and then the error, and the advice that goes with it.
_ADVICE = {
    r"bitwise_xor|\^.*\n(TypeError|Unit\w+Error)": tr_later("For a power, write ** and not ^."),
    r"invalid character '[“”‘’]": tr_later(
        "Those are curly quotes. Python needs straight ones: \" or '."
    ),
    r"invalid character '[×·÷−²³]": tr_later(
        "Write * for times, / for divide, and ** for a power."
    ),
    r"\d,\d.*\n.*(tuple|sequence|leading zeros)": tr_later(
        "Write decimals with a point, not a comma."
    ),
    r"multiply sequence|operand type.*'tuple'": tr_later(
        "That is a list or text, not a number. Is there a comma for a point?"
    ),
    r"\n(Indentation|Tab)Error": tr_later(
        "The lines under a def, for or if start with four more spaces."
    ),
    r"\nSyntaxError": tr_later(
        "Look for a missing bracket, quote, colon or *, here or on the line above."
    ),
    r"\nNameError: name '(sqrt|cbrt|sin|cos|tan|exp|log|pi|mean|array)'": tr_later(
        "That name belongs to NumPy. Put np. before it, as in np.sqrt."
    ),
    r"operand type.*'function'": tr_later(
        "One of those names is a function. Call it, with its arguments in brackets."
    ),
    r"\nNameError": tr_later(
        "Check the spelling and the capitals. A name needs a value before it is used."
    ),
    r"\nUnit\w*Error": tr_later(
        "Print each part with its unit, to see which one is not what you expect. "
        "Is a bracket missing, as in ** (1 / 3) or / (2 * G)?"
    ),
    r"\nRecursionError": tr_later("A function keeps calling itself, and never stops."),
}


def advice_on(line: str, error: str, more: dict[str, str] | None = None) -> str:
    """`error` begins with its kind, as Python prints it. `more` has further patterns."""
    known = (_ADVICE | (more or {})).items()
    return next((tr(tip) for pattern, tip in known if re.search(pattern, f"{line}\n{error}")), "")

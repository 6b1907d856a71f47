"""Reading a problem as a student writes it in an answer."""

import re
import warnings
from collections.abc import Collection
from fractions import Fraction

from ...formats.text import parse
from ...model.errors import SimplexError, SimplexWarning
from ...model.problem import LP
from .numbers import is_rounding, number

# The minus of "−min(−f)" only recalls what the optimum is worth: the problem is the minimum.
_MINUS_BEFORE_SENSE = re.compile(r"\A(\s*(?:\w+\s*=\s*)?)[-−](?=\s*m(?:in|ax))", re.IGNORECASE)
# A name, and any sign that clings to it with no term after it, as in "x+ - x-".
_NAME = re.compile(r"([^\W\d]\w*)([-+−](?=[ \t]*(?:[-+−=<>≤≥,;)\r\n]|\Z)))?")
_DECIMAL = re.compile(r"(?<![\w.])\d*[.,]\d+")


def written_problem(answer: object) -> LP:
    """Return the problem that an answer is, or states."""
    if isinstance(answer, LP):
        return answer
    if not isinstance(answer, str):
        raise SimplexError(f"The answer is a problem or its text, not {answer!r:.40}.")
    with warnings.catch_warnings():
        # Warnings about a likely slip are for authors. Here the verdict says more.
        warnings.simplefilter("ignore", SimplexWarning)
        return parse(_with_raised_signs(_MINUS_BEFORE_SENSE.sub(r"\1 ", answer)))


def _with_raised_signs(text: str) -> str:
    """Read x+ and x- as x⁺ and x⁻, where both are there and x never stands without a sign."""
    signs: dict[str, set[str]] = {}
    for name, sign in _NAME.findall(text):
        signs.setdefault(name, set()).add(sign.replace("−", "-"))

    def raised(found: re.Match[str]) -> str:
        if signs[found[1]] != {"+", "-"}:
            return found[0]
        return found[1] + ("⁺" if found[2] == "+" else "⁻")

    return _NAME.sub(raised, text)


def unrounded(text: str, exact: Collection[Fraction]) -> str:
    """Put back each of some positive fractions where a decimal is a rounding of it."""

    def restored(found: re.Match[str]) -> str:
        value = number(found[0])
        near = (f"({one})" for one in exact if is_rounding(found[0], value, one))
        return found[0] if value in exact else next(near, found[0])

    return _DECIMAL.sub(restored, text)

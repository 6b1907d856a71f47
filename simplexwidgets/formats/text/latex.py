"""LaTeX as plain text of the same length."""

import re
import unicodedata
from functools import lru_cache

FRACTION = "⅟"  # Stands for \frac, which the grammar reads with its two groups.

_MEANINGS = {
    "≤": "le leq leqslant leqq",
    "≥": "ge geq geqslant geqq",
    "<": "lt",
    ">": "gt",
    "≠": "ne neq",
    "≷": "gtrless lessgtr gtreqless lesseqgtr",
    "*": "cdot times ast",
    "/": "div",
    "→": "to rightarrow longrightarrow Rightarrow mapsto",
    "…": "dots ldots cdots dotsc dotsb",
    "∈": "in",
    "∀": "forall",
    "∞": "infty",
    "∑": "sum",
    "√": "sqrt",
    "|": "mid vert lvert rvert",
    "{": "{ lbrace",
    "}": "} rbrace",
    ":": "colon",
    "%": "%",
    "\n": "cr newline item",
    "R": "R Reals",
    "Z": "Z",
    "N": "N",
    FRACTION: "frac dfrac tfrac cfrac nicefrac sfrac",
    " ": "quad qquad enspace thinspace hfill hline displaystyle textstyle limits nolimits nonumber "
    "notag left right big Big bigg Bigg bigl bigr Bigl Bigr middle rm bf it , ; : ! [ ] ( ) $ &",
}
_COMMANDS = {name: plain for plain, names in _MEANINGS.items() for name in names.split()}
_COMMANDS |= {word: word for word in ("max", "min", "sup", "inf")}
_COMMANDS |= {" ": " ", "\n": " ", "st": "st"}

_SIGNS_OF_LATEX = re.compile(
    r"\\\\|\\[\[(]|(?<=\S)[ \t]*+\\[a-zA-Z]"
    r"|\\(?:max|min|sup|inf|begin|text|math|operatorname|.?frac)"
)
_GROUP = r"\{(?:[^{}\n]|\{[^{}\n]*+\})*+\}"
_LAYOUT = re.compile(
    rf"\\begin\{{(?:array|tabular|alignat\*?|alignedat)\}}(?:\[\w\])?\s*+{_GROUP}"
    rf"|\\(?:begin|end|label|tag|[hv]space|[hv]?phantom|color)\*?{_GROUP}"
    r"|\\(?:left|right)\s*+\.|~"
)
_BREAK = re.compile(r"\\\\\*?(?:\[[-\d. ]++[a-z]{2}\])?")
_FONT = re.compile(
    r"\\(?:text(?:rm|bf|it|sf|tt|normal)?|math(?:rm|bf|it|sf|tt|bb|cal|op)|operatorname\*?"
    r"|(?:short)?intertext|[mh]box|boldsymbol|bm|vec|emph) *+\{([^{}]*+)\}|\\mathbb +(\w)"
)
_WIDE_CELL = re.compile(rf"\\multicolumn\{{\d++\}}{_GROUP}\{{((?:[^{{}}\n]|{_GROUP})*+)\}}")
_UNDERSET = re.compile(r"\\underset(\{[^{}]*+\})\{([^{}]*+)\}")
_SPAN = re.compile(r"\\overline\{ *+(\d++) *+[,;] *+(\w++) *+\}")
_SHORT_FRACTION = re.compile(r"\\[dt]?frac *+(\d) *+(\d)")
_PRIME = re.compile(r"\^ *+(?:\\prime|\{(?: *+\\prime)++ *+\})")
_ESCAPED_NAME = re.compile(r"\b\w++(?:\\_\w++)++")
_BRACED_SIGN = re.compile(r"\{ *+([-+=]?) *+\}")
_COMMAND = re.compile(r"\\([a-zA-Z]++|[^a-zA-Z])")


def is_latex(text: str) -> bool:
    """Tell LaTeX from text in which a backslash opens a comment."""
    return "\\" in text and _SIGNS_OF_LATEX.search(text) is not None


def without_latex(text: str) -> str:
    r"""Replace the commands that a linear program needs. Others stay, to be refused later.

    >>> without_latex(r"\text{s.t.} \lambda_1 \geq 0")
    '       s.t.       λ_1 ≥    0'
    """
    text = _BREAK.sub(lambda found: "\n".ljust(len(found[0])), text)
    text = _LAYOUT.sub(lambda found: " " * len(found[0]), text).replace("{,}", "_,_")
    # These end flush right, against any subscript that follows.
    for pattern, plain in [
        (_WIDE_CELL, r"\1"),
        (_FONT, r"\1\2"),
        (_FONT, r"\1\2"),
        (_UNDERSET, r"\2_\1"),
        (_SPAN, r"\1…\2"),
        (_SHORT_FRACTION, FRACTION + r"{\1}{\2}"),
        (_BRACED_SIGN, r"\1"),
    ]:
        text = _replaced(pattern, plain, text)
    text = _PRIME.sub(lambda found: ("'" * found[0].count("prime")).ljust(len(found[0])), text)
    text = _ESCAPED_NAME.sub(lambda found: found[0].replace("\\", "").rjust(len(found[0])), text)
    return _COMMAND.sub(_command, text)


def _replaced(pattern: re.Pattern[str], plain: str, text: str) -> str:
    return pattern.sub(lambda found: found.expand(plain).rjust(len(found[0])), text)


def _command(found: re.Match[str]) -> str:
    plain = _COMMANDS.get(found[1]) or _greek(found[1]) or found[0]
    return plain.rjust(len(found[0])) if plain.isalpha() else plain.ljust(len(found[0]))


@lru_cache(maxsize=256)
def _greek(name: str) -> str:
    size = "CAPITAL" if name[0].isupper() else "SMALL"
    letter = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {size} LETTER {letter}") if name.isascii() else ""
    except KeyError:
        return ""

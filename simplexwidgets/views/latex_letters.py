"""Any character as LaTeX that pdflatex sets with only amsmath and amssymb."""

import re
import unicodedata

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon varphi chi psi omega"
)

#: What is written in math mode.
MATHEMATICS = {
    **{chr(ord("α") + i): f"\\{name}" for i, name in enumerate(_GREEK.split())},
    **{letter: f"\\{unicodedata.name(letter).split()[-1].title()}" for letter in "ΓΔΘΞΠΣΥΦΨΩ"},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    "Λ": r"\Lambda",
    "−": "-",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "≈": r"\approx",
    "±": r"\pm",
    "×": r"\times",
    "÷": r"\div",
    "·": r"\cdot",
    "…": r"\ldots",
    "∞": r"\infty",
    "→": r"\to",
    "←": r"\leftarrow",
    "↔": r"\leftrightarrow",
    "⇒": r"\Rightarrow",
    "∈": r"\in",
    "∑": r"\sum",
    "✓": r"\checkmark",
    "′": "{}'",
    "″": "{}''",
    "°": r"{}^\circ",
}
_TEXT = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    # Braces keep these from joining in a ligature, or being read as the option of a command.
    **{sign: f"{{{sign}}}" for sign in "[]*`"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "–": r"\textendash{}",
    "—": r"\textemdash{}",
    "‘": "{`}",
    "’": "'",
    "“": "{``}",
    "”": "{''}",
    "⁄": "/",
    "£": r"\pounds{}",
    "€": r"\texteuro{}",
    **{
        letter: f"\\{command}{{}}"
        for letter, command in zip(
            "ßæÆœŒøØłŁı", ("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i"), strict=True
        )
    },
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        "`'^~=u.\"rHvdccc",  # The default fonts have no comma below or ogonek, only a cedilla.
        strict=True,
    )
)
_SHAPES = {"<super>": r"\textsuperscript", "<sub>": r"\textsubscript", "<fraction>": r"\,"}
# The AMS fonts, which come with amssymb, include a Cyrillic one. These are its slots.
_CYRILLIC = {
    letter: first + i
    for first, letters in {
        0: "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя",
        65: "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ",
        94: "ЬЪ",
        97: "абцдефгхијклмнопчрстувщшыз",
        126: "ьъ",
    }.items()
    for i, letter in enumerate(letters)
}
_CYRILLIC_FONT = r"\font\cyr=wncyr10 at\fontdimen6\font\cyr"
_LETTERS = re.compile(f"([{''.join(_CYRILLIC)}]+)(?![\u0300-\u036f])|(.[\u0300-\u036f]*)", re.S)


def escaped(text: str) -> str:
    r"""Return text for LaTeX's text mode, in which nothing that it holds is a command.

    >>> print(escaped(r"a_b%$ \input{x} é θ"))
    a\_b\%\$ \textbackslash{}input\{x\} \'{e} \ensuremath{\theta}
    """
    runs = _LETTERS.findall(unicodedata.normalize("NFC", text))
    written = "".join(_cyrillic(word) if word else _letter(letter) for word, letter in runs)
    return written.replace("--", "-{}-").replace("--", "-{}-")


def _cyrillic(word: str) -> str:
    # The kerns stop this font from joining т and с into ц.
    letters = "\\kern0pt".join(f"\\char{_CYRILLIC[letter]}" for letter in word)
    return f"{{{_CYRILLIC_FONT}{letters}}}"


def _letter(letter: str) -> str:
    """Write one character with its accents."""
    if letter in _TEXT:
        return _TEXT[letter]
    if letter in MATHEMATICS:
        return f"\\ensuremath{{{MATHEMATICS[letter]}}}"
    if letter in _CYRILLIC:
        return _cyrillic(letter)
    if letter.isascii() and letter.isprintable():
        return letter
    simpler = unicodedata.normalize("NFKD", letter)
    if len(simpler) > 1 and simpler[-1] in _ACCENTS:
        base, accent = simpler[:-1], _ACCENTS[simpler[-1]]
        if base.isascii() and base.isalpha():
            return f"\\{accent}{{{base}}}"
        # A text accent stands only on a plain letter; this one is laid over its base.
        return f"{{\\ooalign{{{_letter(base)}\\cr\\hidewidth\\{accent}{{}}\\hidewidth}}}}"
    if simpler != letter and all(part.isascii() or part in MATHEMATICS | _TEXT for part in simpler):
        shape = _SHAPES.get(unicodedata.decomposition(letter[0]).partition(" ")[0], "")
        return f"{shape}{{{''.join(map(_letter, simpler))}}}"
    return _code_points(letter)


def _code_points(letter: str) -> str:
    """pdflatex has no font for these, so it prints their numbers. XeLaTeX and LuaLaTeX set them."""
    numbers = "".join(f"{{[}}U+{ord(part):04X}{{]}}" for part in letter)
    if not letter.isprintable() or letter[0].isascii():
        return numbers
    return f"{{\\ifdefined\\Umathchar {letter}\\else{numbers}\\fi}}"

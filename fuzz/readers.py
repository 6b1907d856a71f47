"""Fuzz one reader: ``python fuzz/readers.py FORMAT -max_total_time=180`` (needs atheris).

A reader may raise nothing but SimplexError, and what it reads must survive being written and
read again. Further options go to libFuzzer.
"""

import io
import json
import sys
import tempfile
import warnings
import zipfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["simplexwidgets"]):
    import simplexwidgets as sw
    from simplexwidgets.formats import (  # noqa: F401
        cplex,
        delimited,
        mps,
        portable,
        text,
        workbooks,
    )
    from simplexwidgets.formats.files import read_bytes, to_bytes
    from simplexwidgets.model.keywords import KEYWORDS

TESTS = Path(__file__).parents[1] / "tests"
SAMPLES = TESTS / "formats" / "samples"
SHEET = "xl/worksheets/sheet1.xml"
SIGNS = r"""<= >= ≤ ∈ ∀ → … ... ½ ² ₁ _{ x_i i=1,2 1e30 1,5 1/3 s.t. /* */ \\ \frac \text{
RANGES BOUNDS OBJSENSE OBJNAME 'MARKER' 'INTORG' UP LO FX BV LI sep=; sign total <f>"""
WORDS = [*KEYWORDS, *SIGNS.split()]


def seeds(kind: str) -> list[bytes]:
    """Return inputs to start from. A workbook's is its sheet, as a changed zip is damaged."""
    cases = json.loads((TESTS / "cases" / "spellings.json").read_text("utf-8"))
    texts = [case["text"] for case in cases if "objective" in case]
    files = [to_bytes(sw.parse(typed), kind) for typed in texts]
    files.append((SAMPLES / f"version-1.{kind}").read_bytes())
    if kind == "xlsx":
        return [zipfile.ZipFile(io.BytesIO(data)).read(SHEET) for data in files]
    return files + ([typed.encode() for typed in texts] if kind == "txt" else [])


def workbook_with(sheet: bytes) -> bytes:
    """Return the sample workbook with another sheet."""
    file = io.BytesIO()
    with zipfile.ZipFile(SAMPLES / "version-1.xlsx") as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            new.writestr(name, sheet if name == SHEET else old.read(name))
    return file.getvalue()


def check(kind: str, data: bytes) -> None:
    """Read one input."""
    try:
        lp = read_bytes(workbook_with(data) if kind == "xlsx" else data, f"input.{kind}")
    except sw.SimplexError as error:
        str(error).encode("utf-8")
        return
    assert sw.parse(str(lp)) == lp
    assert read_bytes(to_bytes(lp, kind), f"again.{kind}") == lp


def main() -> None:
    """Run libFuzzer, with its corpus in a temporary folder."""
    program, kind, *options = sys.argv
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        corpus, words = Path(folder, "corpus"), Path(folder, "words")
        corpus.mkdir()
        for i, data in enumerate(seeds(kind)):
            (corpus / str(i)).write_bytes(data)
        escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in WORDS)
        words.write_text("".join(f'"{word}"\n' for word in escaped), "ascii")
        arguments = [program, f"-dict={words}", "-timeout=5", *options, str(corpus)]
        atheris.Setup(arguments, lambda data: check(kind, data))
        atheris.Fuzz()


if __name__ == "__main__":
    main()

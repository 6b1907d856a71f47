"""Problems to and from files, in the format that the suffix names."""

import gzip
import os
import re
from pathlib import Path, PurePath

from ..model.errors import SimplexError
from ..model.limits import MAX_FILE_BYTES
from ..model.problem import LP
from .atomic import write_atomically
from .decoding import decoded, unpacked

FORMATS = ("txt", "lp", "mps", "csv", "xlsx")

_ALSO = {"tex": "txt", "ltx": "txt", "tsv": "csv", "xlsm": "xlsx"}
_TELLTALES = {
    "mps": r"(?m)^ROWS[ \t]*+$",
    "csv": r"(?im)[,;\t] *+\"?sense\"? *+[,;\t]",
    "lp": r"(?im)\A\\[ *]|^bounds[ \t]*+$",
}


class FileError(SimplexError, OSError):
    """A file cannot be read or written."""


class MissingFileError(FileError, FileNotFoundError):
    """A file or its folder does not exist."""


def read(path: str | os.PathLike[str], *, encoding: str | None = None) -> LP:
    r"""Read a problem from a .txt, .lp, .mps, .csv or .xlsx file, which may be gzipped.

    Decimals are read exactly. Bounds other than a variable's sign become rows.
    ``encoding`` is needed only for text in a legacy code page.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "mix.csv")
    ...     _ = path.write_text("name,x,sense,rhs\nprofit,3,max,\nwood,0.1,<=,4")
    ...     sw.read(path).rows[0].coefficients
    {'x': Fraction(1, 10)}
    """
    return read_bytes(contents(path), os.fspath(path), encoding=encoding)


def contents(path: str | os.PathLike[str]) -> bytes:
    """Return the bytes of a file, but only just enough to show that it is too large, if it is."""
    file_path = _checked_path(path)
    try:
        with file_path.open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise _file_error("read", path, error) from error


def read_bytes(data: bytes, filename: str, *, encoding: str | None = None) -> LP:
    """Read a problem from the contents of a file. With no suffix, the contents tell the format.

    >>> read_bytes(b"max 3x; x <= 4", "upload.txt").variables
    ('x',)
    """
    suffix = _suffix(filename)
    kind = _checked_format(_ALSO.get(suffix, suffix), filename) if suffix else ""
    data = unpacked(bytes(data))
    # Each reader loads on first use: lark and openpyxl are slow to import.
    if kind == "xlsx" or data.startswith(b"PK\x03\x04"):
        from .workbooks import read_xlsx

        return read_xlsx(data)
    text = decoded(data, encoding)
    return _read_text(text, kind or _recognised(text))


def _recognised(text: str) -> str:
    return next((kind for kind, sign in _TELLTALES.items() if re.search(sign, text)), "txt")


def _read_text(text: str, kind: str) -> LP:
    if kind == "csv":
        from .delimited import read_csv

        return read_csv(text)
    if kind == "mps":
        from .mps import read_mps
        from .portable import restored

        return restored(read_mps(text), text)
    if kind == "lp":
        from .cplex import is_cplex, read_cplex
        from .portable import restored

        if is_cplex(text):
            return restored(read_cplex(text), text)
    from .text import parse

    return parse(text)


def write(lp: LP, path: str | os.PathLike[str]) -> None:
    """Write a problem to a .txt, .lp, .mps, .csv or .xlsx file, gzipped if .gz follows.

    `read` gives the same problem back. If writing fails, the old file is left as it was.

    >>> import pathlib, tempfile
    >>> lp = sw.parse("max 3x + 5y; x/3 + y <= 4")
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     sw.write(lp, pathlib.Path(folder, "mix.mps.gz"))
    ...     sw.read(pathlib.Path(folder, "mix.mps.gz")) == lp
    True
    """
    if not isinstance(lp, LP):
        raise SimplexError(f"write takes a problem and then a path, not {lp!r:.40}.")
    name = _checked_path(path).name
    data = to_bytes(lp, _checked_format(_suffix(name), name))
    try:
        write_atomically(
            path, gzip.compress(data, mtime=0) if name.lower().endswith(".gz") else data
        )
    except OSError as error:
        raise _file_error("write", path, error) from error


def to_bytes(lp: LP, kind: str) -> bytes:
    """Return the contents of a file in one of FORMATS."""
    if kind == "xlsx":
        from .workbooks import xlsx_bytes

        return xlsx_bytes(lp)
    if kind == "csv":
        from .delimited import csv_bytes

        return csv_bytes(lp)
    from .solver_files import cplex_text, mps_text

    return {"lp": cplex_text, "mps": mps_text, "txt": "{}\n".format}[kind](lp).encode("utf-8")


def _suffix(filename: str) -> str:
    return PurePath(filename.lower().removesuffix(".gz")).suffix.removeprefix(".")


def _checked_format(kind: str, filename: str) -> str:
    if kind not in FORMATS:
        listed = ", ".join(f".{name}" for name in FORMATS)
        raise SimplexError(f"The suffix of {filename} names no known format: use one of {listed}.")
    return kind


def _checked_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike) or re.search("[\0\n]", str(path)):
        raise SimplexError(f"{path!r:.40} is not the path of a file. Text goes to parse.")
    return Path(path)


def _file_error(verb: str, path: str | os.PathLike[str], error: OSError) -> FileError:
    kind = MissingFileError if isinstance(error, FileNotFoundError) else FileError
    return kind(f"Cannot {verb} {os.fspath(path)}: {error.strerror or error}.")

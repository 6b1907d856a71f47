"""From the bytes of a file to its text: gzip, byte-order marks and code pages."""

import codecs
import gzip
import io
import re
import zlib

from ..model.errors import SimplexError
from ..model.limits import MAX_FILE_BYTES
from .remarks import warn

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def too_large() -> SimplexError:
    """Refuse a file that is too large, packed or not."""
    return SimplexError(f"The file is past the limit of {MAX_FILE_BYTES:,} bytes, unpacked.")


def unpacked(data: bytes) -> bytes:
    """Return the contents of gzip data, and other data as it is."""
    if data.startswith(b"\x1f\x8b") and len(data) <= MAX_FILE_BYTES:
        try:
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
                data = file.read(MAX_FILE_BYTES + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise SimplexError(f"The gzip file is damaged: {error}.") from None
    if len(data) > MAX_FILE_BYTES:
        raise too_large()
    return data


def decoded(data: bytes, encoding: str | None = None) -> str:
    """Return text with Unix line ends. A code page that has to be guessed gives a warning."""
    encoding = encoding or _evident_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise SimplexError(f"Unknown encoding {encoding!r:.40}.") from None
    except UnicodeError:
        if encoding:
            raise SimplexError(f"The file is damaged, or not in {encoding}.") from None
        text = _guessed(data)
    if "\0" in text:
        raise SimplexError("The file is not text. Does its suffix match its format?")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def _evident_encoding(data: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS.items() if data.startswith(mark)), None):
        return marked
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > min(len(data), 400) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _guessed(data: bytes) -> str:
    # Western words have an accent here and there; Cyrillic ones have nothing else.
    page = "cp1251" if re.search(rb"[\xc0-\xff]{4}", data) else "cp1252"
    try:
        text = data.decode(page)
    except UnicodeError:
        text = data.decode(page := "cp850")
    if "\0" not in text:
        warn(
            f"The file is not UTF-8, and is read as {page}. If names look wrong, "
            "save it as UTF-8 or give its encoding."
        )
    return text

"""What is remembered of a student's work, and the JSON that it is kept in."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum, auto
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..model.errors import SimplexError
from ..model.limits import MAX_FILE_BYTES
from .assignments import Assignment, student_key
from .dice import Seed

if TYPE_CHECKING:
    import pandas as pd

FORMAT, VERSION = "simplexwidgets-progress", 1

_TYPES: dict[str, tuple[type, ...]] = {
    **dict.fromkeys(["kind", "variant", "problem", "student", "status"], (str,)),
    **dict.fromkeys(["step", "wrong", "hints", "reveals"], (int,)),
    "seed": (int, str),
    "mistakes": (dict,),
}
_COLUMNS = [
    "kind",
    "variant",
    "seed",
    "problem",
    "status",
    "step",
    "wrong",
    "hints",
    "reveals",
    "mistakes",
]


class Standing(StrEnum):
    """How far an exercise has got, from worst to best."""

    NOT_STARTED = "not started"
    STARTED = auto()
    REVEALED = auto()  # finished, but with an answer given away
    SOLVED = auto()


class Unreadable(SimplexError):
    """Says why a file is not a progress file that this release can read."""


class Foreign(Unreadable):
    """The file is sound JSON, and was never a progress file."""


@dataclass(frozen=True)
class Record:
    """One student's work on one exercise. Records add up, so nothing is ever overwritten."""

    kind: str
    variant: str
    seed: Seed
    #: The fingerprint of the lecturer's own problem. A generated one has none.
    problem: str = ""
    student: str = ""
    status: Standing = Standing.NOT_STARTED
    #: The furthest question that was reached.
    step: int = 0
    wrong: int = 0
    hints: int = 0
    reveals: int = 0
    mistakes: Mapping[str, int] = field(default_factory=dict)

    @staticmethod
    def of(assignment: Assignment, student: str = "") -> Record:
        """Return the empty record of an exercise."""
        kind, variant, seed = str(assignment.kind), assignment.variant, assignment.seed
        return Record(kind, variant, seed, assignment.fingerprint, student)

    @property
    def key(self) -> tuple[Seed, ...]:
        """Whose work it is, and on what."""
        student = student_key(self.student) if self.student else ""
        return student, self.kind, self.variant, self.seed, self.problem

    def __add__(self, other: Record) -> Record:
        return replace(
            self,
            status=max(self.status, other.status, key=list(Standing).index),
            step=max(self.step, other.step),
            wrong=self.wrong + other.wrong,
            hints=self.hints + other.hints,
            reveals=self.reveals + other.reveals,
            mistakes=dict(Counter(self.mistakes) + Counter(other.mistakes)),
        )

    @property
    def commonest(self) -> list[str]:
        """The mistakes, the most frequent first."""
        return [str(mistake) for mistake, _ in Counter(self.mistakes).most_common()]


def summed(records: Iterable[Record]) -> list[Record]:
    """Add up the records of each student and exercise."""
    totals: dict[tuple[Seed, ...], Record] = {}
    for record in records:
        totals[record.key] = totals[record.key] + record if record.key in totals else record
    return list(totals.values())


def encoded(records: Iterable[Record]) -> bytes:
    """Write a progress file."""
    document = {"format": FORMAT, "version": VERSION, "records": [*map(asdict, records)]}
    return json.dumps(document, indent=1).encode("ascii") + b"\n"


def read_records(path: Path) -> list[Record]:
    """Read a progress file. One that is empty or missing has no records."""
    try:
        with path.open("rb") as file:
            document = json.loads(file.read(MAX_FILE_BYTES) or encoded([]))
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise Unreadable(f"cannot be read ({error.strerror})") from None
    except (ValueError, RecursionError):
        raise Unreadable("is damaged") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise Foreign("is not a progress file")
    version, entries = document.get("version"), document.get("records")
    if isinstance(version, int) and version > VERSION:
        raise Unreadable(f"is from a newer release (version {version} of the format)")
    if version != VERSION or not isinstance(entries, list) or not all(map(_is_sound, entries)):
        raise Unreadable("is damaged")
    return [Record(**{**entry, "status": Standing(entry["status"])}) for entry in entries]


def _is_sound(entry: Any) -> bool:
    if not isinstance(entry, dict) or entry.keys() != _TYPES.keys():
        return False
    if any(type(entry[name]) not in types for name, types in _TYPES.items()):
        return False
    try:
        _ = Standing(entry["status"]), Record(**entry).key
    except ValueError:
        return False
    return all(type(count) is int for count in entry["mistakes"].values())


def records_frame(records: Sequence[Record]) -> pd.DataFrame:
    """Lay records out, one to a row, with a column of students if any is named."""
    import pandas as pd

    named = any(record.student for record in records)
    return pd.DataFrame(map(_row, records), columns=[*["student"] * named, *_COLUMNS])


def class_frame(records: Iterable[Record], complaints: Iterable[tuple[str, str]]) -> pd.DataFrame:
    """Lay out who is stuck on what, with a row for each (student, why her file is unreadable)."""
    import pandas as pd

    rows = [_row(record) | {"stuck on": _stuck_on(record)} for record in records]
    for student, complaint in complaints:
        blank = _row(Record("", "", "", student=student))
        rows.append(blank | {"status": "unreadable", "stuck on": complaint})
    rows.sort(key=lambda row: student_key(row["student"]))
    return pd.DataFrame(rows, columns=["student", *_COLUMNS, "stuck on"])


def _row(record: Record) -> dict[str, Any]:
    return asdict(record) | {"status": str(record.status), "mistakes": ", ".join(record.commonest)}


def _stuck_on(record: Record) -> str:
    if record.status not in (Standing.STARTED, Standing.REVEALED):
        return ""
    return next(iter(record.commonest), f"step {record.step}")

"""Keeping progress in a file that several notebooks may write at once."""

from __future__ import annotations

import os
import warnings
from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from filelock import FileLock

from ..formats.atomic import write_atomically
from ..model.errors import SimplexError, SimplexWarning
from ..model.limits import MAX_NAME_LENGTH
from .records import (
    Foreign,
    Record,
    Unreadable,
    class_frame,
    encoded,
    read_records,
    records_frame,
    summed,
)

if TYPE_CHECKING:
    import pandas as pd

AnyPath: TypeAlias = str | os.PathLike[str]

_DEFAULT_NAME, _VARIABLE = "simplexwidgets-progress.json", "SIMPLEXWIDGETS_PROGRESS"
_CONTINUED = ".continued"
_LOCK_SECONDS, _MOST_FILES = 5, 20

# What could not be saved yet, by file. Every exercise of this kernel sees it, and tries again.
_unsaved: defaultdict[Path, list[Record]] = defaultdict(list)
_failures: dict[Path, str] = {}


class _Found(NamedTuple):
    """The file in use, its records, and why any before it were passed over."""

    path: Path
    records: list[Record]
    complaints: list[str]


class Progress:
    """The results in a progress file. Nothing is written until an exercise is worked on.

    Without a ``path``, the file is the one that the environment variable SIMPLEXWIDGETS_PROGRESS
    names, or else simplexwidgets-progress.json in the working folder.

    >>> sw.Progress("no-such-file.json").to_frame().shape
    (0, 10)
    """

    def __init__(self, path: AnyPath | None = None) -> None:
        if path is None:
            path = os.environ.get(_VARIABLE) or _DEFAULT_NAME
        self.path = _as_path(path, "A progress file")
        if os.path.isdir(self.path):  # noqa: PTH112 (Path.is_dir raises where it may not look)
            self.path /= _DEFAULT_NAME

    @property
    def trouble(self) -> str:
        """What stands in the way of reading or saving: empty if nothing does."""
        found = self._found()
        moved = [f"New results go to {found.path.name}."] if found.complaints else []
        return " ".join([*found.complaints, *moved, _failures.get(self.path, "")]).strip()

    def to_frame(self) -> pd.DataFrame:
        """Return one row for each exercise that was worked on, and warn of any `trouble`."""
        self._warn()
        return records_frame(self._records())

    def _records(self) -> list[Record]:
        return summed([*self._found().records, *_unsaved[self.path]])

    def total(self, empty: Record) -> Record:
        """Return all that is known of one student's exercise."""
        return next((record for record in self._records() if record.key == empty.key), empty)

    def add(self, record: Record) -> None:
        """Add to the file as it is now, so that what another notebook wrote meanwhile stays."""
        waiting = _unsaved[self.path]
        waiting.append(record)
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with FileLock(self.path.with_name(f".{self.path.name}.lock"), timeout=_LOCK_SECONDS):
                found = self._found()
                if len(found.complaints) == _MOST_FILES:
                    raise OSError(0, "no file there can be read")
                write_atomically(found.path, encoded(summed([*found.records, *waiting])))
        except (OSError, NotImplementedError) as error:
            cause = getattr(error, "strerror", None) or "it cannot be locked"
            _failures[self.path] = (
                f"Progress cannot be saved in {self.path.name} ({cause}). "
                "It is kept until the kernel stops."
            )
        else:
            waiting.clear()
            _failures.pop(self.path, None)
        self._warn()

    def _found(self) -> _Found:
        """Pass over files that cannot be read. They are never touched."""
        path, complaints = self.path, list[str]()
        for number in range(1, _MOST_FILES + 1):
            try:
                return _Found(path, read_records(path), complaints)
            except Unreadable as reason:
                complaints.append(f"{path.name} {reason}, and is kept as it is.")
                path = self.path.with_stem(f"{self.path.stem}{_CONTINUED}{number}")
        return _Found(path, [], complaints)

    def _warn(self) -> None:
        if trouble := self.trouble:
            warnings.warn(trouble, SimplexWarning, stacklevel=3)

    def __repr__(self) -> str:
        frame = self.to_frame()
        return frame.to_string() if len(frame) else "No exercise has been worked on yet."

    def _repr_html_(self) -> str | None:
        frame = self.to_frame()
        return frame.to_html() if len(frame) else None


def class_progress(folder: AnyPath) -> pd.DataFrame:
    """Gather the progress files in and below a folder as one table of who is stuck on what.

    Work that was not done under a student's name goes by its file's. A file that cannot be read
    gets a row that says so.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = sw.Exercise("pivots", problem="max x; x <= 1", progress=f"{folder}/ada.json").hint()
    ...     sw.class_progress(folder)[["student", "kind", "status", "stuck on"]]
      student    kind   status stuck on
    0     ada  pivots  started   step 1
    """
    root = _as_path(folder, "A folder")
    if not root.is_dir():
        raise SimplexError(f"There is no folder {folder}.")
    records, complaints = [], []
    for path in sorted(root.rglob("*.json")):
        place = path.relative_to(root)
        # Jupyter's checkpoints are copies, which would count twice.
        if path.is_file() and not any(part.startswith(".") for part in place.parts):
            owner = _owner(place)
            try:
                records += [replace(r, student=r.student or owner) for r in read_records(path)]
            except Foreign:
                continue
            except Unreadable as reason:
                complaints.append((owner, f"{place.as_posix()} {reason}"))
    return class_frame(summed(records), complaints)


def _owner(place: Path) -> str:
    """Name a student by her file or, if that has the usual name, by its folder."""
    by_folder = place.stem.startswith(Path(_DEFAULT_NAME).stem) and place.parent.name
    name = (place.parent if by_folder else place.with_suffix("")).as_posix().split(_CONTINUED)[0]
    return "".join(filter(str.isprintable, name)).strip()[-MAX_NAME_LENGTH:] or "?"


def _as_path(path: object, role: str) -> Path:
    if not isinstance(path, str | os.PathLike) or "\0" in str(path):
        raise SimplexError(f"{role} is given by its path, not by {path!r:.40}.")
    return Path(os.path.realpath(Path(path).expanduser()))

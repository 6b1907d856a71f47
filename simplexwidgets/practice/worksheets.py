"""A set of exercises on paper, with an answer key of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..formats.atomic import write_atomically
from ..model.errors import SimplexError
from ..views import latex_text, markdown
from ..views.latex import document
from ..views.markup import strong
from .assignments import Assignment
from .attempts import Attempt
from .papers import Block, answer_blocks, blocks_latex, blocks_markdown, blocks_text
from .progress import AnyPath
from .questions.exhibits import Grid


class Copy(NamedTuple):
    """One student's exercises."""

    student: str
    assignments: Sequence[Assignment]


@dataclass(frozen=True, repr=False)
class Worksheet:
    r"""What `ExerciseSet.worksheet` returns: a copy for each student, and their answer key.

    >>> sheet = sw.ExerciseSet(["vertex", "duality"], "Week 3").worksheet(["Ada", "Emmy"])
    >>> sheet.to_latex().count(r"\section*"), "Answer" in sheet.to_markdown(key=True)
    (2, True)
    """

    title: str
    copies: Sequence[Copy]

    def to_latex(self, key: bool = False) -> str:
        """Return the worksheet, or its ``key``, as a whole document with each copy on new pages."""
        text, pages = latex_text.text, []
        for heading, exercises in self._pages(key):
            parts = [f"\\subsection*{{{text(t)}}}\n{blocks_latex(b)}" for t, b in exercises]
            pages.append("\n\n".join([f"\\section*{{{text(heading)}}}", *parts]))
        return document("\n\n\\clearpage\\setcounter{page}{1}\n".join(pages))

    def to_markdown(self, key: bool = False) -> str:
        """Return the worksheet, or its ``key``, as Markdown."""
        text, parts = markdown.text, []
        for heading, exercises in self._pages(key):
            parts.append(f"# {text(heading)}")
            parts += [f"## {text(t)}\n\n{blocks_markdown(b)}" for t, b in exercises]
        return "\n\n".join(parts) + "\n"

    def write(self, path: AnyPath) -> tuple[Path, Path]:
        """Write week3.tex and week3-key.tex, or the same in .md, and return the two paths."""
        sheet = Path(path)
        writers = {".tex": self.to_latex, ".md": self.to_markdown}
        if (writer := writers.get(sheet.suffix.lower())) is None:
            raise SimplexError(
                f"A worksheet is written as .tex or .md, and {sheet.name} is neither."
            )
        key = sheet.with_stem(f"{sheet.stem}-key")
        for target, content in {sheet: writer(), key: writer(key=True)}.items():
            write_atomically(target, content.encode("utf-8"))
        return sheet, key

    def _pages(self, key: bool) -> Iterator[tuple[str, list[tuple[str, list[Block]]]]]:
        blocks = _key_blocks if key else _sheet_blocks
        for student, assignments in self.copies:
            heading = ": ".join(filter(None, [self.title + ", answer key" * key, student]))
            numbered = enumerate(assignments, start=1)
            yield heading, [(f"{i}. {one.title}", list(blocks(one))) for i, one in numbered]

    def __repr__(self) -> str:
        return "\n\n".join(
            blocks_text([heading, *(block for t, blocks in exercises for block in (t, *blocks))])
            for heading, exercises in self._pages(key=False)
        )

    def _repr_markdown_(self) -> str:
        return self.to_markdown()


def _sheet_blocks(assignment: Assignment) -> Iterator[Block]:
    plan = assignment.plan()
    yield plan.instructions
    yield from plan.exhibits


def _key_blocks(assignment: Assignment) -> Iterator[Block]:
    """Work an exercise to its end. What was printed once is not printed again."""
    attempt, printed = Attempt(assignment), set[str]()
    while not attempt.finished:
        lead, question = strong(f"Step {attempt.step}."), attempt.reveal()
        given = (e for e in question.exhibits if not (isinstance(e, Grid) and e.boxes))
        for block in [f"{lead} {question.prompt}", *given, *answer_blocks(question)]:
            if isinstance(block, str) or _content(block) not in printed:
                yield block
            printed.add(_content(block))


def _content(block: Block) -> str:
    return blocks_text([Grid(block.table) if isinstance(block, Grid) else block])

"""Problems, tables and sentences, one after another, as text, LaTeX or Markdown."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from ..model.problem import LP
from ..views.latex import problem_latex, table_latex
from ..views.latex_text import text
from ..views.markdown import paragraph, problem_markdown, table_markdown
from ..views.markup import Marked, plain, strong
from ..views.table import Table, table_text
from .questions.exhibits import Exhibit, Grid
from .questions.question import Question

#: A paragraph, or something to look at. The boxes of a grid are left empty.
Block: TypeAlias = Marked | Exhibit


def answer_blocks(question: Question) -> list[Block]:
    """Return a question's answer, and why it is right."""
    told = [f"{strong('Answer:')} {question.answer_text}"] if question.answer_text else []
    return [*told, *question.answer_exhibits, *question.judge(question.answer).remarks]


def _written(
    blocks: Iterable[Block],
    paragraph: Callable[[Marked], str],
    table: Callable[[Table, tuple[int, int] | None], str],
    problem: Callable[[LP, Marked], str],
    gap: Marked = "____",
) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, str):
            yield paragraph(block)
            continue
        if block.caption:
            yield paragraph(f"{block.caption}:")
        if isinstance(block, Grid):
            yield table(block.masked(gap), block.pivot)
        else:
            yield problem(block.lp, block.objective)


def blocks_text(blocks: Iterable[Block]) -> str:
    """Write blocks as plain text."""
    return "\n\n".join(_written(blocks, plain, table_text, lambda lp, _: repr(lp), gap="?"))


def blocks_latex(blocks: Iterable[Block]) -> str:
    """Write blocks as LaTeX. A display stays in the paragraph, and on the page, of its words."""
    parts = _written(blocks, lambda words: f"\n{text(words)}", table_latex, problem_latex)
    return "\n".join(parts).lstrip()


def blocks_markdown(blocks: Iterable[Block]) -> str:
    """Write blocks as Markdown."""
    return "\n\n".join(_written(blocks, paragraph, table_markdown, problem_markdown))

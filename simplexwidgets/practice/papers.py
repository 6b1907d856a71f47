"""Problems, tables and sentences, one after another, as text, LaTeX or Markdown."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from ..views import latex, markdown
from ..views.latex_text import text
from ..views.markup import Marked, plain, strong
from ..views.table import table_text
from .questions.exhibits import Exhibit, Grid, Problem
from .questions.question import Question

#: A paragraph, or something to look at. The boxes of a grid are left empty.
Block: TypeAlias = Marked | Exhibit

_GAP = "____"


def answer_blocks(question: Question) -> list[Block]:
    """Return a question's answer, and why it is right."""
    told = [f"{strong('Answer:')} {question.answer_text}"] if question.answer_text else []
    return [*told, *question.answer_exhibits, *question.judge(question.answer).remarks]


def _captioned(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if not isinstance(block, str) and block.caption:
            yield f"{block.caption}:"
        yield block


def blocks_text(blocks: Iterable[Block]) -> str:
    """Write blocks as plain text."""

    def written(block: Block) -> str:
        if isinstance(block, Grid):
            return table_text(block.masked(), block.pivot)
        return repr(block.lp) if isinstance(block, Problem) else plain(block)

    return "\n\n".join(map(written, _captioned(blocks)))


def blocks_latex(blocks: Iterable[Block]) -> str:
    """Write blocks as LaTeX. A display stays on the page of the words before it."""

    def written(block: Block) -> str:
        if isinstance(block, Grid):
            return latex.table_latex(block.masked(_GAP), block.pivot)
        if isinstance(block, Problem):
            return latex.problem_latex(block.lp, block.objective)
        return f"\n{text(block)}"

    return "\n".join(map(written, _captioned(blocks))).lstrip()


def blocks_markdown(blocks: Iterable[Block]) -> str:
    """Write blocks as Markdown."""

    def written(block: Block) -> str:
        if isinstance(block, Grid):
            return markdown.table_markdown(block.masked(_GAP), block.pivot)
        if isinstance(block, Problem):
            return markdown.problem_markdown(block.lp, block.objective)
        return markdown.paragraph(block)

    return "\n\n".join(map(written, _captioned(blocks)))

"""The page of an exercise. It holds only what the student has earned or asked for."""

from collections.abc import Iterator

from ..model.names import counted
from ..practice.attempts import Attempt
from ..practice.papers import Block
from ..practice.questions.blanks import Blanks
from ..practice.questions.choice import Choice, Spot
from ..practice.questions.essay import Essay
from ..practice.questions.exhibits import Grid, Problem
from ..practice.questions.question import Question
from ..practice.records import Record, Standing
from ..views.markup import Marked, html, strong
from ..views.tags import action, button, paragraphs, tag
from .exercise_tables import Boxes, Headings, figure, pick_button, plot, textarea

_HINTS = ("The idea.", "The place.", "The working.")
_MOST_FINDINGS = 4
SIGNS = {Standing.SOLVED: "✓", Standing.REVEALED: "◐", Standing.STARTED: "…"}


def heading(attempt: Attempt) -> str:
    """Name an exercise. Its variant could give the answer away, so that is left out."""
    assignment = attempt.assignment
    seed = "".join(filter(str.isprintable, str(assignment.seed)))
    return assignment.title if assignment.own else f"{assignment.title} (seed {seed})"


def static_blocks(attempt: Attempt) -> list[Block]:
    """Return the open question, for where no widget can run."""
    question = attempt.question
    return [strong(f"Exercise: {heading(attempt)}"), question.prompt, *question.exhibits]


def blocks_html(blocks: list[Block]) -> str:
    """Draw blocks with no controls."""
    return "".join(paragraphs([b]) if isinstance(b, str) else figure(b) for b in blocks)


def page(attempt: Attempt, key: str, record: Record | None, again: str) -> str:
    """Draw an attempt. What is typed lasts as long as ``key``; ``again`` labels the last button."""
    form = tag(
        "form",
        tag("p", html(_prompt(attempt)), class_="sw-prompt", tabindex=-1),
        tag("div", *_exhibits(attempt), class_="sw-columns"),
        tag("div", *_controls(attempt, again), class_="sw-bar"),
        **action("check"),
        data_once=True,
        data_key=f"{key} {attempt.step} {attempt.finished}",
    )
    title = tag("span", html(heading(attempt)), class_="sw-heading")
    top = tag("div", title, tag("span", _history(record), class_="sw-history"), class_="sw-top")
    return top + form + _feedback(attempt) + _hints(attempt)


def _history(record: Record | None) -> str:
    if record is None or record.status is Standing.NOT_STARTED:
        return ""
    parts = [f"{SIGNS[record.status]} {record.status.capitalize()}".removeprefix("… ")]
    parts += [counted(record.wrong, "wrong answer")] * bool(record.wrong)
    parts += [counted(record.hints, "hint")] * bool(record.hints)
    return " · ".join(parts)


def _prompt(attempt: Attempt) -> Marked:
    question = attempt.question
    lead = f"{strong(f'Step {attempt.step}.')} " if attempt.step > 1 else ""
    return lead + question.prompt


def _exhibits(attempt: Attempt) -> Iterator[str]:
    question, live, given = attempt.question, not attempt.finished, _given(attempt)
    boxes = question.grids if isinstance(question, Blanks) else {}
    names = {box: str(i) for i, box in enumerate(boxes)}
    for exhibit in question.exhibits:
        if isinstance(exhibit, Problem):
            yield figure(exhibit)
            if exhibit.plotted:
                yield plot(exhibit, live and isinstance(question, Choice), given, not live)
        elif exhibit.boxes and live:
            yield figure(exhibit, str(Boxes(exhibit, names, attempt.open_verdict)))
        elif isinstance(question, Choice) and exhibit is question.exhibits[-1]:
            yield figure(exhibit, str(Headings(exhibit, question, given, live)))
        else:
            yield figure(Grid(exhibit.table, exhibit.caption, exhibit.pivot))
    if isinstance(question, Essay):
        if live or not attempt.revealed:
            yield textarea(given, live)
        else:
            yield from map(figure, question.answer_exhibits)


def _given(attempt: Attempt) -> object:
    verdict = attempt.open_verdict
    return None if verdict is None else verdict.given


def _controls(attempt: Attempt, again: str) -> Iterator[str]:
    if attempt.finished:
        yield button(again, "again", data_once=True, class_="sw-primary")
        return
    if isinstance(attempt.question, Choice):
        yield from _options(attempt.question, _given(attempt))
    else:
        yield tag("button", "Check", type="submit", class_="sw-primary")
    yield tag(
        "span",
        button(f"Hint {min(len(attempt.hints) + 1, len(_HINTS))} of {len(_HINTS)}", "hint"),
        button("Show the answer", "reveal", data_once=True),
        button(again, "again", data_once=True),
        class_="sw-aside",
    )


def _options(choice: Choice, tried: object) -> Iterator[str]:
    words = {name: o for name, o in choice.options.items() if o.spot is Spot.BUTTON}
    spot = next(iter(choice.options.values())).spot
    if spot is not Spot.BUTTON:
        how = f"Pick a {spot.name.lower()} above" + (", or:" if words else ".")
        yield tag("span", how, class_="sw-caption")
    for name, option in words.items():
        yield pick_button(option.label, name, tried)


def _feedback(attempt: Attempt) -> str:
    verdict, blocks, tone = attempt.verdict, list[Block](), ""
    if attempt.shown is not None:
        blocks = _revelation(attempt, attempt.shown)
    elif verdict is not None:
        blocks = [*verdict.sentences]
        tone = "good" if verdict else "bad" if verdict.errors else ""
        if (more := len(verdict.findings) - _MOST_FINDINGS) > 0:
            others = counted(more, "more slip is", "more slips are")
            blocks[_MOST_FINDINGS : len(verdict.findings)] = [f"{others} marked."]
    if attempt.finished:
        unaided = "That is the end. Now try one without being shown."
        blocks.append(unaided if attempt.revealed else strong("✓ Solved."))
    return tag("div", blocks_html(blocks), class_="sw-status", role="status", data_tone=tone)


def _revelation(attempt: Attempt, question: Question) -> list[Block]:
    """Tell an answer that was asked for. The last question shows its own, in place."""
    lead = "The answer:" if attempt.finished else f"The answer to step {attempt.step - 1}:"
    remarks = question.judge(question.answer).remarks
    told = " ".join(filter(None, [strong(lead), question.answer_text, *remarks]))
    return [told, *(() if attempt.finished else question.answer_exhibits)]


def _hints(attempt: Attempt) -> str:
    lines = (f"{strong(name)} {hint}" for name, hint in zip(_HINTS, attempt.hints, strict=False))
    return tag("div", paragraphs(lines), class_="sw-hints", aria_live="polite")

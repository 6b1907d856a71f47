"""What the optimum does at a value of a right-hand side or a cost."""

from fractions import Fraction

from ...engine.curves import Piece
from ...engine.parameters import RightHandSide
from ...engine.solution import Solution, Status
from ..markup import Marked, linear, listed, name, number, strong
from ..ranging import ends
from ..table import Cell, Line, Table
from .parts import assignments, objective_of, sense_of
from .sweep import Sweep, title_of


def findings(sweep: Sweep, value: Fraction, solution: Solution) -> list[Marked]:
    """Give the outcome at a value, and say how far it holds or what changes there."""
    lp, pieces = solution.lp, sweep.curve.pieces
    setting = f"With the {title_of(sweep.parameter)} at {sweep.symbol} = {number(value)},"
    if solution.objective is None:
        outcome = f"the problem is {strong(solution.status)}"
    else:
        optimum = f"{sense_of(lp)} {objective_of(lp)} = {number(solution.objective)}"
        outcome = f"{optimum} at {assignments(solution.x or {})}" if solution.x else optimum
    below, *above = (piece for piece in pieces if piece.holds(value))
    reach = _breakpoint(sweep, below, above[-1]) if above else _stretch(sweep, below)
    return [f"{setting} {outcome}.", reach]


def _stretch(sweep: Sweep, piece: Piece) -> Marked:
    low = "" if piece.low is None else f"{number(piece.low)} ≤ "
    high = "" if piece.high is None else f" ≤ {number(piece.high)}"
    span = f"{low}{sweep.symbol}{high}" if low or high else f"every {sweep.symbol}"
    if piece.status is not Status.OPTIMAL:
        open_ends = piece.status is Status.INFEASIBLE or not _is_rhs(sweep)
        return f"It is so for {span.replace('≤', '<') if open_ends else span}."
    slope = number(piece.slope)
    if _is_rhs(sweep):
        meaning = f"The slope {slope} is the shadow price."
    else:
        meaning = (
            f"The point stays, and the slope {slope} is the value of {name(sweep.parameter.name)}."
        )
    return (
        f"For {span} the basis stays the same, and {objective_of(sweep.lp)} = "
        f"{_formula(sweep, piece)}. {meaning}"
    )


def _breakpoint(sweep: Sweep, below: Piece, above: Piece) -> Marked:
    def side(piece: Piece) -> Marked:
        if piece.status is Status.OPTIMAL:
            return f"the slope is {number(piece.slope)}"
        return f"the problem is {piece.status}"

    text = f"{strong('A breakpoint.')} Just below it {side(below)}; just above it {side(above)}."
    entering = [name(x) for x in above.basis if x not in below.basis]
    leaving = [name(x) for x in below.basis if x not in above.basis]
    if entering and leaving:
        verb = "takes" if len(entering) == 1 else "take"
        text += f" Going up, {listed(entering)} {verb} the place of {listed(leaving)} in the basis."
    return text


def _is_rhs(sweep: Sweep) -> bool:
    return isinstance(sweep.parameter, RightHandSide)


def _formula(sweep: Sweep, piece: Piece) -> Marked:
    return linear([(piece.intercept, ""), (piece.slope, sweep.symbol)])


def pieces_table(sweep: Sweep, value: Fraction) -> Table:
    """Lay out the pieces, with an arrow at those that hold a value."""
    pieces, status = sweep.curve.pieces, sweep.curve.piece_at(value).status
    here = [piece for piece in pieces if piece.holds(value) and piece.status is status]

    def cells(piece: Piece) -> list[Cell]:
        optimum = _formula(sweep, piece) if piece.status is Status.OPTIMAL else str(piece.status)
        return [*ends((piece.low, piece.high)), optimum, ", ".join(map(name, piece.basis))]

    rows = (Line(f"{n}{' →' * (piece in here)}") for n, piece in enumerate(pieces, start=1))
    header = [
        f"{sweep.symbol} from",
        "to",
        f"{sense_of(sweep.lp)} {objective_of(sweep.lp)}",
        "basis",
    ]
    return Table.of(rows, map(Line, header), map(cells, pieces), "piece")

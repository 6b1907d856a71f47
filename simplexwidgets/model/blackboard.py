"""A problem as plain text that parses back to the same problem."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .problem import LP


def blackboard(lp: LP) -> str:
    """Write a problem as on the blackboard."""
    rows = [f"{row.name}: {dict(row.coefficients)} {row.relation} {row.rhs}" for row in lp.rows]
    return "\n".join([f"{'max' if lp.maximize else 'min'} {dict(lp.costs)}", *rows])

"""A problem as people type and paste it.

The text is cleaned, cut into tokens, lines and statements, and read into rows and signs.
"""

from .problems import parse, parse_expression, parse_row

__all__ = ["parse", "parse_expression", "parse_row"]

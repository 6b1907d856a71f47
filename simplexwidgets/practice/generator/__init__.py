"""Problems made to order.

Lecturers hand out seeds, so every constant and every draw in this package is part of the public
promise: a change to any of them changes the problems, and the pinned tests fail.
"""

from .search import generate

__all__ = ["generate"]

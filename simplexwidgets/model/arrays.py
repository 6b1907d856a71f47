"""A problem from lists, numpy arrays or pandas objects, without importing either library."""

from collections.abc import Iterable, Mapping
from typing import Any

from .errors import SimplexError
from .names import counted, numbered
from .numbers import Numeric, exact
from .problem import LP, Row, check_size


def from_arrays(
    c: Any,
    A: Any,
    b: Any,
    senses: str | Iterable[str],
    maximize: bool,
    constant: Numeric,
    signs: str | Iterable[str] | Mapping[str, str],
) -> LP:
    """Do the work of `LP.from_arrays`."""
    framed = hasattr(A, "columns")
    c, b = _flat(c), _flat(b)
    height = _length(A, "A")
    check_size(height, max([_length(c, "c"), *getattr(A, "shape", ())[1:2]]))
    _check_length(_length(b, "b"), "b", height, "A", "row")
    column_labels = _labels(A.columns if framed else (), c)
    row_labels = _labels(A.index if framed else (), b)
    # Column by column, so that pandas does not turn integers beside floats into floats.
    lines = zip(*(A.iloc[:, j].array for j in range(A.shape[1])), strict=True) if framed else A
    matrix = [
        _aligned(line, column_labels, f"Row {i} of A")
        for i, line in enumerate(_unwrapped(lines), start=1)
    ]
    costs = _aligned(c, column_labels, "c")
    for i, line in enumerate(matrix, start=1):
        _check_length(len(line), f"Row {i} of A", len(costs), "c", "cost")
    variables = _names(column_labels, "variable") or numbered("x", len(costs))
    row_names = _names(row_labels, "row") or [""] * len(matrix)

    rhs = _aligned(b, row_labels, "b")
    _check_length(len(rhs), "b", len(matrix), "A", "row")
    relations = [senses] * len(rhs) if isinstance(senses, str) else _aligned(senses, row_labels)
    _check_length(len(relations), "senses", len(matrix), "A", "row")
    rows = [
        Row(
            {x: exact(line[j], f"A[{i}][{j}]") for j, x in enumerate(variables)},
            relations[i],
            exact(rhs[i], f"b[{i}]"),
            row_names[i],
        )
        for i, line in enumerate(matrix)
    ]
    return LP(
        {x: exact(costs[j], f"c[{j}]") for j, x in enumerate(variables)},
        rows,
        maximize=maximize,
        constant=constant,
        signs=_signs(signs, variables, column_labels),
    )


def _signs(signs: Any, variables: list[str], labels: list[Any]) -> Mapping[str, str]:
    if isinstance(signs, str):
        return dict.fromkeys(variables, signs)
    if isinstance(signs, Mapping):
        if unknown := [name for name in signs if name not in variables]:
            raise SimplexError(f"signs names {unknown[0]!r}, which is not a variable.")
        return signs
    listed = _aligned(signs, labels, "signs")
    _check_length(len(listed), "signs", len(variables), "c", "cost")
    return dict(zip(variables, listed, strict=True))


def _flat(values: Any) -> Any:
    """See a vector in an array or a DataFrame with one row or one column."""
    shape: tuple[int, ...] = getattr(values, "shape", ())
    if len(shape) != 2 or 1 not in shape:
        return values
    if hasattr(values, "iloc"):
        return values.iloc[:, 0] if shape[1] == 1 else values.iloc[0]
    return _unwrapped(values).reshape(-1)


def _length(values: Any, what: str) -> int:
    if isinstance(values, set | frozenset):
        raise SimplexError(f"{what} must be a list or an array: a set has no order.")
    try:
        return int(values.shape[0]) if hasattr(values, "shape") else len(values)
    except (TypeError, IndexError):
        raise SimplexError(f"{what} must be a list or an array, not {values!r:.40}.") from None


def _unwrapped(matrix: Any) -> Any:
    """See through scipy's sparse matrices and numpy.matrix, whose rows are matrices again."""
    if hasattr(matrix, "toarray"):
        return matrix.toarray()
    return matrix.getA() if hasattr(matrix, "getA") else matrix


def _vector(values: Any, what: str) -> list[Any]:
    if isinstance(values, Mapping):
        return list(values.values())
    if isinstance(values, str | bytes | set) or getattr(values, "ndim", 1) != 1:
        raise SimplexError(f"{what} must be a flat list or a one-dimensional array.")
    try:
        return list(getattr(values, "array", values))
    except TypeError:
        raise SimplexError(f"{what} must be a list or an array, not {values!r:.40}.") from None


def _own_labels(values: Any) -> list[Any]:
    return list(values.keys()) if hasattr(values, "keys") else []


def _is_default(labels: list[Any]) -> bool:
    return labels == list(range(len(labels)))


def _labels(of_matrix: Iterable[Any], vector: Any) -> list[Any]:
    """Take the matrix's labels, or the vector's where the matrix has only positions."""
    labels, own = list(of_matrix), _own_labels(vector)
    return own if _is_default(labels) and not all(isinstance(x, int) for x in own) else labels


def _names(labels: list[Any], role: str) -> list[str]:
    if not any(isinstance(label, str) for label in labels):
        return []
    names = [str(label) for label in labels]
    if len(set(names)) < len(names):
        twice = next(name for name in names if names.count(name) > 1)
        raise SimplexError(f"Two {role}s are named {twice}: give each its own name.")
    return names


def _aligned(values: Any, labels: list[Any], what: str = "senses") -> list[Any]:
    """List a vector in the order of the labels, if it has labels of its own."""
    listed, own = _vector(values, what), _own_labels(values)
    if not labels or own == labels or (_is_default(own) and set(own) != set(labels)):
        return listed
    if len(own) != len(labels) or set(own) != set(labels):
        raise SimplexError(
            f"{what} is labelled {own!r:.200}, where the labels are {labels!r:.200}."
        )
    by_label = dict(zip(own, listed, strict=True))
    return [by_label[label] for label in labels]


def _check_length(length: int, what: str, wanted: int, other: str, unit: str) -> None:
    if length != wanted:
        entries = counted(length, "entry", "entries")
        raise SimplexError(f"{what} has {entries}, but {other} has {counted(wanted, unit)}.")

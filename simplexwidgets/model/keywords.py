"""The words that mean something in a typed problem, so that a name spelled like one is quoted."""

_WORDS = {
    "MAX": "max maximize maximise maximum maximizing maximising sup maximiere maximieren "
    "maximiser maximizar massimizza massimizzare максимизировать",
    "MIN": "min minimize minimise minimum minimizing minimising minimiere minimieren "
    "minimiser minimizar minimizza minimizzare минимизировать",
    "INFINITY": "inf infinity infty",
    "SUBJECT_TO": "st",
    "HEADING": "constraints constraint restrictions conditions bounds nebenbedingungen",
    "END": "end",
    "AND": "and where with",
    "FOR": "for forall",
    "ALL": "all each every",
    "IN": "in",
    "FREE": "free urs unrestricted unconstrained unbounded unsigned arbitrary any "
    "frei beliebig libre libres livre libera irrestricta",
    "REAL": "real reals",
    "NONNEGATIVE": "nonnegative nonneg positive",
    "NONPOSITIVE": "nonpositive nonpos",
    "INTEGER": "int integer integers integral gin general generals",
    "BINARY": "bin binary binaries",
}

KEYWORDS = {word: kind for kind, words in _WORDS.items() for word in words.split()}

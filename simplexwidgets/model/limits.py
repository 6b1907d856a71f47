"""How large an input may be. Past these the refusal is quick, where the work would not be."""

MAX_ROWS = 5_000
MAX_VARIABLES = 5_000
MAX_DIGITS = 1_000
MAX_NAME_LENGTH = 255

"""How large an input may be. Past these the refusal is quick, where the work would not be."""

MAX_ROWS = 5_000
MAX_VARIABLES = 5_000
MAX_DIGITS = 1_000
MAX_NAME_LENGTH = 255
MAX_NESTING = 50
MAX_TEXT_LENGTH = 1_000_000
MAX_FILE_BYTES = 8_000_000
MAX_CELLS = 1_000_000
MAX_RANGE_SYMBOLS = 100_000

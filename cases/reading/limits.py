"""Sizes beyond which input is refused before memory is spent."""

MAX_FILE_BYTES = 1_000_000
MAX_TABLE_BYTES = 20_000_000
MAX_RESULT_BYTES = 8_000_000_000
MAX_OPENINGS = 200
MAX_STUD_ROWS = 2_000
MAX_ELEMENTS = 150_000
MAX_CASES = 100_000
MAX_ENTRIES = 500  # in any list of tables, such as loads, stiffeners or braces
MAX_SUPPORTS = 20

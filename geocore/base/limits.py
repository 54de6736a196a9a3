"""Sizes past which input is refused at once. All lie far above real use."""

MAX_FILE_BYTES = 250_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_CASES = 5_000_000
MAX_TABLE_ROWS = 100_000
MAX_COLUMNS = 16_384
MAX_NUMBER_CHARACTERS = 200

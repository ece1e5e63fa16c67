"""How much a table may hold. The limits of YAML are in `interpreter.documents`."""

MAX_FILE_BYTES = 1_000_000_000
MAX_ROWS = 10_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 200_000_000
MAX_SHEET_CELLS = 20_000_000
MAX_LINE_BYTES = 1_000_000
MAX_WORKBOOK_BYTES = 500_000_000  # unpacked
HEADER_WITHIN = 50  # rows from the top

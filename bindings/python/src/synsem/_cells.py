"""The apostrophe that synsem's CSV files put before text that a spreadsheet would run (harness/base/output.c)."""

import re

_FORMULA = re.compile(r"'*[ \t\r\n]*(?:[=@].|[+-][0-9.-]*[^0-9.-])", re.DOTALL)


def guard_formula(text: str) -> str:
    return "'" + text if _FORMULA.match(text) else text


def unguard_formula(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell

"""Python's arguments as the library and the command take them."""

import difflib
import os
from collections.abc import Iterable, Sequence

FilePath = str | os.PathLike[str]
Names = str | Iterable[str]


def listed(names: Names) -> list[str]:
    """From a list, or from "a,b"."""
    return [name.strip() for name in (names.split(",") if isinstance(names, str) else names)]


def choose(names: Names, known: Sequence[str], kind: str) -> list[str]:
    """Each name once, in the order given; "all" stands for all that are known."""
    chosen: list[str] = []
    for name in listed(names) or [""]:
        if name != "all" and name not in known:
            near = difflib.get_close_matches(name, known, 1)
            advice = f"did you mean '{near[0]}'?" if near else f"choose from {', '.join(known)}"
            raise ValueError(f"there is no {kind} '{name}'; {advice}")
        chosen += known if name == "all" else [name]
    return list(dict.fromkeys(chosen))


def option_name(keyword: str) -> str:
    return keyword.replace("_", "-")


def option_text(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)

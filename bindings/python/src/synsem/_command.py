"""The `synsem` command that comes in this package, for what the library does not do."""

from __future__ import annotations

import io
import os
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from synsem._arguments import FilePath, option_name, option_text
from synsem._cells import unguard_formula
from synsem._errors import SynsemError
from synsem._library import PREFIX

if TYPE_CHECKING:
    from pandas import DataFrame

PROGRAM = PREFIX / "bin" / "synsem"
STATUS_WRONG_CALL = 2
# Flags that take on or off, where the others are switches.
ON_OR_OFF = {"semantics", "noun-attachments"}
# Flags that are given once for each element of a list, where the others take A,B.
REPEATED = {"predictions", "lm", "pair", "keep", "drop", "about"}
# Columns that hold text even if it all looks like numbers, or is all empty.
TEXT_COLUMNS = {"dataset", "theory", "item", "participant", "condition", "region", "word", "event", "versus", "measure"}


def environment() -> dict[str, str]:
    """The command must find this installation's synsem-lm, even if its environment was never activated."""
    folders = [sysconfig.get_path("scripts"), os.environ.get("PATH", os.defpath)]
    return {**os.environ, "PATH": os.pathsep.join(folders)}


def _flag(name: str, value: object) -> list[str]:
    if value is None:
        return []
    if isinstance(value, bool) and name not in ON_OR_OFF:
        return [f"--{name}"] if value else []
    if isinstance(value, Mapping):
        return [f"--{name}={key}={_joined(part)}" for key, part in value.items()]
    if isinstance(value, list | tuple) and name in REPEATED:
        return [f"--{name}={option_text(part)}" for part in value]
    return [f"--{name}={_joined(value)}"]


def _joined(value: object) -> str:
    return ",".join(map(option_text, value)) if isinstance(value, list | tuple) else option_text(value)


def run(command: str, arguments: Sequence[FilePath], keywords: Mapping[str, object], quiet: bool = False) -> str:
    """Its standard output. Its messages go to sys.stderr as they come, and into the exception if it fails."""
    flags = [word for keyword, value in keywords.items() for word in _flag(option_name(keyword), value)]
    call = [PROGRAM, command, *flags, "--", *arguments]
    messages = []
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        with subprocess.Popen(
            call, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE, env=environment()
        ) as process:
            try:
                for line in process.stderr or ():
                    messages.append(line.decode(errors="replace"))
                    if not quiet:
                        sys.stderr.write(messages[-1])
            except BaseException:
                process.terminate()
                raise
        if process.returncode != 0:
            text = "".join(message.removeprefix("synsem: ") for message in messages).strip()
            failure = ValueError if process.returncode == STATUS_WRONG_CALL else SynsemError
            raise failure(text or f"synsem {command} ended with status {process.returncode}")
        output.seek(0)
        return output.read()


def read_table(text: str) -> DataFrame:
    """Only an empty cell is missing, since "NA" and "null" are words."""
    import pandas as pd

    table = pd.read_csv(io.StringIO(text), dtype=str, keep_default_na=False)
    for name in table:
        if name not in TEXT_COLUMNS:
            try:
                table[name] = pd.to_numeric(table[name])
                continue
            except ValueError:
                pass
        table[name] = table[name].map(unguard_formula)
    return table


@contextmanager
def as_file(table: FilePath | DataFrame | None) -> Iterator[FilePath | None]:
    """A path as it is, or a data frame in a temporary file."""
    if table is None or isinstance(table, str | os.PathLike):
        yield table
        return
    with tempfile.TemporaryDirectory(prefix="synsem-") as folder:
        path = Path(folder) / "data-frame.csv"
        table.to_csv(path, index=any(name is not None for name in table.index.names))
        yield path

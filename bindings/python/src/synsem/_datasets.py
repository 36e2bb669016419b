"""Building datasets and scoring theories on them, through the command."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from synsem import _command
from synsem._arguments import FilePath, Names, choose, listed

if TYPE_CHECKING:
    from pandas import DataFrame

TABLES = ("scores", "regions", "words", "findings", "comparisons", "measures", "regression", "trials")


def import_dataset(trials: FilePath | DataFrame, out: FilePath, **flags: object) -> Path:
    """`synsem import`: builds the dataset folder `out`, and returns it. Further keywords are the command's flags."""
    with _command.as_file(trials) as file:
        _command.run("import", [] if file is None else [file], {"out": out, **flags})
    return Path(out)


def _folders(datasets: FilePath | Iterable[FilePath]) -> list[FilePath]:
    return [datasets] if isinstance(datasets, str | os.PathLike) else list(datasets)


def _files(stack: ExitStack, tables: Mapping[str, FilePath | DataFrame] | None) -> dict[str, FilePath | None]:
    return {name: stack.enter_context(_command.as_file(table)) for name, table in (tables or {}).items()}


def _scratch(stack: ExitStack, name: str) -> Path:
    return Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="synsem-"))) / name


def calibrate(
    datasets: FilePath | Iterable[FilePath],
    theory: Names = "all",
    *,
    predictions: Mapping[str, FilePath | DataFrame] | None = None,
    out: FilePath | None = None,
    quiet: bool = False,
    **flags: object,
) -> DataFrame:
    """`synsem calibrate`: the milliseconds that a unit of each predictor's cost is worth, for `evaluate(link=...)`."""
    with ExitStack() as stack:
        path = out or _scratch(stack, "link.csv")
        flags = {"theory": listed(theory), "predictions": _files(stack, predictions), "out": path, **flags}
        _command.run("calibrate", _folders(datasets), flags, quiet)
        return _command.read_table(Path(path).read_text(encoding="utf-8"))


def evaluate_tables(
    datasets: FilePath | Iterable[FilePath],
    theory: Names = "all",
    *,
    predictions: Mapping[str, FilePath | DataFrame] | None = None,
    link: FilePath | DataFrame | None = None,
    out: FilePath | None = None,
    quiet: bool = False,
    **flags: object,
) -> dict[str, DataFrame]:
    """`synsem eval`: each table that it writes, by name. A dataset is a folder, or the name of a built-in one.

    `out` keeps the tables in a folder, with the report and figures. Further keywords are the command's flags, such as
    `lm="openai-community/gpt2"` or `measure="first_pass"`.
    """
    with ExitStack() as stack:
        if out is None:
            out, flags = _scratch(stack, "tables"), {"figures": "none", **flags}
        files = {"predictions": _files(stack, predictions), "link": stack.enter_context(_command.as_file(link))}
        _command.run("eval", _folders(datasets), {"theory": listed(theory), "out": out, **files, **flags}, quiet)
        paths = (Path(out) / f"{name}.csv" for name in TABLES)
        return {path.stem: _command.read_table(path.read_text(encoding="utf-8")) for path in paths if path.exists()}


def evaluate(
    datasets: FilePath | Iterable[FilePath], theory: Names = "all", *, table: str = "scores", **keywords: Any
) -> DataFrame:
    """One table of `evaluate_tables`, which takes the other arguments."""
    if choose([table], TABLES, "table") != [table]:
        raise ValueError("evaluate gives one table; evaluate_tables gives all")
    tables = evaluate_tables(datasets, theory, **keywords)
    if table not in tables:
        raise ValueError(f"these datasets give no table '{table}', only {', '.join(tables)}")
    return tables[table]

"""Word costs, from the library."""

from __future__ import annotations

import ctypes
import itertools
import os
import warnings
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from synsem._arguments import FilePath, Names, choose, listed, option_name, option_text
from synsem._errors import SynsemError
from synsem._frames import frame
from synsem._library import PREFIX, Model, c_strings, checked, library, open_model
from synsem._sentences import sentences

if TYPE_CHECKING:
    from pandas import DataFrame

# Batches are small enough that the threads finish together, and that Ctrl-C is soon heard.
LARGEST_BATCH = 64
BATCHES_A_THREAD = 16


class _Batch(NamedTuple):
    """The bytes of a struct Columns."""

    lengths: bytes
    costs: bytes
    words: bytes
    events: bytes


def _theory_rows() -> list[tuple[str, str, bool]]:
    found = (theory.contents for theory in itertools.takewhile(bool, map(library().theory_at, itertools.count())))
    return [(theory.name.decode(), theory.summary.decode(), theory.costs_in_ms) for theory in found]


def theories() -> DataFrame:
    """Each theory's name and summary, and whether its costs are milliseconds."""
    return frame(_theory_rows(), {"theory": str, "summary": str, "costs_in_ms": bool})


def _library_options(keywords: Mapping[str, object]) -> dict[str, str]:
    options = {option_name(name): option_text(value) for name, value in keywords.items() if value is not None}
    grammar = options.get("grammar", "")
    if grammar.startswith("grammars/") and not Path(grammar).exists():
        options["grammar"] = str(PREFIX / "share" / "synsem" / grammar)
    return options


def _runnable(model: Model, asked: Sequence[str], options: Mapping[str, str]) -> list[str]:
    """A theory that the model lacks the parts for is an error if it was named, and is passed over under "all"."""
    names = []
    with model.parser(options) as parser:
        for name in choose(asked, [name for name, *_ in _theory_rows()], "theory"):
            try:
                checked(SynsemError, library().parser_has_parts, parser, name.encode())
            except SynsemError as error:
                if name in asked:
                    raise
                warnings.warn(f"passing over {name}: {error}", stacklevel=3)
                continue
            # A damaged model or grammar shows here, and is not blamed on a sentence.
            library().result_free(checked(SynsemError, library().parse, parser, name.encode(), b""))
            names.append(name)
    return names


def _parse_batch(parser: int, names: Sequence[str], texts: Sequence[str], first: int) -> _Batch:
    pointer = library().columns_new(parser, c_strings(names), c_strings(texts))
    try:
        columns = pointer.contents
        if columns.error:
            raise ValueError(f"sentence {first + columns.sentence_count + 1}: {columns.error.decode(errors='replace')}")
        lengths = ctypes.string_at(columns.lengths, columns.sentence_count * ctypes.sizeof(ctypes.c_int64))
        costs = ctypes.string_at(columns.costs, columns.row_count * ctypes.sizeof(ctypes.c_double))
        return _Batch(lengths, costs, columns.words, columns.events)
    finally:
        library().columns_free(pointer)


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _parse_all(
    model: Model, names: Sequence[str], options: Mapping[str, str], texts: Sequence[str], jobs: int
) -> list[_Batch]:
    size = max(1, min(LARGEST_BATCH, len(texts) // (jobs * BATCHES_A_THREAD)))
    waiting = deque(range(0, len(texts), size))
    parsed: dict[int, _Batch] = {}

    def work() -> None:
        try:
            with model.parser(options) as parser:
                while True:
                    try:
                        first = waiting.popleft()
                    except IndexError:
                        return
                    parsed[first] = _parse_batch(parser, names, texts[first : first + size], first)
        finally:
            # After an error or Ctrl-C, the other threads only finish their batch.
            waiting.clear()

    with ThreadPoolExecutor(jobs) as threads:
        others = [threads.submit(work) for _ in range(min(jobs, len(waiting)) - 1)]
        work()
        for other in others:
            other.result()
    return [parsed[first] for first in sorted(parsed)]


def _table(batches: Sequence[_Batch], names: Sequence[str]) -> DataFrame:
    import numpy as np
    import pandas as pd

    whole = _Batch(*(b"".join(batch[field] for batch in batches) for field in range(len(_Batch._fields))))
    # A run is one theory's rows for one sentence.
    run_lengths = np.frombuffer(whole.lengths, np.int64).repeat(len(names))
    run = np.arange(len(run_lengths)).repeat(run_lengths)
    return pd.DataFrame(
        {
            "sentence": run // len(names) + 1,
            "position": np.arange(len(run)) - (run_lengths.cumsum() - run_lengths)[run] + 1,
            "word": pd.Series(whole.words.decode().split("\n")[:-1], dtype=str),
            "theory": pd.Series(np.array(names, dtype=object)[run % len(names)], dtype=str),
            "cost": np.frombuffer(whole.costs, np.float64).copy(),
            "event": pd.Series(whole.events.decode().split("\n")[:-1], dtype=str),
        }
    )


def parse(
    text: str | Iterable[str],
    theory: Names = "synsem",
    *,
    model: FilePath | None = None,
    jobs: int | None = None,
    **options: object,
) -> DataFrame:
    """A row for each word and theory, as from `synsem parse --format csv`.

    `text` is a list of sentences, or a string with a sentence a line. `sentence` and `position` count from 1.
    `theory` is a name, several, or "all". Further keywords are the library's options, such as `beam=2`.
    """
    if jobs is not None and jobs < 1:
        raise ValueError(f"jobs cannot be {jobs}; give 1 or more")
    texts = sentences(text)
    opened, settings = open_model(model), _library_options(options)
    names = _runnable(opened, listed(theory), settings)
    return _table(_parse_all(opened, names, settings, texts, jobs or _processors()), names)

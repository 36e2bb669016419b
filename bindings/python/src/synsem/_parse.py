"""Word costs, from the library."""

from __future__ import annotations

import itertools
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING

from synsem._arguments import FilePath, Names, choose, listed, option_name, option_text
from synsem._errors import SynsemError
from synsem._frames import frame
from synsem._library import PREFIX, Model, checked, library, open_model
from synsem._sentences import sentences

if TYPE_CHECKING:
    from pandas import DataFrame

COLUMNS = {"sentence": int, "position": int, "word": str, "theory": str, "cost": float, "event": str}
Row = tuple[int, int, str, str, float, str]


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


def _sentence_rows(parser: int, names: Sequence[str], number: int, sentence: str) -> list[Row]:
    functions = library()
    rows = []
    for name in names:
        try:
            result = checked(ValueError, functions.parse, parser, name.encode(), sentence.encode())
        except ValueError as error:
            raise ValueError(f"sentence {number}: {error}") from None
        try:
            for i in range(functions.result_length(result)):
                word = functions.result_word(result, i).contents
                rows.append((number, i + 1, word.text.decode(), name, word.cost, word.event.decode()))
        finally:
            functions.result_free(result)
    return rows


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _all_rows(
    model: Model, names: Sequence[str], options: Mapping[str, str], texts: Sequence[str], jobs: int
) -> list[Row]:
    waiting = list(enumerate(texts, 1))[::-1]
    parsed: dict[int, list[Row]] = {}

    def work() -> None:
        try:
            with model.parser(options) as parser:
                while True:
                    try:
                        number, sentence = waiting.pop()
                    except IndexError:
                        return
                    parsed[number] = _sentence_rows(parser, names, number, sentence)
        finally:
            waiting.clear()

    if min(jobs, len(texts)) <= 1:
        work()
    else:
        with ThreadPoolExecutor(jobs) as threads:
            try:
                for worker in [threads.submit(work) for _ in range(min(jobs, len(texts)))]:
                    worker.result()
            finally:
                # After Ctrl-C, each thread only finishes its sentence.
                waiting.clear()
    return [row for number in sorted(parsed) for row in parsed[number]]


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
    return frame(_all_rows(opened, names, settings, texts, jobs or _processors()), COLUMNS)

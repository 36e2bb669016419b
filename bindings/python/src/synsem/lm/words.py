"""Sentences to rows of surprisal: from the cache where it has them, and otherwise from the model."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import TYPE_CHECKING

from synsem._frames import frame
from synsem._sentences import sentences
from synsem.lm import source
from synsem.lm.cache import Cache, Costs, default_path

if TYPE_CHECKING:
    from pandas import DataFrame

COLUMNS = {"sentence": int, "position": int, "word": str, "surprisal": float}
BATCH_SIZE = 32
SECONDS_BETWEEN_LOG_LINES = 10


@dataclass(frozen=True)
class Request:
    model: str
    correct_spaces: bool
    space_first: bool
    batch_size: int
    device: str
    cache: bool
    quiet: bool


class _Progress:
    """One line that is rewritten on a terminal, and a line now and then in a log."""

    def __init__(self, request: Request, total: int, cached: int) -> None:
        self._request, self._total, self._cached = request, total, cached
        self._shown_at = -float("inf")

    def show(self, done: int) -> None:
        in_place = sys.stderr.isatty() and done < self._total
        due = in_place or done == self._total or time.monotonic() - self._shown_at > SECONDS_BETWEEN_LOG_LINES
        if due and not self._request.quiet:
            self._shown_at = time.monotonic()
            line = f"{self._request.model}: {done} of {self._total} sentences, {self._cached} from the cache"
            print(f"synsem-lm: {line}", end="\r" if in_place else "\n", file=sys.stderr, flush=True)


def _costs(texts: Sequence[str], request: Request, place: str) -> dict[str, Costs]:
    model = source.find(request.model)
    distinct = dict.fromkeys(text for text in texts if text)
    with closing(Cache(default_path() if request.cache else None, f"{model.version} {request.space_first}")) as cache:
        costs = {text: known for text in distinct if (known := cache.get(text))}
        progress = _Progress(request, len(distinct), len(costs))
        progress.show(len(costs))
        if len(costs) == len(distinct):
            return costs
        from synsem.lm.scorer import Scorer

        scorer = Scorer(model.name, request.device, request.space_first)
        pieces = []
        for text in distinct:
            try:
                if text not in costs:
                    pieces.append(scorer.cut(text))
            except ValueError as error:
                raise ValueError(f"{place}{texts.index(text) + 1}: {error}") from None
        for batch in scorer.score(pieces, request.batch_size):
            cache.put(batch)
            costs |= batch
            progress.show(len(costs))
        return costs


def rows(texts: Sequence[str], request: Request, place: str) -> list[tuple[int, int, str, float]]:
    """`texts` are tidy. An error names a sentence by `place` and its number."""
    if request.batch_size < 1:
        raise ValueError(f"the batch size cannot be {request.batch_size}; give 1 or more")
    costs = {
        text: both.corrected if request.correct_spaces else both.plain
        for text, both in _costs(texts, request, place).items()
    }
    return [
        (number, position, word, bits)
        for number, text in enumerate(texts, 1)
        if text
        for position, (word, bits) in enumerate(zip(text.split(" "), costs[text], strict=True), 1)
    ]


def surprisal(
    text: str | Iterable[str],
    model: str | os.PathLike[str],
    *,
    correct_spaces: bool = False,
    space_first: bool = False,
    batch_size: int = BATCH_SIZE,
    device: str = "cpu",
    cache: bool = True,
    quiet: bool = False,
) -> DataFrame:
    """The table of `synsem-lm`: sentence, position, word and surprisal in bits. The keywords are its flags."""
    request = Request(os.fspath(model), correct_spaces, space_first, batch_size, device, cache, quiet)
    return frame(rows(sentences(text), request, "sentence "), COLUMNS)

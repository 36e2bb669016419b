"""Costs that were computed before, by model and sentence. Sentences are stored only as hashes."""

import hashlib
import json
import os
import sqlite3
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

# Raise it when a change to scorer.py changes any value.
METHOD = 1
SECONDS_TO_WAIT_FOR_ANOTHER_RUN = 60


class Costs(NamedTuple):
    """Bits for each word of a sentence, without and with the correction for leading spaces."""

    plain: list[float]
    corrected: list[float]


def default_path() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "synsem" / "lm.sqlite"


class Cache:
    """Without a path it holds nothing. One that cannot be read or written costs a warning, never the run."""

    def __init__(self, path: Path | None, model: str) -> None:
        self._path = path
        self._model = model
        self._database: sqlite3.Connection | None = None
        if path is not None:
            with self._dispensable():
                path.parent.mkdir(parents=True, exist_ok=True)
                self._database = sqlite3.connect(path, timeout=SECONDS_TO_WAIT_FOR_ANOTHER_RUN)
                self._database.execute("CREATE TABLE IF NOT EXISTS costs (key BLOB PRIMARY KEY, bits TEXT NOT NULL)")

    @contextmanager
    def _dispensable(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.Error) as error:
            warnings.warn(f"going on without the cache {self._path}: {error}", stacklevel=1)
            self.close()

    def _key(self, sentence: str) -> bytes:
        return hashlib.sha256(json.dumps([METHOD, self._model, sentence]).encode()).digest()

    def get(self, sentence: str) -> Costs | None:
        if self._database is not None:
            with self._dispensable():
                for (bits,) in self._database.execute("SELECT bits FROM costs WHERE key = ?", [self._key(sentence)]):
                    return Costs(*json.loads(bits))
        return None

    def put(self, costs: Mapping[str, Costs]) -> None:
        if self._database is not None:
            rows = [(self._key(sentence), json.dumps(bits)) for sentence, bits in costs.items()]
            with self._dispensable(), self._database:
                self._database.executemany("INSERT OR REPLACE INTO costs VALUES (?, ?)", rows)

    def close(self) -> None:
        if self._database is not None:
            self._database.close()
            self._database = None

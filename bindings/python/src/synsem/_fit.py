"""Thematic fit: from the library for a verb and a noun, and from the command for its tables."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from synsem import _command
from synsem._arguments import FilePath, Names, choose
from synsem._frames import frame
from synsem._library import c_string, library, open_model

if TYPE_CHECKING:
    from pandas import DataFrame

COLUMNS = {"theory": str, "role": str, "frame": str, "function": str, "plausibility": float}


def _roles(estimate: int, verb: str, noun: str, role: str | None) -> Iterator[tuple[str, str, str, float]]:
    pair = (estimate, c_string(verb), c_string(noun))
    if role is not None:
        plausibility = library().fit_rate(*pair, c_string(role))
        if not math.isnan(plausibility):
            yield role, "", "", plausibility
        return
    for pointer in itertools.takewhile(bool, (library().fit_role_at(*pair, i) for i in itertools.count())):
        found = pointer.contents
        yield found.role.decode(), found.frame.decode(), found.function.decode(), found.plausibility


def fit(
    verb: str | None = None,
    noun: str | None = None,
    role: str | None = None,
    theory: Names = "synsem",
    *,
    norms: FilePath | DataFrame | None = None,
    clusters: bool = False,
    model: FilePath | None = None,
) -> DataFrame:
    """The table of `synsem fit --format csv`: a noun's plausibility in each role of a verb, best first, or in one.

    An estimate that does not cover the words gives no rows. In place of the words, `norms` correlates with a table of
    verb, noun, role and score, and `clusters=True` lists the verb clusters.
    """
    known = [name.decode() for name in itertools.takewhile(bool, map(library().fit_estimate_at, itertools.count()))]
    estimates = choose(theory, known, "estimate")
    if verb is None and noun is None and role is None and (norms is not None or clusters):
        with _command.as_file(norms) as file:
            flags = {"norms": file, "clusters": clusters, "theory": estimates, "model": model, "format": "csv"}
            return _command.read_table(_command.run("fit", [], flags))
    if verb is None or noun is None or norms is not None or clusters:
        raise ValueError("give a verb and a noun, or norms, or clusters=True")
    opened = open_model(model)
    rows = []
    for name in estimates:
        with opened.fit(name) as estimate:
            rows += [(name, *row) for row in _roles(estimate, verb, noun, role)]
    return frame(rows, COLUMNS)

"""Rows to data frames. pandas is imported on first use, so that the commands start without it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pandas import DataFrame


def frame(rows: Sequence[tuple[object, ...]], columns: Mapping[str, type]) -> DataFrame:
    """The columns have their types even when there are no rows."""
    import pandas as pd

    return pd.DataFrame(list(rows), columns=list(columns)).astype(dict(columns))

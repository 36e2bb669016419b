"""Word-by-word costs under theories of human parsing, and their fit to reading times, as pandas data frames."""

from importlib.metadata import version

from synsem._datasets import calibrate, evaluate, evaluate_tables, import_dataset
from synsem._errors import SynsemError
from synsem._fit import fit
from synsem._parse import parse, theories

__version__ = version("synsem")
__all__ = ["SynsemError", "calibrate", "evaluate", "evaluate_tables", "fit", "import_dataset", "parse", "theories"]

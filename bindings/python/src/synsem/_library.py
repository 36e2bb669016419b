"""libsynsem through ctypes. The structs stop at the last field that is used here; synsem.h only ever adds fields."""

import ctypes
import functools
import os
import threading
import weakref
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_size_t, c_void_p
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from synsem._errors import SynsemError

# The command, the library and their files, laid out as `make install` does.
PREFIX = Path(__file__).parent / "prefix"
MODELS_KEPT_OPEN = 4


class Theory(ctypes.Structure):
    _fields_ = (("name", c_char_p), ("summary", c_char_p), ("costs_every_word", c_bool), ("costs_in_ms", c_bool))


class Columns(ctypes.Structure):
    """Of columns.c."""

    _fields_ = (
        ("sentence_count", c_size_t),
        ("row_count", c_size_t),
        ("lengths", c_void_p),
        ("costs", c_void_p),
        ("words", c_char_p),
        ("events", c_char_p),
        ("error", c_char_p),
    )


class Role(ctypes.Structure):
    _fields_ = (("role", c_char_p), ("frame", c_char_p), ("function", c_char_p), ("plausibility", c_double))


_ERROR = POINTER(c_void_p)
# Each function's result, then its arguments.
_FUNCTIONS: dict[str, tuple[Any, ...]] = {
    "free": (None, c_void_p),
    "model_open": (c_void_p, c_char_p, _ERROR),
    "model_close": (None, c_void_p),
    "theory_at": (POINTER(Theory), c_size_t),
    "parser_new": (c_void_p, c_void_p),
    "parser_free": (None, c_void_p),
    "parser_set": (c_bool, c_void_p, c_char_p, c_char_p, _ERROR),
    "parser_has_parts": (c_bool, c_void_p, c_char_p, _ERROR),
    "parse": (c_void_p, c_void_p, c_char_p, c_char_p, _ERROR),
    "result_free": (None, c_void_p),
    "columns_new": (POINTER(Columns), c_void_p, POINTER(c_char_p), POINTER(c_char_p)),
    "columns_free": (None, POINTER(Columns)),
    "fit_estimate_at": (c_char_p, c_size_t),
    "fit_new": (c_void_p, c_void_p, c_char_p, _ERROR),
    "fit_free": (None, c_void_p),
    "fit_rate": (c_double, c_void_p, c_char_p, c_char_p, c_char_p),
    "fit_role_at": (POINTER(Role), c_void_p, c_char_p, c_char_p, c_size_t),
}


@functools.cache
def library() -> SimpleNamespace:
    """The functions, without their prefix. Each releases the GIL."""
    try:
        handle = ctypes.CDLL(str(PREFIX / "lib" / "libsynsem-python.so"))
    except OSError as error:
        raise SynsemError(f"cannot load libsynsem ({error}); `make setup` installs the libraries it needs") from error
    functions = SimpleNamespace()
    for name, (result, *arguments) in _FUNCTIONS.items():
        function = handle["synsem_" + name]
        function.restype, function.argtypes = result, arguments
        setattr(functions, name, function)
    return functions


def c_strings(texts: Sequence[str]) -> "ctypes.Array[c_char_p]":
    """A list that ends in NULL."""
    return (c_char_p * (len(texts) + 1))(*map(str.encode, texts))


def c_string(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"{text!r} is not a string")
    if "\0" in text:
        raise ValueError(f"{text!r} has a NUL character")
    return text.encode()


def checked(failure: type[Exception], function: Any, *arguments: object) -> int:
    """Calls a function whose last argument takes a message, and raises that as `failure`."""
    message = c_void_p()
    result: int = function(*arguments, byref(message))
    if result:
        return result
    text = ctypes.string_at(message).decode(errors="replace")
    library().free(message)
    raise failure(text)


def _close(handle: int, parsers: list[int], fits: dict[str, list[int]]) -> None:
    for parser in parsers:
        library().parser_free(parser)
    for alike in fits.values():
        for fit in alike:
            library().fit_free(fit)
    library().model_close(handle)


class Model:
    """An open model, with the parsers and estimates that are idle. It lends each to one thread at a time."""

    def __init__(self, path: Path | None) -> None:
        self.handle = checked(SynsemError, library().model_open, path and os.fsencode(path))
        self._parsers: list[int] = []
        self._fits: dict[str, list[int]] = {}
        self._lock = threading.Lock()
        # Not at exit, when another thread may still be parsing.
        weakref.finalize(self, _close, self.handle, self._parsers, self._fits).atexit = False

    def _take(self, idle: list[int]) -> int | None:
        with self._lock:
            return idle.pop() if idle else None

    @contextmanager
    def parser(self, options: Mapping[str, str]) -> Iterator[int]:
        parser = self._take(self._parsers) or library().parser_new(self.handle)
        changed = []
        try:
            for option, value in options.items():
                checked(ValueError, library().parser_set, parser, c_string(option), c_string(value))
                changed.append(option)
            yield parser
        finally:
            for option in changed:
                library().parser_set(parser, c_string(option), None, None)
            self._parsers.append(parser)

    @contextmanager
    def fit(self, estimate: str) -> Iterator[int]:
        idle = self._fits.setdefault(estimate, [])
        fit = self._take(idle) or checked(SynsemError, library().fit_new, self.handle, c_string(estimate))
        try:
            yield fit
        finally:
            idle.append(fit)


@functools.lru_cache(maxsize=MODELS_KEPT_OPEN)
def _open(path: Path | None, _version: tuple[int, int] | None) -> Model:
    return Model(path)


def open_model(path: str | os.PathLike[str] | None) -> Model:
    """The model stays open between calls, until its file changes."""
    given = path if path is not None else os.environ.get("SYNSEM_MODEL") or None
    if given is None:
        return _open(None, None)
    file = Path(given).expanduser().resolve()
    status = file.stat()
    return _open(file, (status.st_mtime_ns, status.st_size))

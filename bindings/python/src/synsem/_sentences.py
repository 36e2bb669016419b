"""Sentences as the command reads them."""

import re
import unicodedata
from collections.abc import Iterable

# The same as in harness/tables/text.c: what a reader cannot see is dropped, and every kind of blank is a blank.
_BLANKS = re.compile("[\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_LINE_END = re.compile("\r\n?|\n")


def tidy(sentence: str) -> str:
    """The words that a reader sees, joined by single blanks."""
    if sentence.isascii() and sentence.isprintable():
        return " ".join(sentence.split())
    return unicodedata.normalize("NFC", _BLANKS.sub(" ", _INVISIBLE.sub("", sentence))).strip(" ")


def lines(text: str) -> list[str]:
    return [tidy(line) for line in _LINE_END.split(text)]


def sentences(text: str | Iterable[str]) -> list[str]:
    """A string is read like a file, a sentence a line. A list keeps its blank elements, and so its numbering."""
    if isinstance(text, str):
        return [line for line in lines(text) if line]
    if hasattr(text, "columns"):
        raise TypeError("text is a whole table; give its column of sentences")
    given = list(text)
    for number, sentence in enumerate(given, 1):
        if not isinstance(sentence, str):
            raise TypeError(f"sentence {number} is {sentence!r}, not a string")
    return [tidy(sentence) for sentence in given]

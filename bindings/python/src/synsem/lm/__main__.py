"""The program synsem-lm."""

import argparse
import codecs
import csv
import io
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from synsem import __version__
from synsem._cells import guard_formula
from synsem._errors import SynsemError
from synsem._sentences import lines
from synsem.lm.words import BATCH_SIZE, COLUMNS, Request, rows


def _arguments() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="synsem-lm",
        description="Gives each blank-separated word its surprisal in bits under a causal language model. Prints the "
        f"table {','.join(COLUMNS)}, which `synsem eval --predictions` reads; `sentence` is the line's number.",
        epilog="example: synsem-lm openai-community/gpt2 sentences.txt > gpt2.csv",
    )
    add = parser.add_argument
    add("model", metavar="MODEL", help="a model of huggingface.co, or a folder")
    add("file", metavar="FILE", nargs="?", default="-", help="a sentence a line (default: standard input)")
    add("--correct-spaces", action="store_true", help="charge the blank after a word to that word, not to the next")
    add("--space-first", action="store_true", help="put a blank before the first word, as the SAP Benchmark did")
    add("--batch-size", type=int, default=BATCH_SIZE, metavar="N", help="sentences at a time (default: %(default)s)")
    add("--device", default="cpu", help="as torch names it: cuda, mps (default: %(default)s)")
    add("--no-cache", dest="cache", action="store_false", help="neither read nor keep costs in ~/.cache/synsem")
    add("-q", "--quiet", action="store_true", help="show no progress")
    add("--version", action="version", version=f"%(prog)s {__version__}")
    return parser


def _read(file: str, name: str) -> list[str]:
    data = sys.stdin.buffer.read() if file == "-" else Path(file).read_bytes()
    try:
        return lines(data.decode("utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8"))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ValueError(f"{name}:{line}: this is not text in UTF-8 or UTF-16; save the file as UTF-8") from None


def main(arguments: Sequence[str] | None = None) -> int:
    flags = vars(_arguments().parse_intermixed_args(arguments))
    file = flags.pop("file")
    name = "standard input" if file == "-" else file
    try:
        table = rows(_read(file, name), Request(**flags), f"{name}:")
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(COLUMNS)
        writer.writerows((number, place, guard_formula(word), f"{bits:.4f}") for number, place, word, bits in table)
        sys.stdout.buffer.write(text.getvalue().encode())
        sys.stdout.flush()
    except (SynsemError, ValueError, OSError) as error:
        print(f"synsem-lm: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0


if __name__ == "__main__":
    sys.exit(main())

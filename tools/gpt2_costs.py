"""Rewrites datasets/*/predictions/gpt2.csv, so that the report has GPT-2 without Python or the network."""

import os
from pathlib import Path

import synsem
from synsem.lm import surprisal

MODEL = "openai-community/gpt2"


def write_costs(dataset: Path) -> None:
    path = dataset / "predictions" / "gpt2.csv"
    # The stand-ins only: published sentences are their owners'.
    words = synsem.evaluate(dataset, "surprisal", table="words", no_originals=True, quiet=True)
    sentences = words[words.theory == "surprisal"].groupby(["item", "condition"]).word.agg(" ".join)
    costs = surprisal(sorted(set(sentences)), MODEL)
    path.parent.mkdir(exist_ok=True)
    # Further digits would differ between processors.
    costs.to_csv(path, index=False, float_format="%.3f", lineterminator="\n")


if __name__ == "__main__":
    os.chdir(Path(__file__).parent.parent)
    for study in sorted(Path("datasets").glob("*/study.ini")):
        write_costs(study.parent)

"""The real GPT-2, against other people's values. `make test-lm` runs this folder."""

import math
import os
from pathlib import Path

import pandas as pd
import pytest
from minicons.scorer import IncrementalLMScorer

import synsem
from synsem.lm import surprisal

GPT2 = "openai-community/gpt2"
SAP = Path(os.environ.get("SYNSEM_DATA", "absent")) / "sap" / "predictions" / "gpt2.csv"
SENTENCES = [
    "The horse raced past the barn fell.",
    "While Anna dressed, the well-fed baby didn't stir.",
    "Zbigniew\u2019s caf\u00e9 \U0001f600 served 1,200.50 \u201cfrappuccinos\u201d ...",
]
BITS = 1e-3


def bits(text, **keywords):
    return list(surprisal(text, GPT2, cache=False, quiet=True, **keywords).surprisal)


@pytest.fixture(scope="module")
def minicons_bits():
    scorer = IncrementalLMScorer(GPT2, "cpu")

    def by_word(sentence, **keywords):
        pieces = scorer.token_score(sentence, surprisal=True, base_two=True, bos_token=True, **keywords)[0][1:]
        words = [0.0]
        for piece, value in pieces:
            words += [0.0] * piece.startswith("\u0120")
            words[-1] += value
        return words

    return by_word


def test_agrees_with_minicons(minicons_bits):
    assert bits(SENTENCES) == pytest.approx([value for text in SENTENCES for value in minicons_bits(text)], abs=BITS)


def test_correction_agrees_with_minicons(minicons_bits):
    """minicons neither counts the end of the text as the end of a word nor corrects the first word."""
    ours, theirs = bits(SENTENCES[1], correct_spaces=True), minicons_bits(SENTENCES[1], bow_correction=True)
    assert ours[1:-1] == pytest.approx(theirs[1:-1], abs=0.01)
    assert ours[1:-1] != pytest.approx(minicons_bits(SENTENCES[1])[1:-1], abs=0.1)


@pytest.mark.skipif(not SAP.exists(), reason="needs `make data`")
def test_agrees_with_the_sap_benchmark():
    published = pd.read_csv(SAP, keep_default_na=False).drop_duplicates(["Sentence", "word_pos"])
    sentences = published.Sentence.unique()
    assert len(sentences) > 100
    expected = published.set_index("Sentence").loc[sentences].sum_surprisal_base2
    assert bits(sentences, space_first=True) == pytest.approx(list(expected), abs=BITS)


def test_batches_change_no_value():
    sentences = [f"The {noun} raced past the barn fell." for noun in ("horse", "dog", "car", "Rottweiler", "boy")]
    assert bits(sentences) == pytest.approx(bits(sentences, batch_size=1), abs=BITS)


def test_eval_runs_it_and_the_committed_costs_are_its_own():
    def costs(**flags):
        return synsem.evaluate("mcrae1998", "surprisal", table="words", **flags).query("theory == 'gpt2'").cost

    fresh = costs(lm=GPT2)
    assert (fresh > 0).all()
    assert list(costs()) == pytest.approx(list(fresh), abs=BITS)
    assert not math.isclose(costs(lm=GPT2, lm_correct_spaces=True).sum(), fresh.sum(), abs_tol=1)


def test_unknown_name_says_what_to_give(run, monkeypatch):
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    done = run("synsem", "eval", "mcrae1998", "--lm", "openai-community/gtp2")
    assert done.returncode == 1
    assert "cannot find the model 'openai-community/gtp2'" in done.stderr
    assert f"such as {GPT2}" in done.stderr

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import synsem

OPENINGS = ["While the man hunted", "While NA read", "While @home ate", "While the boy painted"]


@pytest.fixture
def study():
    """Model-written sentences. Reading takes 300 ms, and 60 more at the verb of an ambiguous sentence."""
    rows = [
        (participant, item, "ambiguous" if ambiguous else "control", region, text, 300 + 60 * ambiguous * (region == 3))
        for participant in range(4)
        for item, opening in enumerate(OPENINGS)
        for ambiguous in [(participant + item) % 2]
        for region, text in enumerate([opening + ("" if ambiguous else ","), "the old thing", "fell down."], 1)
    ]
    trials = pd.DataFrame(rows, columns=["participant", "item", "condition", "region", "text", "rt"])
    return synsem.import_dataset(trials, "-my study", regions=["start", "noun", "verb"], quiet=True)


def test_scores_are_the_commands(run):
    assert run("synsem", "eval", "mcrae1998", "-t", "surprisal", "--out", "theirs").returncode == 0
    ours = synsem.evaluate("mcrae1998", "surprisal")
    assert_frame_equal(ours, pd.read_csv("theirs/scores.csv"), check_dtype=False)


def test_data_frame_is_imported_and_scored(study):
    tables = synsem.evaluate_tables(study, "surprisal", out="results")
    assert list(tables["regions"].query("theory == 'surprisal'").observed) == [0, 0, 60]
    assert {"NA", "@home"} < set(tables["words"].word)
    assert Path("results/REPORT.md").exists()


def test_data_frame_serves_as_an_outside_model(study):
    own = synsem.evaluate(study, "surprisal", table="words").query("theory == 'surprisal'")
    doubled = own[["item", "condition", "position", "word"]].assign(cost=2 * own.cost)
    words = synsem.evaluate(study, "surprisal", table="words", predictions={"mine": doubled})
    assert list(words.query("theory == 'mine'").cost) == pytest.approx(list(doubled.cost))


def test_link_from_running_text_gives_milliseconds(study):
    """Times are made to be 7 ms a bit, with a little noise."""
    stand_ins = synsem.evaluate("mcrae1998", "surprisal", table="words").query("theory == 'surprisal'")
    words = stand_ins.assign(item=stand_ins.item + stand_ins.condition)
    times = 300 + 7 * words.cost + np.random.default_rng(1).normal(0, 0.1, len(words))
    text = synsem.import_dataset(words[["item", "position", "word"]].assign(rt=times), "text")
    link = synsem.calibrate(text, "surprisal")
    assert link.query("theory == 'surprisal' and term == 'cost'").estimate.item() == pytest.approx(7, abs=0.01)
    regions = synsem.evaluate(study, "surprisal", table="regions", link=link).query("theory == 'surprisal'")
    assert list(regions.predicted_ms) == pytest.approx(list(7 * regions.predicted), abs=0.5)


def test_failures_raise(study, capsys):
    with pytest.raises(synsem.SynsemError, match="mcrae1998"):
        synsem.evaluate("mcrae1989", quiet=True)
    assert capsys.readouterr().err == ""
    with pytest.raises(ValueError, match="did you mean --measure"):
        synsem.evaluate(study, mesure="total")
    with pytest.raises(ValueError, match="did you mean 'scores'"):
        synsem.evaluate(study, table="score")

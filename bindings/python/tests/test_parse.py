import shutil
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

import synsem
from synsem import _library

HORSE = "The horse raced past the barn fell."
AWKWARD = [
    HORSE,
    "She didn\u2019t say \u201cNA\u201d, null or nan.",
    "\ufeffA cafe\u0301\u00a0opened\u200b to\u00adday\tat\u2003nine\x07.",
    "Dogs bark. Cats sleep.",
    "THE MAN LEFT $(date) 1,200.50 \U0001f600",
]
ENGLISH = _library.PREFIX / "share" / "synsem" / "models" / "english.model"


def assert_same(ours, commands):
    """The command prints ten digits."""
    assert_frame_equal(ours, commands, check_dtype=False, rtol=1e-9, atol=1e-12)


def test_package_holds_its_own_release(run):
    assert "site-packages" in ENGLISH.parts
    assert run("synsem", "--version").stdout == f"synsem {synsem.__version__}\n"


def test_every_theory_has_the_commands_columns_and_numbers(command_table):
    costs = synsem.parse(AWKWARD, "all")
    assert_same(costs, command_table("parse", "--theory", "all", text="\n".join(AWKWARD)))
    assert set(costs.theory) == set(synsem.theories().theory)


def test_options_apply_to_one_call(command_table):
    before = synsem.parse(HORSE, "surprisal")
    narrow = synsem.parse(HORSE, ["surprisal", "synsem"], beam=0.01, semantics=False)
    assert_same(narrow, command_table("parse", "-s", HORSE, "-t", "surprisal,synsem", "--beam=0.01", "--semantics=off"))
    assert list(narrow.cost[:7]) != list(before.cost)
    assert_frame_equal(synsem.parse(HORSE, "surprisal"), before)


def test_built_in_grammar_is_found():
    assert "breakdown" in list(synsem.parse(HORSE, "jurafsky", grammar="grammars/jurafsky1996.pcfg").event)


def test_string_is_lines_and_list_keeps_its_numbering():
    assert list(synsem.parse("Dogs bark.\r\n\nGo.\n").sentence) == [1, 1, 2]
    assert list(synsem.parse(pd.Series(["Dogs\nbark.", "", "Go."])).sentence) == [1, 1, 3]
    assert synsem.parse([]).dtypes.equals(synsem.parse("Go.").dtypes)


def test_threads_change_nothing():
    alone = synsem.parse(AWKWARD * 3, jobs=1)
    with ThreadPoolExecutor(3) as threads:
        for shared in threads.map(lambda jobs: synsem.parse(AWKWARD * 3, jobs=jobs), [1, 2, 5]):
            assert_frame_equal(shared, alone, check_exact=True)


def test_other_threads_run_during_a_parse():
    """With forced switches off, this thread can only run while the other has let go of the GIL."""
    functions, states = _library.library(), []

    def parse():
        with _library.open_model(None).parser({}) as parser:
            states.append("parsing")
            result = functions.parse(parser, b"surprisal", " ".join([HORSE[:-1]] * 70).encode(), None)
            states.append("done")
            functions.result_free(result)

    interval, seen, thread = sys.getswitchinterval(), set(), threading.Thread(target=parse)
    sys.setswitchinterval(1000)
    try:
        thread.start()
        while thread.is_alive():
            seen.update(states[-1:])
            time.sleep(0.001)
    finally:
        sys.setswitchinterval(interval)
    assert "parsing" in seen


def test_model_stays_open_until_its_file_changes():
    copy = Path(shutil.copy(ENGLISH, "my.model"))
    assert_frame_equal(synsem.parse(HORSE, model=copy), synsem.parse(HORSE))
    assert _library.open_model(copy) is _library.open_model(str(copy.resolve()))
    copy.unlink()
    copy.write_text("not a model")
    with pytest.raises(synsem.SynsemError, match=r"my\.model"):
        synsem.parse(HORSE, model=copy)


@pytest.mark.parametrize(
    ("arguments", "failure", "message"),
    [
        ({"theory": "surprisl"}, ValueError, "did you mean 'surprisal'"),
        ({"theory": []}, ValueError, "no theory"),
        ({"beam": -1}, ValueError, "beam"),
        ({"baem": 1}, ValueError, "baem"),
        ({"jobs": 0}, ValueError, "jobs"),
        ({"model": "absent.model"}, FileNotFoundError, "absent.model"),
        ({"text": [HORSE, None]}, TypeError, "sentence 2"),
        ({"text": pd.DataFrame({"a": [HORSE]})}, TypeError, "column"),
        ({"text": [HORSE, "word " * 501, HORSE], "jobs": 2}, ValueError, "sentence 2: .*501 words"),
    ],
)
def test_wrong_calls_raise(arguments, failure, message):
    with pytest.raises(failure, match=message):
        synsem.parse(**{"text": HORSE, **arguments})


@pytest.mark.parametrize("words", [("cure", "doctor"), ("eat", "apple", "patient")])
def test_fit_is_the_commands(command_table, words):
    assert_same(synsem.fit(*words, theory="all"), command_table("fit", *words, "--theory", "all"))


def test_fit_tables():
    assert synsem.fit("qqqq", "doctor").empty
    nouns = ["doctor", "patient", "nurse"]
    own = [synsem.fit("cure", noun, "A0").plausibility[0] for noun in nouns]
    norms = pd.DataFrame({"verb": "cure", "noun": nouns, "role": "A0", "score": pd.Series(own).rank()})
    assert synsem.fit(norms=norms).loc[0, ["n", "rho"]].tolist() == [3, pytest.approx(1)]
    assert list(synsem.fit(clusters=True)) == ["cluster", "verb", "membership"]
    with pytest.raises(ValueError, match="a verb and a noun"):
        synsem.fit("cure")

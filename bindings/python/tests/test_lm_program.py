"""synsem-lm around its model: input, output, cache and messages. A stand-in charges a bit for each letter."""

import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from synsem.lm import source
from synsem.lm.__main__ import main
from synsem.lm.cache import Costs


@pytest.fixture
def scored(monkeypatch, tmp_path):
    """The sentences that have reached the model, which is in the folder "tiny"."""
    sentences = []

    def cut(sentence):
        if len(sentence) > 100:
            raise ValueError("too long")
        return sentence

    def score(batch, _size):
        sentences.extend(batch)
        for sentence in batch:
            letters = [float(len(word)) for word in sentence.split()]
            yield {sentence: Costs(letters, [count + 0.5 for count in letters])}

    module = SimpleNamespace(Scorer=lambda *_: SimpleNamespace(cut=cut, score=score))
    monkeypatch.setitem(sys.modules, "synsem.lm.scorer", module)
    monkeypatch.setattr(source, "NEEDED", ())
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    Path("tiny").mkdir()
    Path("tiny/config.json").write_text("{}")
    Path("in.txt").write_bytes('\ufeffGo, "now"\r\n\r\n=1+1 caf\u00e9\r\nGo, "now"'.encode())
    return sentences


def test_table_has_a_row_a_word_and_line_numbers(scored, capsys):
    assert main(["tiny", "in.txt"]) == 0
    printed = capsys.readouterr()
    assert printed.out.splitlines() == [
        "sentence,position,word,surprisal",
        '1,1,"Go,",3.0000',
        '1,2,"""now""",5.0000',
        "3,1,'=1+1,4.0000",
        "3,2,caf\u00e9,4.0000",
        '4,1,"Go,",3.0000',
        '4,2,"""now""",5.0000',
    ]
    assert "2 of 2 sentences" in printed.err
    assert len(scored) == 2


def test_cache_is_by_sentence_model_and_settings(scored, capsys):
    def newly_scored(*flags):
        scored.clear()
        assert main(["tiny", "in.txt", *flags]) == 0
        return len(scored)

    assert [newly_scored(), newly_scored(), newly_scored("--no-cache"), newly_scored("--space-first")] == [2, 0, 2, 2]
    assert newly_scored("--correct-spaces") == 0
    assert capsys.readouterr().out.endswith("5.5000\n")
    Path("in.txt").write_text('Go, "now"\ngo, "now"', encoding="utf-16")
    assert newly_scored() == 1
    Path("tiny/model.safetensors").write_text("trained further")
    assert newly_scored() == 2


def test_damaged_cache_costs_only_a_warning(scored):
    Path("cache/synsem").mkdir(parents=True)
    Path("cache/synsem/lm.sqlite").write_text("not a database, " * 100)
    with pytest.warns(UserWarning, match="without the cache"):
        assert main(["tiny", "in.txt"]) == 0
    assert len(scored) == 2


@pytest.mark.parametrize(
    ("arguments", "contents", "message"),
    [
        (["./absent"], b"Go.", "no folder './absent'; give a model"),
        (["."], b"Go.", "has no config.json"),
        (["tiny"], b"Go.\ncaf\xe9", "in.txt:2: this is not text in UTF-8"),
        (["tiny"], b"Go.\n\n" + b"word " * 50, "in.txt:3: too long"),
        (["--batch-size=0", "tiny"], b"Go.", "give 1 or more"),
    ],
)
def test_faults_print_no_table(scored, capsys, arguments, contents, message):
    Path("in.txt").write_bytes(contents)
    assert main([*arguments, "in.txt"]) == 1
    printed = capsys.readouterr()
    assert message in printed.err
    assert (printed.out, scored) == ("", [])


def test_missing_extra_says_what_to_install(scored, monkeypatch, capsys):
    monkeypatch.setattr(source, "NEEDED", ("no_such_package",))
    assert main(["tiny", "in.txt"]) == 1
    assert 'pip install "./bindings/python[lm]"' in capsys.readouterr().err

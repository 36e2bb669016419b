"""The tests run on the installed package, and compare it with the command."""

import io
import subprocess
import sysconfig
from pathlib import Path

import pandas as pd
import pytest

SCRIPTS = Path(sysconfig.get_path("scripts"))


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SYNSEM_MODEL", raising=False)
    monkeypatch.delenv("SYNSEM_HOME", raising=False)


@pytest.fixture
def run():
    def run_script(name, *arguments, text=""):
        return subprocess.run([SCRIPTS / name, *arguments], input=text, capture_output=True, encoding="utf-8")

    return run_script


@pytest.fixture
def command_table(run):
    def read(*arguments, text=""):
        done = run("synsem", *arguments, "--format", "csv", text=text)
        assert done.returncode == 0, done.stderr
        return pd.read_csv(io.StringIO(done.stdout), keep_default_na=False)

    return read

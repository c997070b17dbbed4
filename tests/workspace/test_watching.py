"""`watch` and the form notice each file that the results rest on."""

import time
from pathlib import Path

import pytest

from rigcalc.serve.folder import Folder
from rigcalc.workspace import watching
from support import write_notebook

CELLS = (
    'parameter_file = "params/source.yml"',
    '%%inputs\nF = weight("load.weight", "Weight", "0 .. 9 kN")',
    'k = float(open("factor.txt").read())',
    "## Plan\n\n![Plan](plan.svg)",
)


def assert_noticed(monkeypatch, target, file, text):
    def sleep(seconds):
        assert next(polls, None), "the change was not noticed"

    monkeypatch.setattr(watching, "_SEARCH_SECONDS", -1)
    monkeypatch.setattr(time, "sleep", sleep)
    polls, folder, watcher = iter([True] * 5), Folder.around(target), watching.Watcher(target)
    before = folder.stamp(target)
    with pytest.raises(AssertionError, match="not noticed"):
        watcher.wait_for_change()
    assert folder.stamp(target) == before
    Path(file).parent.mkdir(exist_ok=True)
    Path(file).write_text(text)
    polls = iter([True] * 5)
    watcher.wait_for_change()
    assert folder.stamp(target) != before


@pytest.mark.parametrize(
    "file", ["catalogue/new.yaml", "calcs/factor.txt", "calcs/params/source.yml", "art/logo.svg", "calcs/plan.svg"]
)
def test_catalogues_data_pictures_and_the_values_that_a_copy_starts_from(workspace, monkeypatch, file):
    write_notebook(workspace / "calcs/copy.ipynb", *CELLS)
    Path("calcs/params").mkdir()
    Path("calcs/params/source.yml").write_text("report: hook")
    Path("calcs/factor.txt").write_text("1")
    Path("job.yml").write_text("report: copy\nproject.logo: art\\logo.svg")
    assert_noticed(monkeypatch, "job.yml", file, "report: hook  # changed")


@pytest.mark.parametrize("file", ["params/hook.yml", "venue.yml"])
def test_a_file_that_was_broken_from_the_start(workspace, monkeypatch, file):
    Path("job.yml").write_text("extends: venue.yml")
    Path("venue.yml").write_text("report: hook")
    Path(file).write_text("report: [")
    assert_noticed(monkeypatch, "job.yml", file, "report: hook")

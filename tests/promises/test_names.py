"""What was written against a release keeps working: its names may grow, and never shrink."""

from pathlib import Path

import pytest

from released_names import names

RELEASES = sorted(Path(__file__).parent.glob("*.*.*/"))


@pytest.fixture(scope="module")
def current(test_data):
    return names(test_data.parent)


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture
def released(release):
    return set((release / "names.txt").read_text().splitlines())


def test_no_released_name_is_gone(released, current):
    assert sorted(line for line in released - current if not line.startswith("needs")) == []


def test_nothing_released_needs_more_than_it_did(released, current):
    demands = (line.split() for line in current - released if line.startswith("needs"))
    assert sorted(words for words in demands if " ".join(words[1:3]) in released) == []


def test_the_python_of_its_manual_still_runs(release, test_data, tmp_path, monkeypatch):
    (tmp_path / "test-data").symlink_to(test_data)
    monkeypatch.chdir(tmp_path)
    made = {}
    exec((release / "manual.py.txt").read_text(), made)
    assert made["matrix"]["control_001"].sum() == pytest.approx(1)
    assert made["changes"]["p_value"].between(0, 1).any()

"""Slow steps show how far they are, on a terminal only."""

import sys

import pytest

from protally.runtime.progress import counted
from protally_cli import progress


@pytest.mark.parametrize(
    ("terminal", "quiet", "shown"),
    [(True, False, True), (True, True, False), (False, False, False)],
)
def test_a_bar_needs_a_terminal(terminal, quiet, shown, monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    with progress.steps_shown(quiet):
        assert list(counted("abc", "spelling")) == ["a", "b", "c"]
    assert list(counted("d", "afterwards")) == ["d"]
    written = capsys.readouterr().err
    assert ("spelling" in written, "0/3" in written, "afterwards" in written) == (
        shown,
        shown,
        False,
    )

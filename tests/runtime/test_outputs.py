import errno
import os
from pathlib import Path

import pytest

from protally.errors import DataError, UsageError
from protally.runtime.outputs import Outputs


def write(*paths, inputs=(), failure=None):
    with Outputs(inputs) as outputs:
        for path in paths:
            outputs.draft(path).write_text("new")
        if failure:
            raise failure


def contents(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.rglob("*")}


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old").write_text("old")
    return tmp_path / "old"


def test_outputs_appear_together_at_the_end(tmp_path, old):
    with Outputs() as outputs:
        outputs.draft(old).write_text("new")
        outputs.draft(tmp_path / "folder/other").write_text("new")
        assert old.read_text() == "old"
        assert not (tmp_path / "folder/other").exists()
    assert contents(tmp_path) == {"old": "new", "folder": False, "other": "new"}


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), DataError("bad")], ids=repr)
def test_a_failure_leaves_everything_as_it_was(tmp_path, old, failure):
    with pytest.raises(type(failure)):
        write(old, tmp_path / "a/b/other", failure=failure)
    assert contents(tmp_path) == {"old": "old"}


def test_a_full_disk_names_the_output(tmp_path):
    with pytest.raises(DataError, match=r"second: there is no room to write it \(No space"):
        write(tmp_path / "first", tmp_path / "second", failure=OSError(errno.ENOSPC, "full"))
    assert contents(tmp_path) == {}


def test_an_interrupt_between_two_moves_mixes_no_old_with_new(tmp_path, old, monkeypatch):
    def move_and_interrupt(draft, target):
        monkeypatch.undo()
        draft.replace(target)
        raise KeyboardInterrupt

    monkeypatch.setattr(Path, "replace", move_and_interrupt)
    write(tmp_path / "first", old)
    assert contents(tmp_path) == {"first": "new", "old": "new"}


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_an_input_is_safe_under_any_name(tmp_path, old, link):
    link(old, tmp_path / "link")
    with pytest.raises(UsageError, match="also an input"):
        write(tmp_path / "link", inputs=[old])
    assert contents(tmp_path) == {"old": "old", "link": "old"}


def test_an_input_that_was_found_late_is_safe(tmp_path, old):
    outputs = Outputs()
    outputs.draft(old).write_text("new")
    with pytest.raises(UsageError, match="also an input"), outputs:
        outputs.protect([old])
    assert contents(tmp_path) == {"old": "old"}


@pytest.mark.parametrize(
    ("names", "message"),
    [(["."], "is a folder"), (["a", "b/../a"], "two outputs"), (["old/a"], "cannot write here")],
)
def test_refuses_an_impossible_output(tmp_path, old, names, message):
    with pytest.raises(UsageError, match=message):
        write(*(tmp_path / name for name in names))
    assert contents(tmp_path) == {"old": "old"}


def test_a_replaced_file_keeps_its_permissions_and_links(tmp_path, old):
    old.chmod(0o600)
    (tmp_path / "link").symlink_to(old)
    write(tmp_path / "link")
    assert (old.read_text(), old.stat().st_mode & 0o777) == ("new", 0o600)


def test_an_open_file_is_added_to(old):
    with old.open("a") as file:
        write(Path(f"/dev/fd/{file.fileno()}"))
    assert old.read_text() == "oldnew"

import os
import resource
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE

import pytest

import copying_tool
from protally_cli.runner import run_tool

COMMAND = [sys.executable, copying_tool.__file__]
PATIENCE = 60


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """The working folder, which also takes the temporary files."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    Path("input").write_text("content\n")
    yield tmp_path
    assert Path("input").read_text() == "content\n"
    assert [path.name for path in tmp_path.iterdir()] == ["input"]


def copy(*arguments, stdout=PIPE, **options):
    return subprocess.run(
        [*COMMAND, *arguments], stdout=stdout, stderr=PIPE, text=True, timeout=PATIENCE, **options
    )


def heed_signals():
    """Tests that run in the background, or under nohup, would pass on an order to ignore these."""
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


@pytest.fixture
def stalled():
    """The tool with a draft written and both its workers busy, and the ids of the workers."""
    arguments = [*COMMAND, "input", "-o", "new/output", "--stall"]
    options = {"text": True, "process_group": 0, "preexec_fn": heed_signals}
    with subprocess.Popen(arguments, stdout=PIPE, stderr=PIPE, **options) as tool:
        try:
            yield tool, [int(tool.stdout.readline()) for _ in range(2)]
        finally:
            with suppress(ProcessLookupError):
                os.killpg(tool.pid, signal.SIGKILL)


@pytest.mark.parametrize("send", [os.kill, os.killpg], ids=["tool", "with workers"])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interrupt_ends_everything_at_once(stalled, send, number):
    tool, _ = stalled
    send(tool.pid, number)
    _, error = tool.communicate(timeout=PATIENCE)
    assert error == "protally copy: error: interrupted; nothing was written\n"
    assert tool.returncode == 130


def test_a_killed_worker_is_one_line(stalled):
    tool, workers = stalled
    os.kill(workers[1], signal.SIGKILL)
    [error] = tool.communicate(timeout=PATIENCE)[1].splitlines()
    assert "error: a worker process was killed" in error
    assert tool.returncode == 1


def test_no_room_is_one_line():
    def allow_four_bytes():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4, 4))

    done = copy("input", "-o", "output", preexec_fn=allow_four_bytes)
    [error] = done.stderr.splitlines()
    assert "output: there is no room to write it" in error
    assert done.returncode == 1


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_no_room_for_standard_output_is_one_line():
    with Path("/dev/full").open("w") as full:
        done = copy("input", stdout=full)
    [error] = done.stderr.splitlines()
    assert "No space left on device" in error
    assert done.returncode == 1


@pytest.mark.parametrize(("argument", "status"), [("input", 141), ("--help", 0)])
def test_a_closed_pipe_ends_quietly(argument, status):
    reader, writer = os.pipe()
    os.close(reader)
    done = copy(argument, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (status, "")


def test_an_input_is_not_written_to():
    with Path("input").open("a") as same:
        for done in (copy("input", "-o", "./input"), copy("input", stdout=same)):
            assert "input: this output is also an input" in done.stderr
            assert done.returncode == 2


@pytest.mark.parametrize("name", ["-", "/dev/stdin", "--named=A=-"])
def test_a_pipe_can_be_read_twice(name):
    assert copy(name, input="piped\n").stdout == "piped\n"


@pytest.mark.parametrize(
    ("argument", "shown"),
    [("-", "standard input"), ("--named=run 1=/dev/null", "/dev/null")],
)
def test_an_error_names_an_input_as_the_user_knows_it(argument, shown):
    error = copy(argument, input="").stderr
    assert error == f"protally copy: error: {shown}: it is empty; fill it\n"


@pytest.mark.parametrize(
    ("failure", "message"),
    [(MemoryError(), "out of memory"), (KeyError("x"), "unexpected KeyError ('x'); please report")],
)
def test_any_failure_is_one_line_unless_debugging(capsys, failure, message):
    def run(args, outputs):
        raise failure

    assert run_tool(copying_tool.make_parser(), run, ["input"]) == 1
    assert capsys.readouterr().err.startswith(f"protally copy: error: {message}")
    with pytest.raises(type(failure)):
        run_tool(copying_tool.make_parser(), run, ["input", "--debug"])

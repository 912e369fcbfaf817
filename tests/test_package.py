"""The package as a whole: its public names and its installation."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from uv import find_uv_bin

import protally as library
from protally import api
from protally_cli.main import tool_names

ROOT = Path(__file__).parent.parent


def test_the_manual_has_every_public_name_and_no_other_is_given():
    manual = (ROOT / "docs/api.md").read_text()
    assert [name for name in library.__all__ if f"`{name}" not in manual] == []
    assert all(getattr(library, name) for name in library.__all__)
    assert not hasattr(library, "tally_files")


def test_help_needs_no_heavy_import():
    script = """if True:
        import sys
        from protally_cli.main import load_tool, tool_names
        helps = [load_tool(name).make_parser().format_help() for name in tool_names()]
        assert all("example:\\n  protally " in text for text in helps)
        print(*{"numpy", "pandas", "lxml", "matplotlib", "pyteomics"} & set(sys.modules))
    """
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_has_all_that_it_needs(source, tmp_path, test_data):
    """Only protally is installed anew. Its dependencies are this environment's."""

    def run(*command, **options):
        return subprocess.check_output(command, text=True, cwd=tmp_path, **options)

    copy, target = tmp_path / "copy", tmp_path / "installed"
    ignore = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "example", "man")
    shutil.copytree(ROOT, copy, symlinks=True, ignore=ignore)
    uv = find_uv_bin(), "--quiet"
    if source == "wheel":
        run(*uv, "build", copy, "--out-dir", "dist")
        [wanted] = (tmp_path / "dist").glob("*.whl")
    else:
        git = "git", "-C", copy, "-c", "user.name=test", "-c", "user.email=test@example.org"
        for step in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
            run(*git, *step)
        wanted = f"git+{copy.as_uri()}"
    run(*uv, "pip", "install", "--python", sys.executable, "--no-deps", "--target", target, wanted)

    environment = os.environ | {"PYTHONPATH": str(target)}
    where = "import protally_tools.count as t, protally as p; print(t.__file__, p.__file__)"
    assert run(sys.executable, "-c", where, env=environment).count(str(target)) == 2
    run(target / "bin/protally", "count", test_data / "tpp", "-o", "out", env=environment)
    assert "Simulated protein" in (tmp_path / "out/report.html").read_text()
    pages = {path.stem for path in (target / "share/man/man1").iterdir()}
    assert pages == {"protally", *(f"protally-{name}" for name in tool_names())}


def test_reading_a_table_of_matches_needs_no_pyteomics(test_data, tmp_path):
    code = "import sys; from protally_cli.main import main; "
    code += "print(main(sys.argv[1:]), 'pyteomics' in sys.modules)"
    table = min((test_data / "knockout").glob("*_1.*"))
    command = sys.executable, "-c", code, "read-psms", table, "-o", tmp_path / "psms.tsv"
    assert subprocess.check_output(command, text=True).endswith("0 False\n")


def test_a_public_name_loads_only_what_it_needs():
    assert library.__all__ == sorted(api.__all__)
    assert all(getattr(library, name) is getattr(api, name) for name in api.__all__)
    code = "import sys, protally; protally.extract_reporters; print('scipy.stats' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"

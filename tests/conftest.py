import gzip
import os
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

import pytest
from hypothesis import settings

from protally_cli.main import main

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=30)
settings.register_profile(
    "fuzz", derandomize=False, max_examples=1500, deadline=None, database=None
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference():
    """The folder of real files and other tools' results."""
    folder = os.environ.get("PROTALLY_REFERENCE_DATA")
    if not folder:
        pytest.skip("PROTALLY_REFERENCE_DATA is not set")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def test_data():
    return Path(__file__).parent.parent / "test-data"


@pytest.fixture(scope="session")
def vocabulary():
    """The PSI-MS terms that psims ships. Without them pyteomics would go online."""
    from psims.controlled_vocabulary import ControlledVocabulary

    shipped = files("psims.controlled_vocabulary") / "vendor" / "psi-ms.obo.gz"
    with gzip.open(shipped) as file:
        return ControlledVocabulary.from_obo(file)


@dataclass
class Command:
    """Runs `protally` in this process."""

    capsys: pytest.CaptureFixture

    def __call__(self, *arguments):
        """Expect success, and return what was printed as `.out` and `.err`."""
        status = main([str(argument) for argument in arguments])
        printed = self.capsys.readouterr()
        assert status == 0, printed.err
        return printed

    def fails(self, *arguments, status=1):
        """Expect one line that explains a failure, and return it."""
        actual = main([str(argument) for argument in arguments])
        *before, error = self.capsys.readouterr().err.splitlines() or [""]
        assert actual == status, error
        assert ": error: " in error
        assert "unexpected" not in error.partition("(")[0]
        assert all(line.startswith("protally") and ": error: " not in line for line in before)
        return error


@pytest.fixture
def protally(capsys):
    return Command(capsys)

"""Fill test-data/ from every module here that has `write_test_data(folder)`.

python -m simulation [FOLDER]
"""

import argparse
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

PACKAGE = Path(__file__).parent


def write_all(folder: Path) -> None:
    """Write every generator's test data."""
    folder.mkdir(parents=True, exist_ok=True)
    for found in iter_modules([str(PACKAGE)]):
        module = import_module(f"simulation.{found.name}")
        if hasattr(module, "write_test_data"):
            module.write_test_data(folder)


def main() -> None:
    parser = argparse.ArgumentParser("python -m simulation", description="Write the test data.")
    parser.add_argument("folder", type=Path, nargs="?", default=PACKAGE.parent / "test-data")
    write_all(parser.parse_args().folder)


if __name__ == "__main__":
    main()

"""The settings.json in which `count` records what it did."""

import json
from contextlib import suppress
from pathlib import Path

from protally.errors import DataError
from protally.files.text import read_text


def read_settings(path: Path) -> dict[str, object]:
    """Read the settings.json of `count`."""
    with suppress(ValueError, RecursionError):
        if isinstance(settings := json.loads(read_text(path)), dict):
            return settings
    raise DataError("these are not settings", "give the settings.json that count wrote", path)

"""Output files that appear together and whole, or not at all."""

import shutil
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from secrets import token_hex
from types import TracebackType
from typing import Self

from protally.errors import UsageError

STANDARD_OUTPUT = Path("-")


class Outputs:
    """Hands out a draft for each output, and moves all into place if the block succeeds."""

    def __init__(self, inputs: Iterable[Path] = ()) -> None:
        self._inputs = list(inputs)
        self._drafts: dict[Path, Path] = {}
        self._new_folders: list[Path] = []

    def protect(self, inputs: Iterable[Path]) -> None:
        """Add inputs that were found on the way, such as the files in a folder."""
        self._inputs += inputs

    def draft(self, output: Path) -> Path:
        """Return the path to write instead of `output`. It has the same suffix."""
        target = output if _is_stream(output) else output.resolve()
        if target.is_dir():
            raise UsageError("this is a folder", "name a file to write", output)
        if target in self._drafts:
            raise UsageError("two outputs have this name", "give each its own", output)
        self._refuse_input(target)
        folder = Path(tempfile.gettempdir()) if _is_stream(target) else target.parent
        try:
            self._make_folder(folder)
            draft = folder / f".protally-{token_hex(6)}{output.suffix}"
            draft.touch(exist_ok=False)
        except OSError as error:
            cause = f"cannot write here ({error.strerror})"
            raise UsageError(cause, "choose another place", output) from error
        self._drafts[target] = draft
        return draft

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        try:
            if error is None:
                self._publish()
        finally:
            for draft in self._drafts.values():
                draft.unlink(missing_ok=True)
            for folder in reversed(self._new_folders):
                with suppress(OSError):  # It stays when it holds something.
                    folder.rmdir()

    def _publish(self) -> None:
        for target in self._drafts:
            self._refuse_input(target)
        for target in sorted(self._drafts, key=_is_stream):
            if _is_stream(target):
                _pour(self._drafts[target], target)
            else:
                self._drafts[target].replace(target)

    def _refuse_input(self, target: Path) -> None:
        if target.is_file() and any(p.exists() and target.samefile(p) for p in self._inputs):
            raise UsageError("this output is also an input", "choose another name", target)

    def _make_folder(self, folder: Path) -> None:
        for missing in reversed([p for p in (folder, *folder.parents) if not p.exists()]):
            missing.mkdir(exist_ok=True)
            self._new_folders.append(missing)


def _is_stream(path: Path) -> bool:
    return path == STANDARD_OUTPUT or path.is_fifo() or path.is_char_device()


def _pour(draft: Path, stream: Path) -> None:
    with draft.open("rb") as content:
        if stream == STANDARD_OUTPUT:
            shutil.copyfileobj(content, sys.stdout.buffer)
            sys.stdout.buffer.flush()
        else:
            with stream.open("wb") as sink:
                shutil.copyfileobj(content, sink)

"""The encoding that the user names for text files that are not Unicode."""

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from protally.errors import UsageError

NAMED_ENCODING: ContextVar[str | None] = ContextVar("encoding", default=None)


@contextmanager
def text_encoding(name: str | None) -> Iterator[None]:
    """Inside the block, read text that is not Unicode as `name`, such as `cp1251` or `gbk`."""
    try:
        usable = (
            name is None or "a\t\n".encode(name) == b"a\t\n" or "utf" in codecs.lookup(name).name
        )
    except (LookupError, UnicodeError):
        usable = False
    if not usable:
        raise UsageError(f"{name} is no known encoding", "name one such as cp1251, gbk or cp932")
    token = NAMED_ENCODING.set(name)
    try:
        yield
    finally:
        NAMED_ENCODING.reset(token)

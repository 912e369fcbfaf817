"""The shapes of XML tags: what is left of them without their values, as in `<a x="" y="">`."""

import re
from functools import lru_cache
from typing import NamedTuple

_SPACE = r"[ \t\r\n]"
_NAME = r"(?![Xx][Mm][Ll])[A-Za-z_][A-Za-z0-9_.-]{0,99}"  # No prefix, and no `xmlns`.
# A value in single quotes stays in the shape, which serves for the few that headers have.
_ATTRIBUTE = re.compile(rf"""{_SPACE}+({_NAME}){_SPACE}*={_SPACE}*(""|'[^'"&]*')""")
_SHAPE = re.compile(
    rf"""(?:
        <(?P<start>{_NAME}) (?P<attributes>(?:{_ATTRIBUTE.pattern})*) {_SPACE}* (?P<empty>/)?>
        | </(?P<end>{_NAME}) {_SPACE}*>
        | <!-- (?:-?[^-"])* -->
    ){_SPACE}*""",
    re.VERBOSE,
)


class UnusualXmlError(Exception):
    """The fast path cannot vouch for this file, so lxml must read it, or refuse it."""


class Shape(NamedTuple):
    """A start tag, an end tag, both at once (`<a/>`), or neither (a comment)."""

    name: str
    starts: bool
    ends: bool
    attributes: tuple[str, ...]
    """Those whose values were cut out, in order."""
    single_quoted: frozenset[str]

    def places(self, wanted: tuple[str, ...]) -> list[int]:
        """Return which of the tag's values each wanted attribute has, or -1."""
        if not self.single_quoted.isdisjoint(wanted):
            raise UnusualXmlError("single quotes")
        return [self.attributes.index(key) if key in self.attributes else -1 for key in wanted]


@lru_cache(maxsize=1024)
def read_shape(text: str) -> Shape:
    """Read one tag with the space that follows it."""
    if not (tag := _SHAPE.fullmatch(text)):
        raise UnusualXmlError(f"the markup {text[:60]!r}")
    attributes = _ATTRIBUTE.findall(tag["attributes"] or "")
    if len(dict(attributes)) < len(attributes):
        raise UnusualXmlError("a repeated attribute")
    return Shape(
        name=tag["start"] or tag["end"] or "",
        starts=bool(tag["start"]),
        ends=bool(tag["end"] or tag["empty"]),
        attributes=tuple(key for key, value in attributes if value == '""'),
        single_quoted=frozenset(key for key, value in attributes if value != '""'),
    )

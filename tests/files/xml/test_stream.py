import subprocess
import sys

import pytest

from protally.errors import DataError
from protally.files.xml.stream import iter_elements, iter_events, root_name
from xml_samples import written

LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
LAUGHS = f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]>'
WIDE = f'<!DOCTYPE a [<!ENTITY e "{"x" * 50_000}">]>'
BOMBS = {
    "laughs in text": (f"{LAUGHS}<a>&e10;</a>", "entities expand"),
    "laughs in a value": (f'{LAUGHS}<a><b x="&e10;"/></a>', "entities expand"),
    "one entity many times": (WIDE + "<a>" + '<b x="&e;"/>' * 50_000 + "</a>", "entities expand"),
    "entity loop": ('<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', "entities expand"),
    "nesting": ("<a>" * 100_000 + "</a>" * 100_000, "nested too deeply"),
    "attributes": ("<a><b" + ' x=""' * 600_000 + "/></a>", "too large"),
}


def texts(folder, content):
    return [element.text for element in iter_elements(written(folder, content), ["b"])]


@pytest.mark.parametrize(
    ("head", "name"),
    [
        (b'\xef\xbb\xbf<?xml version="1.0"?>\n<!-- <no> --><?style <no>?><x:yes a="1">', "yes"),
        (b'<!DOCTYPE no [<!ENTITY e "<no>">]>\n<yes/>', "yes"),
        (b'<!DOCTYPE yes [<!ENTITY e "longer than the head', "yes"),
        ("<yes/>".encode("utf-16"), "yes"),
        (b"peptide\t<no>", ""),
        (b"", ""),
    ],
)
def test_root_name(head, name):
    assert root_name(head) == name


def test_elements_are_whole_and_earlier_ones_are_dropped(tmp_path):
    record = '<other/><b n="1">' + "<c>text</c>" * 50 + "</b>"
    path = written(tmp_path, f'<a xmlns="urn:x"><list>{record * 2000}</list></a>')
    sizes = [(len(found), len(found.getparent())) for found in iter_elements(path, ["b"])]
    assert [children for children, _ in sizes] == [50] * 2000
    assert max(siblings for _, siblings in sizes) < 300


def test_a_text_may_be_longer_than_libxml2_allows_by_default(tmp_path):
    assert len(texts(tmp_path, f"<a><b>{'A' * 11_000_000}</b></a>")[0]) == 11_000_000


@pytest.mark.parametrize(
    "doctype",
    ['<!DOCTYPE a SYSTEM "{}">', '<!DOCTYPE a [<!ENTITY % outside SYSTEM "{}"> %outside;]>'],
)
def test_an_outside_dtd_is_not_read(tmp_path, doctype):
    (tmp_path / "a.dtd").write_text("<<< reading this would be an error")
    assert texts(tmp_path, doctype.format(tmp_path / "a.dtd") + "<a><b>1</b></a>") == ["1"]


def test_an_outside_entity_is_not_read(tmp_path, caplog):
    (tmp_path / "other.txt").write_text("other")
    doctype = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    assert texts(tmp_path, f"{doctype}<a><b>own&e;</b></a>") == ["own"]
    assert "their content is not read" in caplog.text
    with pytest.raises(DataError, match="outside entity"):
        texts(tmp_path, f'{doctype}<a><b x="&e;"/></a>')


@pytest.mark.parametrize("whole", [False, True])
@pytest.mark.parametrize("name", BOMBS)
def test_bombs_are_refused(tmp_path, name, whole):
    content, message = BOMBS[name]
    with pytest.raises(DataError, match=message):
        list(iter_events(written(tmp_path, content), ["b"], whole=whole))


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the cap")
def test_bombs_are_refused_under_a_memory_cap(tmp_path):
    endless = "<a><b>" + "<c/>" * 5_000_000 + "</b></a>"
    for number, content in enumerate([endless, *(content for content, _ in BOMBS.values())]):
        (tmp_path / f"{number}.xml").write_text(content)
    script = """
import pathlib, resource
from protally.errors import DataError
from protally.files.xml.stream import iter_elements
resource.setrlimit(resource.RLIMIT_AS, (300_000_000, 300_000_000))
for path in pathlib.Path().glob("*.xml"):
    try:
        list(iter_elements(path, ["b"]))
    except DataError as error:
        print(error)
"""
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True)
    assert printed.count("the XML is refused") == len(BOMBS) + 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"<a>\n<b>\n<c x=", "line 3: the XML is cut off"),
        (b"<a>\n<b></c>\n</a>", "line 2: the XML is damaged .*mismatch"),
        (b"<a>\n<b x='R&D'/></a>", "line 2: the XML is damaged"),
        (b"<a>\n<b>&nbsp;</b></a>", "line 2: the XML is damaged .*nbsp"),
        (b"<a>\n<b x='caf\xe9'/></a>", "not in the encoding that it declares; save it again"),
        (b"<a/>\n<a/>", "line 2: .* something follows its end"),
    ],
)
def test_damage_is_named_with_its_line(tmp_path, content, message):
    with pytest.raises(DataError, match=message):
        texts(tmp_path, content)


def test_a_header_that_is_left_early_holds_no_tree(tmp_path):
    (path := tmp_path / "a.xml").write_text('<a><run name="one"><b/><b/></run></a>')
    _, run = next(iter_events(path, ["run"]))
    assert (run.get("name"), len(run)) == ("one", 0)

"""The fast path either declines a file, or gives exactly what lxml gives."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from protally.errors import DataError
from protally.files.source import read_head
from protally.files.xml import scan as xml_scan
from protally.files.xml.columns import batches, parse
from protally.files.xml.elements import CONTENT
from protally.files.xml.shapes import UnusualXmlError
from protally.formats.search.standards import mzid, pepxml, protxml
from protally.runtime.threads import reader_threads
from xml_samples import MZID, PEPXML, PROTXML, raw_columns, written

LAYOUT = {"b": ("x", "y"), "c": ("x",)}
TEXTS = {"b": ("x", CONTENT), "c": ("x",)}
SPLINTERS = [
    *(bytes([byte]) for byte in b"<>\"'&/= \t\r\n:-x1\0\x0b\x7f\x80\xe9"),
    *b"&amp; &#39; &#10; &no; <!-- --> <![CDATA[ ]]> <?a?> <a> </a> <a/> \xef\xbf\xbf".split(),
    *(b' x="1"', b" x='1'", b' name="1"', b" name='1'", b' xmlns="a"', b' p:x="1"', b"\r\n"),
]


def is_read_fast(path, layout):
    try:
        fast = raw_columns(xml_scan.scan(path, layout))
    except UnusualXmlError:
        return False
    assert fast == raw_columns(parse(path, layout))
    return True


@pytest.mark.parametrize(
    ("body", "text", "fast"),
    [
        ('<b x=">">AB/+=</b>loose<c>other</c>', "AB/+=", True),
        ("<b>a &lt;\r\n\tb\r<c/>tail</b>", "a <\n\tb\n", True),
        ("<b></b><!-- note -->", None, True),
        ("<b/>loose", None, True),
        ('<b>say "this"</b>', 'say "this"', False),
        ("<b>a > b</b>", "a > b", False),
        ("<b>one<!-- note -->two</b>", "onetwo", False),
        ("<b>one<![CDATA[<two]]></b>", "one<two", False),
    ],
)
def test_texts_are_whole_wherever_a_block_ends(tmp_path, monkeypatch, body, text, fast):
    path = written(tmp_path, f'<w><a xmlns="urn:a"><c x="1"/>{body}</a></w>'.encode())
    assert is_read_fast(path, TEXTS) == fast
    for size in range(4, 50):
        monkeypatch.setattr(xml_scan, "BLOCK_BYTES", size)
        (batch,) = batches(path, TEXTS, ["b"])
        assert batch["b"].attributes[CONTENT].to_pylist() == [text]


@pytest.mark.parametrize("threads", [1, 3])
def test_lxml_takes_over_where_the_fast_path_declines(tmp_path, monkeypatch, threads):
    monkeypatch.setattr(xml_scan, "BLOCK_BYTES", 40)
    elements = [f'<b x="{n}"><c/></b>' for n in range(50)]
    elements[40] = elements[40].replace('"', "'")
    path = written(tmp_path, f"<a>{''.join(elements)}</a>")
    with reader_threads(threads):
        assert raw_columns(batches(path, LAYOUT, ["b"])) == raw_columns(parse(path, LAYOUT))


@pytest.mark.parametrize(
    "content",
    [
        b'<a><b x="1" y=""><c/></b ><b y = "2"\r\n z="3" x="4"></b><c x="5"/></a>\n',
        b'\xef\xbb\xbf<?xml version="1.0"?><?style a="b"?><!--c--><a><b x="\xc3\xa9"/></a>',
        b'<?xml version="1.0" encoding="ISO-8859-1"?><a><b x="\xe9"/></a>',
        b'<a xmlns="urn:x" xmlns:p="urn:p" p:q="r"><!-- it\'s - fine --><b x="a>b\'"/></a>',
        b'<a><b x="&amp;lt; &lt;&gt;&quot;&apos;&#39;&#34;" y=" a\r\n\tb\rc\n"/></a>',
        b"<a><other x='1'/><b z='>' x=\"2\"/></a>",
    ],
)
def test_usual_xml_is_read_fast(tmp_path, content):
    assert is_read_fast(written(tmp_path, content), LAYOUT)


@pytest.mark.parametrize(
    "content",
    [
        b"<a><b x='1'/></a>",
        b'<a><b x="&#65;"/></a>',
        b'<a><!-- <b x="1"/> --></a>',
        b'<a><![CDATA[<b x="1"/>]]></a>',
        b'<a xmlns:p="urn:p"><p:b x="1"/></a>',
        b'<!DOCTYPE a [<!ATTLIST b x CDATA "1">]><a><b/></a>',
        '<a><b x="1"/></a>'.encode("utf-16"),
    ],
)
def test_rare_xml_is_left_to_lxml(tmp_path, content):
    path = written(tmp_path, content)
    assert not is_read_fast(path, LAYOUT)
    assert raw_columns(parse(path, LAYOUT)).keys() == LAYOUT.keys()


@pytest.mark.parametrize(
    "content",
    [
        b"<a><b>",
        b"<a><b/></a",
        b"<a><b><c></b></c></a>",
        b"<a><b/></c>",
        b"<a></a><b/>",
        b"<a></a></a><a>",
        b"<a></a>x",
        b'<a><b x="1" x="2"/></a>',
        b"<a><b z=\"1\" z='2'/></a>",
        b'<a><b x="1"y="2"/></a>',
        b'<a><b x="1/><b x="2/></a>',
        b'<a><b z="<"/></a>',
        b'<a><b z="R&D"/></a>',
        b'<a><b z="\x01"/></a>',
        b'<a><b z="\xe9"/></a>',
        b'<a><b z="\xef\xbf\xbe"/></a>',
        b'<a><b p:z="1"/></a>',
        b"<a><!-- a -- b --></a>",
        b"<a>" * 300 + b"</a>" * 300,
    ],
)
def test_damaged_xml_never_passes(tmp_path, content):
    path = written(tmp_path, content)
    assert not is_read_fast(path, LAYOUT)
    assert not is_read_fast(path, TEXTS)
    with pytest.raises(DataError):
        list(parse(path, LAYOUT))


@pytest.mark.parametrize(
    ("text", "layout"),
    [(PEPXML, pepxml.LAYOUT), (PROTXML, protxml.LAYOUT), (MZID, mzid.LAYOUT)],
    ids=["pepXML", "protXML", "mzIdentML"],
)
@settings(max_examples=7 * settings().max_examples)
@given(chance=st.randoms(use_true_random=True))
def test_mutated_files(tmp_path_factory, text, layout, chance):
    content = bytearray(text.encode())
    for _ in range(chance.randint(1, 2)):
        place = chance.randrange(len(content))
        content[place : place + chance.choice([0, 0, 1, 30])] = chance.choice([b"", *SPLINTERS])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(xml_scan, "BLOCK_BYTES", chance.randint(200, 3000))
        path = written(tmp_path_factory.getbasetemp(), bytes(content))
        is_read_fast(path, layout)
        with suppress(DataError):
            expected = raw_columns(parse(path, layout))
            assert raw_columns(batches(path, layout, list(layout))) == expected


def test_real_files(reference):
    patterns = ["formats/tpp/*", "abacus/[bgr]*/study/*.xml", "lcms/bsa/BSA3.pep.xml"]
    declined = set()
    for path in (path for pattern in patterns for path in reference.glob(pattern)):
        layout = pepxml.LAYOUT if pepxml.recognises(read_head(path)) else protxml.LAYOUT
        if not is_read_fast(path, layout):
            declined.add(path.name)
    with_doctype = {"4-03-03_small.xml", "yeast_gly_small.xml", "yeast_gly_small-prot.xml"}
    # One has quotes in a comment, and the other very long markup.
    assert declined == with_doctype | {"PepXMLFile_test.pepxml", "small.prot.xml"}

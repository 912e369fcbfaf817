"""However an XML file is written, cut or batched, the answer is right or a clean error."""

import gzip
import re

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protally.errors import DataError
from protally.files.xml import columns as xml_columns
from protally.files.xml import scan as xml_scan
from protally.formats.search.standards import mzid, pepxml, protxml
from xml_samples import MZID, PEPXML, PROTXML, written

ATTRIBUTE = r' \w+="[^"]*"'
every_format = pytest.mark.parametrize(
    ("reader", "text"),
    [(pepxml, PEPXML), (protxml, PROTXML), (mzid, MZID)],
    ids=["pepXML", "protXML", "mzIdentML"],
)


def in_body(pattern, replacement):
    def rewrite(text):
        declaration, body = text.split("\n", 1)
        return f"{declaration}\n{re.sub(pattern, replacement, body)}"

    return rewrite


def reverse_attributes(found):
    return "".join(reversed(re.findall(ATTRIBUTE, found[0])))


FORMS = {
    "no namespace": in_body(' xmlns="[^"]*"', ""),
    "prefix": lambda text: in_body(r"<(/?)(?=\w)", r"<\1p:")(text).replace("xmlns", "xmlns:p"),
    "single quotes": lambda text: text.replace("'", "").replace('"', "'"),
    "attributes reversed": in_body(f"({ATTRIBUTE})+", reverse_attributes),
    "attributes on lines": in_body(r' (\w+)="', r'\n\t\1 = "'),
    "padded numbers": in_body(r'"([\d.]+)"', r'" \1 "'),
    "one line": in_body("\n", ""),
    "comments": in_body("/>", '/><!-- <search_hit peptide="NO"/> -->'),
    "doctype": lambda text: text.replace("?>", '?><!DOCTYPE a SYSTEM "absent.dtd">'),
    "blank first line": lambda text: "\n" + text,
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "BOM": lambda text: text.encode("utf-8-sig"),
    "ISO-8859-1": lambda text: text.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
    "UTF-16": lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
    "UTF-16 that says UTF-8": lambda text: text.encode("utf-16"),
    "character references": lambda text: text.encode("ascii", "xmlcharrefreplace"),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@every_format
def test_every_form_reads_alike(tmp_path, reader, text):
    expected = reader.read(written(tmp_path, text))
    for name, form in FORMS.items():
        pd.testing.assert_frame_equal(
            reader.read(written(tmp_path, form(text))), expected, obj=name
        )


@every_format
@pytest.mark.parametrize("form", ["CRLF", "single quotes"])
def test_batches_change_nothing(tmp_path, monkeypatch, reader, text, form):
    path = written(tmp_path, FORMS[form](text))
    expected = reader.read(path)
    monkeypatch.setattr(xml_scan, "BLOCK_BYTES", 200)
    monkeypatch.setattr(xml_columns, "PIECE_TAGS", 1)
    monkeypatch.setattr(xml_columns, "BATCH_BYTES", 1)
    pd.testing.assert_frame_equal(reader.read(path), expected)


def test_a_batch_holds_whole_records_and_what_is_open_around_them(tmp_path, monkeypatch):
    monkeypatch.setattr(xml_scan, "BLOCK_BYTES", 100)
    monkeypatch.setattr(xml_columns, "BATCH_BYTES", 400)
    runs = "".join(f'<run n="{n}">' + '<b><c n="1"/><c n="2"/></b>' * 20 + "</run>" for n in "xy")

    def runs_of_children(xml):
        assert len(xml["c"]) == 2 * len(xml["b"]) < 30
        return "".join(xml["run"].take(xml["c"].rows_inside(xml["run"])).text("n"))

    path, layout = written(tmp_path, f"<a>{runs}</a>"), dict.fromkeys(["run", "b", "c"], ("n",))
    batches = xml_columns.read_batches(path, layout, ["b"], runs_of_children)
    assert "".join(batches) == "x" * 40 + "y" * 40


@every_format
@given(chance=st.randoms(use_true_random=True))
def test_a_cut_file_is_always_refused(tmp_path_factory, reader, text, chance):
    content = text.encode()[: chance.randrange(1, len(text.rstrip()))]
    with pytest.raises(DataError, match="cut off"):
        reader.read(written(tmp_path_factory.getbasetemp(), content))


@every_format
@given(chance=st.randoms(use_true_random=True))
def test_a_lost_or_odd_attribute_costs_no_row(tmp_path_factory, reader, text, chance):
    folder = tmp_path_factory.getbasetemp()
    rows = len(reader.read(written(folder, text)))
    found = chance.choice(list(re.finditer(ATTRIBUTE, text)))
    name = found[0].partition("=")[0]
    change = chance.choice(["", *(f'{name}="{value}"' for value in ("", "-1", "inf", "é"))])
    try:
        changed = reader.read(written(folder, text[: found.start()] + change + text[found.end() :]))
    except DataError:
        return
    assert len(changed) == rows


def test_a_record_too_large_to_hold_is_refused_but_a_long_header_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(xml_scan, "BLOCK_BYTES", 100)
    monkeypatch.setattr(xml_columns, "MAX_HELD_BYTES", 500)
    many, layout = '<c n="1"/>' * 100, dict.fromkeys("bc", ("n",))
    (batch,) = xml_columns.batches(written(tmp_path, f"<a>{many}<b/></a>"), layout, ["b"])
    assert len(batch["c"]) == 100
    with pytest.raises(DataError, match="one element is too large"):
        list(xml_columns.batches(written(tmp_path, f"<a><b>{many}</b></a>"), layout, ["b"]))

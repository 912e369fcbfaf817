import gzip

import pytest

from protally.errors import DataError
from protally.files import text
from protally.files.text import read_text, text_blocks
from saved_forms import save

TEXT = "name=Müller\nsize=5 µm\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_reads_any_unicode_without_a_word(tmp_path, caplog, encoding, line_end):
    content = TEXT.replace("\n", line_end).encode(encoding)
    assert read_text(save(tmp_path, content)) == TEXT
    assert read_text(save(tmp_path, gzip.compress(content))) == TEXT
    assert not caplog.text


def test_says_where_it_guessed_a_code_page(tmp_path, caplog):
    mixed = "Müller\n".encode() + "5 µm €\n".encode("cp1252")
    assert read_text(save(tmp_path, mixed)) == "Müller\n5 µm €\n"
    assert "line 2: the encoding is not UTF-8" in caplog.text


def test_drops_the_marks_of_joined_files(tmp_path):
    assert read_text(save(tmp_path, "a\n".encode("utf-8-sig") * 2)) == "a\na\n"


def test_blocks_hold_whole_lines(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 3)
    assert list(text_blocks(save(tmp_path, b"first\r\nsecond"))) == ["first\n", "second"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (TEXT.encode("utf-16")[:-1], "UTF-16 text is cut off"),
        (bytes(range(256)), "not a text file"),
        (gzip.compress(TEXT.encode())[:-9], "gzip data is cut off"),
    ],
    ids=["utf-16", "binary", "gzip"],
)
def test_refuses_what_is_damaged(tmp_path, content, cause):
    with pytest.raises(DataError, match=cause):
        read_text(save(tmp_path, content))


def test_refuses_an_endless_line(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_CHARACTERS", 10)
    monkeypatch.setattr(text, "LONGEST_LINE", 100)
    with pytest.raises(DataError, match="longer than 100 characters"):
        read_text(save(tmp_path, b"a" * 200))

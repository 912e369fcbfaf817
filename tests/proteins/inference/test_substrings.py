from hypothesis import example, given
from hypothesis import strategies as st

from protally.proteins.inference import substrings
from protally.proteins.inference.substrings import Words

TEXTS = st.text("AAAK", max_size=60)


def occurrences(words, text):
    return sorted(zip(*Words(words).find(text), strict=True))


@given(TEXTS, st.lists(st.tuples(st.integers(0, 40), st.integers(1, 26))), st.lists(TEXTS))
@example("A" * 17, [(0, 8), (0, 16), (0, 17)], ["A" * 18, "A" * 16 + "K", ""])
def test_it_finds_what_a_plain_search_finds(text, pieces, others):
    words = [text[start : start + size] for start, size in pieces] + others
    assert occurrences(words, text) == [
        (number, start)
        for number, word in enumerate(words)
        for start in range(len(text))
        if word and text.startswith(word, start)
    ]


def test_a_word_may_lie_across_two_batches(monkeypatch):
    monkeypatch.setattr(substrings, "_POSITIONS_AT_ONCE", 4)
    assert occurrences(["SAMPLER", "ER"], "AAASAMPLER") == [(0, 3), (1, 8)]

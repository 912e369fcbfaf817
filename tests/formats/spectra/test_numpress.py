"""The Numpress schemes, against their description's examples and against pynumpress."""

import struct

import numpy as np
import pynumpress
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protally.formats.spectra.numpress import decode

MZ = np.sort(np.random.default_rng(1).uniform(300, 1800, 1000))
ENCODED = {
    "linear": bytes(pynumpress.encode_linear(MZ, pynumpress.optimal_linear_fixed_point(MZ))),
    "pic": bytes(pynumpress.encode_pic(MZ**2)),
    "slof": bytes(pynumpress.encode_slof(MZ, pynumpress.optimal_slof_fixed_point(MZ))),
}
INTEGERS = st.integers(0, 30).flatmap(lambda bits: st.integers(0, 2**bits - 1))


def oracle(data, scheme):
    return getattr(pynumpress, f"decode_{scheme}")(np.frombuffer(bytearray(data), np.uint8))


def test_the_integers_of_the_description():
    """They are 0, -1 and 23, here as distances from the line through 100 and 110."""
    data = struct.pack(">d", 10) + struct.pack("<II", 100, 110) + bytes.fromhex("8ff671")
    assert decode(data, 5, "linear").tolist() == [10, 11, 12, 12.9, 16.1]
    assert decode(bytes.fromhex("6710"), 1, "pic").tolist() == [23]


@pytest.mark.parametrize("scheme", ENCODED)
def test_a_spectrum_decodes_as_pynumpress_decodes_it(scheme):
    expected = oracle(ENCODED[scheme], scheme)
    np.testing.assert_allclose(decode(ENCODED[scheme], len(MZ), scheme), expected, rtol=1e-15)


@given(st.lists(INTEGERS, min_size=1, max_size=70))
def test_integers_of_every_length_and_sign_come_back(numbers):
    values = np.array(numbers, dtype=float)
    assert decode(bytes(pynumpress.encode_pic(values)), len(values), "pic").tolist() == numbers
    linear = bytes(pynumpress.encode_linear(values, 1.0))
    assert decode(linear, len(values), "linear").tolist() == numbers


@pytest.mark.parametrize("scheme", ENCODED)
def test_data_of_another_length_is_refused(scheme):
    data = ENCODED[scheme]
    cut = [(data[:end], len(MZ)) for end in (*range(20), *range(len(data) - 9, len(data)))]
    for damaged, count in (*cut, (data + b"\x88", len(MZ)), (data, 999), (data, 1001), (data, 0)):
        with pytest.raises(ValueError, match=f"does not hold the {count:,} values"):
            decode(damaged, count, scheme)


@pytest.mark.parametrize("scheme", ["linear", "slof"])
@pytest.mark.parametrize("scale", [0, -1, np.nan])
def test_an_impossible_scale_is_refused(scheme, scale):
    with pytest.raises(ValueError, match="damaged, with a scale of"):
        decode(struct.pack(">d", scale) + ENCODED[scheme][8:], len(MZ), scheme)

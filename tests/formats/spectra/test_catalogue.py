"""mzML and mzXML, through the one function that reads both."""

import base64
import gzip
import re
import tracemalloc
import zlib
from types import SimpleNamespace

import numpy as np
import pynumpress
import pytest
from hypothesis import given
from hypothesis import strategies as st

from protally.errors import DataError
from protally.files.xml import columns
from protally.files.xml import scan as xml_scan
from protally.formats.spectra import catalogue
from protally.formats.spectra.catalogue import map_scans
from simulation import lcms_xml
from simulation.lcms import Spectrum
from simulation.lcms_xml import term

MZ, INTENSITY = np.array([400.25, 500.5, 750.125]), np.array([10.0, 2000.0, 30.0])
SPECTRA = [Spectrum(time, MZ, INTENSITY) for time in (60.0, 90.0)]
MZML, MZXML = "".join(lcms_xml.mzml(SPECTRA)), "".join(lcms_xml.mzxml(SPECTRA))
MINUTES = ' unitAccession="UO:0000031" unitName="minute"'
LEVEL_1, ZLIB = term(1000511, "ms level", 1), term(1000574, "zlib compression")
FLOAT_64 = term(1000523, "64-bit float")


def each_scan(path, **options):
    def one_by_one(scans):
        rows = scans.about.rename(columns={"mz": "precursor"}).to_dict("records")
        pairs = zip(rows, scans.peaks(), strict=True)
        return [SimpleNamespace(**row, mz=mz, intensity=heights) for row, (mz, heights) in pairs]

    return [scan for part in map_scans(one_by_one, path, **options) for scan in part]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("spectra") / "run.dat"

    def read(content, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return each_scan(path, **options)

    return read


def summary(scans):
    return [(scan.time, scan.mz.tolist(), scan.intensity.tolist()) for scan in scans]


CLEAN = summary(SPECTRA)


def encoded(data):
    return base64.b64encode(bytes(data)).decode()


def one_spectrum(data, terms, length=3):
    """An mzML file in which `data` is both the m/z and the intensity array."""
    arrays = "".join(
        f"<binaryDataArray>{term(accession, '')}{terms}<binary>{encoded(data)}</binary>"
        "</binaryDataArray>"
        for accession in (1000514, 1000515)
    )
    scan = f"<scan>{term(1000016, 'scan start time', 1, MINUTES)}</scan>"
    return (
        f'<mzML><spectrum defaultArrayLength="{length}">{LEVEL_1}{scan}{arrays}</spectrum></mzML>'
    )


def prefixed(text):
    return re.sub(r"<(/?)(?=\w)", r"<\1ms:", text).replace("xmlns=", "xmlns:ms=")


def wrapped(text):
    return re.sub(r"([A-Za-z0-9+/]{12})(?=[A-Za-z0-9+/=]{4,}</)", "\\1\r\n  ", text)


@pytest.mark.parametrize("text", [MZML, MZXML], ids=["mzML", "mzXML"])
@pytest.mark.parametrize(
    "form",
    [
        str,
        prefixed,
        wrapped,
        lambda text: gzip.compress(text.encode()),
        lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda text: "\ufeff" + text.replace('"', "'"),
        lambda text: re.sub(r' xmlns=".*?"', "", text),
        lambda text: text.replace("?>\n", '?><!DOCTYPE x SYSTEM "absent.dtd"><!-- note -->'),
    ],
)
def test_every_form_of_xml_reads_the_same(read, text, form):
    scans = read(form(text))
    assert summary(scans) == CLEAN
    assert [scan.number for scan in scans] == [1, 11]


@pytest.mark.parametrize(
    ("unit", "seconds"),
    [(' unitAccession="UO:0000010"', 1), (' unitName="minute"', 60), (' unitName="hour"', 3600)],
)
def test_mzml_times_become_seconds(read, unit, seconds):
    assert read(MZML.replace(MINUTES, unit))[0].time == seconds


@pytest.mark.parametrize(
    ("duration", "seconds"), [("PT1.5M", 90), ("PT1H2M3.5S", 3723.5), ("P0Y0M0DT6e1S", 60)]
)
def test_mzxml_durations_become_seconds(read, duration, seconds):
    assert read(MZXML.replace("PT60S", duration))[0].time == seconds


def test_terms_may_come_from_a_group(read):
    groups = f'<referenceableParamGroup id="g">{ZLIB}</referenceableParamGroup><run '
    text = MZML.replace(ZLIB, '<referenceableParamGroupRef ref="g"/>').replace("<run ", groups)
    assert summary(read(text)) == CLEAN


def test_a_spectrum_keeps_its_terms_apart_from_those_of_its_parts(read):
    level_2, time = term(1000511, "ms level", 2), term(1000016, "scan start time", 9, MINUTES)
    parts = f"<scan>{time}</scan></scanList><precursor>{level_2}{term(1000129, '')}</precursor>"
    scans = read(MZML.replace("</scanList>", parts))
    assert summary(scans) == CLEAN
    assert not any(scan.negative for scan in scans)


@pytest.mark.parametrize("form", [str, prefixed])
def test_batches_and_parts_change_nothing(read, monkeypatch, form):
    spectra = [Spectrum(60.0 * n, MZ + n, INTENSITY, 1 + n % 2, 500.0 + n, n - 1) for n in range(9)]
    group = f'<referenceableParamGroup id="g">{ZLIB}</referenceableParamGroup><run '
    text = "".join(lcms_xml.mzml(spectra)).replace(ZLIB, '<referenceableParamGroupRef ref="g"/>')
    text = form(text.replace("<run ", group).replace('id="scan=', 'id="sample='))
    monkeypatch.setattr(xml_scan, "BLOCK_BYTES", 300)
    monkeypatch.setattr(columns, "PIECE_TAGS", 7)
    monkeypatch.setattr(columns, "BATCH_BYTES", 3000)
    monkeypatch.setattr(catalogue, "PART_POINTS", 5)
    scans = read(text, fragments=True, threads=2)
    assert summary(scans) == summary(spectra)
    assert [scan.number for scan in scans] == list(range(1, 10))
    assert [(scan.precursor, scan.charge, list(scan.parents)) for scan in scans[1::2]] == [
        (500 + n, 2, [f"scan={10 * n - 9}"]) for n in (1, 3, 5, 7)
    ]
    with pytest.raises(DataError, match=r"line 12: .* declares 4 values"):
        read(text.replace('=81" defaultArrayLength="3"', '=81" defaultArrayLength="4"'))


def test_without_a_level_a_spectrum_is_ms1_unless_it_has_a_precursor(read):
    text = MZML.replace(LEVEL_1, "<precursor/>", 1).replace(LEVEL_1, "")
    assert summary(read(text)) == CLEAN[1:]


def test_a_lock_mass_scan_is_not_of_the_sample(read):
    text = MZML.replace(LEVEL_1, LEVEL_1 + term(1000928, "calibration spectrum"), 1)
    assert summary(read(text)) == CLEAN[1:]


def test_a_spectrum_with_neither_peaks_nor_a_time_is_passed_over(read):
    empty = f'<spectrum defaultArrayLength="0">{LEVEL_1}<scanList><scan/></scanList></spectrum>'
    assert summary(read(MZML.replace("</spectrum>", "</spectrum>" + empty))) == CLEAN


def test_fragment_scans_inside_a_survey_scan_are_not_decoded(read):
    inner = '<scan num="2" msLevel="2" peaksCount="9"><peaks>?</peaks></scan></scan>'
    assert summary(read(MZXML.replace("</scan>", inner))) == CLEAN


def test_mzxml_may_keep_the_two_arrays_apart(read):
    lists = "".join(
        f'<peaks contentType="{content}" precision="64" compressionType="zlib">'
        f"{encoded(zlib.compress(values.astype('>f8').tobytes()))}</peaks>"
        for content, values in (("intensity", INTENSITY), ("m/z", MZ))
    )
    assert summary(read(re.sub("<peaks.*</peaks>", lists, MZXML))) == CLEAN


def test_empty_spectra_are_read(read):
    zeros = re.sub(r'(Len="0">)[^<]*', r"\1AAAAAAAAAAA=", MZXML).replace('Count="3"', 'Count="0"')
    bare = re.sub("<binaryDataArrayList.*List>", "", MZML).replace('Length="3"', 'Length="0"')
    assert summary(read(zeros)) == summary(read(bare)) == [(60, [], []), (90, [], [])]


@pytest.mark.parametrize(
    ("accession", "dtype"), [(1000521, "<f4"), (1000523, "<f8"), (1000519, "<i4"), (1000522, "<i8")]
)
def test_each_type_of_number(read, accession, dtype):
    (scan,) = read(one_spectrum(INTENSITY.astype(dtype).tobytes(), term(accession, "")))
    assert scan.intensity.tolist() == [10, 2000, 30]


@pytest.mark.parametrize("count", [1, 2, 3, 4, 5])
@pytest.mark.parametrize(
    ("encode", "plain", "zipped"),
    [
        (lambda values: pynumpress.encode_linear(values, 1000.0), 1002312, 1002746),
        (lambda values: pynumpress.encode_pic(values), 1002313, 1002747),
        (lambda values: pynumpress.encode_slof(values, 5000.0), 1002314, 1002748),
    ],
)
def test_numpress_alone_and_under_zlib(read, count, encode, plain, zipped):
    values = np.array([401.0, 517.0, 518.0, 900.0, 1999.0])[:count]
    data = bytes(encode(values))
    for content, terms in (
        (data, term(plain, "")),
        (zlib.compress(data), term(zipped, "")),
        (zlib.compress(data), term(plain, "") + ZLIB),
    ):
        assert read(one_spectrum(content, terms, count))[0].mz == pytest.approx(values, rel=2e-4)


def test_the_kind_of_scan_and_the_faims_voltage(read):
    line = term(1000512, "filter string", "FTMS - p NSI cv=-45.00 SIM ms [400-410]")
    first, second = read(MZML.replace("<scan>", f"<scan>{line}", 1))
    assert (first.analyser, first.negative, first.partial, first.voltage) == (
        "FTMS",
        True,
        True,
        -45,
    )
    assert (second.analyser, second.negative, second.partial) == ("", False, False)
    assert np.isnan(second.voltage)


@pytest.mark.parametrize("accession", [1001581, 1003371])
def test_a_voltage_may_have_a_term_of_its_own(read, accession):
    scans = read(MZML.replace(LEVEL_1, LEVEL_1 + term(accession, "", "-55.0")))
    assert [scan.voltage for scan in scans] == [-55, -55]


@pytest.mark.parametrize(
    "name", [term(1003006, ""), term(1003153, ""), term(1000786, "", "Ion Mobility (MS:1002476)")]
)
def test_a_mobility_array_is_refused_by_name(read, name):
    end = "</binaryDataArrayList>"
    with pytest.raises(DataError, match=r"line 4: the run has ion mobility .* xic-quantify"):
        read(MZML.replace(end, f"<binaryDataArray>{name}<binary/></binaryDataArray>{end}"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (MZML[:-200], "line 5: the XML is cut off"),
        (gzip.compress(MZXML.encode())[:-20], "cut off"),
        (MZML.replace(MINUTES, ""), "line 4: .* no known unit"),
        (MZML.replace("1.0000000", "nan"), "has no scan start time"),
        (MZML.replace(LEVEL_1, term(1000511, "", 1.5)), "level that is no whole number"),
        (MZML.replace("<scan>", "<scan>" + term(1000512, "", "FTMS cv=x")), "voltage is 'x'"),
        (MZML.replace(LEVEL_1, LEVEL_1 + term(1001581, "")), "empty FAIMS voltage"),
        (MZXML.replace("<scan ", '<scan compensationVoltage="" '), "has no FAIMS voltage"),
        (MZML.replace(FLOAT_64, ""), "32 or 64 bits"),
        (MZML.replace(ZLIB, term(1003780, "zstd compression")), "zstd compression.* not zlib"),
        (MZML.replace(ZLIB, '<referenceableParamGroupRef ref="g"/>'), '"g" .* not defined'),
        (MZML.replace('Length="3"', 'Length="4"'), "declares 4 values but holds 3"),
        (MZML.replace('Length="3"', 'Length="99999999999"'), "the limit is 10,000,000"),
        (MZXML.replace('Count="3"', 'Count="-1"'), "the limit is"),
        (MZXML.replace("PT60S", "60"), "retention time is '60'"),
        (MZXML.replace("network", "little"), "no encoding"),
        (MZXML.replace("m/z-int", "m/z ruler"), "no list of m/z"),
        (one_spectrum(np.full(3, np.nan).tobytes(), FLOAT_64), "not all sound numbers"),
        (one_spectrum(bytes(24), FLOAT_64 + ZLIB), "zlib data is damaged"),
        (one_spectrum(zlib.compress(bytes(24))[:-4] + bytes(4), FLOAT_64 + ZLIB), "is damaged"),
        (one_spectrum(zlib.compress(bytes(24))[:-2], FLOAT_64 + ZLIB), "zlib data is cut off"),
        (one_spectrum(b"\x01", term(1002313, "")), "numpress data does not hold"),
        ("", "empty"),
        ("BEGIN IONS\n", "MGF"),
        ("<msms_pipeline_analysis/>", "pepXML.*--psms"),
        ("<html/>", "not mzML or mzXML but XML of the kind html"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) and len(value) < 50 else "",
)
def test_a_fault_is_named(read, content, cause):
    with pytest.raises(DataError, match=r"run\.dat") as error:
        read(content)
    assert re.search(cause, str(error.value))


def test_a_compression_bomb_is_refused_unopened(read):
    text = one_spectrum(zlib.compress(bytes(50_000_000), 1), FLOAT_64 + ZLIB)
    tracemalloc.start()
    try:
        with pytest.raises(DataError, match="holds more than the 3 values"):
            read(text)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()


@given(st.sampled_from([MZML, MZXML]), st.data())
def test_a_cut_file_is_refused(read, text, data):
    with pytest.raises(DataError):
        read(text[: data.draw(st.integers(0, len(text) - 2))])


@pytest.mark.parametrize("text", [MZML, MZXML], ids=["mzML", "mzXML"])
def test_dropping_any_attribute_or_term_gives_the_same_scans_or_an_error(read, text):
    outcomes = set()
    for pattern in (r' \w+="[^"]*"', "<cvParam.*?/>"):
        for found in re.finditer(pattern, text):
            try:
                scans = read(text[: found.start()] + text[found.end() :])
            except DataError:
                outcomes.add("refused")
            else:
                outcomes.add("same" if summary(scans) == CLEAN else found[0])
    assert outcomes == {"same", "refused"}


@given(st.randoms(use_true_random=False))
def test_the_order_of_terms_does_not_matter(read, random):
    def shuffle(found):
        terms = re.findall("<cvParam.*?/>", found[0])
        return "".join(random.sample(terms, len(terms)))

    assert summary(read(re.sub("(<cvParam.*?/>)+", shuffle, MZML))) == CLEAN


@given(st.sampled_from([1002312, 1002313, 1002314]), st.binary(max_size=40), st.integers(0, 12))
def test_damaged_numpress_never_aborts(read, accession, data, length):
    try:
        (scan,) = read(one_spectrum(data, term(accession, ""), length))
    except DataError:
        return
    assert len(scan.mz) == length


def as_pyteomics_reads(path, vocabulary):
    from pyteomics import mzml, mzxml

    if path.suffix == ".mzXML":
        with mzxml.MzXML(str(path)) as scans:
            return [(s["retentionTime"], s) for s in scans if s["msLevel"] == 1]
    with mzml.MzML(str(path), cv=vocabulary) as scans:
        surveys = [scan for scan in scans if scan["ms level"] == 1]
    return [(scan["scanList"]["scan"][0]["scan start time"], scan) for scan in surveys]


def test_real_mzml_takes_the_fast_path(reference, caplog):
    caplog.set_level("DEBUG", "protally")
    assert all(map(each_scan, (reference / "lcms").glob("[el]*/*.mzML")))
    assert "read with lxml" not in caplog.text


def test_real_encodings_read_as_pyteomics_reads_them(reference, vocabulary):
    paths = sorted((reference / "lcms/encodings").iterdir())
    assert len(paths) >= 7
    for path in paths:
        for scan, (time, theirs) in zip(
            each_scan(path),
            as_pyteomics_reads(path, vocabulary),
            strict=True,
        ):
            assert time.unit_info == "minute"
            assert scan.time == pytest.approx(60 * time)
            np.testing.assert_allclose(scan.mz, theirs["m/z array"], rtol=1e-7)
            np.testing.assert_allclose(scan.intensity, theirs["intensity array"], rtol=1e-7)

import numpy as np
import pandas as pd
import pytest

from protally.errors import DataError, UsageError
from protally.tables.xics import PAIRS
from protally.xic.pairs import pair as pairing
from protally.xic.pairs.labels import parse_labels
from protally.xic.pairs.pair import pair_xics
from protally.xic.pairs.ratios import protein_ratios
from protally.xic.settings import Pairing
from xic_samples import ion_mz, psm, psm_table, xic_table

PEPTIDE = "LVNELKEFAR"
MZ = ion_mz(PEPTIDE)
LYS8, ARG10, DIMETHYL = 8.014199, 10.008269, 28.0313


def ion(shift=0.0, **more):
    return {"mz": MZ + shift / 2, "apex": 500, "charge": 2} | more


def pair(label, ions, *psms):
    labels = parse_labels(label.split(","))
    return pair_xics([xic_table("A", ions)], labels, psm_table(*psms) if psms else None)


@pytest.mark.parametrize(
    ("label", "shift", "count"),
    [
        ("Lys6,Arg6", 12.04026, 2),
        ("Lys8,Arg10", 10.00827, 1),
        ("lys8,arg10", 26.03667, 3),
        ("Dimethyl8", 8.04437, 1),
        ("D5-propionyl", 10.06277, 2),
        ("7.25", 7.25, 1),
        ("nK+3.5", 7.0, 2),
    ],
)
def test_labels_pair_without_identifications(label, shift, count):
    pairs = pair(label, [ion(), ion(shift, area=3e6, apex=497)])
    assert pairs[["labels", "peptide"]].to_numpy().tolist() == [[count, ""]]
    assert pairs["heavy_to_light"].tolist() == pytest.approx([3], rel=1e-4)


@pytest.mark.parametrize(
    "other", [{"charge": 3}, {"apex": 514}, {"isotope": 1}, {"mz": MZ + 4.02}, {"faims_voltage": 9}]
)
def test_what_is_no_partner(other):
    assert pair("Lys8", [ion(), ion(LYS8, **other)]).empty


def test_one_charge_is_enough_but_none_is_not():
    assert len(pair("Lys8", [ion(charge=None), ion(LYS8)])) == 1
    assert pair("Lys8", [ion(charge=None), ion(LYS8, charge=None)]).empty


def test_an_xic_is_in_one_pair_only_and_takes_its_best_partner():
    pairs = pair("Lys8", [ion(apex=493), ion(LYS8), ion(2 * LYS8)])
    assert pairs[["light_xic", "heavy_xic"]].to_numpy().tolist() == [[2, 3]]


def test_the_light_forms_isotope_is_taken_out_of_the_heavy_area():
    # At 3,700 Da there are 2 heavy atoms on average, so isotope 6 is 2**6 / 6! of the first.
    light, heavy = {"mz": 925.0, "area": 9e6}, {"mz": 925 + 6.020129 / 4, "area": 9.8e6}
    pairs = pair("Lys6", [ion(charge=4) | light, ion(charge=4) | heavy])
    assert pairs["heavy_to_light"].tolist() == [pytest.approx(1)]


@pytest.mark.parametrize(
    "found",
    [
        {},
        {"modified_peptide": "LVNELK[+8.0142]EFAR[+10.0083]", "precursor_mz": MZ + 9.011234},
        {"precursor_mz": MZ + 9.011234},  # A search that does not write its labels.
    ],
)
def test_a_sequence_fixes_the_labels_and_names_the_pair(found):
    ions = [ion(-LYS8 - ARG10), ion(), ion(LYS8), ion(LYS8 + ARG10, apex=503, area=5e5)]
    pairs = pair("Lys8,Arg10", ions, psm("A", PEPTIDE, 500, **found))
    named = pairs.loc[pairs["peptide"] == PEPTIDE, ["labels", "light_xic", "heavy_to_light"]]
    assert named.to_numpy().tolist() == [[2, 2, pytest.approx(0.5)]]


def test_a_reagent_may_miss_a_blocked_site():
    light = psm("A", PEPTIDE, 500, modified_peptide="[+42.0106]-LVNELK[+28.0313]EFAR")
    added = 42.0106 + 28.0313
    light["precursor_mz"] += added / 2
    pairs = pair("Dimethyl8", [ion(added), ion(added + 8.04437)], light)
    assert pairs[["labels", "peptide"]].to_numpy().tolist() == [[1, PEPTIDE]]


@pytest.mark.parametrize(
    "listing",
    [
        "[+28.0313]-LVNELK[+28.0313]EFAR",
        "[+28.03]-LVNELK[+28.03]EFAR",
        "L[+28.0313]VNELK[+28.0313]EFAR",
        "LVNELK[+28.0313]EFAR",
        PEPTIDE,
    ],
)
@pytest.mark.parametrize(("label", "ratio"), [("Dimethyl4", 2), ("Dimethyl8", 8)])
def test_three_channels_are_told_apart_however_the_labels_are_listed(listing, label, ratio):
    """Two medium labels weigh nearly as much as one heavy label."""
    channels = ((0, 1e6), (4.025107, 2e6), (8.04437, 8e6))
    ions = [ion(2 * (DIMETHYL + shift), area=area) for shift, area in channels]
    light = psm("A", PEPTIDE, 500, modified_peptide=listing, precursor_mz=MZ + DIMETHYL)
    pairs = pair(label, ions, light)
    assert pairs[["labels", "peptide"]].to_numpy().tolist() == [[2, PEPTIDE]]
    assert pairs["heavy_to_light"].tolist() == pytest.approx([ratio], rel=0.01)


@pytest.mark.parametrize(
    ("label", "shift", "listing", "added"),
    [
        ("Dimethyl8", 8.04437, "[+32.0564]-LVNELK[+32.0564]EFAR", 64.1128),
        ("Dimethyl8", 8.04437, "L[+32.0564]VNELK[+32.0564]EFAR", 64.1128),
        ("Dimethyl8", 8.04437, "LVNELK[+32.0564]EFAR", 64.1128),
        ("Dimethyl8", 8.04437, PEPTIDE, 64.1128),
        ("Dimethyl4", 4.025107, PEPTIDE, 72.1513),
        ("Lys4", 4.025107, "LVNELK[+8.0142]EFAR", LYS8),
        ("Lys4", 4.025107, PEPTIDE, LYS8),
        ("Lys4,Arg6", 10.045236, PEPTIDE, LYS8 + ARG10),
    ],
)
@pytest.mark.parametrize("steps", [-2, -1, 1, 2])
def test_a_peptide_of_the_third_channel_is_in_no_pair(label, shift, listing, added, steps):
    found = psm("A", PEPTIDE, 500, modified_peptide=listing, precursor_mz=MZ + added / 2)
    assert pair(label, [ion(added), ion(added + steps * shift)], found).empty


@pytest.mark.parametrize(("channel", "ratios"), [(0, [8]), (4.025107, [])])
def test_an_xic_that_is_one_isotope_too_high_keeps_its_channel(channel, ratios):
    channels = ((0, 1e6), (4.025107, 2e6), (8.04437, 8e6))
    ions = [ion(2 * (DIMETHYL + shift) + 1.00335, area=area) for shift, area in channels]
    found = psm("A", PEPTIDE, 500, precursor_mz=MZ + DIMETHYL + channel + 1.00335 / 2)
    named = pair("Dimethyl8", ions, found).query("peptide != ''")
    assert named["heavy_to_light"].tolist() == pytest.approx(ratios, rel=0.01)


@pytest.mark.parametrize(
    ("label", "light", "shift"), [("Dimethyl8", 2 * DIMETHYL, 16.08874), ("Lys8", 0, LYS8)]
)
def test_a_peptide_with_an_unlisted_modification_still_pairs(label, light, shift):
    added = light + 79.96633
    found = psm("A", PEPTIDE, 500, precursor_mz=MZ + added / 2)
    pairs = pair(label, [ion(added), ion(added + shift, area=3e6)], found)
    assert pairs[["peptide", "heavy_to_light"]].to_numpy().tolist() == [[PEPTIDE, 3]]


@pytest.mark.parametrize(
    ("listing", "added", "labels"),
    [("K[+56.0626]AMPLER", 56.0626, 2), ("M[+44.0262]APLER", 44.0262, 1)],
)
def test_the_first_residue_may_list_a_sum_with_the_terminal_label(listing, added, labels):
    peptide = "".join(filter(str.isupper, listing))
    mz = ion_mz(peptide, added=added)
    light = psm("A", peptide, 500, modified_peptide=listing, precursor_mz=mz)
    pairs = pair("Dimethyl8", [ion(mz=mz), ion(mz=mz + labels * 8.04437 / 2)], light)
    assert pairs[["labels", "peptide"]].to_numpy().tolist() == [[labels, peptide]]


@pytest.mark.parametrize(("peptide", "added"), [(PEPTIDE, 0), ("LCVLHEK", 57.021464)])
def test_a_peptide_that_the_reagent_missed_is_in_no_pair(peptide, added):
    mz = ion_mz(peptide, added=added)
    ions = [ion(mz=mz), ion(mz=mz + 8.04437 / 2)]
    assert pair("Dimethyl8", ions, psm("A", peptide, 500, precursor_mz=mz)).empty


def test_a_label_of_ones_own_has_a_weightless_light_form():
    pairs = pair("nK+3.5", [ion(), ion(7, area=3e6)], psm("A", PEPTIDE, 500))
    assert pairs[["labels", "peptide"]].to_numpy().tolist() == [[2, PEPTIDE]]


def test_two_peptides_are_never_a_pair():
    other = psm("A", "SAMPLEK", 500, precursor_mz=MZ + (LYS8 + ARG10) / 2)
    assert pair("Lys8,Arg10", [ion(), ion(LYS8 + ARG10)], psm("A", PEPTIDE, 500), other).empty


@pytest.mark.parametrize(
    ("label", "message"),
    [
        ("dimethyl", "Dimethyl4 or Dimethyl6 or Dimethyl8"),
        ("Arg100", "did you mean Arg10"),
        ("Lys4,Lys8", "two labels are on K"),
        ("1.003", "natural isotope"),
    ],
)
def test_a_wrong_label_is_explained(label, message):
    with pytest.raises(UsageError, match=message):
        parse_labels(label.split(","))


def test_a_proteins_ratio_is_the_median_of_enough_unique_pairs():
    rows = [("A", "P1", ratio) for ratio in (0.1, 2, 8, 50)]
    rows += [("A", "P1;P2", 99), ("B", "P1", 3), ("C", "", 1)]
    pairs = pd.DataFrame(rows, columns=["experiment", "proteins", "heavy_to_light"])
    pairs = PAIRS.conform(pairs.assign(run="r", light_mz=1, heavy_mz=2, peptide="AK"))
    ratios = protein_ratios(pairs)
    np.testing.assert_array_equal(ratios["heavy_to_light"], [4, np.nan, np.nan])
    assert ratios["pairs"].tolist() == [4, 1, 0]
    assert protein_ratios(pairs, Pairing(min_pairs=1))["heavy_to_light"][1] == 3


@pytest.mark.parametrize(
    ("ions", "cause"),
    [([ion()], "no light and heavy"), ([ion(), ion(LYS8)], "no pair is identified")],
)
def test_no_named_pairs_point_to_the_label(ions, cause):
    with pytest.raises(DataError, match=f"{cause}.*--label"):
        protein_ratios(pair("Lys8", ions))


def test_ions_pair_alike_in_parts_of_any_size(monkeypatch):
    rng = np.random.default_rng(1)
    shifts = rng.choice([0, LYS8, ARG10, 2 * LYS8], 200) + rng.integers(3, size=200) * LYS8
    ions = [ion(shift, apex=500 + rng.integers(6)) for shift in shifts]
    whole = pair("Lys8,Arg10", ions)
    monkeypatch.setattr(pairing, "_COMPARISONS_AT_ONCE", 5000)
    assert len(whole) > 20
    pd.testing.assert_frame_equal(pair("Lys8,Arg10", ions), whole)


def test_a_run_too_crowded_to_pair_is_refused():
    xics = xic_table("A", [ion()])
    crowd = xics.loc[xics.index.repeat(30_000)].assign(xic=range(30_000))
    with pytest.raises(DataError, match="30,000 XICs of A takes 16,200,000,000 comparisons"):
        pair_xics([crowd], parse_labels(["Lys8", "Arg10"]))


def test_labels_that_combine_in_too_many_ways_are_refused():
    labels = parse_labels(["Lys8", "Arg10"])
    with pytest.raises(UsageError, match="over 10,000 ways"):
        pair_xics([xic_table("A", [ion()])], labels, settings=Pairing(max_labels=1_000_000))

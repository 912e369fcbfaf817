"""Sites, against arithmetic, a simulation's truth, MaxQuant's own table and known mixtures."""

# ruff: noqa: E501

import re
from collections import defaultdict

import numpy as np
import openpyxl
import pandas as pd
import pytest

import protally as library
from ion_samples import table
from simulation import phospho

FASTA = ">sp|P1|A GN=ONE\nMKASDTGGKEEER\n>sp|P2|B GN=TWO\nMRLLKASDTGGKFFFR\n"
EVIDENCE = table("""
    Modified sequence | Phospho (STY) Probabilities | Proteins | Type | Raw file | Charge | MS/MS count | Intensity
    _AS(ph)DTGGK_ | AS(0.9)DT(0.1)GGK | P1;P2 | MULTI-MSMS | a | 2 | 1 | 100
    _AS(ph)DTGGK_ | AS(0.8)DT(0.2)GGK | P1;P2 | MULTI-SECPEP | a | 2 | 1 | 100
    _AS(ph)DTGGK_ | AS(0.6)DT(0.4)GGK | P1;P2 | MULTI-MSMS | a | 3 | 1 | 5000
    _AS(ph)DTGGK_ | ~ | P1;P2 | MULTI-MATCH | b | 2 | 0 | 300
    _AS(ph)DT(ph)GGKFFFR_ | AS(1)DT(1)GGKFFFR | P2 | MULTI-MSMS | a | 3 | 1 | 1000
    _EEER_ | ~ | P1 | MULTI-MSMS | c | 2 | 1 | 700
""")
ONE_SITE = {
    "FragPipe": """
        Spectrum | Peptide | Assigned Modifications | Charge | Intensity | Protein | Protein Start | STY:79.9663 | STY:79.9663 Best Localization
        a.1.1.2 | ASDTGGK | 2S(79.9663) | 2 | 400 | sp|P1|A | 3 | AS(0.1000)DT(0.9000)GGK | 0.9
        a.2.2.3 | ASDTGGK | 2S(79.9663) | 3 | 800 | sp|P1|A | 3 | AS(0.5000)DT(0.5000)GGK | 0.5""",
    "Spectronaut": """
        R.FileName | PG.ProteinGroups | PEP.PeptidePosition | EG.ModifiedSequence | FG.Charge | EG.Qvalue | EG.PTMLocalizationProbabilities | FG.Quantity | EG.NormalizationFactor
        a | P1 | 3 | _ASDT[Phospho (STY)]GGK_ | 2 | 0.001 | _AS[Phospho (STY): 10%]DT[Phospho (STY): 90%]GGK[GlyGly (K): 0%]_ | 800 | 2""",
    "DIA-NN": """
        Run | Protein.Group | Modified.Sequence | Precursor.Id | Precursor.Charge | Q.Value | Precursor.Quantity | Site.Occupancy.Probabilities | Protein.Sites
        a | P1 | ASDT(UniMod:21)GGK | x | 2 | 0.001 | 400 | AS{0.100000}DT(UniMod:21){0.900000}GGK2 | [P1:T6]
        a | P1 | ASDT(UniMod:21)GGK | y | 3 | 0.001 | 900 | AS{0.400000}DT(UniMod:21){0.600000}GGK3 | [P1:T6]""",
    "DIA-NN 1.8": """
        Run | Protein.Group | Modified.Sequence | Precursor.Id | Precursor.Charge | Q.Value | Precursor.Quantity | PTM.Site.Confidence | Protein.Sites
        a | P1 | ASDT(UniMod:21)GGK | x | 2 | 0.001 | 400 | 0.9 | [P1:T6]
        a | P1 | ASDT(UniMod:21)GGK | y | 3 | 0.001 | 900 | 0.2 | [P1:T6]""",
    "Discoverer": """
        Annotated Sequence | Modifications | Protein Accessions | Positions in Master Proteins | Spectrum File | First Scan | Charge | Precursor Abundance | ptmRS: Best Site Probabilities
        [K].AsDTGGK.[E] | S2(Phospho) | P1 | P1 [3-9] | a.raw | 1 | 2 | 400 | T4(Phospho): 90
        [K].AsDTGGK.[E] | S2(Phospho) | P1 | P1 [3-9] | a.raw | 2 | 3 | 900 | Too many isoforms""",
    "MaxQuant's sites": """
        Proteins | Positions within proteins | Localization prob | Number of Phospho (STY) | Amino acid | Intensity | Intensity a | Intensity a___1 | Reverse
        P1 | 6 | 0.9 | 1 | T | 400 | 400 | 400 | ~
        P1 | 4 | 0.1 | 1 | S | 400 | 400 | 400 | ~
        ~ | ~ | 1 | 1 | S | 400 | 400 | 400 | +""",
    "FragPipe's sites": """
        Index | Gene | Protein | Best Localization Probability | a Localization Probability | a Intensity | a MaxLFQ Intensity
        P1_T6 | ONE | sp|P1|A | 0.9 | 0.9 | 400 | 0""",
    "TMT-Integrator": f"""
        Index | Gene | ProteinID | SequenceWindow | MaxPepProb | ReferenceIntensity | a
        P1_T6 | ONE | P1 | MKASDtGGKEE | 1 | 9 | {np.log2(400)}""",
    "DIA-NN's sites": r"""
        Protein | Protein.Names | Gene.Names | Residue | Site | Sequence | D:\runs\a.raw
        P1 | A | ONE | T | 6 | KASDTGGKE | 400
        P2 | B | TWO | T | 9 | KASDTGGKF | 400""",
}


def read(path):
    return pd.read_csv(path, sep="\t", keep_default_na=False, na_values={"abundance": [""]})


def values(sites):
    return sites.dropna(subset="abundance").set_index(["site", "experiment"])["abundance"].to_dict()


@pytest.fixture
def sites(tmp_path):
    def run(text, fasta=None, **criteria):
        (tmp_path / "table").write_text(text)
        (tmp_path / "fasta").write_text(fasta or FASTA)
        database = library.read_fasta(tmp_path / "fasta") if fasta else None
        return library.quantify_sites(
            tmp_path / "table", library.SiteCriteria(**criteria), database=database
        )

    return run


def test_a_shared_site_is_one_finding_that_names_all_its_proteins(sites):
    found = sites(EVIDENCE, FASTA)
    assert values(found) == {("P2_S7", "a"): 1100, ("P2_S7", "b"): 300, ("P2_T9", "a"): 1000}
    columns = [
        "protein",
        "position",
        "residue",
        "members",
        "member_positions",
        "gene",
        "sequence_window",
    ]
    assert found.loc[0, columns].tolist() == [
        "P2",
        7,
        "S",
        "P2;P1",
        "7;4",
        "TWO",
        "_MRLLKASDTGGKFF",
    ]
    assert set(found["experiment"]) == {"a", "b", "c"}


def test_forms_can_be_kept_apart_and_doubtful_sites_let_in(sites):
    found = values(sites(EVIDENCE, FASTA, by_multiplicity=True, min_localisation=0.5))
    assert (found["P2_S7_M1", "a"], found["P2_S7_M2", "a"]) == (5100, 1000)


def test_without_positions_a_site_is_still_one_in_its_longer_peptides(sites):
    assert values(sites(EVIDENCE))["P2_AsDTGGK", "a"] == 1100


@pytest.mark.parametrize("program", ONE_SITE)
def test_each_program_gives_the_localised_site(sites, program):
    found = sites(table(ONE_SITE[program]))
    assert values(found) == pytest.approx({("P1_T6", "a"): 400})
    assert found.loc[0, "modification"] == "Phospho"


@pytest.mark.parametrize(
    ("start", "site"),
    [("1\xa0003", "P1_T1006"), ("3,40", "P1_T6"), ("3;12", "P1_T6"), ("1,003", "P1_ASDtGGK")],
)
def test_a_start_that_may_be_one_number_or_two_gives_no_position(sites, start, site):
    text = ONE_SITE["Spectronaut"].replace("P1 | 3 |", f"P1 | {start} |")
    assert sites(table(text))["site"].tolist() == [site]


def test_the_letter_case_of_the_probabilities_heading_does_not_matter(sites):
    found = sites(table(ONE_SITE["FragPipe"].replace("STY:", "sty:")))
    assert values(found) == {("P1_T6", "a"): 400}


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (EVIDENCE, {"modification": "GlyGly"}, "no residue carries GlyGly; choose from Phospho"),
        (
            EVIDENCE.replace("(0.9)", "(90)"),
            {},
            "line 2: the localisation '90.0' is no probability",
        ),
        (
            EVIDENCE.replace("Phospho (STY) Probabilities", "x").replace("DT(ph)", "DT"),
            {},
            "no site of Phospho has a localisation",
        ),
        (
            table(ONE_SITE["MaxQuant's sites"]),
            {"fasta": ">P1\nMAAAAAAAAAK\n"},
            "the FASTA file lacks most sites",
        ),
        (
            table(ONE_SITE["MaxQuant's sites"]),
            {"modification": "Acetyl"},
            "these are sites of Phospho",
        ),
        (
            table(ONE_SITE["FragPipe's sites"]).replace("T6", "K9"),
            {},
            "does not name its modification",
        ),
        (
            table(ONE_SITE["MaxQuant's sites"].replace("P1 | 6 |", "P1 | 1,006 |")),
            {},
            "the position '1,006' is no plain number",
        ),
        ("protein\ta\nP1\t400\n", {}, "no known table of ions; .* proteins go to report"),
    ],
    ids=range(8),
)
def test_what_cannot_be_placed_is_refused(sites, text, options, message):
    with pytest.raises(library.DataError, match=message):
        sites(text, **options)


def test_a_site_that_only_follows_its_protein_is_not_called(tmp_path):
    study = phospho.simulate(1, proteins=1000)
    phospho.write_study(study, tmp_path)
    design, database = (
        library.read_design(tmp_path / "design.tsv"),
        library.read_fasta(tmp_path / "proteins.fasta"),
    )
    found = library.quantify_sites(tmp_path / "evidence.tsv", database=database)
    proteins = library.read_proteins(tmp_path / "proteome.tsv").query("protein != 'P00010'")
    plain, corrected = (
        library.compare(found, design, proteins=given).merge(study.sites)
        for given in (None, proteins)
    )
    follows = "own == 0 and protein_change > 0 and protein != 'P00010'"
    assert (plain.query(follows)["q_value"] < 0.05).mean() > 0.95
    assert (corrected.query(follows)["q_value"] < 0.05).mean() < 0.03
    assert (corrected.query("own > 0")["q_value"] < 0.05).mean() > 0.95
    held = corrected.query("protein != 'P00010'").eval(
        "log2_fold_change_low < own < log2_fold_change_high"
    )
    assert held.mean() == pytest.approx(0.95, abs=0.02)
    assert set(corrected.query("flag == 'no protein value'")["site"]) == {"P00010_S7", "P00010_S19"}


def test_the_steps_take_the_chain_s_tables(protally, test_data, tmp_path):
    study = test_data / "phospho"
    design, proteome = ("--design", study / "design.tsv"), ("--proteins", study / "proteome.tsv")
    protally(
        "sites",
        study / "evidence.tsv",
        "--fasta",
        study / "proteins.fasta",
        *design,
        *proteome,
        "--pdf",
        "-o",
        tmp_path,
    )
    assert "Which sites changed?" in (tmp_path / "report.html").read_text()
    given, changes = tmp_path / "sites.tsv", tmp_path / "changes.tsv"
    protally(
        "compare",
        given,
        *design,
        *proteome,
        "--figure",
        tmp_path / "f.png",
        "-o",
        tmp_path / "again",
    )
    assert (
        read(tmp_path / "again")
        .drop(columns="provenance")
        .equals(read(changes).drop(columns="provenance"))
    )
    protally(
        "enrich",
        changes,
        "--sets",
        study / "substrates.tsv",
        "--table",
        given,
        *design,
        "-o",
        tmp_path / "sets",
    )
    assert read(tmp_path / "sets").query("q_value < 0.05 and direction == 'up'")[
        "set"
    ].tolist() == ["Kinase A"]
    protally(
        "report",
        given,
        "--changes",
        changes,
        "--enrichment",
        tmp_path / "sets",
        "-o",
        tmp_path / "page",
    )
    protally("excel-export", given, "--changes", changes, "-o", tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    assert [cell.value for cell in book["Values"][2][:4]] == ["P00000_S7", "P00000", 7, "S"]
    assert "site table" in protally.fails("nsaf", given)


def test_oxidation_sites_equal_maxquant_s_own(reference):
    own = pd.read_csv(reference / "sites/maxquant-table/EgfrOxidationSites.txt", sep="\t")
    own = own[own["Contaminant"].isna() & (own["Intensity"] > 0)]
    found = library.quantify_sites(reference / "protein-tables/maxquant-egfr/evidence.txt.gz")
    ours = found.pivot_table("abundance", ["members", "site"], "experiment", dropna=True).fillna(0)
    assert len(own) == 10
    for _, site in own.iterrows():
        expected = site[[f"Intensity {name}" for name in ours.columns]].to_numpy(float)
        same = ours[ours.index.get_level_values(0).str.contains(site["Protein"])]
        assert np.isclose(same, expected, rtol=2e-4).all(axis=1).any()


@pytest.mark.parametrize(
    "name", ["maxquant/evidence.txt.gz", "spectronaut/report.tsv.gz", "discoverer/psms.txt.gz"]
)
def test_yeast_sites_follow_the_mixture_and_human_ones_do_not(protally, reference, tmp_path, name):
    path = reference / "sites" / name
    fasta, design = path.with_name("proteins.fasta"), path.with_name("annotation.tsv")
    protally("sites", path, "--fasta", fasta, "--design", design, "-o", tmp_path)
    found = read(tmp_path / "sites.tsv")
    sequences = library.read_fasta(fasta).set_index("protein")["sequence"]
    assert all(
        sequences[row.protein][row.position - 1] == row.residue for row in found.itertuples()
    )
    found = found.assign(
        amount=found["experiment"].str.extract(r"H100_Y(\d+)").astype(float)
    ).dropna()
    slopes = defaultdict(list)
    for (_, description), rows in found.groupby(["site", "description"]):
        if rows["amount"].nunique() == 5:
            slopes["Saccharomyces" in description].append(
                np.polyfit(*np.log([rows["amount"], rows["abundance"]]), 1)[0]
            )
    assert np.median(slopes[True]) == pytest.approx(1, abs=0.2)
    assert np.median(slopes[False] or [0]) == pytest.approx(0, abs=0.2)


def test_reporters_of_sites_equal_an_independent_sum(reference, tmp_path):
    psms = pd.read_csv(reference / "sites/fragpipe-tmt/phospho.tsv.gz", sep="\t")
    psms = psms[psms["Spectrum.File"].str.startswith("16")]
    psms.to_csv(tmp_path / "plex", sep="\t", index=False)
    sums = defaultdict(float)
    for _, psm in psms[psms["Purity"] >= 0.5].dropna(subset="STY.79.966331").iterrows():
        for found in re.finditer(r"\(([\d.]+)\)", text := psm["STY.79.966331"]):
            before = re.sub("[^A-Z]", "", text[: found.start()])
            if float(found[1]) >= 0.75 and psm["Channel.126"] > 0:
                sums[
                    f"{psm['Protein.ID']}_{before[-1]}{psm['Protein.Start'] + len(before) - 1}"
                ] += psm["Channel.126"]
    ours = {
        site: value
        for (site, name), value in values(library.quantify_sites(tmp_path / "plex")).items()
        if name.endswith("_126")
    }
    assert len(sums) > 100
    assert ours == pytest.approx(dict(sums))

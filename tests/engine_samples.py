"""A small file in each search engine's format. In the texts, ` | ` stands for a tab."""

# ruff: noqa: E501

from textwrap import dedent

from protally.formats.search.psms import read_psms


def tabbed(text):
    lines = dedent(text).strip("\n").split("\n")
    return "".join(
        "\t".join(cell.strip() for cell in f"{line} ".split(" | ")) + "\n" for line in lines
    )


def save(folder, text, name="sample.dat"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def read(folder, text, name="sample.dat", **options):
    return read_psms(save(folder, text, name), **options)


FRAGPIPE = tabbed("""
    Spectrum | Peptide | Charge | Retention | Expectation | Probability | Assigned Modifications | Is Decoy | Protein | Mapped Proteins
    a.b.00012.00012.2 | ACMK | 2 | 90.5 | 0.001 | 0.99 | 2C(57.0215), 3M(15.9949), N-term(42.0106) | false | sp|P1|A_X | sp|P2|B_X, tr|P3|C_X
    f2.00012.00012.3 | LLSK | 3 | 95 | 1 | 0.6 | C-term(-0.9840) | true | odd_P4 |
""")

MAXQUANT = tabbed("""
    Raw file | Scan number | Modified sequence | Proteins | Charge | m/z | Retention time | PEP | Reverse | id
    r1 | 7 | _(Acetyl (Protein N-term))AM(Oxidation (M))K_ | P1;CON__P2 | 2 | 400.5 | 1.5 | 0.01 |  | 0
    r2 | 7 | _(ac)S(ph)M(ox)K_ |  | 3 | 300.25 | 2 | 1.2 | + | 1
""")

METAMORPHEUS = tabbed("""
    File Name | Scan Number | Scan Retention Time | Precursor Charge | Score | Base Sequence | Full Sequence | Accession | Decoy/Contaminant/Target | QValue
    r1 | 5 | 0.5 | 2.00000 | 18.5 | MH | M[Common Variable:Oxidation on M]H[Metal:Fe[III] on H] | P1|P2 | T | 0.001
    r1 | 6 | 1 | 2.00000 | 9 | AIK|GGK|ALK | AIK|GGK|ALK | P3|P4|DECOY_P5 | T|T|D | 0.002
    r1 | 7 | 2 | 3.00000 | 5 | SSK|TTK | SSK|TTK | DECOY_P6|P7 | D|C | 0.5
""")

MORPHEUS = tabbed(r"""
    Filename | Spectrum Number | Spectrum ID | Retention Time (minutes) | Precursor Charge | Peptide Sequence | Protein Description | Morpheus Score | Decoy? | Q-Value (%)
    C:\Data\A\f1.raw | 3 | scan=9 | 2 | 2 | -.(acetylation of protein N-terminus)AC[carbamidomethylation of C]K.A | sp|P1|A_X Alpha; first | 20.5 | False | 0.5
    C:\Data\B\f1.raw | 3 | scan=9 | 3 | 2 | K.M(oxidation of M)K.- | sp|DECOY_P2|B_X Beta | 3.25 | True | 125
""")

MORPHEUS_GROUPS = tabbed("""
    Protein Description | Protein Sequence | Summed Morpheus Score | Decoy? | Q-Value (%)
    sp|P1|A_X Alpha; first;; sp|P3|C_X | ACKAAK;; ACK | 20.5 | False | 0
    sp|DECOY_P2|B_X Beta | GKMK | 3.25 | True | 50
""")

SAGE = tabbed("""
    peptide | proteins | filename | scannr | rank | label | expmass | charge | rt | sage_discriminant_score | spectrum_q
    [+42.0106]-AM[+15.9949]K | P1;P2 | r1.mzML.gz | controllerType=0 controllerNumber=1 scan=8 | 1 | 1 | 1000 | 2 | 1.5 | 2.5 | 0.001
    GGK | P3 | r1.mzML.gz | controllerType=0 controllerNumber=1 scan=8 | 2 | 1 | 1000 | 2 | 1.5 | 0.5 | 0.009
    SSK-[-0.984] | odd_P4 | r2.d | function=2 process=0 scan=8 | 1 | -1 | 900 | 3 | 2 | -1 | 0.5
""")

PERCOLATOR = tabbed("""
    PSMId | score | q-value | posterior_error_prob | peptide | proteinIds
    /data/run_1_12_2_1 | 2.5 | 0.001 | 1e-05 | K.AM[15.9949]K.- | P1 | P2 | P3
    /data/run_2_12_3_1 | -0.5 | 0.2 | 0.9 | -.LLK.A | P4
""")

CRUX = tabbed("""
    file_idx | scan | charge | percolator score | percolator q-value | sequence | protein id
    0 | 22 | 3 | 1.5 | 0.001 | AS[79.97]K | P1,P2
    1 | 22 | 2 | -1 | 0.5 | LLK | decoy_P3
""")

MOKAPOT = tabbed("""
    SpecId | Label | ScanNr | FileName | Peptide | mokapot score | mokapot q-value | mokapot PEP | Proteins
    1 | True | 40 | r1.mzML | AMK | 3.5 | 0.001 | 0.01 | "P1 | P2"
    2 | False | 41 | r1.mzML | LLK | -2 | 0.4 | 1 | odd_P3
""")

SQT = tabbed("""
    H | SQTGenerator | SEQUEST
    H | DiffMod | STY#=+79.9663
    S | 0010 | 0010 | 2 | 0 | host | 1001.007276 | 1 | 1 | 9
    M | 1 | 1 | 1001 | 0 | 4.0 | 500 | 9 | 12 | K.AIS#K.A | U
    L | P1
    L | P2 described
    M | 1 | 1 | 1001 | 0 | 4.0 | 500 | 9 | 12 | R.ALS#K.A | U
    L | P3
    M | 2 | 2 | 1001 | 0.25 | 3.0 | 400 | 8 | 12 | K.GGSK.A | U
    L | P4
    S | 11 | 11 | 2 | 0 | host | 900 | 1 | 1 | 0
    S | 12 | 12 | 1 | 0 | host | 800 | 1 | 1 | 1
    M | 1 | 1 | 800 | 0 | 1.5 | 100 | 4 | 8 | A.M*LK.- | U
    L | Reverse_P5
""")

DTASELECT = tabbed("""
    DTASelect v2.1.12
    true | Use criteria

    Locus | Sequence Count | Spectrum Count | Length | Descriptive Name
    Unique | FileName | XCorr | DeltCN | Conf% | M+H+ | Redundancy | Sequence
    P1 | 2 | 4 | 100 | Alpha
    P2 | 2 | 4 | 120 | Beta
    * | s-01.10.10.2 | 3.5 | 0.3 | 100.0 | 1001.007276 | 3 | K.AS(79.9663)K.A
     | s-02.20.20.3 | 2.5 | 0.2 | 40.0 | 900 | 1 | A.LLK.G
    P3 | 1 | 1 | 50 | Gamma
     | s-02.20.20.3 | 2.5 | 0.2 | 40.0 | 900 | 1 | K.LLK.G
     | Proteins | Peptide IDs | Spectra
    Filtered | 3 | 2 | 4
""")

TABLES = {
    "FragPipe psm.tsv": FRAGPIPE,
    "MaxQuant msms.txt": MAXQUANT,
    "MetaMorpheus": METAMORPHEUS,
    "Morpheus PSMs": MORPHEUS,
    "Sage": SAGE,
    "Percolator": PERCOLATOR,
    "Crux Percolator": CRUX,
    "mokapot": MOKAPOT,
}
ALL = {**TABLES, "SQT": SQT, "DTASelect-filter": DTASELECT}

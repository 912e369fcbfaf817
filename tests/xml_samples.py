"""Small pepXML, protXML and mzIdentML documents, built from the parts that a test is about."""

from protally.files.xml.columns import join

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'


def tag(name, /, *children, **attributes):
    """Write an element. An attribute of None is left out, and values are written as they are."""
    written = "".join(f' {key}="{value}"' for key, value in attributes.items() if value is not None)
    if not children:
        return f"<{name}{written}/>\n"
    return f"<{name}{written}>\n{''.join(children)}</{name}>\n"


def scores(**values):
    return "".join(tag("search_score", name=name, value=value) for name, value in values.items())


def prophet(probability, analysis="peptideprophet"):
    result = tag(f"{analysis}_result", probability=probability)
    return tag("analysis_result", result, analysis=analysis)


def modified(masses=None, **attributes):
    residues = [tag("mod_aminoacid_mass", position=p, mass=m) for p, m in (masses or {}).items()]
    return tag("modification_info", *residues, **attributes)


def hit(*children, **attributes):
    usual = {"hit_rank": 1, "peptide": "ACMDK", "protein": "P1"}
    return tag("search_hit", *children, **usual | attributes)


def query(*hits, scan=7, charge=2, **attributes):
    usual = {
        "spectrum": f"run1.{scan:05}.{scan:05}.{charge}",
        "start_scan": scan,
        "assumed_charge": charge,
        "precursor_neutral_mass": 1000,
    }
    return tag("spectrum_query", tag("search_result", *hits), **usual | attributes)


def run(*queries, base_name="/data/run1"):
    return tag("msms_run_summary", *queries, base_name=base_name)


def pepxml_text(*runs, **attributes):
    namespace = "http://regis-web.systemsbiology.net/pepXML"
    return DECLARATION + tag("msms_pipeline_analysis", *runs, xmlns=namespace, **attributes)


def peptide(*children, **attributes):
    usual = {"peptide_sequence": "ACMDK", "charge": 2, "initial_probability": 0.9}
    return tag("peptide", *children, **usual | {"weight": 1, "n_instances": 3} | attributes)


def protein(*children, **attributes):
    usual = {"protein_name": "P1", "probability": 0.8, "group_sibling_id": "a"}
    return tag("protein", *children, **usual | attributes)


def group(*proteins, **attributes):
    return tag("protein_group", *proteins, **{"group_number": 1, "probability": 1} | attributes)


def protxml_text(*children):
    namespace = "http://regis-web.systemsbiology.net/protXML"
    return DECLARATION + tag("protein_summary", *children, xmlns=namespace)


def term(name, value, **attributes):
    return tag("cvParam", name=name, value=value, **attributes)


def item(*children, evidence=("e1",), **attributes):
    links = [tag("PeptideEvidenceRef", peptideEvidence_ref=name) for name in evidence]
    usual = {"rank": 1, "peptide_ref": "p1", "chargeState": 2, "experimentalMassToCharge": 500.5}
    return tag("SpectrumIdentificationItem", *links, *children, **usual | attributes)


def result(*children, **attributes):
    usual = {"spectrumID": "index=0", "spectraData_ref": "s1"}
    return tag("SpectrumIdentificationResult", *children, **usual | attributes)


def mzid_text(*results, modifications="", locations=("file:///C:/my%20data/run%201.mzML",)):
    """Peptide p1 is in T1 (e1), T2 (e2) and the decoy D1 (e3). p2 is its I/L twin; p3 is in D1."""
    places = [("p1", "T1"), ("p1", "T2"), ("p1", "D1"), ("p2", "T2"), ("p3", "D1")]
    sequences = tag(
        "SequenceCollection",
        *(tag("DBSequence", id=f"db{name}", accession=name) for name in ("T1", "T2", "D1")),
        tag("Peptide", "<PeptideSequence>AMLK</PeptideSequence>", modifications, id="p1"),
        tag("Peptide", "<PeptideSequence>AMIK</PeptideSequence>", id="p2"),
        tag("Peptide", "<PeptideSequence>GGGR</PeptideSequence>", id="p3"),
        *(
            tag(
                "PeptideEvidence",
                id=f"e{number}",
                peptide_ref=reference,
                dBSequence_ref=f"db{name}",
                isDecoy=str(name == "D1").lower(),
            )
            for number, (reference, name) in enumerate(places, 1)
        ),
    )
    runs = [tag("SpectraData", id=f"s{n}", location=text) for n, text in enumerate(locations, 1)]
    lists = tag("Inputs", *runs), tag("SpectrumIdentificationList", *results)
    namespace = "http://psidev.info/psi/pi/mzIdentML/1.1"
    return DECLARATION + tag("MzIdentML", sequences, *lists, xmlns=namespace)


def written(folder, content):
    """Save a document under a name that gives nothing away."""
    path = folder / "input.dat"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def raw_columns(pieces):
    """Turn what either XML path yields into plain values that can be compared."""
    return {
        name: (found.attributes.to_pydict(), found.starts.tolist(), found.ends.tolist())
        for name, found in join(list(pieces)).items()
    }


PEPXML = pepxml_text(
    tag("analysis_summary", analysis="peptideprophet", note="it's &lt;fine&gt;"),
    run(
        "<!-- a comment -->\n",
        query(
            hit(
                tag("alternative_protein", protein="Café&amp;co"),
                modified({2: 160.0306, 3: 147.0354}, mod_nterm_mass=43.0184),
                scores(xcorr=2.5, deltacn=0.25, expect="1e-3"),
                prophet(0.95),
            ),
            hit(modified({1: 200}), scores(expect=5), hit_rank=2, peptide="GGK", protein="P9"),
            retention_time_sec=61.5,
        ),
        query(scan=8),
        query(hit(scores(expect=0.1), prophet(0.25), peptide="LLR", protein="rev_P2"), scan=9),
    ),
)
PROTXML = protxml_text(
    group(
        protein(
            tag("parameter", name="prot_length", value=120),
            tag("annotation", protein_description="Café &quot;A&quot; &amp; &lt;B&gt;"),
            tag("indistinguishable_protein", protein_name="P2"),
            peptide(modified({3: 147.0354})),
            peptide(peptide_sequence="LLR", charge=3, weight=0.5),
        ),
        protein(peptide(peptide_sequence="LLR"), protein_name="P3", group_sibling_id="b"),
    ),
    group(protein(peptide(peptide_sequence="GGK"), protein_name="P4"), group_number=2),
)
MZID = mzid_text(
    result(item(term("MS-GF:SpecEValue", "1e-10")), term("spectrum title", "Café.7.7.2")),
    result(item(evidence=["e5"], peptide_ref="p3"), spectrumID="index=1"),
    modifications=tag("Modification", location=2, monoisotopicMassDelta=15.994915),
)

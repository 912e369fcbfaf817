"""A PSM table as the search engines and rescorers write it that have a table of their own."""

import pandas as pd

from simulation.formats.listed import Match, matches_of, named, sites_of, tabulate


def fragpipe(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "Spectrum": m["spectrum"],
            "Peptide": m["peptide"],
            "Charge": m["charge"],
            "Expectation": 10 ** -m["score"],
            "Probability": m["probability"],
            "Assigned Modifications": ", ".join(f"{p}{r}({s})" for p, r, s in sites_of(m)),
            "Protein": m["proteins"].partition(";")[0],
            "Mapped Proteins": m["proteins"].partition(";")[2].replace(";", ", "),
        }
        for m in matches_of(psms)
    )


def maxquant(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "Raw file": m["run"],
            "Scan number": m["scan"],
            "Modified sequence": f"_{_spelt(m, '({name} ({residue}))')}_",
            "Proteins": "" if m["decoy"] else m["proteins"],
            "Charge": m["charge"],
            "PEP": round(1 - m["probability"], 6),
            "Reverse": "+" * m["decoy"],
        }
        for m in matches_of(psms)
    )


def morpheus(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "Filename": rf"C:\data\{m['run']}.raw",
            "Spectrum Number": m["scan"],
            "Precursor Charge": m["charge"],
            "Peptide Sequence": f"K.{_spelt(m, '({name} of {residue})')}.A",
            "Protein Description": m["proteins"].partition(";")[0] + " Made up",
            "Morpheus Score": m["score"],
            "Decoy?": m["decoy"],
            "Q-Value (%)": 100 * m["q_value"],
        }
        for m in matches_of(psms)
    )


def metamorpheus(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "File Name": m["run"],
            "Scan Number": m["scan"],
            "Precursor Charge": m["charge"],
            "Score": m["score"],
            "Base Sequence": m["peptide"],
            "Full Sequence": _spelt(m, "[Common:{name} on {residue}]"),
            "Accession": m["proteins"].replace(";", "|"),
            "Decoy/Contaminant/Target": "D" if m["decoy"] else "T",
            "QValue": m["q_value"],
        }
        for m in matches_of(psms)
    )


def sage(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "peptide": m["modified_peptide"],
            "proteins": m["proteins"],
            "filename": f"{m['run']}.mzML",
            "scannr": f"controllerType=0 controllerNumber=1 scan={m['scan']}",
            "label": -1 if m["decoy"] else 1,
            "charge": m["charge"],
            "sage_discriminant_score": m["score"],
            "spectrum_q": m["q_value"],
        }
        for m in matches_of(psms)
    )


def percolator(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "PSMId": f"{m['run']}_{m['scan']}_{m['charge']}_1",
            "score": m["score"],
            "q-value": m["q_value"],
            "peptide": f"K.{_spelt(m, '[{shift}]')}.A",
            "proteinIds": m["proteins"].replace(";", "\t"),
        }
        for m in matches_of(psms)
    )


def crux_percolator(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "file": f"{m['run']}.mzML",
            "scan": m["scan"],
            "charge": m["charge"],
            "percolator score": m["score"],
            "percolator q-value": m["q_value"],
            "sequence": _spelt(m, "[{shift}]"),
            "protein id": m["proteins"].replace(";", "(1),") + "(12)",
        }
        for m in matches_of(psms)
    )


def mokapot(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "SpecId": f"{m['run']}_{m['scan']}_{m['charge']}_1",
            "Label": not m["decoy"],
            "ScanNr": m["scan"],
            "Peptide": f"K.{_spelt(m, '[{shift}]')}.A",
            "mokapot_score": m["score"],
            "mokapot_qvalue": m["q_value"],
            "Proteins": m["proteins"].replace(";", ":"),
        }
        for m in matches_of(psms)
    )


def sqt(psms: pd.DataFrame) -> str:
    lines = ["H\tSQTGenerator\tSEQUEST", "H\tStaticMod\tC=160.0307", "H\tDiffMod\tM*=+15.9949"]
    for m in matches_of(psms):
        lines.append(f"S\t{m['scan']}\t{m['scan']}\t{m['charge']}\t0\thost\t1000\t1\t1\t9")
        peptide = m["peptide"].replace("M", "M*")
        lines.append(f"M\t1\t1\t1000\t0\t{m['score']}\t500\t9\t12\tK.{peptide}.A\tU")
        lines += [f"L\t{name}" for name in m["proteins"].split(";")]
    return "\n".join(lines) + "\n"


def dtaselect(psms: pd.DataFrame) -> str:
    lines = [
        "DTASelect v2.1.12\n",
        "Locus\tSequence Count\tSpectrum Count\tLength",
        "Unique\tFileName\tXCorr\tRedundancy\tSequence",
    ]
    loci: dict[str, list[Match]] = {}
    for match in matches_of(psms):
        for locus in match["proteins"].split(";"):
            loci.setdefault(locus, []).append(match)
    for locus, own in loci.items():
        lines.append(f"{locus}\t{len({m['peptide'] for m in own})}\t{len(own)}\t100")
        for m in own:
            lines.append(f"\t{m['spectrum']}\t{m['score']}\t1\tK.{_spelt(m, '({shift})')}.A")
    return "\n".join([*lines, "\tProteins\tPeptide IDs\tSpectra\n"])


def _spelt(match: Match, form: str) -> str:
    """Write each modification after its residue, by its `name` or its `shift`."""
    letters = list(match["peptide"])
    for position, residue, shift in sites_of(match):
        letters[position - 1] += form.format(name=named(shift), residue=residue, shift=shift)
    return "".join(letters)

"""A PSM table of one run as pepXML and as mzIdentML, straight from a search engine."""

import pandas as pd

from protally.naming.modifications import PROTON
from protally.naming.residues import RESIDUE_MASSES
from simulation.formats.listed import Match, matches_of, sites_of


def pepxml(psms: pd.DataFrame) -> str:
    queries = "".join(map(_query, matches_of(psms)))
    run = f'<msms_run_summary base_name="{psms["run"].iloc[0]}">\n{queries}</msms_run_summary>'
    return f"<msms_pipeline_analysis>\n{run}\n</msms_pipeline_analysis>\n"


def mzid(psms: pd.DataFrame) -> str:
    matches = matches_of(psms)
    names = sorted({name for match in matches for name in match["proteins"].split(";")})
    return "\n".join(
        [
            "<MzIdentML>\n<SequenceCollection>",
            *(f'<DBSequence id="{name}" accession="{name}"/>' for name in names),
            *map(_peptide, matches),
            "</SequenceCollection>",
            f'<SpectraData id="run" location="{psms["run"].iloc[0]}.mgf"/>',
            *(_result(place, match) for place, match in enumerate(matches)),
            "</MzIdentML>\n",
        ]
    )


def _query(match: Match) -> str:
    first, *others = match["proteins"].split(";")
    mass = (match["precursor_mz"] - PROTON) * match["charge"]
    masses = RESIDUE_MASSES
    sites = (
        f'<mod_aminoacid_mass position="{position}" mass="{masses[residue] + shift:.6f}"/>'
        for position, residue, shift in sites_of(match)
    )
    return (
        f'<spectrum_query spectrum="{match["spectrum"]}" start_scan="{match["scan"]}" '
        f'assumed_charge="{match["charge"]}" precursor_neutral_mass="{mass:.4f}"><search_result>'
        f'<search_hit hit_rank="1" peptide="{match["peptide"]}" protein="{first}">'
        + "".join(f'<alternative_protein protein="{name}"/>' for name in others)
        + f"<modification_info>{''.join(sites)}</modification_info>"
        f'<search_score name="expect" value="{10 ** -match["score"]:g}"/>'
        "</search_hit></search_result></spectrum_query>\n"
    )


def _peptide(match: Match) -> str:
    scan, decoy = match["scan"], str(match["decoy"]).lower()
    sites = (
        f'<Modification location="{position}" monoisotopicMassDelta="{shift}"/>'
        for position, _, shift in sites_of(match)
    )
    evidence = (
        f'<PeptideEvidence id="{scan}_{name}" dBSequence_ref="{name}" isDecoy="{decoy}"/>'
        for name in match["proteins"].split(";")
    )
    sequence = f"<PeptideSequence>{match['peptide']}</PeptideSequence>"
    return f'<Peptide id="{scan}">{sequence}{"".join(sites)}</Peptide>{"".join(evidence)}'


def _result(place: int, match: Match) -> str:
    scan, names = match["scan"], match["proteins"].split(";")
    return (
        f'<SpectrumIdentificationResult spectrumID="index={place}" spectraData_ref="run">'
        f'<SpectrumIdentificationItem rank="1" peptide_ref="{scan}" passThreshold="true" '
        f'chargeState="{match["charge"]}" experimentalMassToCharge="{match["precursor_mz"]}">'
        + "".join(f'<PeptideEvidenceRef peptideEvidence_ref="{scan}_{name}"/>' for name in names)
        + f'<cvParam name="MS-GF:SpecEValue" value="{10 ** -match["score"]:g}"/>'
        f'</SpectrumIdentificationItem><cvParam name="spectrum title" value="{match["spectrum"]}"/>'
        "</SpectrumIdentificationResult>"
    )

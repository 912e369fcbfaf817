"""A PSM table as OpenMS writes it."""

import re
from collections.abc import Iterator
from xml.sax.saxutils import quoteattr

import pandas as pd

from simulation.formats.listed import Match, inline, matches_of, named

_START = """\
<?xml version="1.0" encoding="UTF-8"?>
<IdXML version="1.5">
<SearchParameters id="SP_0" db="proteins.fasta" mass_type="monoisotopic" charges="2:4"
 peak_mass_tolerance="0.02" precursor_peak_tolerance="10"/>
"""


def idxml(psms: pd.DataFrame) -> str:
    """Write one `IdentificationRun` for each run, as after IDPosteriorErrorProbability."""
    runs = (text for _, own in psms.groupby("run", sort=False) for text in _run(own))
    return _START + "".join(runs) + "</IdXML>\n"


def _run(psms: pd.DataFrame) -> Iterator[str]:
    matches = matches_of(psms)
    names = sorted({name for match in matches for name in match["proteins"].split(";")})
    ids = {name: f"PH_{psms.index[0]}_{number}" for number, name in enumerate(names)}
    yield (
        '<IdentificationRun date="2024-01-01T00:00:00" search_engine="Comet" '
        'search_engine_version="2024" search_parameters_ref="SP_0">\n'
        '<ProteinIdentification score_type="" higher_score_better="true">\n'
    )
    for name in names:
        yield f'<ProteinHit id="{ids[name]}" accession={quoteattr(name)} score="0"/>\n'
    files = quoteattr(f"[in/{matches[0]['run']}.mzML]")
    yield f'<UserParam type="stringList" name="spectra_data" value={files}/>\n'
    yield "</ProteinIdentification>\n"
    yield from (_spectrum(match, ids) for match in matches)
    yield "</IdentificationRun>\n"


def _spectrum(match: Match, ids: dict[str, str]) -> str:
    sequence = re.sub(r"^\(", ".(", inline(match, lambda shift: f"({named(shift)})"))
    references = " ".join(ids[name] for name in match["proteins"].split(";"))
    kind = "decoy" if match["decoy"] else "target"
    return (
        '<PeptideIdentification score_type="Posterior Error Probability" '
        f'higher_score_better="false" MZ="{match["precursor_mz"]:.5f}" '
        f'RT="{match["retention_time"]}" spectrum_reference="scan={match["scan"]}">\n'
        f'<PeptideHit score="{1 - match["probability"]:.4f}" sequence="{sequence}" '
        f'charge="{match["charge"]}" protein_refs="{references}">\n'
        f'<UserParam type="string" name="target_decoy" value="{kind}"/>\n'
        "</PeptideHit>\n</PeptideIdentification>\n"
    )

"""A PSM table as X!Tandem, Comet, Tide and MS-GF+ write their own results.

Its `score` is taken for the negative logarithm of an e-value.
"""

from xml.sax.saxutils import escape, quoteattr

import pandas as pd

from protally.naming.modifications import PROTON
from simulation.formats.listed import Match, inline, matches_of, neutral_mass, sites_of, tabulate

_PEAKS = (
    '<GAML:trace type="tandem mass spectrum">'
    '<GAML:Xdata label="1"><GAML:values numvalues="2">100 200</GAML:values></GAML:Xdata>'
    '<GAML:Ydata label="1"><GAML:values numvalues="2">10 100</GAML:values></GAML:Ydata>'
    "</GAML:trace>"
)


def tandem(psms: pd.DataFrame) -> str:
    """Write one run. X!Tandem puts a change of the N terminus on the first residue."""
    label = quoteattr(f"models from '/in/{psms['run'].iloc[0]}.mgf'")
    groups = "".join(map(_tandem_group, matches_of(psms)))
    root = f'<bioml xmlns:GAML="http://www.bioml.com/gaml/" label={label}>'
    return f'<?xml version="1.0"?>\n{root}\n{groups}</bioml>\n'


def _tandem_group(match: Match) -> str:
    changes = "".join(
        f'<aa type="{residue}" at="{max(position, 1) + 10}" modified="{shift}"/>'
        for position, residue, shift in sites_of(match)
    )
    domain = (
        f'<domain start="11" expect="{_expect(match)}" pre="AAAK" post="AAAA" '
        f'seq="{match["peptide"]}">{changes}</domain>'
    )
    proteins = "".join(
        f'<protein label={quoteattr(name)}><note label="description">{escape(name)} Simulated'
        f"</note><peptide>{domain}</peptide></protein>\n"
        for name in match["proteins"].split(";")
    )
    return (
        f'<group id="{match["scan"]}" mh="{neutral_mass(match) + PROTON:.6f}" '
        f'z="{match["charge"]}" rt="{match["retention_time"]}" type="model">\n{proteins}'
        '<group type="support" label="fragment ion mass spectrum">'
        f'<note label="Description">scan={match["scan"]}</note>{_PEAKS}</group></group>\n'
    )


def comet_text(psms: pd.DataFrame) -> str:
    """Write one run."""
    title = f"CometVersion 2024.01 rev. 0\t/in/{psms['run'].iloc[0]}\t01/01/2024\tproteins.fasta\n"
    return title + tabulate(
        {
            "scan": match["scan"],
            "num": 1,
            "charge": match["charge"],
            "exp_neutral_mass": f"{neutral_mass(match):.6f}",
            "e-value": _expect(match),
            "plain_peptide": match["peptide"],
            "modified_peptide": f"K.{match['peptide']}.A",
            "protein": match["proteins"].replace(";", ","),
            "modifications": _comet_sites(match),
            "retention_time_sec": match["retention_time"],
        }
        for match in matches_of(psms)
    )


def crux_search(psms: pd.DataFrame) -> str:
    return tabulate(
        {
            "file": f"/in/{match['run']}.mzML",
            "scan": match["scan"],
            "charge": match["charge"],
            "retention time": match["retention_time"],
            "spectrum precursor m/z": match["precursor_mz"],
            "exact p-value": _expect(match),
            "xcorr rank": 1,
            "sequence": match["peptide"],
            "modifications": _comet_sites(match),
            "protein id": ",".join(f"{name}(11)" for name in match["proteins"].split(";")),
            "flanking aa": "KA",
            "target/decoy": "decoy" if match["decoy"] else "target",
        }
        for match in matches_of(psms)
    )


def msgf_tsv(psms: pd.DataFrame) -> str:
    """Write a row for each protein, as `-unroll 1` does."""
    return tabulate(
        {
            "#SpecFile": f"{match['run']}.mzML",
            "SpecID": f"controllerType=0 controllerNumber=1 scan={match['scan']}",
            "ScanNum": match["scan"],
            "ScanTime(Min)": match["retention_time"] / 60,
            "Precursor": match["precursor_mz"],
            "Charge": match["charge"],
            "Peptide": f"K.{inline(match, '{:+.4f}'.format)}.A",
            "Protein": name,
            "SpecEValue": _expect(match),
        }
        for match in matches_of(psms)
        for name in match["proteins"].split(";")
    )


def _comet_sites(match: Match) -> str:
    sites = (f"{max(at, 1)}_V_{shift:f}" + "_n" * (at == 0) for at, _, shift in sites_of(match))
    return ",".join(sites) or "-"


def _expect(match: Match) -> str:
    return f"{10 ** -match['score']:.8E}"

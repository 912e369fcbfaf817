"""Writing simulated spectra as mzML or mzXML, and their identifications as pepXML."""

import base64
import zlib
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import pandas as pd

from simulation.lcms import ELEMENT_MASSES, PROTON, RESIDUES, Floats, Spectrum

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
SCANS_PER_CYCLE = 10  # Scan numbers leave room for the fragment scans, which are not written.


def term(accession: int, name: str, value: object = "", more: str = "") -> str:
    return f'<cvParam cvRef="MS" accession="MS:{accession}" name="{name}" value="{value}"{more}/>'


def mzml(spectra: Sequence[Spectrum], zipped: bool = True) -> Iterator[str]:
    """Yield the text of an mzML file, with times in minutes."""
    yield f'{DECLARATION}<mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1.0">\n'
    yield f'<run id="simulated"><spectrumList count="{len(spectra)}">\n'
    minutes = ' unitAccession="UO:0000031" unitName="minute"'
    compression = term(1000574, "zlib compression") if zipped else term(1000576, "no compression")
    for index, spectrum in enumerate(spectra):
        yield (
            f'<spectrum index="{index}" id="scan={index * SCANS_PER_CYCLE + 1}" '
            f'defaultArrayLength="{len(spectrum.mz)}">'
            f"{term(1000511, 'ms level', spectrum.level)}"
            f"{term(1000127, 'centroid spectrum')}<scanList><scan>"
            f"{term(1000016, 'scan start time', f'{spectrum.time / 60:.7f}', minutes)}"
            f'</scan></scanList>{_precursor(spectrum)}<binaryDataArrayList count="2">'
        )
        for values, dtype, terms in (
            (spectrum.mz, "<f8", term(1000514, "m/z array") + term(1000523, "64-bit float")),
            (
                spectrum.intensity,
                "<f4",
                term(1000515, "intensity array") + term(1000521, "32-bit float"),
            ),
        ):
            text = _encode(values, dtype, zipped)
            yield f'<binaryDataArray encodedLength="{len(text)}">{terms}{compression}'
            yield f"<binary>{text}</binary></binaryDataArray>"
        yield "</binaryDataArrayList></spectrum>\n"
    yield "</spectrumList></run></mzML>\n"


def _precursor(spectrum: Spectrum) -> str:
    """A doubly charged ion, in a window of 1.4."""
    if spectrum.level == 1:
        return ""
    mz = f"{spectrum.precursor:.5f}"
    window = term(1000827, "isolation window target m/z", mz)
    window += term(1000828, "isolation window lower offset", 0.7)
    window += term(1000829, "isolation window upper offset", 0.7)
    ion = term(1000744, "selected ion m/z", mz) + term(1000041, "charge state", 2)
    return (
        f'<precursorList><precursor spectrumRef="scan={spectrum.parent * SCANS_PER_CYCLE + 1}">'
        f"<isolationWindow>{window}</isolationWindow><selectedIonList><selectedIon>{ion}"
        "</selectedIon></selectedIonList></precursor></precursorList>"
    )


def mzxml(spectra: Iterable[Spectrum]) -> Iterator[str]:
    """Yield the text of an mzXML file, with 32-bit peaks."""
    yield f'{DECLARATION}<mzXML xmlns="http://sashimi.sourceforge.net/schema_revision/mzXML_3.2">\n'
    yield "<msRun>\n"
    for index, spectrum in enumerate(spectra):
        pairs = np.column_stack([spectrum.mz, spectrum.intensity])
        yield (
            f'<scan num="{index * SCANS_PER_CYCLE + 1}" msLevel="1" peaksCount="{len(pairs)}" '
            f'retentionTime="PT{spectrum.time:g}S"><peaks precision="32" byteOrder="network" '
            f'contentType="m/z-int" compressionType="none" compressedLen="0">'
            f"{_encode(pairs, '>f4', zipped=False)}</peaks></scan>\n"
        )
    yield "</msRun></mzXML>\n"


def pepxml(run: str, psms: pd.DataFrame) -> Iterator[str]:
    """Yield the text of a pepXML file. `added` maps a residue, or `n`, to its modification."""
    yield f'{DECLARATION}<msms_pipeline_analysis>\n<msms_run_summary base_name="{run}">\n'
    for psm in psms.to_dict("records"):
        scan, charge = psm["scan"], psm["charge"]
        yield (
            f'<spectrum_query spectrum="{run}.{scan}.{scan}.{charge}" start_scan="{scan}" '
            f'end_scan="{scan}" assumed_charge="{charge}" retention_time_sec="{psm["time"]:.1f}" '
            f'precursor_neutral_mass="{(psm["mz"] - PROTON) * charge:.4f}"><search_result>\n'
            f'<search_hit hit_rank="1" peptide="{psm["peptide"]}" protein="{psm["protein"]}">'
            f"{_modifications(psm['peptide'], psm['added'])}"
            '<analysis_result analysis="peptideprophet"><peptideprophet_result probability="0.99"/>'
            "</analysis_result></search_hit></search_result></spectrum_query>\n"
        )
    yield "</msms_run_summary>\n</msms_pipeline_analysis>\n"


def _modifications(peptide: str, added: dict[str, float]) -> str:
    terminus = f' mod_nterm_mass="{ELEMENT_MASSES[1] + added["n"]:.4f}"' if "n" in added else ""
    residues = "".join(
        f'<mod_aminoacid_mass position="{position}" '
        f'mass="{ELEMENT_MASSES @ RESIDUES[residue] + added[residue]:.4f}"/>'
        for position, residue in enumerate(peptide, start=1)
        if residue in added
    )
    return f"<modification_info{terminus}>{residues}</modification_info>" if added else ""


def _encode(values: Floats, dtype: str, zipped: bool) -> str:
    data = values.astype(dtype).tobytes()
    return base64.b64encode(zlib.compress(data, 1) if zipped else data).decode()

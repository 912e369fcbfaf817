"""MaxQuant's proteinGroups.txt, of any version: label-free, with SILAC, or with reporters."""

import re

from protally.formats.matrices.layout import Headings, Layout, TableHeader, measures_of, without

_CHANNEL = r"\d+"
_PLEXES = (
    "the reporters are of several plexes, which MaxQuant does not level; "
    "name each sample's plex in the design's column batch"
)


def layout(header: TableHeader) -> Layout | None:
    reporters = _reporters(header)
    areas = {
        "lfq": header.samples("LFQ intensity {}"),
        "intensity": header.samples("Intensity {}"),
        "ibaq": without(header.samples("iBAQ {}"), ["peptides"]),
        "top3": header.samples("Top3 {}"),
    }
    spectra = header.samples("MS/MS count {}")
    peptides = header.samples("Razor + unique peptides {}") or header.samples("Peptides {}")
    telling = areas["lfq"] or spectra or any(reporters.values())
    if not (telling or header.find("Protein IDs", "Majority protein IDs", "Fasta headers")):
        return None
    ratios = header.samples("Ratio H/L normalized {}")
    if not (peptides or telling) and header.find("Evidence IDs"):  # No experiments were named.
        areas["intensity"] = areas["intensity"] or _whole_study(header, "Intensity")
        ratios = ratios or _whole_study(header, "Ratio H/L normalized")
    if _has_labels(header, areas["intensity"]):
        areas = {name: _labelled(headings) for name, headings in areas.items()}
    # With reporters, an intensity is the sum of all channels.
    measures = measures_of(
        reporters if any(reporters.values()) else areas,
        peptides,
        ratio={"heavy_to_light": ratios},
        spectra={"total_spectra": spectra, "total_peptides": peptides},
    )
    plexes = {re.sub(_CHANNEL, "", name, count=1) for name in max(reporters.values(), key=len)}
    warning = _PLEXES if len(plexes) > 1 else ""
    return Layout(header.about(), measures, warning=warning) if measures else None


def intensities(header: TableHeader) -> tuple[Headings, bool]:
    """Return the plain intensities in a table of sites or peptides, and whether of channels."""
    if reporters := next(filter(None, _reporters(header).values()), None):
        return reporters, True
    areas = header.samples("Intensity {}")
    if _has_labels(header, areas):
        return _labelled(areas), True
    return areas or _whole_study(header, "Intensity"), False


def _reporters(header: TableHeader) -> dict[str, Headings]:
    header.samples("Reporter intensity count {}")
    return {
        "reporters": _channels(header.samples("Reporter intensity corrected {}")),
        "uncorrected-reporters": _channels(
            header.samples("Reporter intensity not corrected {}")
            or header.samples("Reporter intensity {}")
        ),
    }


def _whole_study(header: TableHeader, heading: str) -> Headings:
    return {"total": found} if (found := header.find(heading)) else {}


def _channels(headings: Headings) -> Headings:
    """Beside those of experiments, a column with only a channel's number is their sum."""
    return {name: h for name, h in headings.items() if not re.fullmatch(_CHANNEL, name)} or headings


def _has_labels(header: TableHeader, intensities: Headings) -> bool:
    if header.find("Ratio H/L", "Ratio H/L normalized") or header.samples("Ratio H/L {}"):
        return True
    return any({f"L {name}", f"H {name}"} <= intensities.keys() for name in intensities)


def _labelled(headings: Headings) -> Headings:
    """Keep the columns of one label in one experiment, and not their sums."""
    channels = {name: h for name, h in headings.items() if re.fullmatch("(?i)[LMH][ ._].+", name)}
    return channels or {name: h for name, h in headings.items() if name.upper() in ("L", "M", "H")}

"""The options that the XIC steps share with their chain."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from protally.errors import UsageError
from protally.runtime import logs
from protally.runtime.parallel import ONE_WORKER, Workers
from protally.xic.pairs.labels import KNOWN_LABELS, Label
from protally.xic.settings import (
    Extraction,
    Grouping,
    Pairing,
)
from protally_cli import options
from protally_cli.psm_options import add_psm_criteria, psm_criteria

if TYPE_CHECKING:
    import pandas as pd

    from protally.formats.study.fasta import Database
    from protally.xic.peptide_figure import Chromatograms

Settings = TypeVar("Settings", Extraction, Grouping, Pairing)


def settings(kind: type[Settings], args: Namespace) -> Settings:
    """Fill a step's settings from the options of the same names."""
    return kind(**{field.name: getattr(args, field.name) for field in fields(kind)})


def warn_of_unused(args: Namespace, kinds: Sequence[type], when: str) -> None:
    """Name the options that were set for steps that will not run. All steps share `--ppm`."""
    defaults = {field.name: field.default for kind in kinds for field in fields(kind)}
    for name, default in defaults.items():
        if name != "ppm" and getattr(args, name) != default:
            logs.LOGGER.warning("--%s has no effect %s", name.replace("_", "-"), when)


def add_xic_tables(parser: options.Parser) -> None:
    parser.add_argument(
        "xics", type=options.InputPath, nargs="*", metavar="XICS", help="tables from xic-extract"
    )
    options.add_named_inputs(parser)


def add_ppm(parser: options.Parser) -> None:
    parser.add_argument(
        "--ppm",
        type=options.positive_number,
        help="m/z tolerance (default: 10, or more if the run's own precision asks for it)",
    )


def add_extraction(parser: options.Parser) -> None:
    group = parser.add_argument_group("extracting XICs")
    for flag, meaning in (
        ("--scans", "MS1 scans on each side of a peak in which its neighbours are sought"),
        ("--min-neighbours", "a peak is noise if its box holds fewer peaks, itself included"),
        ("--min-peaks", "fewest scans with a peak in an XIC"),
        ("--max-charge", "highest charge to look for"),
    ):
        default = getattr(Extraction, flag.removeprefix("--").replace("-", "_"))
        help_text = f"{meaning} (default: %(default)s)"
        group.add_argument(
            flag, type=options.count_from_one, default=default, metavar="N", help=help_text
        )
    group.add_argument(
        "--min-intensity",
        type=float,
        default=Extraction.min_intensity,
        metavar="INTENSITY",
        help="weaker peaks are noise (default: %(default)s)",
    )
    group.add_argument(
        "--valley",
        type=options.fraction,
        default=Extraction.valley,
        metavar="SHARE",
        help="split a trace where it falls below this share of the tops on both sides; "
        "0 never splits (default: %(default)s)",
    )


def add_grouping(parser: options.Parser) -> None:
    group = parser.add_argument_group("aligning and grouping label-free runs")
    group.add_argument(
        "--reference",
        metavar="RUN",
        help="run to align to (default: the one that has most in common with the others)",
    )
    group.add_argument(
        "--max-shift",
        type=options.positive_number,
        default=Grouping.max_shift,
        metavar="SECONDS",
        help="largest difference in retention time between runs (default: %(default)s)",
    )
    group.add_argument(
        "--time-tolerance",
        type=options.positive_number,
        metavar="SECONDS",
        help="how far an aligned apex may lie from its group's "
        "(default: from each run's peak width and the scatter of its alignment)",
    )
    group.add_argument(
        "--min-runs",
        type=options.count_from_one,
        default=Grouping.min_runs,
        metavar="N",
        help="keep groups that are found in this many runs (default: %(default)s)",
    )
    group.add_argument(
        "--transfer-fdr",
        type=options.fraction,
        default=Grouping.transfer_fdr,
        metavar="SHARE",
        help="false share to allow, in each run, among the XICs that take their peptide from "
        "other runs; 1 keeps them all, and 0 none (default: %(default)s)",
    )


def add_pairing(parser: options.Parser, required: bool) -> None:
    group = parser.add_argument_group("pairing isotope labels")
    group.add_argument(
        "--label",
        type=options.comma_list,
        required=required,
        metavar="LIST",
        help=f"labels of the heavy form: {', '.join(KNOWN_LABELS)}, a shift in daltons such "
        "as 6.037, or sites and a shift such as nK+4.0251",
    )
    group.add_argument(
        "--max-labels",
        type=options.count_from_one,
        default=Pairing.max_labels,
        metavar="N",
        help="most labels on a peptide whose sequence does not tell (default: %(default)s)",
    )
    group.add_argument(
        "--min-pairs",
        type=options.count_from_one,
        default=Pairing.min_pairs,
        metavar="N",
        help="leave a protein's ratio empty if it has fewer pairs (default: %(default)s)",
    )


def add_identifications(parser: options.Parser) -> None:
    parser.add_argument(
        "--psms",
        type=options.InputPath,
        nargs="+",
        action="extend",
        default=[],
        metavar="FILE",
        help="PSM tables or search results of the same runs, or folders of them",
    )
    options.add_fasta(parser, "peptides are then looked up in it, as by count")
    options.add_decoy_tag(parser)
    add_psm_criteria(parser, chimeras=False)


def identifications(
    args: Namespace, database: Database | None, workers: Workers = ONE_WORKER
) -> tuple[pd.DataFrame | None, pd.DataFrame | None]:
    """Return the judged PSMs of `--psms` and their protein table, if there are any."""
    from protally.psms.accepted import read_judged_psms
    from protally.xic.identifications import reported_proteins

    if not args.psms:
        return None, None
    paths = [Path(file) for file in args.psms]
    psms = read_judged_psms(paths, psm_criteria(args), decoy_tag=args.decoy_tag, workers=workers)
    return psms, reported_proteins(psms, database, args.decoy_tag)


def add_peptide(parser: options.Parser) -> None:
    parser.add_argument(
        "--peptide",
        metavar="SEQUENCE",
        help="peptide whose chromatograms are drawn (default: the one with most spectra)",
    )


def add_peptide_figure(parser: options.Parser) -> None:
    add_peptide(parser)
    parser.add_argument(
        "--peptide-figure",
        type=Path,
        metavar="FILE",
        help="also draw that peptide's chromatograms across runs",
    )


def chromatograms(
    args: Namespace, psms: pd.DataFrame | None, labels: Sequence[Label] = ()
) -> Chromatograms | None:
    """Return what follows the peptide through the runs, if its figure is asked for."""
    from protally.xic.peptide_figure import Chromatograms

    if not args.peptide_figure:
        if args.peptide:
            raise UsageError("--peptide has no figure to go to", "add --peptide-figure")
        return None
    if psms is None:
        raise UsageError("a peptide cannot be drawn without identifications", "add --psms")
    return Chromatograms(psms, args.peptide, labels)

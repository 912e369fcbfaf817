"""Write counts or abundances as mzTab 1.0, the standard for reporting quantified proteins.

Each experiment is an assay and each condition a study variable, with the mean and the
spread of its samples. Decoys are left out. A table of quantities does not tell how the
spectra were searched, so name the engine, the database and the modifications.

Example:
    protally mztab-export counts.tsv --design design.tsv --settings settings.json \\
        --search-engines Comet --fixed-modifications "Carbamidomethyl (C)" -o study.mzTab
"""

import sys
from argparse import Namespace

from protally.runtime.outputs import Outputs
from protally.tables.quantities import NSAFS, SPECTRA
from protally_cli import options
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("mztab-export", __doc__)
    parser.add_argument(
        "table",
        type=options.InputPath,
        metavar="TABLE",
        help="counts or abundance table, or any table that read-proteins reads",
    )
    options.add_design(parser, "gives each experiment's sample and condition")
    options.add_fasta(parser, "gives descriptions, and with --psms or --peptides the coverage")
    parser.add_argument(
        "--column",
        choices=(*SPECTRA, *NSAFS, "abundance"),
        help="the quantity of a counts table (default: adjusted_spectra, else total_spectra), "
        "or what the numbers of a plain matrix are",
    )
    parser.add_argument(
        "--settings", type=options.InputPath, metavar="FILE", help="settings.json, from count"
    )
    parser.add_argument(
        "--psms",
        nargs="+",
        action="extend",
        default=[],
        type=options.InputPath,
        metavar="FILE",
        help="the study's search results or PSM tables, for the sections of peptides and PSMs",
    )
    parser.add_argument(
        "--peptides",
        type=options.InputPath,
        metavar="TABLE",
        help="peptides.tsv, from count, quantify or xic",
    )
    options.add_output(parser, "mzTab file")
    study = parser.add_argument_group("describing the study")
    study.add_argument("--description", metavar="TEXT", help="what the study is about")
    study.add_argument(
        "--database-name", metavar="NAME", help='what was searched, such as "UniProtKB human"'
    )
    for option, example in (
        ("--search-engines", "Comet,X!Tandem"),
        ("--fixed-modifications", "Carbamidomethyl (C)"),
        ("--variable-modifications", "Oxidation (M),Acetyl (Protein N-term)"),
    ):
        study.add_argument(
            option,
            type=options.comma_list,
            default=(),
            metavar="NAMES",
            help=f"such as '{example}'",
        )
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    import pandas as pd

    from protally.exports.mztab.export import export_mztab, needed_columns
    from protally.exports.mztab.settings import MztabSettings
    from protally.files.inputs import as_inputs
    from protally.formats.results.details import read_peptide_table
    from protally.formats.results.quantities import read_compact_quantities
    from protally.formats.results.settings_file import read_settings
    from protally.formats.search.folders import open_inputs
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.psms.settings import PsmCriteria
    from protally.psms.tally_files import TalliedFiles

    settings = MztabSettings(
        args.description,
        args.search_engines,
        args.database_name,
        args.fixed_modifications,
        args.variable_modifications,
    )
    design = read_design(args.design) if args.design else None
    psms = None
    if args.psms:
        files = TalliedFiles(open_inputs(as_inputs(args.psms)), PsmCriteria(), design=design)
        psms = pd.concat(files.psms())
    export_mztab(
        outputs.draft(args.output),
        read_compact_quantities(args.table, needed_columns(args.column)),
        settings,
        design=design,
        column=args.column,
        database=open_fasta(args.fasta),
        count_settings=read_settings(args.settings) if args.settings else None,
        psms=psms,
        peptides=read_peptide_table(args.peptides) if args.peptides else None,
    )


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))

"""Go from another program's sites or modified ions to the sites that change.

It writes sites.tsv, matrix.tsv and report.html. With a design, the conditions are
compared too, in changes.tsv and at the top of the report. It takes the ions or PSMs
that quantify takes, with their localisation probabilities, or one of these tables:

{formats}

Example:
    protally sites evidence.txt --fasta proteins.fasta --design design.tsv -o sites/
    protally sites psm.tsv --design design.tsv --proteins proteome/abundance.tsv -o sites/
"""

import sys
from argparse import Namespace

from protally.formats.sites.catalogue import FORMATS
from protally.runtime.outputs import Outputs
from protally.sites.settings import SiteCriteria
from protally_cli import options
from protally_cli.abundance_options import add_ion_criteria, ion_criteria
from protally_cli.analysis_options import add_proteome, proteome
from protally_cli.report_options import add_ending, ending, result_folder
from protally_cli.runner import run_tool


def make_parser() -> options.Parser:
    parser = options.Parser("sites", options.with_formats(__doc__, FORMATS.values()))
    parser.add_argument(
        "inputs",
        type=options.InputPath,
        nargs="+",
        metavar="INPUT",
        help="a table of sites, tables of ions or PSMs, or a program's folder",
    )
    options.add_design(parser, "gives each run or channel its experiment and condition")
    options.add_fasta(parser, "gives and checks the positions, and gives windows and genes")
    add_proteome(parser)
    group = parser.add_argument_group("choosing sites")
    group.add_argument(
        "--modification",
        metavar="NAME",
        help="such as Oxidation, GlyGly or +42.0106 (default: Phospho, else the commonest)",
    )
    group.add_argument(
        "--min-localisation",
        type=options.fraction,
        default=SiteCriteria.min_localisation,
        metavar="P",
        help="lowest probability that the residue is the modified one (default: %(default)g)",
    )
    group.add_argument(
        "--by-multiplicity",
        action="store_true",
        help="keep a site's singly, doubly and more often modified peptides apart",
    )
    options.add_normalisation(
        group,
        ("robust", "none"),
        "robust",
        "whether comparisons scale the experiments by the largest group of unchanged sites; "
        "sites.tsv has the measured intensities either way",
    )
    add_ion_criteria(parser)
    options.add_threads(parser)
    options.add_output_folder(parser)
    add_ending(parser)
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.analysis.quality.runs import RunQuality
    from protally.chains.ending import finish
    from protally.chains.ions import of_labels
    from protally.files.sheets.tsv import write_table
    from protally.formats.study.design import read_design
    from protally.formats.study.fasta import open_fasta
    from protally.report.inputs import Results
    from protally.sites.quantify import read_sites, site_abundances

    folder, forms = result_folder(args, outputs, "sites.tsv"), ending(args)
    criteria = SiteCriteria(
        args.modification, args.min_localisation, args.by_multiplicity, args.normalisation == "none"
    )
    design = read_design(args.design) if args.design else None
    database, proteins = open_fasta(args.fasta), proteome(args, design)
    measured = read_sites(args.inputs, criteria, ion_criteria(args), database)
    table = site_abundances(measured, criteria, database, design)
    results = Results(
        table,
        design,
        runs=None if measured.source is None else RunQuality.of_ions(measured.source, design),
        quality=of_labels(
            measured.ions if measured.source is None else measured.source, design, table
        ),
        proteome=proteins,
    )
    del measured
    write_table(table, folder("sites.tsv"))
    finish(results, forms, folder)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))

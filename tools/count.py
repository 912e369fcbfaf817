"""Count spectra and compute NSAF for a whole study: every step in one command.

Give a folder, or the files themselves. With a combined protXML its protein groups are
used; without one, proteins are inferred from the search results. DIR gets counts.tsv,
matrix.tsv, report.html, account.tsv, removed.tsv and settings.json. With a design, the
conditions are compared too, in changes.tsv and at the top of the report.

Example:
    protally count results/ --fasta proteins.fasta --design design.tsv -o counts/
"""

import json
import sys
from argparse import Namespace
from dataclasses import replace

from protally.counting.settings import CountSettings
from protally.errors import UsageError
from protally.runtime.outputs import Outputs
from protally_cli import counting_options, options
from protally_cli.progress import cores_for, workers_for
from protally_cli.psm_options import add_psm_criteria, psm_criteria
from protally_cli.report_options import add_ending, ending, result_folder
from protally_cli.runner import run_tool

EXTRAS = {
    "--evidence": "evidence.tsv: what each peptide adds to each count",
    "--peptides": "peptides.tsv: each peptide ion's protein, and its spectra in each experiment",
    "--members": "members.tsv: every member of every group, and why it was chosen or not",
    "--database": "counts.sqlite: spectra, peptides, groups, counts and settings",
    "--figures": "figures.pdf: the report's figures",
}
_NOT_SHOWN = ("total_peptides", "unique_peptides", "nsaf", "unsaf", "rank")


def make_parser() -> options.Parser:
    parser = options.Parser("count", __doc__)
    parser.add_argument(
        "inputs",
        type=options.InputPath,
        nargs="*",
        metavar="INPUT",
        help="search results and protXML files, or folders of them",
    )
    options.add_named_inputs(parser)
    groups = parser.add_mutually_exclusive_group()
    groups.add_argument(
        "--combined",
        type=options.InputPath,
        metavar="FILE",
        help="the protXML made from all experiments (default: found among the inputs)",
    )
    groups.add_argument(
        "--infer", action="store_true", help="infer the proteins, even if there is a protXML"
    )
    options.add_fasta(parser, "gives the lengths, and the proteins when they are inferred")
    genes = parser.add_mutually_exclusive_group()
    options.add_gene_map(genes, "the rows are then genes")
    genes.add_argument(
        "--genes-from-headers", action="store_true", help="count genes, as FASTA headers name them"
    )
    options.add_design(
        parser, "gives the conditions to compare and the controls, and merges fractions"
    )
    options.add_decoy_tag(parser)
    options.add_threads(parser)
    options.add_output_folder(parser)
    add_psm_criteria(parser)
    counting_options.add_protein_criteria(parser)
    counting_options.add_sharing(parser)
    counting_options.add_empai(parser)
    written = parser.add_argument_group("what is written")
    written.add_argument(
        "--columns",
        type=options.comma_list,
        default=(),
        metavar="LIST",
        help="columns of counts.tsv that go into matrix.tsv (default: adjusted_spectra)",
    )
    for flag, content in EXTRAS.items():
        written.add_argument(flag, action="store_true", help=f"also write {content}")
    add_ending(written)
    written.add_argument("--no-report", action="store_true", help="leave out report.html")
    return parser


def run(args: Namespace, outputs: Outputs) -> None:
    from protally.chains.count import add_indices, identify
    from protally.chains.count_records import every_table, for_the_report, record_settings
    from protally.chains.ending import finish
    from protally.counting.adjustment import adjust_to_grids, list_evidence
    from protally.counting.peptides import list_peptides
    from protally.files.sheets.tsv import write_table
    from protally.formats.results.database import write_database
    from protally.proteins.representatives import rank_members
    from protally.runtime.memory import release_memory

    for form in ("figures", "pdf", "png", "summary"):
        if args.no_report and getattr(args, form):
            raise UsageError("that is a part of the report", f"leave out --no-report or --{form}")
    settings = CountSettings(
        psm_criteria(args),
        counting_options.protein_criteria(args),
        counting_options.sharing(args),
        args.decoy_tag,
        args.infer,
        args.genes_from_headers,
        empai=args.empai,
    )
    files = {role: getattr(args, role) for role in ("fasta", "genes", "design")}
    inputs, folder = options.named_inputs(args, args.inputs), result_folder(args, outputs)
    forms = replace(
        ending(args), columns=args.columns, report=not args.no_report, figures=args.figures
    )
    counts_draft = folder("counts.tsv")
    found = identify(inputs, settings, combined=args.combined, workers=workers_for(args), **files)
    outputs.protect(found.study.paths)
    proteins, tally = found.proteins, found.spectra.tally
    write_table(found.removed, folder("removed.tsv"))
    if args.evidence:
        write_table(list_evidence(proteins, tally, settings.sharing), folder("evidence.tsv"))
    if args.peptides:
        write_table(list_peptides(proteins, tally, found.database), folder("peptides.tsv"))
    if args.members:
        write_table(rank_members(found.kept_groups, found.sightings), folder("members.tsv"))
    record = record_settings(found, settings, **files)
    folder("settings.json").write_text(json.dumps(record, indent=2) + "\n")

    # A large study's groups, tally and counts each take much memory, so each goes when it can.
    release_memory()
    results, traced = for_the_report(found), found if args.database else None
    del found
    release_memory()
    grids = adjust_to_grids(proteins, tally, settings.sharing)
    del proteins, tally
    release_memory()
    counts, account = grids.laid_out()
    del grids
    release_memory()
    counts = add_indices(counts, results.database, settings)
    release_memory()
    write_table(counts, counts_draft, threads=cores_for(args))
    write_table(account, folder("account.tsv"))
    if traced:
        parts = every_table(traced, counts, account, settings)
        write_database(folder("counts.sqlite"), parts, gene_map=traced.gene_map, settings=record)
    counts = counts.drop(columns=[name for name in _NOT_SHOWN if name not in args.columns])
    release_memory()
    finish(replace(results, table=counts, account=account), forms, folder)


if __name__ == "__main__":
    sys.exit(run_tool(make_parser(), run))

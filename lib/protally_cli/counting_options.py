"""The options that the counting steps share with `count`."""

from argparse import Namespace

from protally.counting.settings import Sharing
from protally.proteins.digest import ENZYMES
from protally.proteins.settings import DEFAULT_PROTEIN_FDR, ProteinCriteria
from protally_cli import options

_CUTS = {
    "min_combined_probability": "lowest protein probability in the combined file",
    "min_experiment_probability": "lowest value of a protein's best probability in any "
    "experiment's own protXML",
    "min_best_peptide_probability": "lowest probability of a protein's best peptide",
    "min_peptide_probability": "lowest probability of a peptide that counts towards the "
    "numbers of peptides below",
}
_NUMBERS = {
    "min_peptides": "fewest distinct peptides in the whole study",
    "min_unique_peptides": "fewest of those that no other kept protein has",
    "min_runs_for_one_peptide": "fewest runs in which a protein with one peptide must be seen",
}


def add_protein_criteria(parser: options.Parser) -> None:
    group = parser.add_argument_group("keeping proteins")
    for fields, kind, metavar in (
        (_CUTS, options.fraction, "P"),
        (_NUMBERS, options.whole_number, "N"),
    ):
        for field, meaning in fields.items():
            group.add_argument(
                "--" + field.replace("_", "-"),
                type=kind,
                default=getattr(ProteinCriteria, field),
                metavar=metavar,
                help=f"{meaning} (default: %(default)g)",
            )
    group.add_argument(
        "--protein-fdr",
        type=options.fraction,
        metavar="FDR",
        help="cut at this target-decoy FDR instead of by the three probabilities "
        f"(default: {DEFAULT_PROTEIN_FDR} for proteins that have no probabilities)",
    )
    group.add_argument(
        "--contaminant-prefixes",
        type=options.comma_list,
        default=(),
        metavar="LIST",
        help="remove proteins whose names start with one of these, as in CON__,Cont_",
    )
    group.add_argument(
        "--contaminants",
        type=options.InputPath,
        metavar="FILE",
        help="remove the proteins in this list or FASTA file",
    )
    group.add_argument(
        "--control-proteins",
        choices=("keep", "flag", "remove"),
        default=ProteinCriteria.control_proteins,
        help="what to do with proteins that have spectra in the design's negative controls "
        "(default: %(default)s)",
    )
    group.add_argument(
        "--entrapment-tag",
        metavar="TEXT",
        help="part of the names of proteins that were searched but are in no sample, as in "
        "_ARATH; their share of the kept proteins is the observed FDR",
    )


def protein_criteria(args: Namespace) -> ProteinCriteria:
    from protally.formats.study.lists import read_names

    return ProteinCriteria(
        **{field: getattr(args, field) for field in _CUTS | _NUMBERS},
        fdr=args.protein_fdr,
        contaminant_prefixes=args.contaminant_prefixes,
        contaminants=read_names(args.contaminants) if args.contaminants else (),
        control_proteins=args.control_proteins,
        entrapment_tag=args.entrapment_tag,
    )


def add_experiment_groups(parser: options.Parser, use: str) -> None:
    parser.add_argument(
        "--experiment-groups",
        type=options.InputPath,
        nargs="+",
        action="extend",
        default=[],
        metavar="FILE",
        help=f"each experiment's own protXML or group table: {use}",
    )


def add_empai(parser: options.Parser) -> None:
    parser.add_argument(
        "--empai",
        choices=ENZYMES,
        metavar="ENZYME",
        help=f"also give emPAI, for a digest with this enzyme: {', '.join(ENZYMES)}; needs --fasta",
    )


def add_sharing(parser: options.Parser) -> None:
    group = parser.add_argument_group("counting")
    group.add_argument(
        "--round-shares",
        action="store_true",
        help="round each share of a peptide's spectra, as in the Abacus paper; "
        "the counts then no longer add up to the spectra",
    )
    group.add_argument(
        "--min-experiment-peptide-probability",
        type=options.fraction,
        default=Sharing.min_experiment_peptide_probability,
        metavar="P",
        help="count a protein only in experiments where its best peptide has this probability "
        "(default: %(default)g)",
    )
    group.add_argument("--keep-decoys", action="store_true", help="also report decoy proteins")


def sharing(args: Namespace) -> Sharing:
    return Sharing(args.round_shares, args.min_experiment_peptide_probability, args.keep_decoys)

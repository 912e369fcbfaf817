"""The options of the ending that the chains share."""

from argparse import Namespace, _ActionsContainer
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from protally.errors import UsageError
from protally.runtime import logs
from protally.runtime.outputs import Outputs
from protally_cli.progress import workers_for

if TYPE_CHECKING:
    from protally.chains.ending import Ending

SUMMARY_FORMS = {
    "summary": "the warnings and the answer in a few lines of text",
    "called": "a table of only what changed, to read",
}


def add_ending(parser: _ActionsContainer, reference_flag: str = "--reference") -> None:
    add_reference(parser, reference_flag)
    parser.add_argument(
        "--pdf", action="store_true", help="also write report.pdf: the whole report"
    )
    parser.add_argument(
        "--png",
        action="store_true",
        help="also write the report's figures as overview.png and, with a design, volcano.png",
    )
    parser.add_argument(
        "--excel", action="store_true", help="also write results.xlsx: a workbook to hand over"
    )
    add_summary(parser, "with a design called.tsv: only what changed")


def add_summary(parser: _ActionsContainer, called: str) -> None:
    parser.add_argument(
        "--summary",
        action="store_true",
        help=f"also write summary.txt, with the warnings and the answer, and {called}",
    )


def add_forms(parser: _ActionsContainer, forms: dict[str, str]) -> None:
    for form, content in forms.items():
        parser.add_argument(f"--{form}", type=Path, metavar="FILE", help=f"also write {content}")


def add_reference(parser: _ActionsContainer, flag: str = "--reference") -> None:
    parser.add_argument(
        flag,
        dest="reference_condition",
        metavar="NAME",
        help="the condition to compare with (default: the control, else the design's first)",
    )


def ending(args: Namespace) -> "Ending":
    """Return what `add_ending` asks for. A misspelt reference should not cost hours of work."""
    from protally.chains.ending import Ending

    if args.reference_condition:
        from protally.analysis.compare.questions import require_condition
        from protally.analysis.compare.samples import conditions_of
        from protally.formats.study.design import read_design

        if not args.design:
            raise UsageError("a reference is one of a design's conditions", "give --design too")
        with logs.silenced():
            require_condition(
                args.reference_condition,
                sorted(set(conditions_of(read_design(args.design))) - {""}),
            )
    forms = {form: getattr(args, form) for form in ("pdf", "png", "excel", "summary")}
    return Ending(reference=args.reference_condition, workers=workers_for(args), **forms)


def result_folder(args: Namespace, outputs: Outputs, *names: str) -> Callable[[str], Path]:
    """Return what gives the draft of each file in the output folder.

    The files of these `names`, and the ending's, are checked now, and not after hours of work.
    """
    for name in (*names, "matrix.tsv", *["report.html"] * (not getattr(args, "no_report", False))):
        outputs.check(args.output / name)
    return lambda name: outputs.draft(args.output / name)

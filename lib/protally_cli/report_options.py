"""The forms of the report that the chains write on request, beside report.html."""

from argparse import Namespace, _ActionsContainer
from typing import Any

from protally.runtime.outputs import Outputs


def add_report_forms(parser: _ActionsContainer) -> None:
    parser.add_argument(
        "--pdf", action="store_true", help="also write report.pdf: the whole report"
    )
    parser.add_argument(
        "--png",
        action="store_true",
        help="also write the report's figures as overview.png and, with a design, volcano.png",
    )


def report_forms(args: Namespace, outputs: Outputs) -> dict[str, Any]:
    """Return a draft for each form that was asked for, by its name in `write_report`."""
    names = {"pdf": "report.pdf"} if args.pdf else {}
    if args.png:
        names["overview"] = "overview.png"
    if args.png and args.design:
        names["volcano"] = "volcano.png"
    return {form: outputs.draft(args.output / name) for form, name in names.items()}

"""Speaking to a user of Galaxy: of fields and datasets, and in the history.

A wrapper names, in `PROTALLY_FORM`, a file with the names of the job's datasets. The labels of the
forms are in forms.json, which `python -m local_galaxy generate` makes from the wrappers.
"""

import json
import logging
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Self, TypedDict

FORMS_FILE = Path(__file__).with_name("forms.json")
# What a user of Galaxy does in place of an option that no form has.
WITHOUT_FIELD = {
    "--named NAME=FILE": "a dataset name of its own",
    "--infer": "no combined protXML",
    "--threads": "cores",
    "--debug": "the job's information",
    "--help": "and its help, below the form",
}
_NAMED_BY_CONTRAST = {"called", "changes", "volcano", "figure"}
_OPTION = r"(?<![\w-])(?P<flag>--[a-z][a-z-]*[a-z])(?: (?P<value>[\w.-]*\w))?"


class Field(TypedDict):
    label: str
    section: str
    choices: dict[str, str]


class Form(TypedDict):
    name: str
    fields: dict[str, Field]
    outputs: list[str]


@dataclass(frozen=True)
class GalaxyJob:
    """A job of a `tool`: the names of its `datasets` by path, and of its `outputs` by role."""

    tool: str
    forms: Mapping[str, Form]
    datasets: Mapping[str, str]
    outputs: Mapping[str, str]

    @classmethod
    def of(cls, program: str) -> Self | None:
        """Return the job that runs this `program`, or nothing outside Galaxy."""
        if not (file := os.environ.get("PROTALLY_FORM")):
            return None
        tool, forms = program.removeprefix("protally "), json.loads(FORMS_FILE.read_bytes())
        given = json.loads(Path(file).read_bytes())
        roles = [role for role in forms[tool]["outputs"] if role in given["roles"]]
        return cls(tool, forms, given["paths"], {role: given["roles"][role] for role in roles})

    def worded(self, message: str) -> str:
        """Put fields in the place of a message's options, and datasets in that of its files."""
        for option, instead in WITHOUT_FIELD.items():
            message = message.replace(option, instead)
        message = re.sub(_OPTION, self._field, message)
        return self._any_file.sub(lambda file: f'"{self._files[file[0]]}"', message)

    @cached_property
    def _files(self) -> dict[str, str]:
        """Warnings that go into results name a file without its folder."""
        return dict(self.datasets) | {Path(path).name: name for path, name in self.datasets.items()}

    @cached_property
    def _any_file(self) -> re.Pattern[str]:
        return re.compile("|".join(map(re.escape, self._files)) or "(?!)")

    def _field(self, option: re.Match[str]) -> str:
        flag, value = option["flag"], option["value"] or ""
        named = [word for word in option.string[: option.start()].split() if word in self.forms]
        for tool in (*named[-1:], self.tool, *self.forms):
            if field := self.forms[tool]["fields"].get(flag):
                break
        else:
            return option[0]
        section = field["section"] and f"under {field['section']}"
        elsewhere = f" in {self.forms[tool]['name']}" * (tool not in (self.tool, *named))
        places = (section + elsewhere).strip()
        if value in field["choices"] or re.fullmatch(r"[\d.]+", value):
            value = f'set to "{field["choices"].get(value, value)}"'
        return " ".join(filter(None, [f'"{field["label"]}"', places and f"({places})", value]))

    def describe_outputs(self, records: Sequence[logging.LogRecord]) -> None:
        """Have Galaxy name the contrast in the answers, and mark the top output for warnings."""
        warned = [record.getMessage() for record in records if record.levelno >= logging.WARNING]
        summed_up = [vars(record)["warnings"] for record in records if hasattr(record, "warnings")]
        warnings = [f"⚠ {text}" for text in dict.fromkeys(summed_up[-1] if summed_up else warned)]
        compared = [record for record in records if hasattr(record, "contrast")]
        news = [record.getMessage() for record in compared or ([] if warnings else records[-2:])]
        contrasts = list(dict.fromkeys(vars(record)["contrast"] for record in compared))
        names = dict(self.outputs)
        if contrasts:
            asked = _in_short(contrasts)
            names |= {role: f"{names[role]}: {asked}" for role in names.keys() & _NAMED_BY_CONTRAST}
        if warnings and names:
            top = list(names)[-1]
            names[top] = f"⚠ {names[top]} ({len(warnings)} warning{'s' * (len(warnings) > 1)})"
        info = self.worded("\n".join([*warnings, *news]))
        described = {role: {"name": name, "info": info} for role, name in names.items()}
        Path("galaxy.json").write_text(json.dumps(described))


def _in_short(contrasts: Sequence[str]) -> str:
    if len(contrasts) == 1:
        return contrasts[0]
    reference, *others = {contrast.partition(" against ")[2] for contrast in contrasts}
    return f"each against {reference}" if reference and not others else "several comparisons"

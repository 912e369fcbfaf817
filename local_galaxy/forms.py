"""A workflow step's whole form, from the few values that it sets and its wrapper's defaults.

Galaxy stops to warn the user of each field that a step lacks, so a built workflow has them all.
"""

from collections.abc import Collection, Mapping
from typing import Any

from lxml import etree

CONNECTED = {"__class__": "ConnectedValue"}
Form = dict[str, Any]


class FormError(Exception):
    """A step does not fit its wrapper."""


def field_name(field: etree._Element) -> str:
    return field.get("name") or field.attrib["argument"].lstrip("-").replace("-", "_")


def fill_form(tool: etree._Element, chosen: Mapping[str, Any], connected: Collection[str]) -> Form:
    """`connected` names the fields that other steps feed, as in `fasta|file`."""
    values = dict(chosen)
    for path in connected:
        values = _with_value(values, path.split("|"), CONNECTED)
    return _fill(tool.findall("inputs/*"), values)


def _with_value(values: Form, path: list[str], value: object) -> Form:
    first, *rest = path
    return values | {first: _with_value(values.get(first, {}), rest, value) if rest else value}


def _fill(fields: list[etree._Element], chosen: Mapping[str, Any]) -> Form:
    named = {field_name(field): field for field in fields}
    if unknown := chosen.keys() - named.keys():
        raise FormError(f"the form has no field {min(unknown)}")
    return {name: _value(field, chosen.get(name)) for name, field in named.items()}


def _value(field: etree._Element, chosen: Any) -> Any:
    match field.tag:
        case "section":
            return _fill(field.findall("*"), chosen or {})
        case "repeat":
            return [_fill(field.findall("*"), block) for block in chosen or []]
        case "conditional":
            return _branch(field, chosen or {})
    if chosen is None:
        return _default(field)
    if chosen != CONNECTED and (options := field.xpath("option/@value")):
        for value in chosen if isinstance(chosen, list) else [chosen]:
            if value not in options:
                raise FormError(f"{field_name(field)} has no choice {value}")
    return chosen


def _branch(conditional: etree._Element, chosen: Mapping[str, Any]) -> Form:
    [switch], branches = conditional.findall("param"), conditional.findall("when")
    case = conditional.xpath("when/@value").index(_value(switch, chosen.get(field_name(switch))))
    return _fill([switch, *branches[case].findall("*")], chosen) | {"__current_case__": case}


def _default(param: etree._Element) -> Any:
    optional = param.get("optional") == "true"
    selected = [str(value) for value in param.xpath("option[@selected='true']/@value")]
    match param.get("type"):
        case "boolean":
            return param.get("checked") == "true"
        case "select" if param.get("multiple") == "true":
            return selected or None
        case "select" if selected or not optional:
            return str((selected or param.xpath("option/@value"))[0])
        case "data" | "data_collection" if not optional:
            raise FormError(f"nothing is connected to {field_name(param)}")
    return param.get("value") or None

"""The channels of isobaric tags and isotope labels, and their masses. Light enough for `--help`."""

import re

CARBON_13, NITROGEN_15, DEUTERIUM = 1.003355, 0.997035, 1.006277  # Above the light isotope.
ISOTOPE_LABELS = ("L", "M", "H")
REFERENCE = r"(?i)(?:norm|pool|pooled|bridge)[\W_]*\d*"  # The condition of a pooled channel.

_TMT_126 = 126.127726
_ITRAQ = {
    "113": 113.1078,
    "114": 114.1112,
    "115": 115.1082,
    "116": 116.1116,
    "117": 117.1149,
    "118": 118.1120,
    "119": 119.1153,
    "121": 121.1220,
}
_TMT18 = ("126", *(f"{mass}{kind}" for mass in range(127, 136) for kind in "NC"))[:18]
_DEUTERATED = ("127D", *(f"{mass}{kind}D" for mass in range(128, 136) for kind in "NC"))
_TAG = r"(1[123]\d)([NC]?D?)"


def _tmt(*names: str) -> dict[str, float]:
    """A reporter's further mass is carbon 13, but for an N or a D in its name."""
    masses = {}
    for name in names:
        nitrogen, deuterium = "N" in name, "D" in name
        carbons = int(name[:3]) - 126 - nitrogen - deuterium
        shift = carbons * CARBON_13 + nitrogen * NITROGEN_15 + deuterium * DEUTERIUM
        masses[name] = _TMT_126 + shift
    return dict(sorted(masses.items(), key=lambda channel: channel[1]))


# Each kit's channels as its maker names them, with their m/z, in order.
KITS = {
    "itraq4": {name: _ITRAQ[name] for name in ("114", "115", "116", "117")},
    "itraq8": _ITRAQ,
    "tmt6": {
        name[:3]: mz for name, mz in _tmt("126", "127N", "128C", "129N", "130C", "131N").items()
    },
    **{f"tmt{size}": _tmt(*_TMT18[:size]) for size in (10, 11, 16, 18)},
    "tmt32": _tmt(*_TMT18[:16], *_DEUTERATED[:16]),
    "tmt35": _tmt(*_TMT18, *_DEUTERATED),
}


def channel_name(label: str) -> str:
    """Reduce `TMT127N` to `127N` and `SILAC heavy` to `H`. Other words give ""."""
    if found := re.search(rf"(?<!\d){_TAG}\b", label.upper()):
        return found[0]
    found = re.search(r"(?i)light|medium|heavy|^[LMH]$", label)
    return found[0][0].upper() if found else ""


def same_channels(own: list[str], others: list[str]) -> dict[str, str]:
    """Translate one spelling of a kit into another, as `1` into `126`, or `131` into `131N`.

    Both must list the whole kit, as it is their order of mass that pairs them.
    """
    if len(own) != len(others) or not all(re.fullmatch(_TAG, name) for name in others):
        return {}
    others = sorted(others, key=lambda name: _tmt(name)[name])
    if all(name.isdecimal() and len(name) < 3 for name in own):
        return dict(zip(sorted(own, key=int), others, strict=True))
    if not all(re.fullmatch(_TAG, name) for name in own):
        return {}
    pairs = dict(zip(sorted(own, key=lambda name: _tmt(name)[name]), others, strict=True))
    return pairs if all(one[:3] == other[:3] for one, other in pairs.items()) else {}

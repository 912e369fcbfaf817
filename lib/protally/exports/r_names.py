"""Spelling names so that R's `read.table`, at its defaults, reads what was meant."""

import logging
import re

import pandas as pd

from protally.errors import DataError, examples

logger = logging.getLogger(__name__)

# Quotes and comments swallow lines. A formula would get a spreadsheet's guard, which is a quote.
_UNSAFE = r"""['"#\x00-\x1f]|^[=@+-]"""
_RESERVED = re.compile(
    "NA(_(integer|real|character|complex)_)?|NULL|NaN|Inf|TRUE|FALSE"
    "|if|else|repeat|while|function|for|in|next|break"
)
_LOGICAL = ("T", "F", "true", "false", "True", "False")


def as_r_cells(names: pd.Series) -> pd.Series:
    """Change as little as will do, for the cells of one column."""
    safe = names.str.replace(_UNSAFE, "_", regex=True).replace("NA", "NA_")
    numbers = pd.to_numeric(safe, errors="coerce")
    # A column of numbers alone is read as numbers, among which 1.1 is 1.10.
    return _checked(names, safe, safe if numbers.hasnans else numbers)


def as_r_variables(names: pd.Series) -> pd.Series:
    """Do what `make.names` does, for names that must match the header of another table."""
    safe = names.map(_variable).astype("str")
    if safe.isin(_LOGICAL).all():
        cause = f"R would take {examples(names)} for true or false"
        raise DataError(cause, "use other names in the design")
    return _checked(names, safe, safe)


def _variable(name: str) -> str:
    starts_well = name[:1].isalpha() or (name[:1] == "." and not name[1:2].isdecimal())
    letters = (c if c.isalpha() or c.isdecimal() or c in "._" else "." for c in name)
    return "X" * (not starts_well) + "".join(letters) + "." * bool(_RESERVED.fullmatch(name))


def _checked(names: pd.Series, written: pd.Series, read: pd.Series) -> pd.Series:
    if alike := examples(names[names.groupby(read).transform("nunique") > 1]):
        raise DataError(f"R could not tell apart {alike}", "let the names differ in a letter")
    if changed := examples((names + " as " + written)[names != written]):
        logger.warning("written so that R can read them: %s", changed)
    return written

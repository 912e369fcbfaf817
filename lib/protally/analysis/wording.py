"""Numbers as a reader wants to see them."""

import math
import re

import pandas as pd


def number(value: float, form: str = ",.0f") -> str:
    """Format a number that may be missing."""
    return "" if pd.isna(value) else format(value, form)


def significant(value: float, digits: int = 3) -> str:
    """Keep only the digits that a measurement can bear: 0.0123, 45.7, 1,230 and 1.23e+6."""
    if pd.isna(value) or value == 0 or math.isinf(value):
        return number(value, "g")
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if not -4 <= (power := int(exponent)) < 5:
        return f"{mantissa}e{power:+d}"
    return f"{float(f'{mantissa}e{power}'):,.{max(digits - 1 - power, 0)}f}"


def each_significant(values: pd.Series, digits: int) -> pd.Series:
    """Do what `significant` does, once for each distinct value. Most q-values are ties."""
    codes, distinct = pd.factorize(values, use_na_sentinel=False)
    words = pd.array([significant(value, digits) for value in distinct], "str")
    return pd.Series(words.take(codes), values.index)


def rounded(value: float, digits: int = 3) -> float:
    """Keep only those digits, in a number that a spreadsheet can sort."""
    return float(f"{value:.{digits}g}")


def log_change(value: float) -> str:
    """Show a log2 fold change with its sign. An interval may have no end."""
    return number(value, "+z.2f").replace("inf", "∞")


def counted(things: int, thing: str) -> str:
    """Write `1 protein` or `1,200 proteins`."""
    return f"{things:,} {thing}{'' if things == 1 else 's'}"


def of_rows(text: str, row: str) -> str:
    """Reword one of our own texts on proteins for a table of sites or peptides."""
    return re.sub(
        r"\b[Pp]rotein(?=s?\b)", lambda word: row.title() if word[0].istitle() else row, text
    )

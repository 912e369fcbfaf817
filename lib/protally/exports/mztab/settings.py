"""What mzTab asks about a study that no table of quantities tells."""

from dataclasses import dataclass


@dataclass(frozen=True)
class MztabSettings:
    """Modifications have their Unimod names, with or without residues: `Phospho (STY)`."""

    description: str | None = None
    search_engines: tuple[str, ...] = ()
    database_name: str | None = None
    fixed_modifications: tuple[str, ...] = ()
    variable_modifications: tuple[str, ...] = ()

"""How reporters are read from spectra. Light enough for `--help`."""

from dataclasses import dataclass
from itertools import pairwise

from protally.errors import UsageError, did_you_mean
from protally.naming.channels import KITS

WIDEST_USUAL = 0.01  # Wider windows catch immonium ions where a channel is empty.


@dataclass(frozen=True)
class Reporters:
    """The `label` is a kit, such as `tmt10`, `tmt18` or `itraq4`.

    A reporter is the nearest peak within `tolerance` of its m/z. By default that is 0.01, or just
    under half of the gap between two channels. The spectra are those of the MS `level`: by default
    MS3 if the run has reporters there, and else MS2.
    """

    label: str
    tolerance: float | None = None
    level: int | None = None

    def __post_init__(self) -> None:
        if self.label not in KITS:
            raise UsageError(f"no label is called {self.label}", did_you_mean(self.label, KITS))
        if self.tolerance is not None and not 0 < self.tolerance <= self._half_gap:
            cause = f"a tolerance of {self.tolerance:g} cannot tell the channels of {self.label}"
            raise UsageError(f"{cause} apart", f"give at most {0.999 * self._half_gap:.3g}")

    @property
    def channels(self) -> dict[str, float]:
        return KITS[self.label]

    @property
    def window(self) -> float:
        return self.tolerance or min(WIDEST_USUAL, round(0.95 * self._half_gap, 4))

    @property
    def _half_gap(self) -> float:
        return min(high - low for low, high in pairwise(self.channels.values())) / 2

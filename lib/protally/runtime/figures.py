"""The one way to make and save a figure.

A drawing is a function that fills an empty `Figure` and sets its size. It runs under our own
style, whatever the user's matplotlibrc says, and no text in it is read as mathtext. Drawings
import matplotlib for types only, so that it is loaded here, late and quietly.
"""

from __future__ import annotations

import io
import logging
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from protally.errors import UsageError
from protally.runtime.progress import counted

if TYPE_CHECKING:
    import numpy as np
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

    from protally.runtime.parallel import Workers

Drawing = Callable[["Figure"], None]
FigureFormat = Literal["png", "pdf"]

# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, RED, GREEN, ORANGE = "#0072b2", "#d55e00", "#009e73", "#e69f00"
PURPLE, SKY, GREY, INK = "#cc79a7", "#56b4e9", "#b4b9c0", "#24292f"
COLOURS = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY, INK, "#8c6d31")

DOTS_PER_INCH = 150

_STYLE: dict[Any, Any] = {
    "axes.axisbelow": True,
    "axes.prop_cycle": f"cycler(color={list(COLOURS)})",
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "figure.constrained_layout.use": True,
    "font.size": 9,
    "grid.color": "#e6e8eb",
    "legend.fontsize": 8,
    "legend.frameon": False,
    "pdf.fonttype": 42,  # Journals ask for text that can be edited.
    "savefig.dpi": DOTS_PER_INCH,
    "svg.fonttype": "none",
    "svg.hashsalt": "protally",
    "text.parse_math": False,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
}
_UNDATED: dict[str, dict[str, Any]] = {
    "png": {"Software": None},
    "pdf": {"CreationDate": None},
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
}

# Without a writable home matplotlib works well, but says so on standard error.
logging.getLogger("matplotlib").addHandler(logging.NullHandler())


def save_figure(drawing: Drawing, path: Path, file_format: FigureFormat | None = None) -> None:
    """Write a figure. Without `file_format`, a `.pdf` name gives PDF and any other PNG."""
    suffix = path.suffix.lower()
    if file_format is None and suffix in (".svg", ".eps", ".jpg", ".jpeg", ".tif", ".tiff"):
        raise UsageError(f"a figure cannot be saved as {suffix}", "name a .png or .pdf file")
    path.write_bytes(render(drawing, file_format or ("pdf" if suffix == ".pdf" else "png")))


def save_pages(drawings: Iterable[Drawing], path: Path) -> None:
    """Write one PDF file with a page for each figure."""
    from matplotlib.backends.backend_pdf import PdfPages

    with _our_style(), PdfPages(path, metadata=_UNDATED["pdf"]) as pages:
        for drawing in counted(drawings, "drawing pages"):
            pages.savefig(_draw(drawing))


def render(drawing: Drawing, file_format: FigureFormat) -> bytes:
    """Return a figure's bytes, which are the same every time."""
    with _our_style():
        return _saved(_draw(drawing), file_format)


class Picture(NamedTuple):
    """A finished figure. Its `pixels` are red, green and blue, at `DOTS_PER_INCH`."""

    svg: bytes
    pixels: np.ndarray

    def save_png(self, path: Path) -> None:
        from matplotlib.image import imsave

        imsave(path, self.pixels, format="png", dpi=DOTS_PER_INCH, metadata=_UNDATED["png"])


def draw_pictures(
    drawings: Sequence[Drawing], with_pixels: bool, workers: Workers
) -> list[Picture]:
    """Draw and lay out each figure once, however many forms are made of it."""
    with _our_style():
        _draw(lambda figure: None)  # Loads matplotlib here, and not in each worker.
    return list(workers.map(partial(_picture, with_pixels=with_pixels), drawings, "drawing"))


def _picture(drawing: Drawing, with_pixels: bool) -> Picture:
    import numpy as np
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    with _our_style():
        svg = _saved(figure := _draw(drawing), "svg")
        if not with_pixels:
            return Picture(svg, np.empty(0))
        figure.set_layout_engine("none")
        figure.set_dpi(DOTS_PER_INCH)
        canvas: Any = FigureCanvasAgg(figure)
        canvas.draw()
    return Picture(svg, np.array(canvas.buffer_rgba())[:, :, :3])


def plain_log_ticks(axis: Axis) -> None:
    """Label a logarithmic axis with plain numbers; matplotlib's own labels are mathtext."""
    from matplotlib.ticker import LogLocator, NullLocator

    low, high = sorted(axis.get_view_interval())
    axis.set_major_locator(LogLocator(subs=(1,) if high > 200 * low else (1, 2, 5)))
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(lambda value, _: f"{value:g}")


def shorten(label: str, most: int = 24) -> str:
    """Cut the middle out of a long label, since names often differ only at the end."""
    if len(label) <= most:
        return label
    return f"{label[: (most - 1) // 2]}…{label[-(most // 2) :]}"


def _saved(figure: Figure, file_format: str) -> bytes:
    image = io.BytesIO()
    figure.savefig(image, format=file_format, metadata=_UNDATED[file_format])
    return image.getvalue()


def _draw(drawing: Drawing) -> Figure:
    from matplotlib.figure import Figure

    figure = Figure()
    drawing(figure)
    return figure


@contextmanager
def _our_style() -> Iterator[None]:
    from matplotlib import style

    with style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")  # It is drawn as a box.
        yield


def note(axes: Axes, text: str) -> None:
    """Say why a panel is empty."""
    axes.text(0.5, 0.6, text, transform=axes.transAxes, ha="center")

"""A matplotlib figure as SVG, cut to what it shows."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

_POINTS = 72  # to an inch
_MARGIN = 0.1  # inches
_FIND = "_find_fonts_by_props"
_FRAME = re.compile(r'width="[^"]*" height="[^"]*" viewBox="[^"]*"([^>]*>)')


class _Canvas(FigureCanvasSVG):
    """Lays out, draws and measures with one renderer, which then sets each text only once."""

    def __init__(self, figure: Figure, renderer: RendererSVG) -> None:
        super().__init__(figure)
        self._renderer = renderer

    def get_renderer(self) -> RendererSVG:
        return self._renderer


def svg_of(figure: Any) -> str:
    """What `savefig(bbox_inches="tight")` shows. That draws twice; this draws once, and then moves the frame."""
    text, metadata = io.StringIO(), {"Date": None, "Creator": None}
    with matplotlib.rc_context({"svg.hashsalt": "rigcalc", "svg.fonttype": "path"}):
        if not isinstance(figure, Figure) or any(_needs_pixels(axes) for axes in figure.axes):
            figure.savefig(text, format="svg", metadata=metadata, bbox_inches="tight")
            return text.getvalue()
        canvas, dpi, backed = figure.canvas, figure.dpi, figure.get_frameon()
        width, height = figure.get_size_inches() * _POINTS
        renderer = RendererSVG(width, height, text, image_dpi=dpi, metadata=metadata)  # type: ignore[no-untyped-call]
        try:
            _Canvas(figure, renderer)
            figure.set(dpi=_POINTS, frameon=False)
            with _each_font_found_once():
                figure.draw(renderer)
                box = figure.get_tightbbox(renderer).padded(_MARGIN)
        finally:
            figure.set(dpi=dpi, frameon=backed, canvas=canvas)
        renderer.finalize()  # type: ignore[no-untyped-call]
    sides = (box.x0 * _POINTS, height - box.y1 * _POINTS, box.width * _POINTS, box.height * _POINTS)
    x, y, across, down = (f"{side:.3f}" for side in sides)
    colour, opacity = to_hex(figure.get_facecolor()), to_rgba(figure.get_facecolor())[3] * backed
    frame = f'width="{across}pt" height="{down}pt" viewBox="{x} {y} {across} {down}"'
    back = f'<rect x="{x}" y="{y}" width="{across}" height="{down}" fill="{colour}" fill-opacity="{opacity:g}"/>'
    return _FRAME.sub(rf"{frame}\1\n {back}", text.getvalue(), count=1)


@contextmanager
def _each_font_found_once() -> Iterator[None]:
    """matplotlib looks for a text's fonts each time it measures or draws it."""
    find, found = getattr(fontManager, _FIND, None), dict[int, Any]()

    def find_once(font: Any, *others: Any, **named: Any) -> Any:
        assert find
        if others or named:
            return find(font, *others, **named)
        return found.get(hash(font)) or found.setdefault(hash(font), find(font))

    setattr(fontManager, _FIND, find_once)
    try:
        yield
    finally:
        vars(fontManager).pop(_FIND, None)


def _needs_pixels(axes: Any) -> bool:
    return any(artist.get_rasterized() for artist in (axes, *axes.get_children()))

"""What a kernel's process loads and does before it takes its first cell."""

import os
import sys
import zlib

_INLINE = "module://matplotlib_inline.backend_inline"


def load_kernel() -> None:
    sys.modules["debugpy"] = None  # type: ignore[assignment]  # slow to load, and nobody debugs a build
    import handcalcs.handcalcs  # noqa: F401
    import ipykernel.compiler
    import ipykernel.kernelapp

    import rigcalc.run.build_kernel
    import rigcalc.run.extension  # noqa: F401

    # ipykernel names each cell by a hash that it works out in Python, byte by byte.
    vars(ipykernel.compiler)["murmur2_x86"] = lambda source, seed: zlib.crc32(source.encode(errors="replace"))


def load_matplotlib() -> None:
    import matplotlib.artist

    # A third of matplotlib's loading goes into writing the help of its artists, which nobody reads in a build.
    vars(matplotlib.artist)["kwdoc"] = lambda artist: ""
    matplotlib.artist.Artist._update_set_signature_and_docstring = lambda: None  # type: ignore[attr-defined]

    import matplotlib.backends.backend_svg
    import matplotlib.figure
    import matplotlib.mathtext

    matplotlib.mathtext.MathTextParser("path").parse("$x$")  # builds the grammar


def rehearse() -> None:
    """Has the modules, fonts and glyphs loaded that a kernel first asks for as it starts, and as it draws."""
    import IPython.core.completerlib
    import IPython.core.oinspect  # noqa: F401
    import matplotlib

    from rigcalc.figures import canvas
    from rigcalc.typeset.svg import svg_of

    with matplotlib.rc_context():
        figure, axes = canvas.new_figure(1)
        canvas.force(axes, (0, 0), (1, 0), r"$F_{1} \alpha$ = 1 kN")
        canvas.dimension(axes, (0, 0), (1, 0), "1 m")
        canvas.block(axes, (0, 0), 1, 1)
        canvas.write(axes, (0, 0), "A", weight="semibold")
        canvas.write(axes, (0, 0), "A", style="italic")
        svg_of(figure)


def launch() -> None:
    from ipykernel.kernelapp import IPKernelApp

    if matplotlib := sys.modules.get("matplotlib"):  # loaded before ipykernel could ask for figures in the notebook
        matplotlib.rcParams["backend"] = os.environ.get("MPLBACKEND") or _INLINE
    IPKernelApp.launch_instance()

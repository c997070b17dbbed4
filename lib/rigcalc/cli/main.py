"""The entry point: registers the commands, and turns errors into a message and an exit status."""

import gc
import io
import signal
import sys
from collections.abc import Callable
from functools import wraps
from typing import Any

import typer

from rigcalc.cli import auditing, building, checking, editing, exploring, rendering, serving
from rigcalc.cli.options import COULD_NOT_RUN, INTERRUPTED
from rigcalc.cli.terminal import complain, say
from rigcalc.errors import RigcalcError
from rigcalc.version import __version__

app = typer.Typer(
    help="Calculation notebooks that publish structural reports for event rigging.",
    epilog=f"rigcalc {__version__}",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _guarded(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(**arguments: Any) -> None:
        try:
            command(**arguments)
        except RigcalcError as error:
            complain(f"Error: {error}")
            raise typer.Exit(COULD_NOT_RUN) from None
        except KeyboardInterrupt:
            complain("Interrupted. Earlier output is left as it was.")
            raise typer.Exit(INTERRUPTED) from None
        except BrokenPipeError:
            raise  # typer ends quietly when `head` stops reading
        except OSError as error:
            complain(f"Error: {error.filename or 'a file'} cannot be used ({error.strerror or error}).")
            raise typer.Exit(COULD_NOT_RUN) from None

    return run


_COMMANDS: dict[str, Callable[..., None]] = {
    "build": building.build, "check": checking.check, "list": checking.list_reports, "params": checking.params,
    "schema": checking.schema, "audit": auditing.audit, "diff": auditing.diff, "verify": auditing.verify,
    "sweep": exploring.sweep, "solve": exploring.solve, "init": editing.init, "new": editing.new,
    "watch": building.watch, "serve": serving.serve, "pre-render": rendering.pre_render,
}  # fmt: skip
for _name, _command in _COMMANDS.items():
    app.command(_name)(_guarded(_command))


# typer loads pydantic to parse any option, which would take longer than these need altogether.
_WITHOUT_OPTIONS: dict[str, Callable[[], None]] = {
    "list": checking.list_reports,
    "--version": lambda: say(f"rigcalc {__version__}"),
}


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a pipe on Windows would use a code page
    if quick := _WITHOUT_OPTIONS.get(" ".join(sys.argv[1:])):
        return quick()
    for stop in (signal.SIGINT, signal.SIGTERM):  # both clean up, also in a job that a script has put in the background
        signal.signal(stop, signal.default_int_handler)
    gc.set_threshold(50_000)  # loading the libraries makes many objects and little garbage
    try:
        app(prog_name="rigcalc")
    finally:
        gc.freeze()  # spares the collections at exit

"""A function called in a process of its own: cells change the working folder, so no thread may run them."""

import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from rigcalc.errors import CalcError, OutputError, RigcalcError, explain
from rigcalc.run import forks

_DONE = ".done"


@contextmanager
def aside(
    function: str, arguments: tuple[Any, ...], steps: Sequence[forks.Step], purpose: str
) -> Iterator[Callable[[], Any]]:
    """Starts `module:function`, and gives a function that waits for its value. `purpose` ends "the process that"."""
    scratch = tempfile.TemporaryDirectory(prefix="rigcalc", ignore_cleanup_errors=True)
    with scratch as folder, ThreadPoolExecutor(1) as pool:
        exchange = Path(folder) / "call"
        exchange.write_bytes(pickle.dumps((function, arguments)))
        starting = pool.submit(_started, exchange, steps)  # which waits while the libraries load

        def finished() -> Any:
            starting.result().wait()
            try:
                outcome = pickle.loads(exchange.with_suffix(_DONE).read_bytes())
            except (FileNotFoundError, EOFError, pickle.UnpicklingError):
                outcome = died(purpose)
            return value_of(outcome)

        try:
            yield finished
        finally:
            starting.result().kill()
            starting.result().wait()


def _started(exchange: Path, steps: Sequence[forks.Step]) -> subprocess.Popen[bytes] | forks.Fork:
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()", str(exchange)]
    silent = subprocess.DEVNULL
    forked = forks.fork(f"{__name__}:serve", [str(exchange)], steps, str(Path.cwd()), os.environ)
    return forked or subprocess.Popen(command, stdin=silent, stdout=silent, stderr=silent)


def serve() -> None:
    exchange = Path(sys.argv[1])
    exchange.with_suffix(_DONE).write_bytes(pickle.dumps(outcome_of(*pickle.loads(exchange.read_bytes()))))


def outcome_of(function: str, arguments: tuple[Any, ...]) -> Any:
    """Its value or its error, to be sent to the caller."""
    try:
        return resolve_name(function)(*arguments)
    except (RigcalcError, OSError) as error:
        return error
    except Exception as error:
        return OutputError(f"unexpected {explain(error)}. Please report it.")


def value_of(outcome: Any) -> Any:
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def died(purpose: str) -> CalcError:
    return CalcError(f"the process that {purpose} died. Build again.")

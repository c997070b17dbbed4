"""The parts of a report that need further runs of its notebook: the influences and the audit.

They run in a process of their own, beside the kernel, since a notebook's cells must not run in a thread.
"""

import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor as Pool
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from rigcalc.audit.findings import Audit, audit
from rigcalc.audit.printed import printed_file
from rigcalc.audit.sensitivity import Influence, influences
from rigcalc.errors import CalcError, RigcalcError
from rigcalc.run import forks
from rigcalc.run.evaluate import evaluate
from rigcalc.run.job import Job
from rigcalc.run.preloading import steps_for

_DONE = ".done"


@dataclass(frozen=True)
class Review:
    influences: list[Influence] = field(default_factory=list)
    audit: Audit | None = None


def review(job: Job, seconds: float) -> Review:
    try:
        record = evaluate(job, seconds)
    except CalcError:
        return Review()  # the kernel reports the error, or can run what only IPython understands
    try:
        audited = printed_file(job) and job.edition == "recalculation" and job.with_original_inputs()
    except RigcalcError:
        audited = False  # an edited notebook no longer takes the original's inputs
    return Review(influences(job, record, seconds), audit(job, seconds, record) if audited else None)


@contextmanager
def review_in_subprocess(job: Job, seconds: float) -> Iterator[Callable[[], Review]]:
    """Starts the review, and gives a function that waits for it."""
    if not job.inputs:
        yield Review
        return
    with tempfile.TemporaryDirectory(prefix="rigcalc", ignore_cleanup_errors=True) as folder, Pool(1) as pool:
        exchange = Path(folder) / "review"
        exchange.write_bytes(pickle.dumps((job, seconds)))
        starting = pool.submit(_started, job, exchange)  # which waits while the libraries load

        def finished() -> Review:
            starting.result().wait()
            try:
                outcome: Review | RigcalcError = pickle.loads(exchange.with_suffix(_DONE).read_bytes())
            except (FileNotFoundError, EOFError, pickle.UnpicklingError):
                raise CalcError("the process that audits the report died. Build again.") from None
            if isinstance(outcome, RigcalcError):
                raise outcome
            return outcome

        try:
            yield finished
        finally:
            starting.result().kill()
            starting.result().wait()


def _started(job: Job, exchange: Path) -> subprocess.Popen[bytes] | forks.Fork:
    steps = steps_for(job, printing=False)
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()", str(exchange)]
    silent = subprocess.DEVNULL
    forked = forks.fork(f"{__name__}:serve", [str(exchange)], steps, str(Path.cwd()), os.environ)
    return forked or subprocess.Popen(command, stdin=silent, stdout=silent, stderr=silent)


def serve() -> None:
    exchange = Path(sys.argv[1])
    try:
        outcome: Review | RigcalcError = review(*pickle.loads(exchange.read_bytes()))
    except RigcalcError as error:
        outcome = error
    exchange.with_suffix(_DONE).write_bytes(pickle.dumps(outcome))

"""Running many cases of one job on all cores."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any, TypeVar

import psutil

from rigcalc.errors import CalcError

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")
_work: Callable[[Any], Any] | None = None  # of this worker


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def kill_children() -> None:
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.Error):
            child.kill()


def on_all_cores(work: Callable[[Task], Outcome], tasks: Iterable[Task], count: int) -> Iterator[Outcome]:
    """`map(work, tasks)`, in order, with only a few tasks in memory at a time. `work` must pickle."""
    workers = min(cores(), count // 2, 60)  # Windows allows 61
    if workers < 2:
        yield from map(work, tasks)
        return
    remaining, size = iter(tasks), min(max(count // (8 * workers), 1), 16)
    waiting: deque[Future[list[Outcome]]] = deque()
    before = set(multiprocessing.active_children())
    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), start_worker, (work,)) as pool:
        try:
            while batch := list(islice(remaining, size)):
                with ctrl_c_held_back():
                    waiting.append(pool.submit(_run_batch, batch))
                if len(waiting) > 3 * workers:
                    yield from waiting.popleft().result()
            while waiting:
                yield from waiting.popleft().result()
        except BrokenProcessPool:
            raise CalcError("a process that ran the cases died. It was killed, or ran out of memory.") from None
        except BaseException:
            for worker in set(multiprocessing.active_children()) - before:
                worker.kill()
            raise


@contextmanager
def ctrl_c_held_back() -> Iterator[None]:
    """A worker that starts now inherits this, and so cannot print a traceback while it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def start_worker(work: Callable[[Any], Any] | None = None) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    gc.set_threshold(50_000)
    for library in ("OMP", "OPENBLAS", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")  # each core already has its worker
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run_batch(tasks: list[Any]) -> list[Any]:
    assert _work
    return list(map(_work, tasks))

"""Warm processes that run notebooks, so that a dead or endless one cannot take the server with it."""

import asyncio
import gc
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
import time
from collections.abc import AsyncGenerator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from pkgutil import resolve_name
from typing import Any

import psutil

from rigcalc.errors import RigcalcError, explain

Event = dict[str, Any]
Tell = Callable[[Event], None]
Task = tuple[str, *tuple[Any, ...]]  # `module:function` and its arguments, which only the worker need load

DIED = "The calculation died. It was killed, crashed or ran out of memory. Look at the notebook, and try again."
ENDLESS = "The calculation did not end in time, and was stopped. Look for a loop without an end in the notebook."
_LOOK_EVERY = 0.1  # seconds between looks at the clock; an answer is not delayed by it
_READY = "ready"


class Worker:
    """Runs one task at a time, in the order asked.

    A task that nobody waits for any more gets `grace` seconds to end, which spares a new process its start.
    """

    def __init__(self, *modules: str, grace: float = 0, in_background: bool = True) -> None:
        self._modules, self._grace, self._in_background = modules, grace, in_background
        self._turns = ThreadPoolExecutor(1)
        self._closed = threading.Event()
        self._process: Any = None
        self._pipe: Any = None
        self._scratch = ""

    def warm_up(self, task: Task | None = None) -> None:
        if self._process is None and task:
            self._turns.submit(self._attend, task, float("inf"), lambda event: None, threading.Event())
        elif self._process is None:
            self._turns.submit(self._start)

    async def run(self, task: Task, seconds: float = float("inf")) -> AsyncGenerator[Event, None]:
        """What the task tells. If it fails, dies or takes longer than `seconds`, the last event is an `error`."""
        loop, events, abandoned = asyncio.get_running_loop(), asyncio.Queue[Event | None](), threading.Event()

        def tell(event: Event | None) -> None:
            with suppress(RuntimeError):  # the server has stopped
                loop.call_soon_threadsafe(events.put_nowait, event)

        self._turns.submit(self._attend, task, seconds, tell, abandoned).add_done_callback(lambda _: tell(None))
        try:
            while (event := await events.get()) is not None:
                yield event
        finally:
            abandoned.set()

    def close(self) -> None:
        self._closed.set()
        self._turns.shutdown()
        self._kill()

    def _start(self) -> None:
        if self._closed.is_set() or (self._process and self._process.is_alive()):
            return
        self._kill()
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._scratch = tempfile.mkdtemp(prefix="rigcalc")  # a process that is killed cannot clear up after itself
        process = context.Process(target=_work, args=(theirs, self._modules, self._in_background, self._scratch))
        process.start()
        theirs.close()
        self._process = process

    def _attend(self, task: Task, seconds: float, tell: Tell, abandoned: threading.Event) -> None:
        if abandoned.is_set() or self._closed.is_set():
            return
        deadline = float("inf")
        try:
            self._start()
            self._pipe.send(task)
            while time.monotonic() < deadline and not self._closed.is_set():
                if self._pipe.poll(_LOOK_EVERY):
                    if (event := self._pipe.recv()) is None:
                        return
                    if event == _READY:  # the time that a process takes to start is not the notebook's
                        deadline = time.monotonic() + seconds
                    else:
                        tell(event)
                elif not self._process.is_alive():  # one of its children may still hold the pipe
                    raise EOFError
                if abandoned.is_set():
                    deadline = min(deadline, time.monotonic() + self._grace)
            tell({"error": ENDLESS})
        except (EOFError, OSError):
            tell({"error": DIED})
        self._kill()

    def _kill(self) -> None:
        if self._process is None:
            return
        children: list[Any] = []
        with suppress(psutil.Error):
            children = psutil.Process(self._process.pid).children(recursive=True) if self._process.is_alive() else []
        for process in (self._process, *children):
            with suppress(psutil.Error):
                process.kill()
        self._process.join()
        self._pipe.close()
        shutil.rmtree(self._scratch, ignore_errors=True)
        self._process = None


def _work(pipe: Any, modules: tuple[str, ...], in_background: bool, scratch: str) -> None:
    tempfile.tempdir = scratch
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server answers Ctrl-C
    threading.Thread(target=_end_with_server, daemon=True).start()
    for library in ("OMP", "OPENBLAS", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")  # the matrices are small, and the cores are shared
    if in_background and hasattr(os, "nice"):
        os.nice(5)  # the live answers come first
    gc.set_threshold(50_000)
    for module in modules:
        import_module(module)
    with suppress(EOFError, OSError):
        while True:
            name, *arguments = pipe.recv()
            pipe.send(_READY)
            try:
                resolve_name(name)(*arguments, pipe.send)
            except Exception as error:
                pipe.send({"error": str(error) if isinstance(error, RigcalcError) else explain(error)})
            pipe.send(None)


def _end_with_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)

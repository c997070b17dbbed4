"""Executes a notebook with papermill, in a kernel of the Python that is running."""

import asyncio
import json
import logging
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass
from functools import lru_cache
from pathlib import Path
from queue import Empty
from typing import Any

import nbformat
import papermill
import zmq
from jupyter_client.asynchronous.client import AsyncKernelClient
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_client.provisioning.local_provisioner import LocalProvisioner
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from rigcalc.errors import CalcError, Refusal
from rigcalc.record.items import Item
from rigcalc.run import engine, standby
from rigcalc.run.finishing import finished
from rigcalc.run.forks import Step
from rigcalc.run.job import Job
from rigcalc.run.preloading import steps_for
from rigcalc.run.roots import lend_roots
from rigcalc.run.time_limit import DEFAULT_SECONDS, too_slow
from rigcalc.sheet import drawings
from rigcalc.sheet.outline import Outline, markdown_items
from rigcalc.typeset.jupyter import CELLS_ADDED, JOB_PARAMETER, items_in

_KERNELSPEC = {"name": "python3", "display_name": "Python 3", "language": "python"}
_START_SECONDS = 120
_KERNEL = "--IPKernelApp.kernel_class=rigcalc.run.build_kernel.BuildKernel"
# Under `python -P`, IPython leaves the notebook's folder off the path.
_FINDS_OWN_MODULES = "--IPKernelApp.exec_lines=__import__('sys').path.append(__import__('os').getcwd())"
_LOG = logging.getLogger("rigcalc.kernel")
_LOG.disabled = True  # every failure is raised with a message of our own
logging.getLogger("papermill").setLevel(logging.CRITICAL)


@dataclass(frozen=True)
class Execution:
    notebook: NotebookNode
    items_of_cell: list[list[Item]]  # for each cell of the executed notebook

    @property
    def items(self) -> list[Item]:
        return [item for items in self.items_of_cell for item in items]


class _Provisioner(LocalProvisioner):
    steps: Sequence[Step]
    variables: dict[str, str]

    async def launch_kernel(self, cmd: list[str], **options: Any) -> Any:
        arguments = cmd[cmd.index(standby.LAUNCHER) + 1 :]
        process: Any = standby.take(str(options["cwd"]), arguments, self.steps, self.variables)
        if process is None:
            options["env"] |= self.variables
            return await super().launch_kernel(cmd, **options, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.process = process
        self.pid = self.pgid = process.pid
        return self.connection_info

    async def kill(self, restart: bool = False) -> None:
        await super().kill(restart)
        for _ in range(50):  # the manager would look only ten times a second
            if await self.poll() is None:
                await asyncio.sleep(0.002)


class _Client(AsyncKernelClient):
    """Spares the third of a second that jupyter_client sleeps while it connects."""

    def start_channels(self, *channels: bool, **named: bool) -> None:
        self.context.setsockopt(zmq.RECONNECT_IVL, 10)
        super().start_channels(*channels, **named)

    async def wait_for_ready(self, timeout: float | None = None) -> None:
        """Ready once a broadcast has arrived, so that no output can be missed."""
        deadline = time.monotonic() + (timeout or _START_SECONDS)
        while time.monotonic() < deadline and await self.is_alive():
            self.kernel_info()
            with suppress(Empty):
                await self.get_shell_msg(timeout=1)
                await self.get_iopub_msg(timeout=0.05)
                return
        raise RuntimeError("it gave no answer")


def _manager_class(folder: Path, steps: Sequence[Step]) -> type[AsyncKernelManager]:
    class OwnKernel(AsyncKernelManager):
        """Needs no registered kernelspec, and cannot pick up another environment's."""

        def __init__(self, **options: Any) -> None:
            super().__init__(**options, connection_file=str(folder / "kernel.json"), log=_LOG)
            self.client_factory = _Client
            self.provisioner = _Provisioner(kernel_id=folder.name, kernel_spec=self.kernel_spec, parent=self)
            self.provisioner.steps = steps
            self.provisioner.variables = {drawings.FOLDER_VARIABLE: str(folder)}
            # Sockets in a private folder: no port to race for, and none open to other users.
            if os.name == "posix" and len(os.fsencode(folder)) < 80:
                self.transport, self.ip = "ipc", str(folder / "k")

        @property
        def kernel_spec(self) -> KernelSpec:
            options = ["-f", "{connection_file}", "--HistoryManager.enabled=False", _KERNEL, _FINDS_OWN_MODULES]
            return KernelSpec(argv=[sys.executable, "-P", "-m", standby.LAUNCHER, *options])

    return OwnKernel


@lru_cache(maxsize=8)
def _drawings_of(notebook_digest: str, library_digest: str) -> dict[str, bytes]:
    """Holds the figures of this code's last run. An edit of it starts with none."""
    return {}


def execute(job: Job, seconds: float = DEFAULT_SECONDS) -> Execution:
    """The first error stops the run. `seconds` limits each cell."""
    started: list[NotebookNode] = []
    ended: list[NotebookNode] = []
    steps = steps_for(job)
    handed_over = {
        "inputs": {key: astuple(supplied) for key, supplied in job.inputs.items()},
        "edition": job.edition,
        "mark": job.wording.mark,
        "catalogues": job.wording.catalogues,
    }
    with tempfile.TemporaryDirectory(prefix="rigcalc", ignore_cleanup_errors=True) as folder:
        lend_roots(Path(folder), job.parameters.workspace.roots)
        kept = _drawings_of(job.notebook.digest, job.library)
        for key, svg in list(kept.items()):
            Path(folder, key + drawings.EARLIER).write_bytes(svg)
        client = {
            "timeout": max(round(seconds), 1), "startup_timeout": _START_SECONDS, "log": _LOG,
            "kernel_manager_class": _manager_class(Path(folder), steps), "shutdown_kernel": "immediate",
            "resources": {"metadata": {"path": str(job.notebook.path.parent)}}, "record_timing": False,
            "on_cell_execute": lambda cell, cell_index: started.append(cell),
        }  # fmt: skip
        try:
            papermill.execute_notebook(
                _prepared(job), None, parameters={JOB_PARAMETER: json.dumps(handed_over)},
                kernel_name="python3", language="python", progress_bar=False,
                request_save_on_cell_execute=False, autosave_cell_every=0,
                engine_name=engine.NAME, client=client, on_executed=ended.append,
            )  # fmt: skip
        except CellTimeoutError:
            raise _failure(job, started, too_slow(seconds)) from None
        except DeadKernelError:
            died = CalcError("the kernel died. It was killed, crashed or ran out of memory. Build again.")
            raise _failure(job, started, died) from None
        except CellExecutionError as error:
            stopped = error.ename == "SystemExit" and error.evalue in ("", "0")
            cause = CalcError("the cell stopped the run." if stopped else f"{error.ename}: {error.evalue}")
            raise _failure(job, started, cause) from None
        except RuntimeError as error:
            raise CalcError(f"the kernel died or could not start ({error}). Build again.") from None
        kept.clear()
        kept |= {path.stem: path.read_bytes() for path in Path(folder).glob(f"*{drawings.USED}")}
    if any(output.output_type == "error" for cell in started for output in cell.outputs):
        raise _failure(job, started, CalcError("the cell stopped the run."))  # as a figure that cannot be shown does
    (executed,) = ended
    _make_repeatable(executed)
    outline = Outline(job.notebook.top_depth)
    placed = [outline.place(_items(job, index, cell)) for index, cell in enumerate(executed.cells[CELLS_ADDED:])]
    return Execution(executed, [*([] for _ in range(CELLS_ADDED)), *finished(job.notebook, placed)])


def _prepared(job: Job) -> NotebookNode:
    """The notebook's cells alone, with ids that give their place."""
    cells = [_new_cell("code", f'{JOB_PARAMETER} = ""', "job")]
    cells[0].metadata.tags = ["parameters"]
    for index, (cell, stored) in enumerate(zip(job.notebook.cells, job.notebook.content["cells"], strict=True)):
        cells.append(_new_cell(cell.kind, cell.source, f"cell-{index}"))
        if cell.kind == "markdown" and stored.get("attachments"):
            cells[-1].attachments = nbformat.from_dict(stored["attachments"])
    notebook: NotebookNode = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": _KERNELSPEC})
    return notebook


def _new_cell(kind: str, source: str, name: str) -> NotebookNode:
    """nbformat's own makers compile a schema for each kind of cell; the whole notebook is validated anyway."""
    cell = {"cell_type": kind if kind in ("code", "markdown") else "raw", "id": name, "metadata": {}, "source": source}
    node: NotebookNode = nbformat.from_dict(cell | {"execution_count": None, "outputs": []} if kind == "code" else cell)
    return node


def _items(job: Job, index: int, cell: NotebookNode | None) -> list[Item]:
    if index in job.notebook.markdown:
        return markdown_items(job.notebook.markdown[index], job.wording)
    return [
        item | {"svg": output.data["image/svg+xml"]} if item["kind"] == "figure" else item
        for output in (cell.get("outputs", ()) if cell else ())
        for item in items_in(output)
    ]


def _failure(job: Job, started: list[NotebookNode], cause: CalcError) -> CalcError:
    """The kernel's own account of the error, if it lived to give one, at the last cell that started."""
    ran = {int(cell.id.removeprefix("cell-")): cell for cell in started if cell.id.startswith("cell-")}
    if not ran:
        return cause
    outline = Outline(job.notebook.top_depth)
    for index in range(max(ran) + 1):
        for item in outline.place(_items(job, index, ran.get(index))):
            if item["kind"] == "error":
                cause = (Refusal if item.get("refusal") else CalcError)(item["message"], item["line"], item["source"])
    magic = job.notebook.cells[max(ran)].magic[0]
    if "Cell magic" in cause.message and magic in ("calc", "inputs", "text", "include"):
        cause = CalcError(f"%%{magic} needs a cell with `%load_ext rigcalc` above it.", 1)
    return job.notebook.failure(max(ran), outline.label, cause)


def _make_repeatable(notebook: NotebookNode) -> None:
    """Drop clock times and random ids, so that the same inputs give the same bytes."""
    notebook.metadata.pop("papermill", None)
    notebook.cells[1].id = "injected-parameters"
    for cell in notebook.cells:
        cell.metadata.pop("papermill", None)

"""
What runs in the threads of a Dask worker.

Sage crashes there, so this module is sent by value and must import nothing of Sage or sage_krull.
Each thread keeps one child process, and replaces it when it dies or overruns.
"""

from __future__ import annotations

import os
import subprocess
import sys
import threading
from multiprocessing.connection import Pipe
from typing import Any

_Child = tuple[Any, Any]  # a process, and the connection to it


def run(worker: Any, job: str, request: bytes, timeout: float | None) -> bytes | Exception:
    """The child's reply to a request, or the reason why there is none."""
    children, stopped = _state(worker, job)
    thread = threading.get_ident()
    try:
        child = children.get(thread)
        if child is None:
            if stopped.is_set():
                return InterruptedError("map_ideals was interrupted")
            child = children[thread] = _start()
            if stopped.is_set():  # perhaps just now, too early to see that child
                child[0].kill()
            child[1].recv_bytes()  # Sage has started; that does not count against the limit
        connection = child[1]
        connection.send_bytes(request)
        if connection.poll(timeout):
            return connection.recv_bytes()
    except (EOFError, OSError):
        status = _end(children.pop(thread, None))
        return ChildProcessError(f"the process for this ideal ended with status {status}; see the worker's log")
    _end(children.pop(thread, None))
    return TimeoutError(f"no answer within {timeout} seconds")


def stop(worker: Any, job: str) -> None:
    """End the children of a job. Dask may still start tasks that were cancelled, so the job stays marked."""
    children, stopped = _state(worker, job)
    stopped.set()
    for thread, (process, _) in list(children.items()):
        process.kill()
        process.stdin.close()
        process.wait()
        children.pop(thread, None)


def _state(worker: Any, job: str) -> tuple[dict[int, _Child], threading.Event]:
    return vars(worker).setdefault(job, ({}, threading.Event()))


def _start() -> _Child:
    ours, theirs = Pipe()
    with theirs:
        process = subprocess.Popen(
            [sys.executable, "-m", "sage_krull._interface.cluster.child", str(theirs.fileno())],
            stdin=subprocess.PIPE,
            pass_fds=[theirs.fileno()],
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
    return process, ours


def _end(child: _Child | None) -> int | None:
    if child is None:
        return None
    process, connection = child
    process.kill()
    process.stdin.close()
    connection.close()
    return int(process.wait())

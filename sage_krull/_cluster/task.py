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


def run(worker: Any, job: str, request: bytes, timeout: float | None) -> bytes | Exception:
    """The child's reply to a request, or the reason why there is none."""
    children = vars(worker).setdefault(job, {})
    thread = threading.get_ident()
    try:
        if thread not in children:
            children[thread] = _start()
            children[thread][1].recv_bytes()  # Sage has started; that does not count against the limit
        connection = children[thread][1]
        connection.send_bytes(request)
        if connection.poll(timeout):
            return connection.recv_bytes()
    except (EOFError, OSError):
        status = _end(children.pop(thread, None))
        return ChildProcessError(f"the process for this ideal ended with status {status}; see the worker's log")
    _end(children.pop(thread, None))
    return TimeoutError(f"no answer within {timeout} seconds")


def stop(worker: Any, job: str) -> None:
    for process, _ in list(vars(worker).pop(job, {}).values()):
        process.kill()
        process.wait()


def _start() -> tuple[Any, Any]:
    ours, theirs = Pipe()
    with theirs:
        process = subprocess.Popen(
            [sys.executable, "-m", "sage_krull._cluster.child", str(theirs.fileno())],
            stdin=subprocess.PIPE,
            pass_fds=[theirs.fileno()],
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
    return process, ours


def _end(child: tuple[Any, Any] | None) -> int | None:
    if child is None:
        return None
    process, connection = child
    process.kill()
    process.stdin.close()
    connection.close()
    return int(process.wait())

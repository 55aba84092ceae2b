"""A process that answers one request after another, in its main thread."""

from __future__ import annotations

import os
import pickle
import signal
import sys
from contextlib import suppress
from multiprocessing.connection import Connection

from sage.misc.persist import dumps, loads


def _reply(request: bytes) -> bytes:
    try:
        function, ideal = pickle.loads(request)
        result = pickle.loads(function)(loads(ideal))
    except Exception as error:
        result = error
    try:
        return bytes(dumps(result))
    except Exception as error:
        return bytes(dumps(pickle.PicklingError(f"cannot send back {result!r}: {error}")))


def _end_with_the_worker(connection: Connection) -> None:
    """Standard input closes when the worker dies or lets go. Then end this process, and any that it has started.

    A second process waits for that: no thread runs while Singular does, and macOS ignores SIGIO.
    """
    os.setsid()
    if not os.fork():
        try:
            connection.close()  # or the worker would not notice a crash
            os.read(0, 1)
        finally:
            os.killpg(0, signal.SIGKILL)


def _serve(connection: Connection) -> None:
    _end_with_the_worker(connection)
    connection.send_bytes(b"")
    with suppress(EOFError):
        while True:
            connection.send_bytes(_reply(connection.recv_bytes()))


if __name__ == "__main__":
    _serve(Connection(int(sys.argv[1])))

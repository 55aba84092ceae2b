"""A process that answers one request after another, in its main thread."""

from __future__ import annotations

import fcntl
import os
import pickle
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


def _serve(connection: Connection) -> None:
    # Standard input closes when the worker dies. SIGIO then ends this process, even inside Singular.
    fcntl.fcntl(0, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(0, fcntl.F_SETFL, fcntl.fcntl(0, fcntl.F_GETFL) | os.O_ASYNC)
    connection.send_bytes(b"")
    with suppress(EOFError):
        while True:
            connection.send_bytes(_reply(connection.recv_bytes()))


if __name__ == "__main__":
    _serve(Connection(int(sys.argv[1])))

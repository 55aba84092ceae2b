"""Map a function over many ideals on a Dask cluster."""

from __future__ import annotations

import pickle as _pickle
import uuid as _uuid
from collections.abc import Callable, Iterable
from typing import Any

from sage.misc import persist as _persist

from ._groundwork.support import compat as _compat
from ._interface.cluster import task as _task

__all__ = ["map_ideals"]


def map_ideals(client: Any, function: Callable[[Any], Any], ideals: Iterable[Any], timeout: Any = None) -> list[Any]:
    r"""
    Return ``function(ideal)`` for each ideal, computed on a Dask cluster.

    Sage crashes in the threads of a Dask worker, so each thread hands its ideals to a process of
    its own. The cluster needs no settings for that, only ``sage_krull`` on the workers' machines.

    INPUT:

    - ``client`` -- a ``distributed.Client``
    - ``function`` -- any function of one ideal, also a ``lambda`` or a ``functools.partial``
    - ``ideals`` -- an iterable
    - ``timeout`` -- the seconds that each ideal may take (default: no limit)

    OUTPUT: a list in the order of ``ideals``. Where there is no result it holds an exception: the one
    that ``function`` raised, ``TimeoutError``, or ``ChildProcessError`` if the process died.

    EXAMPLES::

        sage: from sage_krull.dask import map_ideals
        sage: from distributed import Client                                   # needs distributed
        sage: R.<x,y> = ZZ[]
        sage: ideals = [R.ideal(2*x, 2*y), R.ideal(x, y)]
        sage: with Client(processes=False, n_workers=1, dashboard_address=None) as client:  # needs distributed
        ....:     print(map_ideals(client, sage_krull.krull_dimension, ideals, timeout=60))
        [2, 1]
    """
    _compat.require_main_thread()
    distributed = _compat.optional("distributed", "map_ideals", "distributed")
    cloudpickle = _compat.optional("cloudpickle", "map_ideals", "distributed")
    if not isinstance(client, distributed.Client):
        raise TypeError(f"client must be a distributed.Client, not {type(client).__name__}")
    if not callable(function):
        raise TypeError(f"function must be callable, such as sage_krull.krull_dimension, not {function!r}")
    seconds = None if timeout is None else float(timeout)
    if seconds is not None and not 0 < seconds < float("inf"):
        raise ValueError("timeout must be a positive number of seconds, or None")
    cloudpickle.register_pickle_by_value(_task)
    job, code = f"sage_krull-{_uuid.uuid4().hex}", cloudpickle.dumps(function)
    run, stop = _task.run, _task.stop

    # Dask sends local functions by value, so no worker imports this package.
    def on_worker(request: bytes) -> Any:
        return run(distributed.get_worker(), job, request, seconds)

    def clean_up(dask_worker: Any) -> None:
        stop(dask_worker, job)

    requests = [_pickle.dumps((code, _persist.dumps(ideal))) for ideal in ideals]
    futures = []
    try:
        futures = client.map(on_worker, requests, pure=False)
        return [_result(future) for future in futures]
    finally:
        client.run(clean_up, on_error="ignore")
        client.cancel(futures)


def _result(future: Any) -> Any:
    try:
        reply = future.result()
        return _persist.loads(reply) if isinstance(reply, bytes) else reply
    except Exception as error:
        return error

"""Time one call in a child process, under limits of time and memory."""

from __future__ import annotations

import gc
import os
import pickle
import resource
import signal
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from cases import ideal_of, katsura

_Call = Callable[[Any], Any]
_Derive = Callable[[Any], Iterable[tuple[str, Any]]]
_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the unit of ru_maxrss


@dataclass
class Measurement:
    seconds: float
    megabytes: float  # the peak, above what the process held once the input was read
    answer: Any = None
    failure: str = ""
    derived: dict[str, Any] = field(default_factory=dict)


def show(measurement: Measurement) -> list[str]:
    seconds = f"> {measurement.seconds:g}" if measurement.failure == "time" else f"{measurement.seconds:.3f}"
    return [seconds if measurement.failure in ("", "time") else measurement.failure, f"{measurement.megabytes:.0f}"]


def measure(
    build: Callable[[], Any],
    call: _Call,
    seconds: float,
    gigabytes: float,
    warm_up: _Call | None = None,
    derive: _Derive | None = None,
) -> Measurement:
    """``build`` is not timed. The child is a fork, so it starts with Sage loaded and nothing else to reuse.

    With ``derive`` the answer stays in the child, which sends the named values that it derives within the limit again.
    """
    reader, writer = os.pipe()
    child = os.fork()
    if not child:
        try:
            os.close(reader)
            with os.fdopen(writer, "wb", buffering=0) as pipe:
                # The first call in a fork copies the pages that it writes to. A running Sage does not pay that.
                (warm_up or call)(ideal_of(katsura, 4)())
                _child(build, call, seconds, gigabytes, derive, pipe)
        finally:
            os._exit(0)
    os.close(writer)
    messages = []
    with os.fdopen(reader, "rb") as pipe:
        while pipe.peek(1):
            messages.append(pickle.load(pipe))
    _, status, usage = os.wait4(child, 0)
    if not messages:
        return Measurement(seconds, 0, failure="unreadable")
    if len(messages) >= 2:
        elapsed, peak, answer, failure = messages[1]
        return Measurement(elapsed, (peak - messages[0]) / _MEGABYTE, answer, failure, dict(messages[2:]))
    megabytes = (usage.ru_maxrss - messages[0]) / _MEGABYTE
    timed_out = os.WIFSIGNALED(status) and os.WTERMSIG(status) == signal.SIGALRM
    return Measurement(seconds, megabytes, failure="time" if timed_out else "memory")


def _child(
    build: Callable[[], Any], call: _Call, seconds: float, gigabytes: float, derive: _Derive | None, pipe: Any
) -> None:
    argument = build()
    gc.collect()
    pickle.dump(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, pipe)
    if os.path.exists("/proc/self/statm"):
        with open("/proc/self/statm") as statm:
            limit = int(statm.read().split()[0]) * resource.getpagesize() + int(gigabytes * 2**30)
        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (limit if hard < 0 else min(limit, hard), hard))
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    start = time.perf_counter()
    try:
        answer, failure = call(argument), ""
    except Exception as error:
        answer, failure = None, type(error).__name__
    elapsed = time.perf_counter() - start
    signal.setitimer(signal.ITIMER_REAL, 0)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    pickle.dump((elapsed, peak, None if derive else answer, failure), pipe)
    if derive and not failure:
        signal.setitimer(signal.ITIMER_REAL, seconds)
        for named in derive(answer):
            pipe.write(pickle.dumps(named))


def table(title: str, head: list[str], rows: list[list[object]]) -> None:
    print(f"\n## {title}\n")
    for row in (head, ["---"] * len(head), *rows):
        print(f"| {' | '.join(map(str, row))} |", flush=True)

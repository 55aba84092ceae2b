"""What each shortcut and each search earns: all work that consults its switch is timed again without it."""

from __future__ import annotations

import gc
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from multiprocessing import get_context
from time import process_time
from typing import Any, NamedTuple

import sage_krull
from sage_krull._groundwork.support import switches

from sage.all import QQ, ZZ

import families
import further
import matroids
import reduction
import scaling
from cases import Case, classical, hard
from measure import measure

NOISE = 0.05  # seconds. Beyond these, one run of the same work is seldom half as long again as another.
ENOUGH = 5  # seconds of loss, after which a shortcut has shown its worth


class Work(NamedTuple):
    name: str
    build: Callable[[], Any]
    call: Callable[[Any], Any]


_works: list[Work] = []  # the jobs are forks, and find them here


def of_cases(cases: Iterable[Case], questions: Sequence[str]) -> Iterator[Work]:
    """A case over a field, or one that counts primes, gets the questions about primes alone."""
    for case in cases:
        is_decomposition = "number_of_minimal_primes" in case.expect
        for name in ("minimal_associated_primes", "associated_primes", "is_prime") if is_decomposition else questions:
            yield Work(f"{name} of {case.name}", case.ideal, getattr(sage_krull, name))


def built_in(questions: Sequence[str]) -> Iterator[Work]:
    """The inputs of all scripts of the benchmark."""
    systems = {case.name: case for case in (*classical(), *hard())}.values()
    yield from of_cases(systems, [*questions, "combinatorial_dimension", "has_free_representation"])
    yield from (Work(name, build, call) for name, build, call, _ in scaling.works())
    yield Work("500 small ideals", lambda: ZZ["x,y"], partial(scaling.many_calls, count=500))
    yield from of_cases(matroids.built(), ["fiber_dimensions", "krull_dimension"])
    for name, equations, _ in reduction.built_in():
        yield Work(f"bad reduction: {name}", partial(reduction.scheme, equations), sage_krull.primes_of_bad_reduction)
    for name, texts in families.CLASSICAL.items():
        family = families.Family(name, QQ, *(text.split(",") for text in texts))
        yield from of_cases([Case(name, family.ideal, {})], ["fiber_dimensions", "is_flat", "nonflat_locus"])
    for name, asked, build in further.works():
        yield from of_cases([Case(name, build, {})], asked)


def _timed(call: Callable[[Any], Any], off: tuple[str, ...], thing: Any) -> tuple[float, set[str]]:
    switches.consulted.clear()
    start = process_time()
    with switches.disabled(*off):
        call(thing)
    return process_time() - start, switches.consulted


def _run(limits: tuple[float, float], off: tuple[str, ...], number: int) -> tuple[float, set[str]]:
    """The processor time, and the switches that were consulted. Work that fails gets the whole limit, and none."""
    _, build, call = _works[number]
    found = measure(build, partial(_timed, call, off), *limits, warm_up=sage_krull.krull_dimension)
    return (limits[0], set()) if found.failure else found.answer


def _is_loss(on: float, off: float) -> bool:
    return off > 1.5 * on + NOISE


def _row(first: list[tuple[float, set[str]]], limits: tuple[float, float], switch: str) -> list[object]:
    """A difference counts only if a second run of both sides shows it too."""
    print(switch, file=sys.stderr, flush=True)
    numbers = [number for number, (_, consulted) in enumerate(first) if switch in consulted]
    losses, gains, tried = {}, 0.0, 0
    for number in numbers:
        on, (off, _) = first[number][0], _run(limits, (switch,), number)
        tried += 1
        if _is_loss(on, off) or _is_loss(off, on):
            again_on, again_off = (_run(limits, side, number)[0] for side in ((), (switch,)))
            if _is_loss(max(on, again_on), min(off, again_off)):
                losses[number] = max(on, again_on), min(off, again_off)
            elif _is_loss(max(off, again_off), min(on, again_on)):
                gains += min(on, again_on) - max(off, again_off)
        if sum(off - on for on, off in losses.values()) > ENOUGH + gains:
            break
    worst = max(losses, key=lambda number: losses[number][1] / losses[number][0], default=None)
    example = "" if worst is None else "{}: {:.2f} s, {:.2f} s".format(_works[worst].name, *losses[worst])
    lost = sum(off - on for on, off in losses.values())
    row = [switch, f"{tried} of {len(numbers)}", len(losses), f"{lost:.1f}", f"{gains:.1f}", example]
    print(row, file=sys.stderr, flush=True)
    return row


HEAD = ["switch", "works tried", "slower without it", "seconds lost", "seconds gained", "worst, with and without"]


def rows(works: Iterable[Work], chosen: Sequence[str], seconds: float, gigabytes: float, jobs: int) -> list[Any]:
    _works[:] = works
    gc.freeze()  # else each fork would spend longer on collecting than on most works
    with get_context("fork").Pool(jobs) as pool:
        first = pool.map(partial(_run, (seconds, gigabytes), ()), range(len(_works)), chunksize=1)
        return pool.map(partial(_row, first, (2 * seconds, gigabytes)), chosen or sorted(switches.ROUTES), chunksize=1)

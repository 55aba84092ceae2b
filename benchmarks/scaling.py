"""How the time grows with the variables and generators, what the ring's order costs, and the import."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import sage_krull

from sage.all import ZZ, PolynomialRing

from cases import cyclic, ideal_of, katsura
from measure import measure, show

_Work = tuple[str, Callable[[], Any], Callable[[Any], Any], Any]  # a name, the input, the call, the right answer
_IMPORT = "import sage.all, time; t = time.perf_counter(); import sage_krull; print(time.perf_counter() - t)"


def path(x: list[Any]) -> list[Any]:
    return [a * b for a, b in zip(x, x[1:])]


def independent(x: list[Any]) -> list[Any]:
    """Generators without common variables, each with a fiber of dimension 1 at every prime."""
    return [2 * a * b + 3 * a + 1 for a, b in zip(x[::2], x[1::2])]


def many_calls(ring: Any) -> int:
    x, y = ring.gens()
    return sum(ring.ideal(n * x**2 + y, x * y + n).krull_dimension() for n in range(1, 10001))


def works() -> Iterator[_Work]:
    cdim, krull = sage_krull.combinatorial_dimension, sage_krull.krull_dimension
    yield "combinatorial_dimension of a path in 1,500 variables", ideal_of(path, 1500), cdim, 750
    for count in (100, 1000):
        yield f"krull_dimension of {count} independent generators", ideal_of(independent, 2 * count), krull, count + 1
    polynomial = sage_krull.affine_hilbert_polynomial
    for system, n, call, answer in ((katsura, 7, krull, 1), (cyclic, 6, cdim, 0), (cyclic, 6, polynomial, 156)):
        for order in ("degrevlex", "lex"):
            yield f"{call.__name__} of {system.__name__}-{n} in {order}", ideal_of(system, n, order), call, answer
    yield "krull_dimension of 10,000 fresh ideals", partial(PolynomialRing, ZZ, "x,y"), many_calls, 10000


def rows(seconds: float, gigabytes: float) -> Iterator[list[str]]:
    for name, build, call, answer in works():
        print(name, file=sys.stderr, flush=True)
        timed = measure(build, call, seconds, gigabytes, warm_up=sage_krull.krull_dimension)
        yield [name, "" if timed.failure else "right" if timed.answer == answer else "WRONG", *show(timed)]
    times = [float(subprocess.check_output([sys.executable, "-c", _IMPORT])) for _ in range(3)]
    yield ["import sage_krull in a running Sage, median of three", "", f"{sorted(times)[1]:.3f}", ""]

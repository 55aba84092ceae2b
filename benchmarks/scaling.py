"""How the time grows with the variables and generators, what the ring's order costs, and the import."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import sage_krull
from sage_krull._groundwork.support.sage_types import SageIdeal, SagePolynomial, SageRing

from sage.all import GF, QQ, ZZ, LaurentPolynomialRing, PolynomialRing, primes_first_n

from cases import cyclic, ideal_of, katsura
from measure import measure, show

_Work = tuple[str, Callable[[], Any], Callable[[Any], Any], Any]  # a name, the input, the call, the right answer
_IMPORT = "import sage.all, time; t = time.perf_counter(); import sage_krull; print(time.perf_counter() - t)"


def path(x: list[SagePolynomial]) -> list[SagePolynomial]:
    return [a * b for a, b in zip(x, x[1:])]


def independent(x: list[SagePolynomial]) -> list[SagePolynomial]:
    """Generators without common variables, each with a fiber of dimension 1 at every prime."""
    return [2 * a * b + 3 * a + 1 for a, b in zip(x[::2], x[1::2])]


def long_coefficient(n: int) -> SageIdeal:
    """Modulo 2 it is zero, so the dimension is 2."""
    ring = PolynomialRing(ZZ, "x,y")
    x, y = ring.gens()
    return ring.ideal(2 * x, 10**n * y)


def long_torsion(n: int) -> SageIdeal:
    """The group is Z/2 + Z/10^n, on x and 1."""
    ring = PolynomialRing(ZZ, "x,y")
    x, y = ring.gens()
    return ring.ideal(x**2, y, 2 * x, 10**n)


def staircase(n: int, variables: int = 2, primes: bool = False) -> SageIdeal:
    """Terms in x and y of different degrees, none of whose monomials divides another, times powers of z.

    The first and last are pure powers, and a prime removes at most one term. So the generic fiber
    has codimension 2, and no fiber has codimension 0.
    """
    ring = PolynomialRing(ZZ, variables, "x")
    exponents = [(2 * i, n - 1 - i, i * (n - 1 - i) % 101)[:variables] for i in range(n)]
    return ring.ideal([ring({e: c}) for e, c in zip(exponents, primes_first_n(n) if primes else [1] * n)])


def laurent_coefficient(n: int) -> SageIdeal:
    """A monic generator, which is its own basis."""
    coefficients = LaurentPolynomialRing(QQ, "t")
    ring = PolynomialRing(coefficients, "x,y")
    return ring.ideal(ring.gen(0) + coefficients({e - n // 2: e + 1 for e in range(n)}))


def gives_its_generators(ideal: SageIdeal) -> bool:
    return ideal.short_reduced_groebner_basis() == list(ideal.gens())


def invariants(ideal: SageIdeal) -> tuple[int, ...]:
    return ideal.additive_group().invariants()


def printed_monomials(ideal: SageIdeal) -> str:
    return str(ideal.standard_monomials())


def growth() -> Iterator[_Work]:
    """Each at two sizes, a factor 10 apart. Sage's exponent vectors are dense, so n variables cost n^2 to read."""
    krull = sage_krull.krull_dimension
    for n in (10_000, 100_000):
        yield f"krull_dimension of (2x, 10^n y), n = {n:,}", partial(long_coefficient, n), krull, 2
    for n in (10_000, 100_000):
        yield f"additive_group of (x^2, y, 2x, 10^n), n = {n:,}", partial(long_torsion, n), invariants, (2, 10**n)
    for variables in (2, 3):
        for n in (1000, 10_000):
            name = f"krull_dimension of {n:,} monomials in {variables} variables"
            yield name, partial(staircase, n, variables), krull, variables - 1
    for n in (300, 3000):
        yield f"krull_dimension of {n:,} terms with distinct primes", partial(staircase, n, primes=True), krull, 1
    for n in (300, 3000):
        yield f"krull_dimension of a path in {n:,} variables", ideal_of(path, n), krull, n // 2 + 1
    for n in (300, 3000):
        yield f"standard_monomials of the ideal of {n:,} variables", ideal_of(list, n), printed_monomials, "[1]"
    for n in (1000, 10_000):
        name = f"a basis with a Laurent coefficient of {n:,} terms"
        yield name, partial(laurent_coefficient, n), gives_its_generators, True


def many_calls(ring: SageRing, count: int = 10000) -> int:
    x, y = ring.gens()
    return sum(ring.ideal(n * x**2 + y, x * y + n).krull_dimension() for n in range(1, count + 1))


def many_fibers(ideal: SageIdeal) -> int:
    """At each prime the fiber is a curve."""
    return sum(ideal.fiber(p).krull_dimension() for p in primes_first_n(3000))


def many_fibers_in_sage(ideal: SageIdeal) -> int:
    return sum(ideal.change_ring(ideal.ring().change_ring(GF(p))).dimension() for p in primes_first_n(3000))


def curve(x: list[SagePolynomial]) -> list[SagePolynomial]:
    return [x[0] ** 2 + 2 * x[1] * x[2] + 1, x[1] ** 2 + 3 * x[0] * x[1] - x[2] ** 2 + x[0]]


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
    yield "the dimensions of the fibers at 3,000 primes", ideal_of(curve, 3), many_fibers, 3000
    yield "the same by Sage alone", ideal_of(curve, 3), many_fibers_in_sage, 3000
    yield from growth()


def rows(seconds: float, gigabytes: float) -> Iterator[list[str]]:
    for name, build, call, answer in works():
        print(name, file=sys.stderr, flush=True)
        timed = measure(build, call, seconds, gigabytes, warm_up=sage_krull.krull_dimension)
        yield [name, "" if timed.failure else "right" if timed.answer == answer else "WRONG", *show(timed)]
    times = [float(subprocess.check_output([sys.executable, "-c", _IMPORT])) for _ in range(3)]
    yield ["import sage_krull in a running Sage, median of three", "", f"{sorted(times)[1]:.3f}", ""]
